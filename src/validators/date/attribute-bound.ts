/** A bound that is another attribute's date, such as `{arrival} + 14 days`. */
import { addCalendarTime, readShift, type Bound, type Scale, type Side } from './bounds.js';
import { isInstant } from './time-zones.js';

export interface AttributeBound {
  attribute: string;
  /** The bound, given that attribute's date in Unix seconds. NaN, for an empty or wrong date, gives `undefined`. */
  at(start: number): Bound | undefined;
}

/** Reads a `min` or `max` that starts with a name in braces. Any other text gives `undefined`. */
export function attributeBound(written: string, side: Side, { format, zone }: Scale): AttributeBound | undefined {
  const [, attribute, rest] = /^\{ *([^{}]*[^{} ]) *\}(.*)$/.exec(written) ?? [];
  const shift = attribute ? readShift(rest) : undefined;
  if (!shift) return;

  const at = (start: number): Bound | undefined => {
    const shifted = start + shift.seconds;
    if (!isInstant(shifted)) return;
    const offset = zone(shifted);
    const wall = addCalendarTime(shifted + offset, shift);
    if (!isInstant(wall)) return;
    // The clocks may have changed in the days between.
    const limit = wall - zone(wall - offset);
    // No finer than the format: under MM/yyyy, a week after the first of a month is that month.
    const distance = (instant: number): number =>
      format.hasTime ? instant - limit : format.coarsen(instant + zone(instant)) - format.coarsen(wall);
    return {
      kind: 'attribute',
      excludes: (instant) => distance(instant) * side > 0,
      wall: () => wall,
      text: () => format.write(wall - zone(limit), () => zone(limit)).trim(),
    };
  };

  return { attribute, at };
}
