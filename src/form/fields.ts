import type { Plan } from '../engine/plan.js';
import type { Rule } from '../engine/rule.js';
import type { Task } from '../engine/task.js';
import { nestValues } from '../protocol/input-names.js';
import { ancestorsOf, getPath, joinPath, splitPath, startsLike, WILDCARD, type Segments } from '../values/paths.js';
import { addToGroup, type Values } from '../values/records.js';
import { exclusionsOf, type Exclusions } from './exclusions.js';
import { Field, type FieldDescriptor } from './field.js';
import type { Entry, FormHost, Reading, ReadMode } from './form-host.js';

/** A text that differs whenever the controls hold another value. A file counts by its name, size and date. */
export function fingerprintOf(reading: Reading): string {
  if (reading.doubt) return `\0${reading.doubt}`;
  const { value } = reading.held ?? reading;
  if (typeof value !== 'object') return (value ?? '') as string;
  return JSON.stringify(value, (_, item) =>
    item?.slice && item.size >= 0 ? [item.name, item.size, item.lastModified] : item,
  );
}

/** For a task that reads other rows, its path with a wildcard for its own row. */
export function rowsOf({ scope, pattern, segments }: Task): Segments {
  const rowAt = [...scope, ...splitPath(pattern)].lastIndexOf(WILDCARD);
  return segments.map((key, index) => (index === rowAt ? WILDCARD : key));
}

/** Reads fields, groups included, as they are now. */
export interface FieldReader {
  read(field: Field): Reading;
  /** What is sent for attributes that have no control. */
  extras(): Entry[];
}

/** The fields of a form: where each is, what it holds, and which depend on which. */
export class Fields {
  /** Holds the errors that belong to no field. Its dependants are the fields that may depend on any other. */
  readonly root = new Field();
  readonly #reader: FormHost['reader'];
  #all: readonly Field[] = [];
  #byAttribute = new Map<string, Field>();
  #groups = new Map<Field, Field[]>();
  readonly #dependants = new Map<Field, Set<Field>>();
  /** For each field that an `exclude` rule reads, the fields that it may take out. */
  readonly #decided = new Map<Field, Set<Field>>();

  constructor(reader: FormHost['reader']) {
    this.#reader = reader;
  }

  /** In page order. */
  get all(): readonly Field[] {
    return this.#all;
  }

  /** Returns the fields that were removed or disabled (`ended`), and those whose answers may no longer hold. */
  replace(descriptors: ReadonlyMap<Field, FieldDescriptor>): { ended: Field[]; outdated: Field[] } {
    const gone = this.#all.filter((field) => !descriptors.has(field));
    const changed: Field[] = [];
    const toggled: Field[] = [];
    // A timer may still hold a removed field, and must find it disabled.
    for (const field of gone) field.setDescriptor({ ...field.descriptor, isEnabled: false });
    this.#all = [...descriptors.keys()];
    this.#byAttribute = new Map();
    this.#groups = new Map();
    for (const [field, descriptor] of descriptors) {
      if (descriptor.isEnabled !== field.descriptor.isEnabled) toggled.push(field);
      if (field.setDescriptor(descriptor)) changed.push(field);
      if (!descriptor.jointRule) this.#byAttribute.set(field.attribute, field);
      for (const member of descriptor.members) addToGroup(this.#groups, member, field);
    }

    changed.push(...toggled.flatMap((field) => this.groupsOf(field)));
    const causes = [...gone, ...toggled];
    if (causes.length) causes.push(this.root);
    const dependants = [...causes, ...changed].flatMap((field) => [
      ...(this.#dependants.get(field) ?? []),
      ...(this.#decided.get(field) ?? []),
    ]);
    for (const links of gone.length ? [this.#dependants, this.#decided] : []) {
      for (const field of gone) links.delete(field);
      for (const others of links.values()) {
        for (const other of others) if (!descriptors.has(other)) others.delete(other);
      }
    }
    return {
      ended: [...gone, ...toggled.filter(({ descriptor }) => !descriptor.isEnabled)],
      outdated: [...changed, ...dependants],
    };
  }

  /** The field of an attribute, or the one whose controls hold it, as `tags` holds `tags.0`. */
  find(path: string): Field | undefined {
    const exact = this.#byAttribute.get(path);
    if (exact) return exact;
    const holders = ancestorsOf(path).map((holder) => this.#byAttribute.get(holder));
    return holders.find((field) => field && field.descriptor.kind !== 'group');
  }

  /** The field that a rule on this attribute belongs to. */
  ofRule(path: string, rule: Rule): Field {
    const field = this.find(path);
    // A group is no member of a joint rule's group, but its own members are.
    const member = rule.isJoint && (field?.descriptor.members[0] ?? field);
    const group = member && this.groupsOf(member).find(({ descriptor }) => descriptor.jointRule === rule);
    return group || field || this.root;
  }

  /** The fields that have this one as a member. */
  groupsOf(field: Field): readonly Field[] {
    return this.#groups.get(field) ?? [];
  }

  /** The lists and maps that hold this field, and have rules of their own. */
  holdersOf(field: Field): Field[] {
    return this.groupsOf(field).filter(({ attribute }) => field.attribute.startsWith(`${attribute}.`));
  }

  /** The fields at a path with wildcards, and below it. */
  matching(path: Segments): Field[] {
    return this.#all.filter(({ descriptor }) => startsLike(descriptor.segments, path));
  }

  /** Returns the fields that a task refers to, and notes that its own field depends on them. */
  link(field: Field, task: Task): Field[] {
    const others = task.references.flatMap((path) => this.find(path) ?? []);
    for (const other of others) this.addDependant(other, field);
    return others;
  }

  addDependant(field: Field, dependant: Field): void {
    const dependants = this.#dependants.get(field) ?? new Set();
    this.#dependants.set(field, dependants.add(dependant));
  }

  addDecider(decider: Field, field: Field): void {
    this.#decided.set(decider, (this.#decided.get(decider) ?? new Set()).add(field));
  }

  decidedBy(decider: Field): Field[] {
    return [decider, this.root].flatMap((field) => [...(this.#decided.get(field) ?? [])]);
  }

  /** What the `exclude` rules make of the fields as they are now. */
  exclusions(plan: Plan, button?: Entry, read = this.reader(plan).read): Exclusions {
    return exclusionsOf(this, plan, read, button);
  }

  /** The other fields whose answer may change with this one's value. */
  dependantsOf(field: Field, plan: Plan): Set<Field> {
    const dependants = new Set(this.#dependants.get(this.root));
    // To be excluded, or no longer so, is like a change of value.
    const changed = [field, ...this.decidedBy(field)];
    // A rule that reads `items` also depends on `items.0.qty`.
    for (const holder of new Set(changed.flatMap((each) => [each, ...this.groupsOf(each)]))) {
      dependants.add(holder);
      for (const other of this.#dependants.get(holder) ?? []) dependants.add(other);
    }
    // Under `distinct`, every row depends on a row's value, and on the `_destroy` that its condition reads.
    const lists = new Map<string, Segments>();
    for (const dependant of dependants) {
      for (const task of dependant.tasks(plan)) {
        const rows = task.rule.readsOtherRows && rowsOf(task);
        if (rows) lists.set(joinPath(rows), rows);
      }
    }
    for (const rows of lists.values()) for (const row of this.matching(rows)) dependants.add(row);
    dependants.delete(field);
    return dependants;
  }

  reader(plan: Plan, mode: ReadMode = 'live'): FieldReader {
    const { read: readControls, extras } = this.#reader(mode);
    const read = (field: Field): Reading => {
      const { kind, members, segments } = field.descriptor;
      if (kind !== 'group') return readControls(field, field.expectsList(plan));
      return { value: getPath(nest(members, { read, extras }), segments) };
    };
    return { read, extras };
  }

  /** The fingerprint of what a field holds now. */
  fingerprint(field: Field, plan: Plan, mode?: ReadMode): string {
    return fingerprintOf(this.reader(plan, mode).read(field));
  }

  /** All values, nested as a server would read them, without what is excluded. */
  values(plan: Plan, mode?: ReadMode): Values {
    const { read, extras } = this.reader(plan, mode);
    const exclusions = this.exclusions(plan, undefined, read);
    const included = this.#all.filter((field) => !exclusions.has(field));
    return nest(included, { read, extras: () => extras().filter(([path]) => !exclusions.covers(path)) });
  }
}

function nest(fields: readonly Field[], { read, extras }: FieldReader): Values {
  const sent = fields.filter(({ descriptor }) => !descriptor.isOutside && descriptor.kind !== 'group');
  return nestValues(sent.map((field): Entry => [field.descriptor.segments, read(field).value]).concat(extras()));
}
