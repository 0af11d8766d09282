import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { EXAMPLES } from '../../../demo/pages.js';
import {
  accepted,
  choose,
  errorsOf,
  eventually,
  expectErrors,
  focusedName,
  keys,
  retype,
  send,
  SUBMIT,
  textOf,
  textsOf,
  demo,
  valueOf,
} from '../harness.js';

test('the contact form on the first page shows errors, drops them and reaches the server, by keyboard', async (t) => {
  const page = await demo.open(t, '/');
  await page.focus('#name');
  await page.keyboard.press('Enter');
  await expectErrors(page, ['name', 'email', 'message']);
  assert.equal(await focusedName(page), 'validated-summary');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.type(' <b>Name</b> ');
  await expectErrors(page, ['email', 'message']);
  await keys(page, '\tname@example.com\tA long enough message\t');
  await expectErrors(page, []);
  assert.deepEqual(await accepted(page, () => page.keyboard.press('Enter')), {
    name: '<b>Name</b>',
    email: 'name@example.com',
    message: 'A long enough message',
  });
});

test('without JavaScript, the server refuses the contact form by the same spec', async (t) => {
  const page = await demo.open(t, '/contact', { javaScript: false });
  await page.type('#name', 'Name');
  await page.type('#email', 'name@example.com');
  await page.type('#message', 'Short');
  assert.equal((await send(page)).status(), 422);
  assert.deepEqual(await errorsOf(page), { message: 'Message must have at least 10 characters.' });
  assert.equal(await valueOf(page, '#email'), 'name@example.com');
  await retype(page, '#message', 'Long enough now');
  assert.equal((await accepted(page)).name, 'Name');
});

test('the order keeps an error with its row as rows are added, removed and renumbered', async (t) => {
  const page = await demo.open(t, '/order');
  await page.type('[name=email]', 'name@example.com');
  await page.click('#add');
  await keys(page, 'Pack\t2\t');
  assert.deepEqual(await expectErrors(page, ['items[1][qty]']), {
    'items[1][qty]': 'Order at least 5 packs of paper.',
  });
  await page.click('#add');
  await keys(page, 'Bottle\t1');
  await page.click('[data-remove]');
  await expectErrors(page, ['items[0][qty]']);
  assert.deepEqual(await textsOf(page, '[data-row-number]'), ['1', '2']);
  await retype(page, '[name="items[0][qty]"]', '5 ');
  assert.deepEqual((await accepted(page)).items, [
    { product: 'paper', qty: '5' },
    { product: 'ink', qty: '1' },
  ]);
});

test('the wizard validates one step at a time, passes no wrong one, and sends them all', async (t) => {
  const page = await demo.open(t, '/wizard');
  const reaches = (id) => page.waitForSelector(`#${id}:not([hidden])`);
  await page.click('#guest [data-next]');
  await expectErrors(page, ['name', 'email']);
  await retype(page, '#name', 'Name\tname@example.com');
  await page.click('[data-goto=sleep]');
  await reaches('stay');
  await expectErrors(page, ['arrival', 'nights']);
  // The same day and month, so that their order in the browser's locale does not matter.
  await page.type('#arrival', '01012001');
  await page.type('#nights', '2 \n');
  await eventually(async () => assert.deepEqual(await errorsOf(page), { arrival: 'Choose today or a later day.' }));
  await page.click('#stay [data-back]');
  assert.equal(await textOf(page, 'form [aria-current]'), 'Guest');
  await page.click('#guest [data-next]');
  await reaches('stay');
  await page.type('#arrival', '01012999');
  await page.click('#stay [data-next]');
  await reaches('sleep');
  assert.deepEqual(await textsOf(page, '[data-done]'), ['Guest', 'Stay']);
  await page.click(SUBMIT);
  await expectErrors(page, ['room', 'terms']);
  await page.click('[value=double]');
  await page.click('[name=terms]');
  assert.deepEqual(await accepted(page), {
    name: 'Name',
    email: 'name@example.com',
    arrival: '2999-01-01',
    nights: '2',
    room: 'double',
    terms: '1',
  });
});

test('a form with only a schema is checked by it, on both sides', async (t) => {
  const page = await demo.open(t, '/openapi');
  await retype(page, '#email', 'name@example.com\t7\n');
  await expectErrors(page, ['seats', 'workshop']);
  await retype(page, '#seats', '2\tBaking');
  assert.deepEqual(await accepted(page), { email: 'name@example.com', seats: 2, workshop: 'bread' });
});

test('each wrong document is named', async (t) => {
  const page = await demo.open(t, '/uploads');
  await choose(page, '#documents', ...['a', 'b', 'c'].map((name) => demo.saveFile(`${name}.exe`, 'Text')));
  assert.match((await expectErrors(page, ['documents[]']))['documents[]'], /a\.exe.*b\.exe.*c\.exe/s);
});

test('a number is read as the chosen language writes it, and a name may be short', async (t) => {
  const page = await demo.open(t, '/languages');
  await page.waitForSelector('option');
  await page.select('#language', 'de');
  await page.type('#name', '田中');
  await retype(page, '#email', 'name@example.com\t1.500 ');
  assert.deepEqual(await accepted(page), { name: '田中', email: 'name@example.com', guests: '1500', lang: 'de' });
});

test('uploads are judged by content and dimensions, then reach the server', async (t) => {
  const [small, large] = [await demo.drawPng(20), await demo.drawPng(200)];
  const page = await demo.open(t, '/uploads');
  await choose(page, '#photo', demo.saveFile('text.png', 'Not a picture'));
  await expectErrors(page, ['photo']);
  await choose(page, '#photo', demo.saveFile('small.png', small));
  await eventually(async () => assert.match((await errorsOf(page)).photo, /200/));
  await choose(page, '#photo', demo.saveFile('large.png', large));
  await choose(page, '#documents', ...[1, 2, 3, 4].map((number) => demo.saveFile(`${number}.txt`, 'Text')));
  await expectErrors(page, ['documents[]']);
  await choose(page, '#documents', demo.saveFile('notes.txt', 'Text'));
  await expectErrors(page, []);
  assert.deepEqual(await accepted(page), {
    photo: { name: 'large.png', bytes: large.length },
    documents: [{ name: 'notes.txt', bytes: 4 }],
  });
});

test('uploads refuse a text in place of the photo', async () => {
  const response = await fetch(new URL('/uploads', demo.origin), {
    method: 'POST',
    body: new URLSearchParams('photo=hello'),
  });
  assert.equal(response.status, 422);
  assert.match(await response.text(), /Choose a photo/);
});

test('errors on show follow each language, and some run right to left', async (t) => {
  const page = await demo.open(t, '/languages');
  await page.waitForSelector('option');
  await page.click(SUBMIT);
  await expectErrors(page, ['name', 'email', 'guests']);
  const offered = await page.evaluate(() =>
    [...document.querySelectorAll('option')].slice(1).map(({ value }) => value),
  );
  assert.deepEqual(
    offered.toSorted(),
    readdirSync('src/locales')
      .map((file) => file.replace('.ts', ''))
      .sort(),
  );
  for (const lang of offered) {
    await page.select('#language', lang);
    await eventually(async () => {
      const { guests } = await errorsOf(page);
      assert.ok(!guests.includes('cannot be blank'), `${lang}: ${guests}`);
      assert.ok(guests.includes(await textOf(page, '[for=guests]')), `${lang}: ${guests}`);
    });
    assert.equal(
      await page.evaluate('getComputedStyle(document.forms[0]).direction'),
      ['ar', 'fa', 'he'].includes(lang) ? 'rtl' : 'ltr',
    );
  }
  await retype(page, '#name', 'Name\tname@example.com\t3');
  assert.equal((await accepted(page)).guests, '3');
});

test('Bootstrap markup gets its own classes and feedback', async (t) => {
  const page = await demo.open(t, '/bootstrap');
  await page.click(SUBMIT);
  await expectErrors(page, ['email', 'plan', 'consent']);
  assert.ok(await page.$('#email.is-invalid'));
  await keys(page, 'name@example.com\texample.com \tEvery\t ');
  await expectErrors(page, []);
  assert.ok(await page.$('#email.is-valid'));
  assert.deepEqual(await accepted(page), {
    email: 'name@example.com',
    website: 'https://example.com',
    plan: 'weekly',
    consent: '1',
  });
});

test('each example shows the files that it runs', async (t) => {
  const page = await demo.open(t, '/');
  for (const { name, sources } of EXAMPLES) {
    const served = await (await page.goto(`${demo.origin}/${name}`)).text();
    assert.ok(served.includes(readFileSync(`demo/examples/${name}.html`, 'utf8')), name);
    const files = sources.map((path) => readFileSync(`demo/${path}`, 'utf8').trimEnd());
    assert.deepEqual(await textsOf(page, 'pre'), files);
  }
});
