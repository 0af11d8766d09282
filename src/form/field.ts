import type { Plan } from '../engine/plan.js';
import type { Rule } from '../engine/rule.js';
import { expectsList, Task } from '../engine/task.js';
import { joinPath, WILDCARD, type Segments } from '../values/paths.js';

export const NO_RULES: readonly Rule[] = [];

/** What the page says that a field is. */
export interface FieldDescriptor {
  segments: Segments;
  /** `typed`: a person can use its controls. `hidden`: it has only hidden inputs. `group`: it has no control at all. */
  kind: 'typed' | 'hidden' | 'group';
  /** Whether the spec cannot mean this field: it has no name, or one outside the form name. */
  isOutside: boolean;
  isEnabled: boolean;
  /** The rules of its `<validated-field>`. */
  ownRules: readonly Rule[];
  /** The fields whose values make up this one's. */
  members: readonly Field[];
  /** Its controls, of which the form only asks whether they are still the same. */
  controls: readonly unknown[];
  /** For a group that stands for one rule about several attributes, that rule. */
  jointRule?: Rule;
}

/**
 * What the person has done since the field was last committed. An edit is `previewed` once a check has seen it and
 * left nothing to do. `left` is for a field that was only passed through.
 */
export type Editing = 'idle' | 'edited' | 'previewed' | 'left';

/** How the last check ended. It is `open` if a rule was deferred or did not answer, or the value has changed since. */
export type Answer = 'none' | 'open' | 'given';

const ROOT_DESCRIPTOR: FieldDescriptor = {
  segments: [],
  kind: 'group',
  isOutside: false,
  isEnabled: true,
  ownRules: NO_RULES,
  members: [],
  controls: [],
};

export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** One attribute of a form. It alone writes its own state: the rest of `form/` tells it what has happened. */
export class Field {
  #descriptor = ROOT_DESCRIPTOR;
  #attribute = WILDCARD;
  #editing: Editing = 'idle';
  #answer: Answer = 'none';
  #seen?: string;
  #scenario?: string;
  #hasStaleDependants = false;
  /** Ends the wait for the check that is owed. It stays set until a check concludes or is dropped. */
  #cancelDelay?: () => void;
  #planned?: { plan: Plan; tasks: Task[]; expectsList: boolean };

  get descriptor(): Readonly<FieldDescriptor> {
    return this.#descriptor;
  }

  get attribute(): string {
    return this.#attribute;
  }

  get editing(): Editing {
    return this.#editing;
  }

  get isEdited(): boolean {
    return this.#editing === 'edited' || this.#editing === 'previewed';
  }

  get answer(): Answer {
    return this.#answer;
  }

  /** The fingerprint of the value when it was last edited, checked or looked at. */
  get seen(): string | undefined {
    return this.#seen;
  }

  /** The scenario of the last check, if a submit button chose it. */
  get scenario(): string | undefined {
    return this.#scenario;
  }

  /** Whether a check has been deferred, and none has concluded since. */
  get isOwedCheck(): boolean {
    return !!this.#cancelDelay;
  }

  /** Takes a new shape. Returns whether it differs so that an earlier answer may no longer hold. */
  setDescriptor(descriptor: FieldDescriptor): boolean {
    const old = this.#descriptor;
    const attribute = joinPath(descriptor.segments);
    const isChanged =
      attribute !== this.#attribute ||
      descriptor.ownRules !== old.ownRules ||
      descriptor.isOutside !== old.isOutside ||
      descriptor.jointRule !== old.jointRule ||
      !isSameList(descriptor.members, old.members) ||
      !isSameList(descriptor.controls, old.controls);
    this.#descriptor = descriptor;
    this.#attribute = attribute;
    if (isChanged) this.#planned = undefined;
    // A disabled field reads as empty, so its value would seem new when it is enabled.
    if (isChanged || descriptor.isEnabled !== old.isEnabled) this.#seen = undefined;
    return isChanged;
  }

  /** The spec's tasks for this field, and then its own. */
  tasks(plan: Plan): readonly Task[] {
    return this.#plan(plan).tasks;
  }

  expectsList(plan: Plan): boolean {
    return this.#plan(plan).expectsList;
  }

  /** Whether the value is one that the rules take, as the server would. */
  isSafe(plan: Plan): boolean {
    const { ownRules, isOutside, segments } = this.#descriptor;
    return ownRules.length > 0 || (!isOutside && plan.isSafe(segments));
  }

  noteValue(fingerprint: string): void {
    this.#seen = fingerprint;
  }

  noteEdit(): void {
    this.#cancelDelay?.();
    this.#editing = 'edited';
    this.#hasStaleDependants = true;
  }

  noteLeft(): void {
    if (this.#editing === 'idle') this.#editing = 'left';
  }

  noteCommit(): void {
    this.#editing = 'idle';
  }

  /** Whether it was edited since its dependants were last checked. The caller sees to them. */
  takeStaleDependants(): boolean {
    const wereStale = this.#hasStaleDependants;
    this.#hasStaleDependants = false;
    return wereStale;
  }

  /** A check is owed. `cancel` ends the wait for it. */
  noteDelay(cancel: () => void): void {
    this.#cancelDelay?.();
    this.#cancelDelay = cancel;
  }

  noteCheckDropped(): void {
    this.#cancelDelay = undefined;
  }

  noteCheckStarted(fingerprint: string, scenario?: string): void {
    this.#cancelDelay?.();
    this.#seen = fingerprint;
    this.#scenario = scenario;
  }

  /** Says whether the check that has seen the edit leaves nothing to do when it is committed. */
  notePreview(isComplete: boolean): void {
    if (this.isEdited) this.#editing = isComplete ? 'previewed' : 'edited';
  }

  noteCheckEnded(answer: Answer, isDeferred: boolean): void {
    this.#answer = answer;
    if (!isDeferred) this.#cancelDelay = undefined;
  }

  withdrawAnswer(): void {
    if (this.#answer === 'given') this.#answer = 'open';
  }

  /** Makes the field as it was before any edit or check. */
  clear(): void {
    this.#cancelDelay?.();
    this.#editing = 'idle';
    this.#answer = 'none';
    this.#seen = this.#cancelDelay = undefined;
  }

  #plan(plan: Plan): { tasks: Task[]; expectsList: boolean } {
    if (this.#planned?.plan !== plan) {
      const tasks = this.#findTasks(plan);
      this.#planned = { plan, tasks, expectsList: expectsList(tasks, this.#descriptor.segments) };
    }
    return this.#planned;
  }

  #findTasks(plan: Plan): Task[] {
    const { segments, isOutside, ownRules, members, jointRule, kind } = this.#descriptor;
    const found = !isOutside && plan.isSafe(segments) ? plan.tasksAt(segments) : [];
    // The tasks below a field that has members are theirs, and a joint rule has a group of its own.
    const isLeaf = kind !== 'group' && !members.length;
    const tasks = found.filter(
      ({ rule, segments: path }) =>
        (rule.isJoint ? rule : undefined) === jointRule && (isLeaf || path.length === segments.length),
    );
    const scope = isOutside ? [] : plan.scope;
    ownRules.forEach((rule, index) => {
      if (!rule.isActive(plan.scenario)) return;
      const pattern = joinPath(segments.slice(scope.length));
      tasks.push(new Task(rule, plan.tasks.length + index, pattern, scope, segments, false));
    });
    return tasks;
  }
}
