/** What the JSON Schema of a Standard Schema tells of a form's fields. It judges nothing, so it never fails. */
import { isJsonType, JSON_TYPES, hasJsonType, type JsonType } from '../values/json-types.js';
import { isList, isMap, isString, toList, type Values } from '../values/records.js';
import { followPointer, localPointer } from './references.js';

/** `$ref`s and unions inside one another, beyond which a value is taken as it is. */
const MAX_NESTING = 20;
const MAX_VARIANTS = 200;

/** One of the things that a value may be: the schemas that then all apply to it. */
export class Variant {
  /** Missing if nothing is known, as of a date or a file. */
  readonly types?: JsonType[];
  /** From `enum` or `const`. */
  readonly values?: unknown[];
  readonly required: Set<unknown>;
  readonly properties = new Map<string, Shape>();
  readonly items?: Shape;
  /** The items of a tuple. */
  readonly prefixItems: Shape[];
  /** The shape of the values of a record. */
  readonly otherProperties?: Shape;
  readonly title?: string;
  readonly hasDefault: boolean;
  readonly hasMinItems: boolean;
  /** Whether the text `""` is sure to fail. */
  readonly refusesBlank: boolean;

  constructor(schemas: Values[], document: unknown) {
    const all = (keyword: string): unknown[] =>
      schemas.map((schema) => schema[keyword]).filter((one) => one !== undefined);
    const shapeOf = (parts: unknown[]): Shape | undefined => (parts.length ? new Shape(parts, document) : undefined);
    this.values = all('const').length ? all('const') : all('enum').find(isList);
    const named = all('type').map((type) => toList(type).filter(isJsonType))[0];
    const ofValues = this.values && JSON_TYPES.filter((type) => this.values!.some((value) => hasJsonType(value, type)));
    this.types = all('format').includes('binary') ? undefined : (named ?? ofValues);
    this.required = new Set(all('required').flat());
    const maps = all('properties').filter(isMap);
    for (const name of new Set(maps.flatMap((map) => Object.keys(map)))) {
      this.properties.set(name, shapeOf(maps.filter((map) => Object.hasOwn(map, name)).map((map) => map[name]))!);
    }
    this.items = shapeOf(all('items').filter(isMap));
    this.prefixItems = (all('prefixItems').find(isList) ?? []).map((item) => new Shape([item], document));
    const patterned = all('patternProperties').flatMap((map) => Object.values(map as Values));
    const others = [...all('additionalProperties'), ...patterned].filter(
      (one) => isMap(one) && Object.keys(one).length,
    );
    this.otherProperties = shapeOf(others.slice(0, 1));
    this.title = all('title').find(isString);
    this.hasDefault = all('default').length > 0;
    this.hasMinItems = all('minItems').some(Boolean);
    this.refusesBlank = this.values
      ? !this.values.includes('')
      : all('minLength').some(Boolean) || all('format').length > 0;
  }

  is(type: JsonType): boolean {
    return !!this.types?.includes(type);
  }

  /** Whether it is an object with a fixed set of keys. */
  get hasFixedKeys(): boolean {
    return this.properties.size > 0 && !this.otherProperties;
  }
}

function product(left: Values[][], right: Values[][]): Values[][] {
  return left.length * right.length > MAX_VARIANTS ? [[]] : left.flatMap((a) => right.map((b) => [...a, ...b]));
}

/** The ways in which a schema can hold, each as the schemas that then apply. */
function waysOf(schema: unknown, document: unknown, open: unknown[]): Values[][] {
  if (!isMap(schema) || open.includes(schema) || open.length > MAX_NESTING) return [[]];
  const inner = (part: unknown): Values[][] => waysOf(part, document, [...open, schema]);
  const pointer = localPointer(schema.$ref, document);
  const factors = [
    ...(pointer ? [inner(followPointer(document, pointer))] : []),
    ...(isList(schema.allOf) ? schema.allOf.map(inner) : []),
    ...[schema.anyOf, schema.oneOf].filter(isList).map((choices) => choices.flatMap(inner)),
  ];
  return factors.reduce(product, [[schema]]);
}

/** What one value may be. It is worked out when asked for, so a recursive schema ends where the data does. */
export class Shape {
  readonly #schemas: unknown[];
  readonly #document: unknown;
  #variants?: Variant[];

  constructor(schemas: unknown[], document: unknown) {
    this.#schemas = schemas;
    this.#document = document;
  }

  get variants(): Variant[] {
    this.#variants ??= this.#schemas
      .map((schema) => waysOf(schema, this.#document, []))
      .reduce(product, [[]])
      .map((schemas) => new Variant(schemas, this.#document));
    return this.#variants;
  }

  /** The variants but for null. */
  get filled(): Variant[] {
    return this.variants.filter(({ types }) => types?.join() !== 'null');
  }

  get isNullable(): boolean {
    return this.variants.some((variant) => variant.is('null'));
  }

  /** What a property may be in any of the variants that have it. */
  property(name: string): Shape {
    const union = new Shape([], this.#document);
    union.#variants = this.variants.flatMap(({ properties }) => properties.get(name)?.variants ?? []);
    return union;
  }

  /** Whether every variant but null is of this type. */
  isAlways(type: JsonType): boolean {
    return this.filled.length > 0 && this.filled.every((variant) => variant.is(type));
  }
}
