import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compile } from '../../src/core.js';
import { CompiledSpec } from '../../src/engine/compiled-spec.js';
import { Run } from '../../src/engine/run.js';

describe('maxErrors', () => {
  const rows = Array.from({ length: 50 }, () => 'x');
  const attributesOf = ({ issues }) => issues.map(({ attribute }) => attribute);

  it('stops the run past that many, and says so', () => {
    let calls = 0;
    const schema = compile([['rows.*', () => `Error ${++calls}.`]]);
    const result = schema.validateSync({ rows }, { maxErrors: 2 });
    assert.deepEqual([result.valid, attributesOf(result), calls], [false, ['rows.0', 'rows.1', '*'], 3]);
    assert.deepEqual(result.errors['*'], ['There are too many errors to list. Correct these, then try again.']);
    assert.equal(schema.validateSync({ rows }, { maxErrors: 50 }).errors['*'], undefined);
    assert.deepEqual(attributesOf(schema.validateSync({ rows }, { maxErrors: 0 })), ['*']);
  });

  it('words that from the catalogue', () => {
    const schema = compile({ rules: [['rows.*', 'email']], messages: { 'form.tooManyErrors': 'Over {limit}.' } });
    assert.deepEqual(schema.validateSync({ rows }, { maxErrors: 1 }).errors['*'], ['Over 1.']);
  });

  it('stops each, whether or not its rule waits', async () => {
    for (const outcome of [false, Promise.resolve(false)]) {
      let calls = 0;
      const schema = compile([['rows', 'each', { rule: () => (calls++, outcome), stopOnFirstError: false }]]);
      const result = await schema.validate({ rows }, { maxErrors: 2 });
      assert.deepEqual([attributesOf(result), calls], [['rows', 'rows', '*'], 3]);
    }
  });

  it('aborts the rules that wait, and starts none behind them', async () => {
    let signal;
    const schema = compile([
      ['a', (_, context) => new Promise(() => (signal = context.signal))],
      ['a', () => assert.fail()],
      ['rows.*', 'email'],
    ]);
    assert.deepEqual(attributesOf(await schema.validate({ a: 1, rows }, { maxErrors: 1 })), ['rows.0', '*']);
    assert.equal(signal.aborted, true);

    const late = compile([
      ['rows.*', async () => false],
      ['rows.*', () => assert.fail(), { skipOnError: false }],
    ]);
    assert.deepEqual(attributesOf(await late.validate({ rows }, { maxErrors: 1 })), ['rows.0', '*']);
  });

  it('lists no errors under a huge key, which each would repeat', () => {
    const result = compile([['a.*.*', 'email']]).validateSync({ a: { ['k'.repeat(1e6)]: rows } }, { maxErrors: 1000 });
    assert.deepEqual([result.valid, attributesOf(result)], [false, ['*']]);
  });
});

describe('a run', () => {
  const name = fc.constantFrom('a', 'b', 'c', 'a', 'b', '!c', '*', 'a.0', 'a.*');
  const bareRule = fc.constantFrom(
    ['trim'],
    ['required'],
    ['required', { when: { b: 'x' } }],
    ['string', { min: 2, max: 5, skipOnError: false, tooShort: '{attribute} is "{value}".' }],
    ['compare', { compareAttribute: 'a' }],
    ['default', { value: ' ' }],
    ['date', { timestampAttribute: 'b' }],
    ['filter', { filter: (value) => [value] }],
    ['each', { rule: ['trim'] }],
    [(_, { values }) => void (values.c = '')],
    [(_, { addError }) => addError('b', 'Blamed.')],
    [async (_, { setValue }) => setValue(' ')],
  );
  const rules = fc.array(fc.tuple(fc.array(name, { minLength: 1, maxLength: 3 }), bareRule), { maxLength: 8 });
  const text = fc.constantFrom('', ' ', 'x', ' x ', 'long text', '2024-02-29');
  const records = fc.array(fc.dictionary(fc.constantFrom('a', 'b', 'c', 'other'), text), { maxLength: 4 });

  it('gives the same result record after record as a fresh schema does', async () => {
    const property = fc.asyncProperty(rules, records, async (rules, records) => {
      const spec = [[['a', 'b'], 'safe'], ...rules.map(([names, rule]) => [names, ...rule])];
      const schema = compile(spec);
      for (const data of records) {
        const plan = new CompiledSpec(spec).plan();
        assert.deepEqual(await schema.validate(data), await new Run(plan, plan.load(data), {}).execute(plan.tasks));
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 500 });
  });
});
