import { expect } from 'chai';
import '../../src/index.js';
import { $, $$, captureConsole, click, control, errorOf, eventually, field, fill, form } from '../support/page.js';
import { mount, press, sleep, type } from '../support/page.js';

const box = (name) => `<input type="checkbox" name="${name}" value="1">`;
const section = (when, content) =>
  `<validated-section ${when ? `when='${JSON.stringify(when)}'` : ''}>${content}</validated-section>`;
const COMPANY = box('business') + section({ business: '1' }, field('company'));

const shows = (...expected) =>
  eventually(() => expect($$('validated-section').map((each) => each.checkVisibility())).to.eql(expected));
const sent = () => String(new URLSearchParams(new FormData($('form')) as never));

describe('<validated-section>', () => {
  it('follows its condition by keyboard, keeps what was typed, and says what changed', async () => {
    const { submits } = await mount(form(COMPANY), [['company', 'string', { min: 3 }]]);
    await shows(false);
    expect($('[role=status]').textContent).to.equal('');
    control('business').focus();
    await press(' ');
    await shows(true);
    expect($('[role=status]').textContent).to.equal('Now shown: Company');
    await press('Tab', 'A', 'Tab');
    expect(errorOf('company')).to.contain('at least 3');

    await click('business');
    await shows(false);
    await click('#send');
    expect([submits.length, sent()]).to.eql([1, '']);
    await click('business');
    await shows(true);
    expect([sent(), errorOf('company')]).to.eql(['business=1&company=A', '']);
  });

  it('follows the spec if it has no condition of its own', async () => {
    const markup = box('business') + section(null, `${field('company')}${field('vat')}<input aria-label="Search">`);
    await mount(form(markup + section(null, field('vat2') + field('name'))), [
      [['company', 'vat', 'vat2'], 'exclude', { unless: { business: '1' } }],
    ]);
    await shows(false, true);
    await click('business');
    await shows(true, true);
    await click('business');
    await shows(false, true);
  });

  it('leaves its fields known to be absent, and an empty list unchecked', async () => {
    const inside = `${field('fax', '', 'value="1"')}<validated-field name="rows"></validated-field>`;
    const { element } = await mount(form(box('a') + section({ a: '1' }, inside) + field('email') + field('why')), [
      [['fax', 'email'], 'someOf'],
      ['why', 'required', { when: { fax: null } }],
      ['rows', 'count', { min: 1 }],
    ]);
    await shows(false);
    const { issues } = await element.validate();
    expect(issues.map(({ validator }) => validator)).to.eql(['someOf', 'required']);
    expect(issues[0].message).to.equal('Fill in at least one of these: Email.');
  });

  it('nests, and depends on fields in other sections', async () => {
    const inner = section({ b: '1' }, field('x'));
    await mount(form(section({ b: '1' }, field('y')) + box('a') + section({ a: '1' }, box('b') + inner)), []);
    await shows(false, false, false);
    await click('a');
    await shows(false, true, false);
    expect(sent()).to.equal('a=1');
    await click('b');
    await shows(true, true, true);
    await click('a');
    await shows(false, false, false);
    expect(sent()).to.equal('');
    await click('a');
    await shows(true, true, true);
    expect(sent()).to.equal('y=&a=1&b=1&x=');
  });

  it('takes * for its own row, also in a copy of a row', async () => {
    const row = (n) => `<div>${box(`g[${n}][child]`)}${section({ 'g.*.child': '1' }, field(`g[${n}][age]`))}</div>`;
    await mount(form(row(0) + row(1)), [['g.*.age', 'required']]);
    await click('g[1][child]');
    await shows(false, true);
    const copy = $('form > div').cloneNode(true);
    for (const input of copy.querySelectorAll('input')) input.name = input.name.replace('0', '2');
    copy.querySelector('input').checked = true;
    $('#send').before(copy);
    await shows(false, true, true);
    expect(control('g[2][age]').disabled).to.equal(false);
  });

  it('holds rows that have sections and counters of their own', async () => {
    const story = `<validated-field><input name="g[0][story]"><validated-counter></validated-counter></validated-field>`;
    const row = `<div data-row>${box('g[0][child]')}${section({ 'g.*.child': '1' }, story)}
      <button type="button" data-remove>Remove</button></div>`;
    const rows = `<validated-rows name="g">${row}<template>${row}</template>
      <button type="button" data-add>Add</button></validated-rows>`;
    const { element } = await mount(form(box('a') + section({ a: '1' }, rows)), [
      ['g', 'count', { max: 3 }],
      ['g.*.story', 'required'],
      ['g.*.story', 'words', { max: 2 }],
    ]);
    await click('a');
    await click('[data-add]');
    await shows(true, false, false);
    await click('g[1][child]');
    await type('g[1][story]', 'Hi');
    await click('[data-remove]');
    await shows(true, true);
    expect([sent(), $('validated-counter').textContent]).to.eql([
      'a=1&g%5B0%5D%5Bchild%5D=1&g%5B0%5D%5Bstory%5D=Hi',
      '1 word left',
    ]);
    expect(control('g[0][story]').getAttribute('aria-describedby')).to.equal($('validated-counter').id);
    await click('a');
    await shows(false, false);
    expect([sent(), (await element.validate()).valid]).to.eql(['', true]);
  });

  it('leaves disabled what the author disabled, before or while it was hidden', async () => {
    await mount(form(box('a') + section({ a: '1' }, field('x', '', 'disabled') + field('y') + field('z'))), []);
    await shows(false);
    control('y').disabled = true;
    $('validated-section').insertAdjacentHTML('beforeend', field('late'));
    await eventually(() => expect(sent()).to.equal(''));
    await click('a');
    await eventually(() => expect(sent()).to.equal('a=1&z=&late='));
  });

  it('catches up at a submit with a value that a script has set, and after a reset', async () => {
    const { submits } = await mount(form(COMPANY), [['company', 'required']]);
    await shows(false);
    control('business').checked = true;
    $('form').requestSubmit();
    expect([submits.length, errorOf('company')]).to.eql([0, 'Company cannot be blank.']);
    $('form').reset();
    await shows(false);
  });

  it('hands the focus on when it is hidden with the focus inside', async () => {
    await mount(form(field('first') + COMPANY), []);
    await click('business');
    await type('company', 'A');
    control('business').click();
    await shows(false);
    expect(document.activeElement).to.equal(control('business'));
  });

  it('takes a new condition as a property', async () => {
    await mount(form(field('age') + section({ age: '1' }, field('x'))), []);
    $('validated-section').when = ({ age }) => age >= 18;
    await fill('age', '20');
    await shows(true);
    $('validated-section').when = { age: { '<': 18 } };
    await shows(false);
  });

  it('says so if nothing can ever hide it', async () => {
    const warnings = captureConsole('warn');
    const { element } = await mount(form(section(null, field('x'))), [['x', 'string']]);
    await element.validate();
    expect(warnings.join()).to.contain('<validated-section> is never hidden');
  });

  const MISTAKES = {
    'cannot be used. Spec, line 1': `<validated-section when="{a: 1}">${field('x')}</validated-section>`,
    'unknown operator "~"': section({ a: { '~': 1 } }, field('x')),
    '"bisuness", but the form has no such field': section({ bisuness: '1' }, field('x')),
    'no registered condition': `<validated-section when="isOpen">${field('x')}</validated-section>`,
    '"x", which is inside it': section({ x: '1' }, field('x')),
    'shown for good':
      section({ y: null }, field('x', '', 'value="1"')) + section({ x: '1' }, field('y', '', 'value="1"')),
  };
  for (const [message, markup] of Object.entries(MISTAKES)) {
    it(`stays shown, and says: ${message}`, async () => {
      const warnings = captureConsole('warn');
      const { submits } = await mount(form(box('a') + markup), []);
      await eventually(() => expect(warnings.join()).to.contain('<validated-section>').and.contain(message));
      await sleep();
      await click('#send');
      expect(submits.length).to.equal(1);
      if (message !== 'shown for good') expect(sent()).to.contain('x=');
    });
  }
});
