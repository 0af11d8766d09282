import { randomUUID } from 'node:crypto';
import { Hono, type Context } from 'hono';
import { contextStorage, getContext } from 'hono/context-storage';
import { compile } from 'validated-form/core';
import { fillForm } from 'validated-form/html';
import { clientSpec, errorResponse, kyselyLookup, validateRequest } from 'validated-form/server';
import { readText } from '../files.js';
import { SIGNUP } from '../pages.js';
import { examplePage } from '../views/example.js';
import { accountPage } from '../views/outcome.js';
import { createAccount, findAccount, type Applicant } from './accounts.js';
import { CaptchaStore, drawCaptcha, spellCaptcha } from './captcha.js';
import type { Database } from './database.js';
import { signupForm } from './form.js';

export interface SignupOptions {
  db: Database;
  /** Told each new captcha code, with the id of its challenge. */
  onCaptcha?: (code: string, id: string) => void;
}

const ID = ':id{[0-9a-f-]{36}}';

const wantsJson = (c: Context): boolean => c.req.header('Accept') === 'application/json';

export function signupRoutes({ db, onCaptcha }: SignupOptions): Hono {
  const captchas = new CaptchaStore(onCaptcha);
  const spec = readText('examples/signup.json');
  const forBrowser = clientSpec(spec);
  const schema = compile(spec, {
    lookup: kyselyLookup(db),
    // A validation request never passes, so it is no way to try out codes.
    captcha: (answer, { consume }) => consume && captchas.redeem(getContext().req.query('challenge') ?? '', answer),
  });
  const wordsFor = (id: string): string => spellCaptcha(captchas.codeFor(id));

  function page(isRetry = false): string {
    const id = randomUUID();
    return String(examplePage(SIGNUP, signupForm(forBrowser, { id, words: wordsFor(id) }, isRetry)));
  }

  const routes = new Hono();
  routes.use(contextStorage(), (c, next) => {
    c.header('Cache-Control', 'no-store');
    return next();
  });

  routes.get('/', (c) => c.html(page()));

  routes.post('/', async (c) => {
    const hasExpired = !captchas.has(c.req.query('challenge') ?? '');
    const result = await validateRequest(schema, c.req.raw);
    function refuse(errors: Record<string, string[]>, status = 422) {
      if (wantsJson(c)) return errorResponse({ errors });
      // The code that was typed is of no use beside a new picture.
      result.input.delete('captcha');
      return c.html(fillForm(page(true), { input: result.input, errors }), status as 422);
    }

    if (result.response) {
      // A person whose form could not be read, as when a file is far too large, gets a page.
      const wantsPage = !result.valid && c.req.header('Accept')?.includes('text/html');
      return wantsPage ? refuse(result.errors, result.response.status) : result.response;
    }
    if (hasExpired && result.errors.captcha) result.errors.captcha = ['That code has expired. Type the new one.'];
    if (!result.valid) return refuse(result.errors);

    // Two requests can both pass `unique`. The index lets only one of them in.
    const id = await createAccount(db, result.values as Applicant);
    if (!id) return refuse({ username: ['That username was just taken. Choose another.'] });

    const location = `/signup/accounts/${id}`;
    return wantsJson(c) ? c.json({}, 201, { Location: location }) : c.redirect(location, 303);
  });

  routes.get(`/captcha/${ID}`, (c) =>
    c.body(drawCaptcha(captchas.codeFor(c.req.param('id'))), 200, { 'Content-Type': 'image/svg+xml' }),
  );

  routes.get(`/captcha/${ID}/words`, (c) => c.text(wordsFor(c.req.param('id'))));

  routes.get(`/accounts/${ID}`, async (c) => {
    const account = await findAccount(db, c.req.param('id'));
    return account ? c.html(accountPage(account)) : c.notFound();
  });

  routes.get(`/accounts/${ID}/avatar`, async (c) => {
    const { avatar, avatar_type: type } = (await findAccount(db, c.req.param('id'))) ?? {};
    return avatar && type ? c.body(new Uint8Array(avatar), 200, { 'Content-Type': type }) : c.notFound();
  });

  return routes;
}
