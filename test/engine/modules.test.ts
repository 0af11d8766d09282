/** Nothing is registered here, as in a page that loads on demand. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { registerBuiltIns, registry } from '../../src/engine/registry.js';
import { Rule } from '../../src/engine/rule.js';
import * as patterns from '../../src/patterns/pattern.js';
import { suggest } from '../../src/spec/suggest.js';
import * as whole from '../../src/validators.js';
import { each } from '../../src/validators/each.js';
import { email } from '../../src/validators/email.js';
import { number } from '../../src/validators/number/number.js';

const ruleOf = (validator, options = {}) =>
  new Rule({ place: 'Rule', validator, options }, { inBrowser: true, validators: { each, email, number } });

describe('a rule', () => {
  it('needs no optional module for plain options, or with a whole validator', () => {
    assert.ok(ruleOf('email', { pattern: /@/ }).check);
    assert.ok(ruleOf(whole.email, { pattern: '/@/' }).check);
    assert.ok(ruleOf(whole.integer, { locale: 'de', integerPattern: '/1/' }).check);
  });

  it('names what it lacks, also from inside each', () => {
    const lacks = (...rule) => [ruleOf(...rule), ruleOf('each', { rule })].map(({ unknown }) => unknown.lacks);
    assert.deepEqual(lacks('date'), Array(2).fill({ kind: 'validators', name: 'date' }));
    assert.deepEqual(lacks('email', { pattern: '/@/' }), Array(2).fill({ kind: 'modules', name: 'patterns' }));
    assert.deepEqual(lacks('number', { locale: 'de' }), Array(2).fill({ kind: 'modules', name: 'localNumbers' }));
  });

  it('runs, or is better explained, once the module has come', ({ mock }) => {
    assert.equal(ruleOf('emial').unknown.message, 'Rule: unknown validator "emial".');
    const listener = mock.fn();
    registry.listeners.add(listener);
    registerBuiltIns({ modules: { patterns, help: { suggest, locate: () => '' } } });
    assert.equal(listener.mock.callCount(), 1);
    assert.ok(ruleOf('email', { pattern: '/@/' }).check);
    assert.match(ruleOf('emial').unknown.message, /Did you mean "email"/);
  });
});

it('the engine and the bare validators import no optional module', async () => {
  const files = [
    'engine/schema',
    ...'each email ip/ip match number/number trim url'.split(' ').map((name) => `validators/${name}`),
  ];
  const { metafile } = await build({
    entryPoints: files.map((file) => fileURLToPath(new URL(`../../src/${file}.ts`, import.meta.url))),
    bundle: true,
    write: false,
    metafile: true,
    outdir: 'unused',
  });
  const isOptional = (path) => /src\/patterns\/|local-numbers|values\/filters|suggest|validators\/help/.test(path);
  assert.deepEqual(Object.keys(metafile.inputs).filter(isOptional), []);
});
