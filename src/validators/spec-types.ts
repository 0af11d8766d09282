/** A spec as TypeScript checks it. The options come from the validators' definitions, so the two cannot drift. */
import type { Validator } from '../engine/define-validator.js';
import type { COMMON_OPTIONS, DEFINED_OPTIONS } from '../engine/rule.js';
import type { Filter, Loose, ValidatorFunction } from '../engine/types.js';
import type { OptionKinds, OptionValue } from '../spec/options.js';
import type { StandardValidator } from '../spec/standard-validator.js';
import type { SpecText } from '../spec/text.js';
import type * as builtIns from './index.js';
import type { phone } from './phone.js';
import type { postalCode } from './postal-code.js';

type BuiltIns = typeof builtIns & { phone: typeof phone; postalCode: typeof postalCode };
type BuiltInName = keyof BuiltIns;

/** The validators that yield their name to one of the author's own, whose options may be any. */
type YieldingName =
  | 'count'
  | 'creditCard'
  | 'distinct'
  | 'exclude'
  | 'iban'
  | 'join'
  | 'jsonValue'
  | 'password'
  | 'phone'
  | 'postalCode'
  | 'someOf'
  | 'sum'
  | 'words';
type ReservedName = Exclude<BuiltInName, YieldingName>;

/** How `json_encode` writes a closure, and an empty map. */
type PhpClosure = Readonly<Record<string, never>>;
type PhpEmptyMap = readonly never[];

type MapOf<Value> = Readonly<Record<string, Value>> | PhpEmptyMap;

/** What may be written for each kind of option, which is more than a validator is given. */
interface WrittenKinds<Name> extends Omit<
  OptionKinds,
  'any' | 'boolean' | 'function' | 'map' | 'number' | 'numeric' | 'strings'
> {
  /** Not `unknown`, which would leave a function beside it without parameter types. */
  any: NonNullable<unknown>;
  boolean: boolean | 0 | 1;
  function: (Name extends 'filter' | 'isEmpty' ? Filter : (values: Loose, attribute: string) => unknown) | PhpClosure;
  map: MapOf<unknown>;
  number: number | `${number}`;
  numeric: number | `${number}`;
  /** PHP writes a list with gaps as a map, and takes a number for its text. */
  strings: string | number | Readonly<Record<number, string | number>>;
}

type Written<Name, Type> = Type extends `${infer First}|${infer Rest}`
  ? Written<Name, First> | Written<Name, Rest>
  : Type extends keyof OptionKinds
    ? WrittenKinds<Name>[Type]
    : OptionValue<Type>;

type WrittenOptions<Types> = {
  readonly [Name in keyof Types]?: (Name extends 'rule' ? BareRule : Written<Name, Types[Name]>) | null;
};

type CommonOptions = WrittenOptions<typeof COMMON_OPTIONS>;

type OptionsOfDefined<Defined> =
  Defined extends Validator<infer Types, infer Code>
    ? WrittenOptions<
        typeof COMMON_OPTIONS & Omit<typeof DEFINED_OPTIONS, keyof Types | Code> & Types & Record<Code, 'string'>
      >
    : never;

type BuiltInOptions = { [Name in BuiltInName]: OptionsOfDefined<BuiltIns[Name]> };

type CustomOptions = CommonOptions & { readonly [option: string]: Loose };

/** The options of a rule whose validator is `Given`: a name, a function, or what `defineValidator` made. */
export type OptionsFor<Given> = Given extends BuiltInName
  ? BuiltInOptions[Given] | (Given extends YieldingName ? CustomOptions : never)
  : Given extends Validator<infer Types>
    ? unknown extends Types
      ? CustomOptions
      : OptionsOfDefined<Given>
    : CustomOptions;

type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
type Prefixes<Text> = Text extends `${infer First}${infer Rest}` ? '' | `${First}${Prefixes<Rest>}` : '';
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;

/**
 * Any name but a reserved one. TypeScript has no "string except", so this lists the ways to differ: to stop short of
 * every reserved name, to branch off from them, or to hold something other than a small letter.
 */
type CustomName =
  | Exclude<Prefixes<ReservedName>, ReservedName>
  | `${Exclude<`${Prefixes<ReservedName>}${Letter}`, Prefixes<ReservedName>>}${string}`
  | `${string}${Uppercase<Letter> | Characters<'0123456789_-.:/\\$@ '>}${string}`;

/** A rule's validator. `string & {}` keeps the built-in names on offer in an editor. */
export type RuleValidator = BuiltInName | (string & {}) | ValidatorFunction | Validator | StandardValidator;

/**
 * Each validator with its options. The last is for a name that is only known to be a string, as in imported JSON.
 * It lets no misspelling through, since TypeScript refuses an unlisted key in an object that is written in place.
 */
type EveryRule<Form extends keyof Notations<never, never>> =
  | { [Name in BuiltInName]: Notations<Name, BuiltInOptions[Name]>[Form] }[BuiltInName]
  | Notations<CustomName | ValidatorFunction | Validator | StandardValidator, CustomOptions>[Form]
  | Notations<(string & {}) | PhpClosure, CommonOptions & object>[Form];

/** A list whose order TypeScript has forgotten, as in imported JSON. One that is written in place has an item 0. */
type UncheckedList = readonly unknown[] & { readonly 0?: never };

type Attributes = string | readonly string[] | Readonly<Record<number, string>>;

/** The three ways to write a rule, with and without attributes. The `never` keys keep one from passing for another. */
interface Notations<Given, Options> {
  full:
    | readonly [attributes: Attributes, validator: Given, options?: Options | PhpEmptyMap | null]
    | ({ readonly attributes: Attributes; readonly validator: Given; readonly 1?: never } & Options)
    | ({ readonly 0: Attributes; readonly 1: Given; readonly 2?: never; readonly validator?: never } & Options);
  bare:
    | readonly [validator: Given, options?: Options | PhpEmptyMap | null]
    | ({ readonly validator: Given; readonly 0?: never } & Options)
    | ({ readonly 0: Given; readonly 1?: never; readonly validator?: never } & Options);
}

export type Rule = EveryRule<'full'> | UncheckedList;

/** A rule without attributes: that of a field, of `each` or of `validateValue`. */
export type BareRule = RuleValidator | EveryRule<'bare'> | UncheckedList;

/** A list of rules, or rules by name, of which `null` drops one. */
export type Rules = readonly Rule[] | { readonly [name: string]: Rule | null | undefined; readonly rules?: never };

interface FullSpec {
  readonly rules: Rules;
  /** What messages call each attribute. */
  readonly labels?: MapOf<string | null | undefined> | null;
  /** The attributes of each scenario. */
  readonly scenarios?: MapOf<string | readonly string[] | null | undefined> | null;
  /** The scenarios in which nothing that is missing is an error. */
  readonly partial?: string | readonly string[] | null;
  /** The prefix of the input names. */
  readonly formName?: string | null;
  /** Templates by key, such as `string.tooShort`. */
  readonly messages?: MapOf<string | null | undefined> | null;
  readonly $schema?: string;
}

/** The rules of a form, alone or with labels, scenarios and messages. */
export type Spec = Rules | FullSpec;

export type SpecSource = Spec | SpecText;
