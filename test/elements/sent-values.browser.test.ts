import { expect } from 'chai';
import '../../src/index.js';
import {
  $,
  $$,
  click,
  control,
  errorOf,
  eventually,
  field,
  fill,
  form,
  mount,
  press,
  sleep,
  type,
} from '../support/page.js';

const onFormData = (change) => $('form').addEventListener('formdata', ({ formData }) => change(formData));
const box = (name, value, more = '') => `<input type="checkbox" name="${name}" value="${value}" ${more}>`;
const errorsOf = async (markup, rules) => (await (await mount(form(markup), rules)).element.validate()).errors;

/** Sends `span[from]` and `span[to]`, and has no `value`. */
customElements.define(
  'date-span',
  class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
    choose(from, to) {
      const data = new FormData();
      data.set('span[from]', from);
      data.set('span[to]', to);
      this.internals.setFormValue(data);
      this.dispatchEvent(new Event('change', { bubbles: true }));
    }
  },
);

describe('the values are those of the entry list', () => {
  it('with what a formdata listener sets', async () => {
    const { submits } = await mount(form('<input type="hidden" name="token">'), [['token', 'required']]);
    onFormData((data) => data.set('token', 'abc'));
    await click('#send');
    expect(submits).to.have.length(1);
  });

  it('without what a formdata listener deletes', async () => {
    const { element } = await mount(form(field('a', '', 'value="x"')), [['a', 'required']]);
    onFormData((data) => data.delete('a'));
    expect((await element.validate()).errors).to.have.keys('a');
  });

  it('with the items that a listener adds to a list that has no control', async () => {
    const { element } = await mount(form('<validated-field name="tags"></validated-field>'), [
      ['tags', 'count', { min: 2 }],
    ]);
    const tags = ['a'];
    onFormData((data) => tags.forEach((tag) => data.append('tags[]', tag)));
    expect((await element.validate()).valid).to.equal(false);
    tags.push('b');
    expect(await element.validate()).to.deep.include({ valid: true, values: { tags: ['a', 'b'] } });
  });

  it('at a commit and while an error shows, and nothing is written back over what was typed', async () => {
    await mount(form(field('code')), [
      ['code', 'filter', { filter: 'strtoupper' }],
      ['code', 'match', { pattern: /^\w{4}$/, message: 'Four.' }],
    ]);
    onFormData((data) => data.set('code', data.get('code').replaceAll(' ', '')));
    await fill('code', '12');
    expect(errorOf('code')).to.equal('Four.');
    await type('code', ' ab');
    await press('Tab');
    expect([errorOf('code'), control('code').value]).to.eql(['', '12 ab']);
    await type('code', ' c');
    await press('Tab');
    expect(errorOf('code')).to.equal('Four.');
    await type('code', '');
    await press('Backspace');
    expect(errorOf('code')).to.equal('');
  });

  it("with a custom element's FormData", async () => {
    const { submits } = await mount(form('<validated-field><date-span name="span"></date-span></validated-field>'), [
      [['span.from', 'span.to'], 'required'],
    ]);
    await click('#send');
    expect(submits).to.have.length(0);
    $('date-span').choose('1', '2');
    await eventually(() => expect($('[data-error]').textContent).to.equal(''));
    await click('#send');
    expect(submits).to.have.length(1);
  });

  it('with the breaks of wrap="hard"', async () => {
    const text = 'word '.repeat(8).trim();
    const markup = `<textarea name="a" wrap="hard" cols="10">${text}</textarea>`;
    expect(await errorsOf(markup, [['a', 'string', { max: text.length }]])).to.have.keys('a');
  });

  it('and an idle form fires no formdata, although it shows errors', async () => {
    const { element } = await mount(form(`${field('a')}<date-span name="span"></date-span>`), [
      [['a', 'span'], 'required'],
    ]);
    let count = 0;
    onFormData((data) => data.set('nonce', count++));
    await element.validate();
    await sleep(50);
    const before = count;
    await sleep(1400);
    expect(count).to.equal(before);
  });

  it('and a formdata listener may read the values', async () => {
    const { element, submits } = await mount(form(field('a', '', 'value="x"')), [['a', 'required']]);
    const seen = [];
    onFormData(() => seen.push(element.values.a));
    await click('#send');
    expect([submits.length, seen[0]]).to.eql([1, 'x']);
  });
});

describe('boxes', () => {
  for (const filter of [['trim'], ['default', { value: 'z' }]]) {
    it(`${filter[0]} makes no item of one that sends nothing`, async () => {
      const rules = [
        ['t.*', ...filter],
        ['t', 'in', { range: ['a', 'b'], allowArray: true }],
        ['t', 'count', { max: 1 }],
      ];
      expect(await errorsOf(box('t[0]', 'a', 'checked') + box('t[1]', 'b'), rules)).to.eql({});
    });
  }

  it('nor does a function', async () => {
    const rules = [
      ['t.*', (_, { setValue }) => void setValue('z'), { skipOnEmpty: false }],
      ['t', 'count', { max: 0 }],
    ];
    expect(await errorsOf(box('t[0]', 'a'), rules)).to.eql({});
  });

  it('a row of only unticked ones is still validated', async () => {
    const rules = [
      ['rows.*.ok', 'trim'],
      ['rows.*.ok', 'required'],
    ];
    expect(await errorsOf(box('rows[0][ok]', '1'), rules)).to.have.keys('rows.0.ok');
  });

  it('a ticked one wins over a hidden twin that comes after it', async () => {
    const { element } = await mount(form(`${box('Agree', 'true')}<input type="hidden" name="Agree" value="false">`), [
      ['Agree', 'required', { requiredValue: 'true' }],
    ]);
    expect(await element.validate()).to.deep.include({ valid: false, values: { Agree: 'false' } });
    await click('Agree');
    expect(await element.validate()).to.deep.include({ valid: true, values: { Agree: 'true' } });
  });
});

describe('a name whose controls are all below it', () => {
  const PARTS = '<input name="born[y]" value="1990"><input name="born[m]" value="5"><input name="born[d]">';

  for (const rule of [['date'], ['string'], ['integer'], ['match', { pattern: /^\d/ }]]) {
    it(`leaves ${rule[0]} to the server, which may join the parts`, async () => {
      expect(
        await errorsOf(PARTS, [
          ['born', ...rule],
          ['born.d', 'required'],
        ]),
      ).to.have.keys('born.d');
    });
  }

  it('is still judged by a function', async () => {
    expect(await errorsOf(PARTS, [['born', ({ d }) => !!d]])).to.have.keys('born');
  });
});

describe('writing back changes no verdict', () => {
  const sentOf = async (values, rules) => {
    const inputs = Object.entries(values).map(([name, value]) => field(name, '', `value="${value}"`));
    const { submits } = await mount(form(inputs.join('')), rules);
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
    return $$('input').map(({ value }) => value);
  };
  const NONE = ['a', 'default', { value: 'none' }];

  for (const [kind, rule] of Object.entries({
    'a validator': ['a', 'url'],
    'a function': ['a', (value) => value !== 'none'],
    'a slow function': ['a', async (value) => value !== 'none'],
    'the server alone': ['a', 'url', { enableClientValidation: false }],
  })) {
    it(`a default that ${kind} would then refuse is not written, and other texts are`, async () => {
      expect(await sentOf({ a: '', b: ' x' }, [rule, NONE, ['b', 'trim']])).to.eql(['', 'x']);
    });
  }

  it('a default that the earlier rules take is written', async () => {
    expect(await sentOf({ a: '' }, [['a', 'string'], ['a', () => true], NONE])).to.eql(['none']);
  });

  it("a text is not written if another field's earlier rule would then fail", async () => {
    const rules = [
      ['b', 'compare', { compareAttribute: 'a' }],
      ['a', 'trim'],
    ];
    expect(await sentOf({ a: 'x ', b: 'x ' }, rules)).to.eql(['x ', 'x ']);
  });

  it('a text is not written if the server would change it again', async () => {
    expect(await sentOf({ a: 'x' }, [['a', 'filter', { filter: (text) => `${text}!` }]])).to.eql(['x']);
  });
});

describe('native constraints', () => {
  it('are shown where there are no rules at all', async () => {
    const { submits } = await mount(form(`<validated-summary></validated-summary>${field('a', '', 'required')}`));
    await click('#send');
    expect([submits.length, errorOf('a'), $$('validated-summary a').length]).to.eql([
      0,
      control('a').validationMessage,
      1,
    ]);
    await fill('a', 'x');
    await click('#send');
    expect(submits).to.have.length(1);
  });

  it('fire invalid, except in a quiet check, so that a listener can set its own text', async () => {
    const { element } = await mount(form(field('a', '', 'pattern="\\d+"')), [['a', 'trim']]);
    let count = 0;
    control('a').oninvalid = ({ target }) => target.setCustomValidity(++count && 'Digits only.');
    control('a').oninput = ({ target }) => target.setCustomValidity('');
    control('a').value = 'x';
    await element.validate(null, { quiet: true });
    expect(count).to.equal(0);
    await element.validate();
    expect([count, errorOf('a')]).to.eql([1, 'Digits only.']);
    await type('a', ' ');
    expect(errorOf('a')).to.equal('Digits only.');
    await fill('a', '1');
    expect(errorOf('a')).to.equal('');
  });

  it("a number input's default step gives way to a number rule, and its own step and bounds do not", async () => {
    const input = (name, more = '') => `<input type="number" name="${name}" ${more}>`;
    const markup = input('free') + input('stepped', 'step="1"') + input('bounded', 'max="5"') + input('unruled');
    const { element } = await mount(form(markup), [[['free', 'stepped', 'bounded'], 'number', { step: 0.01 }]]);
    for (const number of $$('input')) number.value = '9.99';
    expect((await element.validate()).errors).to.have.keys('stepped', 'bounded', 'unruled');
  });
});
