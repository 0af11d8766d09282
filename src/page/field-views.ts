/** What `field()` and `fields()` give, and the `state-change` event that tells when it has changed. */
import { mergeConstraints, type Constraints, type SizeBounds } from '../engine/constraints.js';
import type { Plan } from '../engine/plan.js';
import type { Rule } from '../engine/rule.js';
import { Run } from '../engine/run.js';
import type { Task } from '../engine/task.js';
import type { Loose } from '../engine/types.js';
import { isSameList } from '../form/field.js';
import { fingerprintOf } from '../form/fields.js';
import { fire } from './events.js';
import type { Page } from './page.js';
import { Conditions } from './reading/conditions.js';
import type { PageField } from './reading/page-field.js';
import { isRequired } from './reading/required.js';

/** One field of a form. It is read-only and live: each member gives what holds now. */
export interface FieldView {
  /** As the rules name it, such as `items.0.qty`. */
  readonly name: string;
  /** In page order, hidden inputs included. For a group, such as a list, those of its members. */
  readonly controls: readonly HTMLElement[];
  /** What messages call it. */
  readonly label: string;
  /** What its controls hold, before any rule has changed it. */
  readonly value: Loose;
  /** There is none before the first check. */
  readonly status: 'valid' | 'warning' | 'invalid' | 'validating' | undefined;
  /** The server's included. */
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  /** Whether it must be filled in, given the other values. */
  readonly required: boolean;
  /** Whether an `exclude` rule holds for it. */
  readonly excluded: boolean;
  /** The limits of the rules that apply to it. */
  readonly constraints: Constraints;
}

const controlsOf = (field: PageField): HTMLElement[] => {
  const { controls, members } = field.elements;
  return members.length ? controls.concat(members.flatMap(({ elements }) => elements.controls)) : [...controls];
};

/** A task's constraints, which measure a value as the `trim` rules before it leave it. */
function afterTrimming({ rule, order }: Task, tasks: Task[], plan: Plan): { constraints: Constraints } {
  const trims = tasks.filter((task) => task.order < order && task.rule.trimsText && !task.rule.when);
  if (!trims.length) return rule;
  function trimmed(value: unknown): unknown {
    void new Run(plan, {}, {}, { read: () => value, write: (_, text) => (value = text) }).execute(trims);
    return value;
  }
  const kinds = Object.entries(rule.constraints as Record<string, Partial<SizeBounds>>).map(([kind, bounds]) => {
    const { measure } = bounds;
    return [kind, measure ? { ...bounds, measure: (value: unknown) => measure(trimmed(value)) } : bounds];
  });
  return { constraints: Object.fromEntries(kinds) };
}

function constraintsOf({ spec }: Page, field: PageField, conditions: Conditions): Constraints {
  const tasks = field.tasks(spec.plan).filter((task) => task.path === field.attribute && conditions.applies(task));
  const merge = (isWanted: (rule: Rule) => boolean): Constraints =>
    mergeConstraints(tasks.filter(({ rule }) => isWanted(rule)).map((task) => afterTrimming(task, tasks, spec.plan)));
  // A limit that only warns gives way to one that refuses.
  return { ...merge((rule) => rule.isWarning), ...merge((rule) => !rule.isWarning) };
}

/** How each member of a view is found. */
const MEMBERS: { [Name in keyof FieldView]: (page: Page, field: PageField, now: Conditions) => FieldView[Name] } = {
  name: (_, field) => field.attribute,
  controls: (_, field) => controlsOf(field),
  label: ({ labels, spec }, field) => labels.of(field, spec.plan),
  value: (_, field, now) => now.read(field).value,
  status: ({ state }, field) => state.statusOf(field),
  errors: ({ state }, field) => state.issuesOf(field).map(({ message }) => message),
  warnings: ({ state }, field) => state.warningsOf(field).map(({ message }) => message),
  required: isRequired,
  excluded: (_, field, now) => now.exclusions.has(field),
  constraints: constraintsOf,
};

/** What a field was when `state-change` last told of it. */
interface Snapshot {
  name: string;
  /** Its state and rules, to be compared item by item. */
  outline: unknown[];
  /** Its value, label and constraints. They are slow to read, so only a field with a view or an edit has them. */
  details?: string;
}

const isSame = (a: Snapshot, b: Snapshot): boolean => a.details === b.details && isSameList(a.outline, b.outline);

export class FieldViews {
  readonly #page: Page;
  readonly #views = new WeakMap<PageField, FieldView>();
  readonly #snapshots = new Map<PageField, Snapshot>();
  readonly #edited = new WeakSet<PageField>();
  /** The fields that may have changed since the last event. */
  #touched?: Set<PageField>;

  constructor(page: Page) {
    this.#page = page;
  }

  /** A field keeps its view, also when its row is renumbered. */
  of(field: PageField): FieldView {
    const page = this.#page;
    if (this.#views.has(field)) return this.#views.get(field)!;
    const view = {} as FieldView;
    for (const [name, find] of Object.entries(MEMBERS)) {
      const get = (): unknown => {
        page.flush();
        return find(page, field, new Conditions(page));
      };
      Object.defineProperty(view, name, { get, enumerable: true });
    }
    this.#views.set(field, Object.freeze(view));
    const snapshot = this.#snapshots.get(field);
    if (snapshot && !this.#edited.has(field)) snapshot.details = this.#detailsOf(field, new Conditions(page));
    return view;
  }

  /** From now on the value of this field, and of its groups, is compared too. */
  noteEdit(field: PageField): void {
    for (const edited of [field, ...field.elements.groups]) this.#edited.add(edited);
  }

  /** Notes fields that may have changed: by default all. Those that have are told of in a microtask. */
  touch(fields: Iterable<PageField> = [...this.#page.fields.all, ...this.#snapshots.keys()]): void {
    if (!this.#touched) queueMicrotask(() => this.#tell());
    this.#touched ??= new Set();
    for (const field of fields) this.#touched.add(field);
  }

  #tell(): void {
    const page = this.#page;
    page.flush();
    const touched = this.#touched!;
    const now = new Conditions(page);
    const attributes = new Set<string>();
    this.#touched = undefined;
    for (const field of touched) {
      const before = this.#snapshots.get(field);
      const after = page.fields.has(field) ? this.#snapshotOf(field, now) : undefined;
      if (after) this.#snapshots.set(field, after);
      else this.#snapshots.delete(field);
      if (before && after && isSame(before, after)) continue;
      if (before) attributes.add(before.name);
      if (after) attributes.add(after.name);
    }
    // Closing a jsdom window removes the form, and by now the test runner may have taken `CustomEvent` away.
    if (attributes.size && page.host.isConnected) fire(page.host, 'state-change', { attributes: [...attributes] });
  }

  #snapshotOf(field: PageField, now: Conditions): Snapshot {
    const page = this.#page;
    const { attribute: name, descriptor, elements } = field;
    const status = page.state.statusOf(field);
    // `test()` cannot tell the value of a disabled field, so being disabled is a change even for an empty one.
    const outline: unknown[] = [name, status, status && field.seen, descriptor.isEnabled, descriptor.isAbsent];
    outline.push(elements.tag?.label, field.isRequired, now.exclusions.has(field));
    for (const control of controlsOf(field)) outline.push(control);
    for (const { rule } of field.tasks(page.spec.plan)) outline.push(rule);
    for (const { message } of page.state.issuesOf(field)) outline.push(message);
    for (const { message } of page.state.warningsOf(field)) outline.push(message);
    const hasDetails = this.#views.has(field) || this.#edited.has(field);
    return { name, outline, details: hasDetails ? this.#detailsOf(field, now) : undefined };
  }

  #detailsOf(field: PageField, now: Conditions): string {
    const page = this.#page;
    return JSON.stringify([
      fingerprintOf(now.read(field)),
      MEMBERS.label(page, field, now),
      constraintsOf(page, field, now),
    ]);
  }
}
