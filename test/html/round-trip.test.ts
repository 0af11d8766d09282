/** The guide's pages and its handler, in Chromium, with and without JavaScript. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { it } from 'node:test';
import { fillForm } from '../../src/html.js';
import { sendResponse, toRequest } from '../../src/server.js';
import { examples } from '../docs/pages.js';
import { useChromium } from '../support/site.js';
import { formOf, roundTrip } from './support.js';

const open = useChromium();
const guide = (heading) => examples.find(({ place }) => place === `docs/one-html-file.md, "${heading}"`).code;

const SCRIPTS = {
  'the classic script, before the form is parsed': '<script src="/dist/validated-form.min.js"></script>',
  'the on-demand build': '<script type="module" src="/dist/auto/validated-form.js"></script>',
};
const toPage = (form, script = Object.values(SCRIPTS)[0]) =>
  `<!doctype html><html lang="en"><link rel="icon" href="data:,">${script}${form}`;

/** The guide's server as it is written, on this package's source and with a page of our choice. */
function importHandler(page) {
  const code = guide('The server')
    .replace(/(?<=from ')validated-form\/(\w+)/g, (_, name) => import.meta.resolve(`../../src/${name}.ts`))
    .replace("await readFile('party.html', 'utf8')", () => JSON.stringify(page));
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

async function visit(test, handle, hasScripts) {
  const server = createServer(async (request, response) => {
    if (request.url.startsWith('/dist/')) {
      return response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(readFileSync(`.${request.url}`));
    }
    const reply = await handle(toRequest(request, response), response);
    if (reply) await sendResponse(response, reply);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  const { page, problems } = await open('about:blank');
  await page.setJavaScriptEnabled(hasScripts);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  if (hasScripts) await page.$eval('validated-form', (tag) => tag.ready);
  return {
    page,
    problems,
    texts: (selector) =>
      page.$$eval(selector, (all) => all.filter((one) => one.checkVisibility()).map((one) => one.textContent)),
    values: (selector) => page.$$eval(selector, (all) => all.map(({ value }) => value)),
    navigate: (action) => Promise.all([page.waitForNavigation(), action]),
    /** `autofocus` is applied with the first frame. Without scripts, nothing in the page can wait for it. */
    async hasFocus(selector) {
      const isFocused = () => page.$eval(selector, (element) => element === document.activeElement);
      for (const end = Date.now() + 15_000; !(await isFocused());)
        assert.ok(Date.now() < end, `${selector} has no focus`);
    },
  };
}

const OPTIONS = { timeout: 60_000 };

it('without JavaScript, a form comes back with its values and errors, and is then saved', OPTIONS, async (test) => {
  const { handle, replies } = await importHandler(toPage(guide('The page')));
  const { page, texts, values, navigate, hasFocus } = await visit(test, handle, false);
  await page.type('[name=name]', ' ');
  await page.type('[name=email]', 'ada@host');
  await page.select('[name=meal]', 'Vegan');
  await navigate(page.click('button'));

  const errors = ['Your name cannot be blank.', 'Email must be an email address, such as name@example.com.'];
  assert.deepEqual([await texts('[data-error]'), await texts('validated-summary a')], [errors, errors]);
  assert.deepEqual(await values('input, select'), [' ', 'ada@host', 'Vegan']);
  await hasFocus('validated-summary');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await hasFocus('[name=name]');

  await page.type('[name=name]', 'Ada');
  await page.focus('[name=email]');
  await page.keyboard.press('End');
  await page.keyboard.type('.org');
  await navigate(page.keyboard.press('Enter'));
  assert.deepEqual(replies, [{ name: 'Ada', email: 'ada@host.org', meal: 'Vegan' }]);
});

for (const hasScripts of [false, true]) {
  it(`rows are added, removed and saved, ${hasScripts ? 'with' : 'without'} JavaScript`, OPTIONS, async (test) => {
    const { handle, replies } = await importHandler(
      toPage(`${guide('Rows without JavaScript')}<!-- ${hasScripts} -->`),
    );
    const { page, texts, values, navigate, hasFocus } = await visit(test, handle, hasScripts);
    const press = (selector) => (hasScripts ? page.click(selector) : navigate(page.click(selector)));
    await page.type('input', 'Ada');
    for (const [index, name] of ['Bob', 'Cy'].entries()) {
      await press('[data-add]');
      await hasFocus(`[name="guests[${index + 1}][name]"]`);
      await page.keyboard.type(name);
    }
    await press('[value="remove guests[1]"]');
    assert.deepEqual([await values('input'), await texts('[data-error]:not(:empty)')], [['Ada', 'Cy'], []]);
    await page.focus('input');
    await navigate(page.keyboard.press('Enter'));
    assert.deepEqual(replies, [{ guests: [{ name: 'Ada' }, { name: 'Cy' }] }]);
  });
}

it('a refused number does not make the browser refuse a right one', OPTIONS, async (test) => {
  const filled = fillForm(formOf('<input type="number" name="seats">'), { values: { seats: 1.5 } });
  const { page } = await visit(test, () => new Response(filled, { headers: { 'Content-Type': 'text/html' } }), false);
  const isValid = (value) =>
    page.$eval('input', (input, value) => Object.assign(input, { value }).validity.valid, value);
  assert.deepEqual([await isValid('1.5'), await isValid('2'), await isValid('-7')], [false, true, true]);
});

const FORM = formOf(
  `<validated-summary></validated-summary>
  <validated-field rules="required"><label>Name <input name="name"></label></validated-field>
  <p><label>City <input name="city" required></label></p>
  <validated-field><label>Age <input name="age"></label></validated-field>
  <fieldset><label>Mail <input name="mail"></label> <label>Phone <input name="phone"></label></fieldset>
  <input type="hidden" name="token"><button>Send</button>`,
  `error-class="wrong" warning-class="odd"
  rules='[["age", "integer", {"max": 99, "severity": "warning", "tooBig": "So old?"}], [["mail", "phone"], "someOf", {"message": "Give one."}]]'`,
);

for (const [build, script] of Object.entries(SCRIPTS)) {
  it(`${build} takes over a filled page, and doubles nothing`, OPTIONS, async (test) => {
    const filled = fillForm(toPage(FORM, script), {
      values: { age: 120 },
      errors: { '*': ['Not saved.'], token: ['Expired.'], name: ['No name.'], city: ['No city.'], mail: ['Give one.'] },
      issues: [{ validator: 'someOf', message: 'Give one.' }],
      warnings: { age: ['So old?'] },
    });
    const handle = () => new Response(filled, { headers: { 'Content-Type': 'text/html' } });
    const { page, problems, texts, hasFocus } = await visit(test, handle, true);
    const shown = async () => [await texts('li'), await texts(':is([data-error], [data-warning]):not(:empty)')];
    const atFields = ['No name.', 'No city.', 'So old?', 'Give one.'];
    assert.deepEqual(await shown(), [['Not saved.', 'Expired.', 'No name.', 'No city.', 'Give one.'], atFields]);
    await hasFocus('validated-summary');

    await page.type('[name=name]', 'Ada');
    await page.type('[name=phone]', '1');
    await page.waitForFunction(() => document.querySelectorAll('li').length === 3);
    assert.deepEqual(await shown(), [
      ['Not saved.', 'Expired.', 'No city.'],
      ['No city.', 'So old?'],
    ]);
    assert.deepEqual(await page.$$eval('.wrong, [aria-invalid]', (all) => all.map(({ name }) => name)), ['city']);

    await page.click('button');
    await page.waitForFunction(() => document.querySelectorAll('li').length === 1);
    assert.equal((await shown())[1].length, 2);

    await page.focus('[name=age]');
    await page.keyboard.press('End');
    await page.keyboard.press('Backspace');
    await page.waitForFunction(() => !document.querySelector('.odd, [data-state=warning], [data-warning]:not(:empty)'));
    assert.deepEqual(problems, []);
  });
}

it('the summary takes the focus also if the page arrives in parts', OPTIONS, async (test) => {
  const filled = fillForm(toPage(FORM), { errors: { name: 'No name.' } });
  const cut = filled.indexOf('<h2>');
  const afterFrames = "<script>requestAnimationFrame(() => requestAnimationFrame(() => fetch('/rest')))</script>";
  const parts = new EventTarget();
  async function handle({ url }, response) {
    if (url.endsWith('/rest')) return new Response(String(parts.dispatchEvent(new Event('rest'))));
    response.writeHead(200, { 'Content-Type': 'text/html' });
    response.write(filled.slice(0, cut).replace('<validated-summary', `${afterFrames}$&`));
    await once(parts, 'rest');
    response.end(filled.slice(cut));
  }
  const { texts, hasFocus } = await visit(test, handle, true);
  await hasFocus('validated-summary');
  assert.deepEqual(await texts('li'), ['No name.']);
});

const shareRow = (key) => `<div data-row><input type="hidden" name="budget[${key}][_destroy]" value="0">
  <validated-field><label for="share">Share <span data-row-number>1</span></label><input id="share" name="budget[${key}][share]" type="number" max="100" required></validated-field>
  <button name="_rows" value="remove budget[${key}]" formnovalidate data-remove>Remove</button></div>`;

const GRANT = formOf(
  `<validated-summary></validated-summary><validated-steps>
    <section data-step id="you"><label><input type="checkbox" name="group" value="1"> We are a group</label>
      <button type="button" data-next>Next</button></section>
    <section data-step id="money"><validated-section when='{"group": "1"}'><fieldset><legend>Budget</legend>
      <validated-rows name="budget">${shareRow(0)}<template>${shareRow('N')}</template>
        <button name="_rows" value="add budget" formnovalidate data-add>Add</button></validated-rows>
    </fieldset></validated-section><button id="send">Send</button></section></validated-steps>`,
  `rules='[["budget", "count", {"min": 1, "tooFew": "Add a line."}], ["budget.*.share", "sum", {"equals": 100, "notEqual": "Not 100."}]]'`,
);

const GRANT_ERRORS = {
  'a row': ['budget[0][_destroy]=1&budget[1][share]=-1&budget[2][share]=101', 'budget.2.share', ['-1', '101']],
  'a total': ['budget[0][share]=40&budget[1][share]=50', 'budget', ['40', '50']],
  'a list with no rows': ['', 'budget', []],
};

for (const [build, script] of Object.entries(SCRIPTS)) {
  for (const [place, [sent, attribute, shares]] of Object.entries(GRANT_ERRORS)) {
    it(`${build} opens the step with the error of ${place}, and shows it once`, OPTIONS, async (test) => {
      const filled = await roundTrip(toPage(GRANT, script), `group=1&${sent}`);
      const handle = () => new Response(filled, { headers: { 'Content-Type': 'text/html' } });
      const { page, problems, texts, values } = await visit(test, handle, true);
      await page.waitForSelector('#you', { hidden: true });
      const errors = await page.$eval('validated-form', (tag) => tag.errors);
      assert.deepEqual(Object.keys(errors), [attribute]);
      const shown = [await texts('[data-error]:not(:empty)'), await texts('li')];
      assert.deepEqual(shown, [errors[attribute], errors[attribute]]);
      assert.deepEqual(await values('[type=number]:enabled'), shares);

      await page.click('[data-add]');
      await page.click('#send');
      await page.waitForSelector('[type=number][aria-invalid]:not([value])');
      assert.equal((await texts('[data-error]:not(:empty)')).length, (await texts('li')).length);
      assert.deepEqual(problems, []);
    });
  }
}
