/** The optional modules that a rule may ask for, by `rule.module(name)`. Each has the exports of one file. */
import type { PatternProblems } from '../patterns/scanner.js';

declare module '../spec/modules.js' {
  interface OptionalModules {
    /** Translates a pattern in PHP's notation. */
    patterns: { parsePattern(written: string, problems: PatternProblems): RegExp };
    /** The reader gives the plain text of a number as it is typed in a locale, if it is one. */
    localNumbers: { localNumberReader(locale: string): (typed: string) => string | undefined };
    /** Gives an internationalised name in its ASCII form, if it has one. */
    idn: { toAscii(name: string): string | undefined };
    /** The arithmetic of `step`. */
    steps: {
      stepTest(step: string, from: string): (numeric: string) => boolean;
      decimalPlaces(step: string): number;
    };
  }
}

export type { OptionalModules } from '../spec/modules.js';
