import type { Plan } from '../engine/plan.js';
import { toResult } from '../engine/run.js';
import type { ValidationResult } from '../engine/types.js';
import { addToGroup } from '../values/records.js';
import { Validation, type ValidationOptions, type FormContext, type Outcome, type Purpose } from './validation.js';
import type { Field } from './field.js';
import { fingerprintOf } from './fields.js';
import type { FormEvent } from './form-host.js';
import { andThen, type NowOrLater } from './waiting.js';

/** The checks under way. The latest check of a field wins, and only its findings are recorded. */
export class ValidationScheduler {
  readonly #setup: FormContext;
  readonly #latest = new Map<Field, Validation>();
  /** What waits for the end of a submit's or `validate()`'s check. */
  #afterFormCheck?: () => void;

  constructor(setup: FormContext) {
    this.#setup = setup;
  }

  of(field: Field): Validation | undefined {
    return this.#latest.get(field);
  }

  /** Whether a submit or `validate()` holds the field, so that no lesser check may disturb it. */
  isHeld(field: Field): boolean {
    return !!this.of(field)?.isOfForm;
  }

  /** Does some work when the next check of the form has ended. */
  afterFormCheck(work: () => void): void {
    this.#afterFormCheck = work;
  }

  create(options: ValidationOptions): Validation {
    return new Validation(this.#setup, options);
  }

  /** Takes a check from `mayCheck` to its notices. A quiet one leaves no trace. */
  start(check: Validation, chosen: readonly Field[], plan: Plan): NowOrLater<ValidationResult> {
    const { fields, host } = this.#setup;
    const isQuiet = check.options.purpose === 'quiet';
    const read = fields.reader(plan);
    for (const field of chosen) {
      const { isEnabled, kind } = field.descriptor;
      if (!isEnabled || check.isAborted || (kind === 'group' && !this.#hasWork(field, plan))) continue;
      check.add(field, read(field));
      if (!isQuiet) this.#claim(check, field, plan);
    }
    // A listener may have removed or disabled a field.
    if (check.isOfForm) host.flush();
    const onWait = (findings: Outcome): void => {
      if (!isQuiet) this.#recordWait(check, findings);
    };
    const found = check.isAborted ? undefined : check.run(plan, onWait);
    return andThen(found, (findings) => {
      if (!findings || check.isAborted) return toResult(check.values, [], false);
      if (!isQuiet) return this.#record(check, findings);
      const issues = findings.errors.map(({ issue }) => issue);
      return toResult(check.values, issues);
    });
  }

  /** Checks fields between submits. Without a spec in force, it only looks again at those that have raised errors. */
  checkNow(chosen: readonly Field[], purpose: Purpose): void {
    const { spec, errors } = this.#setup;
    const free = chosen.filter((field) => purpose === 'commit' || !this.isHeld(field));
    const wrong = free.filter((field) => errors.hasRaised(field));
    const wanted = spec.isActive && !spec.isAwaited ? free : wrong;
    if (!wanted.length) return;
    // An error that was found under a button's scenario is judged under that scenario until it is cured.
    const plan = spec.planOrOwn(wrong[0]?.scenario);
    void this.start(this.create({ purpose }), wanted, plan);
  }

  /**
   * Does some work for a field after its delay, and once the spec has come, unless an edit or a check comes first. By
   * default, checks it.
   */
  later(field: Field, work = () => this.checkNow([field], 'recheck')): void {
    const { spec, host } = this.#setup;
    let isWanted = true;
    const finish = (): void => {
      host.flush();
      if (!isWanted || this.of(field)) return;
      if (spec.isAwaited) void spec.arrival().then(() => host.afterPress(finish));
      else work();
    };
    const cancel = host.clock(host.settingsOf(field).delay, () => host.afterPress(finish));
    field.noteDelay(() => {
      isWanted = false;
      cancel();
    });
  }

  /**
   * Ends a check, and ignores its answer. Its fields keep the errors that they had. Those that are still owed an
   * answer are checked later, but for the `cause`, which was edited or has a newer check.
   */
  abort(check: Validation | undefined, cause?: Field): void {
    if (!check) return;
    const { errors, host } = this.#setup;
    const changed = check.fields.filter((field) => this.of(field) === check && check.isWaitingFor(field));
    for (const field of changed) {
      field.notePreview(false);
      if (field !== cause && (errors.hasRaised(field) || !check.isOfForm)) this.later(field);
    }
    check.abort();
    this.#release(check);
    if (changed.length) host.afterPress(() => host.emit({ changed }));
  }

  /** Goes on without a field that has gone, been disabled or been reset. */
  drop(field: Field): void {
    const check = this.of(field);
    this.#latest.delete(field);
    check?.drop(field);
    if (check?.isEmpty && !check.isOfForm) check.abort();
  }

  #hasWork(group: Field, plan: Plan): boolean {
    const { errors, host } = this.#setup;
    return group.tasks(plan).length > 0 || errors.hasRaised(group) || host.settingsOf(group).usesServer;
  }

  #claim(check: Validation, field: Field, plan: Plan): void {
    const { spec, host } = this.#setup;
    const reading = check.readingOf(field);
    this.abort(this.of(field), field);
    this.#latest.set(field, check);
    field.noteCheckStarted(fingerprintOf(reading), plan === spec.plan ? undefined : plan.scenario);
    if (check.writesBack) field.noteCommit();
    if (check.options.isAll) field.takeStaleDependants();
    if (!host.mayCheck(field, reading.value)) check.skip(field);
  }

  #release(check: Validation): void {
    for (const field of check.fields) if (this.of(field) === check) this.#latest.delete(field);
    if (!check.isOfForm) return;
    const work = this.#afterFormCheck;
    this.#afterFormCheck = undefined;
    if (work) this.#setup.host.clock(0, work);
  }

  /** What is known already is shown at once. */
  #recordWait(check: Validation, { known, errors }: Outcome): void {
    const { purpose } = check.options;
    const changed = this.#setup.errors.replace(known, errors);
    for (const field of check.fields.filter((field) => check.isWaitingFor(field))) {
      field.notePreview(purpose !== 'keystroke' && !check.changesText(field));
      changed.add(field);
    }
    this.#setup.host.emit({ changed, isSilent: purpose === 'submit' });
  }

  #record(check: Validation, { known, errors: found, replied = new Map() }: Outcome): ValidationResult {
    const { fields, errors, host } = this.#setup;
    const isSubmit = check.options.purpose === 'submit';
    const sources = check.isOfForm ? [...known, fields.root] : known;
    const changed = errors.replace(sources, found);
    const issues = found.map(({ issue }) => issue);
    for (const [field, messages] of replied) {
      errors.setFromServer(field, messages);
      changed.add(field);
      if (field === fields.root || this.of(field) === check) issues.push(...errors.serverIssuesOf(field));
    }
    const result = toResult(check.values, issues);
    if (isSubmit && result.valid) for (const field of sources) errors.setFromServer(field);

    const { failures } = check;
    const events = failureNotices(failures);
    this.#release(check);
    for (const field of known) {
      const isDeferred = check.hasDeferred(field);
      const isFinished = !isDeferred && !check.isSkipped(field);
      const isAnswered = isFinished && !failures.has(field);
      field.noteCheckEnded(isAnswered ? 'given' : 'open', isDeferred);
      field.notePreview(isAnswered && !check.changesText(field));
      if (isDeferred) this.later(field);
      if (isFinished) events.push(this.#checkedNotice(field, check.readingOf(field).value));
    }
    host.emit({ changed, events, listsAll: check.isOfForm, isSilent: isSubmit });
    return result;
  }

  #checkedNotice(field: Field, value: unknown): FormEvent {
    const { errors, host } = this.#setup;
    // An error from `setErrors` is not this check's finding.
    const fromServer = host.settingsOf(field).usesServer ? errors.serverIssuesOf(field) : [];
    const issues = [...errors.foundOn(field).map(({ issue }) => issue), ...fromServer];
    return { type: 'checked', field, value, errors: issues.map(({ message }) => message) };
  }
}

/** One notice for each cause. */
function failureNotices(failures: ReadonlyMap<Field, unknown>): FormEvent[] {
  const byError = new Map<unknown, string[]>();
  for (const [field, error] of failures) addToGroup(byError, error, field.attribute);
  return [...byError].map(([error, attributes]) => ({ type: 'failed', attributes, error }));
}
