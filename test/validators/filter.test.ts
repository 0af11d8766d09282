import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from '../../src/core.js';
import { assertRefusedRule, browserRule, run, valueAfter } from './verdicts.js';

describe('filter', () => {
  it('waits for a promise before the next rule', async () => {
    const schema = compile([
      ['v', 'filter', { filter: async (value) => `${value}!` }],
      ['v', 'string', { max: 1 }],
    ]);
    const { values, issues } = await schema.validate({ v: 'a' });
    assert.deepEqual([values.v, issues[0].code], ['a!', 'tooLong']);
  });

  it('stores false as a value, not as a verdict', () => {
    assert.deepEqual(run('filter', { filter: () => false }, 'a'), {
      valid: true,
      values: { v: false },
      errors: {},
      issues: [],
      warnings: {},
    });
  });

  it('prefers a registered name to a built-in one', () => {
    const schema = compile([['v', 'filter', { filter: 'trim' }]], { filters: { trim: () => 'own' } });
    assert.equal(schema.validateSync({ v: 'a' }).values.v, 'own');
  });

  it('refuses a missing or unknown filter', () => {
    assertRefusedRule('filter', {}, /"filter" is missing/);
    assertRefusedRule('filter', { filter: 'strtolowr' }, /unknown filter.*"strtolower"/);
    assertRefusedRule('filter', { filter: 'toString' }, /unknown filter/);
  });

  it('says that it changes the value even when only PHP can run it', () => {
    for (const filter of [{}, 'strip_tags', ['app\\Text', 'slug']]) {
      const rule = browserRule('filter', { filter });
      assert.ok(rule.unknown && rule.changesValue);
    }
  });

  it('keeps a list that a text filter cannot read', () =>
    assert.deepEqual(valueAfter('filter', { filter: 'trim' }, [' a']), [' a']));

  it('gives only finite numbers, and no negative zero', () => {
    assert.equal(valueAfter('filter', { filter: 'intval' }, '-0.5'), 0);
    assert.equal(valueAfter('filter', { filter: 'floatval' }, 'Infinity'), 0);
    assert.equal(valueAfter('filter', { filter: 'floatval' }, '1e999'), Number.MAX_VALUE);
  });
});

describe('a named filter', () => {
  const filtered = (filter, value) => valueAfter('filter', { filter }, value);

  it('may be written in any case', () => assert.equal(filtered('StrToLower', 'AÉ'), 'aÉ'));

  it('array_filter drops what PHP counts as false, from a list or a map', () => {
    assert.deepEqual(filtered('array_filter', ['', 'a', '0', 0, false, null, [], {}, ' ', '0.0']), ['a', ' ', '0.0']);
    assert.deepEqual(filtered('array_filter', { 0: '', 2: 'b' }), { 2: 'b' });
    assert.equal(filtered('array_filter', 'text'), 'text');
  });

  it('changes case alike all through a long text', () => {
    const text = 'aZ é😀\tb@['.repeat(3000);
    assert.equal(filtered('strtolower', text), 'az é😀\tb@['.repeat(3000));
    assert.equal(filtered('strtoupper', text), 'AZ é😀\tB@['.repeat(3000));
    assert.equal(filtered('ucwords', 'ab '.repeat(9000)), 'Ab '.repeat(9000));
  });
});
