import type { FormContext, Purpose } from './validation.js';
import type { ValidationScheduler } from './validation-scheduler.js';
import type { Field } from './field.js';
import { fingerprintOf } from './fields.js';

/**
 * How a person has finished with a field: by a choice or Enter, by one of several choices, by leaving it, or by
 * pressing a button that may hide it.
 */
export type Finish = 'changed' | 'ticked' | 'left' | 'dismissed';

/** Decides when fields are checked between submits. An edit touches only its field and those that depend on it. */
export class ValidationTriggers {
  readonly #setup: FormContext;
  readonly #scheduler: ValidationScheduler;

  constructor(setup: FormContext, scheduler: ValidationScheduler) {
    this.#setup = setup;
    this.#scheduler = scheduler;
  }

  fingerprintOf(field: Field): string {
    return fingerprintOf(this.#setup.fields.reader(this.#setup.spec.plan)(field));
  }

  /** The value is another, so what was under way for the old one ends. */
  edited(field: Field): void {
    const { fields, host } = this.#setup;
    for (const edited of [field, ...fields.groupsOf(field)]) {
      this.#scheduler.abort(this.#scheduler.of(edited), edited);
      edited.noteEdit();
      // A check is then owed, with no timer: the next key or the commit starts it.
      if (this.#dropServerErrors(edited) && host.settingsOf(edited).usesServer) edited.noteDelay(() => {});
    }
    field.noteValue(this.fingerprintOf(field));
  }

  /** After a key: errors that are shown follow it at once, and any other check waits for a pause. */
  typed(field: Field): void {
    const { fields, errors, host } = this.#setup;
    const wrong = [field, ...this.#dependantsOf(field)].filter((other) => errors.hasRaised(other));
    this.#scheduler.checkNow(wrong, 'keystroke');
    for (const edited of [field, ...fields.groupsOf(field)]) {
      const isDue = edited.isOwedCheck || (edited === field && host.settingsOf(field).triggers.includes('input'));
      if (!isDue || !edited.isEdited || wrong.includes(edited)) continue;
      this.#scheduler.later(edited, () => this.#checkUnlessHidden(edited, 'recheck'));
    }
  }

  left(field: Field): void {
    if (this.#setup.host.settingsOf(field).triggers.includes('blur')) field.noteLeft();
  }

  committed(field: Field, finish: Finish): void {
    const { spec } = this.#setup;
    // Someone who is to tick two boxes has made no mistake by ticking the first.
    const isCounted = field.answer === 'none' && field.tasks(spec.plan).some(({ rule }) => rule.name === 'count');
    const isWanted = !(finish === 'ticked' && isCounted) && this.#takeCommit(field);
    const check = (): void => {
      if (finish === 'left' || finish === 'dismissed') this.#checkUnlessHidden(field, 'commit');
      else this.#scheduler.checkNow([field], 'commit');
    };
    if (isWanted && (finish === 'dismissed' || spec.isAwaited)) this.#scheduler.later(field, check);
    else if (isWanted) check();
    if (field.takeStaleDependants()) this.#scheduler.checkNow(this.#dependantsOf(field), 'recheck');
  }

  /** Looks for values that a script has changed with no event. That may cure errors, and checks no field anew. */
  pollValues(): void {
    const { spec, fields, errors, host } = this.#setup;
    const read = fields.reader(spec.plan);
    const outdated = new Set<Field>();
    for (const field of fields.all) {
      if (!field.descriptor.isEnabled || field.descriptor.kind === 'group' || this.#scheduler.of(field)) continue;
      const { seen } = field;
      const fingerprint = fingerprintOf(read(field));
      field.noteValue(fingerprint);
      if (errors.raisedBy(field)[0]?.issue.code === 'customError' && !host.nativeIssue(field)) outdated.add(field);
      if (seen === undefined || seen === fingerprint) continue;
      // Pages empty a password that the server has refused, which is no cure.
      if (fingerprint) for (const holder of [field, ...fields.groupsOf(field)]) this.#dropServerErrors(holder);
      for (const other of [field, ...this.#dependantsOf(field)]) outdated.add(other);
    }
    const wrong = [...outdated].filter((field) => errors.hasRaised(field));
    this.#scheduler.checkNow(wrong, 'keystroke');
  }

  /** Someone who has closed a dialog is not to find an error when it opens again. */
  #checkUnlessHidden(field: Field, purpose: Purpose): void {
    if (this.#setup.host.isHidden(field)) field.noteCheckDropped();
    else this.#scheduler.checkNow([field], purpose);
  }

  /** Whether finishing with the field calls for a check. */
  #takeCommit(field: Field): boolean {
    const { errors, host } = this.#setup;
    const { editing } = field;
    field.noteCommit();
    if (editing === 'left') return !this.#scheduler.of(field);
    if (editing !== 'edited') return false;
    return errors.hasRaised(field) || field.isOwedCheck || /change|blur|input/.test(host.settingsOf(field).triggers);
  }

  #dropServerErrors(field: Field): boolean {
    const { errors, host } = this.#setup;
    if (!errors.setFromServer(field)) return false;
    field.withdrawAnswer();
    host.afterPress(() => host.emit({ changed: [field] }));
    return true;
  }

  /** The fields that have been checked, and whose answer may change with this one's value. */
  #dependantsOf(field: Field): Field[] {
    const { spec, fields, errors } = this.#setup;
    const dependants = fields.dependantsOf(field, spec.plan);
    for (const { source } of errors.foundOn(field)) if (source !== field) dependants.add(source);
    return [...dependants].filter((other) => other.answer !== 'none' || this.#scheduler.of(other));
  }
}
