/**
 * The optional modules that a rule may ask for, by `rule.module(name)`. Each has the exports of one file.
 * Those whose types name a `Rule` add themselves, in validators/number/.
 */
import type { PatternProblems } from '../patterns/scanner.js';

declare module '../spec/modules.js' {
  interface OptionalModules {
    /** Translates a pattern in PHP's notation. */
    patterns: { parsePattern(written: string, problems: PatternProblems): RegExp };
    /** Gives an internationalised name in its ASCII form, if it has one. */
    idn: { toAscii(name: string): string | undefined };
  }
}

export type { OptionalModules } from '../spec/modules.js';
