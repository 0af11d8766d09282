import type { Plan } from '../engine/plan.js';
import type { Task } from '../engine/task.js';
import { nestValues } from '../protocol/input-names.js';
import { getPath, joinPath, listIfNumbered, setPath } from '../values/paths.js';
import type { Values } from '../values/records.js';
import type { Exclusions } from './exclusions.js';
import type { Field } from './field.js';
import { rowsOf, type FieldReader, type Fields } from './fields.js';
import type { FormContext } from './form-context.js';
import type { Entry } from './form-host.js';

/** Where a run of the rules gets its values. */
export interface InputSource extends FieldReader {
  plan: Plan;
  /** What the submit button adds to the values. */
  entry?: Entry;
  exclusions: Exclusions;
}

/** All that the rules of some fields need. */
export interface RuleInputs {
  /** In rule order. */
  tasks: Task[];
  values: Values;
  /** The fields that were asked for, and those that their rules read. */
  loaded: ReadonlySet<Field>;
  /** The fields whose controls do not yet hold what will be sent, or that the server may exclude. */
  stale: Field[];
  /** The fields that have rules in the markup, or that such rules read. The spec need not make them safe. */
  own: Field[];
  /** The fields that the spec never names. Conditions and functions may read them, but no result has them. */
  unmentioned: ReadonlySet<Field>;
}

/** `forFunction` is the place in rule order of a function that reads `values`: it sees every value, filtered so far. */
export function collectInputs(
  { fields, host }: FormContext,
  { plan, read, extras, entry, exclusions }: InputSource,
  chosen: Iterable<Field>,
  forFunction?: number,
): RuleInputs {
  const { tasks, loaded, referred, own } = findNeeded(fields, plan, chosen, forFunction ?? Infinity);
  const sent = new Map<Field, unknown>();
  const entries: Entry[] = [];
  const stale: Field[] = [];
  const unmentioned = new Set<Field>();
  for (const field of loaded) {
    const { kind, isOutside, segments } = field.descriptor;
    const presence = exclusions.presenceOf(field);
    if (presence === 'unknown') stale.push(field);
    if (kind === 'group' || presence === 'excluded') continue;
    const { value, doubt } = read(field);
    sent.set(field, value);
    if (doubt === 'stale') stale.push(field);
    if (isOutside) continue;
    entries.push([segments, value]);
    if (!field.tasks(plan).length && !field.isSafe(plan) && !host.spec.mentions(segments, plan)) unmentioned.add(field);
  }
  for (const extra of entry ? [...extras(), entry] : extras()) if (!exclusions.covers(extra[0])) entries.push(extra);
  // `count` on `m` must not count an unsafe `m.note`, which the server drops. So only what is asked for is added.
  const lent = [...unmentioned].filter((field) => forFunction !== undefined || referred.has(field));
  const values = overlay(plan.load(nestValues(entries)), [...own, ...lent], (field) => sent.get(field));
  return { tasks, values, loaded, stale, own, unmentioned };
}

interface Needed extends Pick<RuleInputs, 'tasks' | 'loaded' | 'own'> {
  /** The fields that a rule names, as a condition does. */
  referred: ReadonlySet<Field>;
}

/** Follows members, filtered lists, other rows and references from the chosen fields. */
function findNeeded(fields: Fields, plan: Plan, chosen: Iterable<Field>, before: number): Needed {
  const tasks: Task[] = [];
  const loaded = new Set(chosen);
  const loadedRows = new Set<string>();
  const referred = new Set<Field>();
  const readByOwnRules = new Set<Field>();
  const load = (field: Field): void => {
    if (field.descriptor.isEnabled) loaded.add(field);
  };
  // The loop also visits the fields that it adds.
  for (const field of loaded) {
    const { members, ownRules } = field.descriptor;
    members.forEach(load);
    if (ownRules.length) for (const read of [field, ...members]) readByOwnRules.add(read);
    for (const holder of fields.holdersOf(field)) {
      if (holder.tasks(plan).some(({ rule }) => rule.changesValue)) load(holder);
    }
    for (const task of field.tasks(plan)) {
      if (task.order < before) tasks.push(task);
      const rows = task.rule.readsOtherRows && rowsOf(task);
      if (rows && !loadedRows.has(joinPath(rows))) {
        loadedRows.add(joinPath(rows));
        fields.matching(rows).forEach(load);
      }
      for (const other of fields.link(field, task)) {
        load(other);
        referred.add(other);
        if (ownRules.includes(task.rule)) readByOwnRules.add(other);
      }
    }
  }
  const own = [...loaded].filter((field) => readByOwnRules.has(field));
  return { tasks: tasks.sort((a, b) => a.order - b.order), loaded, referred, own };
}

/** `values`, with those of some fields put on top. */
export function overlay(values: Values, fields: readonly Field[], valueOf: (field: Field) => unknown): Values {
  if (!fields.length) return values;
  const entries = fields.map((field): Entry => [field.descriptor.segments, valueOf(field)]);
  const merged = { ...values };
  for (const [segments, value] of entries) if (value !== undefined) setPath(merged, segments, value, true);
  return listIfNumbered(merged);
}

/** Takes the unmentioned fields out of a run's values, with any list or map that was there only for their sake. */
export function withoutUnmentioned(values: Values, plan: Plan, { own, unmentioned }: RuleInputs): Values {
  if (!unmentioned.size) return values;
  const kept = new Map(own.map((field) => [field, getPath(values, field.descriptor.segments)]));
  for (const { descriptor } of unmentioned) {
    const { segments } = descriptor;
    const end = segments.findIndex((_, index) => !plan.isSafe(segments.slice(0, index + 1)));
    const holder = getPath(values, segments.slice(0, end)) as Values | undefined;
    delete holder?.[segments[end]];
  }
  return overlay(values, own, (field) => kept.get(field));
}
