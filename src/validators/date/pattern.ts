/** Splits a date format, in ICU's or PHP's notation, into fields and literal text. */
import { dateNames, type NameKind } from './names.js';
import { getOwn } from '../../values/records.js';

// The places in a list of date parts. Those from HOUR on make a format one with a time.
export const YEAR = 0;
export const MONTH = 1;
export const DAY = 2;
export const DAY_SUFFIX = 3;
export const WEEKDAY = 4;
export const OFFSET = 5;
export const HOUR = 6;
export const HOUR_OF_12 = 7;
export const HALF_OF_DAY = 8;
export const MINUTE = 9;
export const SECOND = 10;
const FRACTION = 11;
export const UNIX_TIME = 12;

export interface DateField {
  /** The place of its value among the parts. */
  readonly part: number;
  /** The number of digits that it is padded to when written. At 2, a year has no century and an offset no colon. */
  readonly width: number;
  minDigits: number;
  maxDigits: number;
  /** The digits that it must leave to the fields straight after it, as in `Hmm`. */
  reservedDigits: number;
  /** The spellings of the values 1, 2, 3 … */
  readonly names: string[][] | undefined;
}

export interface DatePattern {
  readonly tokens: readonly (DateField | string)[];
  /** The language of the names. */
  readonly locale: string;
  readonly isPhp: boolean;
}

/** ICU's fields, and under `U` and `S` those that only PHP has. */
const FIELDS: Record<string, [part: number, minDigits: number, maxDigits: number, names?: NameKind]> = {
  y: [YEAR, 4, 4],
  yy: [YEAR, 2, 2],
  yyyy: [YEAR, 4, 4],
  M: [MONTH, 1, 2],
  MM: [MONTH, 1, 2],
  MMM: [MONTH, 0, 0, 'month'],
  MMMM: [MONTH, 0, 0, 'month'],
  d: [DAY, 1, 2],
  dd: [DAY, 1, 2],
  E: [WEEKDAY, 0, 0, 'weekday'],
  EEE: [WEEKDAY, 0, 0, 'weekday'],
  EEEE: [WEEKDAY, 0, 0, 'weekday'],
  H: [HOUR, 1, 2],
  HH: [HOUR, 1, 2],
  h: [HOUR_OF_12, 1, 2],
  hh: [HOUR_OF_12, 1, 2],
  a: [HALF_OF_DAY, 0, 0, 'dayPeriod'],
  m: [MINUTE, 1, 2],
  mm: [MINUTE, 2, 2],
  s: [SECOND, 1, 2],
  ss: [SECOND, 2, 2],
  SSS: [FRACTION, 1, 3],
  XX: [OFFSET, 0, 0],
  XXX: [OFFSET, 0, 0],
  U: [UNIX_TIME, 1, 12],
  S: [DAY_SUFFIX, 0, 0],
};

const PHP_LETTERS: Record<string, string> = {
  Y: 'yyyy',
  y: 'yy',
  n: 'M',
  m: 'MM',
  M: 'MMM',
  F: 'MMMM',
  j: 'd',
  d: 'dd',
  D: 'EEE',
  l: 'EEEE',
  G: 'H',
  H: 'HH',
  g: 'h',
  h: 'hh',
  A: 'a',
  a: 'a',
  i: 'mm',
  s: 'ss',
  v: 'SSS',
  O: 'XX',
  P: 'XXX',
  U: 'U',
  S: 'S',
};

/** The names that PHP has a list of its own for. It writes the first spelling. */
const PHP_NAMES: Record<string, string[][] | undefined> = {
  A: [
    ['AM', 'A.M.'],
    ['PM', 'P.M.'],
  ],
  a: [
    ['am', 'a.m.'],
    ['pm', 'p.m.'],
  ],
  S: [['st'], ['nd'], ['rd'], ['th']],
};

// Each finds a field or else literal text. PHP's ! and | ask for what is done anyway: missing parts are 1970's.
const ICU_TOKEN = /(?<field>([a-zA-Z])\2*)|''|'(?<text>(?:[^']|'')+)'|[^]/g;
const PHP_TOKEN = /(?<field>[a-zA-Z?*+#])|\\(?<text>[^])|[^!|]/g;

/** `unsupported` is called with what cannot be read, and must throw. */
export function parseDatePattern(format: string, locale: string, unsupported: (what: string) => never): DatePattern {
  if (/^(short|medium|long|full)$/.test(format)) unsupported(`the date format "${format}"`);
  const source = format.replace(/^php:/, '');
  const isPhp = source !== format || (/[Yjni]/.test(format) && !/([a-zA-Z])\1/.test(format));
  if (isPhp) locale = 'en-US';

  /** ICU's `y` and `yy` take up to four digits, unless other digits follow at once. */
  const looseYears: DateField[] = [];
  const tokens = [...source.matchAll(isPhp ? PHP_TOKEN : ICU_TOKEN)].map(({ 0: token, groups }): DateField | string => {
    const { field, text = token } = groups!;
    if (!field) return text.replaceAll("''", "'");
    const letters = isPhp ? PHP_LETTERS[field] : field;
    const [part, minDigits, maxDigits, kind] =
      ((isPhp || !/^[US]$/.test(field)) && getOwn(FIELDS, letters)) ||
      unsupported(`"${field}" in a date format (write one like dd.MM.yyyy or php:d.m.Y)`);
    const names = (isPhp && PHP_NAMES[field]) || (kind && dateNames(kind, letters.length > 3, locale));
    const parsed = { part, width: Math.max(letters.length, minDigits), minDigits, maxDigits, reservedDigits: 0, names };
    if (!isPhp && /^yy?$/.test(field)) looseYears.push(parsed);
    return parsed;
  });

  tokens.reduceRight((reserved, token) => {
    if (typeof token === 'string' || !token.maxDigits) return 0;
    token.reservedDigits = reserved;
    const needed = reserved + token.minDigits;
    if (!reserved && looseYears.includes(token)) Object.assign(token, { minDigits: 1, maxDigits: 4 });
    return needed;
  }, 0);
  return { tokens, locale, isPhp };
}
