import { countsAsValidated } from './early-errors.js';
import type { Field } from './field.js';
import { fingerprintOf } from './fields.js';
import type { FormContext } from './form-context.js';
import type { ValidationScheduler } from './validation-scheduler.js';
import type { Purpose } from './validation.js';

/**
 * How a person has finished with a field: by a choice or Enter, by one of several choices, by leaving it, or by
 * pressing a button that may hide it.
 */
export type Finish = 'changed' | 'ticked' | 'left' | 'dismissed';

/** Decides when fields are validated between submits. An edit touches only its field, its groups and its dependants. */
export class ValidationTriggers {
  readonly #context: FormContext;
  readonly #scheduler: ValidationScheduler;

  constructor(context: FormContext, scheduler: ValidationScheduler) {
    this.#context = context;
    this.#scheduler = scheduler;
  }

  edited(field: Field): void {
    const { fields, host } = this.#context;
    for (const edited of [field, ...fields.groupsOf(field)]) {
      this.#scheduler.interrupt(edited);
      edited.dispatch({ type: 'edit' });
      this.#clearServerErrors(edited, host.settingsOf(edited).usesServer);
    }
    field.dispatch({ type: 'see', fingerprint: fields.fingerprint(field, host.spec.plan) });
  }

  /**
   * Validates at once the field and its dependants, if their rules have found an error or warning. Otherwise it
   * validates after a pause, and only under `validate-on="input"` or if a validation is due.
   */
  typed(field: Field): void {
    const { fields, errors, host } = this.#context;
    const wrong = [field, ...this.#dependantsOf(field)].filter((other) => errors.hasRaised(other));
    this.#scheduler.validateNow(wrong, 'keystroke');
    for (const edited of [field, ...fields.groupsOf(field)]) {
      const isDue = edited.state.isDue || (edited === field && host.settingsOf(field).triggers.includes('input'));
      if (!isDue || !edited.isEdited || wrong.includes(edited)) continue;
      this.#scheduler.postpone(edited, () => this.#validateUnlessHidden(edited, 'recheck'));
    }
  }

  left(field: Field): void {
    field.dispatch({ type: 'leave', validates: this.#context.host.settingsOf(field).triggers.includes('blur') });
  }

  committed(field: Field, finish: Finish): void {
    const { host } = this.#context;
    // Someone who is to tick two boxes has made no mistake by ticking the first.
    const isFirstOfSeveral =
      field.state.answer === 'none' && field.tasks(host.spec.plan).some(({ rule }) => rule.constraints.items);
    if (finish !== 'ticked' || !isFirstOfSeveral) this.#commit(field, finish);
    if (field.state.hasStaleDependants) {
      field.dispatch({ type: 'dependantsValidated' });
      this.#scheduler.validateNow(this.#dependantsOf(field), 'recheck');
    } else if (finish === 'left') this.#scheduler.retryEarly([field]);
  }

  /** Looks for values that a script has changed with no event. Only fields with errors are validated again. */
  pollValues(): void {
    const { fields, errors, host } = this.#context;
    const { read } = fields.reader(host.spec.plan, 'idle');
    const outdated = new Set<Field>();
    for (const field of fields.all) {
      if (!field.descriptor.isEnabled || field.descriptor.kind === 'group' || this.#scheduler.runningFor(field))
        continue;
      // `setCustomValidity('')` fires no event either.
      const hasCustomError = errors.raisedBy(field)[0]?.issue.code === 'customError';
      if (hasCustomError && !host.nativeIssue(field, { plan: host.spec.plan, isQuiet: true })) outdated.add(field);
      const { seen } = field;
      const fingerprint = fingerprintOf(read(field));
      if (seen === fingerprint) continue;
      field.dispatch({ type: 'see', fingerprint });
      if (seen === undefined) continue;
      // An emptied field keeps the server's error, since pages empty a password that the server has refused.
      if (fingerprint) for (const holder of [field, ...fields.groupsOf(field)]) this.#clearServerErrors(holder, false);
      for (const other of [field, ...this.#dependantsOf(field)]) outdated.add(other);
    }
    const wrong = [...outdated].filter((field) => errors.hasRaised(field));
    this.#scheduler.validateNow(wrong, 'keystroke');
  }

  #commit(field: Field, finish: Finish): void {
    const isWanted = this.#validatesAtCommit(field);
    field.dispatch({ type: 'commit' });
    if (!isWanted) return;
    const validate = (): void => {
      if (finish === 'left' || finish === 'dismissed') this.#validateUnlessHidden(field, 'commit');
      else this.#scheduler.validateNow([field], 'commit');
    };
    if (finish === 'dismissed' || this.#context.host.spec.isAwaited) this.#scheduler.postpone(field, validate);
    else validate();
  }

  #validatesAtCommit(field: Field): boolean {
    const { errors, host } = this.#context;
    const { editing, isDue } = field.state;
    if (editing === 'left') return !this.#scheduler.runningFor(field);
    // A keystroke's validation may have read the controls, while a `formdata` listener sends something else.
    if (editing === 'previewed') return !this.#scheduler.runningFor(field) && this.#sendsOtherValue(field);
    if (editing !== 'edited') return false;
    return errors.hasRaised(field) || isDue || /change|blur|input/.test(host.settingsOf(field).triggers);
  }

  #sendsOtherValue(field: Field): boolean {
    const { fields, host } = this.#context;
    const [live, sent] = (['live', 'sent'] as const).map(
      (mode) => fields.reader(host.spec.plan, mode).read(field).value,
    );
    return fingerprintOf({ value: live }) !== fingerprintOf({ value: sent });
  }

  /** Someone who has closed a dialog should not find an error when it opens again. */
  #validateUnlessHidden(field: Field, purpose: Purpose): void {
    if (this.#context.host.isHidden(field)) field.dispatch({ type: 'dismiss' });
    else this.#scheduler.validateNow([field], purpose);
  }

  #clearServerErrors(field: Field, asksAgain: boolean): void {
    const { errors, host } = this.#context;
    if (!errors.setFromServer(field)) return;
    field.dispatch({ type: 'serverErrorCleared', asksAgain });
    host.afterPress(() => host.emit({ changed: [field] }));
  }

  /** The fields that have been validated, and whose answer may change with this one's value. */
  #dependantsOf(field: Field): Field[] {
    const { fields, errors, host } = this.#context;
    const dependants = fields.dependantsOf(field, host.spec.plan);
    for (const { source } of errors.foundOn(field)) if (source !== field) dependants.add(source);
    return [...dependants].filter(
      (other) =>
        countsAsValidated(other, host.spec.plan) || errors.hasRaised(other) || this.#scheduler.runningFor(other),
    );
  }
}
