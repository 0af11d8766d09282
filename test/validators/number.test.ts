import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from '../../src/core.js';
import { assertRefusedRule, assertVerdicts, browserRule, codesOf, messageOf, run, valueAfter } from './verdicts.js';

describe('number', () => {
  it('says how to write the number', () => {
    assert.equal(messageOf('number', {}, '1,5'), 'V must be a number, written like 1234.5.');
    assert.equal(messageOf('number', { locale: 'de' }, '1.5'), 'V must be a number, written like 1.234,5.');
    assert.equal(messageOf('integer', {}, '1,000'), 'V must be a whole number, written like 1234.');
  });

  it('holds integers of any size to their bounds', () => {
    assert.deepEqual(codesOf('integer', { max: '9007199254740992' }, '9007199254740993'), ['tooBig']);
    assert.deepEqual(codesOf('integer', { min: `-${'9'.repeat(400)}` }, `-1${'0'.repeat(400)}`), ['tooSmall']);
  });

  it('refuses what is no finite number', () =>
    assertVerdicts('number', {}, [0, -1.5, 5n], [NaN, Infinity, 'Infinity', { a: 1 }]));

  it('gives later rules and the result plain text under a locale', () => {
    const schema = compile([
      ['v', 'number', { locale: 'de_DE', max: 2000 }],
      ['v', 'compare', { compareValue: 1234.5, type: 'number' }],
    ]);
    assert.deepEqual(schema.validateSync({ v: '1.234,5' }), {
      valid: true,
      values: { v: '1234.5' },
      errors: {},
      issues: [],
      warnings: {},
    });
    assert.deepEqual(valueAfter('integer', { locale: 'de', allowArray: true }, ['1.000', '1,5']), ['1000', '1,5']);
  });

  it('reads an amount once, however many rules have a locale', () => {
    const options = { locale: 'de', allowArray: true };
    const schema = compile([
      ['v', 'number', options],
      ['v', 'number', { ...options, max: 2000 }],
    ]);
    const { values, issues } = schema.validateSync({ v: ['1,234', '1.234', '1,5'] });
    assert.deepEqual([values.v, issues], [['1.234', '1234', '1.5'], []]);
  });

  it('does not read a JSON number by the locale', () => {
    assert.deepEqual(run('number', { locale: 'de', max: 2 }, 1.234).issues, []);
    assert.equal(valueAfter('number', { locale: 'de' }, 1.234), 1.234);
  });

  it('changes the value under a locale, but never the control', () => {
    const { changesValue, writesBack } = browserRule('number', { locale: 'de' });
    assert.deepEqual([changesValue, writesBack], [true, false]);
  });

  it('refuses a locale that is malformed or unknown', () => {
    assertRefusedRule('number', { locale: 'd e' }, /"locale" must be a language tag/);
    assertRefusedRule('number', { locale: 'qqq' }, /locale "qqq" is not supported/);
  });

  it('bounds the leading number of what a pattern lets through', () => {
    assertVerdicts('number', { numberPattern: '/^\\d+ kg$/', max: 9 }, ['9 kg'], ['10 kg', '9']);
  });
});

it("reads the marks of a locale's currency format too", () => {
  for (const [locale, typed, plain] of [
    ['de-AT', '2.480,90', '2480.90'],
    ['de-AT', '2 480,90', '2480.90'],
    ['fr-CH', '2 480.90', '2480.90'],
    ['fr-CH', "2'480,90", '2480.90'],
    ['mr', '1,234,567', '1234567'],
    ['en-DE', '1,234', '1.234'],
  ]) {
    assert.equal(valueAfter('number', { locale }, typed), plain, `${typed} in ${locale}`);
  }
  assertVerdicts('number', { locale: 'de-AT' }, [], ['2.48', '1.234 567,5', '2,480.90']);
});

it('gives an example that the rule accepts', () => {
  const bounds = [{}, { max: 100 }, { min: 0, max: 1 }, { min: 5000 }, { max: -3 }, { min: 0.00001, max: 0.00002 }];
  const rules = [
    ...bounds.flatMap((options) => [
      ['number', options],
      ['number', { ...options, locale: 'de' }],
    ]),
    ...[{ min: 18, max: 99 }, { min: 1900.5, max: 2100 }, { step: 5 }, { step: 7, max: -1 }].map((options) => [
      'integer',
      options,
    ]),
    ['number', { min: 0.01, step: 0.25 }],
  ];
  for (const [validator, options] of rules) {
    assertVerdicts(validator, options, [run(validator, options, 'x').issues[0].params.example], []);
  }
  assert.equal(messageOf('number', { max: 100 }, 'x'), 'V must be a number, written like 12.5.');
});
