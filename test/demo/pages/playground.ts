import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { planForm } from '../../../demo/playground/plan.js';
import { eventually, expectErrors, keys, retype, textOf, demo, valueOf } from '../harness.js';

const says = (page, selector, pattern) => eventually(async () => assert.match(await textOf(page, selector), pattern));

async function paste(page, spec) {
  await retype(page, '#spec', '');
  await page.keyboard.sendCharacter(spec);
}

const outline = (plans) =>
  plans
    .map(({ kind, attribute, type, members }) =>
      members ? `${kind} ${attribute}(${outline(members)})` : `${attribute}:${type}`,
    )
    .join(' ');

test('each rule gets controls that fit it', () => {
  for (const [rules, expected] of [
    [
      [
        ['a', 'password'],
        ['b', 'phone', { countryAttribute: 'c' }],
      ],
      'a:password b:tel c:text',
    ],
    [
      [
        ['a', 'date'],
        ['b', 'date', { format: 'MM/yy' }],
        ['c', 'boolean'],
      ],
      'a:date b:text c:checkbox',
    ],
    [
      [
        { attributes: ['a'], validator: 'in', range: [1] },
        { 0: 'b', 1: 'image' },
      ],
      'a:select b:file',
    ],
    [
      [
        ['a', 'count', { min: 2 }],
        ['a', 'each', { rule: ['in', { range: [1, 2] }] }],
      ],
      'a:boxes',
    ],
    [[['a', 'count', { min: 2 }]], 'rows a(a.*:text)'],
    [
      [
        ['a', 'join', { from: ['b', 'c'] }],
        ['a', 'date'],
      ],
      'join a(b:text c:text)',
    ],
    [[[['a', 'b'], 'someOf']], 'someOf a(a:text b:text)'],
    [
      [
        ['a', 'count', { min: 1 }],
        ['a.*.b.*.c', 'distinct'],
      ],
      'rows a(rows a.*.b(a.*.b.*.c:text))',
    ],
    [[['a', 'compare', { when: { $any: [{ b: 1 }] } }]], 'a:text b:text a_repeat:text'],
  ]) {
    assert.equal(outline(planForm(rules)), expected);
  }
});

test('the form follows its spec, a broken one is reported, and what was typed is kept', async (t) => {
  const page = await demo.open(t, '/playground');
  await page.type('[name=age]', '15');
  await page.click('#validate');
  await expectErrors(page, ['name', 'email', 'guardian']);
  await says(page, '#events li', /^after-validate not valid/);

  await paste(page, '[["age", "integer", {"mni": 18}]]');
  await says(page, '#status', /mni.*min/);
  await says(page, '#events li', /^spec-error/);
  await expectErrors(page, []);

  await paste(page, '[["age", "integer", {"min": 18}], ["city", "required"]]');
  await expectErrors(page, ['age', 'city']);
  assert.equal(await valueOf(page, '[name=age]'), '15');
  await retype(page, '[name=age]', '18\tOslo\n');
  await eventually(async () =>
    assert.deepEqual(JSON.parse(await textOf(page, '#result')), {
      valid: true,
      errors: {},
      values: { age: '18', city: 'Oslo' },
    }),
  );
});

test('a joined value and rows work', async (t) => {
  const page = await demo.open(t, '/playground');
  await paste(
    page,
    `[["on", "join", {"from": ["y", "m"], "with": "-"}], ["on", "date", {"format": "yyyy-M"}],
      ["rows", "count", {"min": 2}], ["rows.*.zip", "distinct"], ["rows.*.zip", "postalCode", {"country": "DE"}]]`,
  );
  await expectErrors(page, ['rows.0.zip']);
  await page.click('[data-adds]');
  await page.focus('[name=y]');
  await keys(page, '2020\t13\t10115\t10115\n');
  await expectErrors(page, ['y', 'rows.1.zip']);
  await retype(page, '[name=m]', '12\t\t10117\n');
  await says(page, '#result', /"valid": true.*"on": "2020-12"/s);
});

test('a link opens the spec that was shared, and a bad one says so', async (t) => {
  const spec = '[["größe", "required"]] // <b>😀</b>';
  const first = await demo.open(t, '/playground');
  await paste(first, spec);
  await first.click('#share');
  await says(first, '#shared', /link/);
  const { pathname, hash } = new URL(await valueOf(first, '#link'));

  const page = await demo.open(t, pathname + hash);
  assert.equal(await valueOf(page, '#spec'), spec);
  assert.ok(await page.$('[name=größe]'));

  const tooLong = `#spec=${deflateSync(' '.repeat(1e6)).toString('base64url')}`;
  for (const bad of [hash.slice(0, -8), '#spec=%%%', '#spec=', tooLong]) {
    await page.goto(demo.origin + pathname + bad);
    await says(page, '#bad-link', /cannot be read/);
    await page.goto(demo.origin + pathname + hash);
    await says(page, '#bad-link', /^$/);
  }
});

test('an edited spec and its scenario outlast a reload and Back, until "Start again"', async (t) => {
  const spec = '[["city", "required", {"on": "publish"}], ["title", "required"]]';
  const page = await demo.open(t, '/playground');
  const first = await valueOf(page, '#spec');
  await paste(page, spec);
  await expectErrors(page, ['title']);
  await page.select('#scenario', 'publish');
  await expectErrors(page, ['city', 'title']);
  for (const leave of [() => page.reload(), () => page.goto(`${demo.origin}/docs`).then(() => page.goBack())]) {
    await leave();
    await page.waitForSelector('[name=city]');
    assert.deepEqual([await valueOf(page, '#spec'), await valueOf(page, '#scenario')], [spec, 'publish']);
  }
  await page.click('#start-again');
  await page.waitForSelector('[name=age]');
  assert.equal(await valueOf(page, '#spec'), first);
});

test('a broken spec has no result, and one that is too long gets no link', async (t) => {
  const page = await demo.open(t, '/playground', { warning: /unknown validator/ });
  await paste(page, '[["age", "intger"]]');
  await says(page, '#status', /intger/);
  await page.$eval('validated-form', (form) => form.validate());
  assert.match(await textOf(page, '#result'), /^No result/);

  await page.$eval('#spec', (editor) => (editor.value = `[] // ${'é'.repeat(30_000)}`));
  await page.click('#share');
  await says(page, '#shared', /too long/);
  assert.equal(new URL(page.url()).hash, '');
});

test('it takes a JSON Schema', async (t) => {
  const page = await demo.open(t, '/playground');
  const properties = { nights: { type: 'integer', minimum: 2, title: 'Nights away' } };
  await paste(page, JSON.stringify({ type: 'object', required: ['nights'], properties }));
  await expectErrors(page, ['nights']);
  await retype(page, '[name=nights]', '1\n');
  await eventually(async () => assert.match((await expectErrors(page, ['nights'])).nights, /Nights away.*2/));
  assert.match(await textOf(page, '#converted pre'), /"integer"/);
});
