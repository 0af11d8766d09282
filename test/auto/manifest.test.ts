/** Holds the manifest against the validators themselves. Nothing is registered at first, as in a page that loads on demand. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { registerBuiltIns, registry } from '../../src/engine/registry.js';
import { Rule } from '../../src/engine/rule.js';
import { CORE_VALIDATORS, validatorChunks } from '../../src/loading/validators.js';
import * as included from '../../src/validators/index.js';
import { MANIFEST } from '../../src/validators/manifest.js';
import { phone } from '../../src/validators/phone.js';
import { postalCode } from '../../src/validators/postal-code.js';

const builtIns = { ...included, phone, postalCode };

/** What a rule of each validator needs at the least. */
const LEAST = {
  compare: { compareValue: 1 },
  each: { rule: ['date', { timestampAttribute: 'b[0]' }] },
  exclude: { when: { b: '1' } },
  filter: { filter: 'trim' },
  in: { range: [1] },
  join: { from: ['b', 'c'] },
  match: { pattern: /a/ },
  phone: { country: 'GB' },
  postalCode: { country: 'GB' },
  sum: { max: 1 },
};
const VALUES = [true, 2, 'b', 'de', '/a/', ['b']];

/** Each validator with each of its options set in turn, in every way that it accepts. */
function* rules() {
  for (const [name, validator] of Object.entries(builtIns)) {
    const changes = Object.keys(validator.definition.options ?? {}).flatMap((option) =>
      VALUES.map((value) => ({ [option]: value })),
    );
    for (const change of [{}, ...changes]) {
      const written = { place: 'Rule', attributes: ['a'], validator: name, options: { ...LEAST[name], ...change } };
      const asked = new Set();
      const modules = new Proxy(validator.modules ?? {}, { get: (all, key) => asked.add(key) && all[key] });
      let real;
      try {
        real = new Rule(written, { inBrowser: true, validators: { ...builtIns, [name]: { ...validator, modules } } });
      } catch {
        continue;
      }
      if (!real.unknown) yield { name, written, real, asked, title: JSON.stringify([name, written.options]) };
    }
  }
}

registerBuiltIns({ manifest: MANIFEST });

it('lists every built-in validator', () => {
  assert.deepEqual(Object.keys(MANIFEST).sort(), Object.keys(builtIns).sort());
  assert.deepEqual([...new Set([...rules()].map(({ name }) => name))].sort(), Object.keys(builtIns).sort());
});

it('says of a missing validator what other rules depend on', () => {
  for (const { written, real, title } of rules()) {
    const missing = new Rule(written, { inBrowser: true });
    assert.equal(missing.unknown.lacks.name, written.validator);
    // To fear a change in vain only leaves more to the server.
    if (real.changesValue) assert.ok(missing.changesValue, title);
    if (real.changesValue) assert.deepEqual(missing.members, real.members, title);
    assert.deepEqual(missing.outputs, real.outputs, title);
    assert.equal(missing.isServerOnly, real.isServerOnly, title);
    assert.equal(!!missing.exclusion, !!real.exclusion, title);
  }
});

it('foretells every module that a validator asks for', () => {
  for (const { name, written, asked, title } of rules()) {
    const foretold = Object.keys(written.options).map((option) => MANIFEST[name].modules?.[option]);
    for (const module of asked) assert.ok(foretold.includes(module), `${title} needs ${module}`);
  }
});

it('has a chunk for each validator that is not in the core', async () => {
  registerBuiltIns({ validators: CORE_VALIDATORS });
  for (const chunk of validatorChunks.values()) await chunk.fetch();
  assert.deepEqual(Object.keys(registry.validators).sort(), Object.keys(builtIns).sort());
  for (const [name, { definition }] of Object.entries(builtIns)) {
    assert.equal(registry.validators[name].definition, definition, name);
  }
});
