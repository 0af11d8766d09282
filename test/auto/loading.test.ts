/** The on-demand build through a script tag, from another origin and under a strict CSP. Needs a build. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { CATALOGUES } from '../../src/loading/catalogues.js';
import de from '../../src/locales/de.js';
import { README_FORM, sendReadmeForm } from './site.js';
import { formOf, gate, until, useSites } from './support.js';

const open = useSites();
const CLASSIC = { scripts: ['validated-form.min.js'] };
const IMPORT = `import { register } from 'CDN/auto/validated-form.js';`;
const blankIn = (catalogue) => catalogue['required.message'].replace('{attribute}', 'Name');
const shownError = ({ page }) => page.evaluate(`document.querySelector('[data-error]')?.textContent`);

it('can fetch every catalogue', () => {
  const files = Object.keys(CATALOGUES).map((tag) => `${tag}.ts`);
  assert.deepEqual(files.sort(), readdirSync('src/locales').sort());
});

it('ships source maps that lead to the TypeScript', () => {
  const chunks = readdirSync('dist/auto').filter((file) => /^(auto|date)-\w+\.js$/.test(file));
  assert.equal(chunks.length, 2);
  for (const file of ['validated-form.min.js', ...chunks.map((chunk) => `auto/${chunk}`)]) {
    assert.match(readFileSync(`dist/${file}`, 'utf8'), /sourceMappingURL=/);
    const { sources, sourcesContent } = JSON.parse(readFileSync(`dist/${file}.map`, 'utf8'));
    assert.ok(sources.some((source) => /^(\.\.\/)+src\/.*\.ts$/.test(source)));
    assert.equal(sourcesContent.length, sources.length);
  }
});

describe('a form fetches', () => {
  it("nothing but the core, if it is the README's", async (test) => {
    const site = await open(test, README_FORM);
    await sendReadmeForm(site);
    assert.deepEqual(site.posts, ['name=Ada&email=ada%40example.com&age=36']);
    assert.deepEqual(
      site.chunks().filter((chunk) => !/^(auto|validated-form)$/.test(chunk)),
      [],
    );
    assert.deepEqual(site.warnings, []);
  });

  it('all that it needs side by side', async (test) => {
    const rules = [
      ['tags', 'each', { rule: ['match', { pattern: '/^a/' }] }],
      ['price', 'double', { locale: 'de', step: 0.5, when: { zip: 'x' } }],
      ['zip', 'email', { enableIDN: true }],
      ['tel', 'phone', { country: 'GB' }],
      ['zip', 'postalCode', { country: 'US' }],
    ];
    const values = { 'tags[]': 'b', price: '1,5', tel: '1', zip: 'x' };
    const { before, release } = gate(/^(?!auto$|validated-form$)/);
    const site = await open(test, formOf(rules, values, 'ajax-validation'), { before, lang: 'de' });
    const needed = 'de each idn local-numbers match pattern phone postal-code remote-validator step';
    await until(() => needed.split(' ').every((chunk) => site.chunks().includes(chunk)));
    const asked = site.chunks();
    release();
    assert.deepEqual(Object.keys(await site.errors()), ['tags', 'zip', 'tel']);
    assert.deepEqual(site.chunks(), asked);
    assert.deepEqual(site.warnings, []);
  });

  it('what rules and fields need that come later', async (test) => {
    const site = await open(test, formOf([['name', 'required']], { name: 'x' }));
    await site.ready();
    assert.deepEqual(site.chunks(), []);
    await site.page.$eval('validated-form', (form) => {
      form.rules = [['name', 'iban']];
      const field = Object.assign(document.createElement('validated-field'), { rules: 'url' });
      field.append(Object.assign(document.createElement('input'), { name: 'home', value: 'x' }));
      form.querySelector('form').append(field);
    });
    assert.deepEqual(Object.keys(await site.errors()), ['name', 'home']);
  });

  it('AJAX validation', async (test) => {
    const site = await open(test, formOf([], { name: 'Ada' }, 'ajax-validation'));
    assert.deepEqual(await site.errors(), { name: ['Name is taken.'] });
  });

  for (const [lang, tag] of Object.entries({ 'pt-BR': 'pt', 'zh-HK': 'zh-TW', no: 'nb', de_AT: 'de' })) {
    it(`the catalogue ${tag} for ${lang}`, async (test) => {
      const site = await open(test, formOf([['name', 'required']], { name: '' }), { lang });
      assert.deepEqual(await site.errors(), { name: [blankIn((await CATALOGUES[tag]()).default)] });
      assert.deepEqual(site.chunks(), [tag]);
    });
  }

  it("the catalogue of a field's later language, and words its error anew", async (test) => {
    const site = await open(test, formOf([['name', 'required']], { name: '' }), { lang: 'tlh' });
    assert.deepEqual(await site.errors(), { name: ['Name cannot be blank.'] });
    await site.page.$eval('validated-field', (field) => (field.lang = 'de'));
    await until(async () => (await shownError(site)) === blankIn(de));
    assert.deepEqual(site.warnings, []);
  });
});

describe("an author's mistake draws what it does from the classic script", () => {
  const boxes = '<input type="checkbox" name="a" value="1"><input type="checkbox" name="a" value="2"><button>';
  const MISTAKES = {
    'a misspelt validator': formOf([['a', 'emial']], { a: '' }),
    'a misspelt option': formOf([['a', 'string', { mni: 2 }]], { a: '' }),
    'a misspelt filter': formOf([['a', 'filter', { filter: 'trmi' }]], { a: '' }),
    'a misspelt operator': formOf([['a', 'required', { when: { b: { emtpy: true } } }]], { a: '' }),
    'a misspelt scenario': formOf([['a', 'required', { on: 'create' }]], { a: '' }, 'scenario="craete"'),
    'broken JSON': formOf([['a', 'required']], { a: '' }).replace('"]]', '"]'),
    'a name in another case': formOf([[['email', 'b'], 'required']], { Email: '', b: '' }),
    'no form name': formOf([['email', 'email']], { 'User[email]': '' }),
    'boxes without brackets': formOf([['a', 'required']], {}).replace('<button>', boxes),
    'a reference without a rule': formOf([['a', 'compare', { compareAttribute: 'b' }]], { a: '1', b: '1' }),
  };
  for (const [name, markup] of Object.entries(MISTAKES)) {
    it(name, async (test) => {
      const own = `document.addEventListener('spec-error', (event) => console.warn(event.detail.error.message));`;
      const said = [];
      for (const script of ['auto/validated-form.js', 'validated-form.min.js']) {
        const site = await open(test, markup, { scripts: [], own: `${own} import('CDN/${script}');` });
        // Not whenDefined: the form's first update may collect that promise before the debugging protocol hears of it.
        await until(() => site.page.evaluate(`!!customElements.get('validated-form')`));
        await site.ready();
        await site.errors().catch(() => {});
        said.push(site.warnings.filter((text) => !/^(JSHandle|SpecError)/.test(text)));
      }
      assert.notDeepEqual(said[1], []);
      assert.deepEqual(said[0], said[1]);
    });
  }
});

describe('what a page registers wins', () => {
  const markup = formOf(
    [
      ['name', 'required'],
      ['home', 'url'],
      ['age', 'integer'],
    ],
    { name: '', home: 'http://b.cd', age: 'x' },
  );
  const REGISTER = `register({ validators: { url: () => 'Ours.' }, locales: { de: { 'required.message': 'Unser.' } } })`;
  const moments = {
    before: REGISTER,
    after: `await document.querySelector('validated-form').ready; ${REGISTER}`,
  };
  for (const [moment, code] of Object.entries(moments)) {
    it(`${moment} the fetch`, async (test) => {
      const site = await open(test, markup, {
        scripts: [],
        own: `${IMPORT} ${code}; window.isDone = true;`,
        lang: 'de',
      });
      await until(() => site.page.evaluate('window.isDone'));
      const { age, ...errors } = await site.errors();
      assert.deepEqual(errors, { name: ['Unser.'], home: ['Ours.'] });
      assert.match(age[0], /Zahl/);
    });
  }

  it('during the fetch', async (test) => {
    const { before, release } = gate(/^(url|de)$/);
    const site = await open(test, markup, { before, own: `${IMPORT} window.register = register;`, lang: 'de' });
    await until(() => site.chunks().includes('url'));
    await site.page.evaluate(REGISTER);
    release();
    await site.page.waitForNetworkIdle({ idleTime: 100 });
    const { name, home } = await site.errors();
    assert.deepEqual([name, home], [['Unser.'], ['Ours.']]);
  });
});

describe('on a slow network', () => {
  for (const [home, posts] of [
    ['http://b.cd', ['home=http%3A%2F%2Fb.cd']],
    ['wrong', []],
  ]) {
    it(`a submit of "${home}" waits, and is then judged`, async (test) => {
      const { before, release } = gate(/^url$/);
      const site = await open(test, formOf([['home', 'url']], { home }), { before });
      await site.page.click('button');
      await site.page.evaluate('new Promise((resolve) => setTimeout(resolve, 200))');
      assert.deepEqual(site.posts, []);
      release();
      await (posts.length ? site.sent() : until(() => shownError(site)));
      assert.deepEqual(site.posts, posts);
    });
  }

  it('a right form is sent without its catalogue, and a wrong one waits for it', async (test) => {
    const { before, release } = gate(/^de$/);
    const openWith = (name) =>
      open(test, formOf([['name', 'required']], { name }, 'timeout="100000"'), { before, lang: 'de' });
    const right = await openWith('Ada');
    await right.page.click('button');
    await right.sent();
    const wrong = await openWith('');
    await wrong.page.click('button');
    assert.ok(!(await shownError(wrong)));
    release();
    await until(async () => (await shownError(wrong)) === blankIn(de));
  });

  it('a field that is left meanwhile is checked afterwards', async (test) => {
    const { before, release } = gate(/^url$/);
    const site = await open(test, formOf([['home', 'url']], { home: '' }), { before });
    await site.page.type('input', 'wrong');
    await site.page.keyboard.press('Tab');
    release();
    await until(() => shownError(site));
  });
});

describe('what does not come', () => {
  const rules = [
    ['name', 'required'],
    ['home', 'url'],
  ];
  const WARNING = 'validated-form: the validator "url" could not be loaded. That is left to the server.';

  it('is left to the server with one warning, and the rest validates', async (test) => {
    const site = await open(test, formOf(rules, { name: '', home: 'x' }), { before: (chunk) => chunk !== 'url' });
    assert.deepEqual(Object.keys(await site.errors()), ['name']);
    await site.page.type('input', 'Ada');
    await site.page.keyboard.press('Enter');
    await site.sent();
    assert.deepEqual(site.warnings, [WARNING]);
  });

  it('holds a submit only until the timeout, and counts when it comes after all', async (test) => {
    const { before, release } = gate(/^url$/);
    const site = await open(test, formOf(rules, { name: '', home: 'x' }, 'timeout="1500"'), { before });
    await site.page.click('button');
    await until(() => shownError(site));
    assert.deepEqual(site.posts, []);
    assert.deepEqual(site.warnings, [WARNING]);
    release();
    await until(async () => (await site.errors()).home);
  });

  it('does not let later rules judge a value that it would have changed', async (test) => {
    const markup = formOf(
      [
        ['price', 'number', { locale: 'de' }],
        ['price', 'number', { max: 2 }],
      ],
      { price: '1,5' },
    );
    const site = await open(test, markup, { before: (chunk) => chunk !== 'local-numbers' });
    assert.deepEqual(await site.errors(), {});
    assert.equal(site.warnings.length, 1);
  });

  it('stays English, or unasked', async (test) => {
    const markup = formOf([['name', 'required']], { name: '' }, 'ajax-validation');
    const site = await open(test, markup, { before: (chunk) => !/^(de|remote-validator)$/.test(chunk), lang: 'de' });
    assert.deepEqual(await site.errors(), { name: ['Name cannot be blank.'] });
    await site.page.type('input', 'Ada');
    await site.page.keyboard.press('Enter');
    await site.sent();
    assert.equal(site.warnings.length, 2);
  });
});

describe('beside another copy', () => {
  const markup = formOf(
    [
      ['tags', 'each', { rule: 'email' }],
      ['name', 'ours'],
    ],
    { 'tags[]': 'x', name: 'x' },
  );
  const COPIES = {
    'the classic script': CLASSIC.scripts,
    'itself, by another address': ['auto/validated-form.js?v=2'],
  };
  for (const [name, scripts] of Object.entries(COPIES)) {
    it(`${name}, it works and its register counts`, async (test) => {
      const site = await open(test, markup, {
        scripts,
        own: `${IMPORT} register({ validators: { ours: () => 'Ours.' } });`,
      });
      const { tags, name } = await site.errors();
      assert.deepEqual([tags.length, name, site.warnings], [1, ['Ours.'], []]);
    });
  }

  it("a classic script that comes later, that one's register counts", async (test) => {
    const own = `import 'CDN/validated-form.min.js'; ValidatedForm.register({ validators: { ours: () => 'Ours.' } });`;
    const site = await open(test, markup, { own });
    assert.deepEqual((await site.errors()).name, ['Ours.']);
  });
});

it('a registration checks anew only the forms that use what it changes', async (test) => {
  const own = `${IMPORT} Object.assign(window, { register, calls: 0 });
    register({ validators: { slow: async () => (calls++, 'Taken.') } });`;
  const site = await open(test, formOf([['name', 'slow']], { name: 'x' }), { scripts: [], own });
  await until(() => site.page.evaluate('window.register !== undefined'));
  assert.deepEqual(await site.errors(), { name: ['Taken.'] });
  await site.page.evaluate(`register({
    validators: { other: () => true }, filters: { same: String }, conditions: { always: () => true }, locales: { fr: {} }
  })`);
  await site.ready();
  await site.page.evaluate('new Promise(requestAnimationFrame)');
  assert.equal(await site.page.evaluate('calls'), 1);
  await site.page.evaluate(`register({ validators: { slow: async () => 'Reserved.' } })`);
  await until(async () => (await shownError(site)) === 'Reserved.');
});
