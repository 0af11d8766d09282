/** A schema and its result as the entry files give them: with the type of the values, of which the engine knows nothing. */
import type * as engine from './schema.js';
import type { StandardProps, StandardResult } from './standard-schema.js';
import type * as plain from './types.js';

export type LooseValues = Record<string, plain.Loose>;

/** A spec that knows the type of its `values`. More rules may follow its own: `{ ...spec, rules: [...spec.rules, …] }`. */
export interface TypedSpec<Values> {
  readonly rules: readonly plain.Loose[];
  readonly labels: Readonly<Record<string, string>>;
  /** Only for the compiler: no spec has this key. */
  readonly '~values': Values;
}

export interface ValidationResult<Values = LooseValues> extends Omit<plain.ValidationResult, 'values'> {
  /** The safe attributes and `initial`, as the rules left them. They are sure to be of this type only if `valid`. */
  values: Values;
}

type Verdict<Values> =
  { readonly value: Values; readonly issues?: undefined } | Exclude<StandardResult, { value: unknown }>;

/** A compiled spec. It keeps no state between runs, so one schema serves any number at once. */
export interface Schema<Values = LooseValues> {
  /** Takes the safe attributes of `data`, which is not changed, and validates them. */
  validate(...given: Parameters<engine.Schema['validate']>): Promise<ValidationResult<Values>>;
  /** The same result as `validate`. Throws if a rule has to wait. */
  validateSync(...given: Parameters<engine.Schema['validateSync']>): ValidationResult<Values>;
  readonly '~standard': Omit<StandardProps, 'validate' | 'types'> & {
    /** Returns a promise only if a rule waits. */
    readonly validate: (value: unknown) => Verdict<Values> | Promise<Verdict<Values>>;
    readonly types?: { readonly input: LooseValues; readonly output: Values };
  };
}
