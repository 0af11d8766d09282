import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { compile, DynamicModel } from '../../src/core.js';
import { clientSpec, validateRequest } from '../../src/server.js';
import { postForm } from '../support/requests.js';

const verdicts = (rules, data) =>
  ['default', 'draft'].map((scenario) => compile({ rules, partial: ['draft'] }).validateSync(data, { scenario }).valid);

describe('a draft', () => {
  const MISSING = {
    'a blank': [['a', 'required'], { a: ' ' }],
    'the hidden twin of a box': [['a', 'required', { requiredValue: 1 }], { a: '0' }],
    'too few rows': [['a', 'count', { min: 2 }], { a: ['x'] }],
    'too few of a set': [[['a', 'b'], 'someOf', { min: 2 }], { a: 'x' }],
    'no file': [['a', 'file', { skipOnEmpty: false }], {}],
    'too few files': [['a', 'file', { minFiles: 2, maxFiles: 3 }], { a: [new File(['x'], 'a.txt')] }],
    'an empty item': [['a', 'each', { rule: 'required' }], { a: ['x', ''] }],
    'an empty value that a function refuses': [['a', () => 'No.', { skipOnEmpty: false }], {}],
    'an empty value that a function blames': [['a', (_, { addError }) => addError('b', 'No.')], { a: 'x' }],
    'an empty value to compare with': [['a', 'compare'], { a: 'x' }],
    'a key that a schema lacks': [['a', z.object({ b: z.string(), c: z.string() })], { a: { b: 'x' } }],
  };
  for (const [name, [rule, data]] of Object.entries(MISSING)) {
    it(`allows ${name}`, () => assert.deepEqual(verdicts([rule], data), [false, true]));
  }

  const WRONG = {
    'a short text': [['a', 'string', { min: 3 }], { a: 'x' }],
    'spaces past the limit': [['a', 'string', { max: 1 }], { a: '   ' }],
    'another value than the required one': [['a', 'required', { requiredValue: 'DELETE' }], { a: 'x' }],
    'too many rows': [['a', 'count', { max: 1 }], { a: ['x', 'y'] }],
    'too many of a set whose first is empty': [[['a', 'b', 'c'], 'someOf', { max: 1 }], { b: 'x', c: 'y' }],
    'an error about the form': [['a', (_, { addError }) => addError('*', 'No.'), { skipOnEmpty: false }], {}],
  };
  for (const [name, [rule, data]] of Object.entries(WRONG)) {
    it(`refuses ${name}`, () => assert.deepEqual(verdicts([rule], data), [false, false]));
  }

  it('is known to a request, a model and clientSpec', async () => {
    const spec = { rules: [[['a', 'b'], 'required']], partial: ['draft'] };
    const { valid, values } = await validateRequest(compile(spec), postForm('a=1&b='), { scenario: 'draft' });
    assert.deepEqual([valid, values], [true, { a: '1', b: '' }]);
    assert.deepEqual((await DynamicModel.validateData({ a: '' }, spec, { scenario: 'draft' })).errors, {});
    assert.deepEqual(clientSpec(spec), spec);
  });

  it('leaves alone a rule that is named "partial"', () => {
    assert.equal(compile({ partial: ['a', 'required'] }).validateSync({}).valid, false);
  });
});
