import { startsWith, withRoom, type BodyParser, type FormEntry, type Submission } from './body-parser.js';
import { CHARSET_FIELD, type FormCharset } from './charsets.js';
import type { Meter } from './limits.js';

const SPACE = 0x20;
const PERCENT = 0x25;
const AMPERSAND = 0x26;
const PLUS = 0x2b;
const EQUALS = 0x3d;
const BRACKET = 0x5b;

/** The value of each byte as a hexadecimal digit, or NaN. */
const HEX_DIGITS = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));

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
  /** For each name and value so far, how many NULs it holds itself (`%00`). The last is for the current one. */
  readonly #ownNuls = [0];
  /** The length that the buffer will have when two bytes follow its last percent sign. */
  #escapeEnd = 0;
  /** The opening brackets in the current name, so that an endless `a[][][]…` is refused early. */
  #brackets = 0;

  constructor(meter: Meter, charset: FormCharset) {
    this.#meter = meter;
    this.#charset = charset;
  }

  write(bytes: Uint8Array): void {
    // A field with no equals sign gains a byte, and so may the last.
    this.#buffer = withRoom(this.#buffer, this.#length + 2 * bytes.length + 2);
    for (let at = this.#addText(bytes, 0); at < bytes.length; at = this.#addText(bytes, at + 1)) {
      if (bytes[at] === AMPERSAND) this.#endField();
      else this.#endText();
    }
  }

  end(): Submission {
    this.#endField();
    const decode = this.#charset.decoder();
    return { entries: this.#entriesOf(decode(this.#buffer.subarray(0, this.#length))) };
  }

  get #isInName(): boolean {
    return this.#ownNuls.length % 2 === 1;
  }

  /** Unescapes bytes into the buffer as far as the next separator, and returns that one's place. */
  #addText(bytes: Uint8Array, at: number): number {
    const buffer = this.#buffer;
    const isName = this.#isInName;
    let length = this.#length;
    let escapeEnd = this.#escapeEnd;
    for (; at < bytes.length; at++) {
      let byte = bytes[at];
      if (byte === AMPERSAND || (byte === EQUALS && isName)) break;
      if (byte === PLUS) byte = SPACE;
      else if (byte === PERCENT) escapeEnd = length + 3;
      else if (length + 1 === escapeEnd) {
        const escaped = HEX_DIGITS[buffer[length - 1]] * 16 + HEX_DIGITS[byte];
        escapeEnd = 0;
        if (escaped >= 0) {
          byte = escaped;
          length -= 2;
        }
      }
      buffer[length++] = byte;
      if (!byte) this.#ownNuls[this.#ownNuls.length - 1]++;
      else if (byte === BRACKET && isName) this.#meter.checkDepth(++this.#brackets);
    }
    this.#length = length;
    this.#escapeEnd = escapeEnd;
    return at;
  }

  #endText(): void {
    this.#buffer[this.#length++] = 0;
    this.#ownNuls.push(0);
    this.#escapeEnd = 0;
    this.#brackets = 0;
  }

  #endField(): void {
    const start = this.#fieldStart;
    if (this.#length === start) return;
    this.#meter.addField();
    if (this.#isInName) this.#endText();
    if (startsWith(this.#buffer, CHARSET_NAME, start)) {
      this.#charset.readField(this.#buffer.subarray(start + CHARSET_NAME.length, this.#length));
    }
    this.#endText();
    this.#fieldStart = this.#length;
  }

  /** Cuts the decoded buffer at the NULs that end a name or value. */
  #entriesOf(texts: string): FormEntry[] {
    const ownNuls = this.#ownNuls;
    const entries: FormEntry[] = [];
    let index = 0;
    let start = 0;
    function nextText(): string {
      let end = texts.indexOf('\0', start);
      for (let count = ownNuls[index++]; count; count--) end = texts.indexOf('\0', end + 1);
      const text = texts.slice(start, end);
      start = end + 1;
      return text;
    }
    while (index < ownNuls.length - 1) {
      const name = nextText();
      this.#meter.addLevels(name);
      entries.push([name, nextText()]);
    }
    return entries;
  }
}
