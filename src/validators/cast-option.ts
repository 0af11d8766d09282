import type { Check, RuleSetup } from '../engine/define-validator.js';
import type { Rule } from '../engine/rule.js';

/**
 * Makes the check of a rule with `cast` run on empty values too, which `fromEmpty` then converts. If the rule itself has
 * `skipOnEmpty: false`, an empty value is still for `check` to judge.
 */
export function castingEmpty<Code extends string, Variant extends string>(
  rule: RuleSetup,
  check: Check<Code, Variant>,
  fromEmpty: (value: unknown) => unknown,
): Check<Code, Variant> {
  if (!(rule as Rule).skipOnEmpty) return check;
  (rule as Rule).skipOnEmpty = false;
  return (value, context) => (rule.isEmpty(value) ? context.setValue(fromEmpty(value)) : check(value, context));
}
