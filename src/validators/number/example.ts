/** The number that a message shows as an example. */

/** The first shows a locale's group mark too. The others are for narrower bounds. */
const DECIMALS = [1234.5, 123.5, 12.5, 1.5, 0.5];
const INTEGERS = [1234, 123, 12, 1];

export interface Accepted {
  min: number;
  max: number;
  integerOnly?: boolean;
  isOnStep?: (numeric: string) => boolean;
  step: number;
}

/** A number that the rule accepts, if any does, and with a fraction if one may have it. A missing limit is NaN. */
export function findExample({ min, max, integerOnly, step, isOnStep }: Accepted): number {
  const nearBounds = [
    min + 0.5,
    max - 0.5,
    Math.ceil(min),
    Math.floor(max),
    min,
    max,
    Math.floor(max / step) * step,
    step,
  ];
  const candidates = [...(integerOnly ? [] : DECIMALS), ...INTEGERS, ...nearBounds, 0].filter(
    integerOnly ? Number.isInteger : Number.isFinite,
  );
  const isAccepted = (number: number): boolean => !(number < min || number > max) && (isOnStep?.(`${number}`) ?? true);
  // Adding 0 turns -0, the ceiling of -0.5, into 0.
  return (candidates.find(isAccepted) ?? candidates[0]) + 0;
}
