/** Reads and writes dates of the Gregorian calendar by a pattern. */
import { isWhiteSpace } from '../../values/white-space.js';
import { hasOwnDigits, withAsciiDigits } from '../digits.js';
import { withPlainSpaces } from './names.js';
import {
  DAY,
  DAY_SUFFIX,
  HALF_OF_DAY,
  HOUR,
  HOUR_OF_12,
  MINUTE,
  MONTH,
  OFFSET,
  SECOND,
  UNIX_TIME,
  WEEKDAY,
  YEAR,
  type DatePattern,
  type DateField,
} from './pattern.js';
import { readOffset, SECONDS_PER_DAY, toInstant, type Zone } from './time-zones.js';

export interface DateFormat {
  readonly hasDate: boolean;
  readonly hasTime: boolean;
  /** Whether a text names the same instant in every zone. */
  readonly isAbsolute: boolean;
  /** Unix seconds, or NaN. With `isStrict`, the text must be just what the format would write. */
  read(text: string, zone: Zone, isStrict?: boolean): number;
  write(instant: number, zone: Zone): string;
  /** A wall time with only the parts that the format has: under `MM/yyyy`, the start of its month. */
  coarsen(wall: number): number;
}

/** Days since 1970-01-01. Month 13 is the next January. Years are counted from March, so that leap days come last. */
function dayNumber(year: number, month: number, day: number): number {
  if (month < 3) year--;
  const leapDays = (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
  return year * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 719469;
}

/** The parts of a wall time, each in its place. Names are counted from 1. */
function partsOf(wall: number, offset: number): number[] {
  const date = new Date(wall * 1000);
  const hour = date.getUTCHours();
  const dateParts = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), 0, date.getUTCDay() + 1];
  const timeParts = [hour, hour % 12 || 12, hour < 12 ? 1 : 2, date.getUTCMinutes(), date.getUTCSeconds(), 0];
  return [...dateParts, offset, ...timeParts, wall - offset];
}

/** The position that a reader returns if the text does not fit. */
const NO_MATCH = -1;

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

/** Longer than any date, however it is spaced. */
const MAX_LENGTH = 1000;

const isSpace = (unit: number): boolean => unit > 0 && isWhiteSpace(unit);

const isDigitAt = (text: string, index: number): boolean => index < text.length && (text.charCodeAt(index) ^ 48) < 10;

/** The place of a day's ending among st, nd, rd and th. */
const suffixOf = (day: number): number => (day % 10 > 3 || (day > 10 && day < 14) ? 4 : day % 10 || 4);

/** With `isExact`, the text has ASCII digits and no white space of its own, as when an `<input>` sends it. */
export function createDateFormat({ tokens, locale, isPhp }: DatePattern, isExact?: boolean): DateFormat {
  /** Reused, so that reading allocates nothing. The parts that the pattern lacks stay those of 1970-01-01. */
  const parts = partsOf(0, 0);
  const has = parts.map((_, part) => tokens.some((token) => (token as DateField).part === part));
  const hasTime = has.includes(true, HOUR);
  const fold = (text: string): string => withPlainSpaces(text).toLocaleUpperCase(locale);

  /** PHP puts a year of two digits in 1970–2069, and ICU in the century that began 80 years ago. */
  function fullYear(digits: number): number {
    const first = isPhp ? 1970 : new Date(Date.now()).getUTCFullYear() - 80;
    return first + ((digits + 100 - (first % 100)) % 100);
  }

  function skipSpace(text: string, position: number): number {
    while (!isExact && position < text.length && isSpace(text.charCodeAt(position))) position++;
    return position;
  }

  // Each reader stores the field's value, and returns the position after it, or NO_MATCH.

  function readDigits(text: string, start: number, { part, minDigits, maxDigits, reservedDigits }: DateField): number {
    const isNegative = part === UNIX_TIME && text[start] === '-';
    if (isNegative) start++;
    const limit = Math.min(text.length, start + maxDigits + reservedDigits);
    let end = start;
    while (end < limit && isDigitAt(text, end)) end++;
    end -= reservedDigits;
    let value = 0;
    for (let index = start; index < end; index++) value = value * 10 + text.charCodeAt(index) - 48;
    if (part === YEAR && end - start === 2) value = fullYear(value);
    parts[part] = isNegative ? 0 - value : value;
    return end - start < minDigits ? NO_MATCH : end;
  }

  function readName(text: string, start: number, { part, names }: DateField): number {
    let longest = 0;
    names!.forEach((spellings, index) => {
      for (const name of spellings) {
        if (name.length > longest && fold(text.slice(start, start + name.length)) === fold(name)) {
          longest = name.length;
          parts[part] = index + 1;
        }
      }
    });
    return longest || part === DAY_SUFFIX ? start + longest : NO_MATCH;
  }

  function readZone(text: string, start: number): number {
    const [offset, length] = readOffset(text.slice(start));
    parts[OFFSET] = offset;
    return length ? start + length : NO_MATCH;
  }

  function readLiteral(text: string, position: number, literal: string): number {
    for (let index = 0; index < literal.length; index++) {
      const unit = literal.charCodeAt(index);
      const next = skipSpace(text, position);
      if (!isSpace(unit)) {
        if (text.charCodeAt(next) !== unit) return NO_MATCH;
        position = next + 1;
      }
      // A space may be left out, but not between two numbers.
      else if (position && isDigitAt(text, position - 1) && isDigitAt(text, position)) return NO_MATCH;
      else position = next;
    }
    return position;
  }

  function readParts(text: string): boolean {
    let position = 0;
    for (const token of tokens) {
      if (typeof token === 'string') position = readLiteral(text, position, token);
      else if (token.maxDigits) position = readDigits(text, skipSpace(text, position), token);
      else position = (token.names ? readName : readZone)(text, skipSpace(text, position), token);
      if (position === NO_MATCH) return false;
    }
    return position === text.length;
  }

  function writeParts(values: number[]): string {
    const writeField = ({ part, width, names }: DateField): string => {
      const value = part === DAY_SUFFIX ? suffixOf(values[DAY]) : values[part];
      if (part === YEAR && width === 2) return pad(value % 100, 2);
      if (part !== OFFSET) return names ? names[value - 1][0] : pad(value, width);
      const minutes = Math.trunc(Math.abs(value) / 60);
      return value || isPhp
        ? `${value < 0 ? '-' : '+'}${pad(Math.trunc(minutes / 60), 2)}${width > 2 ? ':' : ''}${pad(minutes % 60, 2)}`
        : 'Z';
    };
    return tokens.map((token) => (typeof token === 'string' ? token : writeField(token))).join('');
  }

  /** The wall time that the parts name, or NaN if there is none. */
  function wallTime(): number {
    const year = parts[YEAR];
    const month = parts[MONTH];
    const day = dayNumber(year, month, parts[DAY]);
    const halfOfDay = parts[HALF_OF_DAY] - 1;
    const hour = has[HOUR] ? parts[HOUR] : (parts[HOUR_OF_12] % 12) + halfOfDay * 12;
    const isRealDate = year > 0 && month > 0 && month < 13 && parts[DAY] > 0 && day < dayNumber(year, month + 1, 1);
    const isRealTime =
      hour < 24 && parts[HOUR_OF_12] > 0 && parts[HOUR_OF_12] < 13 && parts[MINUTE] < 60 && parts[SECOND] < 60;
    // 1970-01-01 was a Thursday, the fifth day.
    const isContradicted =
      (has[WEEKDAY] && has[DAY] && (day + 5 - parts[WEEKDAY]) % 7) || (has[HALF_OF_DAY] && +(hour > 11) !== halfOfDay);
    if (!isRealDate || !isRealTime || isContradicted) return NaN;
    return day * SECONDS_PER_DAY + hour * 3600 + parts[MINUTE] * 60 + parts[SECOND];
  }

  return {
    hasDate: has[YEAR] || has[MONTH] || has[DAY] || has[UNIX_TIME],
    hasTime,
    isAbsolute: has[OFFSET] || has[UNIX_TIME],
    read(typed, zone, isStrict) {
      if (typed.length > MAX_LENGTH) return NaN;
      const text = isPhp || isExact ? typed : withAsciiDigits(typed);
      if (!readParts(text) || (isStrict && writeParts(parts) !== text)) return NaN;
      if (isStrict && text !== typed && !hasOwnDigits(locale)) return NaN;
      if (has[UNIX_TIME]) return parts[UNIX_TIME];
      const wall = wallTime();
      return has[OFFSET] || isNaN(wall) ? wall - parts[OFFSET] : toInstant(wall, zone, !hasTime);
    },
    write(instant, zone) {
      const offset = zone(instant);
      return writeParts(partsOf(instant + offset, offset));
    },
    coarsen(wall) {
      if (has[UNIX_TIME]) return wall;
      const all = partsOf(wall, 0);
      const kept = all.map((value, part) => (has[part] ? value : parts[part]));
      const hour = has[HOUR_OF_12] ? all[HOUR] : kept[HOUR];
      return (
        dayNumber(kept[YEAR], kept[MONTH], kept[DAY]) * SECONDS_PER_DAY + hour * 3600 + kept[MINUTE] * 60 + kept[SECOND]
      );
    },
  };
}
