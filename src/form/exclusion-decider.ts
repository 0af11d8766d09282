import { Call } from '../engine/call.js';
import type { Plan } from '../engine/plan.js';
import { Run } from '../engine/run.js';
import type { Task } from '../engine/task.js';
import { nestValues } from '../protocol/input-names.js';
import { getPath, joinPath, startsLike, WILDCARD, type Segments } from '../values/paths.js';
import type { Exclusions, FieldIndex, Presence } from './exclusions.js';
import type { Field } from './field.js';
import type { Entry, Reading } from './form-host.js';

/** What one `exclude` rule says of one row, and the fields that it read for that. */
interface Decision {
  presence: Presence;
  deciders: Set<Field>;
}

function isInRowOf(task: Task, segments: Segments): boolean {
  const depth = task.declared.lastIndexOf(WILDCARD) + 1;
  return depth > 0 && startsLike(segments, task.segments.slice(0, depth));
}

/** Decides, for one moment's values, what the `exclude` rules take out. It reads only what it is asked about. */
export class ExclusionDecider implements Exclusions {
  readonly #fields: FieldIndex;
  readonly #plan: Plan;
  readonly #read: (field: Field) => Reading;
  readonly #button?: Entry;
  readonly #decisions = new Map<string, Decision>();
  /** The `values` of each rule's function, which its rows share. */
  readonly #allValues = new Map<string, Reading | undefined>();

  constructor(fields: FieldIndex, plan: Plan, read: (field: Field) => Reading, button?: Entry) {
    this.#fields = fields;
    this.#plan = plan;
    this.#read = read;
    this.#button = button;
  }

  /** Also notes which fields decide it, so that an edit of `business` validates `company` again. */
  presenceOf(field: Field): Presence {
    const { segments, jointRule, members, isOutside, ownRules } = field.descriptor;
    if (jointRule) return members.every((member) => this.has(member)) ? 'excluded' : 'included';
    if (!this.#plan.exclusions.length && !ownRules.some((rule) => rule.exclusion)) return 'included';
    const deciders = new Set<Field>();
    const presence = this.#presence(isOutside ? [] : segments, field, Infinity, deciders);
    for (const decider of deciders) this.#fields.addDecider(decider, field);
    return presence;
  }

  has(field: Field): boolean {
    return this.presenceOf(field) === 'excluded';
  }

  covers(segments: Segments): boolean {
    return this.#presence(segments, undefined, Infinity, new Set()) === 'excluded';
  }

  /** What the spec's rules before the place `end` make of an attribute, and then those in its field's markup. */
  #presence(segments: Segments, field: Field | undefined, end: number, deciders: Set<Field>): Presence {
    const ofSpec = this.#plan.exclusions.filter((task) => task.order < end && startsLike(segments, task.segments));
    const ofMarkup = field && end === Infinity ? field.tasks(this.#plan).filter(({ rule }) => rule.exclusion) : [];
    let presence: Presence = 'included';
    for (const task of [...ofSpec, ...ofMarkup]) {
      const decision = this.#decide(task.at(segments));
      for (const decider of decision.deciders) deciders.add(decider);
      if (decision.presence === 'excluded') return 'excluded';
      if (decision.presence === 'unknown') presence = 'unknown';
    }
    return presence;
  }

  #decide(task: Task): Decision {
    const key = `${task.order} ${task.path}`;
    const known = this.#decisions.get(key);
    if (known) return known;
    const decision: Decision = { presence: 'unknown', deciders: new Set() };
    this.#decisions.set(key, decision);
    const { check, isServerOnly, exclusion } = task.rule;
    if (!check || isServerOnly) return decision;

    let isKnown = true;
    const read = (segments: Segments): unknown => {
      const isForFunction = segments.length === task.scope.length;
      if (isForFunction) decision.deciders.add(this.#fields.root);
      const reading = isForFunction
        ? this.#valuesFor(segments, task)
        : this.#valueAt(segments, task, decision.deciders);
      isKnown &&= !!reading;
      return reading?.value;
    };
    try {
      const holds = exclusion!.holds!(new Call(new Run(this.#plan, {}, {}, { read }), task, task.rule, 0));
      if (isKnown) decision.presence = holds ? 'excluded' : 'included';
    } catch (error) {
      console.warn(error);
    }
    return decision;
  }

  /** All the values of the form, or of one row under a form name such as `Item[*]`. */
  #valuesFor(row: Segments, task: Task): Reading | undefined {
    const key = `${task.order} ${joinPath(row)}`;
    if (!this.#allValues.has(key))
      this.#allValues.set(key, this.#nest(this.#fields.matching(row), row, task, new Set()));
    return this.#allValues.get(key);
  }

  /** What a condition sees at a path, if the page knows. */
  #valueAt(segments: Segments, task: Task, deciders: Set<Field>): Reading | undefined {
    const path = joinPath(segments);
    if (this.#button && joinPath(this.#button[0]) === path) return { value: this.#button[1] };
    // The server takes `!role` from its record, and not from the form.
    if (!this.#plan.isSafe(segments) && !this.#plan.isUnclaimed(segments)) return;
    const own = this.#presence(segments, undefined, task.order, deciders);
    if (own !== 'included') return own === 'excluded' ? { value: undefined } : undefined;

    const named = this.#fields.find(path);
    const sources = named && !named.descriptor.members.length ? [named] : this.#fields.matching(segments);
    // A new row often lacks the `_destroy` of a saved one. Any other attribute without a control may be in `initial`.
    if (!sources.length && !isInRowOf(task, segments)) return;
    // The server may have a stored value for a disabled field.
    if (named && !named.descriptor.isEnabled && !named.descriptor.isAbsent) {
      deciders.add(named);
      return;
    }
    return this.#nest(sources, segments, task, deciders);
  }

  /** What some fields send at a path, without those that an earlier rule has excluded. */
  #nest(sources: Field[], segments: Segments, task: Task, deciders: Set<Field>): Reading | undefined {
    const entries: Entry[] = [];
    for (const field of sources) {
      const { kind, isOutside, isEnabled } = field.descriptor;
      deciders.add(field);
      if (kind === 'group' || isOutside || !isEnabled) continue;
      const presence = this.#presence(field.descriptor.segments, undefined, task.order, deciders);
      if (presence === 'excluded') continue;
      const { value, doubt } = this.#read(field);
      if (presence === 'unknown' || doubt === 'stale') return;
      entries.push([field.descriptor.segments, value]);
    }
    return { value: getPath(nestValues(entries), segments) };
  }
}
