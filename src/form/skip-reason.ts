/** Why the page does not run a task. It never refuses a value by a rule whose inputs may differ on the server. */
import type { Plan } from '../engine/plan.js';
import type { Rule } from '../engine/rule.js';
import type { Task } from '../engine/task.js';
import { startsLike } from '../values/paths.js';
import type { Exclusions } from './exclusions.js';
import { isContainer } from '../values/records.js';
import type { Field } from './field.js';
import { rowsOf, type Fields } from './fields.js';

/**
 * - `server-only`: the rule cannot run in a browser, or the spec says that it must not.
 * - `unknown-input`: it reads a value that the page does not know.
 * - `in-parts`: it is for one text, and the form sends parts such as `born[y]`, which the server may join.
 * - `not-needed`: it may cost a request, and its field is only read by another's rules.
 * - `deferred`: it may wait, and the person is typing.
 */
export type SkipReason = 'server-only' | 'unknown-input' | 'in-parts' | 'not-needed' | 'deferred';

/** What a run knows when it comes to a task. */
export interface RunFacts {
  fields: Fields;
  plan: Plan;
  exclusions: Exclusions;
  loaded: ReadonlySet<Field>;
  unmentioned: ReadonlySet<Field>;
  /** The fields whose value may be another on the server, as after a filter that was skipped. */
  unknown: ReadonlySet<Field>;
  /** The fields that are unknown while their lists and members are not, such as an item that a filter has moved. */
  displaced: ReadonlySet<Field>;
  /** Whether the rules that may wait are left for later. */
  defers: boolean;
  /** Whether a field's errors are wanted, and not only its value. */
  isJudged(field: Field): boolean;
  valueOf(task: Task): unknown;
  /** Whether a rule returns a promise, if that has been seen yet. */
  waits(rule: Rule): boolean | undefined;
}

export function skipReason(task: Task, field: Field, facts: RunFacts): SkipReason | undefined {
  const { rule } = task;
  if (!rule.check || rule.isServerOnly) return 'server-only';
  if (!knowsOwnValue(task, field, facts) || !knowsOtherRows(task, facts)) return 'unknown-input';
  if (!task.references.every((path) => knowsReference(path, rule, field, facts))) return 'unknown-input';
  if (rule.takesText && field.descriptor.kind === 'group' && isContainer(facts.valueOf(task))) return 'in-parts';
  if (!facts.isJudged(field) && (rule.isCustom || facts.waits(rule)) && !rule.changesValue) return 'not-needed';
  if (facts.defers && (facts.waits(rule) ?? rule.isCustom)) return 'deferred';
}

function knowsOwnValue(task: Task, field: Field, { fields, plan, unknown, displaced }: RunFacts): boolean {
  const { members } = field.descriptor;
  if (displaced.has(field)) return false;
  if (unknown.size && [field, ...members, ...fields.holdersOf(field)].some((part) => unknown.has(part))) return false;
  // On the server, `default` can add `address.country` although the form has no such input.
  const addsKey = ({ rule, path, isWild }: Task): boolean => rule.changesValue && !isWild && !fields.find(path);
  return !members.length || !plan.tasksAt(task.segments).some(addsKey);
}

function knowsOtherRows(task: Task, { unknown }: RunFacts): boolean {
  if (!task.rule.readsOtherRows || !unknown.size) return true;
  const rows = rowsOf(task);
  for (const { descriptor } of unknown) if (startsLike(descriptor.segments, rows)) return false;
  return true;
}

function knowsReference(path: string, rule: Rule, reader: Field, facts: RunFacts): boolean {
  const other = facts.fields.find(path);
  if (other && (other.descriptor.isAbsent || facts.exclusions.has(other))) return true;
  if (!other || !facts.loaded.has(other) || facts.unknown.has(other) || facts.displaced.has(other)) return false;
  // The server takes an unsafe attribute from its record, and not from the form.
  return other.isSafe(facts.plan) || facts.unmentioned.has(other) || reader.descriptor.ownRules.includes(rule);
}
