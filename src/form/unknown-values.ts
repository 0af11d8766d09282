import type { Task } from '../engine/task.js';
import { joinPath, startsLike } from '../values/paths.js';
import { isContainer } from '../values/records.js';
import type { Field } from './field.js';
import { rowsOf, type Fields } from './fields.js';

/** The fields whose values, in one run of the rules, may not be the server's. A rule that reads one is left to it. */
export class UnknownValues {
  readonly #fields: Pick<Fields, 'holdersOf'>;
  /** As after a skipped rule that changes the value. The doubt extends to what holds the field, and to its members. */
  readonly #uncertain = new Set<Field>();
  /** The fields whose place in their list a filter has emptied, or given to another item. The list itself is known. */
  readonly #displaced = new Set<Field>();
  /** Whether any row is uncertain, for each rule that reads other rows and each list that it is run on. */
  readonly #byRows = new Map<string, boolean>();

  constructor(fields: Pick<Fields, 'holdersOf'>) {
    this.#fields = fields;
  }

  add(field: Field | undefined): void {
    if (field) this.#uncertain.add(field);
  }

  /** A list closes its gaps, so the rules on its items no longer meet the controls that they came from. */
  noteChange({ descriptor: { members, segments } }: Field, before: unknown, after: unknown): void {
    if (!isContainer(before) || !isContainer(after) || Object.keys(after).length >= Object.keys(before).length) return;
    for (const member of members) {
      const row = member.descriptor.segments[segments.length];
      if (after[row] !== before[row]) this.#displaced.add(member);
    }
  }

  has(field: Field): boolean {
    return this.#uncertain.has(field) || this.#displaced.has(field);
  }

  /** Whether a task's own value is in doubt, or the other rows that it reads are. */
  affect(task: Task, field: Field): boolean {
    if (this.has(field)) return true;
    if (!this.#uncertain.size) return false;
    const related = [...field.descriptor.members, ...this.#fields.holdersOf(field)];
    if (related.some((other) => this.#uncertain.has(other))) return true;
    return task.rule.readsOtherRows && this.#hasUncertainRow(task);
  }

  #hasUncertainRow(task: Task): boolean {
    const rows = rowsOf(task);
    const key = `${task.order} ${joinPath(rows)}`;
    const isInRows = ({ descriptor }: Field): boolean => startsLike(descriptor.segments, rows);
    if (!this.#byRows.has(key)) this.#byRows.set(key, [...this.#uncertain].some(isInRows));
    return this.#byRows.get(key)!;
  }
}
