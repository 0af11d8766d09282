import type { Plan } from '../engine/plan.js';
import type { Rule } from '../engine/rule.js';
import { expectsList, Task } from '../engine/task.js';
import { joinPath, WILDCARD, type Segments } from '../values/paths.js';
import { isEdited, transition, UNTOUCHED, type FieldAction, type FieldState } from './field-state.js';

export const NO_RULES: readonly Rule[] = [];

/** What the page says that a field is. */
export interface FieldDescriptor {
  segments: Segments;
  /** `typed`: a person can use its controls. `hidden`: it has only hidden inputs. `group`: it has no control at all. */
  kind: 'typed' | 'hidden' | 'group';
  /** Whether the spec cannot mean this field: it has no name, or one outside the form name. */
  isOutside: boolean;
  isEnabled: boolean;
  /** Whether a disabled field is known to send nothing. A rule that reads any other disabled field is left to the server. */
  isAbsent?: boolean;
  /** The rules of its `<validated-field>`. */
  ownRules: readonly Rule[];
  /** The fields whose values make up this one's. */
  members: readonly Field[];
  /** Compared by identity only, to notice a control that was replaced. */
  controls: readonly unknown[];
  /** For a group that stands for one rule about several attributes, that rule. */
  jointRule?: Rule;
}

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

/** One attribute of a form: what it is, its state, and its tasks. */
export class Field {
  #descriptor = ROOT_DESCRIPTOR;
  #attribute = WILDCARD;
  #state = UNTOUCHED;
  #planned?: { plan: Plan; tasks: Task[]; expectsList: boolean };

  get descriptor(): Readonly<FieldDescriptor> {
    return this.#descriptor;
  }

  get attribute(): string {
    return this.#attribute;
  }

  get state(): FieldState {
    return this.#state;
  }

  get isEdited(): boolean {
    return isEdited(this.#state);
  }

  get seen(): string | undefined {
    return this.#state.seen;
  }

  /** The only way to change the state. */
  dispatch(action: FieldAction): void {
    this.#state = transition(this.#state, action);
  }

  /** Returns whether the new descriptor differs so that an earlier answer may no longer hold. */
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
    if (isChanged || descriptor.isEnabled !== old.isEnabled) this.dispatch({ type: 'see', fingerprint: undefined });
    return isChanged;
  }

  /** The spec's tasks for this field, and then its own. */
  tasks(plan: Plan): readonly Task[] {
    return this.#plan(plan).tasks;
  }

  expectsList(plan: Plan): boolean {
    return this.#plan(plan).expectsList;
  }

  /** Whether the server would take this value from a request, or the field has rules of its own. */
  isSafe(plan: Plan): boolean {
    const { ownRules, isOutside, segments } = this.#descriptor;
    return ownRules.length > 0 || (!isOutside && plan.isSafe(segments));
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
    const taskHere = (rule: Rule, order: number): Task =>
      new Task(rule, order, joinPath(segments.slice(scope.length)), scope, segments, false);
    if (segments.length > scope.length + 1 && !isOutside && !jointRule && plan.isSafe(segments)) {
      const outermost = plan.tasksAt(segments.slice(0, scope.length + 1));
      for (const { rule, order } of outermost) if (rule.isFormWide) tasks.push(taskHere(rule, order));
    }
    ownRules.forEach((rule, index) => {
      if (rule.isActive(plan.scenario)) tasks.push(taskHere(rule, plan.tasks.length + index));
    });
    return tasks;
  }
}
