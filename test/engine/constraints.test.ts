import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import '../../src/core.js';
import { CompiledSpec } from '../../src/engine/compiled-spec.js';
import { mergeConstraints } from '../../src/engine/constraints.js';

const compiled = (...rules) => new CompiledSpec({ rules: rules.map((rule) => ['a', ...rule]), partial: 'draft' });
const constraintsOf = (...rules) => mergeConstraints(compiled(...rules).rules);
const boundsOf = (...rules) => JSON.parse(JSON.stringify(constraintsOf(...rules)));

describe('constraints', () => {
  it('give the tightest bounds of each kind', () => {
    assert.deepEqual(boundsOf(['string', { length: [2, 9] }], ['password'], ['string', { max: 20 }]), {
      characters: { min: 8, max: 9 },
    });
    assert.deepEqual(boundsOf(['integer', { min: '0' }], ['count', { max: 3 }]), {
      number: { min: 0 },
      items: { max: 3 },
    });
    assert.deepEqual(boundsOf(['file', { maxSize: 9, maxFiles: 0 }]), { fileSize: { max: 9 }, items: {} });
    assert.deepEqual(boundsOf(['date', { min: '2027-01-01' }]), { date: { min: '2027-01-01' } });
  });

  it('measure a value as the rule does', () => {
    const { characters, bytes, items } = constraintsOf(['string'], ['string', { encoding: '8bit' }], ['count']);
    assert.deepEqual([characters.measure('a😀'), bytes.measure('a😀'), items.measure({ 1: 'a', 5: 'b' })], [2, 5, 2]);
    assert.deepEqual([characters.measure(undefined), items.measure('')], [0, 0]);
  });

  it('tell whether a rule makes a value required', () => {
    const requires = (rule, scenario?) => {
      const spec = compiled(rule);
      return spec.plan(scenario).requiresValue(spec.rules[0]);
    };
    assert.deepEqual([requires(['required']), requires(['count', { min: 1 }])], [true, true]);
    assert.equal(requires(['count', { max: 1 }]), false);
    assert.equal(requires(['required', { severity: 'warning' }]), false);
    assert.equal(requires(['required'], 'draft'), false);
  });
});
