import type { BodyParser, Submission } from './body-parser.js';
import { charsetOf, FormCharset, UTF_8 } from './charsets.js';
import type { FileLimits } from './dropped-files.js';
import { JsonParser } from './json.js';
import { UnreadableRequest, type Meter } from './limits.js';
import { MultipartParser } from './multipart.js';
import { UrlEncodedParser } from './url-encoded.js';

/** A body may come as one chunk. Parsers get it in slices, so that they stop at a limit with little work done. */
const SLICE_SIZE = 64 * 1024;

export interface ReadOptions {
  meter: Meter;
  /** For a form that names none. */
  charset: string;
  /** Missing if no rule has a `maxSize`. */
  fileLimits: FileLimits | undefined;
  signal: AbortSignal;
}

export function mediaTypeOf(contentType: string): string {
  const end = contentType.indexOf(';');
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

export const isJsonType = (type: string): boolean => type === 'application/json' || type.endsWith('+json');

function parserFor(headers: Headers, { meter, charset: fallback, fileLimits }: ReadOptions): BodyParser {
  const encoding = headers.get('content-encoding');
  if (encoding && encoding.toLowerCase() !== 'identity') {
    throw new UnreadableRequest(415, `The Content-Encoding "${encoding}" is not supported.`);
  }
  const contentType = headers.get('content-type') ?? '';
  const type = mediaTypeOf(contentType);
  const charset = charsetOf(contentType);
  if (type === 'application/x-www-form-urlencoded') {
    return new UrlEncodedParser(meter, new FormCharset(charset, fallback));
  }
  if (type === 'multipart/form-data') {
    return new MultipartParser(meter, new FormCharset(charset, fallback), contentType, fileLimits);
  }
  if (isJsonType(type)) return new JsonParser(meter, charset ?? UTF_8);
  const refuseType = (): never => {
    throw new UnreadableRequest(
      415,
      `${type ? `The Content-Type "${type}" is not supported` : 'The body has no Content-Type'}. ` +
        'Send application/x-www-form-urlencoded, multipart/form-data or application/json.',
    );
  };
  // With neither a type nor a byte, it is an empty form.
  return type ? refuseType() : { write: refuseType, end: () => ({ entries: [] }) };
}

function feed(parser: BodyParser, bytes: Uint8Array, meter: Meter): void {
  for (let start = 0; start < bytes.length; start += SLICE_SIZE) {
    const slice = bytes.length > SLICE_SIZE ? bytes.subarray(start, start + SLICE_SIZE) : bytes;
    meter.addBytes(slice.length);
    parser.write(slice);
    meter.checkKeptBytes();
  }
}

function readQuery({ url, headers }: Request, { meter, charset }: ReadOptions): Submission {
  // A script sends UTF-8 whatever its page is in, and a query has no Content-Type to say so.
  const isFromScript = headers.has('x-requested-with') || headers.has('precognition');
  const parser = new UrlEncodedParser(meter, new FormCharset(undefined, isFromScript ? UTF_8 : charset));
  feed(parser, new TextEncoder().encode(new URL(url).search.slice(1)), meter);
  return parser.end();
}

/** Reads the query of a GET, or else the body. Throws an `UnreadableRequest` without reading further. */
export async function readRequest(request: Request, options: ReadOptions): Promise<Submission> {
  const { method, headers } = request;
  if (method === 'GET' || method === 'HEAD') return readQuery(request, options);
  if (request.bodyUsed) {
    throw new TypeError('The body has been read already. Call validateRequest first, and use its result.input.');
  }
  const { meter, signal } = options;
  const parser = parserFor(headers, options);
  meter.checkLength(Number(headers.get('content-length')));
  const reader = request.body?.getReader();
  if (reader) {
    // Released, not cancelled: under some servers cancelling drops the connection that the refusal has to go out on.
    const release = (): void => reader.releaseLock();
    signal.addEventListener('abort', release);
    if (signal.aborted) release();
    let isWaiting = true;
    try {
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        isWaiting = false;
        feed(parser, chunk.value, meter);
        isWaiting = true;
      }
    } catch (error) {
      // Not in `finally`: releasing is slow, as it creates two errors, and a body that has ended needs no release.
      release();
      if (!isWaiting || error instanceof UnreadableRequest) throw error;
      throw new UnreadableRequest(400, 'The request was aborted before its body ended.');
    } finally {
      // The request's own signal goes with the request. The application's may live on, and would keep the reader.
      if (signal !== request.signal) signal.removeEventListener('abort', release);
    }
  }
  // htmx and the Precognition client put the values of a DELETE in its query.
  return method === 'DELETE' && !meter.bytesSeen ? readQuery(request, options) : parser.end();
}
