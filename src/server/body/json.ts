import { isContainer, type Values } from '../../values/records.js';
import { isIntegerText, textOf } from '../../values/scalars.js';
import type { BodyParser, FormEntry, Submission } from './body-parser.js';
import { pieceDecoder } from './charsets.js';
import { DEFAULT_LIMITS, UnreadableRequest, type Meter } from './limits.js';

function parse(text: string): Values {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new UnreadableRequest(400, `The body is not valid JSON: ${(error as Error).message}`);
  }
  if (!isContainer(json)) throw new UnreadableRequest(400, 'A JSON body must be an object or a list.');
  return json;
}

/** Whether a number would round this integer, or overflow. */
function isTooBig(literal: string): boolean {
  const size = Math.abs(Number(literal));
  return size === Infinity || (size > Number.MAX_SAFE_INTEGER && isIntegerText(literal));
}

/** Puts quotes around the numbers that are too big, given where each literal starts. The text must be valid JSON. */
function quoteBigNumbers(text: string, starts: readonly number[]): string {
  const number = /[-+.\de]*/iy;
  let quoted = '';
  let copied = 0;
  for (const start of starts) {
    number.lastIndex = start;
    const [literal] = number.exec(text)!;
    if (!isTooBig(literal)) continue;
    quoted += `${text.slice(copied, start)}"${literal}"`;
    copied = start + literal.length;
  }
  return quoted + text.slice(copied);
}

/**
 * JSON writes a key once for all that is below it, but each error spells out its whole path. So the full names are
 * held to a size too, or one long key over many rows would cost their product.
 */
function flatten(json: Values, meter: Meter): FormEntry[] {
  const sizeLimit = Math.max(meter.bodySize, DEFAULT_LIMITS.bodySize);
  const entries: FormEntry[] = [];
  let size = 0;
  function visit(name: string, value: unknown): void {
    meter.checkName(name.length);
    const keys = isContainer(value) ? Object.keys(value) : [];
    for (const key of keys) visit(`${name}[${key}]`, (value as Values)[key]);
    if (!keys.length) size += name.length;
    if (size > sizeLimit) {
      throw new UnreadableRequest(413, `The full names of the fields are over the size limit of ${sizeLimit} bytes.`);
    }
    if (!isContainer(value)) entries.push([name, textOf(value)]);
  }
  for (const key of Object.keys(json)) visit(key, json[key]);
  return entries;
}

/** Counts values, lists and maps as the text arrives, and leaves the grammar to `JSON.parse`. */
export class JsonParser implements BodyParser {
  readonly #meter: Meter;
  readonly #decode: (bytes?: Uint8Array) => string;
  #text = '';
  #place: 'before a value' | 'in a string' | 'in an escape' | 'elsewhere' = 'elsewhere';
  #levels = 0;
  #stringLength = 0;
  /** Where each number, `true`, `false` and `null` starts in the text. */
  readonly #literals: number[] = [];

  constructor(meter: Meter, charset: string) {
    this.#meter = meter;
    this.#decode = pieceDecoder(charset);
    // There is one value more than there are commas, an empty list or object counting as one.
    meter.addField();
  }

  write(bytes: Uint8Array): void {
    const piece = this.#decode(bytes);
    for (let index = 0; index < piece.length; index++) {
      if (this.#place === 'in a string') this.#readInString(piece[index]);
      else if (this.#place === 'in an escape') this.#place = 'in a string';
      else this.#readOutside(piece[index], this.#text.length + index);
    }
    this.#text += piece;
  }

  end(): Submission {
    const text = this.#text + this.#decode();
    // Parsed as sent first: with quotes around it, a malformed number such as 01e999 would pass.
    let json = parse(text);
    const exact = quoteBigNumbers(text, this.#literals);
    if (exact.length > text.length) json = parse(exact);
    return { entries: flatten(json, this.#meter), json };
  }

  #readInString(character: string): void {
    if (character === '"') this.#place = 'elsewhere';
    else this.#stringLength++;
    if (character === '\\') this.#place = 'in an escape';
  }

  #readOutside(character: string, position: number): void {
    if (character <= ' ') return;
    const meter = this.#meter;
    const startsValue = this.#place === 'before a value';
    this.#place = 'before a value';
    if (character === '"') {
      this.#place = 'in a string';
      this.#stringLength = 0;
    } else if (character === '[' || character === '{') {
      if (this.#levels) meter.addContainers(1);
      meter.checkDepth(++this.#levels);
    } else if (character === ',') meter.addField();
    else if (character === ':') meter.checkName(this.#stringLength);
    else {
      this.#place = 'elsewhere';
      if (character === ']' || character === '}') this.#levels--;
      else if (startsValue) this.#addLiteral(position);
    }
  }

  #addLiteral(position: number): void {
    // Only a malformed text, such as `1:1:1`, has more of these than values.
    if (this.#literals.length < this.#meter.fieldsSeen) this.#literals.push(position);
  }
}
