import { expect } from 'chai';
import '../../src/index.js';
import { CLASSIC_SCRIPT, openFrame } from '../support/frame.js';
import {
  $,
  $$,
  afterTest,
  click,
  control,
  errorOf,
  eventually,
  field,
  form,
  mount,
  sleep,
  type,
} from '../support/page.js';

const REQUIRED = [['name', 'required']];

describe('an update', () => {
  /** Each update reads the setting once. */
  function countUpdates(element) {
    const counter = { count: 0 };
    Object.defineProperty(element, 'formName', { get: () => void counter.count++ });
    return counter;
  }

  it('is not caused by a change elsewhere in the page, but by a control that joins from there', async () => {
    const { element, container } = await mount(`${form(field('name'), '', 'id="own"')}<aside></aside>`, [
      [['name', 'far'], 'required'],
    ]);
    const updates = countUpdates(element);
    $('aside').innerHTML = '<form><validated-field><input name="other"></validated-field></form><p lang="de"></p>';
    await sleep();
    Object.assign(control('other'), { disabled: true, name: 'renamed' });
    $('aside validated-field').rules = 'email';
    $('p').lang = 'fr';
    await sleep();
    expect(updates.count).to.equal(0);

    container.insertAdjacentHTML('beforeend', '<fieldset><input name="far" form="own"></fieldset>');
    await eventually(() => expect(control('far').ariaRequired).to.equal('true'));
    $('fieldset').disabled = true;
    expect(Object.keys((await element.validate()).errors)).to.eql(['name']);
  });

  it('does not run for each field while the page is parsed', async () => {
    const fields = Array.from({ length: 300 }, (_, index) => field(`f${index}`, 'rules="required"')).join('');
    const counter = `<script>
      let count = 0;
      Object.defineProperty(customElements.get('validated-form').prototype, 'formName', { get: () => void count++ });
    </script>`;
    const after = '<script>window.atEnd = [count, document.forms[0].noValidate]</script>';
    const { window } = await openFrame(`${CLASSIC_SCRIPT}${counter}${form(fields)}${after}`);
    expect(window.atEnd[0]).to.be.below(30);
    expect(window.atEnd[1]).to.equal(true);
  });

  it('does not run a failed rule again for a new row that has a label', async () => {
    let calls = 0;
    const { element } = await mount(form(field('name', '', 'value="Ada"')), [
      ['name', async () => `Taken ${++calls}.`],
    ]);
    await element.validate();
    $('form').insertAdjacentHTML('beforeend', field('other', 'label="Other"'));
    await sleep();
    expect(calls).to.equal(1);
  });

  it('takes the old classes away when the settings change', async () => {
    const { element } = await mount(
      form(field('name', 'class="own"'), 'error-class="a b" input-error-class="i"'),
      REQUIRED,
    );
    await element.validate();
    const classes = () => [$('validated-field').className, control('name').className];
    expect(classes()).to.eql(['own a b', 'i']);
    Object.assign(element, { errorClass: 'c', inputErrorClass: undefined });
    await element.updateComplete;
    expect(classes()).to.eql(['own c', '']);
    element.stateOn = 'input';
    await element.updateComplete;
    expect(classes()).to.eql(['own', 'c']);
  });

  it('leaves the error of a field that was hidden where it is, until the form is validated', async () => {
    const { element } = await mount(form(field('name')), REQUIRED);
    const atTop = () => $('form > [data-error]')?.textContent ?? '';
    await element.validate();
    $('validated-field').hidden = true;
    $('form').insertAdjacentHTML('beforeend', field('other'));
    await sleep();
    expect(atTop()).to.equal('');
    await click('#send');
    expect(atTop()).to.equal('Name cannot be blank.');
  });

  it('keeps the errors of a step that was left out of the summary, until a submit', async () => {
    const content = `<validated-summary></validated-summary>${field('a')}${field('b')}`;
    const { element } = await mount(form(content), [[['a', 'b'], 'required']]);
    const lines = () => $$('validated-summary li').map((item) => item.textContent[0]);
    await element.validate('b');
    $$('validated-field')[1].hidden = true;
    await element.validate('a');
    expect(lines()).to.eql(['A']);
    await click('#send');
    expect(lines()).to.eql(['A', 'B']);
  });

  for (const newId of ['error', 'error-2']) {
    it(`does not take a cloned row's error for its own (id "${newId}")`, async () => {
      const row = '<validated-field><input name="rows[0]"><p id="error" data-error></p></validated-field>';
      const { element } = await mount(form(row), [['rows.*', 'email']]);
      await type('rows[0]', 'a');
      await element.validate();
      const clone = $('validated-field').cloneNode(true);
      Object.assign(clone.firstChild, { name: 'rows[1]', value: '' });
      clone.lastChild.id = newId;
      $('validated-field').after(clone);
      afterTest(() => clone.remove());
      expect(element.errors).to.have.keys('rows.0');
      expect([clone.textContent, clone.dataset.state, clone.firstChild.ariaInvalid]).to.eql(['', undefined, null]);
      if (newId !== 'error') expect(errorOf('rows[1]')).to.equal('');
      element.setErrors({ 'rows.1': 'Its own.' });
      expect(errorOf('rows[1]')).to.equal('Its own.');
    });
  }
});

describe('required marks', () => {
  const marked = (name) => $$(`[${name}]`).map((element) => element.id || element.name);

  it('follow conditions and count, and ignore a rule that skips empty values', async () => {
    const content = `<input type="checkbox" name="firm" value="1">${field('vat', 'id="v"')}${field('nick', 'id="n"')}
      <fieldset id="list"><input name="tags[0]"></fieldset>${field('native', 'id="h"', 'required')}`;
    await mount(form(content), [
      ['firm', 'safe'],
      ['vat', 'required', { when: { firm: '1' } }],
      ['nick', 'required', { skipOnEmpty: true }],
      ['tags', 'count', { min: 1 }],
    ]);
    expect([marked('data-required'), marked('aria-required')]).to.eql([['list', 'h'], []]);
    await click('firm');
    expect([marked('data-required'), marked('aria-required')]).to.eql([['v', 'list', 'h'], ['vat']]);
    await click('firm');
    expect([marked('data-required'), marked('aria-required')]).to.eql([['list', 'h'], []]);
  });

  it("go on a radiogroup, and replace a server's when its condition fails", async () => {
    const content = `<div id="group" role="radiogroup"><input type="radio" name="size" value="s"></div>
      ${field('why', 'data-required', 'aria-required="true"')}`;
    await mount(form(content), [
      ['size', 'required'],
      ['why', 'required', { when: { size: 's' } }],
    ]);
    expect([marked('data-required'), marked('aria-required')]).to.eql([[], ['group']]);
  });
});
