import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compile } from '../../src/core.js';
import { clientSpec, validateRequest } from '../../src/server.js';
import { assertRefusedRule, browserRule } from './verdicts.js';

const budgetOf = (shares) => ({ budget: shares.map((share) => ({ share })) });
const issuesOf = (options, shares) =>
  compile([['budget.*.share', 'sum', options]]).validateSync(budgetOf(shares)).issues;
const codesOf = (options, shares) =>
  issuesOf(options, shares)
    .map(({ code }) => code)
    .join();

test('adds the rows of a path, and reports once, on their list', () => {
  assert.deepEqual(issuesOf({ equals: 100 }, ['60', 40, '']), []);
  assert.deepEqual(issuesOf({ equals: 100 }, ['60', '30.50']), [
    {
      attribute: 'budget',
      validator: 'sum',
      code: 'notEqual',
      message: 'The total of Budget must be 100. It is 90.5.',
      params: { equals: 100, sum: 90.5, attributes: 'Budget' },
    },
  ]);
  const codes = [['0'], ['3', '-2'], ['4', '6'], ['10', '.01']].map((shares) => codesOf({ min: 1, max: 10 }, shares));
  assert.deepEqual(codes, ['tooSmall', '', '', 'tooBig']);
});

test('is exact in decimals', () => {
  assert.equal(codesOf({ equals: 0.3 }, [0.1, '0.2']), '');
  assert.equal(codesOf({ equals: 0 }, ['1e21', '-1e21', '1.5e-7', '-.00000015']), '');
  assert.equal(issuesOf({ max: '9007199254740992' }, ['9007199254740992', '1'])[0].params.sum, '9007199254740993');
  const property = fc.property(fc.array(fc.integer(), { minLength: 1 }), (cents) => {
    const total = cents.reduce((a, b) => a + b) / 100;
    const shares = cents.map((amount) => (amount / 100).toFixed(2));
    assert.equal(codesOf({ equals: total }, shares), '');
    assert.equal(issuesOf({ equals: '0.001' }, shares)[0].params.sum, total);
  });
  fc.assert(property, { seed: 22 });
});

test('is skipped if all values are empty or one has an error, and fails on any other that is no number', () => {
  for (const shares of [[], ['', null]]) assert.equal(codesOf({ equals: 100 }, shares), '');
  for (const wrong of ['x', ' ', '1,5', true, ['1'], '1e999999999', '1'.repeat(1e6)]) {
    assert.equal(codesOf({ min: 0 }, ['1', wrong]), 'message');
  }
  const schema = compile([
    ['budget.*.share', 'number', { locale: 'de' }],
    ['budget.*.share', 'sum', { equals: 100 }],
  ]);
  assert.deepEqual(Object.keys(schema.validateSync(budgetOf(['1', 'x'])).errors), ['budget.1.share']);
  assert.ok(schema.validateSync(budgetOf(['99,5', '0,5'])).valid);
});

test('adds each innermost list, under any keys, and makes only its own path safe', () => {
  const schema = compile([['orders.*.items.*.qty', 'sum', { max: 3 }]]);
  const items = { 'a.b': { qty: 2, price: 0 }, '*': { qty: 2 } };
  const { errors, values } = schema.validateSync({ orders: { 0: { items: [{ qty: 3 }] }, '*': { items } } });
  assert.deepEqual(Object.keys(errors), ['orders.*.items']);
  assert.deepEqual(values.orders['*'].items['a.b'], { qty: 2 });
});

test('adds several attributes, within each row, and reports on the first', () => {
  const party = compile([[['adults', 'children'], 'sum', { max: 4 }]]);
  assert.deepEqual(party.validateSync({ children: '5' }).errors, {
    adults: ['The total of Adults and Children must be at most 4. It is 5.'],
  });
  const rooms = [
    { adults: 2, children: 2 },
    { adults: 2, children: 3 },
  ];
  const schema = compile([[['rooms.*.adults', 'rooms.*.children'], 'sum', { max: 4 }]]);
  assert.deepEqual(Object.keys(schema.validateSync({ rooms }).errors), ['rooms.1.adults']);
});

test('leaves out excluded rows, and lets a draft fall short', () => {
  const schema = compile({
    rules: [
      ['budget.*', 'exclude', { when: { 'budget.*._destroy': '1' } }],
      ['budget.*.share', 'sum', { equals: 100 }],
    ],
    scenarios: { shares: ['budget.*.share'] },
    partial: ['draft'],
  });
  assert.ok(schema.validateSync({ budget: [{ share: 50, _destroy: '1' }, { share: 100 }] }).valid);
  const isValid = (share, scenario) => schema.validateSync(budgetOf([share]), { scenario }).valid;
  assert.deepEqual([isValid(50, 'draft'), isValid(150, 'draft'), isValid(50, 'shares')], [true, false, false]);
});

test('judges a request, also one that asks about a single row, and goes to the page as it is', async () => {
  const rules = [['shares.*', 'sum', { equals: 3 }]];
  for (const [body, headers] of [
    ['shares=1&shares=1', {}],
    ['shares[0]=1&shares[5]=1', { Precognition: 'true', 'Precognition-Validate-Only': 'shares.5' }],
  ]) {
    const request = new Request('http://localhost/', { method: 'POST', body: new URLSearchParams(body), headers });
    const { issues } = await validateRequest(compile(rules), request);
    assert.deepEqual(
      issues.map(({ attribute, params }) => [attribute, params.sum]),
      [['shares', 2]],
    );
  }
  assert.deepEqual(clientSpec(rules).rules, [[['shares.*'], 'sum', { equals: 3 }]]);
});

test("without options of its own, it may be a server's method", () => {
  assert.equal(browserRule('sum', {}).check, undefined);
  assertRefusedRule('sum', {}, /"equals", "min" or "max"/);
});
