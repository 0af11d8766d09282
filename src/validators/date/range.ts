/** Judges a date against both of its bounds, since a range of times may pass midnight. */
import type { Bound, Scale } from './bounds.js';
import { secondOfDay } from './time-zones.js';

export interface Range {
  min?: Bound;
  max?: Bound;
}

/** `between` is after the `max` and before the `min` of a range that passes midnight. */
export type Outside = 'before' | 'after' | 'between';

/** On which side of the range an instant lies, if it is outside. */
export function findOutside(instant: number, { min, max }: Range, { format, zone }: Scale): Outside | undefined {
  const outside = min?.excludes(instant) ? 'before' : max?.excludes(instant) ? 'after' : undefined;
  // From "now" to "17:00" is no night shift in the evening, so only bounds of one kind can pass midnight.
  if (!outside || format.hasDate || !min || min.kind !== max?.kind) return outside;
  const [first, last] = [min, max].map((bound) =>
    secondOfDay(bound.kind === 'relative' ? format.coarsen(bound.wall()) : bound.wall()),
  );
  if (first <= last) return outside;
  const time = secondOfDay(instant + zone(instant));
  return time > last && time < first ? 'between' : undefined;
}
