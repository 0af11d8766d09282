/** What only React does: actions that reset their form, rendering on a server, and props made anew at each render. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { compileFunction } from 'node:vm';
import { useChromium } from '../../support/site.js';
import { bundle, MOUNTS, servePage } from './bundle.js';
import { exampleUnder } from './guide.js';
import { A_LOOK, becomes, visit } from './person.js';

const open = useChromium();
const NO_NAME = 'Name cannot be blank.';
const fixture = (name) => readFileSync(new URL(`apps/${name}`, import.meta.url), 'utf8');

async function mount(test, code, reply?) {
  const script = await bundle(MOUNTS.React('given:app.jsx'), { 'app.jsx': code });
  const { origin, posts } = await servePage(test, script, '', reply);
  return { posts, ...(await visit(test, open, origin)) };
}

/** The page hydrates when the test calls `hydrate()`. */
async function renderOnServer(test, files, isDefinedFirst?) {
  const imports = `import App from 'given:app.jsx'; ${isDefinedFirst ? `import 'validated-form';` : ''}`;
  const onServer = `${imports} import { renderToString } from 'react-dom/server'; export const markup = renderToString(<App />);`;
  const inBrowser = `${imports} import { hydrateRoot } from 'react-dom/client';
      window.hydrate = () => void hydrateRoot(document.getElementById('app'), <App />);`;
  const module = { exports: { markup: '' } };
  const code = await bundle(onServer, files, { platform: 'node', external: ['react', 'react-dom'] });
  compileFunction(code, ['module', 'require'])(module, createRequire(import.meta.url));
  const { origin, posts } = await servePage(test, await bundle(inBrowser, files), module.exports.markup);
  return { posts, ...(await visit(test, open, origin)) };
}

/** Edits an example, and fails if it no longer has the text. */
function replace(code, text, replacement) {
  assert.ok(code.includes(text), text);
  return code.replace(text, replacement);
}

describe("an action's errors", () => {
  const example = fixture('server-errors.jsx');
  const counted = replace(example, '<button>', '<input type="reset" /><button>');
  const VARIANTS = {
    'as an object': counted,
    'as JSON': replace(counted, 'serverErrors={errors}', 'server-errors={JSON.stringify(errors)}'),
    'with the control emptied by the reset': replace(counted, ' defaultValue={name}', ''),
  };

  for (const [variant, code] of Object.entries(VARIANTS)) {
    it(`outlive React's reset, come again, and go: ${variant}`, async (test) => {
      // A 422 would be logged as a problem.
      const lenient = replace(code, 'response.ok', 'response.status === 204');
      const reply = (body) =>
        body === 'name=Eve' ? [204, 'text/plain', ''] : [200, 'application/json', '{"name":["Taken."]}'];
      const { page, posts, click, type, errors } = await mount(test, lenient, reply);
      const error = async () => (await errors())[0];
      await page.evaluate(`resets = 0; addEventListener('reset', () => resets++)`);
      async function send(name) {
        const resets = await page.evaluate('resets');
        await page.$eval('input', (input) => input.select());
        await type('input', name);
        await becomes(error, '');
        await click('button');
        await becomes(() => page.evaluate('resets'), resets + 1);
      }

      for (const name of ['Bob', 'Ada']) {
        await send(name);
        await sleep(A_LOOK);
        assert.equal(await error(), 'Taken.');
      }
      await click('[type=reset]');
      await becomes(error, '');
      await send('Bob');
      await becomes(error, 'Taken.');
      await send('Eve');
      assert.equal(await error(), '');
      assert.deepEqual(posts, ['name=Bob', 'name=Ada', 'name=Bob', 'name=Eve']);
    });
  }
});

describe('<ValidatedForm state>', () => {
  it('shows and focuses the errors each time, and keeps what other components hold through the reset', async (test) => {
    const example = replace(
      exampleUnder('React actions and server rendering'),
      'response.ok',
      'response.status === 204',
    );
    const code = `${replace(example, '<button>', '<Size /><input type="reset" /><button>')}
      function Size() { return <select name="size"><option>S</option><option>L</option></select>; }`;
    const reply = (body) =>
      body.includes('Eve') ? [204, 'text/plain', ''] : [200, 'application/json', '{"name":["Taken."]}'];
    const { page, posts, click, type, errors, read } = await mount(test, code, reply);
    const values = () => read('[name]', (controls) => controls.map(({ value }) => value));
    const seen = async () => [posts.length, (await errors())[0], await page.evaluate('document.activeElement.name')];
    await page.waitForSelector('form[novalidate]');
    await type('input', 'Bob');
    await type('select', 'L');
    for (const count of [1, 2]) {
      await click('button');
      await becomes(seen, [count, 'Taken.', 'name']);
      assert.deepEqual(await values(), ['Bob', 'L']);
    }
    await click('[type=reset]');
    await becomes(async () => [await values(), (await errors())[0]], [['', 'S'], '']);
    await type('input', 'Eve');
    await click('button');
    await becomes(async () => [posts.length, await values()], [3, ['', 'S']]);
  });

  it('renders a state on a server, and hydrates it without a mismatch or a second message', async (test) => {
    const app = `import { ValidatedForm } from 'validated-form/react';
      const state = {
        errors: { 'tags.0': ['No such tag.'], city: ['Too far.'], '*': ['Try again.'] },
        typed: { 'tags[]': ['b'], note: '<b>', 'days[]': ['1', '3'], 'phones[]': ['7', '8'], token: 'old' },
      };
      const City = () => <validated-field><input name="city" /></validated-field>;
      export default () => (
        <ValidatedForm rules={[]} state={state} className="wide">
          <form>
            <validated-field>
              {['a', 'b'].map((tag) => <input key={tag} type="checkbox" name="tags[]" value={tag} defaultChecked={tag === 'a'} />)}
            </validated-field>
            <textarea name="note" />
            <select name="days[]" multiple><option>1</option><option>2</option><option>3</option></select>
            <><input name="phones[]" /><input name="phones[]" /></>
            <input type="hidden" name="token" value="new" />
            <City />
          </form>
        </ValidatedForm>
      );`;
    const { page, texts } = await renderOnServer(test, { 'app.jsx': app });
    const sent = () => page.$eval('.wide form', (form) => decodeURIComponent(new URLSearchParams(new FormData(form))));
    const FILLED = 'tags[]=b&note=<b>&days[]=1&days[]=3&phones[]=7&phones[]=8&token=new&city=';
    assert.equal(await sent(), FILLED);
    assert.deepEqual(await texts('[data-error-list] li, [data-error]'), ['Too far.', 'Try again.', 'No such tag.']);
    await page.waitForSelector('[data-error-list]:focus');
    await page.evaluate('hydrate()');
    await page.waitForSelector('[name=city][aria-invalid=true]');
    const shown = await page.evaluate('document.body.innerText');
    assert.deepEqual(shown.match(/Too far|Try again|No such tag/g).sort(), ['No such tag', 'Too far', 'Try again']);
    assert.equal(await sent(), FILLED);
  });
});

describe('props that are made anew at each render', () => {
  const app = (rule, event) => `import { useState } from 'react';
    import 'validated-form';
    window.renders = 0;
    window.sent = [];
    export default function App() {
      const [, setLast] = useState();
      const [name, setName] = useState('');
      if (++window.renders > 200) throw new Error('The form renders for ever.');
      return (
        <validated-form rules={[['name', 'trim'], ['name', 'required'], ['name', ${rule}]]} on${event}={setLast}>
          <form onSubmit={(event) => { event.preventDefault(); sent.push(name); }}>
            <validated-field><input name="name" value={name} onChange={(event) => setName(event.target.value)} /></validated-field>
            <validated-field rules={['required']}><input name="town" /></validated-field>
            <button>Send</button>
          </form>
        </validated-form>
      );
    }`;

  for (const [rule, event] of [
    [`'string', { min: 2 }`, 'after-validate-field'],
    [`'string', { min: 2 }`, 'after-validate'],
    [`(value) => value === name.trim()`, 'after-validate'],
    [`async () => true`, 'after-validate'],
  ]) {
    it(`come to rest, and let the form be sent: ${rule}, with a render at ${event}`, async (test) => {
      const { page, click, type, errors } = await mount(test, app(rule, event));
      await click('button');
      await becomes(errors, [NO_NAME, 'Town cannot be blank.']);
      await sleep(100);
      const renders = await page.evaluate('renders');
      await sleep(200);
      assert.equal(await page.evaluate('renders'), renders);
      await type('[name=town]', 'Bath');
      await type('[name=name]', ' Bob ');
      await click('button');
      await becomes(() => page.evaluate('sent'), ['Bob']);
    });
  }
});

describe('a form that a server has rendered', () => {
  const app = (tag) => `import ValidatedForm from 'given:validated-form.jsx';
    import { useEffect } from 'react';
    const rules = [['name', 'required'], ['name', (name) => name !== 'root' || 'Reserved.']];
    export default function App() {
      useEffect(() => void (window.isHydrated = true));
      return (
        <${tag} rules={rules} error-class="wrong" onafter-validate={({ detail }) => (window.heard = detail.valid)}>
          <form method="post">
            <validated-summary />
            <validated-field><label>Name <input name="name" /></label></validated-field>
            <validated-field><input name="note" /><p data-error="" aria-live="polite" /></validated-field>
            <button>Send</button>
          </form>
        </${tag}>
      );
    }`;

  const WRAPPERS = {
    'the component': `export { ValidatedForm as default } from 'validated-form/react';`,
    "a project's own wrapper": fixture('own-wrapper.jsx'),
  };

  async function render(test, tag, isDefinedFirst, wrapper = WRAPPERS['the component']) {
    const files = { 'app.jsx': app(tag), 'validated-form.jsx': wrapper };
    return renderOnServer(test, files, isDefinedFirst);
  }

  for (const [wrapper, isDefinedFirst] of Object.keys(WRAPPERS).flatMap((name) => [
    [name, true],
    [name, false],
  ])) {
    it(`hydrates without a mismatch in ${wrapper}, with the tags defined ${isDefinedFirst ? 'before' : 'after'}`, async (test) => {
      const { page, posts, click, type, errors } = await render(
        test,
        'ValidatedForm',
        isDefinedFirst,
        WRAPPERS[wrapper],
      );
      assert.equal(await page.evaluate(`!!customElements.get('validated-form')`), isDefinedFirst);
      await type('[name=name]', 'root');
      await type('[name=note]', 'Early');
      await page.evaluate('hydrate()');
      await page.waitForSelector('form[novalidate]');
      await click('button');
      await becomes(errors, ['Reserved.', '']);
      assert.equal(await page.evaluate('heard'), false);
      await page.$eval('input', (input) => input.select());
      await type('input', 'Ada');
      await click('button');
      await becomes(() => posts, ['name=Ada&note=Early']);
    });
  }

  it('warns once if it is sent without the rules that React has dropped', async (test) => {
    const { page, posts, problems, click } = await render(test, 'validated-form', true);
    await page.evaluate('hydrate()');
    await page.waitForFunction('window.isHydrated');
    for (const count of [1, 2]) {
      await click('button');
      await becomes(() => posts.length, count);
    }
    assert.deepEqual(problems.splice(0).filter((problem) => problem.includes('unvalidated')).length, 1);
  });
});
