import {
  copyValue,
  findPaths,
  getPath,
  isRowNumber,
  joinPath,
  listIfNumbered,
  splitPath,
  startsLike,
  WILDCARD,
  type Segments,
} from '../values/paths.js';
import { getOwn, isContainer, toList, type Values } from '../values/records.js';
import type { Catalogue } from '../messages/catalogues.js';
import { memoize } from '../values/memoize.js';
import { labelFromName } from '../messages/labels.js';
import { suggest } from '../spec/modules.js';
import type { PlainSpec } from '../spec/normalize.js';
import { SpecError } from '../spec/spec-error.js';
import { PathTree } from './path-tree.js';
import type { Rule } from './rule.js';
import { SafeTree, type Named } from './safe-tree.js';
import { Task } from './task.js';

export const DEFAULT_SCENARIO = 'default';

const holds = (data: unknown, segments: Segments): boolean =>
  findPaths(segments, (path) => getPath(data, path)).some((path) => getPath(data, path) !== undefined);

/** What a spec comes to in one scenario: the tasks in order, the safe attributes and the labels. */
export class Plan {
  readonly tasks: Task[] = [];
  /** The tasks of the `exclude` rules, which come before all others. */
  readonly exclusions: Task[] = [];
  /** The attributes that a rule reads, but that have no rule to make them safe. Each is removed after its one warning. */
  readonly unruled = new Map<string, { segments: Segments; rule: Rule }>();
  declare readonly scenario: string;
  /** Whether the scenario is a draft, in which nothing that is missing is an error. */
  declare readonly isPartial: boolean;
  /** A prefix such as `*`, which applies the spec to each row of the data. */
  declare readonly scope: Segments;
  /** The spec's own templates. */
  declare readonly messages: Catalogue | undefined;
  readonly #safe: SafeTree;
  /** The attributes that are written with `!`. */
  readonly #unsafe: PathTree<Named>;
  #tasksByPath?: PathTree<Task>;
  readonly #labelOfName = memoize((name) => this.#findLabel([name]));
  readonly #labels: PathTree<{ segments: Segments; label: string }>;

  /** `rules` are those of `spec`, compiled. */
  constructor(spec: PlainSpec, rules: Rule[], scenario: string, scope: Segments = [], otherRules?: () => Rule[]) {
    const named = rules
      .concat(otherRules?.() ?? [])
      .flatMap((rule) => [...rule.scenarios('on'), ...rule.scenarios('except')]);
    const partial = toList(spec.partial ?? []);
    const known = [DEFAULT_SCENARIO, ...Object.keys(spec.scenarios ?? {}), ...partial, ...named];
    if (!known.includes(scenario)) throw new SpecError(`Unknown scenario "${scenario}".${suggest(scenario, known)}`);
    this.scenario = scenario;
    this.isPartial = partial.includes(scenario);
    this.scope = scope;
    this.messages = spec.messages;

    const locate = (name: string): Named => this.#locate(name);
    const entry = getOwn(spec.scenarios, scenario);
    const listed = entry === undefined ? undefined : this.#withMembers(toList(entry).map(locate), rules);
    const listedTree = listed && new PathTree(listed);
    const active = rules.filter((rule) => rule.isActive(scenario));
    const ruled = active.flatMap((rule) => (rule.exclusion ? [] : this.#addTasks(rule, listed, listedTree)));
    const safe = [...(listed ?? []), ...ruled];
    const excludable = active.flatMap((rule) => (rule.exclusion ? this.#addExclusions(rule) : []));
    if (!listed && excludable.length) safe.push(...this.#withoutOtherRules(excludable, new SafeTree(safe), rules));
    this.#safe = new SafeTree(safe);
    const written = excludable.length ? rules.flatMap((rule) => rule.attributes.map(locate)) : [];
    this.#unsafe = new PathTree([...safe, ...written].filter(({ isUnsafe }) => isUnsafe));
    this.#labels = new PathTree(Object.entries(spec.labels ?? {}).map(([name, label]) => ({ ...locate(name), label })));
    this.#findUnruled(rules);
  }

  /** A scenario that lists a joined `born` also lists `day`, which would otherwise be safe but have its rules skipped. */
  #withMembers(listed: Named[], rules: Rule[]): Named[] {
    const members: Named[] = [];
    for (const rule of rules.filter((rule) => !rule.isJoint && rule.members.length && rule.isActive(this.scenario))) {
      for (const { segments, pattern } of rule.attributes.map((name) => this.#locate(name))) {
        const task = new Task(rule, 0, pattern, this.scope, segments, false);
        for (const entry of listed.filter((entry) => startsLike(segments, entry.segments))) {
          const row = task.at(entry.segments);
          members.push(...rule.members.map((name) => ({ segments: row.resolve(name), isUnsafe: name[0] === '!' })));
        }
      }
    }
    const tree = new PathTree(listed);
    return listed.concat(members.filter(({ segments }) => !tree.covers(segments)));
  }

  #locate(name: string): Named & { pattern: string } {
    const isUnsafe = name[0] === '!';
    const pattern = isUnsafe ? name.slice(1) : name;
    const segments = splitPath(pattern);
    return { segments: this.scope.length ? this.scope.concat(segments) : segments, isUnsafe, pattern };
  }

  /** Adds a rule's tasks on what the scenario lists, if it has a list. Returns the attributes that they name. */
  #addTasks(rule: Rule, listed?: Named[], listedTree?: PathTree<Named>): Named[] {
    const named: Named[] = [];
    /** Where a rule on several values has its one task: at its first attribute in each row, or at their list. */
    const jointRows = new Set<string>();
    for (const name of new Set(rule.attributes)) {
      const located = this.#locate(name);
      const { segments, pattern } = located;
      const whole = new Task(rule, this.tasks.length, pattern, this.scope, segments, segments.includes(WILDCARD));
      // A scenario may list the attribute, one that holds it, or single rows of it.
      const tasks =
        !listed || listedTree!.covers(segments)
          ? [whole]
          : listed
              .filter((row) => whole.isWild && startsLike(segments, row.segments))
              .map((row) => whole.at(row.segments));
      // The rule's `!` stands unless the scenario lists this very attribute.
      const isUnsafe = located.isUnsafe && !listedTree?.find(segments)?.here.length;
      if (isUnsafe && tasks.length) named.push(located);

      for (const task of tasks) {
        if (!isUnsafe) named.push({ segments: task.segments, isMade: task.makesValue });
        const added = rule.checksList ? task.onList() : task;
        if (rule.isJoint || rule.checksList) {
          const row = rule.isJoint ? joinPath(task.resolve(rule.attributes[0])) : added.path;
          if (jointRows.has(row)) continue;
          jointRows.add(row);
        } else {
          for (const member of rule.members)
            named.push({ segments: task.resolve(member), isUnsafe: member[0] === '!' });
        }
        this.tasks.push(added);
      }
    }
    return named;
  }

  /** An attribute is excluded whether or not the scenario lists it, since it may list what is below. */
  #addExclusions(rule: Rule): Named[] {
    const named = [...new Set(rule.attributes)].map((name) => this.#locate(name));
    // A rule's attributes share a place, which is before that of any other task.
    const order = this.exclusions.length - Number.MAX_SAFE_INTEGER;
    for (const { pattern, segments } of named) {
      this.exclusions.push(new Task(rule, order, pattern, this.scope, segments, segments.includes(WILDCARD)));
    }
    return named;
  }

  /** `exclude` makes safe only what no other rule speaks of. On `address` it must not open up the keys without rules. */
  #withoutOtherRules(excludable: Named[], safe: SafeTree, rules: Rule[]): Named[] {
    const others = rules.flatMap((rule) => (rule.exclusion ? [] : rule.attributes.map((name) => this.#locate(name))));
    const isWithin = (holder: Segments): boolean => others.some(({ segments }) => startsLike(segments, holder));
    return excludable.filter(({ segments }) => !safe.allows(segments) && !isWithin(segments));
  }

  #findUnruled(rules: Rule[]): void {
    let ruled: Named[] | undefined;
    for (const task of this.tasks) {
      // A page needs no warning: it reads an attribute without a rule from its control.
      if (task.rule.inBrowser) return;
      for (const segments of task.reads.filter((path) => !this.isSafe(path))) {
        ruled ??= rules.flatMap((rule) => rule.attributes.map((name) => this.#locate(name)));
        const hasRule = ruled.some(
          (other) => startsLike(other.segments, segments) || (other.isUnsafe && startsLike(segments, other.segments)),
        );
        if (!hasRule) this.unruled.set(joinPath(segments), { segments, rule: task.rule });
      }
    }
  }

  /** A copy of `initial` with the safe attributes of `data` assigned. */
  load(data: unknown, initial?: object): Values {
    if (data && typeof data === 'object' && !isContainer(data)) {
      throw new TypeError(`The data must be a plain object, not ${Object.prototype.toString.call(data)}.`);
    }
    if (this.unruled.size) this.#warnOfUnruled(data, initial);
    const values = this.#safe.take(isContainer(data) ? data : {}, initial ? copyValue({ ...initial }) : {});
    return this.scope.length ? listIfNumbered(values) : values;
  }

  #warnOfUnruled(data: unknown, initial?: object): void {
    for (const [path, { segments, rule }] of this.unruled) {
      if (holds(initial, segments) || !holds(data, segments)) continue;
      this.unruled.delete(path);
      console.warn(
        `validated-form: ${rule.place} needs "${path}", which has no rule, so what was sent is ignored. Give it "safe".`,
      );
    }
  }

  /** Whether data can set anything at this path, itself or through the members that make it. */
  isSafe(segments: Segments): boolean {
    return this.#safe.allows(segments);
  }

  /** Whether an attribute is neither safe nor written with `!`. The conditions of `exclude` read it as it was sent. */
  isUnclaimed(segments: Segments): boolean {
    return !this.isSafe(segments) && !this.#unsafe.covers(segments);
  }

  /** Whether a rule, when its condition holds, makes an empty value an error in this scenario. */
  requiresValue(rule: Rule): boolean {
    return rule.requiresValue && !rule.skipOnEmpty && !rule.isWarning && !this.isPartial;
  }

  /** The tasks on an attribute and below it, in no particular order. */
  tasksAt(segments: Segments): Task[] {
    this.#tasksByPath ??= new PathTree(this.tasks);
    const holder = this.#tasksByPath.find(segments.slice(0, -1));
    const tasks = holder?.entriesAt(segments.at(-1)!) ?? [];
    return tasks.map((task) => (task.isWild ? task.at(segments) : task));
  }

  /** The label that the spec gives, if any. */
  ownLabel(segments: Segments): string | undefined {
    return this.#labels.find(segments)?.here[0]?.label;
  }

  label(segments: Segments): string {
    return segments.length > 1 ? this.#findLabel(segments) : this.#labelOfName(segments[0]);
  }

  /** An item with no label of its own, such as `tags.0`, has its list's. */
  #findLabel(segments: Segments): string {
    const isItem = segments.length > 1 && isRowNumber(segments.at(-1)!);
    return this.ownLabel(segments) || (isItem ? this.label(segments.slice(0, -1)) : labelFromName(segments));
  }
}
