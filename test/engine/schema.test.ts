import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compile, validateValue } from '../../src/core.js';

describe('a schema', () => {
  it('gives the same result through validate and validateSync', async () => {
    const schema = compile([
      ['name', 'trim'],
      ['name', 'string', { min: 3, tooShort: '{attribute} < {min}' }],
    ]);
    const expected = {
      valid: false,
      values: { name: 'Al' },
      errors: { name: ['Name < 3'] },
      issues: [{ attribute: 'name', validator: 'string', code: 'tooShort', message: 'Name < 3', params: { min: 3 } }],
      warnings: {},
    };
    assert.deepEqual(await schema.validate({ name: ' Al ', admin: true }), expected);
    assert.deepEqual(schema.validateSync({ name: ' Al ' }), expected);
  });

  it('changes neither data nor initial, whatever the rules do', () => {
    function vandalize(value) {
      if (typeof value !== 'object' || !value) return;
      Object.values(value).forEach(vandalize);
      value[0] = 'changed';
    }
    const schema = compile([
      [['a', 'b.a', 'c.*.a', '!d.a'], 'trim'],
      ['e', (_, { values }) => vandalize(values), { skipOnEmpty: false }],
    ]);
    const key = fc.constantFrom(...'abcde0', '__proto__', 'length');
    const records = fc.dictionary(key, fc.anything({ key, maxDepth: 3 }));
    fc.assert(
      fc.property(records, records, (data, initial) => {
        const before = JSON.stringify([data, initial]);
        schema.validateSync(data, { initial });
        assert.equal(JSON.stringify([data, initial]), before);
      }),
      { seed: 25, numRuns: 500 },
    );
  });

  it('keeps runs apart', async () => {
    const schema = compile([['a', async (value) => value]]);
    const results = await Promise.all(['x', 'y'].map((a) => schema.validate({ a })));
    assert.deepEqual(
      results.map(({ errors }) => errors),
      [{ a: ['x'] }, { a: ['y'] }],
    );
  });
});

describe('validateValue', () => {
  it('labels the value "Value"', async () => {
    assert.deepEqual((await validateValue('', 'required')).errors, { value: ['Value cannot be blank.'] });
    assert.deepEqual((await validateValue(' a ', 'trim')).values, { value: 'a' });
  });

  it('takes a rule in any notation', async () => {
    for (const rule of [
      ['integer', { min: 5 }],
      [['integer', { min: 5 }]],
      [{ validator: 'integer', min: 5 }],
      [(value) => value >= 5],
      ['big', { validators: { big: async (value) => value >= 5 } }],
    ]) {
      assert.equal((await validateValue('4', ...rule)).valid, false);
      assert.equal((await validateValue('5', ...rule)).valid, true);
    }
  });

  it('gives locale to both the rule and the messages', async () => {
    const options = { locale: 'de', max: 1000, tooBig: '{max, number}' };
    assert.deepEqual((await validateValue('1.000,5', 'number', options)).errors, { value: ['1.000'] });
    assert.deepEqual((await validateValue('1.000,5', ['number', {}], options)).errors, { value: ['1.000'] });
    assert.equal((await validateValue('a', 'string', { locale: 'de' })).valid, true);
  });

  it('rejects a bad rule', async () => {
    await assert.rejects(validateValue('a', 'emial'), /Did you mean "email"/);
    await assert.rejects(validateValue('a', 'string', { mxa: 1 }), /Did you mean "max"/);
  });
});

describe('Standard Schema', () => {
  it('answers at once unless a rule waits, with paths as lists', async () => {
    const blame = async (_, { addError }) => addError('*', 'whole');
    const standard = compile([
      ['r.*.a', 'required', { message: 'no' }],
      ['b', blame],
    ])['~standard'];
    assert.deepEqual([standard.version, standard.vendor], [1, 'validated-form']);
    assert.deepEqual(standard.validate({ r: [{ a: 1, z: 2 }] }), { value: { r: [{ a: 1 }] } });
    assert.deepEqual(await standard.validate({ r: [{}], b: 1 }), {
      issues: [{ message: 'no', path: ['r', 0, 'a'] }, { message: 'whole' }],
    });
  });
});
