import { defineValidator, shareParams } from '../engine/define-validator.js';
import { isString } from '../values/records.js';
import { isScalar, looselyEqual } from '../values/scalars.js';
import { trimStart } from '../values/white-space.js';

/** Fails on an empty or blank value, or on any but `requiredValue`. */
export const required = defineValidator({
  name: 'required',
  options: { requiredValue: 'scalar', strict: 'boolean' },
  defaults: { skipOnEmpty: false },
  messages: { message: '{attribute} cannot be blank.' },
  variants: { requiredValue: '{attribute} must be "{requiredValue}".', accepted: '"{attribute}" must be accepted.' },
  prepare({ requiredValue, strict }, rule) {
    rule.requiresValue = !strict || requiredValue !== undefined;
    const isBlank = (value: unknown): unknown => rule.isEmpty(isString(value) && !trimStart(value) ? '' : value);
    if (requiredValue !== undefined) {
      const params = shareParams({ requiredValue });
      // For a checkbox, 'must be "1"' would mean nothing to a person.
      const variant = /^(1|true|on)$/.test(String(requiredValue)) ? 'accepted' : 'requiredValue';
      return (value, context) => {
        if (strict ? value === requiredValue : looselyEqual(value, requiredValue)) return;
        // The hidden twin of a box that is not ticked sends 0 or false.
        const isUnticked = variant === 'accepted' && isScalar(value) && /^(0|false|off)$/.test(String(value));
        if (isUnticked || isBlank(value)) context.failMissing('message', params, variant);
        else context.fail('message', params, variant);
      };
    }
    return (value, context) => {
      if (strict ? value == null : isBlank(value)) context.failMissing('message');
    };
  },
});
