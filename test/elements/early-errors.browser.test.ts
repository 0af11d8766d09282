import { expect } from 'chai';
import '../../src/index.js';
import {
  $,
  afterTest,
  click,
  control,
  errorOf,
  eventually,
  field,
  fill,
  form,
  manualValidator,
  mount,
  press,
  sleep,
  stateOf,
  type,
} from '../support/page.js';

describe('an error that rests on a blank field', () => {
  const show = () =>
    mount(form(field('low') + field('high')), [
      ['high', 'safe'],
      ['low', 'compare', { compareAttribute: 'high', operator: '<=', type: 'number', message: 'Too high.' }],
    ]);

  it('waits until that field is filled in', async () => {
    await show();
    await fill('low', '50');
    expect([errorOf('low'), stateOf('low')]).to.eql(['', undefined]);
    await fill('high', '40');
    expect(errorOf('low')).to.equal('Too high.');
  });

  it('or is passed through', async () => {
    await show();
    await fill('low', '50');
    await press('Tab');
    await eventually(() => expect(errorOf('low')).to.equal('Too high.'));
  });

  it('does not wait at a submit, and then stays', async () => {
    const { submits } = await show();
    await type('low', '50');
    await press('Enter');
    await type('low', '0');
    expect([submits.length, errorOf('low')]).to.eql([0, 'Too high.']);
  });
});

describe('a function that may change a value, and has not run', () => {
  const withoutSpaces = (value, { setValue }) => void setValue(value.replaceAll(' ', ''));

  it('leaves a later rule of its field for a pause in the typing', async () => {
    await mount(form(field('a'), 'validation-delay="60000"'), [
      ['a', 'required'],
      ['a', withoutSpaces],
      ['a', 'integer'],
    ]);
    await click('#send');
    await type('a', '1 2');
    expect(errorOf('a')).to.equal('');
    await fill('a', 'x');
    expect(errorOf('a')).to.include('whole number');
  });

  it("leaves another field's rule for later", async () => {
    const { submits } = await mount(form(field('a', '', 'value="1 2"') + field('b')), [
      ['a', withoutSpaces],
      ['b', 'compare', { compareAttribute: 'a' }],
    ]);
    await fill('b', '12');
    expect(errorOf('b')).to.equal('');
    await click('#send');
    expect(submits).to.have.length(1);
  });

  it('which follows as soon as the function has left the value as it is', async () => {
    const check = manualValidator();
    await mount(form(field('a') + field('b')), [
      ['a', check],
      ['b', 'compare', { compareAttribute: 'a', message: 'Differs.' }],
    ]);
    await fill('a', 'x');
    await fill('b', 'y');
    expect(errorOf('b')).to.equal('');
    check.calls[0].resolve();
    await eventually(() => expect(errorOf('b')).to.equal('Differs.'));
    expect(check.calls).to.have.length(1);
  });
});

describe('between submits', () => {
  for (const [kind, formAttributes, buttonAttributes] of [
    ['a button', '', 'data-scenario="draft"'],
    ['the tag', 'scenario="draft"', ''],
  ]) {
    it(`a draft that ${kind} has chosen does not make untouched fields count as checked`, async () => {
      const markup = `${field('title')}${field('story')}<button id="draft" ${buttonAttributes}>Draft</button>`;
      const { element, submits } = await mount(form(markup, formAttributes), [
        ['title', 'safe'],
        ['story', 'required', { except: 'draft', when: (values) => values.title }],
      ]);
      await click('#draft');
      expect(submits).to.have.length(1);
      element.scenario = 'default';
      await fill('title', 'Dune');
      expect([errorOf('story'), stateOf('story')]).to.eql(['', undefined]);
    });
  }

  it('going to another window is not leaving a field', async () => {
    await mount(form(field('iban')), [['iban', 'iban']]);
    await type('iban', 'DE89');
    // What a browser does when its window loses the focus. A test cannot make it do so.
    document.hasFocus = () => false;
    afterTest(() => delete document.hasFocus);
    control('iban').dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    window.dispatchEvent(new FocusEvent('blur'));
    await sleep(50);
    expect(errorOf('iban')).to.equal('');
    await press('Tab');
    await eventually(() => expect(errorOf('iban')).not.to.equal(''));
  });

  for (const skipOnError of [true, false]) {
    it(`a group's rule ${skipOnError ? 'waits' : 'does not wait'} while a member has an error`, async () => {
      const { element } = await mount(form(`<fieldset>${field('span[from]')}${field('span[to]')}</fieldset>`), [
        ['span', ({ from, to }) => +from < +to, { skipOnError }],
        [['span.from', 'span.to'], 'integer'],
      ]);
      await fill('span[from]', 'x');
      await fill('span[to]', '2');
      expect(element.errors).to.have.keys(skipOnError ? ['span.from'] : ['span', 'span.from']);
      await fill('span[from]', '3');
      await eventually(() => expect(element.errors).to.have.keys('span'));
    });
  }

  const list = (count) =>
    `<validated-field name="guests" id="list">${Array.from({ length: count }, (_, row) => field(`guests[${row}][name]`)).join('')}
    <button type="button" name="add" value="guests">Add</button></validated-field>`;
  const LIST_RULES = [
    ['guests', 'count', { min: 2 }],
    ['guests.*.name', 'string'],
  ];

  it("a named Add button is part of its list's field", async () => {
    const { element } = await mount(form(list(1)), LIST_RULES);
    await fill('guests[0][name]', 'Ada');
    control('add').focus();
    await sleep(20);
    expect(element.errors).to.eql({});
    $('#send').focus();
    await eventually(() => expect(element.errors).to.have.keys('guests'));
  });

  for (const [kind, lose] of Object.entries({
    removed: (input) => input.remove(),
    disabled: (input) => (input.disabled = true),
  })) {
    it(`a list is no longer valid when a row is ${kind}`, async () => {
      const { element } = await mount(form(list(2)), LIST_RULES);
      await element.validate();
      expect($('#list').dataset.state).to.equal('valid');
      lose(control('guests[1][name]'));
      await eventually(() => expect($('#list').dataset.state).to.equal('invalid'));
    });
  }
});
