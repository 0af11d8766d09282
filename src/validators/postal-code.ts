/** `validated-form/validators/postal-code`: an entry point of its own, since the countries' patterns are large. */
import { defineValidator } from '../engine/define-validator.js';
import { memoize } from '../values/memoize.js';
import { hasText, textOf } from '../values/scalars.js';
import { COUNTRY_OPTIONS, countryReader } from './country-option.js';
import { isKnownCountry, postalFormatOf } from './postal-formats.js';
import { plainText } from './typed-text.js';

/** As `country`, these say that the country is not known. */
const ANY_COUNTRY = /^(ZZ|INTL)$/;

const countryNames = /* @__PURE__ */ memoize((locale) => new Intl.DisplayNames([locale, 'en'], { type: 'region' }));

/** Accepts a postal code in the form of its country. Where that form is not known, any text passes. */
export const postalCode = defineValidator({
  name: 'postalCode',
  yields: true,
  options: { ...COUNTRY_OPTIONS, normalize: 'boolean' },
  messages: { message: '{attribute} does not fit the country ({country}). Check for a missing or mistyped character.' },
  variants: {
    example: '{attribute} does not fit the country ({country}). Write it like {example}.',
    notText: '{attribute} must be text.',
  },
  prepare(options, rule) {
    const fixedCountry = options.country?.toUpperCase();
    if (fixedCountry && !isKnownCountry(fixedCountry) && !ANY_COUNTRY.test(fixedCountry)) {
      rule.invalid('country', `must be a country code such as "GB", not "${options.country}"`);
    }
    const readCountry = countryReader(options, rule);
    rule.changesValue = !!options.normalize;

    return (value, context) => {
      if (typeof value === 'boolean' || !hasText(value)) return context.fail('message', undefined, 'notText');
      const country = readCountry(context);
      const format = postalFormatOf(country);
      const written = format ? format.read(plainText(value)) : textOf(value);
      if (written !== undefined) return options.normalize ? context.setValue(written) : undefined;
      const params = { country: countryNames(context.locale).of(country), example: format?.example };
      context.fail('message', params, 'example');
    };
  },
});
