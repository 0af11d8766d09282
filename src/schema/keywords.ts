/** The keywords of JSON Schema that hold no schema. */
import { toPhpNotation } from '../server/regexp-notation.js';
import { isJsonType } from '../values/json-types.js';
import { getOwn, isList, isMap, isString, toList, type Values } from '../values/records.js';
import { addConstraints, anyValue, LOWER_BOUNDS, UPPER_BOUNDS, type Constraints } from './constraints.js';
import { isKnownFormat } from './formats.js';
import { fail } from './limits.js';

const allowsAll = (schema: unknown): boolean => schema === true || (isMap(schema) && !Object.keys(schema).length);

/** A spec drops the keys that it does not know, which is all that `false` asks for. */
const isOpenOrClosed = (schema: unknown): boolean => schema === false || allowsAll(schema);

/** The assertions that a spec cannot make, each with the settings under which it asks nothing. */
const UNSUPPORTED: Record<string, (setting: unknown) => boolean> = {
  not: (setting) => setting === false,
  contains: () => false,
  prefixItems: () => false,
  patternProperties: allowsAll,
  dependentSchemas: allowsAll,
  propertyNames: allowsAll,
  minProperties: (setting) => setting === 0,
  maxProperties: () => false,
  additionalProperties: isOpenOrClosed,
  unevaluatedProperties: isOpenOrClosed,
  unevaluatedItems: allowsAll,
  $dynamicRef: () => false,
  $recursiveRef: () => false,
};

export const unsupportedKeywords = (schema: Values): string[] =>
  Object.keys(UNSUPPORTED).filter((keyword) => schema[keyword] !== undefined && !UNSUPPORTED[keyword](schema[keyword]));

export function readNames(names: unknown, keyword: string, place: string): string[] {
  return isList(names) && names.every(isString) ? names : fail(place, `"${keyword}" must be a list of names`);
}

/** PHP knows only the short names of Unicode's categories. */
const CATEGORIES: Record<string, string> = {
  Letter: 'L',
  Uppercase_Letter: 'Lu',
  Lowercase_Letter: 'Ll',
  Mark: 'M',
  Number: 'N',
  Decimal_Number: 'Nd',
  Punctuation: 'P',
  Symbol: 'S',
  Separator: 'Z',
};

/** JSON Schema's patterns are JavaScript's, under `u`. Many in use escape a mark, as in `\-`, which `u` forbids. */
function translatePattern(pattern: unknown): string | undefined {
  if (!isString(pattern)) return;
  const source = pattern.replace(/\\(?:[pP]\{(\w+)\}|(.))/gs, (escape, category?: string, mark?: string) => {
    if (category) return escape.replace(category, getOwn(CATEGORIES, category) ?? category);
    return /[ !"#%&',\-:;<=>@_`~]/.test(mark!) ? `\\x${mark!.charCodeAt(0).toString(16)}` : escape;
  });
  for (const flags of ['u', '']) {
    try {
      return toPhpNotation(new RegExp(source, flags), false);
    } catch {
      continue;
    }
  }
}

function readBounds(schema: Values, place: string, constraints: Constraints): void {
  const settings = { ...schema };
  // In OpenAPI 3.0 these two are switches.
  for (const [exclusive, bound] of Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' })) {
    if (typeof settings[exclusive] === 'boolean')
      settings[exclusive] = settings[exclusive] ? settings[bound] : undefined;
  }
  for (const keyword of [...LOWER_BOUNDS, ...UPPER_BOUNDS]) {
    const setting = settings[keyword];
    if (setting === undefined) continue;
    constraints[keyword] = Number.isFinite(setting) ? Number(setting) : fail(place, `"${keyword}" must be a number`);
  }
  const { multipleOf } = schema;
  if (multipleOf === undefined) return;
  if (!Number.isFinite(multipleOf) || Number(multipleOf) <= 0) fail(place, '"multipleOf" must be more than 0');
  constraints.multiples.push(Number(multipleOf));
}

/** FastAPI marks an upload in the second way. */
const isFile = ({ format, contentMediaType, contentEncoding }: Values): boolean =>
  format === 'binary' || (contentMediaType === 'application/octet-stream' && !contentEncoding);

export function readKeywords(schema: Values, place: string, unsupported: (keyword: string) => void): Constraints {
  const constraints = anyValue();
  const { type, enum: values, pattern, format, required } = schema;
  if (type !== undefined) {
    constraints.types = [...new Set(toList(type))].map((name) =>
      isJsonType(name) ? name : fail(place, `"type" cannot be "${String(name)}"`),
    );
  }
  if (values !== undefined) constraints.values = isList(values) ? values : fail(place, '"enum" must be a list');
  if (schema.const !== undefined) addConstraints(constraints, { ...anyValue(), values: [schema.const] });
  readBounds(schema, place, constraints);
  if (pattern !== undefined) {
    const translated = translatePattern(pattern);
    if (translated) constraints.patterns.push(translated);
    else unsupported('pattern');
  }
  if (isFile(schema)) constraints.formats.push('binary');
  else if (isKnownFormat(format)) constraints.formats.push(format);
  constraints.uniqueItems = schema.uniqueItems === true;
  if (required !== undefined) constraints.required = new Set(readNames(required, 'required', place));
  return constraints;
}
