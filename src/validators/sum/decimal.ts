/** Exact decimal arithmetic: in floating point, 0.1 and 0.2 do not add up to 0.3. */
import { isNumericText } from '../../values/scalars.js';

/** Stands for `units` divided by ten to the power of `places`, which is never negative. */
export interface Decimal {
  units: bigint;
  places: number;
}

/** The limit on a text's length and on its exponent. Every JavaScript number is within it, and `1e999999999` is not. */
const MAX_DIGITS = 400;

/** Gives `undefined` for a text that is not numeric, or whose digits would be too many to add. */
export function readDecimal(text: string): Decimal | undefined {
  if (text.length > MAX_DIGITS || !isNumericText(text)) return;
  const [mantissa, exponent = 0] = text.split(/e/i);
  if (Math.abs(+exponent) > MAX_DIGITS) return;
  const [whole, fraction = ''] = mantissa.split('.');
  const decimal = { units: BigInt(whole + fraction), places: fraction.length - +exponent };
  return decimal.places < 0 ? { units: unitsAt(decimal, 0), places: 0 } : decimal;
}

const unitsAt = ({ units, places }: Decimal, wanted: number): bigint => units * 10n ** BigInt(wanted - places);

export function add(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a.places, b.places);
  return { units: unitsAt(a, places) + unitsAt(b, places), places };
}

/** Negative if `a` is less than `b`, zero if they are equal, else positive. */
export const compareDecimals = (a: Decimal, b: Decimal): number =>
  Number(add(a, { units: -b.units, places: b.places }).units);

/** A number if that loses no digit, else the numeric text. */
export function toNumeric({ units, places }: Decimal): number | string {
  const digits = String(units < 0 ? -units : units).padStart(places + 1, '0');
  const point = digits.length - places;
  const text = `${units < 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, '');
  return String(+text) === text ? +text : text;
}
