/** Finds the rows that were sent for some lists, and numbers them from 0. */
import { WILDCARD } from '../../values/paths.js';
import type { RowList } from '../reading/row-lists.js';
import { pathOfName } from './form-content.js';

/** A path, cut around the key of its row. */
export interface RowPath {
  list: RowList;
  key: string;
  /** What follows the key, with the separator. It is empty for the row itself. */
  rest: string;
}

export const pathOfList = (list: RowList): string => pathOfName(list.name);

export const pathInRow = (list: RowList, key: string, rest = ''): string =>
  pathOfList(list) + (list.isFlat ? '-' : '.') + key + rest;

/** Tells in which row of some lists a path is, at a cost that does not grow with the number of lists. */
export class RowFinder {
  readonly #byPath: Map<string, RowList>;
  readonly #lengths: Set<number>;

  constructor(lists: RowList[]) {
    this.#byPath = new Map(lists.map((list) => [pathOfList(list), list]));
    this.#lengths = new Set([...this.#byPath.keys()].map((path) => path.length));
  }

  find(path: string): RowPath | undefined {
    for (const length of this.#lengths) {
      const list = this.#byPath.get(path.slice(0, length));
      // Django's `form-TOTAL_FORMS` is in no row.
      const found = list && (list.isFlat ? /^-([^-]+)(-.*)/s : /^\.([^.]+)(.*)/s).exec(path.slice(length));
      if (found) return { list, key: found[1], rest: found[2] };
    }
  }

  /** The same entries under the rows' new numbers. Those of a row that has none go to `*`, or with `drops` nowhere. */
  renumber<Item>(
    entries: Map<string, Item[]>,
    numbers: Map<RowList, Map<string, number>>,
    drops: boolean,
  ): Map<string, Item[]> {
    const renumbered = new Map<string, Item[]>();
    for (const [path, items] of entries) {
      const row = this.find(path);
      const own = row && numbers.get(row.list);
      const number = own?.get(row!.key);
      if (own && number === undefined && drops) continue;
      const target = !own ? path : number === undefined ? WILDCARD : pathInRow(row.list, String(number), row.rest);
      const earlier = renumbered.get(target);
      if (earlier) earlier.push(...items);
      else renumbered.set(target, [...items]);
    }
    return renumbered;
  }
}
