/** The types of JSON Schema, and the values that a form's text stands for. */
import { isList, isMap, isString } from './records.js';
import { isIntegerText, isNumericText, isWordForTrue } from './scalars.js';

export const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'] as const;

export type JsonType = (typeof JSON_TYPES)[number];

/** A form's rows are a map while their numbers have gaps. */
const isNumberedRows = (value: unknown): boolean =>
  isMap(value) && Object.keys(value).length > 0 && Object.keys(value).every(isIntegerText);

const TESTS: Record<JsonType, (value: unknown) => boolean> = {
  string: isString,
  number: Number.isFinite,
  integer: Number.isInteger,
  boolean: (value) => typeof value === 'boolean',
  array: (value) => isList(value) || isNumberedRows(value),
  object: isMap,
  null: (value) => value === null,
};

export const isJsonType = (name: unknown): name is JsonType => JSON_TYPES.includes(name as JsonType);

export const hasJsonType = (value: unknown, type: JsonType): boolean => TESTS[type](value);

/** The value of this type that a text stands for, if there is one. */
export function textAs(text: string, type: JsonType): string | number | boolean | undefined {
  if (type === 'string') return text;
  if (type === 'boolean') {
    if (text === '1' || isWordForTrue(text)) return true;
    return /^(?:0|off|no|false)$/i.test(text) ? false : undefined;
  }
  if (!isNumericText(text) || !hasJsonType(+text, type)) return;
  // A long id would become its neighbour.
  return isIntegerText(text) && !Number.isSafeInteger(+text) ? undefined : +text || 0;
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

/** The same text for any two values that JSON Schema calls equal. */
export const canonicalJson = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (isMap(item) ? Object.fromEntries(Object.entries(item).sort(byKey)) : item));
