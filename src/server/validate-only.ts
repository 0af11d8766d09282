/** `Precognition-Validate-Only`: a run narrowed to some attributes, with the verdict that a full run gives them. */
import { PathTree } from '../engine/path-tree.js';
import type { Rule } from '../engine/rule.js';
import { toResult, type Run } from '../engine/run.js';
import type { Task } from '../engine/task.js';
import type { Issue, ValidationResult } from '../engine/types.js';
import { joinPath, MAX_DEPTH, splitName, startsLike, WILDCARD, type Segments } from '../values/paths.js';
import { getOwn, isContainer, type Values } from '../values/records.js';
import { attributeOf, type FormName } from '../protocol/input-names.js';
import * as builtIns from '../validators/index.js';
import { bytesOf, decodeUtf8 } from './body/charsets.js';

/**
 * A header's characters are its bytes. They are UTF-8 from our page, and Latin-1 from the official client. WebKit on
 * Linux encodes them as UTF-8 once more.
 */
function textOfHeader(header: string, rounds = 2): string {
  if (!rounds || /[\u0100-\uffff]/.test(header)) return header;
  try {
    return textOfHeader(decodeUtf8(bytesOf(header)), rounds - 1);
  } catch {
    return header;
  }
}

/** A name may be percent-encoded, or hold a percent sign of its own, so both readings count. */
function readingsOf(name: string): string[] {
  try {
    return [name, name.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)];
  } catch {
    return [name];
  }
}

/** An error's attribute, such as `stock.v1.2.qty`, does not show which dots are inside a key. So all are split at. */
const piecesOf = (path: string): Segments => path.split('.', 2 * MAX_DEPTH);

/** The attributes that the header asks about, by full path or bare. `undefined` means all of them. */
export function askedAttributes(header: string | null, formName: FormName): Segments[] | undefined {
  const names = new Set(
    textOfHeader(header ?? '')
      .split(',')
      .flatMap((name) => readingsOf(name.trim())),
  );
  names.delete('');
  if (!names.size) return undefined;
  return [...names].map((name) => piecesOf(joinPath(attributeOf(name, formName) ?? splitName(name).filter(Boolean))));
}

/** Whether all that a rule can do is put an error on its own attribute. Any other may matter to every attribute. */
function onlyJudges(rule: Rule): boolean {
  const builtIn = getOwn<unknown>(builtIns, rule.name);
  // `each` can hold any validator.
  const isKnown = builtIn && builtIn !== builtIns.each && rule.find('validators', rule.name, builtIns) === builtIn;
  return !!isKnown && !rule.changesValue && !rule.outputs.length;
}

/** Looks only as deep as the rules reach. Below that, `initial` may hold anything, circular references included. */
function hasDottedKey(value: unknown, levels: number): boolean {
  if (!levels || !isContainer(value)) return false;
  return Object.keys(value).some((key) => key.includes('.') || hasDottedKey(value[key], levels - 1));
}

/** Leaves out the tasks that cannot bear on what was asked, which spares their lookups. */
export function tasksFor(asked: readonly Segments[], tasks: readonly Task[], values: Values): readonly Task[] {
  const levels = tasks.reduce((most, { segments }) => Math.max(most, segments.length), 0);
  // In `stock.v1.2.qty` there is no telling which pieces a wildcard stands for.
  if (hasDottedKey(values, levels)) return tasks;
  const needed = new Map(asked.map((segments) => [joinPath(segments), segments]));
  function isNeeded({ segments }: Task): boolean {
    for (const path of needed.values()) if (startsLike(segments, path) || startsLike(path, segments)) return true;
    return false;
  }
  // From the last to the first, since a task depends only on those before it.
  return tasks
    .toReversed()
    .filter((task) => {
      if (onlyJudges(task.rule) && !isNeeded(task)) return false;
      for (const path of [task.path, ...task.references]) needed.set(path, splitName(path));
      return true;
    })
    .reverse();
}

/** Keeps the errors of the attributes asked about, of what they hold and what holds them, and of the whole form. */
export function resultFor(
  asked: readonly Segments[],
  { values, issues }: ValidationResult,
  run: Run,
): ValidationResult {
  const tree = new PathTree(asked.map((segments) => ({ segments })));
  const isAsked = (segments: Segments): boolean => tree.covers(segments) || !!tree.find(segments);
  // By its rule's own path, an error in the row `v1.2` also answers `stock.*.qty`.
  const ofAskedTasks = new Set(
    [...run.findings, ...run.warnings]
      .filter(({ call: { task }, issue }) => issue.attribute === task.path && isAsked(task.segments))
      .map(({ issue }) => issue),
  );
  const isKept = (issue: Issue): boolean =>
    issue.attribute === WILDCARD || ofAskedTasks.has(issue) || isAsked(piecesOf(issue.attribute));
  return toResult(values, issues.filter(isKept), true, run.warnings.map(({ issue }) => issue).filter(isKept));
}
