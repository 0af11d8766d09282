import { startsWith, withRoom, type BodyParser, type FormEntry, type Submission } from './body-parser.js';
import { CHARSET_FIELD, type FormCharset } from './charsets.js';
import type { Meter } from './limits.js';

const NUL = 0;
const SPACE = 0x20;
const PERCENT = 0x25;
const AMPERSAND = 0x26;
const PLUS = 0x2b;
const EQUALS = 0x3d;
const BRACKET = 0x5b;

const byByte = (valueOf: (character: string) => number): Int8Array =>
  Int8Array.from({ length: 256 }, (_, byte) => valueOf(String.fromCharCode(byte)));

/** The value of each byte as a hexadecimal digit, or -1. */
const HEX_DIGITS = /* @__PURE__ */ byByte((digit) => (/[\da-f]/i.test(digit) ? parseInt(digit, 16) : -1));

/** 1 for each byte that is simply copied. */
const IS_PLAIN = /* @__PURE__ */ byByte((character) => ('\0%&+=['.includes(character) ? 0 : 1));

const NO_BYTES = new Uint8Array();

/** How a `_charset_` field starts in the parser's buffer. */
const CHARSET_NAME = new TextEncoder().encode(`${CHARSET_FIELD}\0`);

/**
 * Reads `application/x-www-form-urlencoded` and queries. A percent sign that escapes nothing stands for itself.
 *
 * Names and values are unescaped into one buffer as they arrive, each with a NUL after it. They are decoded together at
 * the end, when the charset is known.
 */
export class UrlEncodedParser implements BodyParser {
  readonly #meter: Meter;
  readonly #charset: FormCharset;
  #buffer: Uint8Array = NO_BYTES;
  #length = 0;
  /** Where the current field starts in the buffer. */
  #fieldStart = 0;
  /** The names and values that have ended. The count is even while a name is arriving. */
  #textCount = 0;
  /** By the number of a name or value, how many NULs it holds itself (`%00`). Most hold none. */
  readonly #ownNuls: number[] = [];
  /** The start of an escape, such as `%4`, that the last piece of the body ended in. */
  #unfinished: Uint8Array = NO_BYTES;
  /** The opening brackets in the current name, so that an endless `a[][][]…` is refused early. */
  #brackets = 0;

  constructor(meter: Meter, charset: FormCharset) {
    this.#meter = meter;
    this.#charset = charset;
  }

  write(piece: Uint8Array): void {
    const bytes = this.#unfinished.length ? concat(this.#unfinished, piece) : piece;
    let end = bytes.length;
    if (bytes[end - 1] === PERCENT) end -= 1;
    else if (bytes[end - 2] === PERCENT) end -= 2;
    this.#unfinished = end < bytes.length ? bytes.slice(end) : NO_BYTES;
    this.#unescape(bytes, end);
  }

  end(): Submission {
    this.#unescape(this.#unfinished, this.#unfinished.length);
    this.#length = this.#endField(this.#length);
    const decode = this.#charset.decoder();
    return { entries: this.#entriesOf(decode(this.#buffer.subarray(0, this.#length))) };
  }

  /** Adds the bytes before `end` to the buffer. */
  #unescape(bytes: Uint8Array, end: number): void {
    let length = this.#length;
    // A field with no equals sign gains a byte, and the last field gains up to two.
    const buffer = withRoom(this.#buffer, length + end + (end >> 1) + 3);
    this.#buffer = buffer;
    for (let at = 0; at < end; at++) {
      let byte = bytes[at];
      if (IS_PLAIN[byte]) {
        buffer[length++] = byte;
        continue;
      }
      const isInName = this.#textCount % 2 === 0;
      if (byte === AMPERSAND) length = this.#endField(length);
      else if (byte === EQUALS && isInName) length = this.#endText(length);
      else {
        if (byte === PLUS) byte = SPACE;
        else if (byte === PERCENT && at + 2 < end) {
          const escaped = (HEX_DIGITS[bytes[at + 1]] << 4) | HEX_DIGITS[bytes[at + 2]];
          if (escaped >= 0) {
            byte = escaped;
            at += 2;
          }
        }
        buffer[length++] = byte;
        if (byte === NUL) this.#ownNuls[this.#textCount] = (this.#ownNuls[this.#textCount] ?? 0) + 1;
        else if (byte === BRACKET && isInName) this.#meter.checkDepth(++this.#brackets);
      }
    }
    this.#length = length;
  }

  /** Ends the name or value that reaches to `length` in the buffer, and returns the new length. */
  #endText(length: number): number {
    this.#buffer[length] = NUL;
    this.#textCount++;
    this.#brackets = 0;
    return length + 1;
  }

  /** As `endText`, for a whole field. An empty one, as between `&&`, is none. */
  #endField(length: number): number {
    const start = this.#fieldStart;
    if (length === start) return length;
    this.#meter.addField();
    if (this.#textCount % 2 === 0) length = this.#endText(length);
    if (startsWith(this.#buffer, CHARSET_NAME, start)) {
      this.#charset.readField(this.#buffer.subarray(start + CHARSET_NAME.length, length));
    }
    this.#fieldStart = this.#endText(length);
    return this.#fieldStart;
  }

  /** Cuts the decoded buffer at the NULs that end a name or value. */
  #entriesOf(texts: string): FormEntry[] {
    const entries: FormEntry[] = [];
    let name = '';
    for (let index = 0, start = 0; index < this.#textCount; index++) {
      let end = texts.indexOf('\0', start);
      for (let count = this.#ownNuls[index] ?? 0; count; count--) end = texts.indexOf('\0', end + 1);
      const text = texts.slice(start, end);
      start = end + 1;
      if (index % 2) entries.push([name, text]);
      else {
        name = text;
        this.#meter.addLevels(name);
      }
    }
    return entries;
  }
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
