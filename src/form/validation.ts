import type { Plan } from '../engine/plan.js';
import type { Issue } from '../engine/types.js';
import type { Values } from '../values/records.js';
import { Deadline } from './deadline.js';
import { targetsOf, type ErrorStore, type FieldError } from './error-store.js';
import type { Field } from './field.js';
import { fingerprintOf, type Fields } from './fields.js';
import type { FormSpec } from './form-spec.js';
import { formMessage, issueOf } from './messages.js';
import { RuleRun } from './rule-run.js';
import { RemoteRequest } from './remote-request.js';
import type { Reading, Reply, SubmitRequest, FormHost } from './form-host.js';
import { andThen, pressReleased, type NowOrLater } from './waiting.js';

/**
 * Why fields are checked.
 *
 * | Purpose     | Waits for rules | Asks the server | Writes back |
 * | ----------- | --------------- | --------------- | ----------- |
 * | `keystroke` | no              | no              | no          |
 * | `quiet`     | yes             | no              | no          |
 * | `recheck`   | yes             | yes             | no          |
 * | the rest    | yes             | yes             | yes         |
 */
export type Purpose = 'keystroke' | 'quiet' | 'recheck' | 'commit' | 'validate' | 'submit';

export interface ValidationOptions {
  purpose: Purpose;
  /** Whether every field is asked for. Then the server is asked only if all have passed, and about the form too. */
  isAll?: boolean;
  submission?: SubmitRequest;
  /** Leaves the server out, because its refusal of these values is in doubt. */
  skipsServer?: boolean;
}

/** What a check has found so far, or in the end. */
export interface Outcome {
  /** The fields whose errors are known. */
  known: Field[];
  errors: FieldError[];
  /** What the server has said of each field that it was asked about. */
  replied?: Map<Field, string[]>;
}

export interface FormContext {
  spec: FormSpec;
  fields: Fields;
  errors: ErrorStore;
  host: FormHost;
}

/** Finds out about some fields: by their rules, then native constraints, then the server. It records nothing. */
export class Validation {
  readonly options: ValidationOptions;
  readonly deadline: Deadline;
  readonly #setup: FormContext;
  /** The fields that are still in this check, with their values as they were read or written back. */
  readonly #readings = new Map<Field, Reading>();
  /** The fields that pass unchecked. */
  readonly #skipped = new Set<Field>();
  /** The fields whose rules count. */
  readonly #judged = new Set<Field>();
  /** The fields that are waited for, each with whether text may yet have to be written back. */
  #waiting = new Map<Field, boolean>();
  readonly #failures = new Map<Field, unknown>();
  readonly #unasked = new Set<Field>();
  #run?: RuleRun;
  #plan?: Plan;
  #question?: RemoteRequest;
  #isAborted = false;
  #isLagging = false;
  #isDoubtful = false;

  constructor(setup: FormContext, options: ValidationOptions) {
    this.#setup = setup;
    this.options = options;
    this.deadline = new Deadline(setup.host.clock, setup.host.timeout());
  }

  get fields(): Field[] {
    return [...this.#readings.keys()];
  }

  get isEmpty(): boolean {
    return !this.#readings.size;
  }

  /** For a submit or `validate()`, rather than for something that happened to a field. */
  get isOfForm(): boolean {
    return this.options.purpose === 'submit' || this.options.purpose === 'validate';
  }

  get writesBack(): boolean {
    return this.isOfForm || this.options.purpose === 'commit';
  }

  get isAborted(): boolean {
    return this.#isAborted;
  }

  /** Whether text was written back that the page may take up only a moment later. */
  get isLagging(): boolean {
    return this.#isLagging;
  }

  /** Whether the server's refusal may be wrong. */
  get isDoubtful(): boolean {
    return this.#isDoubtful;
  }

  get plan(): Plan | undefined {
    return this.#plan;
  }

  get values(): Values {
    return this.#run?.values ?? {};
  }

  /** What did not answer, and why. The whole form stands for `waitUntil`. */
  get failures(): Map<Field, unknown> {
    const all = [...(this.#run?.failures ?? []), ...this.#failures];
    return new Map(all.filter(([field]) => this.#readings.has(field) || field === this.#setup.fields.root));
  }

  readingOf(field: Field): Reading {
    return this.#readings.get(field)!;
  }

  isWaitingFor(field: Field): boolean {
    return this.#waiting.has(field);
  }

  isSkipped(field: Field): boolean {
    return this.#skipped.has(field);
  }

  /** Whether a rule, or the server, has been left for later. */
  hasDeferred(field: Field): boolean {
    return this.#unasked.has(field) || this.#run!.deferred.has(field);
  }

  /** Whether the rules have changed the text, or may yet. */
  changesText(field: Field): boolean {
    return this.#run!.texts.has(field) || !!this.#waiting.get(field);
  }

  add(field: Field, reading: Reading): void {
    this.#readings.set(field, reading);
    if (reading.doubt === 'stale') this.#skipped.add(field);
    else if (!reading.doubt && this.#setup.host.settingsOf(field).usesRules) this.#judged.add(field);
  }

  skip(field: Field): void {
    this.#skipped.add(field);
    this.#judged.delete(field);
  }

  /** Goes on without a field. */
  drop(field: Field): void {
    this.#readings.delete(field);
    this.#waiting.delete(field);
  }

  noteFailure(field: Field, error: unknown): void {
    this.#failures.set(field, error);
  }

  abort(): void {
    this.#isAborted = true;
    this.#question?.abort();
    this.#run?.abort();
    this.deadline.end();
  }

  /** Gives nothing if the check is aborted. `onWait` is told what is known whenever a wait begins. */
  run(plan: Plan, onWait: (findings: Outcome) => void): NowOrLater<Outcome | undefined> {
    const { fields, errors, spec, host } = this.#setup;
    const read = fields.reader(plan);
    this.#plan = plan;
    this.deadline.end();
    this.#run = new RuleRun({
      fields,
      plan,
      judged: this.#judged,
      entry: this.options.submission?.entry,
      defers: this.options.purpose === 'keystroke',
      read: (field) => this.#readings.get(field) ?? read(field),
      mentions: (segments) => spec.mentions(segments, plan),
      limit: (promise) => this.deadline.limit(promise),
      earlierErrors: (field) => errors.raisedBy(field),
      labelOf: host.labelOf,
      localeOf: host.localeOf,
    });
    const ran = this.#run.start(this.fields);
    if (!(ran instanceof Promise)) return this.#afterRules(onWait);

    this.#waiting = new Map([...this.#run.waiting].filter(([field]) => this.#readings.has(field)));
    const known = this.fields.filter((field) => !this.#waiting.has(field));
    const found = this.#errorsOf(known);
    if (!this.#isAborted) onWait({ known, errors: found });
    return ran.then(() => this.#afterPress(() => this.#afterRules(onWait)));
  }

  #afterRules(onWait: (findings: Outcome) => void): NowOrLater<Outcome | undefined> {
    const { host } = this.#setup;
    const { purpose, isAll, skipsServer } = this.options;
    this.deadline.end();
    // Tells a validator that ran out of time to stop.
    if (this.#run!.failures.size) this.#run!.abort();

    const errors = this.#errorsOf(this.fields);
    // The page hears of what is written back, and may have called the check off.
    if (this.#isAborted) return;
    if (purpose === 'quiet' || skipsServer || (isAll && errors.length)) return this.#conclude(errors);
    const wrong = targetsOf(errors);
    const asked = this.fields.filter(
      (field) => !wrong.has(field) && !this.#skipped.has(field) && host.settingsOf(field).usesServer,
    );
    if (purpose === 'keystroke') for (const field of asked) this.#unasked.add(field);
    if (purpose === 'keystroke' || !asked.length) return this.#conclude(errors);

    this.#waiting = new Map(asked.map((field) => [field, false]));
    onWait({ known: this.fields, errors });
    return this.#ask(asked, errors);
  }

  async #ask(asked: Field[], found: FieldError[]): Promise<Outcome | undefined> {
    const { fields, errors, host } = this.#setup;
    const question = new RemoteRequest({ errors, root: fields.root, host }, asked, new Set(this.fields));
    this.#question = question;
    let reply: Reply | undefined;
    try {
      reply = await this.deadline.limit(question.send(this.options.submission));
    } catch (error) {
      for (const field of asked) this.#failures.set(field, error);
      question.abort();
    }
    return this.#afterPress(() => {
      const targets = asked.filter((field) => this.#readings.has(field));
      if (this.options.isAll) targets.push(fields.root);
      this.#isDoubtful = !!reply?.isPartial;
      return this.#conclude(found, question.messagesByField(reply, targets));
    });
  }

  /** What the rules, and then the native constraints, have against some fields. */
  #errorsOf(fields: readonly Field[]): FieldError[] {
    const errors = this.#run!.errorsFrom(new Set(fields));
    const wrong = targetsOf(errors);
    for (const field of fields) {
      if (this.#isAborted || this.#skipped.has(field) || !this.#readings.has(field)) continue;
      const unwritten = this.#writeBack(field);
      const issue = !wrong.has(field) && this.#setup.host.nativeIssue(field, unwritten);
      if (issue) errors.push({ source: field, target: field, issue });
    }
    return errors;
  }

  /** Writes back what the rules made of the text. Returns that text if it is not in the controls. */
  #writeBack(field: Field): unknown {
    const reading = { value: this.#run!.texts.get(field) };
    if (reading.value === undefined || !this.#judged.has(field)) return;
    if (fingerprintOf(reading) === fingerprintOf(this.readingOf(field))) return;
    const outcome = this.writesBack ? this.#setup.host.writeBack(field, reading.value) : 'refused';
    if (outcome === 'refused') return reading.value;
    this.#isLagging ||= outcome === 'lagging';
    if (!this.#readings.has(field)) return;
    this.#readings.set(field, reading);
    field.noteValue(fingerprintOf(reading));
  }

  #conclude(found: FieldError[], replied?: Outcome['replied']): Outcome {
    const { spec, fields, host } = this.#setup;
    const errors = found.filter(({ source }) => this.#readings.has(source));
    const unchecked = (field: Field): Issue => {
      const isRoot = field === fields.root;
      const label = isRoot ? '' : host.labelOf(field, spec.plan);
      const about = { label, locale: host.localeOf(field), messages: spec.compiled.spec.messages };
      return issueOf(field.attribute, 'form', 'unchecked', formMessage(isRoot ? 'uncheckedForm' : 'unchecked', about));
    };
    if (host.blocksUnchecked()) {
      for (const field of this.failures.keys()) errors.push({ source: field, target: field, issue: unchecked(field) });
    }
    this.deadline.end();
    this.#waiting.clear();
    return { known: this.fields, errors, replied };
  }

  /** An answer that comes during a press waits for the click, and counts only if the check is still wanted. */
  #afterPress(next: () => NowOrLater<Outcome | undefined>): NowOrLater<Outcome | undefined> {
    if (this.#isAborted) return;
    return andThen(pressReleased(this.#setup.host.afterPress), () => (this.#isAborted ? undefined : next()));
  }
}
