import { expect } from 'chai';
import '../../src/index.js';
import { $, captureConsole, click, control, endpoint, errorOf, eventually, field, form } from '../support/page.js';
import { manualValidator, mount, press, record, sleep, stateOf, type } from '../support/page.js';

describe('submitting', () => {
  it('reaches the server exactly once, with its button, and never while invalid', async () => {
    const server = await endpoint();
    const isFree = async (name) => (await sleep(30), name !== 'ada' || 'That name is taken.');
    const content = `${field('name')}<button name="intent" value="publish">Publish</button>`;
    await mount(
      `${form(content, '', `action="${server.url}" method="post" target="sink"`)}<iframe name="sink"></iframe>`,
      [
        ['name', 'required'],
        ['name', isFree],
      ],
    );

    await click('intent');
    expect(errorOf('name')).to.equal('Name cannot be blank.');
    await type('name', 'ada');
    await click('intent');
    await eventually(() => expect(errorOf('name')).to.equal('That name is taken.'));
    expect(await server.requests()).to.eql([]);

    await type('name', 'm');
    await click('intent');
    await eventually(async () => expect(await server.requests()).to.have.length(1));
    await sleep(150);
    expect((await server.requests()).map(({ body }) => body)).to.eql(['name=adam&intent=publish']);
  });

  it('lets a submit that is valid at once pass untouched, within the click', async () => {
    const { submits } = await mount(form(field('name', '', 'value="Ada"')), [['name', 'required']]);
    let submitsAtEndOfClick;
    $('#send').addEventListener('click', () => setTimeout(() => (submitsAtEndOfClick = submits.length)));
    await click('#send');
    await eventually(() => expect(submitsAtEndOfClick).to.equal(1));
    expect(submits[0].submitter).to.equal($('#send'));
  });

  it('hides an invalid submit even from capture listeners on the form', async () => {
    await mount(form(field('name')), [['name', 'required']]);
    let seen = 0;
    $('form').addEventListener('submit', () => seen++, true);
    await click('#send');
    expect(seen).to.equal(0);
    expect(document.activeElement).to.equal(control('name'));
  });

  it('submits on Enter, and asks a waiting validator once', async () => {
    const check = manualValidator();
    const { submits } = await mount(form(field('name')), [['name', check]]);
    await type('name', 'Ada');
    await press('Enter');
    await sleep(100);
    expect(check.calls).to.have.length(1);
    check.calls[0].resolve();
    await eventually(() => expect(submits).to.have.length(1));
  });

  it('fires each event once and in order, and none again for the replay', async () => {
    const { submits } = await mount(form(field('name', '', 'value=" Ada"') + field('note', '', 'value="Hi"')), [
      ['name', async () => {}],
      ['name', 'filter', { filter: 'strtoupper' }],
    ]);
    const events = record(
      'before-validate',
      'before-validate-field',
      'after-validate-field',
      'after-validate',
      'before-submit',
    );
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
    expect(events.map(({ type, detail }) => [type, detail.attribute].join(' ').trim())).to.eql([
      'before-validate',
      'before-validate-field name',
      'before-validate-field note',
      'after-validate-field name',
      'after-validate-field note',
      'after-validate',
      'before-submit',
    ]);
    expect(events[0].detail).to.deep.include({ values: { name: ' Ada', note: 'Hi' }, scenario: 'default' });
    expect(events[1].target).to.equal($('validated-field'));
    expect(events[5].detail).to.eql({ valid: true, values: { name: ' ADA' }, errors: {}, issues: [], warnings: {} });
    const { respondWith, ...detail } = events[6].detail;
    expect(respondWith).to.be.a('function');
    expect(detail).to.eql({ values: { name: ' ADA', note: 'Hi' }, warnings: {}, submitter: $('#send') });
    expect(events.every(({ composed }) => composed)).to.equal(true);
  });

  for (const name of ['before-validate', 'before-submit']) {
    it(`does not submit when ${name} is cancelled`, async () => {
      const { element, submits } = await mount(form(field('name', '', 'value="Ada"')), [['name', 'required']]);
      element.addEventListener(name, (event) => event.preventDefault(), { once: true });
      await click('#send');
      expect(submits).to.have.length(0);
      await click('#send');
      expect(submits).to.have.length(1);
    });
  }

  it('fires before-submit once for a double click, also when a listener does the sending', async () => {
    const { element } = await mount(form(field('name', '', 'value="Ada"')), [['name', 'required']]);
    const events = record('before-submit');
    element.addEventListener('before-submit', (event) => event.preventDefault());
    for (const detail of [1, 2]) $('#send').dispatchEvent(new MouseEvent('click', { bubbles: true, detail }));
    expect(events).to.have.length(1);
  });

  it('lets a field pass when before-validate-field is cancelled', async () => {
    const { element, submits } = await mount(form(field('name', '', 'required')), [['name', 'required']]);
    element.addEventListener('before-validate-field', (event) => event.preventDefault());
    await click('#send');
    expect(submits).to.have.length(1);
  });

  it('holds the validation for waitUntil, and reads the values afterwards', async () => {
    const { element, submits } = await mount(form('<input type="hidden" name="token">'), [['token', 'required']]);
    element.addEventListener('before-validate', ({ detail }) =>
      detail.waitUntil(sleep(30).then(() => ($('input').value = 'x'))),
    );
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
  });

  it('counts a rejected waitUntil as a failed check', async () => {
    const { element, submits } = await mount(form(field('name'), 'unchecked="block"'), [['name', 'safe']]);
    const failures = record('check-failed');
    element.addEventListener('before-validate', ({ detail }) => detail.waitUntil(Promise.reject('offline')), {
      once: true,
    });
    await click('#send');
    await eventually(() => expect($('form > [data-error]').textContent).to.contain('could not be checked'));
    expect(failures.map(({ detail }) => detail.error)).to.eql(['offline']);
    await click('#send');
    expect(submits).to.have.length(1);
    expect($('form > [data-error]').textContent).to.equal('');
  });

  describe('while a check waits', () => {
    async function waitingSubmit(attributes = '') {
      const check = manualValidator();
      const content = `${field('name', '', 'value="Ada"')}${field('city', '', 'value="Rome"')}<button id="other">Other</button>`;
      const mounted = await mount(form(content, attributes), [
        ['name', check],
        ['city', 'required'],
      ]);
      await click('#send');
      return { ...mounted, calls: check.calls };
    }

    it('shows it, and disables no button', async () => {
      await waitingSubmit();
      expect(stateOf('name')).to.equal('validating');
      expect($(':disabled')).to.equal(null);
    });

    it('the same button joins the attempt', async () => {
      const { calls, submits } = await waitingSubmit();
      await click('#send');
      expect(calls).to.have.length(1);
      calls[0].resolve();
      await eventually(() => expect(submits).to.have.length(1));
    });

    it('another button replaces it', async () => {
      const { calls, submits } = await waitingSubmit();
      await click('#other');
      expect(calls[0].signal.aborted).to.equal(true);
      for (const call of calls) call.resolve();
      await eventually(() => expect(submits).to.have.length(1));
      await sleep(30);
      expect(submits.map(({ submitter }) => submitter.id)).to.eql(['other']);
    });

    it('an edit ends it', async () => {
      const { calls, submits } = await waitingSubmit();
      await type('city', 'o');
      expect(calls[0].signal.aborted).to.equal(true);
      calls[0].resolve();
      await sleep(50);
      expect(submits).to.have.length(0);
      expect(stateOf('name')).to.equal(undefined);
    });

    it('moving through the fields does not end it', async () => {
      const { calls, submits } = await waitingSubmit('validate-on="blur"');
      await click('name');
      await press('Tab', 'Tab');
      calls[0].resolve();
      await eventually(() => expect(submits).to.have.length(1));
    });

    it('a value that a script changes is validated before anything is sent', async () => {
      const { calls, submits } = await waitingSubmit();
      control('city').value = '';
      calls[0].resolve();
      await eventually(() => expect(errorOf('city')).to.equal('City cannot be blank.'));
      calls[1].resolve();
      await sleep(50);
      expect(submits).to.have.length(0);
    });

    it('a reset ends it', async () => {
      const { calls, submits } = await waitingSubmit();
      $('form').reset();
      calls[0].resolve();
      await sleep(50);
      expect([submits.length, calls[0].signal.aborted, stateOf('name')]).to.eql([0, true, undefined]);
    });

    it('a detached submitter is put back for the replay', async () => {
      const { calls, submits } = await waitingSubmit();
      const button = $('#send');
      button.remove();
      calls[0].resolve();
      await eventually(() => expect(submits[0].submitter).to.equal(button));
      expect(button.isConnected).to.equal(false);
    });

    it('a timeout is a failed check, which lets the submit through', async () => {
      const failures = record('check-failed');
      const { calls, submits } = await waitingSubmit('timeout="80"');
      await eventually(() => expect(submits).to.have.length(1));
      expect(failures.map(({ detail }) => [detail.attributes, detail.error.name])).to.eql([[['name'], 'TimeoutError']]);
      expect(calls[0].signal.aborted).to.equal(true);
    });

    it('under unchecked="block" a failure is an error, and the next submit tries again', async () => {
      const { calls, submits } = await waitingSubmit('unchecked="block"');
      calls[0].reject(new Error('offline'));
      await eventually(() => expect(errorOf('name')).to.contain('Name could not be checked'));
      await click('#send');
      calls[1].resolve();
      await eventually(() => expect(submits).to.have.length(1));
      expect(errorOf('name')).to.equal('');
    });
  });

  it('still judges the other fields when a validator throws', async () => {
    const warnings = captureConsole('warn');
    const failures = record('check-failed');
    const { submits } = await mount(form(field('a', '', 'value="x"') + field('b')), [
      ['a', () => JSON.parse('{')],
      ['b', 'required'],
    ]);
    await click('#send');
    expect([submits.length, failures.length, errorOf('a'), errorOf('b')]).to.eql([0, 1, '', 'B cannot be blank.']);
    expect(warnings.join()).to.contain('SyntaxError');
  });

  it('skips validation for formnovalidate', async () => {
    const { submits } = await mount(form(`${field('name')}<button id="draft" formnovalidate>Draft</button>`), [
      ['name', 'required'],
    ]);
    await click('#draft');
    expect([submits.length, errorOf('name')]).to.eql([1, '']);
  });

  it('is not confused by controls that hide members of the form', async () => {
    const names = ['submit', 'action', 'elements', 'requestSubmit', 'id', 'method', 'reset'];
    const { submits } = await mount(form(names.map((name) => field(name, '', 'value="x"')).join('')), [
      [names, async () => {}],
    ]);
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
  });

  it("uses a button's scenario for its submit, and until the error is cured", async () => {
    const content = `${field('title')}<button id="publish" data-scenario="publish">Publish</button>`;
    const { submits } = await mount(form(content), [['title', 'string', { min: 3, on: 'publish' }]]);
    await type('title', 'a');
    await click('#publish');
    await type('title', 'b');
    expect(errorOf('title')).to.contain('3');
    await click('#send');
    expect([submits.length, errorOf('title')]).to.eql([1, '']);
  });

  it("falls back to the browser for a button's unknown scenario", async () => {
    captureConsole('error');
    const errors = record('spec-error');
    const content = `${field('title', '', 'required')}<button id="odd" data-scenario="odd">Odd</button>`;
    const { submits } = await mount(form(content), [['title', 'safe']]);
    await click('#odd');
    expect([submits.length, errors[0].detail.error.name]).to.eql([0, 'SpecError']);
    await type('title', 'a');
    await click('#odd');
    expect(submits).to.have.length(1);
  });

  it("shows functions the button's value, as the server would", async () => {
    const content = `${field('title')}<button name="intent" value="draft">Draft</button>`;
    const { submits } = await mount(form(content), [
      ['intent', 'safe'],
      ['title', 'required', { when: (values) => values.intent !== 'draft' }],
    ]);
    await click('intent');
    expect(submits).to.have.length(1);
  });
});
