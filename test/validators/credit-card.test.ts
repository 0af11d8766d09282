import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import validator from 'validator';
import { compile } from '../../src/core.js';
import { assertVerdicts, valueAfter } from './verdicts.js';

const schema = compile([['v', 'creditCard']]);
const isValid = (v) => schema.validateSync({ v }).valid;
const holds = (property) => fc.assert(property, { seed: 13, numRuns: 300 });
const digits = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength });
const withEachLastDigit = (start) => [...'0123456789'].map((last) => start + last);

test("agrees with validator.js on Luhn's check, for 12 to 19 digits", () => {
  holds(
    fc.property(digits(11, 18), fc.constantFrom('', ' ', '-'), (start, separator) => {
      const numbers = withEachLastDigit(start).map((number) => number.replace(/\d{4}(?=\d)/g, `$&${separator}`));
      assert.deepEqual(numbers.map(isValid), numbers.map(validator.isLuhnNumber));
      assert.equal(numbers.filter(isValid).length, 1);
    }),
  );
});

test('agrees with validator.js on the cards of issuers that it knows', () => {
  const issuers = fc.constantFrom(['4', 16], ['4', 13], ['55', 16], ['2221', 16], ['37', 15], ['6011', 16]);
  holds(
    fc.property(issuers, digits(16, 16), ([prefix, length], rest) => {
      for (const number of withEachLastDigit((prefix + rest).slice(0, length - 1))) {
        assert.equal(isValid(number), validator.isCreditCard(number), number);
      }
    }),
  );
});

test('refuses other lengths, other characters and what is no text', () => {
  const card = '4242424242424242';
  const refused = [
    '0'.repeat(11),
    '0'.repeat(20),
    '4242.4242.4242.4242',
    ' - ',
    '0'.repeat(1e7),
    [card],
    { card },
    true,
  ];
  assertVerdicts('creditCard', {}, ['4242\u00a04242 4242-4242'], [...refused, new File([card], card)]);
});

test('reads a number as it is pasted, and normalizes it when asked', () => {
  for (const typed of [
    '４１１１　１１１１　１１１１　１１１１',
    '\u202a4111\u20131111\u202f1111\u200b1111',
    '٤١١١ ١١١١ ١١١١ ١١١١',
  ]) {
    assert.equal(valueAfter('creditCard', { normalize: true }, typed), '4111111111111111');
    assertVerdicts('creditCard', {}, [typed], []);
  }
});

test('refuses a card of zeros', () => assertVerdicts('creditCard', {}, [], ['0000 0000 0000 0000', '０'.repeat(12)]));
