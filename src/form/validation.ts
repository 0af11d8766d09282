import type { Plan } from '../engine/plan.js';
import type { Issue } from '../engine/types.js';
import type { Values } from '../values/records.js';
import { earlyErrors } from './early-errors.js';
import { targetsOf, type FieldError } from './error-store.js';
import type { Field } from './field.js';
import { fingerprintOf, type FieldReader } from './fields.js';
import type { FormContext } from './form-context.js';
import type { Reading, Reply, SubmitRequest } from './form-host.js';
import { formMessage, issueOf } from './messages.js';
import { prepareRequest } from './remote-request.js';
import { RuleRun } from './rule-run.js';
import { safeTexts } from './safe-texts.js';
import { andThen, Deadline, pressReleased, type NowOrLater } from './waiting.js';

/**
 * Why fields are validated.
 *
 * | Purpose     | Waits for rules | Asks the server | Commits, and writes back |
 * | ----------- | --------------- | --------------- | ------------------------ |
 * | `keystroke` | no              | no              | no                       |
 * | `quiet`     | yes             | no              | no                       |
 * | `recheck`   | yes             | yes             | no                       |
 * | the rest    | yes             | yes             | yes                      |
 */
export type Purpose = 'keystroke' | 'quiet' | 'recheck' | 'commit' | 'validate' | 'submit';

export interface ValidationOptions {
  purpose: Purpose;
  /** Whether every field is asked for. Then the server is asked only if all have passed, and about the form too. */
  isAll?: boolean;
  submission?: SubmitRequest;
  /** For a second submit of values that the server has refused in a partial reply. */
  skipsServer?: boolean;
  /** Leaves out the rules that may wait, as a keystroke does. */
  defers?: boolean;
}

/** How far one field has come in a validation. */
export interface Progress {
  /** As it was read, or written back. */
  reading: Reading;
  /** It passes unchecked: a listener has cancelled its validation, or its value cannot be read yet. */
  isSkipped: boolean;
  isWaiting?: boolean;
  /** A rule, or the server, has been left for a pause in the typing. */
  isDeferred?: boolean;
  /** An error was found, and is kept back: see `earlyErrors`. */
  hasEarlyError?: boolean;
  /** The rules have changed its text, or one that is waiting may. */
  changesText?: boolean;
}

/** What a validation has found so far, or in the end. */
export interface Outcome {
  /** The fields whose errors are known. */
  known: Field[];
  errors: FieldError[];
  warnings: FieldError[];
  /** What the server has said of each field that it was asked about. */
  replied?: Map<Field, string[]>;
}

/** Validates some fields by their rules, then native constraints, then the server. The scheduler records the outcome. */
export class Validation {
  readonly options: ValidationOptions;
  readonly isSubmitOrValidate: boolean;
  /** Whether it ends the fields' edits, and may write filtered text into their controls. */
  readonly commits: boolean;
  readonly deadline: Deadline;
  /** The scheduler adds the fields, and takes out one that is removed, disabled or reset meanwhile. */
  readonly progress = new Map<Field, Progress>();
  /** What threw or did not answer, and why. The root field stands for `waitUntil`. */
  readonly failures = new Map<Field, unknown>();
  plan?: Plan;
  isAborted = false;
  /** Whether text was written back that a framework may render only a moment later. */
  awaitsRender = false;
  hasPartialReply = false;
  /** Whether a field was taken out, so that a rule such as `count` may have seen a row that is gone. */
  hasLostField = false;
  readonly #context: FormContext;
  /** The fields with a chosen file that can no longer be read. */
  readonly #fileIssues = new Map<Field, Issue>();
  #run?: RuleRun;
  #request?: AbortController;

  constructor(context: FormContext, options: ValidationOptions) {
    this.#context = context;
    this.options = options;
    this.isSubmitOrValidate = options.purpose === 'submit' || options.purpose === 'validate';
    this.commits = this.isSubmitOrValidate || options.purpose === 'commit';
    this.deadline = new Deadline(context.host.clock, context.host.timeout());
  }

  get fields(): Field[] {
    return [...this.progress.keys()];
  }

  get values(): Values {
    return this.#run?.values ?? {};
  }

  abort(): void {
    this.isAborted = true;
    this.#request?.abort();
    this.#run?.abort();
    this.deadline.end();
  }

  /** Gives nothing if it is aborted. `onWait` is told what is known whenever a wait begins. */
  run(plan: Plan, reader: FieldReader, onWait: (outcome: Outcome) => void): NowOrLater<Outcome | undefined> {
    const read = (field: Field): Reading => this.progress.get(field)?.reading ?? reader.read(field);
    const judged = new Set(this.fields.filter((field) => this.#usesRules(field)));
    const options = {
      plan,
      extras: reader.extras,
      entry: this.options.submission?.entry,
      defers: this.options.defers ?? this.options.purpose === 'keystroke',
      isJudged: (field: Field) => judged.has(field),
      read,
      exclusions: this.#context.fields.exclusions(plan, this.options.submission?.entry, read),
      limit: (promise: Promise<void>) => this.deadline.limit(promise),
    };
    const run = new RuleRun(this.#context, options, this.fields);
    this.plan = plan;
    this.#run = run;
    this.deadline.end();
    const ran = run.start();
    const fileReads = this.options.purpose === 'submit' ? this.#readFiles() : new Map<Field, unknown>();
    if (!(ran instanceof Promise) && !fileReads.size) return this.#afterRules(run, onWait);

    const { waiting } = run;
    for (const field of fileReads.keys()) if (!waiting.has(field)) waiting.set(field, false);
    this.#updateProgress(run, waiting);
    const known = this.fields.filter((field) => !this.progress.get(field)!.isWaiting);
    const errors = this.#errorsOf(run, known);
    if (!this.isAborted) onWait(this.#outcome(known, errors));
    const done = fileReads.size ? Promise.all([ran, ...fileReads.values()]) : (ran as Promise<unknown>);
    return done.then(() => this.#afterPress(() => this.#afterRules(run, onWait)));
  }

  /** Chromium ends on its error page when it is to send a file that has changed on disk. */
  #readFiles(): Map<Field, unknown> {
    const reads = new Map<Field, unknown>();
    for (const [field, { isSkipped }] of this.progress) {
      const read = !isSkipped && this.#context.host.fileIssue(field);
      const note = (issue?: Issue): unknown => issue && this.#fileIssues.set(field, issue);
      if (read)
        reads.set(
          field,
          this.deadline.limit(read).then(note, () => {}),
        );
    }
    return reads;
  }

  #usesRules(field: Field): boolean {
    const { isSkipped, reading } = this.progress.get(field)!;
    return !isSkipped && !reading.doubt && this.#context.host.settingsOf(field).usesRules;
  }

  #updateProgress(run: RuleRun, waiting?: ReadonlyMap<Field, boolean>): void {
    for (const [field, progress] of this.progress) {
      progress.isWaiting = waiting?.has(field);
      progress.isDeferred = run.deferred.has(field);
      progress.changesText = run.texts.has(field) || waiting?.get(field);
    }
  }

  #afterRules(run: RuleRun, onWait: (outcome: Outcome) => void): NowOrLater<Outcome | undefined> {
    const { purpose, isAll, skipsServer } = this.options;
    this.deadline.end();
    for (const [field, error] of run.failures) if (!this.#fileIssues.has(field)) this.failures.set(field, error);
    // Tells a validator that ran out of time to stop.
    if (run.failures.size) run.abort();

    const errors = this.#errorsOf(run, this.fields);
    // Writing back fires `input`, and a listener may have reset the form.
    if (this.isAborted) return;
    this.#updateProgress(run);
    if (purpose === 'quiet' || skipsServer || (isAll && errors.length)) return this.#conclude(errors);

    const wrong = targetsOf(errors);
    const asked: Field[] = [];
    for (const [field, progress] of this.progress) {
      if (wrong.has(field) || progress.isSkipped || !this.#context.host.settingsOf(field).usesServer) continue;
      if (purpose === 'keystroke') progress.isDeferred = true;
      else {
        progress.isWaiting = true;
        asked.push(field);
      }
    }
    if (!asked.length) return this.#conclude(errors);
    onWait(this.#outcome(this.fields, errors));
    return this.#ask(asked, errors);
  }

  async #ask(asked: Field[], errors: FieldError[]): Promise<Outcome | undefined> {
    const { fields, host } = this.#context;
    const request = prepareRequest(this.#context, asked, this.progress);
    this.#request = new AbortController();
    let reply: Reply | undefined;
    try {
      reply = await this.deadline.limit(host.ask(request.fields, this.options.submission, this.#request.signal));
    } catch (error) {
      for (const field of asked) this.failures.set(field, error);
      this.#request.abort();
    }
    return this.#afterPress(() => {
      const targets = asked.filter((field) => this.progress.has(field));
      if (this.options.isAll) targets.push(fields.root);
      this.hasPartialReply = !!reply?.isPartial;
      return this.#conclude(errors, request.messagesByField(reply, targets));
    });
  }

  /** The errors of the rules, and for a field that has none, that of its native constraints. */
  #errorsOf(run: RuleRun, fields: readonly Field[]): FieldError[] {
    const { host } = this.#context;
    const errors = this.#ruleErrors(run, fields);
    const wrong = targetsOf(errors);
    const texts = safeTexts(this.#context, run, fields);
    const check = { plan: run.options.plan, isQuiet: this.options.purpose === 'quiet' };
    for (const field of fields) {
      const progress = this.progress.get(field);
      if (this.isAborted || !progress || progress.isSkipped) continue;
      const text = texts.has(field) ? this.#writeBack(field, progress, texts.get(field)) : undefined;
      const issue = !wrong.has(field) && (this.#fileIssues.get(field) ?? host.nativeIssue(field, { ...check, text }));
      if (issue) errors.push({ source: field, target: field, issue });
    }
    return errors;
  }

  #ruleErrors(run: RuleRun, fields: readonly Field[], isWarning = false): FieldError[] {
    const found = run.errorsFrom(new Set(fields.filter((field) => !this.#fileIssues.has(field))), isWarning);
    // A submit's last round defers rules as a keystroke does, and still has to give a verdict.
    if (!found.length || this.isSubmitOrValidate || this.options.purpose === 'quiet' || this.options.submission)
      return found;
    const early = new Set(earlyErrors(this.#context, run.options, found, this.progress));
    for (const { source } of early) this.progress.get(source)!.hasEarlyError = true;
    return found.filter((error) => !early.has(error));
  }

  /** Puts filtered text into the controls. If it may not, it returns the text, for the native constraints to judge. */
  #writeBack(field: Field, progress: Progress, text: unknown): unknown {
    // A `formdata` listener or a mask would change the text again.
    if (progress.reading.held) return;
    const outcome = this.commits ? this.#context.host.writeBack(field, text) : 'refused';
    if (outcome === 'refused') return text;
    this.awaitsRender ||= outcome === 'lagging';
    progress.reading = { value: text };
    if (this.progress.has(field)) field.dispatch({ type: 'see', fingerprint: fingerprintOf(progress.reading) });
  }

  #conclude(found: FieldError[], replied?: Outcome['replied']): Outcome {
    const { fields, host } = this.#context;
    const errors = found.filter(({ source }) => this.progress.has(source));
    for (const field of this.failures.keys()) {
      if (!this.progress.has(field) && field !== fields.root) this.failures.delete(field);
      else if (host.blocksUnchecked()) errors.push({ source: field, target: field, issue: this.#unchecked(field) });
    }
    this.deadline.end();
    for (const progress of this.progress.values()) progress.isWaiting = false;
    return { ...this.#outcome(this.fields, errors), replied };
  }

  #outcome(known: Field[], errors: FieldError[]): Outcome {
    const warnings = this.#ruleErrors(this.#run!, known, true);
    return { known, errors: this.#context.host.reword?.(errors) ?? errors, warnings };
  }

  #unchecked(field: Field): Issue {
    const { fields, host } = this.#context;
    const isRoot = field === fields.root;
    const label = isRoot ? '' : host.labelOf(field, host.spec.plan);
    const about = { label, locale: host.localeOf(field), messages: host.spec.compiled.spec.messages };
    return issueOf(field.attribute, 'form', 'unchecked', formMessage(isRoot ? 'uncheckedForm' : 'unchecked', about));
  }

  /** An error that appeared during a press could move the button from under the pointer, so it waits for the click. */
  #afterPress(next: () => NowOrLater<Outcome | undefined>): NowOrLater<Outcome | undefined> {
    if (this.isAborted) return;
    return andThen(pressReleased(this.#context.host), () => (this.isAborted ? undefined : next()));
  }
}
