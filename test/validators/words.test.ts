import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/core.js';
import { assertRefusedRule, assertVerdicts, browserRule, codesOf, messageOf } from './verdicts.js';

test('counts the runs of characters that are not white space', () => {
  const two = ['a b', ' a\r\n\tb ', 'a\u00a0b', '漢字\u3000かな', "it's well-known", '😀 -'];
  assertVerdicts('words', { min: 2, max: 2 }, ['', ...two], ['a', 'a b c', ' ', 7]);
  assert.equal(messageOf('words', { max: 1 }, 'a b'), 'V must have at most 1 word.');
  assert.equal(messageOf('words', { min: 3 }, 'a b'), 'V must have at least 3 words.');
  assert.deepEqual(codesOf('words', { max: 9 }, ['a']), ['message']);
});

test('states its bounds, and how it counts', () => {
  const { measure, ...bounds } = browserRule('words', { max: 200 }).constraints.words;
  assert.deepEqual([bounds, measure(' a  b c'), measure(undefined)], [{ max: 200 }, 3, 0]);
});

test('in a draft, only a text with no words is missing', () => {
  const schema = compile({ rules: [['v', 'words', { min: 2 }]], partial: ['draft'] });
  assert.deepEqual(
    [' ', 'a'].map((v) => schema.validateSync({ v }, { scenario: 'draft' }).valid),
    [true, false],
  );
});

test("gives way to an application's own validator, and to a server's method", () => {
  assert.ok(
    !compile([['v', 'words', { max: 9 }]], { validators: { words: () => false } }).validateSync({ v: 'a' }).valid,
  );
  for (const options of [{}, { banned: ['x'] }]) assert.equal(browserRule('words', options).check, undefined);
  assertRefusedRule('words', {}, /"min" or "max"/);
});
