/** What a server's reply to a submit means. */
import { isFunction } from '../../values/records.js';
import { isHttp, parseUrl } from './fetch-submit.js';
import type { Arrival } from './sending.js';

export interface SubmitReply {
  /** `unknown` is all that does not tell whether the form was taken. */
  kind: 'success' | 'refused' | 'tooLarge' | 'unknown';
  response?: Response;
  /** Why it is `unknown`. */
  error?: unknown;
  /** Where the page is to go after a success. */
  address?: URL;
  /** The JSON of a refusal. */
  body?: unknown;
  /** For the page's author, in the console. */
  advice?: string;
}

const NOT_JSON = Symbol();

const HTML_ADVICE =
  'the server answered a submit with HTML, which does not tell whether the form was taken. Answer with JSON, or use submit-mode="once" and let the browser send the form.';

/** By its shape, since it may come from another frame. */
const isResponse = (value: unknown): value is Response =>
  isFunction((value as Response).clone) && typeof (value as Response).status === 'number';

const isHtml = ({ headers }: Response): boolean => /html/i.test(headers.get('Content-Type') ?? '');

/** The body as JSON, whatever its type, or `undefined` for none. A copy is read, so that `after-submit` can read it too. */
async function jsonOf(response: Response): Promise<unknown> {
  // The page has read it, in the promise that it gave to `respondWith`.
  if (response.bodyUsed) return isHtml(response) ? NOT_JSON : undefined;
  const text = await response.clone().text();
  try {
    return text.trim() ? JSON.parse(text) : undefined;
  } catch {
    return NOT_JSON;
  }
}

/** A `Location` such as `javascript:…` would run in the page. */
function locationOf(response: Response, base: string): URL | undefined {
  const location = response.headers.get('Location');
  const url = location ? parseUrl(location, response.url || base) : undefined;
  return url && isHttp(url) ? url : undefined;
}

async function meaningOf(response: Response, base: string): Promise<SubmitReply> {
  const { status, ok } = response;
  if (status === 413) return { kind: 'tooLarge' };
  const isRefusal = status === 400 || status === 422;
  // Whatever the status: the next page may not exist as JSON. A refusal can follow a 307, which repeats the submit.
  if (response.redirected && !isRefusal) {
    return { kind: 'success', address: (ok && locationOf(response, base)) || new URL(response.url) };
  }
  if (!ok && !isRefusal) return { kind: 'unknown', error: new Error(`The server answered with status ${status}.`) };

  const body = await jsonOf(response);
  if (body !== NOT_JSON)
    return ok ? { kind: 'success', address: locationOf(response, base) } : { kind: 'refused', body };
  const advice = isHtml(response) ? HTML_ADVICE : undefined;
  if (isRefusal) return { kind: 'refused', advice };
  return { kind: 'unknown', error: new Error(`The reply (status ${status}) is not JSON.`), advice };
}

/** Never rejects. `base` is the address that a relative `Location` starts from, if the response has none of its own. */
export async function readReply({ reply, failure, deadline }: Arrival, base: string): Promise<SubmitReply> {
  if (failure) return { kind: 'unknown', error: failure.error };
  if (reply == null) return { kind: 'success' };
  if (!isResponse(reply)) {
    // It may be the JSON of a refusal, and a success would reset the form.
    const advice = 'the promise that is given to respondWith must give a Response, or nothing for success.';
    return { kind: 'unknown', error: new TypeError(advice), advice };
  }
  try {
    return { ...(await Promise.race([meaningOf(reply, base), deadline])), response: reply };
  } catch (error) {
    return { kind: 'unknown', error, response: reply };
  }
}
