/** Sending in whole pages: going to the next one, and the file that is fetched on demand. Needs a build. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { compile } from '../../src/core.js';
import { errorResponse, sendResponse, toRequest, validateRequest } from '../../src/server.js';
import { useChromium } from '../support/site.js';
import { formOf, gate, until, useSites } from './support.js';

const RULES = [['name', 'required']];

describe('with validateRequest on the server', { timeout: 180_000 }, () => {
  const open = useChromium();

  /** `reply` answers a valid form. The next page is held back until the test calls `release`. */
  async function visit(test, markup, reply, { rules = RULES, charset = 'utf-8', options = {} } = {}) {
    const [saved, visits] = [[], []];
    const { release, before } = gate(/./);
    const html = (content) => new Response(content, { headers: { 'Content-Type': `text/html; charset=${charset}` } });

    async function answer(request) {
      const { pathname } = new URL(request.url);
      if (pathname === '/script.js') {
        const headers = { 'Content-Type': 'text/javascript; charset=utf-8' };
        return new Response(readFileSync('dist/validated-form.min.js'), { headers });
      }
      if (pathname === '/next') {
        visits.push(request.headers.get('accept'));
        if (request.headers.get('accept') !== 'application/json') await before('next');
        return html('<p id="next">Next');
      }
      if (request.method === 'GET') return html(`<!doctype html><script src="/script.js"></script>${markup}`);
      const result = await validateRequest(compile(rules), request, options);
      if (result.response || !result.valid) return result.response ?? errorResponse(result);
      saved.push(result.values);
      return reply();
    }

    const server = createServer(async (req, res) => sendResponse(res, await answer(toRequest(req, res))));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    test.after(() => {
      release();
      server.close().closeAllConnections();
    });
    const { page } = await open(`http://127.0.0.1:${server.address().port}/`);
    return { page, saved, visits, release };
  }

  const goTo = (status) => () => new Response(null, { status, headers: { Location: '/next' } });

  for (const [mode, status, visitCount] of [
    ['once', 303, 1],
    ['fetch', 201, 1],
    ['fetch', 303, 2],
  ]) {
    it(`goes to the next page after a ${status} under ${mode}, and sends once while that loads`, async (test) => {
      const markup = formOf(RULES, { name: 'Ada' }, `submit-mode="${mode}"`);
      const { page, saved, visits, release } = await visit(test, markup, goTo(status));
      // A script clicks, and is not awaited: the browser answers no command while the next page is held back.
      page.evaluate(() => void setInterval(() => document.querySelector('button').click(), 20)).catch(() => {});
      await until(() => visits.length === visitCount);
      await new Promise((resolve) => setTimeout(resolve, 200));
      release();
      await page.waitForSelector('#next');
      assert.deepEqual([saved, visits.length], [[{ name: 'Ada' }], visitCount]);
    });
  }

  it('can be sent again after Back', async (test) => {
    const markup = formOf(RULES, { name: 'Ada' }, 'submit-mode="once"');
    const { page, saved, release } = await visit(test, markup, goTo(303));
    release();
    await Promise.all([page.waitForNavigation(), page.click('button')]);
    // The page may be gone before it has answered a script that leaves it.
    await page.evaluate(() => history.back()).catch(() => {});
    await until(() =>
      page
        .evaluate(() => !!document.querySelector('validated-form:not([data-busy]) [novalidate] button'))
        .catch(() => {}),
    );
    await page.evaluate(() => document.querySelector('button').click()).catch(() => {});
    await until(() => saved.length === 2);
  });

  it("shows the server's errors, and sends UTF-8 from a page in another charset", async (test) => {
    const markup = formOf(RULES, { name: 'x' }, 'submit-mode="fetch"').replace(
      '<form',
      '<form enctype="multipart/form-data"',
    );
    const rules = [['name', 'string', { min: 2, tooShort: 'Too short.' }]];
    const setup = { rules, charset: 'Shift_JIS', options: { charset: 'Shift_JIS' } };
    const { page, saved } = await visit(test, markup, () => Response.json({}), setup);
    await page.click('button');
    await page.waitForSelector('[aria-invalid=true]:focus');
    await page.keyboard.press('End');
    await page.keyboard.type('山田\n');
    await until(() => saved.length);
    assert.deepEqual(saved, [{ name: 'x山田' }]);
  });
});

describe('the on-demand build', () => {
  const open = useSites();
  const FETCH_FORM = formOf(RULES, { name: 'Ada' }, 'submit-mode="fetch"');
  const refusing = (chunk) => (chunk === 'sender' ? false : undefined);
  const RESPOND = `document.addEventListener('before-submit', ({ detail }) =>
    detail.respondWith(Promise.resolve(Response.json({ name: ['Taken.'] }, { status: 422 }))));
    document.addEventListener('after-submit', ({ detail }) => (document.body.id = 'ok-' + detail.ok));`;

  it('holds a submit until the file has come, and then sends by fetch', async (test) => {
    const { before, release } = gate(/^sender$/);
    const site = await open(test, FETCH_FORM, { before });
    await until(() => site.fetched.some(({ chunk }) => chunk === 'sender'));
    await site.page.click('button');
    await site.page.waitForSelector('[data-busy=validating]');
    release();
    await site.page.waitForSelector('form > [data-error]:focus');
    assert.deepEqual(site.posts, ['name=Ada']);
  });

  it('lets the browser send the form if the file does not come', async (test) => {
    const site = await open(test, FETCH_FORM, { before: refusing });
    await site.page.waitForSelector('form[novalidate]');
    await site.page.click('button');
    await site.sent();
    assert.deepEqual(site.posts, ['name=Ada']);
  });

  for (const [outcome, before] of Object.entries({ comes: undefined, 'does not come': refusing })) {
    it(`fetches it only once respondWith is called, and shows the errors if it ${outcome}`, async (test) => {
      const site = await open(test, formOf(RULES, { name: 'Ada' }), { own: RESPOND, before });
      await site.page.waitForSelector('form[novalidate]');
      await site.ready();
      assert.ok(!site.chunks().includes('sender'));
      await site.page.click('button');
      await site.page.waitForSelector('#ok-false [aria-invalid=true]:focus');
      assert.deepEqual([site.chunks().includes('sender'), site.posts], [true, []]);
    });
  }
});
