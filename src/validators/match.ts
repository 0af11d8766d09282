import { defineBuiltIn } from '../engine/define-built-in.js';
import { hasText, textOf } from '../values/scalars.js';
import { matches, patternOption } from './pattern-option.js';

/** Accepts a value in whose text `pattern` is found, or with `not` is not. */
export const match = defineBuiltIn({
  name: 'match',
  options: { pattern: 'string|regexp', not: 'boolean' },
  messages: { message: '{attribute} is not in the expected format. Check how it is written.' },
  prepare({ pattern: written, not = false }, rule) {
    const pattern = patternOption(rule, 'pattern', written) ?? rule.invalid('pattern', 'is missing');
    return (value, context) => {
      if (!hasText(value) || matches(pattern, textOf(value)) !== !not) context.fail('message');
    };
  },
});
