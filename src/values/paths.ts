/** Attribute paths such as `items.0.qty`, and the nested values that they address. */
import { memoize } from './memoize.js';
import { getOwn, isContainer, isList, isPlainMap, mapItems, setOwn, type Values } from './records.js';

export type Segments = readonly string[];

/** In a path, any key. As an attribute of an error, the whole form. */
export const WILDCARD = '*';

/** How deep a spec, a condition, an input name or a JSON body may nest. */
export const MAX_DEPTH = 32;

/**
 * Reads `items[0][qty]`, `items[0].qty` and `items.0.qty` alike.
 * A dot inside brackets is part of its key, and `[]` gives an empty one.
 */
export function splitName(name: string): string[] {
  const keys = name.match(/\[[^[\]]*\]|[^.[\]]+/g) ?? [];
  return keys.map((key) => (key[0] === '[' ? key.slice(1, -1) : key));
}

/** The segments of an attribute as a spec or code names it. */
export const splitPath: (path: string) => Segments = /* @__PURE__ */ memoize((path) =>
  splitName(path).filter((segment) => segment),
);

/** Not `Array#join`, which copies: a key of a megabyte may be in the path of each of many rows. `+` shares it. */
export function joinPath(segments: Segments): string {
  let path = segments[0] ?? '';
  for (let index = 1; index < segments.length; index++) path += `.${segments[index]}`;
  return path;
}

/** Whether `prefix` can stand for the start of `segments`, or for all of it. */
export function startsLike(segments: Segments, prefix: Segments): boolean {
  return (
    prefix.length <= segments.length &&
    prefix.every((key, index) => key === segments[index] || key === WILDCARD || segments[index] === WILDCARD)
  );
}

export const isRowNumber = (segment: string): boolean => /^\d+$/.test(segment);

/** The paths that hold this one, nearest first: `a.b` and `a` for `a.b.c`. A row's key may hold any number of dots. */
export function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  let end = path.indexOf('.', 1);
  while (end > 0 && ancestors.length < MAX_DEPTH) {
    ancestors.unshift(path.slice(0, end));
    end = path.indexOf('.', end + 1);
  }
  return ancestors;
}

export function getPath(values: unknown, segments: Segments): unknown {
  for (const key of segments) values = isContainer(values) ? getOwn(values, key) : undefined;
  return values;
}

/** The paths that a pattern stands for: one for each row, at each wildcard, of the values that `read` gives. */
export function findPaths(pattern: Segments, read: (path: Segments) => unknown): Segments[] {
  let paths = [pattern];
  pattern.forEach((key, index) => {
    if (key !== WILDCARD) return;
    paths = paths.flatMap((path) => {
      const rows = read(path.slice(0, index));
      return isContainer(rows) ? Object.keys(rows).map((row) => path.map((own, at) => (at === index ? row : own))) : [];
    });
  });
  return paths;
}

/** Sets a value, making the maps on the way, or with `makesLists` a list for row 0. A list never gets a gap. */
export function setPath(values: Values, segments: Segments, value: unknown, makesLists?: boolean): void {
  const last = segments.length - 1;
  for (let index = 0; index < last; index++) {
    const key = segments[index + 1];
    const found = getOwn(values, segments[index]);
    let holder = isContainer(found) ? found : makesLists ? [] : {};
    if (isList(holder) && !(isRowNumber(key) && +key <= holder.length)) holder = { ...holder };
    values = setOwn(values, segments[index], holder as Values);
  }
  setOwn(values, segments[last], value);
}

/** Rows numbered 0, 1, 2 … as a list; any other map as it is. */
export function listIfNumbered(rows: Values): Values {
  const numbered = 0 in rows && Object.keys(rows).every((key, index) => key === String(index));
  return numbered ? (Object.values(rows) as unknown as Values) : rows;
}

/** Copies lists and plain objects, so that a rule cannot change what it was given. */
export function copyValue<T>(value: T, depth = MAX_DEPTH): T {
  if (typeof value !== 'object' || !depth || !(isList(value) || isPlainMap(value))) return value;
  return mapItems(value as Values, (item) => copyValue(item, depth - 1)) as T;
}
