/** `validated-form/validators/phone`: an entry point of its own, since the numbering plans are large. */
import {
  getExampleNumber,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { defineValidator } from '../engine/define-validator.js';
import { memoize } from '../values/memoize.js';
import { COUNTRY_OPTIONS, countryReader } from './country-option.js';
import { plainText } from './typed-text.js';

const INTERNATIONAL_EXAMPLE = '+44 7400 123456';

const exampleIn = /* @__PURE__ */ memoize(
  (country) => getExampleNumber(country as CountryCode, examples)?.formatNational() ?? INTERNATIONAL_EXAMPLE,
);

/**
 * A parameter of a `tel:` address, other than an extension. The library would pass any text after `;isub=`, and its
 * verdict on `;phone-context=` changes from one call to the next.
 */
const URI_PARAMETER = /;(?!ext=|[ \d])/i;

function parseNumber(text: string, defaultCountry?: CountryCode): PhoneNumber | undefined {
  if (URI_PARAMETER.test(text)) return;
  // The library takes the plus only as the first character, so (+44) becomes +(44).
  const plusFirst = text.replace(/^([([]) ?\+/, '+$1');
  // Without `extract: false`, the library would find a number within any other text.
  return parsePhoneNumberFromString(plusFirst, { defaultCountry, extract: false });
}

/** Accepts a phone number of the country, or one of any country that starts with `+`. */
export const phone = defineValidator({
  name: 'phone',
  yields: true,
  options: { ...COUNTRY_OPTIONS, normalize: 'boolean' },
  messages: { message: '{attribute} must be a full phone number, such as {example}.' },
  variants: {
    international: '{attribute} must be a full phone number with + and the country code, such as {example}.',
  },
  prepare(options, rule) {
    if (options.country && !isSupportedCountry(options.country.toUpperCase())) {
      rule.invalid('country', `must be a country code such as "GB", not "${options.country}"`);
    }
    const readCountry = countryReader(options, rule);
    rule.changesValue = !!options.normalize;

    return (value, context) => {
      const country = readCountry(context);
      const defaultCountry = isSupportedCountry(country) ? country : undefined;
      const number = parseNumber(plainText(value), defaultCountry);
      if (number?.isValid()) {
        if (options.normalize) context.setValue(number.number);
      } else if (defaultCountry) context.fail('message', { example: exampleIn(defaultCountry) });
      else context.fail('message', { example: INTERNATIONAL_EXAMPLE }, 'international');
    };
  },
});
