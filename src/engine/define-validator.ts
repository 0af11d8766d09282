import type { OptionalModules } from '../spec/modules.js';
import type { OptionTypes, OptionValue } from '../spec/options.js';
import type { Constraints } from './constraints.js';
import type { Services } from './services.js';
import type { CheckContext, Loose, Outcome } from './types.js';

/** Judges one value. It reports through its result or through `context.fail`. */
export type Check<Code extends string = string, Variant extends string = string> = (
  value: unknown,
  context: CheckContext<Code, Variant>,
) => Outcome | PromiseLike<Outcome>;

/** Another attribute, or a way to name it from the rule's own. A `*` means the same row. */
export type Reference = string | ((pattern: string) => string);

/** The rule that is being prepared. `prepare` says here what the engine and the elements must know about it. */
export interface RuleSetup {
  /** What `compile` was given. */
  readonly services: Services;
  /** Whether the rule was compiled by the elements, for a form in a page. */
  readonly inBrowser: boolean;
  readonly skipOnError: boolean;
  /** The rule's `isEmpty` option, or the usual test. */
  readonly isEmpty: (value: unknown) => unknown;
  /** The other attributes that the check reads. */
  readonly references: Reference[];
  /** The other attributes that the check sets. */
  readonly outputs: string[];
  /** The attributes that the rule is written for. */
  readonly attributes: readonly string[];
  /** Attributes that together make the value, as the three boxes of a date do. They are safe, and count as references. */
  readonly members: string[];
  /** The limits that the check enforces, for a page to show. */
  readonly constraints: Constraints;
  /** The check is about all of the rule's attributes together, so it runs once, on the first. */
  isJoint: boolean;
  /** The check is about all the rows of the innermost `*` together, so it runs once, on their list. */
  checksList: boolean;
  /** The check reads the same attribute in the other rows of the innermost `*`. */
  readsOtherRows: boolean;
  /** The check may replace the value, so later rules cannot be judged without it. */
  changesValue: boolean;
  /** Text that the check sets is also put into the control. */
  writesBack: boolean;
  /** The value is a list, even if the input's name has no `[]`. */
  expectsList: boolean;
  /** An empty value fails, so the control is marked as required. */
  requiresValue: boolean;
  /** The rule only makes its attributes safe. */
  checksNothing: boolean;
  /** The browser leaves the rule to the server. */
  isServerOnly: boolean;
  /** Throws the `SpecError` for an option that is wrong. `problem` goes on from its name: "must be …". */
  invalid(option: string, problem: string): never;
  /** Gives up on a rule that only PHP can run: the browser leaves it to the server, and `compile` throws. */
  unsupported(what: string): never;
}

export interface CommonDefaults {
  skipOnEmpty?: boolean;
  skipOnError?: boolean;
}

/** A rule's options as `prepare` gets them: checked, without nulls, and with the defaults filled in. */
export type OptionsOf<Types, Defaults = unknown> = { [Name in keyof Types]?: OptionValue<Types[Name]> } & {
  [Name in keyof Defaults & keyof Types]: OptionValue<Types[Name]>;
};

export interface ValidatorDefinition<Types, Defaults, Code extends string, Variant extends string> {
  /** The validator's name in issues when it is used inline, and the first part of its catalogue keys. */
  name?: string;
  /**
   * For a name that specs may already use for something else. Any other validator or method of that name wins, and a
   * rule whose options do not fit is unknown, since it was written for the other.
   */
  yields?: boolean;
  /** The type of each option. Any other name in a rule is a `SpecError`. */
  options?: Types;
  defaults?: Defaults & CommonDefaults;
  /** English templates by code. Each code is also an option, by which a rule gives its own text. */
  messages?: Readonly<Record<Code, string>>;
  /** Other English wordings that a check can pick for a code. */
  variants?: Readonly<Record<Variant, string>>;
  /** Runs once for each rule, and returns the check that runs for each value. */
  prepare(options: OptionsOf<Types, Defaults>, rule: RuleSetup): Check<NoInfer<Code> | 'message', NoInfer<Variant>>;
}

/** A standalone validator, to be used in a rule or registered under a name. */
export interface Validator<Types = Loose, Code extends string = string> {
  readonly definition: Omit<ValidatorDefinition<Types, Loose, Code, string>, 'prepare'> & {
    prepare(options: Loose, rule: RuleSetup): Check;
  };
  /** For the built-in validators only: the optional modules that it brings with it. */
  readonly modules?: Partial<OptionalModules>;
}

/** Makes a validator with its own options, defaults and messages. */
/* @__NO_SIDE_EFFECTS__ */
export function defineValidator<
  const Types extends OptionTypes = Record<never, never>,
  Defaults extends object = Record<never, never>,
  Code extends string = never,
  Variant extends string = never,
>(definition: ValidatorDefinition<Types, Defaults, Code, Variant>): Validator<Types, Code> {
  return { definition } as unknown as Validator<Types, Code>;
}

/** For parameters that all the issues of a rule share. Frozen, so that a change to one issue cannot reach the others. */
export const shareParams = <Params extends object>(params: Params): Readonly<Params> => Object.freeze(params);
