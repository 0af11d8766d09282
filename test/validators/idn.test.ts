import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { domainToASCII } from 'node:url';
import fc from 'fast-check';
import { toAscii } from '../../src/validators/idn.js';
import { assertVerdicts } from './verdicts.js';

describe('toAscii', () => {
  it('agrees with Node on names of letters', () => {
    const label = fc.string({ unit: fc.constantFrom(...'abüÉßя例'), minLength: 1 });
    const property = fc.property(fc.array(label, { minLength: 1, maxLength: 3 }), (labels) => {
      assert.equal(toAscii(labels.join('.')), domainToASCII(labels.join('.')));
    });
    fc.assert(property, { seed: 1 });
  });

  it('keeps punctuation and ASCII labels as they are', () => assert.equal(toAscii('Ab.bü/c_er'), 'Ab.xn--b/c_er-3ya'));

  it('does not read full-width digits as an address', () => assert.equal(toAscii('１２.example'), '12.example'));

  it('cannot convert a label with an outer hyphen, a space or too many characters', () => {
    for (const name of ['-ü', 'ü-', 'ü\xa0a', `ü${'a'.repeat(60)}`]) assert.equal(toAscii(name), undefined, name);
  });
});

describe('enableIDN', () => {
  const MARKS = [...'“”‘’«»„…—、！¿´\u200b\u200d\u200e\u202a\u00ad\u2060\ufeff\ufe0f\u3164'];

  it('refuses punctuation and invisible marks, wherever they are in a name', () => {
    const emails = MARKS.flatMap((mark) => [
      `${mark}pat@example.com`,
      `pat@exa${mark}mple.com`,
      `pat@example.com${mark}`,
    ]);
    assertVerdicts('email', { enableIDN: true }, ['pät@例え。jp', 'pat@example.c'], emails);
    const urls = MARKS.map((mark) => `https://exa${mark}mple.com`);
    assertVerdicts('url', { enableIDN: true }, ['https://☃.net/“a”'], urls);
  });

  it('takes the marks that a language spells words with', () => {
    const names = ['col·legi.cat', 'ジョン・スミス.jp', 'نامه\u200cای.ir', 'צה״ל.il'];
    assertVerdicts(
      'url',
      { enableIDN: true },
      names.map((name) => `https://${name}`),
      ['https://a·b.cat'],
    );
  });
});
