import { expect } from 'chai';
import '../../src/index.js';
import { $, click, control, errorOf, eventually, field, fill, form, manualValidator } from '../support/page.js';
import { mount, press, record, sleep, stateOf, type } from '../support/page.js';

const REQUIRED = [['name', 'required']];
const AT_LEAST_3 = [['name', 'string', { min: 3, tooShort: 'Too short.' }]];

describe('when a field is checked', () => {
  it('by default: once it is edited and left, and not when it is only passed', async () => {
    await mount(form(field('name')), [...REQUIRED, ...AT_LEAST_3]);
    await click('name');
    await press('Tab');
    expect(stateOf('name')).to.equal(undefined);
    await type('name', 'a');
    expect(errorOf('name')).to.equal('');
    await press('Tab');
    expect([errorOf('name'), stateOf('name')]).to.eql(['Too short.', 'invalid']);
  });

  it('by default: also if the edit was undone', async () => {
    await mount(form(field('name')), REQUIRED);
    await type('name', 'a');
    await press('Backspace', 'Tab');
    expect(errorOf('name')).to.equal('Name cannot be blank.');
  });

  it('once for one edit, although both change and focusout come', async () => {
    await mount(form(field('name'), 'validate-on="change"'), REQUIRED);
    const events = record('after-validate-field');
    await fill('name', 'Ada');
    expect(events.map(({ detail }) => detail)).to.eql([{ attribute: 'name', value: 'Ada', errors: [], warnings: [] }]);
  });

  it('blur: when left, even unedited', async () => {
    await mount(form(field('name'), 'validate-on="blur"'), REQUIRED);
    await click('name');
    await press('Tab');
    expect(errorOf('name')).to.equal('Name cannot be blank.');
  });

  it('input: once, after the last key', async () => {
    await mount(form(field('name'), 'validate-on="input" validation-delay="1000"'), AT_LEAST_3);
    const events = record('after-validate-field');
    await type('name', 'ab');
    expect(errorOf('name')).to.equal('');
    await eventually(() => expect(errorOf('name')).to.equal('Too short.'));
    expect(events).to.have.length(1);
  });

  it('not again on leaving, when a check while typing has seen the value', async () => {
    const check = manualValidator();
    await mount(form(field('name'), 'validate-on="input change" validation-delay="0"'), [['name', check]]);
    await type('name', 'a');
    await eventually(() => check.calls[0].resolve());
    await eventually(() => expect(stateOf('name')).to.equal('valid'));
    await press('Tab');
    expect(check.calls).to.have.length(1);
  });

  it("submit: never before, unless the field's own setting says so", async () => {
    await mount(form(field('name') + field('city', 'validate-on="blur"'), 'validate-on="submit"'), [
      ...AT_LEAST_3,
      ['city', 'required'],
    ]);
    await fill('name', 'a');
    await press('Tab');
    expect([errorOf('name'), errorOf('city')]).to.eql(['', 'City cannot be blank.']);
  });

  it('not by its rules with client-validation="off"', async () => {
    const { element } = await mount(
      form(field('name') + field('city', 'client-validation'), 'client-validation="off"'),
      [[['name', 'city'], 'required']],
    );
    expect((await element.validate()).errors).to.have.keys('city');
  });

  it('when a script or autofill sends change alone', async () => {
    await mount(form(field('name')), REQUIRED);
    await click('#send');
    control('name').value = 'Ada';
    control('name').dispatchEvent(new Event('change', { bubbles: true }));
    expect([errorOf('name'), stateOf('name')]).to.eql(['', 'valid']);
  });
});

describe('a shown error', () => {
  it('follows each key, and goes as soon as it is cured', async () => {
    await mount(form(field('name')), [...REQUIRED, ...AT_LEAST_3]);
    await click('#send');
    await type('name', 'a');
    expect(errorOf('name')).to.equal('Too short.');
    await type('name', 'bc');
    expect(errorOf('name')).to.equal('');
  });

  it('goes at once when cured, while a later rule that waits is put off', async () => {
    const check = manualValidator();
    await mount(form(field('name'), 'validation-delay="1000"'), [...REQUIRED, ['name', check]]);
    await click('#send');
    await type('name', 'ab');
    expect([errorOf('name'), stateOf('name'), check.calls.length]).to.eql(['', undefined, 0]);
    await eventually(() => expect(check.calls.map(({ value }) => value)).to.eql(['ab']));
  });

  it('stays until a rule that waits has answered again', async () => {
    const check = manualValidator();
    await mount(form(field('name'), 'validation-delay="1000"'), [['name', check]]);
    await fill('name', 'ada');
    check.calls[0].resolve('Taken.');
    await eventually(() => expect(errorOf('name')).to.equal('Taken.'));
    await type('name', 'ms');
    expect([errorOf('name'), check.calls.length]).to.eql(['Taken.', 1]);
    await eventually(() => check.calls[1].resolve());
    await eventually(() => expect(stateOf('name')).to.equal('valid'));
  });

  it('of a custom validator that does not wait goes at once', async () => {
    await mount(form(field('name')), [['name', (name) => name.length > 1]]);
    await fill('name', 'a');
    await type('name', 'b');
    expect(stateOf('name')).to.equal('valid');
  });

  it('is the answer of the latest check', async () => {
    const check = manualValidator();
    await mount(form(field('name')), [['name', check]]);
    await fill('name', 'old');
    await fill('name', 'new');
    expect(check.calls.map(({ signal }) => signal.aborted)).to.eql([true, false]);
    check.calls[1].resolve('Newer.');
    await sleep();
    check.calls[0].resolve('Older.');
    await sleep(20);
    expect(errorOf('name')).to.equal('Newer.');
  });
});

describe('dependants', () => {
  const PAIR = form(field('a') + field('b') + field('c'));

  it('fixing one field cures the error that depended on it, and breaking it brings the error back', async () => {
    await mount(PAIR, [
      ['a', 'trim'],
      ['b', 'compare', { compareAttribute: 'a', message: 'Differs.' }],
    ]);
    control('a').focus();
    await fill('b', 'x');
    expect(errorOf('b')).to.equal('Differs.');
    await type('a', 'x ');
    expect(errorOf('b')).to.equal('');
    await fill('a', 'y');
    expect(errorOf('b')).to.equal('Differs.');
  });

  it('an edit checks no other field, and no dependant that was never validated', async () => {
    await mount(PAIR, [
      [['a', 'c'], 'required'],
      ['b', 'required', { when: { a: 'x' } }],
    ]);
    await fill('c', 'z');
    const events = record('before-validate-field');
    await fill('a', 'x');
    expect(events.map(({ detail }) => detail.attribute)).to.eql(['a']);
  });

  it('a function condition may depend on anything, and sees filtered values', async () => {
    await mount(form(field('a') + field('b'), 'validate-on="blur"'), [
      ['a', 'filter', { filter: 'intval' }],
      ['b', 'required', { when: (values) => values.a === 7 }],
    ]);
    await click('b');
    await press('Tab');
    expect(stateOf('b')).to.equal('valid');
    await fill('a', '7');
    expect(errorOf('b')).to.equal('B cannot be blank.');
  });

  it('an error put on another field goes when either is put right', async () => {
    const notBoth = (_, { values, addError }) => void (values.b && addError('b', '{attribute} or A, not both.'));
    await mount(PAIR, [
      ['b', 'safe'],
      ['a', notBoth],
    ]);
    await fill('b', 'y');
    await fill('a', 'x');
    expect([errorOf('a'), errorOf('b')]).to.eql(['', 'B or A, not both.']);
    await fill('b', '');
    expect(errorOf('b')).to.equal('');
    await fill('b', 'y');
    await fill('a', '');
    expect(errorOf('b')).to.equal('');
  });

  it("a reference does not set off the other field's custom validator", async () => {
    const check = manualValidator();
    await mount(form(field('a', '', 'value="x"') + field('b')), [
      ['a', check],
      ['b', 'compare', { compareAttribute: 'a' }],
    ]);
    await fill('b', 'x');
    expect([stateOf('b'), check.calls.length]).to.eql(['valid', 0]);
  });
});

describe('write-back', () => {
  for (const constraint of ['pattern="[0-9]{2}"', 'minlength="2"']) {
    it(`is foreseen by ${constraint} while typing`, async () => {
      await mount(form(field('a', '', `required ${constraint}`)), [['a', 'trim']]);
      await click('#send');
      for (const key of ' 1') {
        await type('a', key);
        expect(stateOf('a')).to.equal('invalid');
      }
      await type('a', '2');
      expect([stateOf('a'), control('a').value]).to.eql(['valid', ' 12']);
    });
  }

  it('happens on change and on submit, never while typing', async () => {
    await mount(form(field('name') + field('role'), 'validate-on="input" validation-delay="0"'), [
      ['name', 'trim'],
      ['role', 'default', { value: 'guest' }],
    ]);
    await type('name', ' Ada ');
    await eventually(() => expect(stateOf('name')).to.equal('valid'));
    expect(control('name').value).to.equal(' Ada ');
    await press('Tab');
    expect(control('name').value).to.equal('Ada');
    await click('#send');
    expect(control('role').value).to.equal('guest');
  });

  it('keeps the caret where it was', async () => {
    await mount(form(field('name')), [
      ['name', 'trim'],
      ['name', 'filter', { filter: 'strtoupper' }],
    ]);
    await type('name', '  abcd');
    await press('ArrowLeft', 'ArrowLeft', 'Enter');
    expect([control('name').value, control('name').selectionStart]).to.eql(['ABCD', 2]);
  });

  it('leaves what is not text, a number read in a locale, and choices', async () => {
    const content = `${field('count', '', 'value=" 12px"')}${field('price', '', 'value=" 1.234,5"')}
      <select name="size"><option value="s">S<option value="S">Capital</select><input type="checkbox" name="box" value="a" checked>`;
    const { element } = await mount(form(content), [
      [['count', 'price'], 'trim'],
      ['count', 'filter', { filter: 'intval' }],
      ['price', 'number', { locale: 'de' }],
      [['price', 'size', 'box'], 'filter', { filter: 'strtoupper' }],
    ]);
    expect((await element.validate()).values).to.eql({ count: 12, price: '1234.5', size: 'S', box: 'A' });
    expect(element.values).to.eql({ count: '12px', price: '1.234,5', size: 's', box: 'a' });
  });

  it('loses nothing when the control cannot hold the text', async () => {
    const { element } = await mount(form(field('n', '', 'type="number" value="5"')), [
      ['n', 'filter', { filter: (n) => `${n} kg` }],
    ]);
    await element.validate();
    expect(control('n').value).to.equal('5');
  });

  it('trims each control of a list', async () => {
    const { element } = await mount(form('<input name="tags[]" value=" a"><input name="tags[]" value="b ">'), [
      ['tags', 'each', { rule: ['trim'] }],
    ]);
    await element.validate();
    expect(element.values).to.eql({ tags: ['a', 'b'] });
  });

  it('is what native constraints judge, minlength included', async () => {
    await mount(form(field('code', '', 'pattern="[a-z]+"') + field('name', '', 'minlength="3"')), [
      [['code', 'name'], 'trim'],
    ]);
    await fill('code', ' abc ');
    await fill('name', 'a   ');
    expect([errorOf('code'), errorOf('name')]).to.eql(['', 'Name needs at least 3 characters.']);
  });
});

describe('reset', () => {
  it('of the form clears everything, unless it is cancelled', async () => {
    const { element } = await mount(
      form(`<validated-summary></validated-summary>${field('name')}<button type="reset">Reset</button>`),
      AT_LEAST_3,
    );
    await type('name', 'a');
    await click('#send');
    $('form').addEventListener('reset', (event) => event.preventDefault(), { once: true });
    await click('[type=reset]');
    expect(errorOf('name')).to.equal('Too short.');
    await type('name', 'b');
    await click('[type=reset]');
    await sleep(20);
    expect([element.errors, stateOf('name'), $('validated-summary').textContent]).to.eql([{}, undefined, '']);
  });

  it('of the element keeps the values, and ends validate() as not valid', async () => {
    const { element } = await mount(form(field('name', '', 'value="Ada"')), [['name', manualValidator()]]);
    const result = element.validate();
    element.reset();
    expect([(await result).valid, control('name').value, stateOf('name')]).to.eql([false, 'Ada', undefined]);
  });
});
