import { defineValidator, shareParams } from '../engine/define-validator.js';
import { isString } from '../values/records.js';
import { textOf } from '../values/scalars.js';
import { countCodePoints } from '../values/text-length.js';

const DEMANDS = [
  ['lower', 'noLower', /\p{Ll}/u],
  ['upper', 'noUpper', /\p{Lu}/u],
  ['digit', 'noDigit', /\p{Nd}/u],
  ['symbol', 'noSymbol', /[^\p{L}\p{Nd}]/u],
] as const;

/** Reports every demand that a password does not meet. */
export const password = defineValidator({
  name: 'password',
  yields: true,
  options: { min: 'number', lower: 'boolean', upper: 'boolean', digit: 'boolean', symbol: 'boolean' },
  defaults: { min: 8 },
  messages: {
    message: '{attribute} must be text.',
    tooShort: '{attribute} must have at least {min, plural, one {# character} other {# characters}}.',
    noLower: '{attribute} must have a lowercase letter.',
    noUpper: '{attribute} must have an uppercase letter.',
    noDigit: '{attribute} must have a digit.',
    noSymbol: '{attribute} must have a symbol, such as ! or -.',
  },
  prepare(options, rule) {
    const { min } = options;
    rule.constraints.characters = { min, measure: (value) => countCodePoints(textOf(value)) };
    const minParams = shareParams({ min });
    const demands = DEMANDS.filter(([option]) => options[option]);
    return (value, context) => {
      const text = value ?? '';
      if (!isString(text)) return context.fail('message');
      // A code point is at most two UTF-16 units, so the rest need no counting.
      if (countCodePoints(text.slice(0, 2 * min)) < min) context.fail('tooShort', minParams);
      for (const [, code, pattern] of demands) if (!pattern.test(text)) context.fail(code);
    };
  },
});
