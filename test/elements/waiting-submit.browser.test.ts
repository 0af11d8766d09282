import { expect } from 'chai';
import '../../src/index.js';
import {
  $,
  afterTest,
  captureConsole,
  click,
  control,
  endpoint,
  errorOf,
  eventually,
  field,
  form,
  manualValidator,
  mount,
  sleep,
} from '../support/page.js';

const answerAll = (check) => check.calls.splice(0).forEach(({ resolve }) => resolve());

describe('a submit that waits', () => {
  async function startWaiting(markup = '', rules = []) {
    const check = manualValidator();
    const page = await mount(form(field('a', '', 'value="x"') + markup), [['a', check], ...rules]);
    await click('#send');
    return { ...page, check };
  }

  it('is sent once, however often validate() is called', async () => {
    const { element, submits, check } = await startWaiting();
    const results = [];
    for (let call = 0; call < 6; call++) {
      results.push(element.validate());
      await sleep(5);
    }
    await eventually(() => {
      answerAll(check);
      expect(submits).to.have.length(1);
    });
    let isOver = false;
    void Promise.all(results).then(() => (isOver = true));
    await eventually(() => {
      answerAll(check);
      expect(isOver).to.equal(true);
    });
    expect(submits).to.have.length(1);
  });

  it('is sent by its button as that was pressed', async () => {
    const { submits, check } = await startWaiting();
    const button = Object.assign($('#send'), { type: 'button', disabled: true, name: 'intent', value: 'save' });
    let sent;
    $('form').addEventListener(
      'submit',
      ({ target, submitter }) => (sent = new FormData(target, submitter).get('intent')),
    );
    answerAll(check);
    await eventually(() => expect(submits).to.have.length(1));
    expect([sent, button.type, button.disabled]).to.eql(['save', 'button', true]);
  });

  for (const [kind, lose] of Object.entries({
    removed: (input) => input.remove(),
    disabled: (input) => (input.disabled = true),
  })) {
    it(`is refused if a row that count needs is ${kind} meanwhile`, async () => {
      const rows = field('rows[0]', '', 'value="1"') + field('rows[1]', '', 'value="2"');
      const { element, submits, check } = await startWaiting(rows, [['rows', 'count', { min: 2 }]]);
      lose(control('rows[1]'));
      await eventually(() => {
        answerAll(check);
        expect(element.errors).to.have.keys('rows');
      });
      expect(submits).to.have.length(0);
    });
  }
});

describe('a chosen file that can no longer be read', () => {
  it('is to be chosen again, although it has no rule', async () => {
    const { submits } = await mount(form(field('cv', '', 'type="file"')), []);
    const choose = () => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['text'], 'cv.txt'));
      control('cv').files = transfer.files;
      control('cv').dispatchEvent(new Event('change', { bubbles: true }));
      return control('cv').files[0];
    };
    choose().slice = () => ({ arrayBuffer: () => Promise.reject(new DOMException('', 'NotReadableError')) });
    await click('#send');
    await eventually(() => expect(errorOf('cv')).to.include('Choose it again'));
    expect(submits).to.have.length(0);
    choose();
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
  });
});

describe('slips of a page', () => {
  it('validate() warns of a name that is no field and has no rule', async () => {
    const warnings = captureConsole('warn');
    const { element } = await mount(form(field('email') + field('m[x]')), [[['email', 'later'], 'required']]);
    await element.validate(['email', 'later', 'm']);
    expect(warnings).to.eql([]);
    await element.validate('emial');
    expect(warnings.join()).to.include('"emial"');
  });

  it('a variable named origin does not drop the CSRF token', async () => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'const origin = "Paris";' }));
    const meta = Object.assign(document.createElement('meta'), { name: 'csrf-token', content: 'abc' });
    document.head.append(meta);
    afterTest(() => meta.remove());
    const { url, requests } = await endpoint({ body: {} });
    const { element } = await mount(form(field('a'), 'ajax-validation', `method="post" action="${url}"`));
    await element.validate();
    expect((await requests())[0].headers['x-csrf-token']).to.equal('abc');
  });

  it('a form that is moved into a frame goes on validating, also the controls that are made there', async () => {
    const { element, container, submits } = await mount(form(field('a')), [[['a', 'b'], 'required']]);
    const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { srcdoc: '<p>' }));
    afterTest(() => frame.remove());
    await new Promise((resolve) => (frame.onload = resolve));
    frame.contentDocument.body.append(container);
    $('form').prepend(Object.assign(frame.contentDocument.createElement('input'), { name: 'b' }));
    $('#send').click();
    await eventually(() => expect(element.errors).to.have.keys('a', 'b'));
    expect([submits.length, errorOf('b')]).to.eql([0, 'B cannot be blank.']);
    control('a').value = control('b').value = 'x';
    $('#send').click();
    expect(submits).to.have.length(1);
  });
});
