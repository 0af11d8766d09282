import { compile, type Schema, type Spec, type ValidationResult, type ValuesOf } from 'validated-form/core';
import { typeOf } from './expect.js';
import imported from './spec.json' with { type: 'json' };

type Rows<Row> = Row[] | Record<string, Row>;
type Scalar = string | number | boolean;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what values are without a type argument
type Untyped = Record<string, any>;

declare function valuesOf<const Given extends Spec>(spec: Given): ValuesOf<Given>;

// A type argument.
interface Account {
  name: string;
}
const typed = compile<Account>([['name', 'required']]);
typeOf(typed.validateSync({}).values).is<Account>(true);
typeOf(await typed.validate({})).is<ValidationResult<Account>>(true);
typeOf(typed['~standard'].types!.output).is<Account>(true);
const verdict = await typed['~standard'].validate({});
if (!verdict.issues) typeOf(verdict.value).is<Account>(true);
export const anySchema: Schema = typed;

// None.
typeOf(compile([['name', 'required']]).validateSync({}).values).is<Untyped>(true);
typeOf({} as ValuesOf<typeof imported>).is<Untyped>(true);
typeOf({} as ValuesOf<Spec>).is<Untyped>(true);

const checkout = {
  rules: [
    [['name', 'address.street'], 'trim'],
    [['name', 'address.street', 'address[country]', 'method'], 'required'],
    [['name', 'address.street', 'note', 'billing.street'], 'string'],
    ['address.country', 'in', { range: ['DE', 'GB'] }],
    ['address.zip', 'postalCode', { countryAttribute: 'address.country' }],
    [['email', 'phone'], 'someOf'],
    ['email', 'email'],
    ['phone', 'phone', { countryAttribute: 'address.country', normalize: true }],
    ['method', 'in', { range: ['card', 'iban'] }],
    ['iban', 'required', { when: { method: 'iban' } }],
    ['iban', 'iban'],
    ['card', 'creditCard', { when: { method: 'card' } }],
    ['born', 'join', { from: ['year', 'month', 'day'], with: '-' }],
    ['born', 'required'],
    ['born', 'date', { format: 'yyyy-M-d', max: 'today - 18 years', timestampAttribute: 'bornAt' }],
    ['items', 'count', { min: 1 }],
    [['items.*.sku', 'items.*.qty'], 'required'],
    ['items.*.sku', 'string'],
    ['items.*.sku', 'distinct'],
    ['items.*.qty', 'integer', { step: 2 }],
    ['items.*.qty', 'filter', { filter: 'intval' }],
    { attributes: 'password', validator: 'password', digit: true },
    { 0: ['password'], 1: 'required' },
    ['gift', 'filter', { filter: 'boolval' }],
  ],
} as const satisfies Spec;

typeOf(compile<ValuesOf<typeof checkout>>(checkout).validateSync({}).values).is<{
  name: string;
  address: { street: string; country: 'DE' | 'GB'; zip?: string | number | null };
  billing?: { street?: string | null } | null;
  note?: string | null;
  email?: string | null;
  phone?: string | null;
  method: 'card' | 'iban';
  iban?: string | null;
  card?: unknown;
  year?: unknown;
  month?: unknown;
  day?: unknown;
  born: string;
  bornAt: number;
  items: Rows<{ sku: string; qty: number }>;
  password: string;
  gift: boolean;
}>(true);

// A check converts nothing.
typeOf(valuesOf([['v', 'integer']])).is<{ v?: string | number | null }>(true);
typeOf(valuesOf([['v', 'boolean']])).is<{ v?: Scalar | null }>(true);
typeOf(valuesOf([['v', 'in', { range: [1, 2] }]])).is<{ v?: Scalar | null }>(true);
typeOf(valuesOf([['v', 'in', { range: [1, 2], strict: true }]])).is<{ v?: 1 | 2 | '' | null }>(true);
typeOf(valuesOf([['v', 'required']])).is<{ v: NonNullable<unknown> }>(true);
typeOf(valuesOf([['!v', 'safe']])).is<{ v?: unknown }>(true);
typeOf(valuesOf([['v', 'required', { on: 'signup' }]])).is<{ v?: unknown }>(true);

// Conversions, in their order.
typeOf(valuesOf([['v', 'filter', { filter: async (value) => new Date(value) }]])).is<{ v: Date }>(true);
typeOf(valuesOf([['v', 'filter', { filter: 'slugify' }]])).is<{ v?: unknown }>(true);
typeOf(valuesOf([['v', 'filter', { filter: 'intval', skipOnEmpty: true }]])).is<{ v?: number | '' | null }>(true);
typeOf(
  valuesOf([
    ['v', 'integer'],
    ['v', 'trim'],
  ]),
).is<{ v: string }>(true);
typeOf(
  valuesOf([
    ['v', 'email'],
    ['v', 'default'],
  ]),
).is<{ v: string | null }>(true);
typeOf(
  valuesOf([
    ['v', 'default', { value: 'a' }],
    ['v', 'in', { range: ['a', 'b'] }],
  ]),
).is<{ v: 'a' | 'b' }>(true);
typeOf(valuesOf([['v', 'date', { timestampAttribute: 'v' }]])).is<{ v?: number | '' | null }>(true);
typeOf(valuesOf([['v', 'date', { timestampAttribute: 'at' }]])).is<{ v?: string | null; at?: number }>(true);

// Lists and files.
typeOf(
  valuesOf([
    ['v', 'required'],
    ['v', 'each', { rule: 'email' }],
  ]),
).is<{ v: Rows<string | null> }>(true);
typeOf(
  valuesOf([
    ['v.*', 'required'],
    ['v.*', 'url'],
  ]),
).is<{ v?: Rows<string> | null }>(true);
typeOf(valuesOf([['v', 'image', { skipOnEmpty: false }]])).is<{ v: File }>(true);
typeOf(
  valuesOf([
    ['v', 'required'],
    ['v', 'file', { maxFiles: 3 }],
  ]),
).is<{ v: File | string | Rows<File | string> }>(true);
typeOf(valuesOf([['v', 'file']])).is<{ v?: File | string | null }>(true);

// Another library's schema.
declare const point: {
  '~standard': {
    validate(value: unknown): { value: { x: number } };
    types?: { input: unknown; output: { x: number } };
  };
};
typeOf(
  valuesOf([
    ['v', 'required'],
    ['v', point],
  ]),
).is<{ v: { x: number } }>(true);

// Named rules, whose order a type does not keep.
typeOf(
  valuesOf({
    needed: ['v', 'required'],
    text: ['v', 'string'],
    number: ['v', 'filter', { filter: 'intval' }],
    dropped: null,
  }),
).is<{ v: string | number }>(true);

// A long spec.
const thrice = [...checkout.rules, ...checkout.rules, ...checkout.rules] as const;
typeOf(valuesOf([...thrice, ...thrice, ...thrice]).items).is<Rows<{ sku: string; qty: number }>>(true);

export const casting = [
  [['qty', 'items', 'items.*.share'], 'required'],
  [['qty', 'tip', 'items.*.share'], 'number', { cast: true }],
  ['gift', 'boolean', { cast: true }],
  ['later', 'integer', { cast: true }],
  ['later', 'required'],
  ['items.*.share', 'sum', { equals: 100 }],
  ['tags', 'each', { rule: ['integer', { cast: true }] }],
  [['items', 'tags'], 'filter', { filter: 'array_values' }],
  ['story', 'string'],
  ['story', 'words', { max: 200 }],
] as const satisfies Spec;

typeOf({} as ValuesOf<typeof casting>).is<{
  qty: number;
  tip: number | null;
  gift: boolean;
  later: number;
  items: { share: number }[];
  tags?: (number | null)[] | null | '';
  story?: string | null;
}>(true);
