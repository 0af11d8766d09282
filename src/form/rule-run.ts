import type { Call } from '../engine/call.js';
import type { Plan } from '../engine/plan.js';
import type { Rule } from '../engine/rule.js';
import { Run } from '../engine/run.js';
import type { Task } from '../engine/task.js';
import { getPath, joinPath, type Segments } from '../values/paths.js';
import { isString, toList, type Values } from '../values/records.js';
import { UnknownValues } from './unknown-values.js';
import type { FieldError } from './error-store.js';
import type { Field } from './field.js';
import { rowsOf, type Fields } from './fields.js';
import { overlay, removeUnsafe, safeValues } from './run-values.js';
import type { Reading, FormHost } from './form-host.js';
import type { NowOrLater } from './waiting.js';

export interface RuleRunSetup extends Pick<FormHost, 'labelOf' | 'localeOf'> {
  fields: Fields;
  plan: Plan;
  /** The fields whose rules count. Any other only lends its value. */
  judged: ReadonlySet<Field>;
  read(field: Field): Reading;
  /** Whether the spec speaks of an attribute. One that it does not may be read although it is not safe. */
  mentions(segments: Segments): boolean;
  /** What a submit button adds to the values. */
  entry?: [Segments, unknown];
  /** Whether the rules that may wait are left for later. */
  defers: boolean;
  /** Sets a time limit to a rule that waits. */
  limit(promise: Promise<void>): Promise<void>;
  /** The errors of a field's last check, which stand for those of a rule that is deferred. */
  earlierErrors(field: Field): readonly FieldError[];
}

/** Whether each rule has been seen to wait (true), or to fail a value at once (false). */
const hasWaited = new WeakMap<Rule, boolean>();

/** A bundle may have left these validators out, and it is still known what they would do. */
const changesValue = (rule: Rule): boolean => rule.changesValue || /^(filter|default|trim|join)$/.test(rule.name);

/** The rules of some fields, run once. It reads only what they need, and skips what only the server can judge. */
export class RuleRun {
  /** What is to be written back into each field's controls. */
  readonly texts = new Map<Field, unknown>();
  /** The fields with a rule that was deferred. */
  readonly deferred = new Set<Field>();
  /** The fields with a rule that threw or ran out of time, and why. */
  readonly failures = new Map<Field, unknown>();
  readonly #setup: RuleRunSetup;
  readonly #run: Run;
  readonly #unknown: UnknownValues;
  readonly #loaded = new Set<Field>();
  /** The fields that are not safe, and that a field's own rules refer to. */
  readonly #borrowed = new Set<Field>();
  /** The fields that a rule names, as a condition does. */
  readonly #referred = new Set<Field>();
  /** The fields whose value is no longer text for the control, such as a number that was read in a locale. */
  readonly #converted = new Set<Field>();
  /** The fields that rules may read although the spec does not mention them. */
  #unmentioned = new Set<Field>();
  #hasAllValues = false;
  #isAborted = false;

  constructor(setup: RuleRunSetup) {
    this.#setup = setup;
    this.#unknown = new UnknownValues(setup.fields);
    this.#run = new Run(
      setup.plan,
      {},
      {},
      {
        aroundCall: (call, start) => this.#call(call, start),
        valueChanged: (call) => this.#noteChange(call),
        beforeValuesRead: (call) => this.#loadRest(call),
        label: (segments) => this.#label(segments),
        locale: (call) => setup.localeOf(this.#fieldOf(call)),
      },
    );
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
    const { values } = this.#run;
    if (!this.#unmentioned.size) return values;
    const own = new Map(this.#ownFields().map((field) => [field, getPath(values, field.descriptor.segments)]));
    for (const field of this.#unmentioned) removeUnsafe(values, this.#setup.plan, field);
    return overlay(values, [...own.keys()], (field) => own.get(field));
  }

  /** Runs the rules of some fields and of those that they need, up to a place in rule order. */
  start(checked: Iterable<Field>, before = Infinity): NowOrLater<unknown> {
    const { fields, plan } = this.#setup;
    const loaded = this.#loaded;
    const tasks: Task[] = [];
    const loadedRows = new Set<string>();
    const load = (field: Field): void => {
      if (field.descriptor.isEnabled) loaded.add(field);
    };
    for (const field of checked) loaded.add(field);
    for (const field of loaded) {
      for (const member of field.descriptor.members) {
        load(member);
        if (field.descriptor.ownRules.length) this.#borrowed.add(member);
      }
      for (const holder of fields.holdersOf(field)) {
        if (holder.tasks(plan).some(({ rule }) => changesValue(rule))) load(holder);
      }
      for (const task of field.tasks(plan)) {
        if (task.order < before) tasks.push(task);
        if (task.rule.readsOtherRows) {
          const rows = rowsOf(task);
          if (!loadedRows.has(joinPath(rows))) fields.matching(rows).forEach(load);
          loadedRows.add(joinPath(rows));
        }
        if (!task.rule.references.length) continue;
        for (const other of fields.link(field, task)) {
          load(other);
          this.#referred.add(other);
          if (field.descriptor.ownRules.includes(task.rule)) this.#borrowed.add(other);
        }
      }
    }
    this.#run.values = this.#load();
    return this.#run.execute(tasks.sort((a, b) => a.order - b.order));
  }

  abort(): void {
    this.#isAborted = true;
    this.#run.abort();
  }

  /** The errors that the rules of some fields have raised, each with the field that is to show it. */
  errorsFrom(sources: ReadonlySet<Field>): FieldError[] {
    const { fields, judged } = this.#setup;
    const errors: FieldError[] = [];
    for (const { call, issue } of this.#run.findings) {
      const source = this.#fieldOf(call);
      if (!sources.has(source) || !judged.has(source)) continue;
      const isOwn = issue.attribute === call.task.path;
      const named = isOwn ? source : fields.find(issue.attribute);
      const isBelow = issue.attribute.startsWith(`${source.attribute}.`);
      const target = named?.descriptor.isEnabled ? named : isBelow ? source : fields.root;
      errors.push({ source, target, issue, rule: call.rule });
    }
    return errors;
  }

  #fieldOf({ task }: Call): Field {
    return this.#setup.fields.ofRule(task.path, task.rule);
  }

  /** The safe values, as the server takes them, and the others that rules may read here. */
  #load(): Values {
    const { plan, read, entry, mentions } = this.#setup;
    const sent = new Map<Field, unknown>();
    for (const field of this.#loaded) {
      if (field.descriptor.kind === 'group') continue;
      const { value, doubt } = read(field);
      if (doubt === 'stale') this.#unknown.add(field);
      sent.set(field, value);
      const { isOutside, segments } = field.descriptor;
      const isKnown = isOutside || field.tasks(plan).length || field.isSafe(plan) || mentions(segments);
      if (!isKnown) this.#unmentioned.add(field);
    }
    // A rule on a list or map sees no more of it than the server would.
    const lent = [...this.#unmentioned].filter((field) => this.#hasAllValues || this.#referred.has(field));
    return overlay(safeValues(plan, sent, entry), [...this.#ownFields(), ...lent], (field) => sent.get(field));
  }

  /** The fields that are read for the sake of rules in the page's markup, of which the spec knows nothing. */
  #ownFields(): Field[] {
    return [...this.#loaded].filter((field) => field.descriptor.ownRules.length || this.#borrowed.has(field));
  }

  #call(call: Call, start: () => Promise<void> | undefined): Promise<void> | undefined {
    const { rule, task } = call;
    const { judged, limit, defers } = this.#setup;
    const field = this.#fieldOf(call);
    if (this.#isLeftToServer(task, field)) return this.#skip(call, field);
    // A function of the page's may cost a request, which a field that only lends its value is not worth.
    if (!judged.has(field) && (rule.isCustom || hasWaited.get(rule)) && !rule.changesValue) return;
    if (defers && (hasWaited.get(rule) ?? rule.isCustom)) return this.#defer(call, field);

    try {
      const { findings } = this.#run;
      const findingCount = findings.length;
      const promise = start();
      if (promise) hasWaited.set(rule, true);
      else if (rule.isCustom && findings.length > findingCount && !hasWaited.has(rule)) hasWaited.set(rule, false);
      return promise && limit(promise).catch((error) => this.#fail(call, field, error));
    } catch (error) {
      return this.#fail(call, field, error);
    }
  }

  #isLeftToServer(task: Task, field: Field): boolean {
    const { rule } = task;
    if (!rule.check || rule.isServerOnly || this.#unknown.affect(task, field)) return true;
    const { fields, plan } = this.#setup;
    // On the server, a `default` adds a key to a map although the page has no control for it.
    const addsKey = ({ rule, path, isWild }: Task): boolean => changesValue(rule) && !isWild && !fields.find(path);
    if (field.descriptor.members.length && plan.tasksAt(task.segments).some(addsKey)) return true;
    const isUsable = (other?: Field): boolean =>
      !!other &&
      this.#loaded.has(other) &&
      !this.#unknown.has(other) &&
      (other.isSafe(plan) || field.descriptor.ownRules.includes(rule) || this.#unmentioned.has(other));
    return rule.references.length > 0 && !task.references.every((path) => isUsable(fields.find(path)));
  }

  #skip({ rule, task }: Call, field: Field): undefined {
    if (changesValue(rule)) this.#unknown.add(field);
    for (const path of task.outputs) this.#unknown.add(this.#setup.fields.find(path));
  }

  #defer(call: Call, field: Field): undefined {
    const { rule, task } = call;
    const run = this.#run;
    if (rule.skipOnError && run.hasError(task.path)) return;
    if (rule.skipOnEmpty && rule.isEmpty(run.read(task.segments))) return;
    if (this.#setup.judged.has(field)) this.deferred.add(field);
    for (const error of this.#setup.earlierErrors(field)) if (error.rule === rule) run.addIssue(call, error.issue);
    this.#skip(call, field);
  }

  #fail(call: Call, field: Field, error: unknown): undefined {
    call.heldEffects?.splice(0);
    if (this.#setup.judged.has(field)) this.failures.set(field, error);
    // A slip in the page's own validator would otherwise pass unseen. An abort or a timeout is no slip.
    if (error && !(error instanceof DOMException) && !this.#isAborted) console.warn(error);
    this.#skip(call, field);
  }

  #noteChange(call: Call): void {
    const field = this.#fieldOf(call);
    const value = this.#run.read(field.descriptor.segments);
    this.#unknown.noteChange(field, call.value, value);
    if (!call.rule.writesBack || !toList(value).every(isString)) this.#converted.add(field);
    else if (!this.#converted.has(field)) this.texts.set(field, value);
  }

  /** A function may read any value, so the rest of the form is read when one asks, and its field depends on them all. */
  #loadRest(call: Call): void {
    const { fields } = this.#setup;
    fields.addDependant(fields.root, this.#fieldOf(call));
    if (this.#hasAllValues) return;
    this.#hasAllValues = true;
    const enabled = fields.all.filter(({ descriptor }) => descriptor.isEnabled);
    if (!this.#unmentioned.size && enabled.every((field) => this.#loaded.has(field))) return;

    const filters = new RuleRun({ ...this.#setup, judged: new Set(), defers: true });
    filters.#hasAllValues = true;
    void filters.start(enabled, call.task.order);
    filters.abort();
    this.#unmentioned = filters.#unmentioned;
    const read = (field: Field): unknown => this.#run.read(field.descriptor.segments);
    this.#run.values = overlay(filters.#run.values, [...this.#loaded], read);
  }

  #label(segments: Segments): string | undefined {
    const { fields, plan, labelOf } = this.#setup;
    const path = joinPath(segments);
    const field = fields.find(path);
    const own = field?.attribute !== path && plan.ownLabel(segments);
    return own || (field && labelOf(field, plan));
  }
}
