import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COUNTRIES } from 'postal-code-checker';
import { postalCode } from '../../src/validators/postal-code.js';
import { assertRefusedRule, assertVerdicts, messageOf, run, valueAfter } from './verdicts.js';

test('reads a code in any case, and leaves it as typed', () => {
  assertVerdicts(postalCode, { country: 'nl' }, ['1012 ab', '1012AB'], ['1012', '1012 ß', '1'.repeat(1e7)]);
  assert.equal(valueAfter(postalCode, { country: 'IE' }, 'd02 x285'), 'd02 x285');
});

test('takes any text where the country is not known, but never a list or a file', () => {
  for (const country of [undefined, 'ZZ', 'INTL', 'HK', 'ae']) {
    assertVerdicts(postalCode, { country }, ['any?', 1], [['1'], { a: 1 }, true, new File(['1'], '1')]);
  }
});

test('names the country', () => assert.match(messageOf(postalCode, { country: 'DE' }, '1'), /Germany/));

test('overlooks white space around a code', () => {
  assertVerdicts(postalCode, { country: 'US' }, ['12345 ', '\u00a012345\u200e'], [' ', '12 345']);
});

const normalized = (country, code) => {
  const { valid, values } = run(postalCode, { country, normalize: true }, code);
  return valid ? values.v : undefined;
};

test('reads a code as it is typed, and gives its usual form', () => {
  for (const [country, usual, ...typed] of [
    ['PL', '31-042', '31042', '31 042', '31--042', '31 - 042', '31\u2013042', 'PL-31-042'],
    ['JP', '530-0001', '5300001', '５３０－０００１', '〒530-0001', '〒 ５３０ー０００１', 5300001],
    ['GB', 'SW1A 2AA', 'sw1a2aa', 'SW1A  2AA', 'SW1A-2AA', 'ｓｗ１ａ\u3000２ａａ', 'SW1A\u200b 2AA'],
    ['UK', 'M2 5BQ', 'm25bq'],
    ['GB', 'BFPO 61', 'bfpo61'],
    ['JE', 'JE2 3AB', 'je23ab'],
    ['AR', '5000'],
    ['AR', 'C1070AAM', 'c1070aam'],
    ['KH', '120210'],
    ['DE', '10115', 'D-10115', 'd 10115', 'DE-10115', 'D10115'],
    ['MD', '2012', 'MD-2012', 'MD2012'],
    ['LV', 'LV-1073', '1073', 'LV1073', 'lv 1073'],
    ['AD', 'AD500', '500', 'AD 500'],
    ['SV', 'CP 1101', '1101'],
    ['LI', '9490', 'FL-9490'],
    ['US', '20500-0003', '205000003', '20500 0003'],
    ['US', '20500'],
    ['FR', '75001', '75 001', 'F-75001'],
    ['SE', '114 55', '11455', 'SE-114 55'],
    ['BR', '01310-100', '01310100', '01.310-100'],
    ['IN', '110034', '110 034', '११००३४'],
    ['IR', '11936-12345', '۱۱۹۳۶۱۲۳۴۵'],
    ['NL', '1012 AB', '1012ab', 'NL-1012 AB'],
    ['CA', 'H3Z 2Y7', 'h3z-2y7'],
    ['XK', '10000'],
  ]) {
    for (const code of [usual, ...typed]) assert.equal(normalized(country, code), usual, `${code} in ${country}`);
  }
});

test('refuses a misplaced separator, a foreign prefix and a prefix alone', () => {
  assertVerdicts(
    postalCode,
    { country: 'DE' },
    [],
    ['101 15', '-10115', '10115-', 'F-10115', 'D-', 'D-D-10115', '1011'],
  );
  assertVerdicts(postalCode, { country: 'PL' }, [], ['310-42', '3104', '31-0422']);
  assertVerdicts(postalCode, { country: 'US' }, [], ['20500-', '20500-003']);
  assertVerdicts(postalCode, { country: 'IM' }, [], ['2 1AA']);
});

test("takes each of Google's examples, with or without its separators, and shows one in the message", () => {
  for (const [country, { example }] of Object.entries(COUNTRIES)) {
    for (const code of example) {
      const usual = normalized(country, code);
      assert.ok(usual, `${code} in ${country}`);
      if (country !== 'SE' && country !== 'MT') assert.equal(usual, code, country);
      assert.equal(normalized(country, code.replace(/[ -]/g, '')), usual, `${code} in ${country}`);
    }
    if (example.length) assert.ok(normalized(country, run(postalCode, { country }, '?').issues[0].params.example));
  }
  assert.equal(
    messageOf(postalCode, { country: 'PL' }, '1'),
    'V does not fit the country (Poland). Write it like 00-950.',
  );
});

test('names a country option that is wrong, and keeps the reserved and withdrawn codes', () => {
  for (const country of ['GBR', 'Germany', 'XX', 'constructor'])
    assertRefusedRule(postalCode, { country }, /"country"/);
  for (const country of ['UK', 'CS', 'YU', 'XK', 'AC', 'TA']) assertVerdicts(postalCode, { country }, [], ['?']);
  assert.ok(run(postalCode, { countryAttribute: 'land' }, '?', { land: 'constructor' }).valid);
});
