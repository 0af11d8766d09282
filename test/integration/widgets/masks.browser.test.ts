import { expect } from 'chai';
import { register } from '../../../src/index.js';
import { load } from '../support/libraries.js';
import {
  $,
  afterTest,
  captureConsole,
  click,
  endpoint,
  errorOf,
  eventually,
  field,
  form,
  mount,
  press,
  type,
} from '../../support/page.js';
import { BLANK, showWidget, shownErrors } from './suite.js';

const markup = (attributes) => `<input id="answer" name="answer" ${attributes}>`;
const RULES = [
  ['answer', 'trim'],
  ['answer', 'required'],
  ['answer', 'integer', { min: 1000, tooSmall: 'Too small.', message: 'No integer.' }],
];

const MASKS = {
  Inputmask: (unmasks) => ({
    files: ['inputmask/dist/inputmask.min.js'],
    markup,
    start: (control) =>
      Inputmask('numeric', { groupSeparator: ',', digits: 0, removeMaskOnSubmit: unmasks }).mask(control),
  }),
  AutoNumeric: (unmasks) => ({
    files: ['autonumeric/dist/autoNumeric.min.js'],
    markup,
    start: (control) => new AutoNumeric(control, { decimalPlaces: 0, unformatOnSubmit: unmasks }),
    stop: (instance) => instance.remove(),
  }),
};

for (const [name, mask] of Object.entries(MASKS)) {
  describe(name, () => {
    for (const layout of [{ tag: 'validated-field' }, { isNative: true, hasSummary: true }]) {
      it(`is judged as it is sent, ${layout.tag ? 'in a field' : 'with no container'}`, async () => {
        const { sent } = await showWidget(mask(true), layout, RULES);
        await click('#send');
        expect(shownErrors()).to.eql([BLANK]);
        await type('answer', '250');
        await eventually(() => expect(shownErrors()).to.eql(['Too small.']));
        await type('answer', '0');
        await eventually(() => expect(shownErrors()).to.eql([]));
        await press('Tab');
        expect([$('#answer').value, ...shownErrors()]).to.eql(['2,500']);
        await click('#send');
        await eventually(() => expect(sent).to.eql(['2500']));
      });
    }

    it('is checked when the person leaves it', async () => {
      await showWidget(mask(true), {}, RULES);
      await type('answer', '25');
      expect(shownErrors()).to.eql([]);
      await press('Tab');
      await eventually(() => expect(shownErrors()).to.eql(['Too small.']));
    });

    it('is judged with its mask if that is sent', async () => {
      const { sent } = await showWidget(mask(false), {}, RULES);
      await type('answer', '2500');
      await click('#send');
      expect([...sent, ...shownErrors()]).to.eql(['No integer.']);
    });

    it('asks the server about what is sent', async () => {
      const server = await endpoint({ body: [] });
      const { element, sent } = await showWidget(mask(true), {}, RULES);
      Object.assign(element, { ajaxValidation: true, validationUrl: server.url });
      $('form').method = 'post';
      await type('answer', '2500');
      await click('#send');
      await eventually(() => expect(sent).to.eql(['2500']));
      expect((await server.requests()).at(-1).body).to.contain('answer=2500&');
    });

    it('holds native constraints to the text that the control has', async () => {
      const widget = { ...mask(true), markup: () => markup('pattern="\\d,\\d{3}"') };
      const { sent } = await showWidget(widget, {}, RULES);
      await type('answer', '2500');
      await click('#send');
      await eventually(() => expect(sent).to.eql(['2500']));
    });
  });
}

describe('a registered widget', () => {
  it('that throws draws a warning, and its control is read as it is', async () => {
    const warnings = captureConsole('warn');
    register({ widgets: { broken: (control) => (control.name === 'code' ? control.missing.text : undefined) } });
    await mount(form(field('code')), [['code', 'required']]);
    await click('#send');
    expect(errorOf('code')).to.equal('Code cannot be blank.');
    expect(warnings[0]).to.contain('"broken"');
  });
});

describe('intl-tel-input, which fills a hidden input on submit', () => {
  for (const name of ['name="local"', '']) {
    it(`is blank until a number is typed, ${name ? 'with' : 'without'} a name of its own`, async () => {
      await load('intl-tel-input/dist/css/intlTelInput.css', 'intl-tel-input/dist/js/intlTelInputWithUtils.min.js');
      const content = `<validated-field><input id="tel" type="tel" ${name}></validated-field>`;
      const { element, submits } = await mount(form(content), [['phone', 'required']]);
      const widget = intlTelInput($('#tel'), { initialCountry: 'gb', hiddenInputs: () => ({ phone: 'phone' }) });
      afterTest(() => widget.destroy());
      await click('#tel');
      await click('#send');
      expect([element.errors, submits]).to.eql([{ phone: ['Phone cannot be blank.'] }, []]);
      await type('#tel', '07400123456');
      await click('#send');
      await eventually(() => expect([submits.length, $('[name=phone]').value]).to.eql([1, '+447400123456']));
    });
  }
});

describe('Inputmask with autoUnmask, whose value property is not what it sends', () => {
  const masked = (options) => ({
    files: ['inputmask/dist/inputmask.min.js'],
    markup,
    start: (control) => Inputmask('99-99', { autoUnmask: true, ...options }).mask(control),
  });
  const rules = (pattern) => [
    ['answer', 'required'],
    ['answer', 'match', { pattern, message: 'Wrong.' }],
  ];

  for (const [options, pattern, expected] of [
    [{}, /^\d\d-\d\d$/, '12-34'],
    [{ removeMaskOnSubmit: true }, /^\d{4}$/, '1234'],
  ]) {
    it(`is judged as ${expected}`, async () => {
      await showWidget(masked(options), {}, rules(pattern));
      // Inputmask patches FormData, so only a server sees what is sent.
      const { url, requests } = await endpoint();
      $('form').insertAdjacentHTML('afterend', '<iframe name="reply"></iframe>');
      Object.assign($('form'), { action: url, target: 'reply' });
      await type('answer', '123');
      await press('Enter');
      await eventually(() => expect(shownErrors()).to.eql(['Wrong.']));
      await press('4');
      await eventually(() => expect(shownErrors()).to.eql([]));
      await press('Enter');
      await eventually(async () => expect((await requests())[0].query).to.include(`answer=${expected}&`));
    });
  }

  for (const [kind, options, text] of [
    ['shows only its template', {}, ''],
    ['is to clear an incomplete text', { clearIncomplete: true }, '1'],
  ]) {
    it(`is blank while it ${kind}`, async () => {
      await showWidget(masked(options), {}, rules(/./));
      await click('#answer');
      await press(...text, 'Enter');
      await eventually(() => expect(shownErrors()).to.eql([BLANK]));
    });
  }
});
