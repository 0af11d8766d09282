import { sizeBounds } from '../engine/constraints.js';
import { defineValidator, shareParams } from '../engine/define-validator.js';
import { hasText, textOf } from '../values/scalars.js';
import { isWhiteSpace } from '../values/white-space.js';

/** A loop, since splitting would hold every word of a long text in memory. */
function countWords(value: unknown): number {
  const text = textOf(value);
  let count = 0;
  let wasInWord = false;
  for (let index = 0; index < text.length; index++) {
    const isInWord = !isWhiteSpace(text.charCodeAt(index));
    if (isInWord && !wasInWord) count++;
    wasInWord = isInWord;
  }
  return count;
}

/** Counts the runs of characters that are not white space. */
export const words = defineValidator({
  name: 'words',
  yields: true,
  options: { min: 'number', max: 'number' },
  messages: {
    message: '{attribute} must be text.',
    tooShort: '{attribute} must have at least {min, plural, one {# word} other {# words}}.',
    tooLong: '{attribute} must have at most {max, plural, one {# word} other {# words}}.',
  },
  prepare(options, rule) {
    // Without either, the name may be that of a method on the server.
    if ((options.min ?? options.max) === undefined) rule.unsupported('"words" without "min" or "max"');
    const { min = 0, max = Infinity } = options;
    rule.constraints.words = { ...sizeBounds(min, max), measure: countWords };
    const minParams = shareParams({ min });
    const maxParams = shareParams({ max });

    return (value, context) => {
      if (!hasText(value)) return context.fail('message');
      const count = countWords(value);
      if (count > max) context.fail('tooLong', maxParams);
      else if (count < min && count) context.fail('tooShort', minParams);
      else if (count < min) context.failMissing('tooShort', minParams);
    };
  },
});
