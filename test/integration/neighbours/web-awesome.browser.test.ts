// By path, since the package does not export its ready-bundled modules.
import '../node_modules/@awesome.me/webawesome/dist-cdn/components/button/button.js';
import '../node_modules/@awesome.me/webawesome/dist-cdn/components/checkbox/checkbox.js';
import '../node_modules/@awesome.me/webawesome/dist-cdn/components/input/input.js';
import '../node_modules/@awesome.me/webawesome/dist-cdn/components/radio-group/radio-group.js';
import '../node_modules/@awesome.me/webawesome/dist-cdn/components/select/select.js';
import '../node_modules/@awesome.me/webawesome/dist-cdn/components/textarea/textarea.js';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/index.js';
import { $, $$, click, control, endpoint, errorOf, eventually, manualValidator, mount } from '../../support/page.js';
import { press, record, sleep } from '../../support/page.js';
import { answer, expectBodies } from './sending.js';

const BUTTONS = `
  <wa-button type="submit" id="save" name="intent" value="save">Save</wa-button>
  <wa-button type="submit" id="publish" name="intent" value="publish" data-scenario="publish">Publish</wa-button>
  <wa-button type="submit" id="draft" name="intent" value="draft" formnovalidate>Draft</wa-button>`;

const NAME = '<wa-input name="name" label="Your name"></wa-input>';

const typeText = (text) => sendKeys({ type: text });
const expectError = (name, message) => eventually(() => expect(errorOf(name)).to.equal(message));

/** Clicks the native control within a component, and types there. */
async function typeIn(name, text) {
  await click(control(name).shadowRoot.querySelector('input, textarea'));
  await press('End');
  await typeText(text);
}

/** Shows each component in a field, in a form that goes to a real endpoint. */
async function show(components, rules) {
  const server = await endpoint();
  const fields = components.map((markup) => `<validated-field>${markup}</validated-field>`).join('');
  const mounted = await mount(
    `<validated-form><form action="${server.url}" method="post" target="sink">${fields}${BUTTONS}</form></validated-form>
    <iframe name="sink" hidden></iframe>`,
    rules,
  );
  await Promise.all($$('*').map((element) => element.updateComplete));
  return { ...mounted, server };
}

const KINDS = [
  {
    markup: (more) => `<wa-input name="answer" label="Your answer" ${more}></wa-input>`,
    choose: () => typeIn('answer', 'yes'),
  },
  {
    markup: (more) => `<wa-textarea name="answer" label="Your answer" ${more}></wa-textarea>`,
    choose: () => typeIn('answer', 'yes'),
  },
  {
    markup: (more) => `<wa-checkbox name="answer" value="yes" ${more}>Your answer</wa-checkbox>`,
    choose: () => click(control('answer').shadowRoot.querySelector('[part~=control]')),
  },
  {
    markup: (more) => `<wa-select name="answer" label="Your answer" ${more}>
      <wa-option value="no">No</wa-option><wa-option value="yes">Yes</wa-option></wa-select>`,
    async choose() {
      const settled = (type) => new Promise((resolve) => control('answer').addEventListener(type, resolve));
      await Promise.all([settled('wa-after-show'), click(control('answer').shadowRoot.querySelector('input'))]);
      await Promise.all([settled('wa-after-hide'), click('[value=yes]')]);
    },
  },
  {
    markup: (more) => `<wa-radio-group name="answer" label="Your answer" ${more}>
      <wa-radio value="no">No</wa-radio><wa-radio value="yes">Yes</wa-radio></wa-radio-group>`,
    choose: () => click('[value=yes]'),
  },
];

describe('Web Awesome', () => {
  const refused = [];

  before(async () => {
    // Whatever a component might fetch from elsewhere is refused, and fails the test.
    const content = "default-src 'self' data: 'unsafe-inline'";
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
    );
    document.addEventListener('securitypolicyviolation', ({ blockedURI }) => refused.push(blockedURI));
    const href = '/test/integration/node_modules/@awesome.me/webawesome/dist-cdn/styles/themes/default.css';
    await new Promise((onload) =>
      document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload })),
    );
  });

  afterEach(() => expect(refused).to.eql([]));

  for (const { markup, choose } of KINDS) {
    describe(/[\w-]+/.exec(markup(''))[0], () => {
      async function expectCuredAndSent(server) {
        expect(control('answer').matches(':focus-within')).to.equal(true);
        await choose();
        await expectError('answer', '');
        await click('#save');
        await expectBodies(server, ['answer=yes&intent=save']);
      }

      it('is named by its label, gets the focus and the error, and is sent once it is put right', async () => {
        const { server, element } = await show([markup('')], [['answer', 'required']]);
        await click('#save');
        const isBox = control('answer').localName === 'wa-checkbox';
        await expectError('answer', isBox ? '"Your answer" must be accepted.' : 'Your answer cannot be blank.');
        expect(Object.keys(element.errors)).to.eql(['answer']);
        await expectCuredAndSent(server);
      });

      it('has its own `required` shown like any error', async () => {
        const { server } = await show([markup('required')], [['answer', 'safe']]);
        await click('#save');
        expect(control('answer').validationMessage).not.to.equal('');
        await expectError('answer', control('answer').validationMessage);
        await expectCuredAndSent(server);
      });
    });
  }

  it('takes a label from the label slot', async () => {
    await show(['<wa-input name="name"><b slot="label">Your name</b></wa-input>'], [['name', 'required']]);
    await click('#save');
    await expectError('name', 'Your name cannot be blank.');
  });

  it('checks a field when it is left, and not while it is first typed in', async () => {
    await show([NAME], [['name', 'string', { min: 3, tooShort: 'Too short.' }]]);
    await typeIn('name', 'Al');
    await sleep(50);
    expect(errorOf('name')).to.equal('');
    await press('Tab');
    await expectError('name', 'Too short.');
  });

  for (const tag of ['wa-input', 'wa-textarea']) {
    it(`writes trimmed text back into a ${tag} that is left`, async () => {
      await show([`<${tag} name="name"></${tag}>`], [['name', 'trim']]);
      await typeIn('name', ' Ada ');
      await press('Tab');
      await eventually(() => expect(control('name').input.value).to.equal('Ada'));
    });
  }

  for (const [how, submit] of [
    ['a click', () => click('#save')],
    ['Enter', () => press('Enter')],
  ]) {
    it(`sends the trimmed text for ${how}, also when only a submit checks it`, async () => {
      const { server, element } = await show([NAME], [['name', 'trim']]);
      element.validateOn = 'submit';
      await typeIn('name', ' Ada ');
      await submit();
      await expectBodies(server, ['name=Ada&intent=save']);
    });

    it(`sends the button's name and value for ${how} behind an asynchronous validator`, async () => {
      const isFree = manualValidator();
      const { server } = await show([NAME], [['name', isFree]]);
      const validations = record('before-validate');
      await typeIn('name', 'Ada');
      await submit();
      await eventually(() => expect(validations).to.have.length(1));
      await answer(isFree);
      await expectBodies(server, ['name=Ada&intent=save']);
      expect($$('button')).to.have.length(0);
    });
  }

  it('lets a second click on the same button join the wait', async () => {
    const isFree = manualValidator();
    const { server } = await show([NAME], [['name', isFree]]);
    const validations = record('before-validate');
    await typeIn('name', 'Ada');
    await click('#save');
    await click('#save');
    await answer(isFree);
    await expectBodies(server, ['name=Ada&intent=save']);
    expect(validations).to.have.length(1);
  });

  it('lets another button replace the one that waits', async () => {
    const isFree = manualValidator();
    const { server } = await show([NAME], {
      rules: [['name', isFree]],
      scenarios: { default: ['name'], publish: ['name'] },
    });
    await typeIn('name', 'Ada');
    await click('#save');
    await click('#publish');
    await answer(isFree);
    await expectBodies(server, ['name=Ada&intent=publish']);
  });

  it("follows a button's data-scenario", async () => {
    const { server } = await show([NAME], [['name', 'required', { on: 'publish' }]]);
    await click('#publish');
    await expectError('name', 'Your name cannot be blank.');
    await click('#save');
    await expectBodies(server, ['name=&intent=save']);
  });

  it("follows a button's formnovalidate", async () => {
    const { server } = await show([NAME], [['name', 'required']]);
    await click('#draft');
    await expectBodies(server, ['name=&intent=draft']);
  });

  it('validates a component that is defined after the form is ready', async () => {
    const { server } = await show(
      ['<wa-number-input name="age" label="Age"></wa-number-input>'],
      [['age', 'required']],
    );
    expect($('wa-number-input').matches(':defined')).to.equal(false);
    await import('../node_modules/@awesome.me/webawesome/dist-cdn/components/number-input/number-input.js');
    await control('age').updateComplete;
    await click('#save');
    await expectError('age', 'Age cannot be blank.');
    await typeText('30');
    await click('#save');
    await expectBodies(server, ['age=30&intent=save']);
  });
});
