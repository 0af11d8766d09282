import { SpecError } from '../spec/spec-error.js';
import { isStandardSchema } from '../spec/standard-validator.js';
import { isMap, isPlainMap, isString, type Values } from '../values/records.js';
import { possibleTypes } from './constraints.js';
import { Budget, fail } from './limits.js';
import { followPointer, placeOf } from './references.js';
import type { JsonRule } from './rule-list.js';
import { SchemaReader } from './schema-reader.js';
import { SpecWriter } from './spec-writer.js';

export interface JsonSchemaOptions {
  /** The form's schema within the document, such as `#/components/schemas/Signup`. By default, the document itself. */
  pointer?: string;
  /** Leaves out the assertions that a spec cannot make, which otherwise are a `SpecError`. */
  ignoreUnsupported?: boolean;
}

/** A spec that is plain JSON. */
export interface JsonSpec {
  rules: JsonRule[];
  labels: Record<string, string>;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SpecError(`JSON Schema: the document is not JSON. ${(cause as Error).message}`, { cause });
  }
}

/** The end of a message that offers the first few schemas of an OpenAPI document. */
function offerPointers(document: Values): string {
  const holder = '#/components/schemas';
  const schemas = followPointer(document, holder);
  const names = isMap(schemas) ? Object.keys(schemas).slice(0, 5) : [];
  return names.length ? `. Give a "pointer" such as ${names.map((name) => placeOf(holder, name)).join(', ')}` : '';
}

/**
 * Makes a spec of a JSON Schema (draft 7 or 2020-12), or of a schema in an OpenAPI 3.0 or 3.1 document. The document
 * is a value or JSON text, and is not changed. Throws a `SpecError` that names what it cannot convert.
 */
export function fromJsonSchema(source: object | string, options: JsonSchemaOptions = {}): JsonSpec {
  const document = isString(source) ? parse(source) : source;
  // What `z.toJSONSchema` gives is a Standard Schema too, by a hidden key.
  const isJson = isPlainMap(document) && !Object.keys(document).includes('~standard');
  if (!isJson && isStandardSchema(document)) {
    throw new SpecError('This is a Standard Schema, not a JSON Schema. Use fromStandardSchema(schema).');
  }
  if (!isMap(document)) throw new SpecError('JSON Schema: the document must be an object.');
  const place = (options.pointer ?? '').replace(/^#?/, '#');
  const schema = followPointer(document, options.pointer ?? '');
  if (schema === undefined) fail(place, `the document has nothing there${offerPointers(document)}`);

  const budget = new Budget();
  const form = new SchemaReader(document, budget, !!options.ignoreUnsupported).read(schema, place);
  if (!(possibleTypes(form)?.includes('object') ?? form.unchecked.size)) {
    fail(place, `a form needs the schema of an object, with "properties"${offerPointers(document)}`);
  }
  if (form.values && !options.ignoreUnsupported) fail(place, '"enum" or "const" on the whole form is not supported');
  const { rules, labels } = new SpecWriter(form, budget);
  // Through text, so that it shares nothing with the document and has no undefined options.
  return JSON.parse(JSON.stringify({ rules: rules.toRules(), labels: Object.fromEntries(labels) })) as JsonSpec;
}
