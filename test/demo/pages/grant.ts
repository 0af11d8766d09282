import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  accepted,
  choose,
  demo,
  errorsOf,
  eventually,
  expectErrors,
  keys,
  retype,
  send,
  textOf,
  valueOf,
} from '../harness.js';

const PDF = '%PDF-1.4\n%%EOF\n';
const cost = (row, part) => `[name="budget[${row}][${part}]"]`;

const APPLICATION = {
  name: 'Ada',
  email: 'ada@example.com',
  kind: 'person',
  title: 'Bees',
  statement: 'We keep bees.',
  amount: '20000',
  budget: [
    { item: 'Hives', share: '60' },
    { item: 'Seed', share: '40' },
  ],
  plan: { name: 'plan.pdf', bytes: PDF.length },
  confirmed: '1',
};

test('the grant application is filled in step by step, and sent despite a warning', async (t) => {
  const page = await demo.open(t, '/grant');
  const reaches = (id) => page.waitForSelector(`#${id}:not([hidden])`);
  await page.click('[value=organisation]');
  await retype(page, '#name', 'Ada\tada@example.com\n');
  await expectErrors(page, ['organisation']);
  await page.type('#organisation', 'Not sent');
  await page.click('[value=person]');
  await page.click('#you [data-next]');
  await reaches('project');

  await retype(page, '#title', 'Bees\t');
  await page.keyboard.sendCharacter('word '.repeat(201));
  await page.waitForSelector('validated-counter[data-over]');
  await page.click('#project [data-next]');
  await expectErrors(page, ['statement']);
  await retype(page, '#statement', 'We keep bees.');
  await eventually(async () => assert.equal(await textOf(page, 'validated-counter'), '197 words left'));
  await page.click('#project [data-next]');
  await reaches('money');

  await retype(page, '#amount', '20,000\tHives\t60');
  await eventually(async () => assert.match(await textOf(page, '[data-warning]'), /Few grants/));
  await page.click('#add');
  await keys(page, 'Seed\t30\n');
  await eventually(async () => assert.match(await textOf(page, 'validated-summary'), /add up to 90%/));
  await retype(page, cost(1, 'share'), '40\n');
  await reaches('finish');

  await choose(page, '#plan', demo.saveFile('plan.pdf', PDF));
  await page.click('[name=confirmed]');
  assert.deepEqual(await accepted(page, () => page.click('#apply')), APPLICATION);
});

test('without JavaScript it gets rows, survives a file of 11 MB, and is sent', async (t) => {
  const page = await demo.open(t, '/grant', { javaScript: false });
  await retype(page, '#name', 'Ada\tada@example.com');
  await retype(page, '#title', 'Bees\tWe keep bees.\t20,000\tHives\t60');
  await send(page, () => page.click('#add'));
  await expectErrors(page, []);
  await retype(page, cost(1, 'item'), 'Seed\t40');
  await choose(page, '#plan', demo.saveFile('huge.pdf', PDF + ' '.repeat(11e6)));
  await page.click('[name=confirmed]');
  assert.equal((await send(page, () => page.click('#apply'))).status(), 422);
  assert.match((await expectErrors(page, ['plan'])).plan, /5\sMB/);
  assert.match(await textOf(page, '[data-warning]'), /Few grants/);
  await choose(page, '#plan', demo.saveFile('plan.pdf', PDF));
  assert.deepEqual(await accepted(page, () => page.click('#apply')), APPLICATION);
});

for (const javaScript of [true, false]) {
  test(`a draft is checked for what it has, and opens again, ${javaScript ? 'with' : 'without'} JavaScript`, async (t) => {
    const page = await demo.open(t, '/grant', { javaScript });
    await retype(page, '#name', 'Ada\tada@example');
    await (javaScript ? page.click('#draft') : send(page, () => page.click('#draft')));
    await expectErrors(page, ['email']);
    await retype(page, '#email', '');
    await send(page, () => page.click('#draft'));
    await send(page, () => page.click('main .button'));
    assert.deepEqual([await valueOf(page, '#name'), await errorsOf(page)], ['Ada', {}]);
  });
}

test('a request that cannot be read gives a person the page, and a script JSON', async () => {
  const post = (Accept) => fetch(`${demo.origin}/grant`, { method: 'POST', body: 'text', headers: { Accept } });
  const forPerson = await post('text/html');
  assert.equal(forPerson.status, 415);
  assert.match(await forPerson.text(), /<li>That was too large, or could not be read/);
  assert.match((await post('application/json')).headers.get('Content-Type'), /json/);
});
