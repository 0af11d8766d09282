/** Turns what a form sent into the input that a Standard Schema expects. */
import { textAs, type JsonType } from '../values/json-types.js';
import { MAX_DEPTH } from '../values/paths.js';
import { getOwn, isContainer, isList, isMap, isString, setOwn, type Values } from '../values/records.js';
import { isEmpty, looselyEqual } from '../values/scalars.js';
import type { Shape, Variant } from './shapes.js';

/** For each list of the input, the keys that its items had as they were sent. Errors have to name those. */
export type SentKeys = Map<unknown, string[]>;

function isBlank(value: unknown, depth = 0): boolean {
  if (!isContainer(value) || depth > MAX_DEPTH) return isEmpty(value);
  return Object.values(value).every((item) => isBlank(item, depth + 1));
}

/** Text stays text if the schema may take it so. What fits no type is left for the schema to refuse. */
function coerceText(text: string, { variants }: Shape): unknown {
  if (variants.some((variant) => variant.values?.includes(text) ?? (!variant.types || variant.is('string'))))
    return text;
  const readings = variants.flatMap(({ types = [] }) =>
    // With 1.5 as a number, the message is that it is not whole.
    types.filter((type) => type !== 'string').map((type): JsonType => (type === 'integer' ? 'number' : type)),
  );
  return readings.map((type) => textAs(text, type)).find((read) => read !== undefined) ?? text;
}

/** Of the objects of a union, those whose constants fit what was sent. */
function matchingObjects(value: Values, { variants }: Shape): Variant[] {
  const objects = variants.filter((variant) => variant.is('object'));
  if (objects.length < 2) return objects;
  const fits = ([name, shape]: [string, Shape]): boolean => {
    const sent = getOwn(value, name);
    const [first] = shape.variants;
    if (shape.variants.length > 1 || !first?.values) return true;
    return first.values.some((constant) => looselyEqual(sent, constant) || (constant === false && isEmpty(sent)));
  };
  const isTag = ([name, shape]: [string, Shape]): boolean =>
    !!shape.variants[0]?.values && objects.every(({ properties }) => properties.has(name));
  const matching = objects.filter(({ properties }) => [...properties].filter(isTag).every(fits));
  return matching.length ? matching : objects;
}

export class Coercion {
  readonly sentKeys: SentKeys = new Map();

  /** A value that is there. */
  coerce(value: unknown, shape: Shape | undefined, depth = 0): unknown {
    if (!shape || depth > MAX_DEPTH) return value;
    const list = shape.variants.find((variant) => variant.is('array'));
    const objects = isMap(value) ? matchingObjects(value, shape) : [];
    if (objects.length) return this.#object(value as Values, objects, depth + 1);
    if (list && isContainer(value)) return this.#list(value, list, depth + 1);
    if (list && value !== null && shape.isAlways('array')) return this.#list({ 0: value }, list, depth + 1);
    return isString(value) ? coerceText(value, shape) : value;
  }

  #list(sent: Values, { items, prefixItems }: Variant, depth: number): unknown[] {
    if (prefixItems.length) {
      const rest = isList(sent) ? sent.slice(prefixItems.length).map((item) => this.coerce(item, items, depth)) : [];
      return [...prefixItems.map((shape, index) => this.#property(sent[index], shape, true, depth)), ...rest];
    }
    const keys = Object.keys(sent).filter((key) => sent[key] !== '');
    const list = keys.map((key) => this.coerce(sent[key], items, depth));
    this.sentKeys.set(list, keys);
    return list;
  }

  #object(sent: Values, variants: Variant[], depth: number): Values {
    const input: Values = {};
    const known = variants.flatMap(({ properties }) => [...properties.keys()]);
    const names = variants.every((variant) => variant.hasFixedKeys) ? known : [...known, ...Object.keys(sent)];
    for (const name of new Set(names)) {
      const shape = variants.find(({ properties }) => properties.has(name))?.properties.get(name);
      const isRequired = variants.every(({ required }) => required.has(name));
      const value = this.#property(getOwn(sent, name), shape ?? variants[0].otherProperties, isRequired, depth);
      if (value !== undefined) setOwn(input, name, value);
    }
    return input;
  }

  /** `undefined` for a property that is missing. */
  #property(sent: unknown, shape: Shape | undefined, isRequired: boolean, depth: number): unknown {
    if (!shape || depth > MAX_DEPTH) return sent === '' ? undefined : sent;
    if (sent === null && shape.isNullable) return null;
    if (shape.isAlways('array')) {
      const list = this.coerce(isEmpty(sent) ? [] : sent, shape, depth);
      // Nobody has to fill in an optional list, whatever its least length.
      const staysMissing = isBlank(list) && (!isRequired || shape.isNullable) && shape.filled[0].hasMinItems;
      if (!staysMissing) return list;
    } else if (shape.isAlways('object')) {
      const mayBeLeftOut = !isRequired || shape.isNullable;
      if (!mayBeLeftOut || !isBlank(sent)) return this.coerce(isEmpty(sent) ? {} : sent, shape, depth);
    } else if (sent != null && sent !== '') return this.coerce(sent, shape, depth);

    if (shape.isAlways('boolean')) return false;
    if (!isRequired || shape.variants.some((variant) => variant.hasDefault)) return;
    if (shape.isNullable) return null;
    return shape.variants.some((variant) => variant.is('string')) ? '' : undefined;
  }
}
