/** Time zones. An instant is in Unix seconds; a wall time is what a local clock shows, counted as if it were UTC. */
import { memoize } from '../../values/memoize.js';

/** The seconds by which a zone's clocks are ahead of UTC at an instant. */
export type Zone = (instant: number) => number;

export const SECONDS_PER_DAY = 86400;

/** Whether a number of Unix seconds is well within what a `Date` can hold. */
export const isInstant = (seconds: number): boolean => Math.abs(seconds) < 8e12;

export const UTC: Zone = () => 0;

/** The zone of the machine, which in a page is the visitor's. */
export const LOCAL: Zone = (instant) => new Date(instant * 1000).getTimezoneOffset() * -60;

/** The seconds and the length of the offset that a text starts with: `+02:00`, `+0200`, `+2`, `GMT+2`, `UTC` or `Z`. */
export function readOffset(text: string): [seconds: number, length: number] {
  const [found, sign = '', hours = 0, minutes = 0] =
    /^(?:z|(?:utc|gmt)?(?:([+-])(2[0-3]|[01]?\d)(?::?([0-5]\d))?)?)/i.exec(text)!;
  return [+`${sign}60` * (+hours * 60 + +minutes), found.length];
}

export const secondOfDay = (time: number): number => time - Math.floor(time / SECONDS_PER_DAY) * SECONDS_PER_DAY;

/** The zone with an IANA name, or a fixed offset. Throws a `RangeError` for any other name. */
export const findZone = /* @__PURE__ */ memoize((timeZone): Zone => {
  if (timeZone === 'UTC') return UTC;
  // Browsers take an offset as a zone, but Node 20 does not.
  const [fixed, length] = readOffset(timeZone);
  if (length && length === timeZone.length) return () => fixed;

  // The weekday tells whether the zone is on another day than UTC. Engines write early dates differently.
  const clock = new Intl.DateTimeFormat('en-US', {
    timeZone,
    weekday: 'short',
    hourCycle: 'h23',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  });
  return (instant) => {
    const date = new Date(instant * 1000);
    const shown = clock.format(date);
    const offset = shown.match(/\d+/g)!.reduce((sum, part) => sum * 60 + +part, 0) - secondOfDay(instant);
    const isSameDay = shown.includes(date.toUTCString().slice(0, 3));
    return isSameDay ? offset : offset + (offset < 0 ? SECONDS_PER_DAY : -SECONDS_PER_DAY);
  };
});

/**
 * The first instant at which a zone's clocks show a wall time, or NaN if they skip it. With `isWholeDay`, a day whose
 * midnight is skipped starts when the clocks go on.
 */
export function toInstant(wall: number, zone: Zone, isWholeDay: boolean): number {
  if (zone === UTC) return wall;
  const byOldOffset = wall - zone(wall - SECONDS_PER_DAY);
  const skipped = byOldOffset + zone(byOldOffset) - wall;
  if (!skipped) return byOldOffset;
  const byNewOffset = byOldOffset - skipped;
  if (byNewOffset + zone(byNewOffset) === wall) return byNewOffset;
  return isWholeDay && skipped < SECONDS_PER_DAY ? byOldOffset : NaN;
}
