import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from '../../src/core.js';

const rowsOf = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('a long value that every row reads', () => {
  const joined = compile([['p.*.full', 'join', { from: ['dial', 'p.*.n'] }]]);

  it('is joined to a few rows, but not to a thousand', () => {
    const dial = '4'.repeat(300_000);
    assert.equal(joined.validateSync({ dial, p: rowsOf(3, () => ({ n: '1' })) }).values.p[2].full, `${dial}1`);
    const { valid, values, issues } = joined.validateSync({ dial, p: rowsOf(1000, () => ({ n: '1' })) });
    assert.deepEqual([valid, issues[0].code], [false, 'tooLong']);
    assert.ok(JSON.stringify(values).length < 3_000_000);
  });

  it('is not what rows have that are long themselves, and equal', () => {
    const n = '1'.repeat(1000);
    assert.ok(joined.validateSync({ dial: '+44', p: rowsOf(5000, () => ({ n })) }).valid);
  });

  it('is not joined to every item under each', () => {
    const schema = compile([
      ['dial', 'safe'],
      ['p', 'each', { rule: ['join', { from: ['dial'] }] }],
    ]);
    assert.equal(schema.validateSync({ dial: '4'.repeat(300_000), p: rowsOf(1000, String) }).issues[0].code, 'tooLong');
  });

  it('is looked at once by someOf', () => {
    const seen = [];
    const isEmpty = (value) => !seen.push(value) || !value;
    const o = 'x'.repeat(1000);
    const schema = compile([[['r.*.a', 'o'], 'someOf', { isEmpty }]]);
    assert.ok(schema.validateSync({ o, r: rowsOf(50, () => ({ a: '' })) }).valid);
    assert.equal(seen.filter((value) => value === o).length, 1);
    assert.ok(!schema.validateSync({ o: ' '.repeat(1000), r: [{ a: '' }] }).valid);
  });

  it('is not sent to the database for every row', async () => {
    let sent = 0;
    const lookup = ({ where }) => !(sent += where[0][1].length);
    const rules = [
      ['shop', 'safe'],
      ['p.*.sku', 'unique', { targetAttribute: ['shop', 'p.*.sku'] }],
    ];
    const p = rowsOf(1000, (sku) => ({ sku }));
    assert.ok(!(await compile(rules, { lookup }).validate({ shop: 'x'.repeat(300_000), p })).valid);
    assert.ok(sent < 3_000_000);
    assert.ok((await compile(rules, { lookup }).validate({ shop: 'x'.repeat(1000), p })).valid);
  });
});
