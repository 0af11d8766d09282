import type { Plan } from '../engine/plan.js';
import { toResult } from '../engine/run.js';
import type { Issue, ValidationResult } from '../engine/types.js';
import { addToGroup } from '../values/records.js';
import type { FieldError } from './error-store.js';
import type { Field } from './field.js';
import { fingerprintOf } from './fields.js';
import type { FormContext } from './form-context.js';
import type { FormEvent } from './form-host.js';
import { Validation, type Outcome, type Progress, type Purpose } from './validation.js';
import { andThen, type NowOrLater } from './waiting.js';

const issuesIn = (errors: readonly FieldError[]): Issue[] => errors.map(({ issue }) => issue);

/** Starts, postpones and aborts validations. A field's latest one wins, and only its outcome is recorded. */
export class ValidationScheduler {
  /** Is run once, in a new task, when the next submit or `validate()` has ended. */
  afterFormValidation?: () => void;
  readonly #context: FormContext;
  readonly #latest = new Map<Field, Validation>();
  /** For each field with a postponed validation, the function that stops its timer. */
  readonly #timers = new Map<Field, () => void>();
  /** The fields whose last validation found an error that is not shown yet: see `earlyErrors`. */
  readonly #withEarlyError = new Set<Field>();

  constructor(context: FormContext) {
    this.#context = context;
  }

  /** The validation that is under way for a field. */
  runningFor(field: Field): Validation | undefined {
    return this.#latest.get(field);
  }

  isWaitingFor(field: Field): boolean {
    return !!this.runningFor(field)?.progress.get(field)?.isWaiting;
  }

  /** Runs a validation on some fields, records its outcome and emits its events. A quiet one leaves no trace. */
  start(validation: Validation, chosen: readonly Field[], plan: Plan): NowOrLater<ValidationResult> {
    const { fields, host } = this.#context;
    const isQuiet = validation.options.purpose === 'quiet';
    const reader = fields.reader(
      plan,
      validation.options.purpose === 'keystroke' && !validation.options.submission ? 'live' : 'sent',
    );
    const exclusions = fields.exclusions(plan, validation.options.submission?.entry, reader.read);
    const excluded = new Set(chosen.filter((field) => exclusions.has(field)));
    // Like a field that is disabled, an excluded one comes back as not yet validated.
    if (!isQuiet) this.clear([...excluded]);
    for (const field of chosen) {
      if (validation.isAborted || excluded.has(field) || !this.#hasWork(field, plan)) continue;
      const reading = reader.read(field);
      const progress = { reading, isSkipped: reading.doubt === 'stale' };
      validation.progress.set(field, progress);
      if (!isQuiet) this.#claim(validation, field, progress, plan);
    }
    // A `before-validate-field` listener may have removed or disabled a field.
    if (validation.isSubmitOrValidate) host.flush();
    const onWait = (outcome: Outcome): void => {
      if (!isQuiet) this.#recordWait(validation, outcome);
    };
    return andThen(validation.isAborted ? undefined : validation.run(plan, reader, onWait), (outcome) => {
      if (!outcome || validation.isAborted) return toResult(validation.values, [], false);
      if (!isQuiet) return this.#record(validation, outcome);
      return toResult(validation.values, issuesIn(outcome.errors), true, issuesIn(outcome.warnings));
    });
  }

  /**
   * Validates fields between submits. A field that a submit or `validate()` is validating is left out, except at a
   * commit. While no spec is in force, only the fields that have raised errors are validated, so that those can go.
   */
  validateNow(chosen: readonly Field[], purpose: Purpose): void {
    const { errors, host } = this.#context;
    const free = chosen.filter((field) => purpose === 'commit' || !this.runningFor(field)?.isSubmitOrValidate);
    const wrong = free.filter((field) => errors.hasRaised(field));
    const wanted = host.spec.isActive && !host.spec.isAwaited ? free : wrong;
    if (!wanted.length) return;
    // An error that was found under a button's scenario is judged under that scenario until it is gone.
    const plan = host.spec.planOrOwn(wrong[0]?.state.isButtonScenario ? wrong[0].state.validatedIn : undefined);
    void this.start(new Validation(this.#context, { purpose }), wanted, plan);
  }

  /** Validates again the dependants of some fields, if `earlyErrors` has kept an error of theirs back. */
  retryEarly(settled: readonly Field[]): void {
    const { fields, host } = this.#context;
    if (!this.#withEarlyError.size) return;
    const dependants = settled.flatMap((field) => [...fields.dependantsOf(field, host.spec.plan)]);
    const isReady = (field: Field): boolean =>
      this.#withEarlyError.has(field) && !this.runningFor(field) && !field.state.isDue;
    this.validateNow([...new Set(dependants)].filter(isReady), 'recheck');
  }

  /** Validates a field after its delay, and once the spec has come, unless an edit or a validation comes first. */
  postpone(field: Field, validate = () => this.validateNow([field], 'recheck')): void {
    const { host } = this.#context;
    const onTime = (): void => {
      host.flush();
      if (this.#timers.get(field) !== stop || this.runningFor(field)) return;
      if (host.spec.isAwaited) void host.specArrival().then(() => host.afterPress(onTime));
      else validate();
    };
    const stop = host.clock(host.settingsOf(field).delay, () => host.afterPress(onTime));
    this.#stopTimer(field);
    this.#timers.set(field, stop);
    field.dispatch({ type: 'postpone' });
  }

  /** Ends what is under way or postponed for a field's old value. */
  interrupt(field: Field): void {
    this.abort(this.runningFor(field), field);
    this.#stopTimer(field);
  }

  /**
   * Ends a validation, and ignores its outcome. Its fields keep the errors that they had. Those that were waiting are
   * validated later, except for the `cause`, which was edited or has a newer validation.
   */
  abort(validation: Validation | undefined, cause?: Field): void {
    if (!validation) return;
    const { errors, host } = this.#context;
    const changed = validation.fields.filter(
      (field) => this.runningFor(field) === validation && this.isWaitingFor(field),
    );
    for (const field of changed) {
      field.dispatch({ type: 'abort' });
      if (field !== cause && (errors.hasRaised(field) || !validation.isSubmitOrValidate)) this.postpone(field);
    }
    validation.abort();
    this.#release(validation);
    if (changed.length) host.afterPress(() => host.emit({ changed }));
  }

  /** Forgets all about fields that were removed, disabled, excluded or reset. */
  clear(fields: readonly Field[]): void {
    if (!fields.length) return;
    for (const field of fields) {
      this.#drop(field);
      field.dispatch({ type: 'reset' });
    }
    this.#context.host.emit({ changed: this.#context.errors.clear(fields) });
  }

  /** Takes a field out of its validation, which goes on with the other fields. */
  #drop(field: Field): void {
    const validation = this.runningFor(field);
    this.#stopTimer(field);
    this.#withEarlyError.delete(field);
    this.#latest.delete(field);
    if (!validation) return;
    validation.progress.delete(field);
    validation.hasLostField = true;
    if (!validation.progress.size && !validation.isSubmitOrValidate) validation.abort();
  }

  #stopTimer(field: Field): void {
    this.#timers.get(field)?.();
    this.#timers.delete(field);
  }

  #hasWork(field: Field, plan: Plan): boolean {
    const { errors, host } = this.#context;
    const { isEnabled, kind } = field.descriptor;
    if (!isEnabled || kind !== 'group') return isEnabled;
    return field.tasks(plan).length > 0 || errors.hasRaised(field) || host.settingsOf(field).usesServer;
  }

  /** Makes this the field's latest validation, aborts the one before, and fires `before-validate-field`. */
  #claim(validation: Validation, field: Field, progress: Progress, plan: Plan): void {
    const { host } = this.#context;
    this.interrupt(field);
    this.#latest.set(field, validation);
    field.dispatch({
      type: 'start',
      fingerprint: fingerprintOf(progress.reading),
      scenario: plan.scenario,
      isButtonScenario: plan !== host.spec.plan,
      commits: validation.commits,
      isAll: !!validation.options.isAll,
    });
    if (!host.mayCheck(field, progress.reading.value)) progress.isSkipped = true;
  }

  #release(validation: Validation): void {
    for (const field of validation.fields) if (this.runningFor(field) === validation) this.#latest.delete(field);
    if (!validation.isSubmitOrValidate || !this.afterFormValidation) return;
    this.#context.host.clock(0, this.afterFormValidation);
    this.afterFormValidation = undefined;
  }

  /** Shows the errors that are known already, and which fields are waiting. */
  #recordWait({ options: { purpose }, progress }: Validation, outcome: Outcome): void {
    const { errors, host } = this.#context;
    const changed = errors.replace(outcome.known, [...outcome.errors, ...outcome.warnings]);
    for (const [field, { isWaiting, changesText = false }] of progress) {
      if (!isWaiting) continue;
      field.dispatch({ type: 'wait', needsCommit: purpose === 'keystroke' || changesText });
      changed.add(field);
    }
    host.emit({ changed, isSilent: purpose === 'submit' });
  }

  #record(validation: Validation, { known, errors: found, warnings, replied = new Map() }: Outcome): ValidationResult {
    const { fields, errors, host } = this.#context;
    const isSubmit = validation.options.purpose === 'submit';
    const sources = validation.isSubmitOrValidate ? [...known, fields.root] : known;
    const changed = errors.replace(sources, [...found, ...warnings]);
    const issues = issuesIn(found);
    for (const [field, messages] of replied) {
      errors.setFromServer(field, messages);
      changed.add(field);
      if (field === fields.root || this.runningFor(field) === validation) issues.push(...errors.serverIssuesOf(field));
    }
    const result = toResult(validation.values, issues, true, issuesIn(warnings));
    if (isSubmit && result.valid) for (const field of sources) errors.setFromServer(field);

    const events = failureEvents(validation.failures);
    this.#release(validation);
    for (const [
      field,
      { reading, isSkipped, isDeferred = false, hasEarlyError = false, changesText = false },
    ] of validation.progress) {
      const isAnswered = !isDeferred && !isSkipped && !hasEarlyError && !validation.failures.has(field);
      field.dispatch({ type: 'finish', isAnswered, isDeferred, needsCommit: changesText });
      if (hasEarlyError) this.#withEarlyError.add(field);
      else this.#withEarlyError.delete(field);
      if (isDeferred) this.postpone(field);
      else if (!isSkipped) events.push(this.#checkedEvent(field, reading.value));
    }
    const { isAll } = validation.options;
    host.emit({ changed, events, listsAll: validation.isSubmitOrValidate, isPartial: !isAll, isSilent: isSubmit });
    if (!isAll) this.retryEarly(known.filter(({ state }) => state.answer === 'given'));
    return result;
  }

  #checkedEvent(field: Field, value: unknown): FormEvent {
    const { errors, host } = this.#context;
    // An error from `setErrors` was not found by this validation.
    const fromServer = host.settingsOf(field).usesServer ? errors.serverIssuesOf(field) : [];
    const issues = [...errors.foundIssuesOf(field), ...fromServer];
    const warnings = errors.warningsOf(field).map(({ message }) => message);
    return { type: 'checked', field, value, errors: issues.map(({ message }) => message), warnings };
  }
}

/** One event for each cause. */
function failureEvents(failures: ReadonlyMap<Field, unknown>): FormEvent[] {
  const byError = new Map<unknown, string[]>();
  for (const [field, error] of failures) addToGroup(byError, error, field.attribute);
  return [...byError].map(([error, attributes]) => ({ type: 'failed', attributes, error }));
}
