/** Plain objects keyed by names that anyone may have chosen, `__proto__` and `toString` included. */
export type Values = Record<string, unknown>;

export const isList = Array.isArray as (value: unknown) => value is unknown[];
export const isString = (value: unknown): value is string => typeof value === 'string';
export const isFunction = (value: unknown): value is (...parameters: unknown[]) => unknown =>
  typeof value === 'function';

/** An object that holds data by key: no list, file, date or other built-in. */
export const isMap = (value: unknown): value is Values => Object.prototype.toString.call(value) === '[object Object]';

/** A map that is no instance of a class. Its prototype may come from another frame. */
export const isPlainMap = (value: unknown): value is Values =>
  isMap(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

export const isContainer = (value: unknown): value is Values => isList(value) || isMap(value);

export const toList = <T>(value: T | readonly T[]): readonly T[] => (isList(value) ? value : [value]) as T[];

export function getOwn<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/**
 * For `a[1000]=x`, V8 reserves room for 1,000 rows, so a small request could take much memory. An object that has held
 * a far larger index stays a dictionary.
 */
function keepSparse(record: Values, row: number): void {
  const FAR = 2 ** 30;
  if (!(row > 15) || row - 1 in record || FAR in record || isList(record)) return;
  record[FAR] = 0;
  delete record[FAR];
}

const DIGIT_NINE = 57;

export function setOwn<T, Value extends T>(record: Record<string, T>, key: string, value: Value): Value {
  if (key.charCodeAt(0) <= DIGIT_NINE) keepSparse(record, +key);
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  return value;
}

/** Adds an item to the group under its key. */
export function addToGroup<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** A copy of a list or map, with each item changed. */
export function mapItems(items: Values, change: (item: unknown) => unknown): unknown {
  if (isList(items)) return [...items].map((item) => change(item));
  const copy: Values = {};
  for (const key of Object.keys(items)) setOwn(copy, key, change(items[key]));
  return copy;
}
