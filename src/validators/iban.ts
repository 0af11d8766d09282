import { defineValidator } from '../engine/define-validator.js';
import { withoutSeparators } from './typed-text.js';

/** The countries whose IBANs have each length: those in SWIFT's registry, and those that issue IBANs outside it. */
const COUNTRIES: Record<number, string | undefined> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'AO CV GW LY MZ PT ST',
  26: 'DZ IR IS TR',
  27: 'BI CF CG CM DJ FR GA GQ GR IT KM MC MG MR SM TD',
  28: 'AL AZ BF BJ BY CI CY DO GT HN HU LB MA ML NE NI PL SN SV TG',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** With its first four characters moved to the end, and A to Z as 10 to 35, an IBAN leaves 1 when divided by 97. */
function hasRightCheckDigits(text: string): boolean {
  // These leave the same remainders as 97, 98 and 02, but are never issued.
  if (/^..(00|01|99)/.test(text)) return false;
  let remainder = 0;
  for (const character of text.slice(4) + text.slice(0, 4)) {
    const number = parseInt(character, 36);
    remainder = (remainder * (number > 9 ? 100 : 10) + number) % 97;
  }
  return remainder === 1;
}

function isIban(text: string): boolean {
  const hasCountrysLength = COUNTRIES[text.length]?.includes(text.slice(0, 2).toUpperCase());
  return !!hasCountrysLength && /^[a-z]{2}\d\d[a-z\d]+$/i.test(text) && hasRightCheckDigits(text);
}

/** Accepts an international bank account number. */
export const iban = defineValidator({
  name: 'iban',
  yields: true,
  options: { normalize: 'boolean' },
  messages: {
    message: '{attribute} must be a full IBAN, starting with two letters. Check for a missing or mistyped character.',
  },
  prepare({ normalize = false }, rule) {
    rule.changesValue = normalize;
    return (value, context) => {
      // Invoices and bank statements print the word before the number, and it is copied along.
      const text = withoutSeparators(value).replace(/^IBAN:?/i, '');
      if (!isIban(text)) context.fail('message');
      else if (normalize) context.setValue(text.toUpperCase());
    };
  },
});
