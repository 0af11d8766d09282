import { findPaths, joinPath, splitPath, WILDCARD, type Segments } from '../values/paths.js';
import { isString } from '../values/records.js';
import type { Rule } from './rule.js';

/** One rule on one attribute. */
export class Task {
  declare readonly rule: Rule;
  /** The place in rule order. */
  declare readonly order: number;
  /** The attribute as the rule names it. */
  declare readonly pattern: string;
  /** `['*']` under a form name such as `Item[*]`, which applies the spec to each row. Otherwise empty. */
  declare readonly scope: Segments;
  declare readonly segments: Segments;
  declare readonly path: string;
  /** Whether the segments hold wildcards, so that the task stands for one task a row. */
  declare readonly isWild: boolean;

  constructor(rule: Rule, order: number, pattern: string, scope: Segments, segments: Segments, isWild: boolean) {
    this.rule = rule;
    this.order = order;
    this.pattern = pattern;
    this.scope = scope;
    this.segments = segments;
    this.path = joinPath(segments);
    this.isWild = isWild;
  }

  /** The same task, with its first segments replaced by those of a narrower path. */
  at(prefix: Segments): Task {
    const segments = this.segments.map((key, index) => (key === WILDCARD ? (prefix[index] ?? key) : key));
    return new Task(this.rule, this.order, this.pattern, this.scope, segments, segments.includes(WILDCARD));
  }

  /** The same task on another of its rule's attributes, in the same row. */
  on(attribute: string): Task {
    return new Task(this.rule, this.order, attribute.replace(/^!/, ''), this.scope, this.resolve(attribute), false);
  }

  /** The same task on the list whose rows the innermost `*` stands for. */
  onList(): Task {
    const { rule, order, scope } = this;
    const depth = this.declared.lastIndexOf(WILDCARD);
    const segments = this.segments.slice(0, depth);
    const pattern = joinPath(this.declared.slice(scope.length, depth));
    return new Task(rule, order, pattern, scope, segments, segments.includes(WILDCARD));
  }

  /** One task for each row in the values, which `read` gives. */
  expand(read: (segments: Segments) => unknown): Task[] {
    const { rule, order, pattern, scope } = this;
    return findPaths(this.segments, read).map((path) => new Task(rule, order, pattern, scope, path, false));
  }

  /** The full path as the rule names it, with a wildcard for each row. */
  get declared(): Segments {
    return this.scope.concat(splitPath(this.pattern));
  }

  /** Whether the rule makes the value out of its members, as `join` does. */
  get makesValue(): boolean {
    return this.rule.changesValue && this.rule.members.length > 0;
  }

  /** The full path of another attribute, in which each `*` is the row that this task is in. */
  resolve(attribute: string): Segments {
    const { scope, segments } = this;
    const relative = splitPath(attribute[0] === '!' ? attribute.slice(1) : attribute);
    if (!scope.length && !relative.includes(WILDCARD)) return relative;
    const { declared } = this;
    const rows = segments.filter((_, index) => declared[index] === WILDCARD);
    return [...scope, ...relative].map((key, index) =>
      key === WILDCARD ? (rows.shift() ?? segments[index] ?? key) : key,
    );
  }

  /** The other attributes that the rule reads. */
  get reads(): Segments[] {
    return this.rule.references.map((name) => this.resolve(isString(name) ? name : name(this.pattern)));
  }

  /** The attributes whose values or errors the rule may change: its own, and its outputs. */
  get writes(): Segments[] {
    return [this.segments, ...this.rule.outputs.map((name) => this.resolve(name))];
  }

  /** The paths of `reads`. */
  get references(): string[] {
    return this.reads.map(joinPath);
  }

  /** The paths of the other attributes that the rule sets. */
  get outputs(): string[] {
    return this.rule.outputs.map((name) => joinPath(this.resolve(name)));
  }
}

/** Whether an attribute is a list even if its input name has no `[]`. `tasks` are those on it and below it. */
export function expectsList(tasks: readonly Task[], segments: Segments): boolean {
  // Under the form name `Item[*]`, `distinct` on `sku` compares the rows, and `sku` is no list.
  const wantsList = ({ rule, scope }: Task): boolean =>
    rule.checksList || (rule.expectsList && !(rule.readsOtherRows && scope.length));
  return tasks.some((task) => wantsList(task) || task.segments[segments.length] === WILDCARD);
}
