/** The names of months, weekdays and halves of the day, from `Intl`. */
import { halvesOfDay } from './halves-of-day.js';

export type NameKind = 'month' | 'weekday' | 'dayPeriod';

/** For each kind, how many names it has, and the month, day and hour in 2023 that bear the name at an index. */
const SAMPLES: Record<NameKind, [count: number, sample: (index: number) => number[]]> = {
  month: [12, (index) => [index]],
  weekday: [7, (index) => [0, index + 1]],
  dayPeriod: [2, (index) => [0, 1, 9 + index * 6]],
};

/** Engines differ in the kind of space that they put in a name such as `a. m.`. */
export const withPlainSpaces = (text: string): string => text.replace(/\s/g, ' ');

/**
 * By kind and language, the names that only some of Node 20, Chromium and Firefox have. A comma separates the months or
 * days, from January or Sunday on, and `|` two spellings of one.
 */
const DISPUTED: Record<string, string | undefined> = {
  'month bn': 'জানুয়ারি|জানুয়ারী,ফেব্রুয়ারি|ফেব্রুয়ারী,,,,,,,সেপ্ট,অক্টো,,ডিসে',
  'month en': ',,,,,Jun,Jul,,Sep|Sept',
  'month et': 'jaan,veebr,,apr,,,,aug,sept,okt,nov,dets',
  'weekday ak': 'Kwe|Kwa|Kwasiada|Sun',
  'weekday th': 'อา.|อาทิตย์,จ.|จันทร์,อ.|อังคาร,พ.|พุธ,พฤ.|พฤหัส,ศ.|ศุกร์,ส.|เสาร์',
  'weekday vi': ',Th 2|Thứ 2,Th 3|Thứ 3,Th 4|Thứ 4,Th 5|Thứ 5,Th 6|Thứ 6,Th 7|Thứ 7',
};

const disputedNames = (kind: NameKind, index: number, locale: string): string[] =>
  DISPUTED[`${kind} ${locale.split('-')[0]}`]?.split(',')[index]?.match(/[^|]+/g) ?? [];

/**
 * The spellings of each name, from January, Sunday or AM on. The first has the width asked for, and is the one used
 * within a date, which in many languages is not the one that stands alone: `1 марта`, but `март`.
 */
export function dateNames(kind: NameKind, isLong: boolean, locale: string): string[][] {
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn', ...options });
  const isPeriod = kind === 'dayPeriod';
  const widths = isPeriod ? [] : isLong ? ['long', 'short'] : ['short', 'long'];
  const inDate = isPeriod
    ? [formatOf({ hour: 'numeric', hour12: true })]
    : widths.map((width) => formatOf({ day: 'numeric', month: 'long', [kind]: width }));
  const alone = widths.map((width) => formatOf({ [kind]: width }));
  const [length, sample] = SAMPLES[kind];

  const all = Array.from({ length }, (_, index) => {
    const date = Date.UTC(2023, ...sample(index));
    const spellings = inDate.flatMap((format, place) => [
      format.formatToParts(date).find(({ type }) => type === kind)?.value ?? '',
      alone[place]?.format(date) ?? '',
    ]);
    spellings.push(...disputedNames(kind, index, locale));
    // Within a Japanese date, the month is a bare number.
    const names = spellings.filter((spelling) => /\D/.test(spelling));
    return [...new Set(names.length ? names : spellings)].map(withPlainSpaces);
  });
  return isPeriod ? halvesOfDay([all[0][0], all[1][0]], locale) : all;
}
