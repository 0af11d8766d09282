import { splitPath } from '../values/paths.js';
import { PathTree } from './path-tree.js';
import type { Task } from './task.js';

/** Makes the test of whether a task is run when only some attributes are validated. Tasks must come in rule order. */
export function selectionOf(attributes: readonly string[]): (task: Task) => boolean {
  const named = new PathTree(attributes.map((name) => ({ segments: splitPath(name) })));
  /** The attributes that have a named member, as a date has its day. */
  const made = new Set<string>();

  return (task) => {
    const { rule, segments, path } = task;
    const hasNamedMember = rule.members.some((name) => named.covers(task.resolve(name)));
    if (hasNamedMember && !rule.isJoint) made.add(path);
    // `stock[v1.2][qty]` may be asked for as its error names it: `stock.v1.2.qty`.
    const isNamed = named.covers(segments) || named.covers(splitPath(path));
    // `join` always runs, since a selected rule may read the value that it makes.
    return isNamed || hasNamedMember || made.has(path) || task.makesValue;
  };
}
