import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  accepted,
  errorsOf,
  eventually,
  expectErrors,
  keys,
  retype,
  send,
  textsOf,
  demo,
  valueOf,
} from '../harness.js';

const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const thisYear = new Date().getFullYear();
const EXPIRY = `12/${(thisYear + 2) % 100}`;

const GOOD = {
  'items[0][drink]': 'dry',
  'items[0][litres]': '1.5',
  name: 'Ada Lovelace',
  'shipping[country]': 'GB',
  'shipping[street]': '1 High Street',
  'shipping[city]': 'London',
  'shipping[postalCode]': 'SW1A 1AA',
  'delivery[from]': inDays(5),
  'delivery[to]': inDays(9),
  phone: '020 7946 0958',
  day: '27',
  month: '3',
  year: '1990',
  payment: 'card',
  card: '4242 4242 4242 4242',
  expiry: EXPIRY,
  sameAddress: '1',
};

/** Types a day into a date input, in the order of the browser's locale. */
async function typeDay(page, selector, day) {
  const order = await page.evaluate(() => new Intl.DateTimeFormat().formatToParts().map(({ type }) => type));
  const [year, month, date] = day.split('-');
  await page.focus(selector);
  await keys(page, order.map((part) => ({ year, month, day: date })[part] ?? '').join(''));
}

const shows = (page, name, pattern) =>
  eventually(async () => assert.match((await errorsOf(page))[name] ?? '', pattern));
const showsNone = (page) => expectErrors(page, []);
const summaryOf = (page) => textsOf(page, 'validated-summary a');

/** Fills in the rest of a good order, from the name on. */
async function fillIn(page) {
  await retype(page, '#name', 'Ada Lovelace\tUnited K\t1 High Street\tLondon\tSW1A 1AA');
  await typeDay(page, '#delivery-from', inDays(5));
  await typeDay(page, '#delivery-to', inDays(9));
  await retype(page, '#phone', `020 7946 0958\t27\t3\t1990\t\t4242 4242 4242 4242\t${EXPIRY}`);
}

test('each mistake is shown as it is made, goes when it is put right, and the order reaches the server', async (t) => {
  const page = await demo.open(t, '/checkout');
  await page.focus('#items-0-drink');
  await keys(page, 'Dry\t1.2\t');
  await shows(page, 'items[0][litres]', /0\.5/);
  await retype(page, '#items-0-litres', '1.5');
  await page.click('#add');
  await keys(page, 'Dry\t2,5 \t');
  assert.deepEqual(await expectErrors(page, ['items[1][drink]']), {
    'items[1][drink]': 'This drink is already in your order.',
  });
  await page.click('[data-remove]');
  await showsNone(page);

  await retype(page, '#name', 'Ada Lovelace\tGermany\t1 High Street\tLondon\tSW1A 1AA\t');
  await shows(page, 'shipping[postalCode]', /Germany/);
  await retype(page, '#phone', '07400 1\t');
  await expectErrors(page, ['shipping[postalCode]', 'phone']);
  await page.type('#shipping-country', 'United K');
  await page.keyboard.press('Tab');
  await expectErrors(page, ['phone']);
  await retype(page, '#phone', '020 7946 0958');
  await showsNone(page);

  await typeDay(page, '#delivery-from', inDays(9));
  await typeDay(page, '#delivery-to', inDays(5));
  await page.focus('#day');
  await shows(page, 'delivery[to]', /Earliest day/);
  await typeDay(page, '#delivery-from', inDays(4));
  await page.focus('#day');
  await showsNone(page);

  await keys(page, '31\t2\t1990');
  assert.deepEqual(await errorsOf(page), {});
  await keys(page, '\t');
  assert.match((await expectErrors(page, ['day'])).day, /real date/);
  assert.equal((await page.$$('.date-boxes [aria-invalid=true]')).length, 3);
  await retype(page, '#day', `27\t3\t${thisYear - 10}\t`);
  await shows(page, 'day', /18 or older/);
  await retype(page, '#year', '1990');
  await showsNone(page);

  await retype(page, '#card', '4242 4242 4242 4241\t01/20\t');
  await expectErrors(page, ['card', 'expiry']);
  await page.click('[value=debit]');
  await page.waitForSelector('#iban', { visible: true });
  await retype(page, '#iban', 'DE89 3704 0044 0532 0130 01\t');
  await expectErrors(page, ['iban']);
  await retype(page, '#iban', 'DE89 3704 0044 0532 0130 00');

  const demands = (count) =>
    eventually(async () => assert.equal((await page.$$('#password ~ * [data-error-item]')).length, count));
  await page.type('#password', 'abc');
  await demands(3);
  await keys(page, 'D');
  await demands(2);
  await keys(page, '1 and more');
  await showsNone(page);

  await page.click('[name=sameAddress]');
  await page.click('#place');
  await expectErrors(
    page,
    ['country', 'street', 'city', 'postalCode'].map((part) => `billing[${part}]`),
  );
  await page.focus('#billing-country');
  await keys(page, 'Germany\tUnter den Linden 1\tBerlin\t10117');
  const values = await accepted(page, () => page.keyboard.press('Enter'));
  assert.deepEqual(values.items, [{ drink: 'dry', litres: '2.5' }]);
  assert.equal(values.phone, '+442079460958');
  assert.equal(values.born, '1990-3-27');
  assert.equal(values.billing.postalCode, '10117');
  assert.doesNotMatch(JSON.stringify(values), /4242|3704|abcD/);
  assert.equal('card' in values, false);
});

test('an empty order gets the same summary with and without JavaScript', async (t) => {
  const scripted = await demo.open(t, '/checkout');
  await scripted.click('#place');
  await scripted.waitForSelector('validated-summary a');
  const lines = await summaryOf(scripted);
  assert.equal(lines.filter((line) => /Email|Date of birth/.test(line)).length, 2);

  const plain = await demo.open(t, '/checkout', { javaScript: false });
  assert.equal((await send(plain, () => plain.click('#place'))).status(), 422);
  assert.deepEqual(await summaryOf(plain), lines);
  const isLinked = () =>
    [...document.querySelectorAll('validated-summary a')].every(({ hash }) => document.querySelector(hash));
  assert.ok(await plain.evaluate(isLinked));
});

test('without JavaScript, rows come and go, and a refusal keeps all but the secrets', async (t) => {
  const page = await demo.open(t, '/checkout', { javaScript: false });
  await page.focus('#items-0-drink');
  await keys(page, 'Dry\t1');
  await send(page, () => page.click('#add'));
  await page.focus('[name="items[1][drink]"]');
  await keys(page, 'Perry\t1.2');
  await send(page, () => page.click('[data-remove]'));
  assert.equal(await valueOf(page, '#items-0-drink'), 'perry');
  assert.equal((await page.$$('.item')).length, 1);

  await fillIn(page);
  await page.type('#password', 'abc');
  assert.equal((await send(page, () => page.keyboard.press('Enter'))).status(), 422);
  await expectErrors(page, ['items[0][litres]', 'password']);
  assert.equal((await page.$$('#password ~ * [data-error-item]')).length, 3);
  assert.equal(await valueOf(page, '#delivery-to'), inDays(9));
  assert.equal(await valueOf(page, '#card'), '');

  await retype(page, '#items-0-litres', '1.5');
  await page.type('#card', GOOD.card);
  assert.deepEqual((await accepted(page, () => page.click('#place'))).items, [{ drink: 'perry', litres: '1.5' }]);
});

test('the server’s summary names the rows of errors that would read the same', async () => {
  const body = new URLSearchParams({ ...GOOD, 'items[0][drink]': '', 'items[1][drink]': '', 'items[1][litres]': '1' });
  const page = await (await fetch(`${demo.origin}/checkout`, { method: 'POST', body })).text();
  assert.match(page, /href="#items-1-drink">Item 2: Drink cannot be blank/);
});

test('the server refuses each mistake on its own field', async () => {
  async function wrongIn(changes) {
    const body = new URLSearchParams({ ...GOOD, ...changes });
    const page = await (await fetch(`${demo.origin}/checkout`, { method: 'POST', body })).text();
    const summary = /<validated-summary.*?<\/validated-summary>/s.exec(page)?.[0] ?? '';
    return [...summary.matchAll(/href="#([\w-]+)"/g)].map(([, id]) => id).join(' ');
  }
  for (const [changes, wrong] of [
    [{}, ''],
    [{ 'items[0][litres]': '1,5 ', expiry: `${EXPIRY} `, day: '27 ', name: '田中' }, ''],
    [{ 'items[1][drink]': 'dry', 'items[1][litres]': '0.7' }, 'items-1-drink items-1-litres'],
    [{ 'shipping[country]': 'US' }, 'shipping-postalCode phone'],
    [{ 'delivery[from]': inDays(-1), 'delivery[to]': inDays(40) }, 'delivery-from delivery-to'],
    [{ 'delivery[to]': inDays(4) }, 'delivery-to'],
    [{ phone: '' }, 'email'],
    [{ phone: '', email: 'ada@example.com' }, ''],
    [{ year: `${thisYear - 10}`, born: '1990-3-27' }, 'day'],
    [{ card: '4242', expiry: '01/20' }, 'card expiry'],
    [{ payment: 'debit', card: '4242' }, 'iban'],
    [
      { sameAddress: '', 'billing[country]': 'DE', 'billing[postalCode]': 'X' },
      'billing-street billing-city billing-postalCode',
    ],
  ]) {
    assert.equal(await wrongIn(changes), wrong, JSON.stringify(changes));
  }
});
