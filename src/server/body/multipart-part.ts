import type { FormEntry } from './body-parser.js';
import { charsetOf, decodeLoosely, textDecoder, type Decode } from './charsets.js';
import { droppedFile, shouldDrop, type FileLimit, type FileLimits } from './dropped-files.js';
import { tooLarge, type Meter } from './limits.js';
import { malformed, readPartHeaders, type PartHeaders } from './part-headers.js';

/** Text that reads the same in every charset of a form. ESC is left out, since ISO-2022-JP shifts by it. */
const PLAIN_ASCII = /^[ -~\r\n\t]*$/;

/** One part of a multipart body. Its text stays bytes until the form's charset is known. */
export class Part {
  /** As read before the charset is known, so a name that is not ASCII may be wrong. */
  readonly headers: PartHeaders;
  content: Uint8Array = new Uint8Array();
  readonly #meter: Meter;
  readonly #limit: FileLimit | undefined;
  /** Kept only if the charset may change them. */
  readonly #headerBytes: Uint8Array | undefined;
  #droppedSize = 0;

  /** `headerBytes` is all that follows the boundary, as far as the end of the last header. */
  constructor(headerBytes: Uint8Array, meter: Meter, fileLimits: FileLimits | undefined) {
    const lines = decodeLoosely(headerBytes);
    if (!/^[ \t]*(?:\r\n|$)/.test(lines)) throw malformed('a boundary has text after it');
    this.headers = readPartHeaders(lines);
    meter.addField();
    meter.addLevels(this.headers.name);
    this.#meter = meter;
    this.#limit = this.headers.filename === undefined ? undefined : fileLimits?.(this.headers.name);
    this.#headerBytes = PLAIN_ASCII.test(lines) ? undefined : headerBytes.slice();
  }

  get isDropped(): boolean {
    return this.#droppedSize > 0;
  }

  /**
   * Offers the content that has arrived and is still held. Returns whether to throw it away. When the body is full, a
   * file that is not yet past its limit goes too: it will pass the limit, or else `end` refuses the request.
   */
  drops(heldSize: number): boolean {
    if (!this.#limit || !(this.isDropped || this.#meter.isFull || heldSize > this.#limit.certain)) return false;
    this.#drop(heldSize);
    return true;
  }

  /** Takes the rest of the content. */
  end(bytes: Uint8Array): void {
    const limit = this.#limit;
    if (limit && (this.isDropped || shouldDrop(bytes.length, limit, this.#meter))) {
      this.#drop(bytes.length);
      if (this.#droppedSize <= limit.possible) throw tooLarge(this.#meter.bodySize);
    } else this.content = bytes.slice();
  }

  toEntry(decode: Decode): FormEntry {
    const { name, filename, type } = this.#headerBytes ? readPartHeaders(decode(this.#headerBytes)) : this.headers;
    const { content } = this;
    if (this.isDropped) return [name, droppedFile(filename ?? '', type, this.#droppedSize)];
    if (filename !== undefined) return [name, new File([content as BlobPart], filename, { type })];
    // Node's `fetch` forwards a file input with nothing chosen without its empty `filename`.
    if (!content.length && type?.toLowerCase() === 'application/octet-stream')
      return [name, new File([], '', { type })];
    const charset = type && charsetOf(type);
    return [name, charset ? textDecoder(charset)(content) : decode(content)];
  }

  #drop(size: number): void {
    this.#droppedSize += size;
    this.#meter.dropBytes(size);
  }
}
