import type { Call } from '../engine/call.js';
import { Run, type RunHooks } from '../engine/run.js';
import { joinPath, setPath, WILDCARD, type Segments } from '../values/paths.js';
import { isContainer, isString, toList, type Values } from '../values/records.js';
import { isEmpty } from '../values/scalars.js';
import type { FieldError } from './error-store.js';
import type { Field } from './field.js';
import { fingerprintOf, rowsOf } from './fields.js';
import type { FormContext } from './form-context.js';
import { historyOf } from './rule-history.js';
import { collectInputs, overlay, withoutUnmentioned, type InputSource, type RuleInputs } from './rule-inputs.js';
import { skipReason, type RunFacts, type SkipReason } from './skip-reason.js';
import type { NowOrLater } from './waiting.js';

export interface RuleRunOptions extends InputSource, Pick<RunFacts, 'isJudged' | 'defers'> {
  /** Under `defers`, a function before this place in rule order still runs, unless it has been seen to wait. */
  triesBefore?: number;
  /** Sets a time limit to a rule that waits. */
  limit(promise: Promise<void>): Promise<void>;
}

/** Gives `collectInputs`' tasks to the engine, leaves out those with a `skipReason`, and sorts the results by field. */
export class RuleRun {
  /** What is to be written back into each field's controls, and the place in rule order of the filter that made it. */
  readonly texts = new Map<Field, { text: unknown; order: number }>();
  /** For each field, the place in rule order of the first rule that was left out and is no filter. */
  readonly firstSkipped = new Map<Field, number>();
  /** The fields with a rule that was deferred. */
  readonly deferred = new Set<Field>();
  /** The fields with a rule that threw or ran out of time, and why. */
  readonly failures = new Map<Field, unknown>();
  readonly options: RuleRunOptions;
  readonly #context: FormContext;
  readonly #run: Run;
  readonly #unknown: Set<Field>;
  readonly #displaced = new Set<Field>();
  /** The fields whose value is no longer text for the control, such as a number that was read in a locale. */
  readonly #converted = new Set<Field>();
  /** The fields in a row of which nothing is sent, as when its only box is not ticked. */
  readonly #unsent = new Set<Field>();
  /** The fields that a function, which has not run, may change; and the calls that have read one since. */
  readonly #unsettled = new Set<Field>();
  readonly #provisional = new Set<Call>();
  #inputs: RuleInputs;
  #hasAllValues: boolean;
  #isAborted = false;

  /** For `forFunction`, see `collectInputs`. */
  constructor(context: FormContext, options: RuleRunOptions, chosen: Iterable<Field>, forFunction?: number) {
    const hooks: RunHooks = {
      aroundCall: (call, start) => this.#call(call, start),
      write: (segments, value) => this.#write(segments, value),
      valueChanged: (call) => this.#noteChange(call),
      beforeValuesRead: (call) => this.#loadAllValues(call),
      label: (segments) => this.#label(segments),
      isAbsent: (segments) => !!context.fields.find(joinPath(segments))?.descriptor.isAbsent,
      locale: (call) => context.host.localeOf(this.#fieldOf(call)),
    };
    this.#context = context;
    this.options = options;
    this.#inputs = collectInputs(context, options, chosen, forFunction);
    this.#unknown = new Set(this.#inputs.stale);
    this.#hasAllValues = forFunction !== undefined;
    this.#run = new Run(options.plan, this.#inputs.values, {}, hooks);
    this.#run.excluded = options.exclusions;
  }

  /** The fields with a rule that is waiting, each with whether text may yet have to be written back. */
  get waiting(): Map<Field, boolean> {
    const waiting = new Map<Field, boolean>();
    for (const call of this.#run.waiting?.calls ?? []) {
      const field = this.#fieldOf(call);
      waiting.set(field, waiting.get(field) || call.rule.writesBack);
    }
    return waiting;
  }

  /** The safe values, as the rules have left them. */
  get values(): Values {
    return withoutUnmentioned(this.#run.values, this.options.plan, this.#inputs);
  }

  start(): NowOrLater<unknown> {
    return this.#run.execute(this.#inputs.tasks);
  }

  abort(): void {
    this.#isAborted = true;
    this.#run.abort();
  }

  /** The errors, or the warnings, that the rules of some fields have raised, each with the field that is to show it. */
  errorsFrom(sources: ReadonlySet<Field>, isWarning = false): FieldError[] {
    const { fields } = this.#context;
    const errors: FieldError[] = [];
    for (const { call, issue } of isWarning ? this.#run.warnings : this.#run.findings) {
      const source = this.#fieldOf(call);
      if (!sources.has(source) || !this.options.isJudged(source)) continue;
      const named = issue.attribute === call.task.path ? source : fields.find(issue.attribute);
      const isBelow = issue.attribute.startsWith(`${source.attribute}.`);
      const target = named?.descriptor.isEnabled ? named : isBelow ? source : fields.root;
      const error = { source, target, issue, task: call.task, isWarning, isProvisional: this.#provisional.has(call) };
      if (!call.rule.isFormWide || named === source || this.#isNewAboutForm(error, errors, sources)) errors.push(error);
    }
    return errors;
  }

  /** A schema for the whole form gives every field the errors that are about none. The first to report one owns it. */
  #isNewAboutForm({ issue }: FieldError, found: FieldError[], sources: ReadonlySet<Field>): boolean {
    const { fields, errors } = this.#context;
    if (issue.attribute !== WILDCARD) return false;
    const standing = errors.foundOn(fields.root).filter(({ source }) => !sources.has(source));
    return ![...standing, ...found].some(
      (other) => other.target === fields.root && other.issue.message === issue.message,
    );
  }

  #fieldOf({ task }: Call): Field {
    return this.#context.fields.ofRule(task.path, task.rule);
  }

  #call(call: Call, start: () => Promise<void> | undefined): Promise<void> | undefined {
    const { rule, task } = call;
    const { plan, defers, triesBefore = 0, isJudged, limit } = this.options;
    const field = this.#fieldOf(call);
    const reason = skipReason(task, field, {
      plan,
      defers,
      isJudged,
      exclusions: this.options.exclusions,
      fields: this.#context.fields,
      loaded: this.#inputs.loaded,
      unmentioned: this.#inputs.unmentioned,
      unknown: this.#unknown,
      displaced: this.#displaced,
      valueOf: ({ segments }) => this.#run.read(segments),
      waits: (other) => historyOf(other).waits ?? (task.order < triesBefore && isJudged(field) ? false : undefined),
    });
    if (reason) return this.#skip(call, field, reason);
    if (this.#readsUnsettled(call, field)) this.#provisional.add(call);
    const rowEnd = rule.changesValue || rule.isCustom ? task.declared.lastIndexOf(WILDCARD) + 1 : 0;
    if (rowEnd && this.#run.read(task.segments.slice(0, rowEnd)) === undefined) this.#unsent.add(field);

    const history = historyOf(rule);
    const countFindings = (): number => this.#run.findings.length + this.#run.warnings.length;
    const findingCount = countFindings();
    const noteEnd = (): void => {
      if (rule.isCustom) history.ranOn.set(field, fingerprintOf({ value: call.value }));
    };
    try {
      const promise = start();
      if (promise) {
        history.waits = true;
        return limit(promise).then(noteEnd, (error) => this.#fail(call, field, error));
      }
      if (rule.isCustom && countFindings() > findingCount) history.waits ??= false;
      noteEnd();
    } catch (error) {
      return this.#fail(call, field, error);
    }
  }

  #skip(call: Call, field: Field, reason: SkipReason): undefined {
    const { rule, task } = call;
    const run = this.#run;
    if (!rule.writesBack && !this.firstSkipped.has(field)) this.firstSkipped.set(field, task.order);
    if (reason === 'in-parts') return void (rule.changesValue && this.#displaced.add(field));
    if (reason === 'server-only' || reason === 'unknown-input') return this.#markOutputsUnknown(call, field);

    const value = run.read(task.segments);
    if ((rule.skipOnError && run.hasError(task.path)) || (rule.skipOnEmpty && rule.isEmpty(value))) return;
    // Any function can call `setValue`.
    const { hasChangedValue, ranOn } = historyOf(rule);
    if (rule.isCustom && (hasChangedValue || ranOn.get(field) !== fingerprintOf({ value }))) this.#unsettled.add(field);
    if (reason === 'not-needed') return;
    // The rule's earlier errors stand until it has run again.
    if (this.options.isJudged(field)) this.deferred.add(field);
    for (const error of this.#context.errors.raisedBy(field)) {
      if (error.task?.rule === rule) call.report(error.issue, !!error.isWarning);
    }
    this.#markOutputsUnknown(call, field);
  }

  #readsUnsettled({ task }: Call, field: Field): boolean {
    if (!this.#unsettled.size) return false;
    const { fields } = this.#context;
    const others = task.rule.readsOtherRows ? fields.matching(rowsOf(task)) : [];
    const read = [field, ...field.descriptor.members, ...others, ...task.references.map((path) => fields.find(path))];
    return read.some((other) => other && this.#unsettled.has(other));
  }

  /** `trim` on `tags.*` must not make an item of a box that sends nothing: the server never runs it there. */
  #write(segments: Segments, value: unknown): void {
    const field = this.#unsent.size ? this.#context.fields.find(joinPath(segments)) : undefined;
    if (!field || !this.#unsent.has(field)) setPath(this.#run.values, segments, value, true);
    else if (!isEmpty(value)) this.#displaced.add(field);
  }

  /** The server will run the rule, so what it may change is unknown from here on. */
  #markOutputsUnknown({ rule, task }: Call, field: Field): undefined {
    if (rule.changesValue) this.#unknown.add(field);
    for (const output of task.outputs.flatMap((path) => this.#context.fields.find(path) ?? [])) {
      this.#unknown.add(output);
    }
  }

  #fail(call: Call, field: Field, error: unknown): undefined {
    call.heldEffects?.splice(0);
    if (this.options.isJudged(field)) this.failures.set(field, error);
    // A bug in the page's own validator would otherwise pass unseen. An abort or a timeout is a DOMException.
    if (error && !(error instanceof DOMException) && !this.#isAborted) console.warn(error);
    this.#markOutputsUnknown(call, field);
  }

  #noteChange(call: Call): void {
    const field = this.#fieldOf(call);
    const { members, segments } = field.descriptor;
    historyOf(call.rule).hasChangedValue = true;
    const before = call.value;
    const after = this.#run.read(segments);
    // `array_filter` makes ['a'] of ['', 'a'], so `tags.0` is no longer what the control `tags[0]` holds.
    if (isContainer(before) && isContainer(after) && Object.keys(before).some((row) => !Object.hasOwn(after, row))) {
      for (const member of members) {
        const row = member.descriptor.segments[segments.length];
        if (after[row] !== before[row]) this.#displaced.add(member);
      }
    }
    if (!call.rule.writesBack || !toList(after).every(isString)) this.#converted.add(field);
    else if (!this.#converted.has(field)) this.texts.set(field, { text: after, order: call.task.order });
  }

  /** A function may read any value, so the rest of the form is read when one asks, and its field depends on them all. */
  #loadAllValues(call: Call): void {
    const { fields } = this.#context;
    const { loaded, unmentioned } = this.#inputs;
    fields.addDependant(fields.root, this.#fieldOf(call));
    if (this.#hasAllValues) return;
    this.#hasAllValues = true;
    const enabled = fields.all.filter(({ descriptor }) => descriptor.isEnabled);
    if (!unmentioned.size && enabled.every((field) => loaded.has(field))) return;

    const options = { ...this.options, isJudged: () => false, defers: true };
    const filters = new RuleRun(this.#context, options, enabled, call.task.order);
    void filters.start();
    filters.abort();
    this.#inputs = { ...this.#inputs, unmentioned: filters.#inputs.unmentioned };
    this.#run.values = overlay(filters.#run.values, [...loaded], (field) => this.#run.read(field.descriptor.segments));
  }

  #label(segments: Segments): string | undefined {
    const { fields, host } = this.#context;
    const { plan } = this.options;
    const path = joinPath(segments);
    const field = fields.find(path);
    const own = field?.attribute !== path && plan.ownLabel(segments);
    return own || (field && host.labelOf(field, plan));
  }
}
