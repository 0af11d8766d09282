import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import fc from 'fast-check';
import { compile, defineValidator, register, SpecError } from '../../src/core.js';
import { CompiledSpec } from '../../src/engine/compiled-spec.js';
import { registry } from '../../src/engine/registry.js';
import { clientSpec } from '../../src/server.js';
import { email } from '../../src/validators.js';

const SKIPPED = { enableClientValidation: false };
const inBrowser = (rules) => new CompiledSpec(clientSpec(rules), { inBrowser: true });
const rulesOf = (...rules) => clientSpec(rules).rules;

it('keeps plain rules and settings', () => {
  const spec = {
    rules: [
      [['a'], 'required'],
      [['a'], 'string', { max: 3, when: { b: '1' } }],
      [['b'], 'mine', { params: { x: [1, null] } }],
    ],
    labels: { a: 'A' },
    scenarios: { edit: ['a'] },
    formName: 'F',
    messages: { 'required.message': 'Fill in.' },
  };
  assert.deepEqual(clientSpec(spec), spec);
  assert.deepEqual(clientSpec(JSON.stringify(spec)), spec);
  assert.throws(() => clientSpec([['a', 'string', { mx: 1 }]]), SpecError);
});

it('gives away no table and no server-only detail, at any depth', () => {
  const rules = [
    ['a', 'unique', { targetClass: 'secret', filter: { secret: 1 }, message: 'secret', on: 'edit' }],
    ['b', 'each', { rule: ['each', { rule: ['exist', { targetClass: 'secret' }] }] }],
    ['c', 'in', { range: ['secret'], ...SKIPPED }],
    ['d', 'secretCheck', { params: { secret: 1 }, ...SKIPPED }],
    ['e', 'app\\SecretValidator', { key: 'secret' }],
    ['f', 'each', { rule: ['match', { pattern: '/secret/', ...SKIPPED }] }],
    ['g', 'exist', { targetRelation: 'secret' }],
  ];
  assert.doesNotMatch(JSON.stringify(clientSpec(rules)), /secret/i);
  const plan = inBrowser(rules).plan('edit');
  for (const [attribute] of rules) assert.ok(plan.isSafe([attribute]));
  assert.ok(!inBrowser(rules).plan().isSafe(['a']));
});

it('leaves a rule that needs code to the server', () => {
  for (const rule of [
    [() => false],
    [defineValidator({ prepare: () => () => false })],
    ['required', { when: () => false }],
    ['required', { whenClient: () => false }],
    ['required', { isEmpty: () => false }],
    ['in', { range: () => [] }],
    ['in', { range: [1n] }],
    ['compare', { compareValue: () => 1 }],
    ['mine', { params: { since: new Date(0) } }],
    ['match', { pattern: /(a)\1/ }],
  ]) {
    assert.deepEqual(rulesOf(['a', ...rule]), [[['a'], 'safe', SKIPPED]]);
  }
});

it('keeps a rule that has whenClient for its function, or is a built-in by value', () => {
  const whenClient = { b: '1' };
  assert.deepEqual(rulesOf(['a', 'required', { when: () => true, whenClient }]), [[['a'], 'required', { whenClient }]]);
  assert.deepEqual(rulesOf(['a', 'each', { rule: [email] }]), [[['a'], 'each', { rule: ['email', {}] }]]);
});

it('still tells the browser that a dropped rule changes the value', () => {
  for (const rule of [
    ['filter', { filter: (value) => value }],
    ['filter', { filter: 'secret', ...SKIPPED }],
    ['default', { value: () => 1 }],
    ['trim', { when: () => true }],
    ['url', { defaultScheme: 'https', ...SKIPPED }],
    ['each', { rule: ['filter', { filter: (value) => value }] }],
    [(value, { setValue }) => setValue(value)],
  ]) {
    const { rules } = inBrowser([['a', ...rule]]);
    assert.ok(rules.some(({ changesValue }) => changesValue));
    assert.ok(rules.every(({ isServerOnly, unknown }) => isServerOnly && unknown?.expected !== false));
  }
});

it('still tells it of lists and of other attributes that are set', () => {
  assert.ok(inBrowser([['a', 'exist', { allowArray: true }]]).rules[0].expectsList);
  assert.deepEqual(inBrowser([['a', 'date', { timestampAttribute: 'at', ...SKIPPED }]]).rules[0].outputs, ['at']);
});

it('takes the recorded Yii rules', () => {
  const text = readFileSync(new URL('../fixtures/yii-form/rules.json', import.meta.url), 'utf8');
  assert.doesNotMatch(JSON.stringify(clientSpec(text)), /app\\|targetClass/);
  assert.equal(inBrowser(text).rules.length, 16);
});

it('writes a RegExp as a pattern that agrees on plain text and is never stricter', () => {
  const text = fc.string({ unit: fc.constantFrom(...'akK1_ /.[]-@é\n\r\u00a0\u212a😀'), maxLength: 4 });
  const patterns = [
    /^[a-z]\w*$/i,
    /^.{2,3}$/,
    /^.{2}$/su,
    /^\S+@\S+$/,
    /[\s/[]/g,
    /^\p{L}+$/u,
    /^k+$/iu,
    /\u00e9|[^a.]\b/,
  ];
  for (const pattern of patterns) {
    for (const not of [false, true]) {
      const spec = [['v', 'match', { pattern, not }]];
      const [server, browser] = [compile(spec), compile(clientSpec(spec))];
      const property = fc.property(text, (v) => {
        const expected = server.validateSync({ v }).valid;
        if (expected || !/😀|\u212a/u.test(v)) assert.equal(browser.validateSync({ v }).valid, expected, `${pattern}`);
      });
      fc.assert(property, { seed: 4, numRuns: 300 });
    }
  }
});

it('keeps the everyday validators and their options', () => {
  const rules = [
    [['tags'], 'count', { min: 2 }],
    [['email', 'phone'], 'someOf'],
    [['born'], 'join', { from: ['year', 'month'], with: '-' }],
    [['price'], 'number', { step: 0.01 }],
    [['phone'], 'phone', { countryAttribute: 'country' }],
  ];
  assert.deepEqual(rulesOf(...rules), rules);
});

it('keeps the parts of a join that only the server runs safe', () => {
  const [parts] = rulesOf(['born', 'join', { from: ['year', 'month'], when: () => true }]);
  assert.deepEqual(parts, [['year', 'month'], 'safe', SKIPPED]);
});

it('leaves out the properties of an object whose method a rule names', () => {
  const when = [{ password: 'tulip' }, 'isOpen'];
  const rules = rulesOf(
    ['a', 'required', { when }],
    ['a', 'checkSeat', { when }],
    ['a', when],
    ['a', 'each', { rule: ['seat', { when }] }],
  );
  assert.doesNotMatch(JSON.stringify(rules), /tulip/);
});

it("keeps a page from running a built-in validator in place of the server's own", () => {
  const { distinct } = registry.validators;
  register({ validators: { distinct: () => true } });
  const [rule] = new CompiledSpec(clientSpec([['a', 'distinct']]), { inBrowser: true, validators: { distinct } }).rules;
  assert.ok(rule.unknown);
});
