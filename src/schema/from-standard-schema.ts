import { defineValidator } from '../engine/define-validator.js';
import type { Loose } from '../engine/types.js';
import type { TypedSpec } from '../engine/typed-schema.js';
import { SpecError } from '../spec/spec-error.js';
import { isStandardSchema, type StandardValidator } from '../spec/standard-validator.js';
import { WILDCARD } from '../values/paths.js';
import { formCheck } from './form-check.js';
import { mustBeFilled, propertiesOf, withInnerFields } from './known-fields.js';
import { Shape } from './shapes.js';

/** The type of what a Standard Schema gives for valid data. */
export type OutputOf<Schema> = Schema extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly output: infer Output }
    ? Output
    : Record<string, Loose>
  : Record<string, Loose>;

/** The part of Standard JSON Schema (standardschema.dev) that describes the input. */
interface Describable {
  readonly jsonSchema?: { input(options: { target: string; libraryOptions: object }): unknown };
}

/** How Zod, Valibot and ArkType are told to pass over what JSON Schema cannot say, such as a date or a file. */
const LIBRARY_OPTIONS = {
  unrepresentable: 'any',
  errorMode: 'ignore',
  fallback: ({ base }: { base: unknown }) => base,
};

/** An attribute that no data can set. Its task is there even if nothing at all was sent. */
const ALWAYS = '!~form';

/** Tells a request's reader and a page what a field is. The schema does the judging. */
const traits = defineValidator({
  name: 'schemaField',
  options: { isList: 'boolean', isRequired: 'boolean' },
  defaults: { skipOnEmpty: false },
  prepare({ isList = false, isRequired = false }, rule) {
    rule.expectsList = isList;
    rule.requiresValue = isRequired;
    return () => {};
  },
});

function shapeOf(schema: StandardValidator): Shape | undefined {
  const { jsonSchema } = schema['~standard'] as Describable;
  try {
    const document = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS });
    return document ? new Shape([document], document) : undefined;
  } catch (error) {
    console.warn(`validated-form: the schema gave no JSON Schema, so every field is passed as text. ${error}`);
  }
}

function specOf(schema: StandardValidator): object {
  const shape = shapeOf(schema);
  const properties = shape && propertiesOf({ path: '', shape, isRequired: true });
  const names = properties?.map(({ path }) => path) ?? [WILDCARD];
  const fields = withInnerFields(properties ?? []);
  const titles = fields.map(({ path, shape }) => [path, shape.variants[0]?.title]).filter(([, title]) => title);
  return {
    rules: [
      ...fields.map((field) => [
        field.path,
        traits,
        { isList: field.shape.isAlways('array'), isRequired: mustBeFilled(field) },
      ]),
      [[ALWAYS, ...names], formCheck(schema, shape, names)],
    ],
    labels: Object.fromEntries(titles),
  };
}

/** One schema always gives the same spec, so a component may ask at each render without compiling anew. */
const specs = new WeakMap<StandardValidator, object>();

/** Makes a spec of a Zod, Valibot or ArkType schema for a whole form. `compile` takes the type of `values` from it. */
export function fromStandardSchema<Schema extends StandardValidator>(schema: Schema): TypedSpec<OutputOf<Schema>> {
  if (!isStandardSchema(schema)) {
    throw new SpecError('fromStandardSchema takes a Zod, Valibot or ArkType schema. For JSON, use fromJsonSchema.');
  }
  if (!specs.has(schema)) specs.set(schema, specOf(schema));
  return specs.get(schema) as TypedSpec<OutputOf<Schema>>;
}
