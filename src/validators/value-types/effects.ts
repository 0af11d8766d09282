/** What a value is known to be once it has passed a rule. */
import type { InnerStepOf, Option, PathsIn, Step } from './steps.js';

/** The empty values, which most rules let pass. `undefined` is an attribute that was not sent. */
type Blank = undefined | null | '';

/** What a value can be if it is not empty, and the empty values that it can be. */
export type State = [filled: unknown, empty: unknown];

export type Unchecked = [unknown, Blank];

/** Rows whose numbers have a gap, or that have names, are a map. */
export type Rows<Row> = Row[] | Record<string, Row>;

type Scalar = string | number | boolean;

type StateOf<Value> = [Exclude<Value, Blank>, Extract<Blank, Value>];

type IsSet<Options, Name extends string> = Name extends unknown
  ? Option<Options, Name> extends undefined | false | 0 | readonly []
    ? never
    : true
  : never;

type If<Options, Name extends string, Then, Else> = true extends IsSet<Options, Name> ? Then : Else;

/** What is loosely equal to an item of a `range`: `"01"` to `1`, and `true` to `"yes"`. */
type Alike<Item> = Item extends string
  ? Item extends `${number}`
    ? Scalar
    : Lowercase<Item> extends 'on' | 'yes' | 'true'
      ? Item | true
      : Item
  : Scalar;

type Choice<Options> =
  Option<Options, 'range'> extends readonly (infer Item)[]
    ? If<Options, 'not', Scalar, If<Options, 'strict', Item, Alike<Item>>>
    : Scalar;

type OneOrRows<Options, Item> = If<Options, 'allowArray', Item | Rows<Item>, Item>;

/** Text, such as the name of a file that is stored already, passes unless the rule demands an upload. */
type Upload = File | string;

type Files<Options> =
  Option<Options, 'maxFiles'> extends undefined | 1
    ? Option<Options, 'skipOnEmpty'> extends false
      ? File
      : Upload
    : Upload | Rows<Upload>;

/** What each validator that only judges lets pass. */
type Accepted<Validator, Options> = Validator extends 'email' | 'iban' | 'ip' | 'password' | 'url'
  ? string
  : Validator extends 'string'
    ? Option<Options, 'strict'> extends false
      ? Scalar
      : string
    : Validator extends 'date' | 'datetime' | 'time'
      ? If<Options, 'format', string | number, string>
      : Validator extends 'creditCard' | 'phone' | 'postalCode'
        ? If<Options, 'normalize', string, string | number>
        : Validator extends 'number' | 'double' | 'integer'
          ? OneOrRows<Options, string | number>
          : Validator extends 'in'
            ? OneOrRows<Options, Choice<Options>>
            : Validator extends 'boolean' | 'captcha' | 'match' | 'words'
              ? Scalar
              : Validator extends 'file' | 'image'
                ? Files<Options>
                : unknown;

type IsDemanded<Validator, Options> = Validator extends 'required' | 'captcha'
  ? If<Options, 'skipOnEmpty', false, true>
  : Validator extends 'count'
    ? If<Options, 'min', If<Options, 'skipOnEmpty', false, true>, false>
    : [Validator, Option<Options, 'skipOnEmpty'>] extends ['file' | 'image', false]
      ? true
      : false;

/** Text filters make text of a number, and leave lists and files as they are. */
type AsText<Before extends State> = [
  Before[0] extends infer Filled ? (Filled extends Scalar ? string : Filled) : never,
  [Before[1]] extends [never] ? never : '',
];

type AsList<Filled> = Filled extends unknown[] | File | Scalar
  ? Filled
  : Filled extends Record<string, infer Row>
    ? Row[]
    : Filled;

type TextFilter = `${'' | 'l' | 'r'}trim` | `${'' | 'mb_'}strto${'lower' | 'upper'}` | 'ucfirst' | 'ucwords' | 'strval';

type Filtered<Filter, Before extends State> = Filter extends (value: never) => infer Result
  ? StateOf<Awaited<Result>>
  : Filter extends TextFilter
    ? AsText<Before>
    : Filter extends 'intval' | 'floatval'
      ? [number, never]
      : Filter extends 'boolval'
        ? [boolean, never]
        : Filter extends 'array_unique' | 'array_filter'
          ? Before
          : Filter extends 'array_values'
            ? [AsList<Before[0]>, Before[1]]
            : Unchecked;

type Defaulted<Value, Before extends State> =
  StateOf<
    Value extends (...given: never) => infer Result ? Awaited<Result> : Value extends undefined ? null : Value
  > extends infer Fallback extends State
    ? [Before[0] | Fallback[0], Fallback[1]]
    : never;

type Item<Rule> =
  After<InnerStepOf<Rule>, [unknown, null | '']> extends infer Known extends State ? Known[0] | Known[1] : never;

type Either<One extends State, Other extends State> = [One[0] | Other[0], One[1] | Other[1]];

/** A conversion that leaves empty values as they are. */
type IfFilled<Converted extends State, Before extends State> = [Converted[0], Converted[1] | Before[1]];

type Converted<Options, Result extends State, Before extends State> = If<
  Options,
  'skipOnArray',
  Either<Result, Before>,
  If<Options, 'skipOnEmpty', IfFilled<Result, Before>, Result>
>;

/** With `cast`, an empty number becomes null and an empty box false, unless the rule judges empty values too. */
type Cast<Validator, Options, Before extends State> = [
  Validator extends 'boolean' ? boolean : OneOrRows<Options, number>,
  Option<Options, 'skipOnEmpty'> extends false
    ? Before[1]
    : Validator extends 'boolean'
      ? never
      : [Before[1]] extends [never]
        ? never
        : null,
];

type Applied<Validator, Options, Before extends State> = Validator extends 'boolean' | 'number' | 'double' | 'integer'
  ? If<Options, 'cast', Cast<Validator, Options, Before>, Uncast<Validator, Options, Before>>
  : Uncast<Validator, Options, Before>;

type Uncast<Validator, Options, Before extends State> = Validator extends {
  readonly '~standard': { readonly types?: { readonly output: infer Output } };
}
  ? Option<Options, 'skipOnEmpty'> extends false
    ? StateOf<Output>
    : IfFilled<StateOf<Output>, Before>
  : Validator extends 'join'
    ? [string, '']
    : Validator extends 'trim'
      ? If<Options, 'skipOnEmpty', IfFilled<AsText<Before>, Before>, AsText<Before>>
      : Validator extends 'filter'
        ? Converted<Options, Filtered<Option<Options, 'filter'>, Before>, Before>
        : Validator extends 'default'
          ? Defaulted<Option<Options, 'value'>, Before>
          : Validator extends 'each'
            ? [Rows<Item<Option<Options, 'rule'>>>, Before[1]]
            : [
                Before[0] & Accepted<Validator, Options>,
                IsDemanded<Validator, Options> extends true ? never : Before[1],
              ];

type MayBeSkipped<Given extends Step> = Given extends { isUnordered: true }
  ? true
  : // In a draft, a schema that only lacks something gives no error, and no output.
    Given extends
        { options: { readonly severity: 'warning' } } | { isDraft: true; validator: { readonly '~standard': unknown } }
    ? true
    : If<
        Given['options'],
        'when' | 'isEmpty' | (Given extends { isActive: true } ? never : 'on' | 'except'),
        true,
        false
      >;

/** In a draft, a rule that demands a value lets an empty one pass. */
type InDraft<Given extends Step, Result extends State, Before extends State> = [
  Given,
  IsDemanded<Given['validator'], Given['options']>,
] extends [{ isDraft: true }, true]
  ? IfFilled<Result, Before>
  : Result;

type Settled<Given extends Step, Result extends State, Before extends State> =
  MayBeSkipped<Given> extends true ? Either<Result, Before> : Result;

export type After<Given extends Step, Before extends State> = Settled<
  Given,
  InDraft<Given, Applied<Given['validator'], Given['options'], Before>, Before>,
  Before
>;

/** The attribute that a date rule writes its timestamp to. */
export type TargetOf<Given extends Step> = Given['validator'] extends 'date' | 'datetime' | 'time'
  ? PathsIn<Option<Given['options'], 'timestampAttribute'>>
  : never;

type Timestamp<Options> = If<Options, 'timestampAttributeFormat', string, number>;

/** The state of a date rule's target. An empty date sets none, or null. */
export type AfterTimestamp<Given extends Step, Before extends State, IsInPlace, IsDateRequired> = Settled<
  Given,
  IsDateRequired extends true
    ? [Timestamp<Given['options']>, never]
    : [
        Timestamp<Given['options']> | (IsInPlace extends true ? never : Before[0]),
        Before[1] | (Option<Given['options'], 'skipOnEmpty'> extends false ? null : never),
      ],
  Before
>;

/** The attributes that a rule always demands a value of. */
export type DemandedBy<Given> = Given extends { isDraft: true }
  ? never
  : Given extends Step
    ? [MayBeSkipped<Given>, IsDemanded<Given['validator'], Given['options']>] extends [false, true]
      ? Given['paths']
      : never
    : never;

/** The attributes that a rule may take out of the values. */
export type ExcludedBy<Given> = Given extends Step & { validator: 'exclude' } ? Given['paths'] : never;

/** The attributes whose rows a rule always turns into a list. */
export type ListedBy<Given> = Given extends Step & { validator: 'filter'; options: { readonly filter: 'array_values' } }
  ? MayBeSkipped<Given> extends true
    ? never
    : If<Given['options'], 'skipOnArray', never, Given['paths']>
  : never;

/** The attributes that a rule takes from the data. */
export type TakenBy<Given> = Given extends Step
  ? Given['paths'] | (Given['validator'] extends 'join' ? PathsIn<Option<Given['options'], 'from'>> : never)
  : never;
