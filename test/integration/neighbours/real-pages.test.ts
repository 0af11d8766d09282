/** What the browser test runner cannot do: files, touch, input methods, history, tabs and slow servers. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { copyFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { buildSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../support/browsers.js';

const SCRIPT = 'dist/validated-form.min.js';
const BLANK = 'Name cannot be blank.';

const HEAD = `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
  <script src="/script.js"></script>
  <script>ValidatedForm.register({ validators: { slow: () => new Promise((resolve) => setTimeout(resolve, 20)) } })</script>`;

const NAME = '<validated-field><label>Name <input name="name"></label></validated-field>';
const REQUIRED = [['name', 'required']];
const SPECS = { 'at once': REQUIRED, 'after a wait': [...REQUIRED, ['name', 'slow']] };

const formPage = (rules, { content = `${NAME}<button id="send">Send</button>`, onElement = '', onForm = '' } = {}) =>
  `${HEAD}<validated-form rules='${JSON.stringify(rules)}' ${onElement}>
    <form action="/send" method="post" ${onForm}>${content}</form></validated-form>`;

let browser;
before(async () => {
  const options = await chromiumOptions();
  // The headless shell has no back/forward cache unless it is asked for.
  browser = await puppeteer.launch({ ...options, args: [...options.args, '--enable-bfcache'] });
});
after(() => browser.close());

async function newPage(context) {
  const own = await browser.createBrowserContext();
  context.after(() => own.close());
  return own.newPage();
}

/** Serves a page, given as markup or as a function that writes it. What is sent to `/send` is listed in `sent`. */
async function serve(context, page, replyDelay = 0) {
  const sent = [];
  const server = createServer(async (request, response) => {
    if (request.url === '/script.js') return response.end(await readFile(SCRIPT));
    response.setHeader('Content-Type', 'text/html');
    if (request.url === '/') return typeof page === 'string' ? response.end(page) : page(response);
    if (request.url === '/send') {
      sent.push(await text(request));
      await sleep(replyDelay);
    }
    response.end('<h1>Elsewhere</h1>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, sent };
}

async function open(context, markup, { replyDelay = 0, viewport = undefined } = {}) {
  const { url, sent } = await serve(context, markup, replyDelay);
  const page = await newPage(context);
  if (viewport) await page.setViewport(viewport);
  await page.goto(url);
  return { page, sent };
}

const errorsOf = (page) =>
  page.$$eval('[data-error]', (slots) => slots.map((slot) => slot.textContent).filter(Boolean));

/** Waits until `read` gives a value, and checks a little later that it still does. */
async function settlesOn(read, expected) {
  for (let tries = 0; tries < 200 && !isDeepStrictEqual(await read(), expected); tries++) await sleep(25);
  await sleep(150);
  assert.deepEqual(await read(), expected);
}

async function centreOf(page, selector) {
  const { x, y } = await (await page.$(selector)).clickablePoint();
  return [x, y];
}

test('a page opened from a file works with the script beside it', async (context) => {
  const folder = await mkdtemp(join(tmpdir(), 'validated-form-'));
  context.after(() => rm(folder, { recursive: true }));
  await copyFile(SCRIPT, join(folder, 'validated-form.min.js'));
  await writeFile(
    join(folder, 'index.html'),
    `<script src="validated-form.min.js"></script>

    <validated-form rules='[[["name", "email"], "required"], ["email", "email"]]'>
      <form action="/contact" method="post">
        <validated-summary></validated-summary>
        <validated-field><label>Name <input name="name"></label></validated-field>
        <validated-field><label>Email <input name="email"></label></validated-field>
        <validated-field rules='[["integer", {"min": 18}]]'><label>Age <input name="age"></label></validated-field>
        <button>Send</button>
      </form>
    </validated-form>`,
  );
  const page = await newPage(context);
  const logged = [];
  page.on('console', (message) => logged.push(message.text())).on('pageerror', (error) => logged.push(error));
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  await page.evaluate(`submits = 0; addEventListener('submit', (event) => (submits++, event.preventDefault()))`);

  await page.type('[name=age]', '1');
  await page.click('button');
  const errors = await errorsOf(page);
  assert.deepEqual(errors.slice(0, 2), [BLANK, 'Email cannot be blank.']);
  assert.match(errors[2], /^Age .*18/);
  assert.equal(await page.evaluate('document.activeElement.querySelectorAll("a").length'), 3);

  await page.type('[name=name]', 'Ada');
  await page.type('[name=email]', 'ada@example.com');
  await page.type('[name=age]', '9');
  await page.click('button');
  assert.deepEqual([await errorsOf(page), await page.evaluate('submits'), logged], [[], 1, []]);
});

test('an error that appears on leaving a field does not swallow the tap on the button below', async (context) => {
  const content = `<style>[data-error]:not(:empty) { height: 200px }</style>${NAME}
    <button type="button" onclick="taps++">Help</button><script>taps = 0</script>`;
  const markup = formPage([['name', 'string', { min: 3, tooShort: 'Too short.' }]], { content });
  const { page } = await open(context, markup, {
    viewport: { width: 390, height: 700, isMobile: true, hasTouch: true },
  });
  await page.tap('input');
  await page.waitForSelector('input:focus');
  await page.keyboard.type('Al');
  await page.tap('button');
  await settlesOn(async () => [await page.evaluate('taps'), await errorsOf(page)], [1, ['Too short.']]);
});

test('a word that an input method is composing is neither judged nor rewritten', async (context) => {
  const rules = [
    ['name', 'filter', { filter: 'mb_strtoupper' }],
    ['name', 'match', { pattern: '/^\\p{Han}+$/u', message: 'Kanji only.' }],
  ];
  const { page } = await open(context, formPage(rules, { onElement: 'validate-on="input" validation-delay="0"' }));
  const session = await page.createCDPSession();
  const state = async () => [await page.$eval('input', ({ value }) => value), await errorsOf(page)];
  await page.focus('input');
  for (const text of ['k', 'か', 'かn']) {
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await settlesOn(state, [text, []]);
  }
  await session.send('Input.insertText', { text: 'かな' });
  await settlesOn(state, ['かな', ['Kanji only.']]);
});

test('Back from the back/forward cache gives a clean form, which does not resume its submit', async (context) => {
  const content = `${NAME}<input name="code"><button id="send">Send</button><a href="/away">Away</a>
    <script>
      addEventListener('pageshow', (event) => (window.isRestored = event.persisted));
      const released = new Promise((resolve) => (window.release = resolve));
      ValidatedForm.register({ validators: { held: () => released } });
    </script>`;
  const { page, sent } = await open(context, formPage([...REQUIRED, ['code', 'held']], { content }));
  async function leaveAndReturn() {
    await page.evaluate('isRestored = undefined');
    await Promise.all([page.waitForNavigation(), page.click('a')]);
    await page.goBack();
    await settlesOn(() => page.evaluate('isRestored'), true);
    assert.equal(await page.evaluate('document.querySelectorAll("[data-state], [aria-invalid]").length'), 0);
    assert.deepEqual(await errorsOf(page), []);
  }

  await page.click('#send');
  assert.deepEqual(await errorsOf(page), [BLANK]);
  await leaveAndReturn();

  await page.type('[name=name]', 'Ada');
  await page.type('[name=code]', '7');
  await page.click('#send');
  await leaveAndReturn();
  await page.evaluate('release()');
  await settlesOn(() => sent, []);

  await Promise.all([page.waitForNavigation(), page.click('#send')]);
  await page.goBack();
  await page.click('#send');
  await settlesOn(() => sent, ['name=Ada&code=7', 'name=Ada&code=7']);
});

for (const [when, rules] of Object.entries(SPECS)) {
  test(`a submit into a new tab, valid ${when}, does not let the next one skip validation`, async (context) => {
    const { page, sent } = await open(context, formPage(rules, { onForm: 'target="_blank"' }));
    await page.type('input', 'A');
    await page.click('#send');
    await settlesOn(() => sent, ['name=A']);

    await page.bringToFront();
    // A change that no event reports.
    await page.$eval('input', (input) => (input.value = ''));
    await page.click('#send');
    await settlesOn(async () => [await errorsOf(page), sent], [[BLANK], ['name=A']]);
  });

  for (const [kind, button] of Object.entries({
    button: '<button id="send">Send</button>',
    'Web Awesome button': '<wa-button type="submit" id="send">Send</wa-button>',
  })) {
    test(`a double click on a ${kind}, valid ${when}, sends once to a slow server`, async (context) => {
      const { page, sent } = await open(context, formPage(rules, { content: NAME + button }), { replyDelay: 1500 });
      if (button.startsWith('<wa-')) {
        const entryPoints = [
          fileURLToPath(import.meta.resolve('@awesome.me/webawesome/dist/components/button/button.js')),
        ];
        await page.addScriptTag({
          content: buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text,
        });
      }
      await page.type('input', 'Ada');
      await page.mouse.move(...(await centreOf(page, '#send')));
      const arrived = page.waitForNavigation();
      for (const clickCount of [1, 2]) {
        await page.mouse.down({ clickCount });
        await page.mouse.up({ clickCount });
        // The second click comes when the first request has left; before that, the browser itself would drop one.
        while (!sent.length) await sleep(10);
      }
      await arrived;
      assert.deepEqual(sent, ['name=Ada']);
    });
  }
}

test('a page that arrives bit by bit, with the script in <head>, is validated as far as it has come', async (context) => {
  let stream;
  const { url, sent } = await serve(context, (response) => {
    (stream = response).write(`${HEAD}<body><validated-form><script type="application/json">[[["name", "city"], "req`);
  });
  const page = await newPage(context);
  const logged = [];
  page.on('console', (message) => logged.push(message.text())).on('pageerror', (error) => logged.push(error));
  const loaded = page.goto(url);
  const arrive = async (markup, selector) => (stream.write(markup), page.waitForSelector(selector));
  await page.waitForSelector('validated-form script');

  await arrive(`uired"]]</script><form action="/send" method="post"><button>Send</button>${NAME}`, '[name=name]');
  await page.click('button');
  await settlesOn(() => errorsOf(page), [BLANK]);

  await arrive('<validated-field><input name="city"><p data-error>We do not ', '[name=city] + p');
  stream.end('deliver there.</p></validated-field></form></validated-form>');
  await loaded;
  assert.deepEqual(await page.$eval('validated-form', ({ errors }) => errors), {
    name: [BLANK],
    city: ['We do not deliver there.'],
  });

  await page.type('[name=name]', 'Ada');
  await page.type('[name=city]', 'Rome');
  await page.click('button');
  await settlesOn(() => sent, ['name=Ada&city=Rome']);
  assert.deepEqual(logged, []);
});
