/** Reads the parts of a PCRE pattern that stand for one character: literals, escapes and classes. */
import { anyOf, complement, escapeSet, literal, posixSet, propertySet, withOtherCases } from './sets.js';

/** What may be wrong with a pattern. */
export interface PatternProblems {
  /** PHP would refuse it too. */
  malformed(reason: string): never;
  /** JavaScript cannot match it as PHP does. */
  unsupported(feature: string): never;
  /** It runs, but maybe not as meant. */
  doubtful?(reason: string): void;
}

/** Whether each flag is on, by its letter. */
export type Flags = Record<string, boolean>;

/** `\b` is a backspace only in a class; elsewhere it has been read as a boundary before. */
const CONTROL_ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

export class PatternScanner {
  /** What is still to be read. */
  rest: string;
  /** The flags in force at this point. */
  flags: Flags;
  readonly #problems: PatternProblems;

  constructor(body: string, flags: Flags, problems: PatternProblems) {
    this.rest = body;
    this.flags = flags;
    this.#problems = problems;
  }

  /** Reads a token, which must be anchored with `^`, if it comes next. */
  take(token: RegExp): RegExpExecArray | null {
    const found = token.exec(this.rest);
    if (found) this.rest = this.rest.slice(found[0].length);
    return found;
  }

  /** Skips comments and the white space that `x` ignores, and turns `\Q…\E` into escaped characters. */
  skipIgnored(isInClass?: boolean): void {
    for (;;) {
      const quoted = this.take(/^\\Q(.*?)(?:\\E|$)|^\\E/s);
      if (quoted) this.rest = (quoted[1] ?? '').replace(/./gsu, toHexEscape) + this.rest;
      else if (isInClass || !(this.take(/^\(\?#[^)]*\)/) || (this.flags.x && this.take(PATTERN_SPACE)))) return;
    }
  }

  /** Reads a class, an escape or a literal, and returns the JavaScript for it. */
  readCharacter(): string {
    if (/^\[([:.=])[^\]]*\1\]/.test(this.rest)) this.#problems.malformed('a POSIX class must be inside [...]');
    const opening = this.take(/^\[(\^?)/);
    if (opening) return anyOf(this.#readClass(), !!opening[1]);
    return anyOf([this.#readSet() ?? this.#cased(literal(this.#readCodePoint()))]);
  }

  #cased(set: string): string {
    return this.flags.i ? withOtherCases(set, this.flags.u) : set;
  }

  #readClass(): string[] {
    const sets: string[] = [];
    let characters = '';
    // A `]` that comes first is a member.
    do {
      this.skipIgnored(true);
      const start = this.#readMember();
      const end = this.take(/^-(?!\])/) ? this.#readMember() : undefined;
      if (typeof start === 'number' && typeof end !== 'string' && start <= (end ?? start)) {
        characters += literal(start) + (end ? `-${literal(end)}` : '');
      } else if (end === undefined) sets.push(start as string);
      // Without `u`, PHP reads such a range byte by byte, and finds it in order.
      else if (!this.flags.u && typeof end === 'number' && end > 0x7f)
        this.#problems.unsupported('a range of letters in reverse order');
      else this.#problems.malformed('a range in [...] must run from a character to a later one');
    } while (!this.take(/^\]/));
    return [this.#cased(characters), ...sets];
  }

  /** A set, or the code point of one character. */
  #readMember(): string | number {
    this.skipIgnored(true);
    if (!this.rest) this.#problems.malformed('a ] is missing');
    const member = this.#readPosixSet() ?? this.#readSet() ?? this.#readCodePoint();
    this.skipIgnored(true);
    return member;
  }

  #readPosixSet(): string | undefined {
    const [written, negation, name] = this.take(/^\[:(\^?)(\w+):\]/) ?? [];
    if (!written) return;
    const { i, u } = this.flags;
    const set =
      posixSet(i && !u && /^(low|upp)er$/.test(name) ? 'alpha' : name, u) ??
      this.#problems.malformed(`${written} is unknown`);
    return negation ? complement(set) : set;
  }

  #readSet(): string | undefined {
    const [written, letter, negation, name, shortName] =
      this.take(/^\\([dhsvw]|p)(?:(?<!p)|\{(\^?)([^}]+)\}|([a-z]))/i) ?? [];
    if (!written) return;
    if (!/p/i.test(letter)) return escapeSet(letter, this.flags.u);
    const set = propertySet(name ?? shortName) ?? this.#problems.unsupported(written);
    return (letter === 'P') === !negation ? complement(set) : set;
  }

  #readCodePoint(): number {
    const numeric = this.take(/^\\(?:x\{([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2})|o\{([0-7]+)\}|([0-7]{1,3}))/);
    if (numeric) {
      const octal = numeric[3] ?? numeric[4];
      const codePoint = octal ? parseInt(octal, 8) : parseInt(numeric[1] ?? `0${numeric[2]}`, 16);
      return codePoint > 0x10ffff ? this.#problems.malformed(`${numeric[0]} is no character`) : codePoint;
    }
    const control = this.take(/^\\c([ -~])/);
    if (control) return control[1].toUpperCase().charCodeAt(0) ^ 64;
    const [written, backslash, character] = this.take(/^(\\?)(.)/su)!;
    if (!backslash || !/[a-z]/i.test(character)) return character.codePointAt(0)!;
    return CONTROL_ESCAPES[character] ?? this.#problems.malformed(`${written} is unknown`);
  }
}

/** What the `x` flag ignores. */
const PATTERN_SPACE = /^(?:[\t-\r \x85\u200e\u200f\u2028\u2029]|#[^\n]*)/;

const toHexEscape = (character: string): string => `\\x{${character.codePointAt(0)!.toString(16)}}`;
