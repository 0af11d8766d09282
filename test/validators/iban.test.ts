import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import validator from 'validator';
import { compile } from '../../src/core.js';
import { assertVerdicts } from './verdicts.js';

const schema = compile([['v', 'iban']]);
const isValid = (v) => schema.validateSync({ v }).valid;

function withCheckDigits(country, account) {
  const number = [...`${account}${country}00`].map((character) => parseInt(character, 36)).join('');
  return `${country}${String(98n - (BigInt(number) % 97n)).padStart(2, '0')}${account}`;
}

/** validator.js also knows where each country has letters. These are the layouts that satisfy it. */
const layoutsOf = (length) =>
  [
    [0, 0],
    [1, 0],
    [4, 0],
    [0, 2],
    [4, 3],
  ].map(([first, last]) => 'A'.repeat(first) + '0'.repeat(length - 4 - first - last) + 'A'.repeat(last));

const LENGTHS = Array.from({ length: 25 }, (_, index) => index + 12);
const COUNTRIES = validator.ibanLocales.map((country) => {
  const layouts = LENGTHS.flatMap(layoutsOf);
  return { country, layout: layouts.find((layout) => validator.isIBAN(withCheckDigits(country, layout))) };
});

test('takes the one length that validator.js does, for each country that it knows', () => {
  assert.ok(COUNTRIES.length > 70);
  for (const { country, layout } of COUNTRIES) {
    const accepted = LENGTHS.filter((length) => isValid(withCheckDigits(country, '7'.repeat(length - 4))));
    assert.deepEqual(accepted, [layout.length + 4], country);
  }
});

test('agrees with validator.js on right numbers and mistyped ones, in any case and grouping', () => {
  const numbers = fc.array(fc.nat(259), { minLength: 32, maxLength: 32 });
  const property = fc.property(fc.constantFrom(...COUNTRIES), numbers, fc.nat(), ({ country, layout }, picks, slip) => {
    const pick = (kind, index) => (kind === 'A' ? (10 + (picks[index] % 26)).toString(36) : picks[index] % 10);
    const right = withCheckDigits(country, [...layout].map(pick).join(''));
    const place = slip % right.length;
    const mistyped = right.slice(0, place) + right.slice(place).replace(/\d/, String(slip % 10));
    assert.ok(isValid(right), right);
    for (const text of [
      right.toLowerCase(),
      right.replace(/..../g, '$& '),
      mistyped,
      mistyped.replace(/..../g, '$&-'),
    ]) {
      assert.equal(isValid(text), validator.isIBAN(text), text);
    }
  });
  fc.assert(property, { seed: 13, numRuns: 1000 });
});

test('refuses letters that only look right in capitals, and what is no text', () => {
  const right = 'GB82WEST12345698765432';
  const refused = [
    right.replace('S', 'ſ'),
    right + ' '.repeat(1e7),
    [right],
    { right },
    true,
    new File([right], right),
  ];
  assertVerdicts('iban', {}, [right], refused);
});

test('refuses the check digits that are never issued, although their remainder is right', () => {
  const all = Array.from({ length: 97 }, (_, index) => withCheckDigits('DE', String(index).padStart(18, '0')));
  for (const [issued, twin] of [
    ['02', '99'],
    ['97', '00'],
    ['98', '01'],
  ]) {
    const right = all.find((number) => number.startsWith(`DE${issued}`));
    assertVerdicts('iban', {}, [right], [`DE${twin}${right.slice(4)}`]);
  }
});

test('reads a number as it is pasted, and normalizes it when asked', () => {
  const normalizing = compile([['v', 'iban', { normalize: true }]]);
  for (const v of [
    'IBAN DE89 3704 0044 0532 0130 00',
    'iban: de89370400440532013000',
    '\u202aDE89 3704 0044 0532 0130 00\u202c',
    'DE89\u202f3704\u20130044\u00ad0532\n0130\u200d00',
    'ＩＢＡＮ：ＤＥ８９３７０４００４４０５３２０１３０００',
    'DE٨٩٣٧٠٤٠٠٤٤٠٥٣٢٠١٣٠٠٠',
  ]) {
    assert.equal(normalizing.validateSync({ v }).values.v, 'DE89370400440532013000', v);
    assert.deepEqual([isValid(v), schema.validateSync({ v }).values.v], [true, v]);
  }
  assertVerdicts('iban', {}, [], ['IBAN', 'BIC DE89370400440532013000']);
});

test('knows the countries outside the registry', () => {
  const numbers = [
    'CI93 CI00 8011 1301 1342 9120 0589',
    'SN08 SN01 0015 2000 0485 0000 3035',
    'AO06 0044 0000 6729 5030 1010 2',
    'CM21 1000 2000 3002 7797 6315 008',
    'MG46 0000 5030 0712 8942 1016 045',
  ];
  assertVerdicts('iban', {}, numbers, [withCheckDigits('CI', '1'.repeat(23)), withCheckDigits('US', '1'.repeat(24))]);
});
