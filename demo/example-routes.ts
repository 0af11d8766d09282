/** Gives each example's HTML file to the one handler, and shows what the server has accepted. */
import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import type { Spec } from 'validated-form/core';
import { fillForm } from 'validated-form/html';
import { fromJsonSchema } from 'validated-form/schema';
import type { RequestResult } from 'validated-form/server';
import './compile.js';
import { readText } from './files.js';
import { formHandler } from './form-handler.js';
import { LANGUAGES, LANGUAGES_SPEC } from './languages.js';
import { EXAMPLES, type Page } from './pages.js';
import { examplePage, liveExample } from './views/example.js';
import { acceptedPage, draftPage, noticePage } from './views/outcome.js';

/** The specs of the examples whose tag has `src` or `schema`. */
const SPECS: Record<string, Spec> = {
  bootstrap: JSON.parse(readText('examples/bootstrap.json')),
  languages: LANGUAGES_SPEC,
  openapi: fromJsonSchema(readText('examples/openapi.json'), { pointer: '/components/schemas/Booking' }),
};

/** These are never written into a page. */
const SECRETS = ['card', 'iban', 'password'];
const MOST_DRAFTS = 100;

export function exampleRoutes(): Hono {
  const routes = new Hono();
  /** In order of age. */
  const drafts = new Map<string, object>();

  function saveDraft(page: Page, values: object): unknown {
    const id = randomUUID();
    // A file cannot be put back into its input.
    drafts.set(id, Object.fromEntries(Object.entries(values).filter(([, value]) => !(value instanceof File))));
    if (drafts.size > MOST_DRAFTS) drafts.delete(drafts.keys().next().value!);
    return draftPage(`/${page.name}/drafts/${id}`, drafts.get(id));
  }

  function receipt(page: Page, { values, input }: RequestResult): Response {
    const masked = Object.fromEntries(SECRETS.filter((name) => values[name]).map((name) => [name, '(not shown)']));
    const isDraft = input.get('intent') === 'draft';
    const markup = isDraft ? saveDraft(page, values) : acceptedPage(page, { ...values, ...masked });
    return new Response(String(markup), { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
  }

  routes.get('/languages/list', (c) => c.json(LANGUAGES));
  routes.get('/languages/rules.json', (c) => c.json(LANGUAGES_SPEC as object));

  for (const page of EXAMPLES) {
    const markup = String(examplePage(page, liveExample(page)));
    const handle = formHandler(markup, (result) => receipt(page, result), SPECS[page.name]);
    routes.on(['GET', 'POST'], `/${page.name}`, (c) => handle(c.req.raw));
    routes.get(`/${page.name}/drafts/:id`, (c) => {
      const values = drafts.get(c.req.param('id'));
      if (values) return c.html(fillForm(markup, { values }));
      return c.html(noticePage('Draft not found', 'The demo keeps its drafts only until it stops.'), 404);
    });
  }
  return routes;
}
