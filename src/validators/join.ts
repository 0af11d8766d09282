import { defineBuiltIn } from '../engine/define-built-in.js';
import { toList } from '../values/records.js';
import { textOf } from '../values/scalars.js';
import { trimEnd, trimStart } from '../values/white-space.js';
import { repeatLimiter, sharedReader } from './shared-values.js';

const trimmedText = (value: unknown): string => trimEnd(trimStart(textOf(value)));

/** Makes one value of what is typed in parts, such as a date in three boxes. */
export const join = defineBuiltIn({
  name: 'join',
  yields: true,
  options: { from: 'strings', with: 'string' },
  defaults: { skipOnEmpty: false, skipOnError: false },
  messages: { tooLong: '{attribute} is too long. Shorten its parts.' },
  prepare({ from = [], with: separator = '' }, rule) {
    const parts = toList(from);
    if (!parts.length) rule.unsupported('"join" without "from"');
    rule.members.push(...parts);
    rule.changesValue = true;
    const readers = parts.map((part) => sharedReader(part, trimmedText));
    const mayCopy = repeatLimiter();
    return (_, context) => {
      const texts = readers.map((read) => read(context));
      const fits = texts.every((text, index) => mayCopy(context, parts[index], text));
      context.setValue(fits && texts.some(Boolean) ? texts.join(separator) : '');
      if (!fits) context.fail('tooLong');
    };
  },
});
