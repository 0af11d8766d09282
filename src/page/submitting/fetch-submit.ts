/** Sends a form by `fetch`, with the address, method and encoding that the browser would use. */
import { isString } from '../../values/records.js';
import { formDataOf, formMember, withCrlf } from '../reading/controls.js';

export interface SubmitTarget {
  method: 'get' | 'post' | 'dialog';
  /** Missing if the action is no address. */
  url?: URL;
  enctype: string;
}

export const isHttp = ({ protocol }: URL): boolean => protocol === 'http:' || protocol === 'https:';

export function parseUrl(address: string, base: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

/** The button's `formaction`, `formmethod` and `formenctype` win over the form's own. */
export function targetOf(form: HTMLFormElement, submitter: HTMLElement | null): SubmitTarget {
  const setting = (name: string): string =>
    submitter?.getAttribute(`form${name}`) ?? formMember(form, 'getAttribute').call(form, name) ?? '';
  const { URL: pageUrl, baseURI } = formMember(form, 'ownerDocument');
  const method = setting('method').toLowerCase();
  return {
    method: method === 'post' || method === 'dialog' ? method : 'get',
    url: parseUrl(setting('action') || pageUrl, baseURI),
    enctype: setting('enctype').toLowerCase(),
  };
}

function dataOf(form: HTMLFormElement, submitter: HTMLElement | null): FormData {
  try {
    return formDataOf(form, submitter);
  } catch {
    // A `submit` listener has removed the button, or made it a plain one.
    return formDataOf(form);
  }
}

/** Outside a multipart body, a file is sent as its name. */
const textEntriesOf = (data: FormData): string[][] =>
  [...data].map(([name, value]) => [withCrlf(name), withCrlf(isString(value) ? value : value.name)]);

function bodyOf(data: FormData, enctype: string): BodyInit {
  if (enctype === 'multipart/form-data') return data;
  const entries = textEntriesOf(data);
  if (enctype === 'text/plain') return entries.map(([name, value]) => `${name}=${value}\r\n`).join('');
  return new URLSearchParams(entries);
}

/** The form is read before this returns. */
export async function fetchSubmit(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  { method, url, enctype }: SubmitTarget,
  signal: AbortSignal,
): Promise<Response> {
  const data = dataOf(form, submitter);
  const headers = new Headers({ Accept: 'application/json' });
  const address = new URL(url!);
  if (method === 'get') {
    address.search = String(new URLSearchParams(textEntriesOf(data)));
    // The same address may give a page too, and Back would show this JSON from the cache in its place.
    return fetch(address, { headers, signal, cache: 'no-store' });
  }
  let body = bodyOf(data, enctype);
  // `fetch` always sends UTF-8, and says so except in a multipart body. A server may expect the page's own charset.
  if (body === data && formMember(form, 'ownerDocument').characterSet !== 'UTF-8') {
    const encoded = new Response(data);
    headers.set('Content-Type', `${encoded.headers.get('Content-Type')}; charset=UTF-8`);
    body = await encoded.blob();
  }
  return fetch(address, { method: 'POST', headers, body, signal });
}
