import type { Scale } from './bounds.js';
import { findOutside, type Range } from './range.js';
import { SECONDS_PER_DAY, UTC } from './time-zones.js';

/** 31 December at 18:30: the day cannot be mistaken for the month, and the hour shows the kind of clock. */
const endOfYear = (year: number): number => Date.UTC(year, 11, 31, 18, 30) / 1000;

const yearOf = (wall: number): number => new Date(wall * 1000).getUTCFullYear();

/** "Today" may be another day for a visitor than for the server, so an example keeps this far from a bound. */
const MARGIN = 2 * SECONDS_PER_DAY;

/** A text that shows the format, and that is within the bounds if any can be. */
export function findExample(scale: Scale, read: (text: string) => number, range: Range = {}): string {
  const first = range.min?.wall() ?? NaN;
  const last = range.max?.wall() ?? NaN;
  const usual = endOfYear(2025);
  const nearBounds = [endOfYear(yearOf(first + MARGIN)), endOfYear(yearOf(last - MARGIN) - 1)];
  const texts = [usual, ...nearBounds, Math.floor((first + last) / 2), first, last]
    .filter((wall) => !isNaN(wall))
    .map((wall) => scale.format.write(wall, UTC).trim());
  const isAllowed = (instant: number): boolean => !isNaN(instant) && !findOutside(instant, range, scale);
  return texts.find((text) => isAllowed(read(text))) ?? texts[0];
}
