/** dist/auto/lazy.js in a frame of its own, with the library held back until a test lets it come. Needs a build. */
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { afterTest, eventually, press, sleep } from '../support/page.js';

// WebKit does not resolve a module's relative address in a frame with `srcdoc`.
const FOLDER = `${location.origin}/dist/auto`;
const lazySource = await (await fetch(`${FOLDER}/lazy.js`)).text();
const [core, entry] = [...lazySource.matchAll(/import\(.\.(\/[\w-]+\.js)/g)].map(([, file]) => FOLDER + file);
const moduleUrl = (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

const RULES = [
  [['name', 'mail'], 'required'],
  ['mail', 'email'],
];
const FIELDS = `<validated-field><input name="name"></validated-field> <validated-field><input name="mail"></validated-field>
  <button id="send" name="go" value="1">Send</button> <button id="skip" formnovalidate>Skip</button>
  <button id="reset" type="reset">Reset</button>`;
const formOf = (attributes = '', content = '') =>
  `<validated-form loading="interaction" rules='${JSON.stringify(RULES)}' ${attributes}><form>${content}${FIELDS}</form></validated-form>`;
const inView = (markup) => markup.replace('loading="interaction"', '');

async function open(markup) {
  await sendMouse({ type: 'move', position: [5, 500] });
  const gate = { isAsked: false };
  const opened = new Promise((release, fail) => Object.assign(gate, { release, fail }));
  window.passGate = () => ((gate.isAsked = true), opened);
  const imports = {
    [core]: moduleUrl(''),
    [entry]: moduleUrl(`await parent.passGate();
      export const { register } = await import('${entry}?real');`),
  };
  // The library's own files import the real core.
  const scopes = { [`${FOLDER}/lazy.js`]: imports };
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position:fixed;left:0;top:0;width:600px;height:400px;border:0';
  frame.srcdoc = `<!doctype html><html lang="en"><script type="importmap">${JSON.stringify({ scopes })}</script>
    <script type="module">window.lazy = await import('${FOLDER}/lazy.js');</script>${markup}`;
  document.body.append(frame);
  afterTest(() => frame.remove());
  await eventually(() => expect(frame.contentWindow.lazy).to.exist, 10000);

  const page = frame.contentDocument;
  const $ = (selector) => page.querySelector(selector);
  const sent = [];
  page.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(String(new URLSearchParams(new FormData(event.target, event.submitter))));
  });
  function centreOf(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  }
  const click = (selector) => sendMouse({ type: 'click', position: centreOf($(selector)) });
  return {
    $,
    gate,
    sent,
    click,
    centreOf,
    window: frame.contentWindow,
    errors: () => [...page.querySelectorAll('[data-error]')].map((element) => element.textContent).filter(Boolean),
    async type(name, text) {
      await click(`[name=${name}]`);
      await sendKeys({ type: text });
    },
    /** As a password manager does: no focus, and both events. */
    autofill(name, value) {
      const control = Object.assign($(`[name=${name}]`), { value });
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
    },
    async arrive() {
      gate.release();
      await frame.contentWindow.lazy.start();
      await $('validated-form')?.ready;
      await sleep(100);
    },
  };
}

const BAD_MAIL = 'Mail must be an email address, such as name@example.com.';

describe('lazy.js fetches the library', () => {
  const isAsked = ({ gate }) => eventually(() => expect(gate.isAsked).to.equal(true), 10000);

  it('when the pointer comes near, and moves nothing', async () => {
    const page = await open(formOf('', '<validated-summary></validated-summary><p data-error-for="name"> </p>'));
    await sleep(300);
    expect(page.gate.isAsked).to.equal(false);
    const position = page.centreOf(page.$('#send'));
    await sendMouse({ type: 'move', position });
    await isAsked(page);
    await page.arrive();
    expect(page.centreOf(page.$('#send'))).to.eql(position);
    expect((await page.window.lazy.start()).register).to.be.a('function');
  });

  it('when the page is idle and a form has come into view', async () => {
    const page = await open(`<div style="height:3000px"></div>${inView(formOf())}`);
    await sleep(300);
    expect(page.gate.isAsked).to.equal(false);
    page.$('#send').scrollIntoView();
    await isAsked(page);
  });

  it('for a form that is added later', async () => {
    const page = await open('<main></main>');
    page.$('main').innerHTML = inView(formOf());
    await isAsked(page);
  });

  const URGENT = {
    'server-errors': formOf(`server-errors='{"name": "Taken."}'`),
    'a rendered error': formOf('', '<p data-error-for="name">Taken.</p>'),
    'a rendered summary': formOf('', '<validated-summary><ul><li>Try again.</li></ul></validated-summary>'),
    'a section': formOf('', '<validated-section></validated-section>'),
    'steps beside a tag inside the form': `<form><validated-form loading="interaction"></validated-form><validated-steps></validated-steps></form>`,
  };
  for (const [name, markup] of Object.entries(URGENT))
    it(`at once for ${name}`, async () => isAsked(await open(markup)));
});

describe('before the library has come', () => {
  async function openFilled(markup = formOf()) {
    const page = await open(markup);
    await page.type('name', 'Ada');
    await page.type('mail', 'a@b.cd');
    return page;
  }

  it('a submit is held, and sent once with its button', async () => {
    const page = await openFilled();
    await page.click('#send');
    await page.click('#send');
    expect(page.sent).to.eql([]);
    await page.arrive();
    await eventually(() => expect(page.sent).to.eql(['name=Ada&mail=a%40b.cd&go=1']));
  });

  it('a wrong submit is refused', async () => {
    const page = await open(formOf());
    await page.type('mail', 'x');
    await press('Enter');
    await page.arrive();
    await eventually(() => expect(page.errors()).to.eql(['Name cannot be blank.', BAD_MAIL]));
    expect(page.sent).to.eql([]);
  });

  it('a submit in a shadow root is held', async () => {
    const page = await open('<main></main>');
    const root = page.$('main').attachShadow({ mode: 'open' });
    root.innerHTML = formOf();
    await sendMouse({ type: 'click', position: page.centreOf(root.querySelector('#send')) });
    await page.arrive();
    await eventually(() => expect(root.querySelectorAll('[aria-invalid=true]')).to.have.length(2));
  });

  it('an edit calls a held submit off', async () => {
    const page = await openFilled();
    await page.click('#send');
    await page.type('name', 'm');
    await page.arrive();
    expect(page.sent).to.eql([]);
  });

  it('formnovalidate is not held, nor is another form', async () => {
    const page = await open(`${formOf()}<form><button id="other" name="other">Search</button></form>`);
    await page.click('#skip');
    await page.click('#other');
    expect(page.sent).to.eql(['name=&mail=', 'other=']);
  });

  it('a field that was left is checked, and one that is being typed in when it is left', async () => {
    const page = await open(formOf());
    await page.type('name', 'x');
    await press('Backspace');
    await page.type('mail', 'x');
    await page.arrive();
    await eventually(() => expect(page.errors()).to.eql(['Name cannot be blank.']));
    await press('Tab');
    await eventually(() => expect(page.errors()).to.eql(['Name cannot be blank.', BAD_MAIL]));
  });

  for (const [trigger, errors] of Object.entries({ change: [], blur: ['Name cannot be blank.'] })) {
    it(`a field that was only passed through follows validate-on="${trigger}"`, async () => {
      const page = await open(formOf(`validate-on="${trigger}"`));
      await page.click('[name=name]');
      await press('Tab');
      await page.arrive();
      await eventually(() => expect(page.errors()).to.eql(errors));
    });
  }

  it('an autofill is checked', async () => {
    const page = await open(formOf());
    page.autofill('name', 'Ada');
    page.autofill('mail', 'x');
    await page.arrive();
    await eventually(() => expect(page.errors()).to.eql([BAD_MAIL]));
  });

  it('a reset forgets the edits and the submit', async () => {
    const page = await open(formOf());
    await page.type('mail', 'x');
    await page.click('#send');
    await page.click('#reset');
    await page.arrive();
    expect([page.errors(), page.sent, page.$('[name=mail]').value]).to.eql([[], [], '']);
  });
});

describe('if the library does not come', () => {
  it('a held submit is sent, and so are later ones', async () => {
    const page = await open(formOf());
    await page.click('#send');
    await eventually(() => expect(page.gate.isAsked).to.equal(true));
    page.gate.fail(new Error('Lost.'));
    await eventually(() => expect(page.sent).to.have.length(1));
    await page.click('#send');
    expect(page.sent).to.have.length(2);
  });

  it("a submit is held only for the form's timeout", async () => {
    const page = await open(formOf('timeout="300"'));
    await page.click('#send');
    await eventually(() => expect(page.sent).to.have.length(1));
    await page.arrive();
    expect(page.sent).to.have.length(1);
  });
});
