import { compile, type Spec } from 'validated-form/core';
import { fillForm, specFromHtml } from 'validated-form/html';
import { validateRequest, type RequestResult } from 'validated-form/server';

const UNREAD = 'That was too large, or could not be read. Press Back to see your answers, and try again.';

const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' };
const scenario = (sent: FormData): string => (sent.get('intent') === 'draft' ? 'draft' : 'default');

/** Serves a page with a form, and checks what it sends. `spec` is for a page whose rules are in another file. */
export function formHandler(page: string, save: (result: RequestResult) => Response, spec?: Spec) {
  const schema = compile(specFromHtml(page, { spec }));

  return async (request: Request): Promise<Response> => {
    if (request.method !== 'POST') return new Response(page, { headers: { 'Content-Type': headers['Content-Type'] } });
    const result = await validateRequest(schema, request, { scenario });
    // A script can use a reply in JSON, but a person gets the page.
    if (result.response && !request.headers.get('Accept')?.includes('text/html')) return result.response;
    if (result.response) result.errors = { '*': [UNREAD] };
    else if (result.valid) return save(result);
    return new Response(fillForm(page, result), { status: result.response?.status ?? 422, headers });
  };
}
