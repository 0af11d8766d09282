import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { compile, defineValidator, DynamicModel, Model } from '../../src/core.js';
import { validateRequest } from '../../src/server.js';
import { postForm, precognition } from '../support/requests.js';

const run = (rules, data) => compile(rules).validateSync(data);
const UNUSUAL = ['a', 'number', { max: 9, severity: 'warning', tooBig: 'Unusual.' }];

describe('a warning', () => {
  it('is no error, and stops no later rule', () => {
    const expected = { valid: true, values: { a: '10' }, errors: {}, issues: [], warnings: { a: ['Unusual.'] } };
    assert.deepEqual(run([UNUSUAL], { a: '10' }), expected);
    const { errors, warnings } = run([UNUSUAL, ['a', () => 'Wrong.'], UNUSUAL], { a: '10' });
    assert.deepEqual([errors, warnings], [{ a: ['Wrong.'] }, { a: ['Unusual.'] }]);
    assert.deepEqual(compile([UNUSUAL])['~standard'].validate({ a: '10' }), { value: { a: '10' } });
  });

  it('comes from context.warn, for any attribute, in rule order', async () => {
    const late = async (_, { warn }) => warn(await Promise.resolve('{attribute} is {n}.'), { n: 1 });
    const rules = [
      ['a', late],
      ['b', (_, { warn }) => warn('a', '{value}?')],
    ];
    const { valid, warnings } = await compile(rules).validate({ a: 'x', b: 'y' });
    assert.deepEqual([valid, warnings], [true, { a: ['A is 1.', 'x?'] }]);
  });

  it('comes from each, from its inner rule and from a Standard Schema', () => {
    const rules = [
      ['a', 'each', { rule: 'integer', severity: 'warning' }],
      ['b', 'each', { rule: ['integer', { severity: 'warning' }] }],
      ['c', z.string().max(1), { severity: 'warning' }],
    ];
    const { valid, warnings } = run(rules, { a: ['x'], b: ['x'], c: 'xx' });
    assert.deepEqual([valid, Object.keys(warnings)], [true, ['a', 'b', 'c']]);
  });

  it('leaves "severity" to a function, and to a validator that has such an option', () => {
    const own = defineValidator({
      options: { severity: 'any' },
      prepare:
        ({ severity }) =>
        () =>
          `${severity}`,
    });
    const rules = [
      ['a', own, { severity: 'warning' }],
      ['b', (_, { options }) => options.severity, { severity: 'warning' }],
    ];
    assert.deepEqual(run(rules, { a: 1, b: 1 }).errors, { a: ['warning'], b: ['warning'] });
    assert.throws(() => compile([['a', 'email', { severity: 'hint' }]]), /"severity" must be one of error warning/);
  });

  it('does not count toward the errors of a request, and is limited like them', async () => {
    const schema = compile([['a.*', ...UNUSUAL.slice(1)]]);
    const body = 'a[]=10&a[]=10&a[]=10';
    const { valid, warnings } = await validateRequest(schema, postForm(body), { limits: { errors: 2 } });
    assert.deepEqual([valid, Object.keys(warnings)], [true, ['a.0', 'a.1']]);
    const asked = await validateRequest(schema, postForm(body, precognition('a.1')));
    assert.deepEqual([asked.response.status, asked.warnings], [204, { 'a.1': ['Unusual.'] }]);
  });

  it('is kept by a model until the next validation', async () => {
    const model = await DynamicModel.validateData({ a: '10' }, [UNUSUAL]);
    assert.deepEqual([model.hasErrors(), model.warnings], [false, { a: ['Unusual.'] }]);
    assert.deepEqual(model.getAttributes(), { a: '10' });
    model.a = '1';
    await model.validate();
    assert.deepEqual(model.warnings, {});
  });

  it('leaves a model its own attribute named "warnings"', async () => {
    class Medicine extends Model {
      rules = () => [
        ['warnings', 'required'],
        ['warnings', 'string'],
      ];
    }
    const model = new Medicine();
    assert.equal(await model.validate(), false);
    model.load({ warnings: 'May cause drowsiness' });
    assert.deepEqual([await model.validate(), model.warnings], [true, 'May cause drowsiness']);
  });
});
