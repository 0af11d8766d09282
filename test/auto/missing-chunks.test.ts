/** Fails each file of dist/auto/ in turn, and sees that a right form is still sent. Needs a build. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { chunkOf } from './site.js';
import { formOf, useSites } from './support.js';

const open = useSites();
const BLOCK = 'unchecked="block"';
const exactly = (attribute, value) => [attribute, 'compare', { compareValue: value, type: 'string' }];

/**
 * Forms that are right, and between them fetch every chunk. Where a rule changes or sets a value, a later rule accepts
 * only the result, so the page refuses the form if it judges the value without that rule.
 */
const FORMS = {
  dates: formOf(
    [
      ['d', 'date', { timestampAttribute: 't' }],
      ['t', 'required'],
      ['days', 'each', { rule: ['date', { timestampAttribute: 'u' }] }],
      ['u', 'required'],
      ['at', 'time'],
    ],
    { d: '2024-02-29', 'days[]': '2024-03-01', at: '12:30' },
    BLOCK,
  ).replace('<button>', '<input type="hidden" name="t"><input type="hidden" name="u">$&'),
  changes: formOf(
    [
      ['a', 'default', { value: 'x' }],
      ['a', 'required'],
      ['b', 'filter', { filter: 'strtoupper' }],
      exactly('b', 'B'),
      ['born', 'join', { from: ['y', 'm'], with: '-' }],
      [['born', 'y'], 'required'],
      ['home', 'url', { defaultScheme: 'https' }],
      exactly('home', 'https://example.com'),
      ['ip', 'ip', { expandIPv6: true }],
      ['ip', 'string', { length: 39 }],
    ],
    { a: '', b: 'b', y: '2024', m: '02', home: 'example.com', ip: '::1' },
    BLOCK,
  ),
  options: formOf(
    [
      ['price', 'number', { locale: 'de', step: 0.5 }],
      ['price', 'number', { max: 2 }],
      ['mail', 'email', { enableIDN: true }],
      ['code', 'match', { pattern: '/^a/' }],
    ],
    { price: '1,5', mail: 'a@müller.de', code: 'ab' },
    BLOCK,
  ),
  everyday: formOf(
    [
      ['tel', 'phone', { country: 'GB', normalize: true }],
      exactly('tel', '+442079460018'),
      ['zip', 'postalCode', { country: 'GB' }],
      ['card', 'creditCard'],
      ['iban', 'iban'],
      ['secret', 'password'],
      ['code', 'captcha'],
      ['plan', 'in', { range: ['free', 'paid'] }],
      ['agree', 'boolean'],
    ],
    {
      tel: '020 7946 0018',
      zip: 'SW1A 2AA',
      card: '4111 1111 1111 1111',
      iban: 'GB82 WEST 1234 5698 7654 32',
      secret: 'a long and odd phrase',
      code: 'x',
      plan: 'free',
      agree: '1',
    },
    BLOCK,
  ),
  lists: formOf(
    [
      ['tags', 'count', { min: 1 }],
      ['tags', 'distinct'],
      [['a', 'b'], 'someOf'],
      ['vat', 'exclude', { unless: { a: 'business' } }],
      ['vat', 'required'],
    ],
    { 'tags[]': 'x', a: 'person', b: '', vat: '' },
    BLOCK,
  ),
  totals: formOf(
    [
      [['a', 'b'], 'sum', { equals: 3 }],
      ['story', 'words', { max: 5 }],
      ['story', 'string', { max: 2, severity: 'warning' }],
      ['n', 'jsonValue', { type: 'integer' }],
      exactly('n', '7'),
    ],
    { a: '1', b: '2', story: 'a few words', n: '7.0' },
    BLOCK,
  ),
  'files and lookups': formOf(
    [
      ['cv', 'file'],
      ['photo', 'image'],
      ['name', 'unique'],
      ['name', 'exist'],
    ],
    { name: 'Ada' },
    BLOCK,
  ).replace('<button>', '<input type="file" name="cv"><input type="file" name="photo">$&'),
  tags: `<validated-form rules='[[["name", "vat", "guests.*.mail"], "required"], ["name", "string", {"max": 9}]]' ${BLOCK}>
    <form method="post"><validated-steps><section data-step>
      <validated-field message="Say who."><input name="name" value="Ada"><validated-counter></validated-counter></validated-field>
      <validated-section when='{"name": "Acme"}'><input name="vat"><input name="tax" required></validated-section>
      <validated-rows name="guests">
        <p data-row><input name="guests[0][mail]" value="x"></p>
        <template><p data-row><input name="guests[0][mail]"></p></template>
      </validated-rows>
      <button>Send</button>
    </section></validated-steps></form></validated-form>`,
  sending: formOf([['name', 'required']], { name: 'Ada' }, `${BLOCK} submit-mode="once"`),
  schema: formOf([], { name: 'Ada' }, `${BLOCK} schema="/schema.json"`).replace(`rules='[]'`, ''),
  // An element with this id is a global, as the editor's library is.
  'a server, a widget and a mistake':
    formOf([['city', 'emial']], { city: 'x' }, `${BLOCK} ajax-validation`) + '<p id="tinymce"></p>',
};

const CHUNKS = readdirSync('dist/auto')
  .filter((file) => /-\w{8}\.js$/.test(file))
  .map(chunkOf);
const CATALOGUES = readdirSync('src/locales').map((file) => file.replace('.ts', ''));
const failed = new Set();

/** Gives the chunks that were fetched. */
async function send(test, markup, options, missing?) {
  const before = (chunk) => chunk !== missing;
  const site = await open(test, markup, { ...options, before, serverErrors: {} });
  await site.page.click('button:not([type=button])');
  await site.sent().catch(async () => assert.fail(`Without ${missing}: ${JSON.stringify(await site.errors())}`));
  assert.equal(site.posts.length, 1);
  assert.deepEqual(
    site.warnings.filter((text) => !text.startsWith('validated-form: ')),
    [],
  );
  await site.close();
  const fetched = new Set(site.fetched.map(({ chunk }) => chunk));
  if (missing && fetched.has(missing)) failed.add(missing);
  return fetched;
}

describe('a right form is sent without any one file', () => {
  for (const [name, markup] of Object.entries(FORMS)) {
    it(name, async (test) => {
      const fetched = await send(test, markup, {});
      for (const chunk of fetched) if (!/^(auto|validated-form)$/.test(chunk)) await send(test, markup, {}, chunk);
    });
  }

  const plain = formOf([['name', 'required']], { name: 'Ada' }, BLOCK);

  it('the core', async (test) => {
    for (const script of ['auto/validated-form.js', 'auto/lazy.js'])
      await send(test, plain, { scripts: [script] }, 'auto');
  });

  it('a catalogue', async (test) => {
    const fields = CATALOGUES.map((tag) => `<input name="${tag}" lang="${tag}">`).join('');
    const site = await open(test, plain.replace('<button>', `${fields}$&`), {
      before: (chunk) => !CATALOGUES.includes(chunk),
    });
    await site.ready();
    await site.page.click('button');
    await site.sent();
    for (const chunk of site.chunks()) failed.add(chunk);
  });

  it('and that was every file', () => {
    const untried = CHUNKS.filter((chunk) => !failed.has(chunk));
    assert.deepEqual(untried, [], `No form of this test fetches ${untried.join(', ')}. Add one that does.`);
  });
});
