import { isContainer, isList, isMap, isString, type Values } from '../values/records.js';
import { addConstraints, anyValue, hasLimits, namesProperties, orNull, type Constraints } from './constraints.js';
import { readKeywords, readNames, unsupportedKeywords } from './keywords.js';
import { fail, MAX_NESTING, type Budget } from './limits.js';
import { isNameable } from './paths.js';
import { followPointer, localPointer, placeOf, relatedSchemas } from './references.js';

/** Whether a condition of a spec can say the same. */
function isTestable(test: Constraints): boolean {
  const { types, values, properties } = test;
  if (hasLimits(test)) return false;
  if (values) return !values.some(isContainer) && !namesProperties(test);
  return (!types || types.join() === 'object') && [...properties.values()].every(isTestable);
}

const isOnlyNull = ({ types, values }: Constraints): boolean =>
  types?.join() === 'null' || (values?.length === 1 && values[0] === null);

/** Reads the schemas of one document, in any of the dialects. */
export class SchemaReader {
  readonly #budget: Budget;
  readonly #ignoresUnsupported: boolean;
  /** Up to draft 7, and so in OpenAPI 3.0, what stands beside a `$ref` asserts nothing. */
  readonly #refStandsAlone: boolean;
  /** The schemas that are being read, each inside the one before. */
  readonly #open = new Set<Values>();
  /** What a `$ref` starts from: the document, or the nearest schema with an `$id`. */
  #resource: unknown;
  #ignoredCount = 0;

  constructor(document: Values, budget: Budget, ignoresUnsupported: boolean) {
    this.#resource = document;
    this.#budget = budget;
    this.#ignoresUnsupported = ignoresUnsupported;
    this.#refStandsAlone = /draft-0[4-7]/.test(String(document.$schema)) || /^3\.0/.test(String(document.openapi));
  }

  read(schema: unknown, place: string): Constraints {
    this.#budget.spend(place);
    if (typeof schema === 'boolean') return schema ? anyValue() : { ...anyValue(), values: [] };
    if (!isMap(schema)) fail(place, 'a schema must be an object, true or false');
    if (schema.readOnly === true) return { ...anyValue(), readOnly: true };
    if (this.#open.size >= MAX_NESTING) fail(place, `schemas may nest up to ${MAX_NESTING} levels`);
    if (this.#open.has(schema)) {
      this.#unsupported(place, 'a recursive "$ref"');
      return anyValue();
    }

    const outerResource = this.#resource;
    if (isString(schema.$id) && (schema.$defs || schema.definitions)) this.#resource = schema;
    this.#open.add(schema);
    const constraints = this.#refStandsAlone && schema.$ref ? anyValue() : this.#readOwn(schema, place);
    this.#budget.spendOnValue([schema.title, schema.default], place);
    if (isString(schema.title)) constraints.title = schema.title;
    if (schema.default !== undefined) constraints.default = schema.default;
    if (schema.$ref !== undefined) addConstraints(constraints, this.#readReference(schema.$ref, place));
    this.#open.delete(schema);
    this.#resource = outerResource;
    return schema.nullable === true ? orNull(constraints) : constraints;
  }

  #unsupported(place: string, what: string): void {
    if (!this.#ignoresUnsupported)
      fail(place, `${what} is not supported. Leave it out with { ignoreUnsupported: true }`);
    this.#ignoredCount++;
  }

  #readReference(reference: unknown, place: string): Constraints {
    const pointer = localPointer(reference, this.#resource);
    if (!pointer) {
      this.#unsupported(place, `a "$ref" that is no pointer into this document ("${String(reference)}")`);
      return anyValue();
    }
    const target = followPointer(this.#resource, pointer);
    if (target === undefined) fail(place, `"$ref" points at ${pointer}, which is not in the document`);
    return this.read(target, this.#open.has(target as Values) ? place : pointer);
  }

  #readOwn(schema: Values, place: string): Constraints {
    const unsupported = (keyword: string): void => this.#unsupported(place, `"${keyword}"`);
    this.#budget.spendOnValue([schema.type, schema.enum, schema.const, schema.required], place);
    this.#budget.spend(place, Object.keys(schema).length + (isString(schema.pattern) ? schema.pattern.length / 2 : 0));
    const constraints = readKeywords(schema, place, unsupported);
    const ignoredBefore = this.#ignoredCount;
    for (const keyword of unsupportedKeywords(schema)) {
      if (isMap(schema[keyword])) this.#budget.spend(place, Object.keys(schema[keyword]).length);
      unsupported(keyword);
    }
    this.#readProperties(schema, place, constraints);
    if (isList(schema.items)) this.#unsupported(place, 'a list in "items"');
    // After `prefixItems`, `items` is only about the rest.
    else if (schema.items !== undefined && !schema.prefixItems) {
      constraints.items = this.read(schema.items, `${place}/items`);
    }
    for (const part of this.#readList(schema, 'allOf', place)) addConstraints(constraints, part);
    for (const keyword of ['anyOf', 'oneOf']) {
      if (schema[keyword] !== undefined) addConstraints(constraints, this.#readChoice(schema, keyword, place));
    }
    this.#readConditional(schema, place, constraints);
    this.#readDependencies(schema, place, constraints);
    this.#dropUnnameable(constraints, place);
    if (this.#ignoredCount > ignoredBefore) this.#keepNames(schema, place, constraints);
    return constraints;
  }

  #entriesOf(schema: Values, keyword: string, place: string): [string, unknown][] {
    const map = schema[keyword] ?? {};
    if (!isMap(map)) fail(place, `"${keyword}" must be an object`);
    this.#budget.spend(place, Object.keys(map).length * 2);
    return Object.entries(map);
  }

  #readProperties(schema: Values, place: string, constraints: Constraints): void {
    for (const [name, property] of this.#entriesOf(schema, 'properties', place)) {
      constraints.properties.set(name, this.read(property, placeOf(`${place}/properties`, name)));
    }
  }

  #readList(schema: Values, keyword: string, place: string): Constraints[] {
    const list = schema[keyword] ?? [];
    if (!isList(list)) fail(place, `"${keyword}" must be a list`);
    return list.map((part, index) => this.read(part, `${place}/${keyword}/${index}`));
  }

  /** Two uses of `anyOf` and `oneOf` leave nothing to choose: one schema or null, and an `enum` written at length. */
  #readChoice(schema: Values, keyword: string, place: string): Constraints {
    const choices = this.#readList(schema, keyword, place);
    const others = choices.filter((choice) => !isOnlyNull(choice));
    let chosen = others[0];
    if (others.length !== 1) {
      if (!others.every((choice) => choice.values && !hasLimits(choice) && !namesProperties(choice))) {
        this.#unsupported(place, `"${keyword}"`);
        return anyValue();
      }
      chosen = { ...anyValue(), values: others.flatMap((choice) => choice.values) };
    }
    return others.length < choices.length ? orNull(chosen) : chosen;
  }

  #readConditional(schema: Values, place: string, { branches }: Constraints): void {
    const keywords = ['then', 'else'].filter((keyword) => schema[keyword] !== undefined);
    if (schema.if === undefined || !keywords.length) return;
    const ignoredBefore = this.#ignoredCount;
    const test = this.read(schema.if, `${place}/if`);
    // With a part left out, the test would hold for more values than it should.
    if (this.#ignoredCount > ignoredBefore || !isTestable(test)) {
      return this.#unsupported(place, 'an "if" on anything but "const", "enum" and "required"');
    }
    for (const keyword of keywords) {
      branches.push({
        test,
        isElse: keyword === 'else',
        constraints: this.read(schema[keyword], `${place}/${keyword}`),
      });
    }
  }

  #readDependencies(schema: Values, place: string, { branches }: Constraints): void {
    const requiring = (names: string[]): Constraints => ({ ...anyValue(), required: new Set(names) });
    for (const keyword of ['dependentRequired', 'dependencies']) {
      for (const [name, names] of this.#entriesOf(schema, keyword, place)) {
        if (keyword === 'dependencies' && !isList(names)) {
          this.#unsupported(place, 'a schema in "dependencies"');
          continue;
        }
        this.#budget.spendOnValue(names, place);
        const constraints = requiring(readNames(names, keyword, place));
        this.#dropUnnameable(constraints, place);
        if (isNameable(name)) branches.push({ test: requiring([name]), isElse: false, constraints });
        else this.#unsupported(place, `the name "${name}" in "${keyword}"`);
      }
    }
  }

  #dropUnnameable({ properties, required }: Constraints, place: string): void {
    for (const name of [...properties.keys(), ...required].filter((name) => !isNameable(name))) {
      this.#unsupported(place, `the name "${name}" in "${properties.has(name) ? 'properties' : 'required'}"`);
      properties.delete(name);
      required.delete(name);
    }
  }

  #keepNames(schema: Values, place: string, { unchecked }: Constraints): void {
    const related = relatedSchemas(schema, this.#resource);
    const properties = related.flatMap((other) => (isMap(other.properties) ? Object.entries(other.properties) : []));
    this.#budget.spend(place, related.length + properties.length);
    for (const [name, property] of properties) {
      const isReadOnly = isMap(property) && property.readOnly === true;
      if (isNameable(name) && !isReadOnly) unchecked.add(name);
    }
  }
}
