import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compile } from '../../src/core.js';
import { nestValues } from '../../src/protocol/input-names.js';
import { clientSpec } from '../../src/server.js';
import { PaperForm } from './paper-form.js';

const wrong = (page) => Object.keys(page.form.errors);
const COMPANY = [
  ['company', 'exclude', { unless: { business: '1' } }],
  ['company', 'required'],
];

describe('exclude in a form', () => {
  it('takes an error away as soon as its field is excluded, and brings the field back unchecked', () => {
    const page = new PaperForm(COMPANY, { business: '1', company: '' });
    page.submit();
    assert.deepEqual(wrong(page), ['company']);
    page.type('business', '');
    assert.deepEqual([wrong(page), page.status('company')], [[], undefined]);
    assert.deepEqual(page.form.values, { business: '' });
    page.fill('business', '1');
    assert.deepEqual(wrong(page), []);
    page.submit();
    assert.deepEqual([wrong(page), page.sent], [['company'], []]);
  });

  it('validates again a rule that reads the excluded field', () => {
    const rules = [...COMPANY, ['vat', 'required', { when: { company: 'Acme' } }]];
    const page = new PaperForm(rules, { business: '1', company: 'Acme', vat: '' });
    page.submit();
    assert.deepEqual(wrong(page), ['vat']);
    page.type('business', '');
    assert.deepEqual(wrong(page), []);
  });

  it('calls a function for each row with the same values, and again after any edit', () => {
    const seen = new Set();
    const when = (values) => seen.add(values) && values.skip === '1';
    const rules = [
      ['rows.*', 'exclude', { when }],
      ['rows.*.qty', 'required'],
      ['skip', 'safe'],
    ];
    const rows = Array.from({ length: 50 }, (_, row) => [`rows.${row}.qty`, '']);
    const page = new PaperForm(rules, { skip: '', ...Object.fromEntries(rows) });
    page.submit();
    assert.equal(wrong(page).length, 50);
    assert.ok(seen.size < 10);
    page.type('skip', '1');
    assert.deepEqual(wrong(page), []);
  });

  it('asks the server nothing about an excluded field', () => {
    const page = new PaperForm(COMPANY, { business: '', company: 'Acme' }, { asked: ['company'] });
    page.submit();
    assert.deepEqual([page.requests.length, page.sent.length], [0, 1]);
  });

  const UNDECIDABLE = {
    'a placeholder': clientSpec([['company', 'exclude', { when: () => false }]]).rules,
    'a PHP closure': [['company', 'exclude', { when: {} }]],
    'an unknown condition': [['company', 'exclude', { unless: 'isBusiness' }]],
    'an attribute with no control': [['company', 'exclude', { when: { plan: 'free' } }]],
    'an unsafe attribute': [['!business', 'safe'], COMPANY[0]],
  };
  for (const [name, rules] of Object.entries(UNDECIDABLE)) {
    it(`leaves the attribute's rules to the server for ${name}`, () => {
      const others = [COMPANY[1], ['vat', 'required', { when: { company: null } }], ['name', 'required']];
      const page = new PaperForm([...rules, ...others], { business: '1', company: '', vat: '', name: '' });
      page.submit();
      assert.deepEqual(wrong(page), ['name']);
    });
  }

  it('runs the other rules beside an "exclude" that has no condition, which is the server\'s own', () => {
    const page = new PaperForm([['company', 'exclude'], COMPANY[1]], { company: '' });
    page.submit();
    assert.deepEqual(wrong(page), ['company']);
  });

  it('gives the verdict and the values of the server', async () => {
    const rules = [
      [['b', 'c'], 'exclude', { when: { a: '1' } }],
      ['d', 'exclude', { unless: { b: '1' } }],
      ['rows.*', 'exclude', { when: { 'rows.*.gone': '1' } }],
      ['rows.*.note', 'exclude', { when: ({ c }) => c === 'x' }],
      [['a', 'c'], 'safe'],
      [['b', 'd', 'e'], 'someOf'],
      [['d', 'rows.*.note', 'rows.*.qty'], 'required'],
      ['e', 'required', { when: { c: '1' } }],
      ['rows', 'count', { min: 2 }],
      ['rows.*.qty', 'distinct'],
    ];
    const inRows = [0, 1, 2].flatMap((row) =>
      ['note', 'qty', ...(row < 2 ? ['gone'] : [])].map((key) => `rows.${row}.${key}`),
    );
    const names = ['a', 'b', 'c', 'd', 'e', ...inRows];
    const texts = fc.record(Object.fromEntries(names.map((name) => [name, fc.constantFrom('', '1', 'x')])));
    const schema = compile(rules);
    const holds = async (values) => {
      const inPage = await new PaperForm(rules, { ...values }).form.validate();
      const onServer = schema.validateSync(nestValues(names.map((name) => [name.split('.'), values[name]])));
      assert.deepEqual([inPage.errors, inPage.values], [onServer.errors, onServer.values]);
    };
    await fc.assert(fc.asyncProperty(texts, holds), { seed: 1, numRuns: 200 });
  });
});

describe('warnings in a form', () => {
  const UNUSUAL = ['amount', 'number', { max: 9, severity: 'warning', tooBig: 'Unusual.' }];

  it('are shown at the commit, follow each key, and stop no submit', async () => {
    const page = new PaperForm([UNUSUAL], { amount: '' });
    page.fill('amount', '10');
    assert.deepEqual([page.form.warnings, page.form.errors], [{ amount: ['Unusual.'] }, {}]);
    assert.deepEqual(page.events.at(-1).warnings, ['Unusual.']);
    const { valid, warnings } = await page.form.validate(undefined, true);
    assert.deepEqual([valid, warnings], [true, { amount: ['Unusual.'] }]);
    page.submit();
    assert.equal(page.sent.length, 1);
    page.type('amount', '1');
    assert.deepEqual(page.form.warnings, {});
  });

  it('stay warnings while the rule that gave them waits for a pause', async () => {
    const page = new PaperForm([['name', async (_, { warn }) => warn('Sure?')]], { name: '' });
    page.fill('name', 'a');
    await page.wait(0);
    page.type('name', 'ab');
    assert.deepEqual([page.form.warnings, page.form.errors], [{ name: ['Sure?'] }, {}]);
  });
});
