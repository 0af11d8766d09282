/** Follows each attribute through the rules, and nests the attributes by their paths. */
import type { LooseValues } from '../../engine/typed-schema.js';
import type {
  After,
  AfterTimestamp,
  DemandedBy,
  ExcludedBy,
  ListedBy,
  Rows,
  State,
  TakenBy,
  TargetOf,
  Unchecked,
} from './effects.js';
import type { StepsIn } from './scenarios.js';
import type { Step, StepsOf } from './steps.js';

type Steps = readonly Step[];

type Next<Given extends Step, Path, Before extends State, Demanded> =
  Path extends TargetOf<Given>
    ? AfterTimestamp<
        Given,
        Before,
        Path extends Given['paths'] ? true : false,
        [Given['paths']] extends [Demanded] ? true : false
      >
    : Path extends Given['paths']
      ? After<Given, Before>
      : Before;

type Follow<Rest, Path, Before extends State, Demanded> = Rest extends readonly [
  infer First extends Step,
  ...infer Later,
]
  ? Next<First, Path, Before, Demanded> extends [infer Filled, infer Empty]
    ? Follow<Later, Path, [Filled, Empty], Demanded>
    : never
  : Before;

type Targets<Given> = Given extends Step ? TargetOf<Given> : never;

type AllPaths<All extends Steps> = TakenBy<All[number]> | Targets<All[number]>;

/** An attribute that is not taken from the data starts out missing. */
type FinalState<All extends Steps, Path> = Follow<
  All,
  Path,
  Path extends TakenBy<All[number]> ? Unchecked : [never, undefined],
  Exclude<DemandedBy<All[number]>, ExcludedBy<All[number]> | `${ExcludedBy<All[number]>}.${string}`>
>;

/** The keys that the paths have straight after a prefix. */
type KeysAfter<Paths, Prefix extends string> = Paths extends `${Prefix}${infer Rest}`
  ? Rest extends `${infer Key}.${string}`
    ? Key
    : Rest
  : never;

type KeysBelow<All extends Steps, Path extends string> = KeysAfter<AllPaths<All>, `${Path}.`>;

/** Whether an attribute is always there, by its own rules or because something below it is. A row always is. */
type IsPresent<All extends Steps, Path extends string> = Path extends `${string}.*`
  ? true
  : Path extends ExcludedBy<All[number]>
    ? false
    : undefined extends FinalState<All, Path>[1]
      ? true extends IsPresent<All, `${Path}.${Exclude<KeysBelow<All, Path>, '*'>}`>
        ? true
        : false
      : true;

type Leaf<Known extends State> = unknown extends Known[0]
  ? [Known[1]] extends ['']
    ? NonNullable<unknown>
    : unknown
  : Known[0] | Exclude<Known[1], undefined>;

type Value<All extends Steps, Path extends string> = [KeysBelow<All, Path>] extends [never]
  ? Leaf<FinalState<All, Path>>
  : Holder<All, `${Path}.`> | (IsPresent<All, Path> extends true ? never : null);

type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

type Members<All extends Steps, Prefix extends string, Keys extends string> = Flat<
  { [Key in Keys as IsPresent<All, `${Prefix}${Key}`> extends true ? Key : never]: Value<All, `${Prefix}${Key}`> } & {
    [Key in Keys as IsPresent<All, `${Prefix}${Key}`> extends true ? never : Key]?: Value<All, `${Prefix}${Key}`>;
  }
>;

type Holder<All extends Steps, Prefix extends string> =
  '*' extends KeysAfter<AllPaths<All>, Prefix>
    ? Prefix extends `${ListedBy<All[number]>}.`
      ? Value<All, `${Prefix}*`>[]
      : Rows<Value<All, `${Prefix}*`>>
    : Members<All, Prefix, KeysAfter<AllPaths<All>, Prefix>>;

/**
 * The `values` of a valid result, for a spec written `as const`: `compile<ValuesOf<typeof spec>>(spec)`. Of any other
 * spec, nothing is known. Without a `Scenario`, it is what holds in all of them.
 */
export type ValuesOf<Spec, Scenario extends string = string> = Scenario extends unknown
  ? StepsIn<StepsOf<Spec>, Spec, Scenario> extends infer All extends Steps
    ? [AllPaths<All>] extends [never]
      ? LooseValues
      : number extends All['length']
        ? LooseValues
        : Holder<All, ''>
    : LooseValues
  : never;
