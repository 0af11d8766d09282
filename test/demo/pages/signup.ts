import assert from 'node:assert/strict';
import { randomUUID, scryptSync } from 'node:crypto';
import { test } from 'node:test';
import { createAccount } from '../../../demo/signup/accounts.js';
import {
  choose,
  errorsOf,
  eventually,
  expectErrors,
  focusedName,
  retype,
  send,
  SUBMIT,
  textOf,
  textsOf,
  demo,
  valueOf,
} from '../harness.js';

const PASSWORD = 'a long password';
const AS_JSON = { Accept: 'application/json' };

const accountsNamed = (username) =>
  demo.db.selectFrom('demo_accounts').selectAll().where('username', '=', username).execute();

const shownCode = (page) =>
  eventually(async () => {
    const code = demo.codes.get(await page.$eval('.captcha img', ({ src }) => src.split('/').at(-1)));
    assert.ok(code);
    return code;
  });

/** A submit is over only once the checks that wait have answered. */
const reachesSummary = (page) => eventually(async () => assert.equal(await focusedName(page), 'validated-summary'));

async function newChallenge() {
  const id = randomUUID();
  const image = await (await fetch(`${demo.origin}/signup/captcha/${id}`)).text();
  return { id, image, code: demo.codes.get(id) };
}

function post({ id, code }, values, headers = AS_JSON) {
  const body = new URLSearchParams({
    email: 'name@example.com',
    password: PASSWORD,
    kind: 'person',
    captcha: code,
    ...values,
  });
  return fetch(`${demo.origin}/signup?challenge=${id}`, { method: 'POST', body, headers });
}

test('with JavaScript: the name is checked while typing, a wrong code loses nothing, and the account is stored', async (t) => {
  const avatar = await demo.drawPng(64);
  const page = await demo.open(t, '/signup');
  const asked = [];
  page.on('request', (request) => request.headers().precognition && asked.push(request.postData()));
  await page.type('#password', PASSWORD);
  await page.type('#captcha', 'wrong');
  await page.type('#username', 'Admin');
  assert.match((await expectErrors(page, ['username'])).username, /already in use/);
  await page.keyboard.type('_2');
  await expectErrors(page, []);
  await page.type('#email', 'name@example.com');
  await page.click('[value=organisation]');
  await choose(page, '#avatar', demo.saveFile('me.PNG', avatar));
  await page.click(SUBMIT);
  await reachesSummary(page);
  await expectErrors(page, ['organisation']);
  await page.type('#organisation', 'Example & Co');
  await page.click(SUBMIT);
  await expectErrors(page, ['captcha']);
  assert.equal(await focusedName(page), 'validated-summary');
  assert.doesNotMatch(asked.join(), /captcha|password/);

  await page.type('#captcha', (await shownCode(page)).toLowerCase());
  await send(page);
  assert.equal(await textOf(page, 'h1'), 'Welcome, admin_2');
  assert.equal(await page.$eval('.avatar', (image) => image.naturalWidth), 64);
  const [account] = await accountsNamed('admin_2');
  assert.equal(account.organisation, 'Example & Co');
  const [kind, N, r, p, salt, key] = account.password_hash.split('$');
  assert.equal(kind, 'scrypt');
  assert.equal(scryptSync(PASSWORD, Buffer.from(salt, 'base64'), 32, { N: +N, r: +r, p: +p }).toString('base64'), key);
});

test('without JavaScript: the same errors in the same places, and what was typed is kept', async (t) => {
  const typed = '"><b>x</b>';
  const wrong = ['username', 'email', 'password', 'organisation', 'avatar', 'captcha'];
  const shown = [];
  let page;
  for (const javaScript of [true, false]) {
    page = await demo.open(t, '/signup', { javaScript });
    await page.click('[value=organisation]');
    await choose(page, '#avatar', demo.saveFile('text.png', 'Not a picture'));
    await retype(page, '#username', `${typed}\tname@\tshort`);
    await (javaScript ? page.keyboard.press('Enter') : send(page));
    await reachesSummary(page);
    const errors = await expectErrors(page, wrong);
    shown.push({
      errors,
      summary: await textsOf(page, 'validated-summary :is(h2, a)'),
    });
  }
  assert.deepEqual(shown[1], shown[0]);
  assert.equal(await valueOf(page, '#username'), typed);
  assert.equal(await valueOf(page, '#email'), 'name@');
  assert.equal(await valueOf(page, '[name=kind]:checked'), 'organisation');
  assert.equal(await valueOf(page, '#password'), '');

  await retype(page, '#username', 'no_script');
  await retype(page, '#email', `name@example.com\t${PASSWORD}`);
  await page.click('[value=person]');
  await page.type('#captcha', await shownCode(page));
  await send(page);
  assert.equal(await textOf(page, 'h1'), 'Welcome, no_script');
});

for (const javaScript of [true, false]) {
  test(`words serve in place of the picture, ${javaScript ? 'also for a new code' : 'without JavaScript'}`, async (t) => {
    const page = await demo.open(t, '/signup', { javaScript });
    await page.focus('.in-words summary');
    await page.keyboard.press('Enter');
    if (javaScript) {
      const first = await textOf(page, '#words');
      await page.click('#renew');
      await eventually(async () => assert.notEqual(await textOf(page, '#words'), first));
    }
    const words = await page.$eval('#words', (element) => element.checkVisibility() && element.textContent);
    await page.type('#captcha', words.match(/\b\w/g).join(''));
    await retype(page, '#username', `words_${javaScript}\tname@example.com\t${PASSWORD}`);
    await send(page);
    assert.equal(await textOf(page, 'h1'), `Welcome, words_${javaScript}`);
  });
}

test('a form that cannot be read comes back with a form-wide error', async () => {
  const response = await fetch(`${demo.origin}/signup`, {
    method: 'POST',
    body: 'text',
    headers: { Accept: 'text/html' },
  });
  assert.equal(response.status, 415);
  assert.match(await response.text(), /<validated-summary[^>]*>\s*<h2>.*?<li>[^<]+<\/li>/s);
});

test('a server that does not answer leaves the form filled in, and ready to send again', async (t) => {
  const page = await demo.open(t, '/signup');
  await retype(page, '#username', `offline\tname@example.com\t${PASSWORD}`);
  await page.type('#captcha', await shownCode(page));
  await page.setOfflineMode(true);
  await page.keyboard.press('Enter');
  await eventually(async () => assert.match(await textOf(page, 'validated-summary'), /could not confirm/));
  assert.deepEqual(await errorsOf(page), {});
  await page.setOfflineMode(false);
  await send(page);
  assert.equal(await textOf(page, 'h1'), 'Welcome, offline');
});

test('two sign-ups that race for a name end with one account and one ordinary error', async () => {
  const challenges = [await newChallenge(), await newChallenge()];
  const responses = await Promise.all(challenges.map((challenge) => post(challenge, { username: 'racer' })));
  assert.deepEqual(responses.map(({ status }) => status).sort(), [201, 422]);
  const { errors } = await responses.find(({ ok }) => !ok).json();
  assert.deepEqual(Object.keys(errors), ['username']);
  assert.equal((await accountsNamed('racer')).length, 1);
});

test('the index refuses a name that `unique` did not see', async () => {
  const applicant = { username: 'admin', email: 'name@example.com', password: PASSWORD, kind: 'person' };
  assert.equal(await createAccount(demo.db, applicant), undefined);
  assert.equal((await accountsNamed('admin')).length, 1);
});

test('a code is drawn without text, and serves once', async () => {
  const challenge = await newChallenge();
  assert.deepEqual(new Set(challenge.image.match(/(?<=<)\w+/g)), new Set(['svg', 'path']));
  assert.ok(!challenge.image.includes(challenge.code));
  assert.equal((await post(challenge, { username: 'first' })).status, 201);
  assert.deepEqual(Object.keys((await (await post(challenge, { username: 'second' })).json()).errors), ['captcha']);
});

test('a validation request stores nothing, and neither judges nor uses up a code', async () => {
  const challenge = await newChallenge();
  const issued = demo.codes.size;
  const ask = (only) =>
    post(challenge, { username: 'asker' }, { Precognition: 'true', 'Precognition-Validate-Only': only });
  assert.equal((await ask('username')).status, 204);
  assert.equal((await ask('captcha')).status, 422);
  assert.equal(demo.codes.size, issued);
  assert.deepEqual(await accountsNamed('asker'), []);
  assert.equal((await post(challenge, { username: 'asker' })).status, 201);
});

test('the page’s spec does not name the table', async (t) => {
  const page = await demo.open(t, '/signup');
  const spec = await textOf(page, 'validated-form > script');
  assert.ok(JSON.parse(spec).rules.length);
  assert.doesNotMatch(spec, /demo_accounts/);
});

test('a code that has expired is not called a mistake', async () => {
  const errorOf = async (challenge) => (await (await post(challenge, { username: 'late' })).json()).errors.captcha[0];
  assert.match(await errorOf({ id: randomUUID(), code: 'ACDEF' }), /expired/);
  assert.match(await errorOf({ ...(await newChallenge()), code: 'wrong' }), /must match/);
});
