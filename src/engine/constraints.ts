/** What a validator says of the values that it accepts, so that no tag has to read a rule's options. */

/** A bound that is missing is no limit. */
export interface Bounds<Bound = number> {
  readonly min?: Bound;
  readonly max?: Bound;
}

export interface SizeBounds extends Bounds {
  /** The size of a value, as the rule counts it. */
  measure(value: unknown): number;
}

/** The limits on a value, by what they measure. */
export interface Constraints {
  /** The length of a text. */
  characters?: SizeBounds;
  /** The length of a text in UTF-8. */
  bytes?: SizeBounds;
  words?: SizeBounds;
  /** The number of rows, ticked boxes or files. */
  items?: SizeBounds;
  /** The value itself. */
  number?: Bounds;
  /** The bytes of each file. */
  fileSize?: Bounds;
  /** The earliest and latest date or time, in the rule's format. */
  date?: Bounds<string>;
}

/** The bounds of a size, without the 0 and Infinity that stand for no limit. */
export const sizeBounds = (min: number, max: number): Bounds => ({
  ...(min > 0 && { min }),
  ...(max < Infinity && { max }),
});

type AnyBounds = Bounds<number | string>;

/** Dates in different formats cannot be ordered, so the first rule's bound stands. */
function tighter(first: unknown, second: unknown, pick: (a: number, b: number) => number): unknown {
  return typeof first === 'number' && typeof second === 'number' ? pick(first, second) : (first ?? second);
}

/** The constraints of several rules on one value: of each kind, the tightest bounds. */
export function mergeConstraints(rules: Iterable<{ readonly constraints: Constraints }>): Constraints {
  const merged: Record<string, AnyBounds> = {};
  for (const { constraints } of rules) {
    for (const [kind, bounds] of Object.entries(constraints) as [string, AnyBounds][]) {
      const known = merged[kind] ?? {};
      const both = {
        ...bounds,
        min: tighter(known.min, bounds.min, Math.max),
        max: tighter(known.max, bounds.max, Math.min),
      };
      merged[kind] = Object.fromEntries(Object.entries(both).filter(([, value]) => value !== undefined));
    }
  }
  return merged;
}
