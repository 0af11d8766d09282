/** One request and its reply, by the `yii` or the `precognition` protocol. */
import { readErrorBody, type ServerError } from '../../protocol/error-body.js';
import { fire } from '../events.js';
import type { ValidationRequest } from './request.js';

const CSRF_HEADER = 'X-CSRF-Token';

/** Servers refuse a header of more than 8 kB, and some count all headers together. */
const MAX_NAMES_LENGTH = 4000;

/** A header carries bytes, and Laravel compares them with its rules' names as they come. */
function asHeaderText(path: string): string {
  const escaped = path.replace(/[^ -\uffff]|[,%\x7f]/g, encodeURIComponent);
  return String.fromCharCode(...new TextEncoder().encode(escaped));
}

async function readReply(response: Response, isPrecognition: boolean): Promise<ServerError[]> {
  const { status } = response;
  if (isPrecognition && status === 204 && response.headers.get('Precognition') === 'true') return [];
  const errors = [200, 400, 422].includes(status) && readErrorBody(await response.json());
  if (errors && (errors.length || (status === 200 && !isPrecognition))) return errors;
  throw new Error(`The reply (status ${status}) is no verdict.`);
}

/** `only` lists the attributes for `precognition`. Returns nothing if a listener cancels the request. */
export function exchange(
  host: EventTarget,
  { method, url: action, body }: ValidationRequest,
  only: string[] | undefined,
  signal: AbortSignal,
): Promise<ServerError[]> | undefined {
  const headers = new Headers({ Accept: 'application/json' });
  if (only) {
    headers.set('Precognition', 'true');
    const names = only.map(asHeaderText).join();
    // Without the header the server validates every field, and the caller picks out the errors that it wants.
    if (names.length <= MAX_NAMES_LENGTH) headers.set('Precognition-Validate-Only', names);
  } else headers.set('X-Requested-With', 'XMLHttpRequest');
  const token = document.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content;
  // A page's own variable may hide the global `origin`. In a frame with `srcdoc`, `location` has none.
  const ownOrigin = location.origin === 'null' ? window.origin : location.origin;
  if (token && action.origin === ownOrigin) headers.set(CSRF_HEADER, token);

  const request = { url: action.href, headers, body };
  if (!fire(host, 'before-request', request)) return;
  const url = new URL(request.url, document.baseURI);
  if (url.origin !== action.origin && headers.get(CSRF_HEADER) === token) headers.delete(CSRF_HEADER);
  if (method === 'GET') for (const [name, value] of request.body) url.searchParams.append(name, value);

  // A redirect leads to a login page, or would take the token elsewhere.
  const options = { method, headers: request.headers, signal, redirect: 'error', cache: 'no-store' } as const;
  const response = fetch(url, method === 'GET' ? options : { ...options, body: request.body });
  return response.then((reply) => readReply(reply, !!only));
}
