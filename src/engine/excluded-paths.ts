import type { Segments } from '../values/paths.js';
import { getOwn, isContainer } from '../values/records.js';

/** The attributes that `exclude` has taken out of one run. Each node is one attribute. */
export class ExcludedPaths {
  #children?: Map<string, ExcludedPaths>;

  add(segments: Segments, depth = 0): void {
    if (this === EXCLUDED) return;
    const key = segments[depth];
    const child = depth === segments.length - 1 ? EXCLUDED : (this.#children?.get(key) ?? new ExcludedPaths());
    this.#children ??= new Map();
    this.#children.set(key, child);
    child.add(segments, depth + 1);
  }

  /** Whether an attribute, or one that holds it, is excluded. */
  covers(segments: Segments, depth = 0): boolean {
    if (this === EXCLUDED) return true;
    return depth < segments.length && !!this.#children?.get(segments[depth])?.covers(segments, depth + 1);
  }

  /**
   * Follows the rows of a value that a rule replaces. After `array_values`, row 2 may be row 1, and must not go
   * unchecked because the earlier row 1 was excluded.
   */
  follow(segments: Segments, before: unknown, after: unknown): void {
    const node = segments.reduce<ExcludedPaths | undefined>(
      (holder, key) => holder && holder.#children?.get(key),
      this,
    );
    if (node) node.#followRows(before, after);
  }

  #followRows(before: unknown, after: unknown): void {
    const children = this.#children;
    if (!children || before === after || !isContainer(after)) return;
    const earlier = isContainer(before) ? before : {};
    const earlierKeys = new Map(Object.entries(earlier).map(([key, row]) => [row, key]));
    const next = new Map(children);
    for (const [key, row] of Object.entries(after)) {
      const from = isContainer(row) ? (earlierKeys.get(row) ?? key) : key;
      const [child, earlierRow] = [children.get(from), getOwn(earlier, from)];
      // A value that has come in place of an excluded one is validated.
      if (!child || (child === EXCLUDED && row !== earlierRow)) next.delete(key);
      else {
        child.#followRows(earlierRow, row);
        next.set(key, child);
      }
    }
    this.#children = next;
  }
}

/** The one node of all excluded attributes, of which a request may have very many. */
const EXCLUDED = new ExcludedPaths();
