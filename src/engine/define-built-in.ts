/** The contract of the library's own validators, which may use more of the engine than the public one shows. */
import type { OptionTypes } from '../spec/options.js';
import type { Call } from './call.js';
import type { OptionsOf, Validator, ValidatorDefinition } from './define-validator.js';
import type { Rule } from './rule.js';
import type { CheckContext, Outcome } from './types.js';

export type BuiltInContext<Code extends string = string, Variant extends string = string> = CheckContext<
  Code,
  Variant
> &
  Pick<Call, 'run' | 'rule' | 'task' | 'index' | 'value' | 'report' | 'store' | 'hasErrorAt'>;

export type BuiltInCheck<Code extends string = string, Variant extends string = string> = (
  value: unknown,
  context: BuiltInContext<Code, Variant>,
) => Outcome | PromiseLike<Outcome>;

export interface BuiltInDefinition<Types, Defaults, Code extends string, Variant extends string> extends Omit<
  ValidatorDefinition<Types, Defaults, Code, Variant>,
  'prepare'
> {
  prepare(options: OptionsOf<Types, Defaults>, rule: Rule): BuiltInCheck<NoInfer<Code> | 'message', NoInfer<Variant>>;
}

/** `defineValidator`, with `prepare` given the `Rule` itself, and the check its run and task. */
/* @__NO_SIDE_EFFECTS__ */
export function defineBuiltIn<
  const Types extends OptionTypes = Record<never, never>,
  Defaults extends object = Record<never, never>,
  Code extends string = never,
  Variant extends string = never,
>(definition: BuiltInDefinition<Types, Defaults, Code, Variant>): Validator<Types, Code> {
  return { definition } as unknown as Validator<Types, Code>;
}
