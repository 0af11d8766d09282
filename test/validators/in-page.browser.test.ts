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
  record,
  captureConsole,
} from '../support/page.js';

const fields = (...names) => names.map((name) => field(name)).join('');
const shown = () =>
  $$('[data-error]')
    .map(({ textContent }) => textContent)
    .filter(Boolean);

describe('sum in a page', () => {
  const RULES = [
    ['budget.*.share', 'number'],
    ['budget.*.share', 'sum', { equals: 100, notEqual: 'It is {sum}.' }],
  ];

  it('has one error for the rows, which any row cures, and follows rows that come and go', async () => {
    const { element, submits } = await mount(
      form(`<fieldset>${fields('budget[0][share]', 'budget[1][share]')}</fieldset>`),
      RULES,
    );
    await fill('budget[0][share]', '60');
    expect(shown()).to.eql([]);
    await fill('budget[1][share]', '30');
    await eventually(() => expect(element.errors).to.eql({ budget: ['It is 90.'] }));
    expect(shown()).to.eql(['It is 90.']);
    await fill('budget[0][share]', '70');
    await eventually(() => expect(shown()).to.eql([]));
    $('fieldset').insertAdjacentHTML('beforeend', field('budget[2][share]', '', 'value="5"'));
    await click('#send');
    await eventually(() => expect(shown()).to.eql(['It is 105.']));
    control('budget[2][share]').parentElement.remove();
    await eventually(() => expect(shown()).to.eql([]));
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
  });

  it('adds several fields as a group', async () => {
    const { element } = await mount(form(fields('adults', 'children')), [[['adults', 'children'], 'sum', { max: 4 }]]);
    await fill('children', '5');
    await eventually(() => expect(element.errors).to.have.keys('adults'));
    await fill('children', '4');
    await eventually(() => expect(shown()).to.eql([]));
  });
});

describe('rules that read other fields', () => {
  it('checks a date again when its bound changes', async () => {
    await mount(form(fields('arrival', 'departure')), [
      ['arrival', 'date'],
      ['departure', 'date', { max: '{arrival} + 14 days' }],
    ]);
    await fill('departure', '2030-02-01');
    await fill('arrival', '2030-01-01');
    await eventually(() => expect(errorOf('departure')).to.equal('Departure must be 2030-01-15 or earlier.'));
    await fill('arrival', '');
    await eventually(() => expect(errorOf('departure')).to.equal(''));
  });

  it('stops calling a row a repeat when the earlier one is marked for deletion', async () => {
    const row = (index) =>
      `${field(`g[${index}][name]`)}<input type="checkbox" name="g[${index}][_destroy]" value="1">`;
    await mount(form(row(0) + row(1)), [
      ['g.*._destroy', 'safe'],
      ['g.*.name', 'distinct', { when: { 'g.*._destroy': { '!=': '1' } } }],
    ]);
    await fill('g[0][name]', 'Ada');
    await fill('g[1][name]', 'Ada');
    await eventually(() => expect(errorOf('g[1][name]')).to.match(/must differ/));
    await click('g[0][_destroy]');
    await eventually(() => expect(shown()).to.eql([]));
  });
});

describe('values that rules convert', () => {
  it('are in the events, and not in the controls', async () => {
    const events = record('before-submit');
    await mount(
      form(`${fields('qty', 'price', 'card', 'rows[2][n]', 'rows[5][n]')}<input type="checkbox" name="gift">`),
      [
        [['qty', 'price'], 'number', { cast: true }],
        ['gift', 'boolean', { cast: true }],
        ['card', 'creditCard', { normalize: true }],
        ['rows', 'filter', { filter: 'array_values' }],
        ['rows.*.n', 'required'],
      ],
    );
    const typed = { qty: '1.50', card: '4111 1111 1111 1111', 'rows[2][n]': 'a', 'rows[5][n]': 'b' };
    for (const [name, text] of Object.entries(typed)) await fill(name, text);
    await click('#send');
    await eventually(() => expect(events).to.have.length(1));
    const rows = [{ n: 'a' }, { n: 'b' }];
    expect(events[0].detail.values).to.eql({ qty: 1.5, price: null, gift: false, card: '4111111111111111', rows });
    for (const [name, text] of Object.entries(typed)) expect(control(name).value).to.equal(text);
  });
});

describe('a locale that the browser may only claim to know', () => {
  for (const [locale, number, date] of [
    ['bs', '1.234,5', '1 januar 2025'],
    ['kk', '1 234,5', '1 қаңтар 2025'],
    ['az', '1.234,5', '1 yanvar 2025'],
  ]) {
    it(`never refuses what is right in ${locale}`, async () => {
      captureConsole('warn');
      const content = field('n', '', `value="${number}"`) + field('d', '', `value="${date}"`);
      const { submits } = await mount(form(content, 'unchecked="block"'), [
        ['n', 'number', { locale }],
        ['n', 'number', { min: 1000 }],
        ['d', 'date', { locale, format: 'd MMMM yyyy' }],
      ]);
      await click('#send');
      await eventually(() => expect(submits).to.have.length(1));
    });
  }
});
