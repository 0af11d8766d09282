/**
 * Whether `Intl` has a locale's own data. Chromium claims locales such as `bs`, `kk` and `az`, but then writes numbers
 * as in English, and calls January "M01".
 */
export const hasLocaleData = (locale: string): boolean =>
  Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0 &&
  new Date(0).toLocaleDateString(locale, { month: 'long', calendar: 'gregory', timeZone: 'UTC' }) !== 'M01';
