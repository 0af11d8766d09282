/** Turns a PCRE pattern in PHP's notation into a `RegExp` that finds a match in the very same texts. */
import { MAX_DEPTH } from '../values/paths.js';
import { splitDelimiters } from './delimiters.js';
import { PatternScanner, type Flags, type PatternProblems } from './scanner.js';
import { escapeSet, VERTICAL_SPACE } from './sets.js';

/** A translated part of a pattern. */
type Piece = [source: string, mayBeEmpty?: boolean];

const QUANTIFIER = /^(?:[*+?]|\{(\d+)(?:,(\d*))?\})/;
const MAX_REPEATS = 65535;

/** Verbs, branch resets, conditions, callouts, recursion, graphemes, bytes, word edges and the `xx` flag. */
const INEXPRESSIBLE = /^(?:\(\*[\w:]|\(\?(?:[|(&RC*]|<\*|P>|[+-]?\d|\w*xx)|\\(?:[XC]|g[<']|N\{U)|\[\[:[<>]:\]\])/;

const withFlags = (flags: Flags, letters: string, isOn: boolean): Flags => ({
  ...flags,
  ...Object.fromEntries([...letters].map((letter) => [letter, isOn])),
});

/** JavaScript's own `m` flag and `\b` know other line breaks and fewer letters, so these are spelt out. */
function translateAssertion(written: string, { m, u }: Flags): string {
  const word = `[${escapeSet('w', u)}]`;
  const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
  const sources: Record<string, string> = {
    '^': m ? '(?:^|(?<=\\n)(?!$))' : '^',
    $: m ? '(?=\\n|$)' : '$',
    '\\A': '^',
    '\\G': '^',
    '\\z': '$',
    '\\Z': '(?=\\n?$)',
    '\\b': `(?:${boundary})`,
    '\\B': `(?!${boundary})`,
    // Moves the start of the match, which a verdict does not depend on.
    '\\K': '',
  };
  return sources[written];
}

class Translator {
  readonly #scanner: PatternScanner;
  readonly #problems: PatternProblems;
  /** The name of each capturing group so far, if it has one. */
  readonly #names: (string | undefined)[] = [];
  /** The groups that are sure to have matched. A reference to any other fails in PCRE, and passes in JavaScript. */
  readonly #matched: number[] = [];
  /** Whether each group, by its number, can match the empty text. */
  readonly #mayBeEmpty: (boolean | undefined)[] = [];
  #depth = 0;
  #atomicCount = 0;
  #isInLookbehind = false;
  /** Whether there is a repetition such as `(a*)+`. PCRE and JavaScript end it differently, which a backreference or an atomic group would show. */
  #repeatsEmpty = false;
  #keepsMatch = false;
  /** A reference that ignores case needs JavaScript's `i` flag, which holds for the whole pattern. */
  #hasCaselessReference = false;
  #tellsCase = false;

  constructor(body: string, flags: Flags, problems: PatternProblems) {
    this.#scanner = new PatternScanner(body, flags, problems);
    this.#problems = problems;
  }

  translate(): RegExp {
    const isAnchored = this.#scanner.flags.A;
    const [source] = this.#alternatives();
    if (this.#scanner.rest) this.#problems.malformed('a ) has no (');
    if (this.#repeatsEmpty && this.#keepsMatch) this.#problems.unsupported('a repeated group that may be empty');
    if (this.#hasCaselessReference && (this.#tellsCase || /\\p\{(L[ult]|Low|Upp)/.test(source))) {
      this.#problems.unsupported('a backreference that alone ignores case');
    }
    return new RegExp(isAnchored ? `^(?:${source})` : source, this.#hasCaselessReference ? 'iu' : 'u');
  }

  /** Reads up to a `)` or the end. */
  #alternatives(): Piece {
    const scanner = this.#scanner;
    const matchedBefore = this.#matched.length;
    const branches: Piece[] = [];
    do {
      this.#matched.length = matchedBefore;
      const pieces: Piece[] = [];
      for (scanner.skipIgnored(); /^[^|)]/.test(scanner.rest); scanner.skipIgnored()) pieces.push(this.#term());
      branches.push([pieces.map(([source]) => source).join(''), pieces.every(([, mayBeEmpty]) => mayBeEmpty)]);
    } while (scanner.take(/^\|/));
    if (branches.length > 1) this.#matched.length = matchedBefore;
    return [branches.map(([source]) => source).join('|'), branches.some(([, mayBeEmpty]) => mayBeEmpty)];
  }

  #term(): Piece {
    const scanner = this.#scanner;
    const feature = scanner.take(INEXPRESSIBLE);
    if (feature) this.#problems.unsupported(feature[0]);
    if (QUANTIFIER.test(scanner.rest)) this.#problems.malformed(`${scanner.rest[0]} has nothing to repeat`);
    const assertion = scanner.take(/^(?:[$^]|\\[AGzZbBK])/);
    if (assertion) return [translateAssertion(assertion[0], scanner.flags), true];

    const outerFlags = scanner.flags;
    const [switches, reset, on, off = '', end] = scanner.take(/^\(\?(\^?)([imnsxJU]*)(?:-([imnsxJU]*))?([:)])/) ?? [];
    if (switches)
      scanner.flags = withFlags(withFlags(withFlags(outerFlags, reset && 'imnsx', false), on, true), off, false);
    if (end === ')') return ['', true];

    const matchedBefore = this.#matched.length;
    const piece = switches ? this.#group('(?:') : this.#atom();
    scanner.flags = outerFlags;
    return this.#repeat(piece, matchedBefore);
  }

  #repeat([atom, mayBeEmpty]: Piece, matchedBefore: number): Piece {
    const scanner = this.#scanner;
    scanner.skipIgnored();
    const [quantifier, min, max] = scanner.take(QUANTIFIER) ?? [];
    if (!quantifier) return [atom, mayBeEmpty];
    if (+min > +(max || MAX_REPEATS) || +max > MAX_REPEATS) this.#problems.malformed(`${quantifier} is out of range`);
    scanner.skipIgnored();
    const mode = scanner.take(/^[?+]/)?.[0];
    const isOptional = quantifier !== '+' && !+min;
    if (isOptional) this.#matched.length = matchedBefore;
    if (mayBeEmpty) this.#repeatsEmpty = true;
    const source = `(?:${atom})${quantifier}`;
    const isLazy = (mode === '?') === !scanner.flags.U;
    return [mode === '+' ? this.#atomic(source) : isLazy ? `${source}?` : source, mayBeEmpty || isOptional];
  }

  /** A lookahead never gives back what it matched, so capturing in one and matching that again is atomic. */
  #atomic(source: string): string {
    if (this.#isInLookbehind) this.#problems.unsupported('an atomic match in a lookbehind');
    this.#keepsMatch = true;
    const name = `<atomic${this.#atomicCount++}>`;
    return `(?=(?${name}${source}))\\k${name}`;
  }

  #atom(): Piece {
    const scanner = this.#scanner;
    const { i, n, s } = scanner.flags;
    const reference = this.#reference();
    if (reference) return reference;

    const named = scanner.take(/^\(\?(?:P?<(?!\d)(\w+)>|'(?!\d)(\w+)')/);
    if (named) return this.#capture(named[1] ?? named[2]);
    const [opening, kind] = scanner.take(/^\((?:\?(<?[=!]|>)|(?!\?))/) ?? [];
    if (kind === '>') {
      const [source, mayBeEmpty] = this.#group('(?:');
      return [this.#atomic(source), mayBeEmpty];
    }
    if (kind) return [this.#lookaround(kind), true];
    if (opening) return n ? this.#group('(?:') : this.#capture();
    if (scanner.rest[0] === '(') this.#problems.malformed(`${scanner.rest.slice(0, 3)} is unknown`);

    if (scanner.take(/^\./)) return [s ? '[^]' : '[^\\n]'];
    if (scanner.take(/^\\N/)) return ['[^\\n]'];
    if (scanner.take(/^\\R/)) return [`(?:\\r\\n|(?!\\r\\n)[${VERTICAL_SPACE}])`];
    if (!i) this.#tellsCase = true;
    return [scanner.readCharacter()];
  }

  /** Reads the rest of a group, whose opening has been read. */
  #group(opening: string): Piece {
    if (++this.#depth > MAX_DEPTH) this.#problems.unsupported(`nesting deeper than ${MAX_DEPTH}`);
    const [source, mayBeEmpty] = this.#alternatives();
    if (!this.#scanner.take(/^\)/)) this.#problems.malformed('a ) is missing');
    this.#depth--;
    return [`${opening}${source})`, mayBeEmpty];
  }

  /** Groups are named for their number, which the captures of `#atomic` would otherwise shift. */
  #capture(name?: string): Piece {
    if (name && this.#names.includes(name)) this.#problems.unsupported(`a second group named ${name}`);
    const number = this.#names.push(name);
    const piece = this.#group(`(?<group${number}>`);
    this.#matched.push(number);
    this.#mayBeEmpty[number] = piece[1];
    return piece;
  }

  #lookaround(kind: string): string {
    const wasInLookbehind = this.#isInLookbehind;
    const matchedBefore = this.#matched.length;
    this.#isInLookbehind = kind[0] === '<';
    const [source] = this.#group(`(?${kind}`);
    this.#isInLookbehind = wasInLookbehind;
    if (kind !== '=') this.#matched.length = matchedBefore;
    return source;
  }

  #reference(): Piece | undefined {
    const scanner = this.#scanner;
    const count = this.#names.length;
    // From \10 on, a number that no group has is a character in octal.
    const digits = /^\\([1-7]\d+)/.exec(scanner.rest);
    if (digits && +digits[1] > count) return;
    const found = scanner.take(/^(?:\\[1-9]\d*|\\g-?\d+|\\[gk]\{-?\w+\}|\\k<\w+>|\\k'\w+'|\(\?P=\w+\))/);
    if (!found) return;
    const [target] = /-?\w+/.exec(found[0].replace(/^\\[gk]|^\(\?P/, ''))!;
    const number = +target < 0 ? count + 1 + +target : +target || this.#names.indexOf(target) + 1;
    if (this.#isInLookbehind || !this.#matched.includes(number)) {
      this.#problems.unsupported(`${found[0]}, whose group may not have matched,`);
    }
    this.#keepsMatch = true;
    if (scanner.flags.i) this.#hasCaselessReference = true;
    else this.#tellsCase = true;
    return [`\\k<group${number}>`, this.#mayBeEmpty[number]];
  }
}

/** The result is for `test` only: its groups are not numbered as written. */
export function parsePattern(written: string, problems: PatternProblems): RegExp {
  const [body, letters] = splitDelimiters(written.trimStart(), problems);
  return new Translator(body, withFlags({}, letters, true), problems).translate();
}
