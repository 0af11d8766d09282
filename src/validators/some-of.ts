import { defineBuiltIn } from '../engine/define-built-in.js';
import { quoteQuestion } from '../messages/icu.js';
import { isString } from '../values/records.js';
import { trimStart } from '../values/white-space.js';
import { sharedReader } from './shared-values.js';

/** Counts how many of the rule's attributes are filled in, and reports on the first. */
export const someOf = defineBuiltIn({
  name: 'someOf',
  yields: true,
  options: { min: 'number', max: 'number' },
  defaults: { skipOnEmpty: false },
  messages: {
    tooFew: 'Fill in at least {min, plural, one {one} other {#}} of these: {attributes}.',
    tooMany: 'Fill in at most {max, plural, one {one} other {#}} of these: {attributes}.',
  },
  prepare({ min = 1, max = Infinity }, rule) {
    if (!rule.attributes.length) rule.unsupported('"someOf" without attributes');
    rule.isJoint = true;
    rule.members.push(...rule.attributes);
    const names = [...new Set(rule.attributes)];
    const isFilled = (value: unknown): boolean => !rule.isEmpty(isString(value) ? trimStart(value) && value : value);
    const readers = names.map((name) => sharedReader(name, isFilled));

    return (_, context) => {
      const filled = readers.filter((isFilledIn) => isFilledIn(context)).length;
      if (filled >= min && filled <= max) return;
      const attributes = names
        .filter((name) => !context.isExcluded(name))
        .map((name) => quoteQuestion(context.labelOf(name)))
        .join(', ');
      if (filled < min) context.failMissing('tooFew', { min, attributes });
      else context.fail('tooMany', { max, attributes });
    };
  },
});
