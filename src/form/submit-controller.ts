import type { Plan } from '../engine/plan.js';
import type { ValidationResult } from '../engine/types.js';
import { isList, type Values } from '../values/records.js';
import type { Validation, FormContext } from './validation.js';
import type { ValidationScheduler } from './validation-scheduler.js';
import type { Field } from './field.js';
import { fingerprintOf } from './fields.js';
import type { SubmitRequest } from './form-host.js';
import { validateForm } from './validate-form.js';

/** A submit that is being validated. */
interface Attempt {
  submission: SubmitRequest;
  check: Validation;
  /** How often it has been validated before. */
  round: number;
}

/** A script that changes the form during every wait must not hold the submit for ever. */
const MAX_REPEATS = 2;

/** Decides whether a form may be sent. There is at most one attempt at a time. */
export class SubmitController {
  readonly #setup: FormContext;
  readonly #scheduler: ValidationScheduler;
  #attempt?: Attempt;
  /** The values that the server has refused without seeing all of them. */
  #doubted?: string;

  constructor(setup: FormContext, scheduler: ValidationScheduler) {
    this.#setup = setup;
    this.#scheduler = scheduler;
  }

  /** Returns whether the form may be sent now. If that is not known yet, it is sent later if it may. */
  submitted(submission: SubmitRequest): boolean {
    const waiting = this.#attempt;
    if (waiting && !waiting.check.isAborted && submission.isSameAs(waiting.submission)) return false;
    this.cancel();
    return this.#validate(submission, 0);
  }

  /** Ends the attempt that is waiting, if any. */
  cancel(): void {
    const check = this.#attempt?.check;
    this.#attempt = undefined;
    this.#scheduler.abort(check);
  }

  /** Takes up an attempt whose check was overtaken by `validate()`, since nobody has called the submit off. */
  resume(): void {
    const attempt = this.#attempt;
    if (attempt?.check.isAborted && attempt.round < MAX_REPEATS) this.#later(attempt, () => this.#repeat(attempt));
  }

  #validate(submission: SubmitRequest, round: number): boolean {
    const { spec, fields, errors, host } = this.#setup;
    const skipsServer = !submission.isRepeat && this.#doubted !== undefined && this.#doubted === this.#fingerprint();
    const check = this.#scheduler.create({ purpose: 'submit', isAll: true, submission, skipsServer });
    const attempt: Attempt = { submission, check, round };
    this.#attempt = attempt;

    if (spec.isAwaited) {
      // Without its spec the page is still a native form, so a spec that never comes does not hold the submit for ever.
      // The wait for code has a limit of its own.
      const goOn = (): void => {
        check.deadline.end();
        this.#later(attempt, () =>
          spec.isMissing ? this.#passesNatively(submission) : this.#validate(submission, round),
        );
      };
      check.deadline.limit(spec.arrival()).then(goOn, goOn);
      return false;
    }
    if (!this.#planFor(submission)) return this.#passesNatively(submission);

    if (errors.setFromServer(fields.root)) host.emit({ changed: [fields.root] });
    const outcome = validateForm(this.#setup, this.#scheduler, check);
    if (!(outcome instanceof Promise) && !check.isLagging) return this.#decide(attempt, outcome);
    void Promise.resolve(outcome).then((result) => {
      if (result.valid) this.#later(attempt, () => this.#decideAfterWait(attempt, result));
      else this.#decide(attempt, result);
    });
    return false;
  }

  #repeat({ submission, round }: Attempt): boolean {
    return this.#validate(submission, round + 1);
  }

  /** A script may have changed the form or its rules during the wait. */
  #decideAfterWait(attempt: Attempt, result: ValidationResult): boolean {
    const { spec, fields } = this.#setup;
    const plan = this.#planFor(attempt.submission);
    if (!spec.isAwaited && plan === attempt.check.plan && this.#isUnchanged(attempt.check))
      return this.#decide(attempt, result);
    if (attempt.round < MAX_REPEATS || !plan) return this.#repeat(attempt);
    // The last word is with the rules that need no wait.
    const check = this.#scheduler.create({ purpose: 'keystroke', submission: attempt.submission });
    const last = this.#scheduler.start(check, fields.all, plan);
    return this.#decide(attempt, last instanceof Promise ? result : last);
  }

  /** Acts on a result, and returns whether the form is to be sent. */
  #decide(attempt: Attempt, result: ValidationResult): boolean {
    const { spec, fields, host } = this.#setup;
    if (this.#attempt !== attempt || attempt.check.isAborted) return false;
    this.#attempt = undefined;
    this.#doubted = !result.valid && attempt.check.isDoubtful ? this.#fingerprint() : undefined;
    if (result.issues.length) host.emit({ events: [{ type: 'refused' }] });
    if (!result.valid) return false;
    const values = isList(result.values) ? result.values : { ...fields.values(spec.plan), ...result.values };
    return attempt.submission.confirm(values as Values);
  }

  /** There is none if the browser is to validate. */
  #planFor({ scenario }: SubmitRequest): Plan | undefined {
    const { spec, host } = this.#setup;
    try {
      if (spec.isActive) return scenario ? spec.planFor(scenario) : spec.plan;
    } catch (error) {
      host.emit({ events: [{ type: 'unusable', error: error as Error }] });
    }
  }

  #passesNatively(submission: SubmitRequest): boolean {
    this.#attempt = undefined;
    return submission.passesNatively();
  }

  /** The fields whose values count. A hidden input with no rule may change, as a token does. */
  #watched(plan: Plan): Field[] {
    const { all } = this.#setup.fields;
    return all.filter(
      (field) => field.descriptor.isEnabled && (field.descriptor.kind === 'typed' || field.tasks(plan).length),
    );
  }

  #isUnchanged(check: Validation): boolean {
    const read = this.#setup.fields.reader(check.plan!);
    return this.#watched(check.plan!).every((field) => {
      const checked = check.readingOf(field);
      // A field forgets its value when it gets another shape.
      if (!checked || field.seen === undefined) return false;
      return field.descriptor.kind === 'group' || fingerprintOf(read(field)) === fingerprintOf(checked);
    });
  }

  #fingerprint(): string {
    const { spec, fields } = this.#setup;
    return JSON.stringify(this.#watched(spec.plan).map(fields.reader(spec.plan)).map(fingerprintOf));
  }

  /** In a new task, because the browser ignores `requestSubmit()` during a real click, even from a microtask. */
  #later(attempt: Attempt, maySend: () => boolean): void {
    const { clock, flush } = this.#setup.host;
    clock(0, () => {
      flush();
      if (this.#attempt === attempt && maySend()) attempt.submission.send();
    });
  }
}
