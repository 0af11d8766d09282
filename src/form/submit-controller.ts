import type { Plan } from '../engine/plan.js';
import type { ValidationResult } from '../engine/types.js';
import { isList, type Values } from '../values/records.js';
import type { FormContext } from './form-context.js';
import { Validation } from './validation.js';
import type { ValidationScheduler } from './validation-scheduler.js';
import type { Field } from './field.js';
import { fingerprintOf } from './fields.js';
import type { Reading, SubmitRequest } from './form-host.js';
import { validateForm } from './validate-form.js';

/** A submit that is being validated. */
interface Attempt {
  submission: SubmitRequest;
  validation: Validation;
  /** How often it has been validated before. */
  round: number;
}

/** A script that changes the form during every wait must not hold the submit for ever. */
const MAX_REPEATS = 2;

const sentText = ({ value, doubt }: Reading): string => fingerprintOf({ value, doubt });

/** Decides whether a form may be sent. There is at most one attempt at a time. */
export class SubmitController {
  readonly #context: FormContext;
  readonly #scheduler: ValidationScheduler;
  #attempt?: Attempt;
  /** How often `validate()` has taken the fields from the submit that is waiting. */
  #overtakenCount = 0;
  /** The calls of `validate()` that wait for the submit's end. */
  readonly #queued: (() => void)[] = [];
  /** The fingerprint of values that the server has refused in a partial reply. A second submit of them is not stopped. */
  #partlyRefused?: string;

  constructor(context: FormContext, scheduler: ValidationScheduler) {
    this.#context = context;
    this.#scheduler = scheduler;
  }

  /** Returns whether the form may be sent now. If that is not known yet, it is sent later if it may. */
  submitted(submission: SubmitRequest): boolean {
    const waiting = this.#attempt;
    if (waiting && !waiting.validation.isAborted && submission.isSameAs(waiting.submission)) return false;
    this.cancel();
    return this.#validate(submission, 0);
  }

  /** Ends the attempt that is waiting, if any. */
  cancel(): void {
    const validation = this.#attempt?.validation;
    this.#end();
    this.#scheduler.abort(validation);
  }

  /** Restarts an attempt whose fields `validate()` has taken over: the person still wants the form sent. */
  resume(): void {
    const attempt = this.#attempt;
    if (attempt?.validation.isAborted)
      this.#sendLaterIf(attempt, () => this.#validate(attempt.submission, attempt.round));
  }

  /**
   * Each `validate()` aborts a waiting submit's validation, so a page that calls it on a timer would never send its
   * form. After `MAX_REPEATS` calls, this gives a promise for the submit's end, which `validate()` has to await.
   */
  queueBehindSubmit(): Promise<void> | undefined {
    if (!this.#attempt || ++this.#overtakenCount <= MAX_REPEATS) return;
    this.resume();
    return new Promise((resolve) => this.#queued.push(resolve));
  }

  #end(): void {
    this.#attempt?.submission.setWaiting?.(false);
    this.#attempt = undefined;
    this.#overtakenCount = 0;
    for (const resolve of this.#queued.splice(0)) resolve();
  }

  /** Returns true only if the form may be sent now. After a wait, it calls `submission.send` itself. */
  #validate(submission: SubmitRequest, round: number): boolean {
    const { fields, errors, host } = this.#context;
    const skipsServer =
      !submission.isRepeat && this.#partlyRefused !== undefined && this.#partlyRefused === this.#fingerprint();
    const validation = new Validation(this.#context, { purpose: 'submit', isAll: true, submission, skipsServer });
    const attempt: Attempt = { submission, validation, round };
    this.#attempt = attempt;

    if (host.spec.isAwaited && !(host.spec.awaitsOnlyWording && this.#seemsValid(submission))) {
      // Without its spec the page is still a native form, so a spec that never comes does not hold the submit for ever.
      // The wait for code has a limit of its own.
      const goOn = (): void => {
        validation.deadline.end();
        this.#sendLaterIf(attempt, () =>
          host.spec.isMissing ? this.#passesNatively(submission) : this.#validate(submission, round),
        );
      };
      validation.deadline.limit(host.specArrival()).then(goOn, goOn);
      submission.setWaiting?.(true);
      return false;
    }
    if (!this.#planFor(submission)) return this.#passesNatively(submission);

    if (errors.setFromServer(fields.root)) host.emit({ changed: [fields.root] });
    const outcome = validateForm(this.#context, this.#scheduler, validation);
    if (!(outcome instanceof Promise) && !validation.awaitsRender) return this.#decide(attempt, outcome);
    if (this.#attempt === attempt) submission.setWaiting?.(true);
    void Promise.resolve(outcome).then((result) => {
      if (result.valid) this.#sendLaterIf(attempt, () => this.#decideAfterWait(attempt, result));
      else this.#decide(attempt, result);
    });
    return false;
  }

  /** Whether no rule fails at once. If one does, the submit waits for the catalogue, or its error would show in English. */
  #seemsValid(submission: SubmitRequest): boolean {
    const plan = this.#planFor(submission);
    const trial = new Validation(this.#context, { purpose: 'quiet', submission, defers: true });
    const result = plan && this.#scheduler.start(trial, this.#context.fields.all, plan);
    trial.abort();
    return !result || result instanceof Promise || !result.issues.length;
  }

  #repeat({ submission, round }: Attempt): boolean {
    return this.#validate(submission, round + 1);
  }

  /** A script may have changed the form or its rules during the wait. */
  #decideAfterWait(attempt: Attempt, result: ValidationResult): boolean {
    const { fields, host } = this.#context;
    const plan = this.#planFor(attempt.submission);
    const hasCode = !host.spec.isAwaited || host.spec.awaitsOnlyWording;
    if (hasCode && plan === attempt.validation.plan && this.#isUnchanged(attempt.validation))
      return this.#decide(attempt, result);
    if (attempt.round < MAX_REPEATS || !plan) return this.#repeat(attempt);
    // The last round leaves out the rules that wait, and the server, as the purpose `keystroke` does.
    const validation = new Validation(this.#context, { purpose: 'keystroke', submission: attempt.submission });
    const last = this.#scheduler.start(validation, fields.all, plan);
    return this.#decide(attempt, last instanceof Promise ? result : last);
  }

  /** Acts on a result, and returns whether the form is to be sent. */
  #decide(attempt: Attempt, result: ValidationResult): boolean {
    const { fields, host } = this.#context;
    if (this.#attempt !== attempt) return false;
    attempt.submission.setWaiting?.(false);
    // Another validation has taken the fields. `resume` may start this one again.
    if (attempt.validation.isAborted) return false;
    this.#end();
    this.#partlyRefused = !result.valid && attempt.validation.hasPartialReply ? this.#fingerprint() : undefined;
    if (result.issues.length) host.emit({ events: [{ type: 'refused' }] });
    if (!result.valid) return false;
    // `before-submit` also gets the fields that have no rule. It must not get back a blank that a schema has removed.
    const sent = Object.entries(fields.values(host.spec.plan, 'sent'));
    const withoutRules = Object.fromEntries(sent.filter(([name]) => !attempt.validation.plan?.isSafe([name])));
    const values = isList(result.values) ? result.values : { ...withoutRules, ...result.values };
    return attempt.submission.confirm(values as Values);
  }

  /** Gives none if there is no usable spec, so that the browser is to validate. */
  #planFor({ scenario }: SubmitRequest): Plan | undefined {
    const { host } = this.#context;
    try {
      if (host.spec.isActive) return scenario ? host.spec.planFor(scenario) : host.spec.plan;
    } catch (error) {
      host.emit({ events: [{ type: 'unusable', error: error as Error }] });
    }
  }

  #passesNatively(submission: SubmitRequest): boolean {
    this.#end();
    return submission.passesNatively();
  }

  /** The fields that must not change during a wait. A hidden input with no rule may change, as a token does. */
  #fieldsToCompare(plan: Plan): Field[] {
    const { all } = this.#context.fields;
    return all.filter(
      (field) => field.descriptor.isEnabled && (field.descriptor.kind === 'typed' || field.tasks(plan).length),
    );
  }

  #isUnchanged({ plan, progress, hasLostField }: Validation): boolean {
    const { read } = this.#context.fields.reader(plan!, 'sent');
    const isSame = (field: Field): boolean => {
      const checked = progress.get(field)?.reading;
      // `seen` is cleared when a field's controls or members change.
      if (!checked || field.seen === undefined) return false;
      return field.descriptor.kind === 'group' || sentText(read(field)) === sentText(checked);
    };
    return !hasLostField && this.#fieldsToCompare(plan!).every(isSame);
  }

  #fingerprint(): string {
    const { fields, host } = this.#context;
    const { plan } = host.spec;
    return JSON.stringify(this.#fieldsToCompare(plan).map(fields.reader(plan).read).map(fingerprintOf));
  }

  /** In a new task, because the browser ignores `requestSubmit()` during a real click, even from a microtask. */
  #sendLaterIf(attempt: Attempt, maySend: () => boolean): void {
    const { clock, flush } = this.#context.host;
    clock(0, () => {
      flush();
      if (this.#attempt === attempt && maySend()) attempt.submission.send();
    });
  }
}
