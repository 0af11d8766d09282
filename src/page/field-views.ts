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
  return controls.concat(members.flatMap(({ elements }) => elements.controls));
};

/** A task's constraints, which measure a value as the `trim` rules before it leave it. */
function afterTrimming({ rule, order }: Task, tasks: Task[], plan: Plan): { constraints: Constraints } {
  const trims = tasks.filter((task) => task.order < order && task.rule.name === 'trim' && !task.rule.when);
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
  controls: readonly HTMLElement[];
  /** The other members, as one text. */
  rest: string;
}

const isSame = (a: Snapshot, b: Snapshot): boolean =>
  a.name === b.name && a.rest === b.rest && isSameList(a.controls, b.controls);

export class FieldViews {
  readonly #page: Page;
  readonly #views = new WeakMap<PageField, FieldView>();
  readonly #snapshots = new Map<PageField, Snapshot>();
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
    return view;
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
      for (const snapshot of [before, after]) if (snapshot) attributes.add(snapshot.name);
    }
    if (attributes.size) fire(page.host, 'state-change', { attributes: [...attributes] });
  }

  #snapshotOf(field: PageField, now: Conditions): Snapshot {
    const { label, status, errors, warnings, required, excluded, constraints } = MEMBERS;
    const found = [label, status, errors, warnings, required, excluded, constraints].map((find) =>
      find(this.#page, field, now),
    );
    // `test()` cannot tell the value of a disabled field, so that is a change even if it was empty.
    const rest = JSON.stringify([fingerprintOf(now.read(field)), field.descriptor.isEnabled, found]);
    return { name: field.attribute, controls: controlsOf(field), rest };
  }
}
