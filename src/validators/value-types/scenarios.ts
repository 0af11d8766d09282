/** Narrows the steps of a spec to one scenario. `string` stands for any scenario. */
import type { Option, PathsIn, Step } from './steps.js';

/** The scenarios in a name or a list of names. */
type Names<Written> = Written extends readonly (infer Name)[] ? Name : Exclude<Written, undefined>;

type NamesIn<Options, Name extends string> = Names<Option<Options, Name>>;

type IsActive<Options, Scenario> =
  Scenario extends NamesIn<Options, 'except'>
    ? false
    : [NamesIn<Options, 'on'>] extends [never]
      ? true
      : Scenario extends NamesIn<Options, 'on'>
        ? true
        : false;

/** Whether `on` and `except` are written out, and not only known to be strings. */
type IsDecidable<Options, Scenario> = string extends Scenario | NamesIn<Options, 'on'> | NamesIn<Options, 'except'>
  ? false
  : true;

/** The paths that a scenario's entry in `scenarios` covers: all, if it has none. */
type Listed<Spec, Scenario extends string> = string extends Scenario
  ? string
  : Option<Option<Spec, 'scenarios'>, Scenario> extends infer Entry
    ? Entry extends undefined
      ? string
      : string extends Names<Entry>
        ? string
        : PathsIn<Entry> | `${PathsIn<Entry>}.${string}`
    : never;

type MayBeDraft<Spec, Scenario> = [Scenario & NamesIn<Spec, 'partial'>] extends [never] ? false : true;

type Inactive = { paths: never; validator: 'safe'; options: undefined };

type Within<Given extends Step, Paths> = Given['validator'] extends 'exclude'
  ? Given
  : [Extract<Given['paths'], Paths>] extends [never]
    ? Inactive
    : Omit<Given, 'paths'> & { paths: Extract<Given['paths'], Paths> };

type InScenario<Given, Spec, Scenario extends string> = Given extends Step
  ? (IsDecidable<Given['options'], Scenario> extends false
      ? Within<Given, Listed<Spec, Scenario>>
      : IsActive<Given['options'], Scenario> extends true
        ? Within<Given, Listed<Spec, Scenario>> & { isActive: true }
        : Inactive) & { isDraft: MayBeDraft<Spec, Scenario> }
  : never;

export type StepsIn<Steps, Spec, Scenario extends string> = {
  [Index in keyof Steps]: InScenario<Steps[Index], Spec, Scenario>;
};
