import { sizeBounds } from '../engine/constraints.js';
import { defineValidator, shareParams } from '../engine/define-validator.js';
import { isContainer, isString } from '../values/records.js';
import { isNumericText, isScalar, textOf } from '../values/scalars.js';
import { countAsHtml, countCodePoints, countUtf8Bytes } from '../values/text-length.js';

/** Accepts text of the right length. */
export const string = defineValidator({
  name: 'string',
  options: { min: 'number', max: 'number', length: 'number|list|map', strict: 'boolean', encoding: 'string' },
  defaults: { strict: true, encoding: 'UTF-8' },
  messages: {
    message: '{attribute} must be text.',
    tooShort: '{attribute} must have at least {min, plural, one {# character} other {# characters}}.',
    tooLong: '{attribute} must have at most {max, plural, one {# character} other {# characters}}.',
    notEqual: '{attribute} must have exactly {length, plural, one {# character} other {# characters}}.',
  },
  prepare(options, rule) {
    const { length, strict, encoding } = options;
    if (!/^(utf-?8|8bit|html)$/i.test(encoding)) rule.unsupported(`the encoding "${encoding}"`);
    const measure = encoding[0] === '8' ? countUtf8Bytes : /html/i.test(encoding) ? countAsHtml : countCodePoints;
    // PHP writes `[1 => 20]` as a map, and reads nothing but these two keys.
    const bounds = isContainer(length) ? [length[0], length[1]] : [];
    if (!bounds.every((bound) => bound == null || isNumericText(String(bound)))) {
      rule.invalid('length', 'must be a number or [min, max]');
    }
    const min = Number(bounds[0] ?? options.min ?? 0);
    const max = Number(bounds[1] ?? options.max ?? Infinity);
    const isExact = typeof length === 'number';
    rule.constraints[measure === countUtf8Bytes ? 'bytes' : 'characters'] = {
      ...(isExact ? sizeBounds(length, length) : sizeBounds(min, max)),
      measure: (value) => measure(textOf(value)),
    };
    const [minParams, maxParams, lengthParams] = [{ min }, { max }, { length }].map(shareParams);

    return (value, context) => {
      if (!isString(value) && (strict || !isScalar(value))) return context.fail('message');
      const text = textOf(value);
      // A code point is one or two UTF-16 units, so most texts need no counting.
      if (!isExact && measure === countCodePoints && text.length >= 2 * min && text.length <= max) return;
      const size = measure(text);
      if (size < min) context.fail('tooShort', minParams);
      if (size > max) context.fail('tooLong', maxParams);
      if (isExact && size !== length) context.fail('notEqual', lengthParams);
    };
  },
});
