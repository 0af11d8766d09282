/** What a JSON Schema asks of one value, once `$ref`, `allOf` and the dialects have been dealt with. */
import { canonicalJson, hasJsonType, type JsonType } from '../values/json-types.js';

export const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'] as const;
export const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'] as const;

type Bound = (typeof LOWER_BOUNDS)[number] | (typeof UPPER_BOUNDS)[number];

/** A `then`, an `else` or an entry of `dependentRequired`. */
export interface Branch {
  /** It has nothing but `values`, `required` and such `properties`. */
  test: Constraints;
  isElse: boolean;
  constraints: Constraints;
}

export interface Constraints extends Partial<Record<Bound, number>> {
  /** Missing if any type is allowed. */
  types?: JsonType[];
  /** From `enum` and `const`. */
  values?: unknown[];
  multiples: number[];
  /** In PHP's notation. */
  patterns: string[];
  formats: string[];
  items?: Constraints;
  uniqueItems?: boolean;
  properties: Map<string, Constraints>;
  required: Set<string>;
  /** The properties that only an ignored keyword names. They are taken unchecked, so that nothing sent is lost. */
  unchecked: Set<string>;
  branches: Branch[];
  title?: string;
  default?: unknown;
  readOnly?: boolean;
}

export const anyValue = (): Constraints => ({
  multiples: [],
  patterns: [],
  formats: [],
  properties: new Map(),
  required: new Set(),
  unchecked: new Set(),
  branches: [],
});

const allows = (types: JsonType[], type: JsonType): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

const commonTypes = (a: JsonType[], b: JsonType[]): JsonType[] =>
  [...new Set([...a, ...b])].filter((type) => allows(a, type) && allows(b, type));

function commonValues(a: unknown[], b: unknown[]): unknown[] {
  const inB = new Set(b.map(canonicalJson));
  return a.filter((value) => inB.has(canonicalJson(value)));
}

function addNew<T>(list: T[], items: T[]): void {
  for (const item of items) if (!list.includes(item)) list.push(item);
}

function combine<T>(a: T | undefined, b: T | undefined, both: (a: T, b: T) => T): T | undefined {
  return a === undefined || b === undefined ? (a ?? b) : both(a, b);
}

/** Adds what `source` asks to `target`, whose title and default win. What lies below `target` is copied, not changed. */
export function addConstraints(target: Constraints, source: Constraints): Constraints {
  for (const bound of LOWER_BOUNDS) target[bound] = combine(target[bound], source[bound], Math.max);
  for (const bound of UPPER_BOUNDS) target[bound] = combine(target[bound], source[bound], Math.min);
  target.types = combine(target.types, source.types, commonTypes);
  target.values = combine(target.values, source.values, commonValues);
  addNew(target.multiples, source.multiples);
  addNew(target.patterns, source.patterns);
  addNew(target.formats, source.formats);
  target.items = combine(target.items, source.items, allOf);
  target.uniqueItems ||= source.uniqueItems;
  for (const [name, property] of source.properties) {
    target.properties.set(name, combine(target.properties.get(name), property, allOf)!);
  }
  for (const name of source.required) target.required.add(name);
  for (const name of source.unchecked) target.unchecked.add(name);
  for (const branch of source.branches) target.branches.push(branch);
  target.title ??= source.title;
  if (target.default === undefined) target.default = source.default;
  target.readOnly ||= source.readOnly;
  return target;
}

export const allOf = (a: Constraints, b: Constraints): Constraints => addConstraints(addConstraints(anyValue(), a), b);

export const orNull = (constraints: Constraints): Constraints => ({
  ...constraints,
  types: constraints.types && [...new Set<JsonType>([...constraints.types, 'null'])],
  values: constraints.values && [...constraints.values, null],
});

/** Whether it asks anything beyond `types`, `values`, `required` and `properties`. */
export function hasLimits(constraints: Constraints): boolean {
  const { multiples, patterns, formats, items, uniqueItems, branches } = constraints;
  const hasBound = [...LOWER_BOUNDS, ...UPPER_BOUNDS].some((bound) => constraints[bound] !== undefined);
  return hasBound || !!items || !!uniqueItems || [multiples, patterns, formats, branches].some((list) => list.length);
}

/** Whether it names properties, be it only in a branch. */
export const namesProperties = ({ properties, required, branches }: Constraints): boolean =>
  properties.size > 0 ||
  required.size > 0 ||
  branches.some(({ test, constraints }) => namesProperties(test) || namesProperties(constraints));

const DISTINCT_TYPES: JsonType[] = ['string', 'number', 'boolean', 'object', 'array', 'null'];

/** The types that a value can have, all things considered. Many schemas leave `"type": "object"` out. */
export function possibleTypes(constraints: Constraints): JsonType[] | undefined {
  const { types, values } = constraints;
  if (values) return (types ?? DISTINCT_TYPES).filter((type) => values.some((value) => hasJsonType(value, type)));
  if (!types) return namesProperties(constraints) && !constraints.items ? ['object'] : undefined;
  return types.includes('number') ? types.filter((type) => type !== 'integer') : types;
}
