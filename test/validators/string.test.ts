import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefusedRule, assertVerdicts, messageOf } from './verdicts.js';

describe('string', () => {
  it('counts code points, and a lone surrogate as one', () => {
    assertVerdicts('string', { min: 2, max: 2 }, ['😀😀', '\ud83da', 'ab'], ['😀', 'abc', '😀😀😀']);
  });

  it('counts as maxlength does, for the encoding html', () => {
    assertVerdicts('string', { min: 2, max: 2, encoding: 'html' }, ['😀', 'a\r\n', 'ab'], ['\r\n', '😀a']);
  });

  it('uses the right plural', () => {
    assert.equal(messageOf('string', { max: 1 }, 'ab'), 'V must have at most 1 character.');
    assert.equal(messageOf('string', { length: ['1000'] }, 'ab'), 'V must have at least 1,000 characters.');
  });

  it('refuses a bad length and an encoding that it cannot count', () => {
    assertRefusedRule('string', { length: ['few'] }, /"length" must be/);
    assertRefusedRule('string', { encoding: 'SJIS' }, /encoding "SJIS" is not supported/);
  });
});
