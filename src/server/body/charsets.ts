/** Bytes to text. Bad bytes are refused, since replacing them would lose what was typed. */
import { UnreadableRequest } from './limits.js';

export const UTF_8 = 'utf-8';

const EXACT = { fatal: true, ignoreBOM: true };

/** The hidden input in which a browser names the charset of its form. */
export const CHARSET_FIELD = '_charset_';

/** ASCII is read as UTF-8, which is what senders that name it turn out to mean. */
export function normalizeCharset(label: string): string {
  const charset = label.trim().toLowerCase();
  return charset === 'utf8' || charset === 'us-ascii' ? UTF_8 : charset;
}

/** The charset that a `Content-Type` names. */
export function charsetOf(contentType: string): string | undefined {
  const label = /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1];
  return label && normalizeCharset(label);
}

/** Decodes what may be in another charset, where only its ASCII matters. It refuses nothing. */
export const decodeLoosely: Decode = (bytes) => looseUtf8.decode(bytes);

const looseUtf8 = /* @__PURE__ */ new TextDecoder(UTF_8, { ignoreBOM: true });

/** No charset has a longer name, and a refusal quotes the name. */
const MAX_LABEL_LENGTH = 50;

/**
 * The charset of one form: that of its `Content-Type`, else of its first `_charset_` field that is not empty, else the
 * default. The field may be the last one, so no text can be decoded until the body has ended.
 */
export class FormCharset {
  readonly #fallback: string;
  #named: string | undefined;

  /** Throws at once if the header's charset cannot be used. */
  constructor(fromHeader: string | undefined, fallback: string) {
    if (fromHeader) formDecoder(fromHeader);
    this.#named = fromHeader;
    this.#fallback = fallback;
  }

  /** Takes the value of a `_charset_` field. */
  readField(value: Uint8Array): void {
    this.#named ||= normalizeCharset(decodeLoosely(value.subarray(0, MAX_LABEL_LENGTH)));
  }

  decoder(): Decode {
    return formDecoder(this.#named || this.#fallback);
  }
}

/** The bytes of a text that has a character for each, as a header has. */
export function bytesOf(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function newDecoder(charset: string): TextDecoder {
  try {
    return new TextDecoder(charset, EXACT);
  } catch {
    throw new UnreadableRequest(415, `The charset "${charset}" is not supported. Send UTF-8.`);
  }
}

function decode(decoder: TextDecoder, bytes?: Uint8Array, options?: TextDecodeOptions): string {
  try {
    return decoder.decode(bytes, options);
  } catch {
    throw new UnreadableRequest(400, `The request has text that is not ${decoder.encoding.toUpperCase()}.`);
  }
}

/** Decodes one text in pieces. A call without bytes ends it. */
export function pieceDecoder(charset: string): (bytes?: Uint8Array) => string {
  const decoder = newDecoder(charset);
  return (bytes) => decode(decoder, bytes, { stream: !!bytes });
}

export type Decode = (bytes: Uint8Array) => string;

/** It holds nothing between whole texts, so all requests share it. */
const utf8 = /* @__PURE__ */ newDecoder(UTF_8);

export const decodeUtf8: Decode = (bytes) => decode(utf8, bytes);

/** Decodes whole texts. */
export function textDecoder(charset: string): Decode {
  if (charset === UTF_8) return decodeUtf8;
  // Given a whole text at once, Node 20 reads windows-1252 as Latin-1, and so loses the euro sign and curly quotes.
  const decodePiece = pieceDecoder(charset);
  return (bytes) => decodePiece(bytes) + decodePiece();
}

/** A form's separators are ASCII bytes, which rules out a charset that reads those otherwise, such as UTF-16. */
export function formDecoder(charset: string): Decode {
  if (charset !== UTF_8 && newDecoder(charset).encoding.startsWith('utf-16')) {
    throw new UnreadableRequest(415, `The charset "${charset}" is not supported for a form. Send UTF-8.`);
  }
  return textDecoder(charset);
}

/** Reads the `charset` option of `validateRequest`. A wrong one is the program's fault, not the sender's. */
export function charsetOption(label: string | undefined): string {
  if (label === undefined) return UTF_8;
  try {
    const charset = normalizeCharset(label);
    formDecoder(charset);
    return charset;
  } catch {
    throw new TypeError(`The option "charset" must name a charset that a form can be sent in, not "${label}".`);
  }
}
