import { defineValidator } from '../engine/define-validator.js';
import { addToGroup, isContainer, isFunction, isString } from '../values/records.js';
import { hasText, isNumericText, isWordForTrue, looselyEqual, textOf } from '../values/scalars.js';

type Membership = (value: unknown) => boolean;

/** A key that loosely equal values share, such as `"01"` and `1`, so that a long range is not searched in full. */
function looseKey(value: unknown): unknown {
  if (isWordForTrue(value)) return 1;
  return isString(value) && value && !isNumericText(value) ? value : +textOf(value);
}

function membership(range: unknown, strict?: boolean): Membership {
  const items = range instanceof Set ? [...range] : Object.values(range ?? []);
  const exact = new Set(items);
  if (strict) return (value) => exact.has(value);
  const alike = new Map<unknown, unknown[]>();
  for (const item of items) addToGroup(alike, looseKey(item), item);
  return (value) =>
    (isString(value) && exact.has(value)) || !!alike.get(looseKey(value))?.some((item) => looselyEqual(value, item));
}

/** Accepts the values in `range`, or with `not` all others. */
export const inRange = defineValidator({
  name: 'in',
  options: { range: 'list|map|function', strict: 'boolean', not: 'boolean', allowArray: 'boolean' },
  messages: { message: '{attribute} must be one of the available choices.' },
  variants: { not: '{attribute} cannot be "{value}". Choose something else.' },
  prepare({ range, strict, not = false, allowArray = false }, rule) {
    rule.expectsList = allowArray;
    if (!range) rule.invalid('range', 'is missing');
    const allows = (has: Membership): Membership => {
      return (item) => (has(item) ? !not : not && hasText(item));
    };
    const fixed = allows(membership(range, strict));

    return (value, context) => {
      const isAllowed = isFunction(range)
        ? allows(membership(range(context.values, context.attribute), strict))
        : fixed;
      if (allowArray && isContainer(value) ? Object.values(value).every(isAllowed) : isAllowed(value)) return;
      context.fail('message', undefined, not ? 'not' : undefined);
    };
  },
});
