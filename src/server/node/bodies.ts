/** The body of Node's request as a Fetch API body: from the connection, or from what a body parser has left. */
import { isContainer, isString } from '../../values/records.js';
import { UnreadableRequest } from '../body/limits.js';
import { isJsonType, mediaTypeOf } from '../body/read-request.js';
import type { NodeRequest, NodeResponse, ParsedBody } from './messages.js';

/** The ms for which a sender may go on after the reply. Closing at once could make it miss the reply. */
const LINGER = 5000;

/** A body that `validateRequest` answers with a 400. */
export const refusedBody = (message: string): ReadableStream<Uint8Array> =>
  new ReadableStream({ start: (stream) => stream.error(new UnreadableRequest(400, message)) });

/** Reads off the rest of a refused body, which would otherwise block its connection. */
async function discard(chunks: AsyncIterator<Uint8Array>, request: NodeRequest): Promise<void> {
  const timer = setTimeout(() => request.destroy(), LINGER).unref();
  try {
    while (!(await chunks.next()).done);
  } catch {
    // The sender has gone, and with it the rest.
  } finally {
    clearTimeout(timer);
  }
}

/** Takes bytes from the connection only on demand, so that a sender past a limit is slowed down, not buffered. */
export function arrivingBody(request: NodeRequest, response: NodeResponse): ReadableStream<Uint8Array> {
  const chunks = request[Symbol.asyncIterator]();
  let isWanted = true;
  response.once('close', () => {
    if (request.readableEnded) return;
    isWanted = false;
    void discard(chunks, request);
  });
  async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const { done, value } = await chunks.next();
    if (!isWanted) throw new Error('The reply has ended, and the rest of the body is gone.');
    if (done) stream.close();
    else stream.enqueue(value);
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

/** `JSON.stringify`, which also refuses the numbers that `JSON.parse` may have changed. */
function exactJson(body: unknown): BodyInit {
  try {
    return JSON.stringify(body, (_key, value: unknown) => {
      if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
      throw new UnreadableRequest(400, 'The body has a number that is too big to be read exactly. Send it as text.');
    });
  } catch (error) {
    if (error instanceof UnreadableRequest) return refusedBody(error.message);
    if (error instanceof RangeError) return refusedBody('The request is over the nesting limit.');
    throw error;
  }
}

/** The body that a parser has read, if it can be had as it was sent. `headers` are changed to describe it. */
export function parsedBody({ body, rawBody }: ParsedBody, headers: Headers): BodyInit {
  // A parser that got this far has inflated the body.
  headers.delete('content-encoding');
  headers.delete('content-length');
  const kept = rawBody ?? body;
  if (kept instanceof Uint8Array) return kept as BodyInit;

  const type = mediaTypeOf(headers.get('content-type') ?? '');
  // A form that a parser has nested no longer tells `a=0&a=1` from `a[]=0&a[]=1`, and its files are elsewhere.
  if (type === 'multipart/form-data' || kept === undefined || (isContainer(kept) && !isJsonType(type))) {
    throw new TypeError(
      'A body parser has read this request, and the body cannot be had as it was sent. ' +
        'Put the route before the parser, or keep the bytes in req.rawBody.',
    );
  }
  // What a parser has decoded goes on as UTF-8, but the escapes in a form's text are still in its own charset.
  const isStillEscaped = isString(kept) && !isJsonType(type) && /^[ -~]*$/.test(kept);
  if (!isStillEscaped) headers.set('content-type', type);
  return isString(kept) ? kept : exactJson(kept);
}
