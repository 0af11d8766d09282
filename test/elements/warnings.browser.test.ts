import { expect } from 'chai';
import '../../src/index.js';
import { $, $$, click, control, errorOf, eventually, field, fill, form, mount, record } from '../support/page.js';
import { stateOf, type } from '../support/page.js';

const RULES = [
  ['amount', 'number', { max: 9, severity: 'warning', tooBig: 'Unusual.' }],
  ['amount', 'number', { max: 99, tooBig: 'Too much.' }],
];

const descriptionOf = (name) =>
  (control(name).getAttribute('aria-describedby')?.split(' ') ?? []).map((id) => $(`#${id}`).textContent);

describe('a warning in the page', () => {
  it('is shown, described and announced, but is not invalid and stops no submit', async () => {
    const markup = form(`<validated-summary></validated-summary>${field('amount')}`, 'warning-class="odd"');
    const { element, submits } = await mount(markup, RULES);
    const events = record('after-validate-field', 'before-submit');
    await fill('amount', '10');
    expect([stateOf('amount'), $('validated-field').className]).to.eql(['warning', 'odd']);
    expect(descriptionOf('amount')).to.eql(['Unusual.']);
    expect($('[data-warning]').getAttribute('role')).to.equal('alert');
    expect(control('amount').hasAttribute('aria-invalid')).to.equal(false);
    expect([element.warnings, element.errors]).to.eql([{ amount: ['Unusual.'] }, {}]);
    expect(element.field('amount')).to.deep.include({ status: 'warning', warnings: ['Unusual.'] });
    expect(events[0].detail.warnings).to.eql(['Unusual.']);

    await click('#send');
    expect([submits.length, $$('validated-summary li').length]).to.eql([1, 0]);
    expect(events.at(-1).detail.warnings).to.eql({ amount: ['Unusual.'] });
  });

  it('gives way to an error, and goes when the value is usual', async () => {
    await mount(form(field('amount'), 'warning-class="odd"'), RULES);
    await fill('amount', '10');
    await type('amount', '0');
    expect([stateOf('amount'), errorOf('amount'), descriptionOf('amount')]).to.eql([
      'invalid',
      'Too much.',
      ['Too much.'],
    ]);
    await fill('amount', '1');
    expect([stateOf('amount'), $('[data-warning]'), descriptionOf('amount')]).to.eql(['valid', null, []]);
    expect($('validated-field').className).to.equal('');
  });

  const PLACES = {
    'in the container': '<validated-field><p id="own" data-warning></p><input name="amount"></validated-field>',
    'after a bare control': '<input name="amount"><p data-error></p><p id="own" data-warning></p>',
    'that names the field': '<p id="own" data-warning-for="amount"></p><input name="amount">',
  };
  for (const [place, markup] of Object.entries(PLACES)) {
    it(`uses the author's element ${place}`, async () => {
      const { element } = await mount(form(markup), RULES);
      await fill('amount', '10');
      expect($$('[data-warning]').map(({ id, textContent }) => [id, textContent])).to.eql([['own', 'Unusual.']]);
      element.reset();
      expect([$('#own').textContent, descriptionOf('amount')]).to.eql(['', []]);
    });
  }

  it('leaves alone a data-warning that the page uses for something else', async () => {
    await mount(form('<validated-field><input name="a"><p data-warning>Hot!</p></validated-field>'), [['a', 'email']]);
    await fill('a', 'a@b.cd');
    expect($('[data-warning]').outerHTML).to.equal('<p data-warning="">Hot!</p>');
  });

  it('comes from a function', async () => {
    await mount(form('<input name="a">'), [['a', (_, { warn }) => warn('Really {value}?')]]);
    await fill('a', '<b>');
    await eventually(() => expect(descriptionOf('a')).to.eql(['Really <b>?']));
  });

  it('keeps what a server has rendered until the field is validated, and doubles nothing', async () => {
    const markup = `<validated-field data-state="warning"><input name="amount" value="5" aria-describedby="w">
      <p id="w" data-warning>Less than last year.</p></validated-field>`;
    const { element } = await mount(form(markup), RULES);
    expect([stateOf('amount'), element.warnings]).to.eql(['warning', { amount: ['Less than last year.'] }]);
    await fill('amount', '10');
    expect([$$('[data-warning]').length, descriptionOf('amount')]).to.eql([1, ['Unusual.']]);
  });

  it('is not copied with a row', async () => {
    const { element } = await mount(form(field('amount')), RULES);
    await fill('amount', '10');
    const copy = $('validated-field').cloneNode(true);
    copy.querySelector('input').name = 'other';
    $('#send').before(copy);
    await element.ready;
    expect([$$('[data-warning]').length, stateOf('other'), descriptionOf('other')]).to.eql([1, undefined, []]);
  });
});

describe('a draft in the page', () => {
  it('is sent with what is missing, but not with what is wrong', async () => {
    const markup = form(
      `${field('name', '', 'required')}${field('email')}<button id="draft" data-scenario="draft">Save</button>`,
    );
    const rules = [
      ['name', 'string'],
      ['email', 'required'],
      ['email', 'email'],
    ];
    const { submits, element } = await mount(markup, { rules, partial: ['draft'] });
    await click('#send');
    expect(Object.keys(element.errors)).to.eql(['name', 'email']);
    await click('#draft');
    expect([submits.length, element.errors]).to.eql([1, {}]);
    await fill('email', 'x');
    await click('#draft');
    expect([submits.length, Object.keys(element.errors)]).to.eql([1, ['email']]);
  });
});

describe('exclude in the page', () => {
  const BOX = '<input type="checkbox" name="business" value="1">';

  it('follows the condition in the marks, the views, the errors and the events', async () => {
    const rules = [
      ['company', 'exclude', { unless: { business: '1' } }],
      ['company', 'required'],
    ];
    const { element, submits } = await mount(form(BOX + field('company', '', 'pattern="[A-Z]+" value="x"')), rules);
    const events = record('before-validate', 'after-validate', 'before-submit');
    expect(element.field('company')).to.include({ excluded: true, required: false });
    expect(element.test({ company: 'x' })).to.equal(false);
    await click('#send');
    expect([submits.length, ...events.map(({ detail }) => detail.values)]).to.eql([1, {}, {}, {}]);

    const changes = record('state-change');
    await click('business');
    expect(changes.flatMap(({ detail }) => detail.attributes)).to.include('company');
    expect(control('company').getAttribute('aria-required')).to.equal('true');
    await click('#send');
    expect(stateOf('company')).to.equal('invalid');
    await click('business');
    expect([stateOf('company'), element.errors]).to.eql([undefined, {}]);
  });

  it("is also one of a field's own rules", async () => {
    const own = `rules='["required", ["exclude", {"unless": {"business": "1"}}]]'`;
    const { element } = await mount(form(BOX + field('company', own)));
    expect((await element.validate()).valid).to.equal(true);
    await click('business');
    expect((await element.validate()).valid).to.equal(false);
  });
});
