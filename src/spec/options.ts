import {
  isFunction,
  isList,
  isMap,
  isPlainMap,
  isString,
  getOwn,
  setOwn,
  toList,
  type Values,
} from '../values/records.js';
import { isNumericText, isScalar, textOf } from '../values/scalars.js';
import { suggest } from './modules.js';
import { SpecError } from './spec-error.js';

/** What each kind of option holds by the time a validator sees it. */
export interface OptionKinds {
  any: unknown;
  boolean: boolean;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each validator documents its own functions
  function: (...parameters: any[]) => unknown;
  list: readonly unknown[];
  map: Values;
  /** `null` means "not set", except for an option of this kind. */
  null: null;
  /** Numeric text is converted. */
  number: number;
  /** A number, or numeric text that is kept as text, so that no digit is lost. */
  numeric: number | string;
  regexp: RegExp;
  scalar: string | number | boolean;
  string: string;
  /** One string, or a list of them. */
  strings: string | readonly string[];
}

/** Kinds joined by `|`, such as `'number|list'`, or the list of the values allowed. */
export type OptionType = string | readonly unknown[];

export type OptionTypes = Readonly<Record<string, OptionType>>;

/** The TypeScript type that an `OptionType` describes. */
export type OptionValue<Type> = Type extends readonly (infer Choice)[]
  ? Choice
  : Type extends `${infer First}|${infer Rest}`
    ? OptionValue<First> | OptionValue<Rest>
    : Type extends keyof OptionKinds
      ? OptionKinds[Type]
      : never;

const isNumeric = (value: unknown): boolean => value !== true && isNumericText(textOf(value));

const KIND_TESTS: Record<keyof OptionKinds, (value: unknown) => boolean> = {
  any: () => true,
  boolean: (value) => typeof value === 'boolean',
  function: isFunction,
  list: isList,
  // PHP writes an empty map as [].
  map: (value) => isMap(value) || (isList(value) && !value.length),
  null: (value) => value === null,
  number: isNumeric,
  numeric: isNumeric,
  regexp: (value) => value instanceof RegExp,
  scalar: isScalar,
  string: isString,
  strings: (value) => toList(value).every(isString),
};

/** `json_encode` writes a PHP closure as `{}`. */
export const isClosure = (value: unknown): boolean => isPlainMap(value) && !Object.keys(value).length;

/** The first of the kinds joined in `type` that the value is of. */
export function kindOf(value: unknown, type: string): keyof OptionKinds | undefined {
  const kinds = type.split('|') as (keyof OptionKinds)[];
  return kinds.find((kind) => KIND_TESTS[kind](value) || (kind === 'function' && isClosure(value)));
}

function describe(value: unknown): string {
  if (isScalar(value)) return isString(value) ? `"${value}"` : String(value);
  return isList(value) ? 'this list' : `this ${typeof value}`;
}

/** Checks names and types, and returns the options that are set. Without `othersAllowed`, an unlisted name is an error. */
export function checkOptions(given: Values, types: OptionTypes, place: string, othersAllowed?: boolean): Values {
  const options: Values = {};
  for (const [name, value] of Object.entries(given)) {
    const type = getOwn(types, name) ?? (othersAllowed && 'any');
    if (!type) throw new SpecError(`${place}: unknown option "${name}".${suggest(name, Object.keys(types))}`);
    const kinds = isString(type) ? type.split('|') : [];
    if (value === undefined || (value === null && !kinds.includes('null'))) continue;
    const kind = isString(type) && kindOf(value, type);
    if (isString(type) ? !kind : !type.includes(value)) {
      const allowed = isString(type) ? `of type ${kinds.join(' or ')}` : `one of ${type.join(' ')}`;
      throw new SpecError(`${place}: "${name}" must be ${allowed}, not ${describe(value)}.`);
    }
    setOwn(options, name, kind === 'number' ? Number(value) : value);
  }
  return options;
}
