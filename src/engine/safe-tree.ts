import { copyValue, listIfNumbered, WILDCARD, type Segments } from '../values/paths.js';
import { getOwn, isContainer, isList, setOwn, type Values } from '../values/records.js';
import { isEmpty } from '../values/scalars.js';
import { PathTree } from './path-tree.js';

/** An attribute that a rule or a scenario names. */
export interface Named {
  segments: Segments;
  /** It is written with `!`. */
  isUnsafe?: boolean;
  /** A rule makes it of other attributes, so what was sent for it is ignored. */
  isMade?: boolean;
}

const isUnsafe = (entry: Named): boolean | undefined => entry.isUnsafe;

/** Knows which attributes may be taken from data, and takes them. Each node is one attribute. */
export class SafeTree extends PathTree<Named> {
  readonly #isLeaf = !this.below.size;
  readonly #isUnsafe = this.here.some(isUnsafe);
  readonly #isIgnored = this.#isUnsafe || (this.#isLeaf && this.here.some((entry) => entry.isMade));

  /** Whether data can set anything at this path, itself or through the members that make it. */
  allows(segments: Segments, depth = 0): boolean {
    if (depth === segments.length) return true;
    // A plain name needs no node of its own, which a long form would otherwise make for each field.
    if (segments.length === 1) {
      const entries = this.entriesAt(segments[0]);
      return entries.length > 0 && !entries.some((entry) => entry.isUnsafe && entry.segments.length === 1);
    }
    const node = this.child(segments[depth]);
    return !!node && !node.#isUnsafe && (node.#isLeaf || node.allows(segments, depth + 1));
  }

  /** Takes the safe attributes of `data`, on top of `into`. */
  take(data: Values, into: Values): Values {
    for (const key of Object.keys(data)) {
      const node = this.child(key);
      if (!node || node.#isIgnored) continue;
      const value = data[key];
      if (value === undefined) continue;
      const taken = node.#isLeaf ? copyValue(value) : node.#merge(value, getOwn(into, key), this.#isRow(key));
      if (taken !== undefined) setOwn(into, key, taken);
    }
    return into;
  }

  /** Whether only a wildcard names the key. */
  #isRow(key: string): boolean {
    return key === WILDCARD || !this.below.has(key);
  }

  /** The new value of an attribute that has rules below it, if it gets one. */
  #merge(value: unknown, old: unknown, isRow: boolean): unknown {
    const hasRows = this.below.has(WILDCARD);
    if (isEmpty(value)) {
      const rest = this.#unsafeRest(old);
      if (rest) return listIfNumbered(rest);
      // Where no rows are expected, [] is PHP's empty map.
      if (hasRows && (value === '' || isList(value))) return [];
      return isRow || isContainer(value) ? {} : value;
    }
    // One value where rows are expected is one row, as in a form.
    if (!isContainer(value) && hasRows) return this.#merge([value], old, isRow);
    // A row that is no map still counts as a row, so that its rules fail.
    if (!isContainer(value) && !isRow) return;
    const given = isContainer(value) ? value : {};
    const taken = this.take(given, isContainer(old) ? { ...old } : {});
    // A list that is safe in its own right is replaced, so that rows can be removed.
    if (hasRows && this.here.length) {
      for (const row of Object.keys(taken)) if (!Object.hasOwn(given, row)) delete taken[row];
    }
    return hasRows && isList(value) && !Object.keys(taken).length ? [] : listIfNumbered(taken);
  }

  /** What stays of an attribute that is cleared, if anything: the parts that data could not have set. Rows go whole. */
  #unsafeRest(old: unknown): Values | undefined {
    if (this.#isLeaf || !isContainer(old)) return;
    const rest: Values = {};
    for (const key of Object.keys(old)) {
      const node = this.child(key);
      const isOutOfReach = !node || node.#isUnsafe || this.entriesAt(key).every(isUnsafe);
      if (!isOutOfReach && this.#isRow(key)) continue;
      const kept = isOutOfReach ? old[key] : node.#unsafeRest(old[key]);
      if (kept !== undefined) setOwn(rest, key, kept);
    }
    return Object.keys(rest).length ? rest : undefined;
  }
}
