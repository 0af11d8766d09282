import { startsWith, withRoom, type BodyParser, type Submission } from './body-parser.js';
import { CHARSET_FIELD, type FormCharset } from './charsets.js';
import type { FileLimits } from './dropped-files.js';
import { UnreadableRequest, type Meter } from './limits.js';
import { Part } from './multipart-part.js';
import { malformed, parametersOf } from './part-headers.js';

const MAX_BOUNDARY_LENGTH = 70;
const MAX_HEADER_SIZE = 8 * 1024;
const DASH = 0x2d;

const encoder = new TextEncoder();
const LINE_BREAK = encoder.encode('\r\n');
const BLANK_LINE = encoder.encode('\r\n\r\n');

/** Where `pattern` first stands between two places, or -1. */
function find(bytes: Uint8Array, pattern: Uint8Array, start: number, end: number): number {
  const first = pattern[0];
  for (let at = start; at <= end - pattern.length; at++) {
    if (bytes[at] === first && startsWith(bytes, pattern, at)) return at;
  }
  return -1;
}

/** Reads `multipart/form-data`. Files are kept in memory, unless they are too big for their rule. */
export class MultipartParser implements BodyParser {
  readonly #meter: Meter;
  readonly #charset: FormCharset;
  readonly #fileLimits: FileLimits | undefined;
  readonly #delimiter: Uint8Array;
  readonly #parts: Part[] = [];
  /** What is arriving. A part means its content. */
  #place: 'preamble' | 'headers' | Part | 'epilogue' = 'preamble';
  /** It starts with a line break, so that the first boundary looks like the others. */
  #buffer: Uint8Array = LINE_BREAK.slice();
  #end = this.#buffer.length;
  /** Where the bytes that are not yet taken start in the buffer. */
  #start = 0;
  /** Where the search for the end of the headers or content goes on. */
  #searched = 0;

  constructor(meter: Meter, charset: FormCharset, contentType: string, fileLimits: FileLimits | undefined) {
    const boundary = parametersOf(contentType).get('boundary');
    if (!boundary) throw new UnreadableRequest(400, 'The multipart Content-Type has no boundary.');
    if (boundary.length > MAX_BOUNDARY_LENGTH) {
      throw malformed(`its boundary is over ${MAX_BOUNDARY_LENGTH} characters`);
    }
    if (fileLimits) meter.allowDroppedFiles();
    this.#meter = meter;
    this.#charset = charset;
    this.#fileLimits = fileLimits;
    this.#delimiter = encoder.encode(`\r\n--${boundary}`);
  }

  write(bytes: Uint8Array): void {
    if (this.#place === 'epilogue') return;
    this.#append(bytes);
    let hasMoved = true;
    while (hasMoved) hasMoved = this.#place === 'headers' ? this.#readHeaders() : this.#readContent();
  }

  end(): Submission {
    if (this.#place !== 'epilogue') throw malformed('it ends before its last boundary');
    const decode = this.#charset.decoder();
    const entries = this.#parts.map((part) => part.toEntry(decode));
    const dropped = entries.filter((_, index) => this.#parts[index].isDropped).map(([, file]) => file as File);
    return { entries, dropped };
  }

  #append(bytes: Uint8Array): void {
    const taken = Math.min(this.#start, this.#searched);
    if (taken) this.#buffer.copyWithin(0, taken, this.#end);
    const kept = this.#end - taken;
    this.#buffer = withRoom(this.#buffer, kept + bytes.length);
    this.#buffer.set(bytes, kept);
    this.#start -= taken;
    this.#searched -= taken;
    this.#end = kept + bytes.length;
  }

  /** Reads what follows a boundary: two dashes if it is the last, else a part's headers. */
  #readHeaders(): boolean {
    const start = this.#start;
    if (this.#end - start >= 2 && this.#buffer[start] === DASH && this.#buffer[start + 1] === DASH) {
      this.#place = 'epilogue';
      return false;
    }
    const end = this.#findEndOfHeaders();
    if ((end < 0 ? this.#searched : end) - start > MAX_HEADER_SIZE) {
      throw malformed(`a part's headers are over ${MAX_HEADER_SIZE} bytes`);
    }
    if (end < 0) return false;
    this.#place = new Part(this.#buffer.subarray(start, end), this.#meter, this.#fileLimits);
    const hasBlankLine = startsWith(this.#buffer, BLANK_LINE, end);
    this.#start = hasBlankLine ? end + BLANK_LINE.length : end;
    // In a part with no body (RFC 2046), the next delimiter starts at one of the line breaks after the headers.
    this.#searched = end;
    return true;
  }

  /** The line break that a blank line or the next boundary follows, or -1 if it has not arrived. */
  #findEndOfHeaders(): number {
    // A part is followed by at least a delimiter, so waiting for that many bytes never waits in vain.
    const last = this.#end - this.#delimiter.length;
    for (; this.#searched <= last; this.#searched++) {
      const at = this.#searched;
      if (startsWith(this.#buffer, BLANK_LINE, at) || startsWith(this.#buffer, this.#delimiter, at)) return at;
    }
    return -1;
  }

  #readContent(): boolean {
    const part = this.#place instanceof Part ? this.#place : undefined;
    const at = find(this.#buffer, this.#delimiter, this.#searched, this.#end);
    if (at < 0) {
      this.#searched = Math.max(this.#searched, this.#end - this.#delimiter.length);
      const heldSize = this.#searched - this.#start;
      if (heldSize > 0 && part?.drops(heldSize)) this.#start = this.#searched;
      return false;
    }
    if (part) this.#endPart(part, this.#buffer.subarray(this.#start, Math.max(this.#start, at)));
    this.#start = at + this.#delimiter.length;
    this.#searched = this.#start;
    this.#place = 'headers';
    return true;
  }

  #endPart(part: Part, content: Uint8Array): void {
    part.end(content);
    this.#parts.push(part);
    const { name, filename } = part.headers;
    if (name === CHARSET_FIELD && filename === undefined) this.#charset.readField(content);
  }
}
