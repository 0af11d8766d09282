import type { BuiltInCheck } from '../engine/define-built-in.js';
import type { Rule } from '../engine/rule.js';

/**
 * Makes the check of a rule with `cast` run on empty values too, which `fromEmpty` then converts. If the rule itself has
 * `skipOnEmpty: false`, an empty value is still for `check` to judge.
 */
export function castingEmpty<Code extends string, Variant extends string>(
  rule: Rule,
  check: BuiltInCheck<Code, Variant>,
  fromEmpty: (value: unknown) => unknown,
): BuiltInCheck<Code, Variant> {
  if (!rule.skipOnEmpty) return check;
  rule.skipOnEmpty = false;
  return (value, context) => (rule.isEmpty(value) ? context.setValue(fromEmpty(value)) : check(value, context));
}
