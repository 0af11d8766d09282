import { sizeBounds } from '../engine/constraints.js';
import { defineValidator, shareParams } from '../engine/define-validator.js';
import { isContainer } from '../values/records.js';

/** Counts the items of a list or map: ticked boxes, rows or files. */
export const count = defineValidator({
  name: 'count',
  yields: true,
  options: { min: 'number', max: 'number' },
  defaults: { skipOnEmpty: false },
  messages: {
    tooFew: '{attribute} must have at least {min, plural, one {# item} other {# items}}.',
    tooMany: '{attribute} must have at most {max, plural, one {# item} other {# items}}.',
  },
  prepare({ min = 0, max = Infinity }, rule) {
    const measure = (value: unknown): number =>
      rule.isEmpty(value) ? 0 : isContainer(value) ? Object.keys(value).length : 1;
    rule.expectsList = true;
    rule.requiresValue = min > 0;
    rule.constraints.items = { ...sizeBounds(min, max), measure };
    const minParams = shareParams({ min });
    const maxParams = shareParams({ max });
    return (value, context) => {
      const size = measure(value);
      if (size < min) context.failMissing('tooFew', minParams);
      else if (size > max) context.fail('tooMany', maxParams);
    };
  },
});
