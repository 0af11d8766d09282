/** HTML's `pattern` in the notation of a spec. */
import { toPhpNotation } from '../../server/regexp-notation.js';
import { memoize } from '../../values/memoize.js';

/** An escape, or one character. */
const TOKEN = /\\[pPqu]\{[^}]*\}|\\?./gsu;

const LAST_CODE_POINT = 0x10ffff;
const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

function compileOrNothing(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Browsers compile a pattern with the `v` flag, and ignore one that does not compile, such as `[a-z-]`. */
export const isValidPattern = (pattern: string): boolean => !!compileOrNothing(pattern, 'v');

/** A class as plain ranges, found by trying every character. That serves for any syntax, such as `[\w--\d]`. */
function toRanges(set: string): string {
  const test = new RegExp(`^${set}$`, 'v');
  const escape = (code: number): string => `\\u{${code.toString(16)}}`;
  let ranges = '';
  let start: number | undefined;
  for (let code = 0; code <= LAST_CODE_POINT + 1; code++) {
    const isIn = code <= LAST_CODE_POINT && !isSurrogate(code) && test.test(String.fromCodePoint(code));
    if (isIn) start ??= code;
    else if (start !== undefined) {
      ranges += `${escape(start)}-${escape(code - 1)}`;
      start = undefined;
    }
  }
  return ranges ? `[${ranges}]` : '(?!)';
}

function translateSource(source: string): string | undefined {
  const regexp = compileOrNothing(source, 'u');
  return regexp && toPhpNotation(regexp, false);
}

/** A class or property in a form that can be translated. There is none for one that matches whole strings. */
function simplifySet(set: string): string | undefined {
  const hasSetOperations = /--|&&|.\[/s.test(set.replace(/\\./gs, '_'));
  if (!hasSetOperations && translateSource(set)) return set;
  // Only a set of single characters can be negated.
  return compileOrNothing(`[^${set}]`, 'v') && toRanges(set);
}

function translate(pattern: string): string | null {
  let source = '';
  let set = '';
  let depth = 0;
  for (const token of pattern.match(TOKEN) ?? []) {
    if (token === '[') depth++;
    if (!depth && !/^\\p/i.test(token)) {
      source += token;
      continue;
    }
    set += token;
    if (token === ']') depth--;
    if (depth) continue;
    const simple = simplifySet(set);
    if (!simple) return null;
    source += simple;
    set = '';
  }
  return translateSource(`^(?:${source})$`) ?? null;
}

/** A pattern that matches just the texts which a valid `pattern` attribute accepts, or `null` if there is none. */
export const translatePattern = memoize(translate);
