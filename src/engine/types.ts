/** The public types of a validation: what goes in, what a validator sees, and what comes out. */
import type { Values } from '../values/records.js';
import type { Services } from './services.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the author of a function knows the form's shape
export type Loose = any;

/** One error. `attribute` is `'*'` for an error about the whole form. */
export interface Issue {
  attribute: string;
  validator: string;
  /** The name of the message option that fired, such as `tooShort`. */
  code: string;
  message: string;
  /** The message's placeholders, other than `{attribute}` and `{value}`. */
  params: Readonly<Values>;
}

export interface ValidationResult {
  valid: boolean;
  /** The safe attributes and `initial`, as the rules left them. */
  values: Record<string, Loose>;
  errors: Record<string, string[]>;
  issues: Issue[];
  /** Shaped like `errors`. They do not make the result invalid. */
  warnings: Record<string, string[]>;
}

/** `undefined` or `true` passes, `false` gives the rule's message, and a string is the message. */
export type Outcome = boolean | string | undefined | null | void;

export interface Deferred {
  /** Makes the run wait for a promise. A rejection is a failed check. */
  push(...promises: PromiseLike<unknown>[]): void;
  /** Makes the run wait until the callback resolves or rejects. */
  add(callback: (settle: { resolve: (value?: unknown) => void; reject: (reason?: unknown) => void }) => unknown): void;
}

/** What a validator is told, and what it can do. It may be destructured. */
export interface ValidatorContext {
  readonly attribute: string;
  readonly label: string;
  /** All values, as earlier rules left them. */
  readonly values: Record<string, Loose>;
  /** The rule's `params` option. */
  readonly params: Record<string, Loose>;
  readonly options: Record<string, Loose>;
  readonly scenario: string;
  /** The language of the messages, as a tag that `Intl` accepts. */
  readonly locale: string;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** Each text pushed here is an error, word for word. */
  readonly messages: string[];
  readonly deferred: Deferred;
  /** Adds an error, formatted from a template, to any attribute or to `'*'`. */
  readonly addError: (attribute: string, template: string, params?: Values) => void;
  /** Adds a warning, formatted from a template, to the rule's own attribute or to the one that is named. */
  readonly warn: {
    (template: string, params?: Values): void;
    (attribute: string, template: string, params?: Values): void;
  };
  readonly setValue: (value: unknown) => void;
}

/** What a validator made by `defineValidator` is given besides. Call the methods on the context. */
export interface CheckContext<Code extends string = string, Variant extends string = string> extends ValidatorContext {
  /** The attribute as the rule names it, wildcards and all. */
  readonly pattern: string;
  /** The options of this run, such as `record`. */
  readonly runOptions: RunOptions;
  /** Adds the error with this code. `variant` picks another wording of it. */
  fail(code: Code, params?: Values, variant?: Variant): void;
  /** As `fail`, for what has yet to be filled in, such as too few rows. In a draft that is no error. */
  failMissing(code: Code, params?: Values, variant?: Variant): void;
  /** The value of an attribute among the rule's `references`. A `*` means the same row. */
  get(attribute: string): unknown;
  /** Sets an attribute among the rule's `outputs`. */
  set(attribute: string, value: unknown): void;
  labelOf(attribute: string): string;
  hasError(attribute: string): boolean;
  /** Whether an `exclude` rule, or a hidden section, has taken the attribute out. */
  isExcluded(attribute: string): boolean;
}

export type ValidatorFunction = (value: Loose, context: ValidatorContext) => Outcome | PromiseLike<Outcome>;
export type Filter = (value: Loose) => unknown;
export type ConditionFunction = (values: Record<string, Loose>, attribute: string) => unknown;

export interface ValidateOptions {
  /** `default` unless given. An unknown one throws. */
  scenario?: string;
  /** Validates only these attributes, and what is below them. */
  attributes?: readonly string[];
  locale?: string;
  signal?: AbortSignal;
  /** Values that the application sets itself, unsafe ones included. Safe attributes in the data replace them. */
  initial?: object;
  /** The row being edited, by its key (`{ id: 7 }`), which `unique` ignores. */
  record?: Readonly<Values>;
}

/** What a run is started with. `validateRequest` adds to what `validate` takes. */
export interface RunOptions extends ValidateOptions {
  /** The request only asks for a verdict, so a one-time value such as a captcha must not be used up. */
  validationOnly?: boolean;
  /** After this many errors the run stops, not valid, and says so under `*`. */
  maxErrors?: number;
  /** Answers `checkDNS` when `compile` was given no resolver. */
  defaultResolver?: Services['resolver'];
}
