import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertVerdicts, browserRule, messageOf, valueAfter } from './verdicts.js';

describe('url', () => {
  it('limits the port to 65535', () =>
    assertVerdicts('url', {}, ['http://a.b:65535/'], ['http://a.b:65536', 'http://a.b:']));

  it('reads a scheme literally, in a pattern too', () => {
    for (const pattern of [undefined, '/^{schemes}:/', /^{schemes}:/]) {
      assertVerdicts('url', { validSchemes: ['git+ssh'], pattern }, ['git+ssh://a.b'], ['gittssh://a.b']);
    }
  });

  it('limits bytes, not characters', () => {
    assertVerdicts('url', {}, [`http://a.b/${'é'.repeat(994)}`], [`http://a.b/${'é'.repeat(994)}a`]);
  });

  it('keeps the default scheme only on a valid result, and out of the control', () => {
    assert.equal(valueAfter('url', { defaultScheme: 'https' }, 'a.b'), 'https://a.b');
    assert.equal(valueAfter('url', { defaultScheme: 'https' }, 'a'), 'a');
    const { changesValue, writesBack } = browserRule('url', { defaultScheme: 'https' });
    assert.deepEqual([changesValue, writesBack], [true, false]);
  });

  it('lets no user info through an international host', () => {
    assertVerdicts(
      'url',
      { enableIDN: true },
      ['http://ü.example:80/'],
      ['http://ü@a.example', 'http://a.ü／b', 'http://ü.example\\'],
    );
  });

  it('shows an example with a valid scheme', () =>
    assert.match(messageOf('url', { validSchemes: ['ftp'] }, 'x'), /ftp:\/\/example/));
});

it('looks for a scheme only at the start', () => {
  const typed = 'example.com/login?next=https://example.org/a';
  for (const enableIDN of [false, true]) {
    assert.equal(valueAfter('url', { defaultScheme: 'https', enableIDN }, typed), `https://${typed}`);
  }
  assertVerdicts('url', { defaultScheme: 'https' }, ['example.com#a://b'], ['ftp://example.com', '://example.com']);
});
