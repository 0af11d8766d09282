import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import schema from '../../dist/spec.schema.json' with { type: 'json' };
import { parseSpec, SpecError } from '../../src/core.js';
import { COMMON_OPTIONS } from '../../src/engine/rule.js';
import { checkOptions } from '../../src/spec/options.js';
import { readOptions } from '../../src/spec/php-options.js';
import { UnknownRuleError } from '../../src/spec/spec-error.js';
import * as builtIns from '../../src/validators/index.js';
import { schemaProblem, specsInMarkup } from '../support/spec-schema.js';

function textsIn(folder, pattern) {
  const url = new URL(`../../${folder}/`, import.meta.url);
  const names = readdirSync(url, { recursive: true }).filter((name) => pattern.test(name));
  return names.map((name) => readFileSync(new URL(name, url), 'utf8'));
}

function assertAccepted(specs) {
  assert.ok(specs.length > 0);
  for (const spec of specs) assert.equal(schemaProblem(spec), undefined, JSON.stringify(spec));
}

/** One rule, in each notation and in each place where a rule can stand. */
function waysToWrite(validator, options) {
  const rules = [
    ['a', validator, options],
    { attributes: ['a'], validator, ...options },
    { 0: 'a', 1: validator, ...options },
  ];
  const inner = [[validator, options], { validator, ...options }, { 0: validator, ...options }];
  return [
    ...rules.flatMap((rule) => [[rule], { named: rule }, { rules: [rule] }, { rules: { named: rule } }]),
    ...inner.map((rule) => [['a', 'each', { rule: ['each', { rule }] }]]),
  ];
}

const reserved = Object.entries(builtIns).filter(([, { definition }]) => !definition.yields);

describe('spec.schema.json', () => {
  it('accepts the everyday rules, and rules as Yii applications write them', () => {
    const lines = textsIn('test/fixtures/cases', /\.jsonl$/).flatMap((text) => text.trim().split('\n'));
    const specs = lines.map((line) => JSON.parse(line)).map(({ spec, rules }) => spec ?? rules);
    // The text "false" counts as true, which is worth a mark in an editor.
    assertAccepted(specs.filter((spec) => !JSON.stringify(spec).includes('"skipOnEmpty":"false"')));
    assertAccepted(waysToWrite('unique', { filter: ['and', ['not', { a: null }], ['>', 'age', 17]] }));
  });

  it("offers the options of a validator that yields its name, and accepts those of the author's own", () => {
    for (const [name, option] of [
      ['password', 'symbol'],
      ['count', 'tooFew'],
      ['phone', 'normalize'],
      ['postalCode', 'countryAttribute'],
    ]) {
      assert.ok(schema.definitions[`options.${name}`].anyOf[0].properties[option]);
      assertAccepted(waysToWrite(name, { strength: 3, min: 'high' }));
    }
  });

  it('accepts the specs of the conformance cases', () => {
    const lines = textsIn('test/fixtures/conformance', /\.jsonl$/).flatMap((text) => text.trim().split('\n'));
    assertAccepted(lines.map((line) => JSON.parse(line).spec));
  });

  it('accepts what Yii wrote', () => {
    const [rules, labels] = [/^rules/, /^labels/].map((name) => JSON.parse(textsIn('test/fixtures/yii-form', name)[0]));
    assertAccepted([rules, { rules, labels }]);
  });

  it("accepts the demo's specs", () => {
    const inFiles = textsIn('demo', /(?<!tsconfig|openapi)\.jsonc?$/).map(parseSpec);
    assertAccepted([...inFiles, ...textsIn('demo', /\.(html|ts)$/).flatMap(specsInMarkup)]);
  });

  it('accepts nulls, numeric text, custom validators, and closures and empty maps as PHP writes them', () => {
    assertAccepted([
      ...waysToWrite('integer', { min: '-1.5e3', max: null, tooBig: 'Less.', when: {}, isEmpty: {} }),
      ...waysToWrite('required', { when: { a: { '<': 1, empty: false }, $not: { $any: [{ b: [1, null] }] } } }),
      ...waysToWrite('even', { anything: 1 }),
      ...waysToWrite({}, { params: [] }),
      { $schema: 'spec.schema.json', rules: [], labels: [], scenarios: [], messages: [], formName: null },
      { dropped: null, gaps: [{ 0: 'a', 2: 'b' }, 'email', []] },
    ]);
  });

  it('refuses what parseSpec refuses', () => {
    const specs = [
      ...reserved.flatMap(([name]) => waysToWrite(name, { mesage: 'Misspelt.' })),
      ...waysToWrite('integer', { min: 'n/a' }),
      ...waysToWrite('even', { on: [['a']] }),
      ...waysToWrite('required', { when: { a: { '=<': 1 } } }),
      ...waysToWrite('required', { when: { $or: [] } }),
      ...[[['a']], ['a', 'email'], [['a', 'email', {}, {}]], [{ validator: 'email' }], [[1, 'email']], [null], 7],
      ...[{ rules: [], lables: {} }, { $schema: '' }, { rules: [], labels: { a: 1 } }],
    ];
    for (const spec of specs) {
      const text = JSON.stringify(spec);
      assert.throws(() => parseSpec(text), SpecError, text);
      assert.ok(schemaProblem(spec), text);
    }
  });

  it("accepts every value that is of an option's type, and none that the engine calls a mistake", () => {
    const samples = [
      null,
      true,
      2,
      '2',
      '.5',
      ' 5',
      '5.',
      '1e3',
      '',
      'text',
      'date',
      'or',
      [],
      ['a'],
      [1],
      {},
      { a: 'b' },
    ];
    const fits = (check, types, options) => {
      try {
        return !!check(options, types, '');
      } catch (error) {
        return error instanceof UnknownRuleError;
      }
    };
    for (const [name, { definition }] of reserved) {
      // The schema also looks inside an inner rule, which the engine does later.
      const { rule, ...types } = { ...COMMON_OPTIONS, ...definition.options };
      for (const options of Object.keys(types).flatMap((option) => samples.map((value) => ({ [option]: value })))) {
        const isAccepted = !schemaProblem([['a', name, options]]);
        const isRight = isAccepted ? fits(readOptions, types, options) : !fits(checkOptions, types, options);
        assert.ok(isRight, name + JSON.stringify(options));
      }
    }
  });
});
