import type { Rule } from '../engine/rule.js';
import { warnOnce } from '../spec/warn.js';
import { isString } from '../values/records.js';

/** Reads an option of type `string|regexp`: a pattern in PHP's notation, or a `RegExp`. The result keeps no state. */
export function patternOption(rule: Rule, option: string, written: string | RegExp | undefined): RegExp | undefined {
  if (isString(written)) {
    const { parsePattern } = rule.module('patterns');
    return parsePattern(written, {
      malformed: (reason) => rule.invalid(option, `is not a valid pattern: ${reason}`),
      unsupported: (feature) => rule.unsupported(`in "${option}", ${feature}`),
      doubtful: (reason) => warnOnce(`${rule.place}: in "${option}", ${reason}.`),
    });
  }
  // With `g` or `y`, `test` would go on from where the last value matched.
  return (
    written &&
    new RegExp(written.sticky ? `(?<![\\s\\S])(?:${written.source})` : written, written.flags.replace(/[gy]/g, ''))
  );
}

/** Whether the pattern is found. `undefined` if the text is too long for it: the engine throws when its stack is full. */
export function matches(pattern: RegExp, text: string): boolean | undefined {
  try {
    return pattern.test(text);
  } catch {
    return undefined;
  }
}
