import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/core.js';
import { browserRule, codesOf, run, valueAfter } from './verdicts.js';

const cast = (validator, options, values) => values.map((v) => valueAfter(validator, { cast: true, ...options }, v));

test('makes a valid value a number, an empty one null, and leaves a wrong one as it was sent', () => {
  assert.deepEqual(cast('number', {}, ['1.50', '+2', '-0', '1e3', 4]), [1.5, 2, 0, 1000, 4]);
  assert.deepEqual(cast('integer', { min: 1 }, ['', null, undefined, [], '0', '1.5', ' ']), [
    null,
    null,
    null,
    null,
    '0',
    '1.5',
    ' ',
  ]);
  assert.deepEqual(cast('double', { locale: 'de' }, ['1.234,5']), [1234.5]);
  assert.deepEqual(cast('integer', { allowArray: true }, [['1', '2'], [], '']), [[1, 2], [], null]);
  assert.deepEqual(valueAfter('each', { rule: ['integer', { cast: true }] }, ['1', '']), [1, null]);
  assert.deepEqual(codesOf('number', { cast: true, skipOnEmpty: false }, ''), ['message']);
});

test('refuses a number that the cast would change', () => {
  const codes = ['9007199254740991', '9007199254740993', '1e999', '-1e999'].map((v) =>
    codesOf('number', { cast: true }, v),
  );
  assert.deepEqual(codes, [[], ['tooBig'], ['tooBig'], ['tooSmall']]);
});

test('makes a box true or false', () => {
  assert.deepEqual(cast('boolean', {}, ['1', 'on', 1, true]), [true, true, true, true]);
  assert.deepEqual(cast('boolean', {}, ['0', '', undefined, 0, false]), [false, false, false, false, false]);
  const words = { trueValue: 'yes', falseValue: 'no', strict: true };
  assert.deepEqual(cast('boolean', words, ['yes', 'no', false, 'maybe']), [true, false, false, 'maybe']);
  assert.deepEqual([run('boolean', {}, 'on').valid, run('boolean', { cast: true }, 'off').valid], [false, false]);
});

test('does not cast when its condition is false, and later rules see the result', () => {
  assert.equal(valueAfter('integer', { cast: true, when: () => false }, ''), '');
  const schema = compile([
    ['qty', 'integer', { cast: true }],
    ['qty', 'required'],
    ['terms', 'boolean', { cast: true }],
    ['terms', 'required', { requiredValue: '1' }],
  ]);
  assert.deepEqual(Object.keys(schema.validateSync({ qty: '' }).errors), ['qty', 'terms']);
  assert.deepEqual(schema.validateSync({ qty: '0', terms: 'on' }).issues, []);
});

test('is not written back', () => {
  for (const validator of ['number', 'boolean']) {
    const { changesValue, writesBack } = browserRule(validator, { cast: true });
    assert.deepEqual([changesValue, writesBack], [true, false]);
  }
});

test('array_values makes a list of rows with gaps, and leaves any other value', () => {
  const listed = (v) => valueAfter('filter', { filter: 'array_values' }, v);
  assert.deepEqual([{ 7: 'b', 2: 'a' }, { new: 'a' }, ['a'], {}, 'a'].map(listed), [['a', 'b'], ['a'], ['a'], [], 'a']);
});
