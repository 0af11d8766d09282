/** The `min` and `max` of a date: fixed, or counted from today or now. */
import type { DateFormat } from './format.js';
import { isInstant, secondOfDay, SECONDS_PER_DAY, UTC, type Zone } from './time-zones.js';

export interface Bound {
  readonly kind: 'fixed' | 'relative' | 'attribute';
  excludes(instant: number): boolean;
  /** The wall time that it stands at now. */
  wall(): number;
  /** The same in the rule's format. */
  text(): string;
}

/** The side of a bound on which values are excluded: before a `min`, or after a `max`. */
export type Side = -1 | 1;

/** How a rule reads its values and the clock. */
export interface Scale {
  format: DateFormat;
  /** The zone of a value that names none. */
  zone: Zone;
  /** The zone that says what today is. A server that is not told has none, and allows for every visitor's. */
  todayZone: Zone | undefined;
}

/** A bound at `limit`, in Unix seconds. It is `undefined` if that is NaN or too large for a `Date`. */
export function fixedBound(limit: number, side: Side, { format, zone }: Scale, written?: string): Bound | undefined {
  if (!isInstant(limit)) return;
  const second = side < 0 ? Math.ceil(limit) : Math.floor(limit);
  const text = (written ?? format.write(second, zone)).trim();
  return {
    kind: 'fixed',
    excludes: (instant) => (instant - limit) * side > 0,
    wall: () => second + zone(second),
    text: () => text,
  };
}

/** Time that passes, and days and months of the calendar, which a change of the clocks does not move. */
export interface Shift {
  seconds: number;
  days: number;
  months: number;
  /** Whether it is written in minutes or hours. */
  isClockTime: boolean;
}

const SHIFT = /^(?: *([+-]) *(\d{1,7}) *(minute|hour|day|week|month|year)s?)?$/;

const UNITS: Record<string, [seconds: number, days: number, months: number]> = {
  minute: [60, 0, 0],
  hour: [3600, 0, 0],
  day: [0, 1, 0],
  week: [0, 7, 0],
  month: [0, 0, 1],
  year: [0, 0, 12],
};

/** Reads what follows the start of a bound: nothing, or such as ` + 14 days`. Any other text gives `undefined`. */
export function readShift(written: string): Shift | undefined {
  const [found, sign = '', amount = 0, unit = 'day'] = SHIFT.exec(written) ?? [];
  if (found === undefined) return;
  const [seconds, days, months] = UNITS[unit].map((size) => size * +`${sign}${amount}`);
  return { seconds, days, months, isClockTime: UNITS[unit][0] > 0 };
}

/** The last place on Earth to leave a date is 12 hours behind UTC, and the first to reach one is 14 ahead. */
const furthestZone =
  (side: number): Zone =>
  () =>
    (side < 0 ? -12 : 14) * 3600;

/** Adds a shift's months and days. A day that the month lacks becomes its last. */
export function addCalendarTime(wall: number, { months, days }: Shift): number {
  const date = new Date(wall * 1000);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return +date / 1000 + days * SECONDS_PER_DAY;
}

/** A bound such as `today - 18 years`. Any other text gives `undefined`. */
export function relativeBound(written: string, side: Side, { format, zone, todayZone }: Scale): Bound | undefined {
  const [, start, rest] = /^(today|now)(.*)$/.exec(written) ?? [];
  const shift = start ? readShift(rest) : undefined;
  if (!shift) return;
  const { seconds } = shift;
  // A value with an offset, such as 12:00+02:00, can be compared with "now" without knowing a zone.
  const knownZone = start === 'now' && format.isAbsolute ? UTC : todayZone;
  const clockZone = knownZone ?? furthestZone(side);
  const valueZone = format.isAbsolute ? (knownZone ?? furthestZone(-side)) : zone;
  const now = (): number => Math.floor(Date.now() / 1000);
  const endsDay = start === 'today' && side > 0 && !shift.isClockTime;

  const wall = (): number => {
    const instant = now() + (start === 'now' ? seconds : 0);
    let time = instant + clockZone(instant);
    if (start === 'today') time += seconds - secondOfDay(time) + (endsDay ? SECONDS_PER_DAY - 1 : 0);
    return addCalendarTime(time, shift);
  };

  if (!isInstant(wall())) return;
  // Without a zone, a server cannot hold 09:00 against "now": it is that time for some visitor.
  const isAlwaysMet = !knownZone && !format.hasDate && start === 'now';
  return {
    kind: 'relative',
    // No finer than the format: under MM/yyyy, today is this month.
    excludes: (instant) =>
      !isAlwaysMet && (format.coarsen(instant + valueZone(instant)) - format.coarsen(wall())) * side > 0,
    wall,
    text() {
      const offset = clockZone(now());
      return format.write(wall() - offset, () => offset).trim();
    },
  };
}
