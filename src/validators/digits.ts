import { memoize } from '../values/memoize.js';

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from zero to nine, so a digit's place in its run is its value. */
const valueOf = /* @__PURE__ */ memoize((digit) => {
  const point = digit.codePointAt(0)!;
  let first = point;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return `${(point - first) % 10}`;
});

/** Turns Arabic, Persian, full-width and all other digits into ASCII ones. */
export const withAsciiDigits = (text: string): string =>
  /[^ -~]/.test(text) ? text.replace(/\p{Nd}/gu, valueOf) : text;

export const hasOwnDigits = (locale: string): boolean => (0).toLocaleString(locale) !== '0';

/** From a full-width form to its ASCII character. */
const FULL_WIDTH_OFFSET = 0xfee0;

/** Turns the full-width letters, digits and marks of East Asian keyboards into ASCII ones. */
export const withoutFullWidth = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET));
