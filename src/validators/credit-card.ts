import { defineValidator } from '../engine/define-validator.js';
import { withoutSeparators } from './typed-text.js';

/** Luhn's check: every second digit from the right is doubled, and the digits then add up to a multiple of ten. */
function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let place = 1; place <= digits.length; place++) {
    const term = +digits.at(-place)! * (place % 2 ? 1 : 2);
    sum += term > 9 ? term - 9 : term;
  }
  return sum % 10 === 0;
}

/** Accepts a payment card's number, of any issuer. */
export const creditCard = defineValidator({
  name: 'creditCard',
  yields: true,
  options: { normalize: 'boolean' },
  messages: { message: '{attribute} must be the long number on the card. Check for a missing or mistyped digit.' },
  prepare({ normalize = false }, rule) {
    rule.changesValue = normalize;
    return (value, context) => {
      const digits = withoutSeparators(value);
      // Zeros alone pass Luhn's check, and are what many forms show as a placeholder.
      if (!/^(?!0+$)\d{12,19}$/.test(digits) || !passesLuhn(digits)) context.fail('message');
      else if (normalize) context.setValue(digits);
    };
  },
});
