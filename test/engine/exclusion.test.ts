import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compile, DynamicModel, SpecError } from '../../src/core.js';
import { clientSpec, validateRequest } from '../../src/server.js';
import { postForm, precognition } from '../support/requests.js';

const run = (rules, data, options?) => compile(rules).validateSync(data, options);
const wrong = (rules, data, options?) => Object.keys(run(rules, data, options).errors);

const COMPANY = [
  ['company', 'required'],
  ['vat', 'default', { value: 'none' }],
  [['company', 'vat'], 'exclude', { unless: { business: '1' } }],
];
const ITEMS = [
  ['items.*', 'exclude', { when: { 'items.*._destroy': '1' } }],
  ['items', 'count', { min: 1 }],
  ['items.*.qty', 'integer'],
];

describe('exclude', () => {
  it('runs first, and takes its attributes out of the rules and the values', () => {
    const result = run(COMPANY, { company: '', vat: 'x' });
    assert.deepEqual([result.valid, result.values], [true, {}]);
    assert.deepEqual(wrong(COMPANY, { business: '1' }), ['company']);
    assert.deepEqual(run(COMPANY, { business: '1', company: 'A' }).values, { company: 'A', vat: 'none' });
  });

  it('decides on the values as sent, before any filter', () => {
    const rules = [['business', 'trim'], ...COMPANY];
    assert.deepEqual(run(rules, { business: ' yes ', company: 'A' }).values, { business: 'yes' });
    assert.deepEqual(wrong([['business', 'default', { value: '1' }], ...COMPANY], {}), []);
  });

  it('hides an attribute from later exclude rules, but not from its own rule', () => {
    const chain = [
      [['a', 'b'], 'exclude', { when: { a: 'x' } }],
      ['c', 'exclude', { unless: { b: '1' } }],
    ];
    assert.deepEqual(run(chain, { a: 'x', b: '1', c: '1' }).values, {});
    assert.deepEqual(run(chain.toReversed(), { a: 'x', b: '1', c: '1' }).values, { c: '1' });
  });

  it('lets no rule read, write or blame an excluded attribute', () => {
    const seen = [];
    const rules = [
      [['a', 'stamp'], 'exclude', { when: () => true }],
      ['day', 'date', { timestampAttribute: 'stamp' }],
      ['b', 'required', { when: { a: 'x' } }],
      ['day', (_, { values, addError }) => void (seen.push(values.a), addError('a', 'No.'))],
    ];
    const result = run(rules, { a: 'x', day: '2027-01-01' });
    assert.deepEqual([result.errors, result.values, seen], [{}, { day: '2027-01-01' }, [undefined]]);
  });

  it('moves a joint rule to an attribute that is left', () => {
    const rules = (excluded) => [
      [excluded, 'exclude', { when: () => true }],
      [['fax', 'email', 'phone'], 'someOf'],
    ];
    assert.deepEqual(run(rules('fax'), { fax: '1' }).errors, {
      email: ['Fill in at least one of these: Email, Phone.'],
    });
    assert.deepEqual(wrong(rules(['fax', 'email', 'phone']), {}), []);
  });

  it('drops rows, and leaves the others their numbers', () => {
    const result = run(ITEMS, { items: [{ qty: 'x', _destroy: '1' }, { qty: 'y' }] });
    assert.deepEqual(result.values, { items: { 1: { qty: 'y' } } });
    assert.deepEqual(Object.keys(result.errors), ['items.1.qty']);
    assert.deepEqual(run(ITEMS, { items: [{ qty: '1' }, { _destroy: '1' }] }).values, { items: [{ qty: '1' }] });
    assert.deepEqual(wrong(ITEMS, { items: [{ qty: '1', _destroy: '1' }] }), ['items']);
  });

  it('checks every row that is left after a filter has renumbered them', () => {
    const row = fc.record({ gone: fc.boolean(), gift: fc.boolean(), note: fc.constantFrom('', 'ok', 'too long') });
    const copies = (rows) => structuredClone(Object.values(rows));
    const rules = (filter) => [
      ['items.*', 'exclude', { when: { 'items.*.gone': true } }],
      ['items.*.note', 'exclude', { unless: { 'items.*.gift': true } }],
      ['items', 'filter', { filter }],
      ['items.*.gift', 'safe'],
      ['items.*.note', 'required'],
      ['items.*.note', 'string', { max: 2 }],
    ];
    const holds = (items) => {
      const kept = items.filter(({ gone }) => !gone);
      const expected = kept.flatMap(({ gift, note }, at) => (gift && note !== 'ok' ? `items.${at}.note` : []));
      assert.deepEqual(wrong(rules(Object.values), { items }).sort(), expected);
      const ofCopies = wrong(rules(copies), { items });
      assert.ok(expected.every((path) => ofCopies.includes(path)));
    };
    fc.assert(fc.property(fc.array(row, { maxLength: 5 }), holds), { seed: 1, numRuns: 200 });
  });

  it('keeps what the application has set, which no request can overrule', () => {
    assert.deepEqual(run(COMPANY, { company: 'New' }, { initial: { company: 'Old' } }).values, { company: 'Old' });
    assert.deepEqual(wrong(COMPANY, { business: '0' }, { initial: { business: '1' } }), ['company']);
    assert.deepEqual(run([['!business', 'safe'], ...COMPANY], { business: '1', company: 'A' }).values, {});
  });

  it('makes safe only what no other rule speaks of', () => {
    const never = { when: () => false };
    const data = { vat: '1', role: 'admin', address: { city: 'A', id: 7 }, meta: { a: 1, b: 2 } };
    const rules = [
      [['vat', 'role', 'address', 'meta.a'], 'exclude', never],
      [['role', 'address.city'], 'string', { on: 'admin' }],
      ['meta', 'safe'],
    ];
    assert.deepEqual(run(rules, data).values, { vat: '1', meta: { a: 1, b: 2 } });
  });

  it('follows on and except, and holds for what a scenario lists below its attribute', () => {
    const spec = {
      rules: [
        ['address', 'exclude', { when: { pickup: '1' }, except: 'ship' }],
        ['address.city', 'required'],
      ],
      scenarios: { step: ['address.city'] },
    };
    assert.deepEqual(wrong(spec, { pickup: '1' }, { scenario: 'step' }), []);
    assert.deepEqual(wrong(spec, { pickup: '1' }, { scenario: 'ship' }), ['address.city']);
  });

  it('does not change the data', () => {
    const data = { items: [{ qty: '1', _destroy: '1' }] };
    run(ITEMS, data);
    assert.deepEqual(data, { items: [{ qty: '1', _destroy: '1' }] });
  });

  it('gives way to a validator of that name, and is unknown without a condition', () => {
    const own = compile([['a', 'exclude', { when: () => true }]], { validators: { exclude: () => 'Mine.' } });
    assert.deepEqual(own.validateSync({ a: '1' }).errors, { a: ['Mine.'] });
    assert.throws(() => compile([['a', 'exclude']]), /"exclude" without "when" or "unless"/);
    assert.throws(() => compile([['a', 'exclude', { unless: {} }]]), /PHP closure as "unless"/);
    assert.throws(() => compile([['a', 'exclude', { unless: { b: { '~': 1 } } }]]), SpecError);
  });

  it('clears the attribute of a model', async () => {
    const model = await DynamicModel.validateData({ business: '0', company: 'A', vat: '' }, COMPANY);
    assert.deepEqual([model.errors, model.company, model.vat], [{}, undefined, undefined]);
  });
});

describe('exclude in a request', () => {
  const body = 'items[0][qty]=x&items[0][_destroy]=1&items[1][qty]=2';

  it('reads a control that has no rule, also for a validation request', async () => {
    const result = await validateRequest(compile(ITEMS), postForm(body));
    assert.deepEqual([result.valid, result.values], [true, { items: { 1: { qty: '2' } } }]);
    const { response } = await validateRequest(compile(ITEMS), postForm(body, precognition('items.0.qty')));
    assert.equal(response.status, 204);
  });

  it('reads nested names and lists that have no rule', async () => {
    const schema = compile([['a', 'exclude', { when: { 'x.y': '1', topics: { contains: 'css' } } }]]);
    const { values } = await validateRequest(schema, postForm('a=1&x[y]=1&topics[0]=css&topics[1]=js'));
    assert.deepEqual(values, {});
  });

  it('decides for each row of a form name', async () => {
    const schema = compile({ rules: COMPANY, formName: 'form-*-' });
    const { errors } = await validateRequest(schema, postForm('form-0-company=&form-1-company=&form-1-business=1'));
    assert.deepEqual(Object.keys(errors), ['1.company']);
  });
});

describe('exclude in clientSpec', () => {
  it('keeps a condition that is data, and has a placeholder for one that is code', () => {
    assert.deepEqual(clientSpec([ITEMS[0]]).rules, [[['items.*'], ...ITEMS[0].slice(1)]]);
    assert.deepEqual(clientSpec([['a', 'exclude', { unless: () => true, on: 'x' }]]).rules, [
      [['a'], 'exclude', { unless: {}, on: 'x', enableClientValidation: false }],
    ]);
  });
});
