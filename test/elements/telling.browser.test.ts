import { expect } from 'chai';
import '../../src/index.js';
import {
  $,
  $$,
  captureConsole,
  click,
  control,
  errorOf,
  eventually,
  field,
  form,
  mount,
  press,
  type,
} from '../support/page.js';

describe('a label', () => {
  const RADIOS = '<input type="radio" name="x" aria-label="Yes"><input type="radio" name="x" aria-label="No">';
  const CASES = [
    ['Email address', '<input name="x" aria-label="Email address">'],
    ['Billing city', '<b id="a">Billing</b><b id="b">city:</b><input name="x" aria-labelledby="a b" aria-label="No">'],
    ['Seen', '<label>Seen <input name="x" aria-label="Unseen"></label>'],
    ['Size', `<div role="radiogroup" aria-label="Size">${RADIOS}</div>`],
    ['Email', '<label>* Email <input name="x"></label>'],
    ['Email', '<label><abbr>*</abbr>Email<br><small>We never share it</small><input name="x"></label>'],
    ['Email', '<label>Email <span style="display: block">used for receipts</span><input name="x"></label>'],
    ['Email', '<label style="display: grid"><span>Email</span><span>for receipts</span><input name="x"></label>'],
    ['First name', '<label style="display: flex"><span>First</span> <span>name</span><input name="x"></label>'],
    ['Name of the company', '<label>Name of<br>the company <input name="x"></label>'],
  ];
  for (const [label, markup] of CASES) {
    it(`is "${label}" in ${markup}`, async () => {
      const { element } = await mount(form(markup), [['x', 'required']]);
      expect((await element.validate()).errors).to.eql({ x: [`${label} cannot be blank.`] });
    });
  }

  it('comes from the same form, where two use the same ids', async () => {
    const content = (word) =>
      `<label for="a">${word} A</label><input id="a" name="a"><b id="l">${word} B</b><input name="b" aria-labelledby="l">`;
    await mount(form(content('First')) + form(content('Second')));
    expect(
      $$('validated-form')[1]
        .fields()
        .map(({ label }) => label),
    ).to.eql(['Second A', 'Second B']);
  });
});

describe('the wording of an error', () => {
  it('says that a lone checkbox must be accepted, unless the rule has a message', async () => {
    const box = (name) => `<label><input type="checkbox" name="${name}" value="yes"> I agree</label>`;
    const { element } = await mount(form(['a', 'b', 'c', 'd[]', 'd[]'].map(box).join('')), [
      [['a', 'd'], 'required'],
      ['b', 'required', { requiredValue: 'yes' }],
      ['c', 'required', { message: 'Tick it.' }],
    ]);
    const accepted = ['"I agree" must be accepted.'];
    expect((await element.validate()).errors).to.eql({
      a: accepted,
      b: accepted,
      c: ['Tick it.'],
      d: ['D cannot be blank.'],
    });
  });

  it('writes the limit of a date or time input as the browser does, and any other as the rule does', async () => {
    const content = `<input type="date" name="a" value="2030-01-01"><input type="time" name="b" value="18:00">
      <input name="c" value="2030-01-01">`;
    const { element } = await mount(form(content), [
      [['a', 'c'], 'date', { min: '2031-05-17' }],
      ['b', 'time', { max: '17:30' }],
    ]);
    const { errors, issues } = await element.validate();
    const day = new Date(2031, 4, 17).toLocaleString(undefined, { year: 'numeric', month: '2-digit', day: '2-digit' });
    const time = new Date(2031, 4, 17, 17, 30).toLocaleString(undefined, { hour: '2-digit', minute: '2-digit' });
    expect(errors).to.eql({
      a: [`A must be ${day} or later.`],
      b: [`B must be ${time} or earlier.`],
      c: ['C must be 2031-05-17 or later.'],
    });
    expect(issues[0].params.min).to.equal('2031-05-17');
  });

  it("is replaced by message and message-<validator>, but a server's is not", async () => {
    const content =
      field('a', 'message="{attribute} needs {min}." message-required="Say something." show-errors="all"') +
      field('b', 'message-required="Natively."', 'required') +
      field('c', 'message-credit-card="No card."', 'value="1"');
    const { element } = await mount(form(content), [
      ['a', 'required'],
      ['a', 'string', { min: 3 }],
      ['a', 'password', { min: 3, skipOnError: false }],
      ['c', 'creditCard'],
    ]);
    expect((await element.validate()).errors).to.eql({ a: ['Say something.'], b: ['Natively.'], c: ['No card.'] });
    await type('a', 'x');
    expect(element.errors.a).to.eql(['A needs 3.']);
    $('[message-credit-card]').setAttribute('message-credit-card', 'Still no card.');
    await eventually(() => expect(errorOf('c')).to.equal('Still no card.'));
    await type('a', 'yz');
    element.setErrors({ a: 'Taken.' });
    expect(errorOf('a')).to.equal('Taken.');
  });
});

describe('after a failed submit', () => {
  it('announces the error of the field in which Enter was pressed, each time', async () => {
    await mount(form(field('name')), [['name', 'required']]);
    control('name').focus();
    await press('Enter');
    const { firstChild, ariaLive } = $('[data-error]');
    expect([errorOf('name'), ariaLive]).to.eql(['Name cannot be blank.', 'polite']);
    await press('Enter');
    expect($('[data-error]').firstChild).not.to.equal(firstChild);
    expect($('[data-error]').ariaLive).to.equal('polite');
  });

  it('opens a popover around the wrong field', async () => {
    await mount(form(`<div popover>${field('name')}</div>`), [['name', 'required']]);
    await click('#send');
    expect([document.activeElement, $('[popover]').matches(':popover-open')]).to.eql([control('name'), true]);
    expect($('form > [data-error]')?.textContent ?? '').to.equal('');
  });

  const WRONG_ITEM = {
    'a rule on each item': [['code.*', 'integer']],
    each: [['code', 'each', { rule: ['integer'] }]],
    'each with its own message': [['code', 'each', { rule: ['integer'], allowMessageFromRule: false }]],
    'a native constraint': [['code', 'safe']],
  };
  for (const [kind, rules] of Object.entries(WRONG_ITEM)) {
    it(`goes to the wrong one of several inputs with one name, under ${kind}`, async () => {
      const inputs = ['1', 'x', '3'].map((value) => `<input name="code[]" value="${value}" pattern="\\d">`);
      await mount(form(`<input name="code[]" disabled>${inputs.join('')}`), rules);
      await click('#send');
      expect(document.activeElement.value).to.equal('x');
    });
  }

  it('goes to the error of a list that has no control, also from the summary', async () => {
    const list = '<validated-field name="guests"></validated-field>';
    const rules = [
      ['guests', 'count', { min: 1 }],
      ['name', 'required'],
    ];
    await mount(form(list + field('name')), rules);
    await click('#send');
    expect(document.activeElement).to.equal($('[name=guests] [data-error]'));
    $('form').prepend(document.createElement('validated-summary'));
    await click('#send');
    await click('validated-summary a');
    expect(document.activeElement).to.equal($('[name=guests] [data-error]'));
  });
});

describe('the console', () => {
  it('tells of a control with rules and no name, and of an unknown word in validate-on', async () => {
    const warnings = captureConsole('warn');
    const content = `<validated-field rules="required"><input id="one"></validated-field><input id="city"><input id="free">
      ${field('name', 'validate-on="keyup, blur"')}`;
    const { element } = await mount(form(content, 'validate-on="input"'), [[['name', 'city'], 'required']]);
    await element.validate();
    expect(warnings.map((text) => /"(\w+)"/.exec(text)[1])).to.eql(['one', 'city', 'keyup']);
  });
});
