/** Between Node's own request and response, which Express and Fastify use, and those of the Fetch API. */
import { toList } from '../../values/records.js';
import { arrivingBody, parsedBody, refusedBody } from './bodies.js';
import type { NodeRequest, NodeResponse, ParsedBody } from './messages.js';

/** Fastify keeps Node's object in one of its own. */
type OwnOrWrapped<Message> = Message | { readonly raw: Message };

const unwrap = <Message extends object>(given: OwnOrWrapped<Message>): Message => ('raw' in given ? given.raw : given);

function headersOf(request: NodeRequest): Headers {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(request.headers)) {
    // HTTP/2 has the method and address among its headers.
    if (!name.startsWith(':')) for (const value of toList(values)) headers.append(name, value);
  }
  return headers;
}

/** Built with setters, which ignore a malformed host where the constructor would throw. */
function urlOf({ originalUrl, url: target = '/', headers, socket }: NodeRequest): URL {
  const [, path, query] = /^([^?]*)(.*)$/s.exec(originalUrl ?? target)!;
  const url = new URL(socket.encrypted ? 'https://localhost' : 'http://localhost');
  url.host = String(headers[':authority'] ?? headers.host ?? '');
  url.pathname = path;
  url.search = query;
  return url;
}

/** Aborted when the sender goes before the reply. */
function signalOf(request: NodeRequest, response: NodeResponse): AbortSignal {
  if (request.socket.destroyed) return AbortSignal.abort();
  const controller = new AbortController();
  response.once('close', () => {
    if (!response.writableEnded) controller.abort();
  });
  return controller.signal;
}

/** Makes the `Request` for `validateRequest` from the two arguments of a Node, Express or Fastify handler. */
export function toRequest(req: OwnOrWrapped<NodeRequest>, res: OwnOrWrapped<NodeResponse>): Request {
  const request = req && unwrap(req);
  const response = res && unwrap(res);
  if (!request?.socket || !response?.once) throw new TypeError("toRequest takes Node's request and its response.");
  const { method = 'GET' } = request;
  const headers = headersOf(request);
  const signal = signalOf(request, response);
  const make = (method: string, body?: BodyInit): Request =>
    new Request(urlOf(request), { method, headers, body, signal, duplex: 'half' } as RequestInit);

  if (method === 'GET' || method === 'HEAD') return make(method);
  // The Fetch API throws on this method, and anyone can send it.
  if (method === 'TRACE') return make('POST', refusedBody('The method TRACE is not supported.'));
  if (signal.aborted) return make(method, refusedBody('The request was aborted before it was validated.'));
  const isTaken = request.readableDidRead || (request.readableFlowing && !request.readableEnded);
  return make(method, isTaken ? parsedBody(req as ParsedBody, headers) : arrivingBody(request, response));
}

/** These add to what middleware, such as that for CORS, has set. */
const LIST_HEADERS = ['vary', 'set-cookie', 'access-control-expose-headers'];

/** Sends a `Response` through Node's response. Headers that were set before stay, unless it replaces them. */
export async function sendResponse(res: NodeResponse, response: Response): Promise<void> {
  const body = new Uint8Array(await response.arrayBuffer());
  res.statusCode = response.status;
  for (const [name, value] of response.headers) {
    const earlier = LIST_HEADERS.includes(name) ? res.getHeader(name) : undefined;
    res.setHeader(name, earlier ? [...toList(earlier).map(String), value] : value);
  }
  res.end(body);
}
