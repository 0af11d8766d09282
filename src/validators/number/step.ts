/** The `step` option, in exact decimals: in floating point, 0.3 is no multiple of 0.1. */
import type { BuiltInContext } from '../../engine/define-built-in.js';
import { shareParams } from '../../engine/define-validator.js';
import type { Rule } from '../../engine/rule.js';
import { textOf } from '../../values/scalars.js';

/** Stands for `digits` times ten to the `exponent`. The digits do not end in 0, so zero has none. */
interface Decimal {
  sign: bigint;
  digits: string;
  exponent: number;
}

function toDecimal(numeric: string): Decimal {
  const [, sign, whole, fraction, exponent] = /^([+-]?)(\d*)\.?(\d*)e?(.*)/i.exec(numeric)!;
  const digits = whole + fraction;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return { sign: BigInt(`${sign}1`), digits: digits.slice(0, end), exponent: end && +exponent + whole.length - end };
}

/** How many digits are taken at once. The time to make a BigInt grows faster than its length. */
const CHUNK = 100;

function powerOfTen(exponent: number, modulus: bigint): bigint {
  if (exponent <= CHUNK) return 10n ** BigInt(exponent);
  return (powerOfTen(Math.floor(exponent / 2), modulus) ** 2n * powerOfTen(exponent % 2, modulus)) % modulus;
}

/** The remainder of a decimal that is a whole number once its point is moved right by `places`. */
function remainder({ sign, digits, exponent }: Decimal, places: number, modulus: bigint): bigint {
  let rest = 0n;
  for (let start = 0; start < digits.length; start += CHUNK) {
    const chunk = digits.slice(start, start + CHUNK);
    rest = (rest * powerOfTen(chunk.length, modulus) + BigInt(chunk)) % modulus;
  }
  return sign * rest * powerOfTen(exponent + places, modulus);
}

/** Makes a test of whether a numeric text is a whole number of steps away from `from`. */
export function stepTest(step: string, from: string): (numeric: string) => boolean {
  const size = toDecimal(step);
  const base = toDecimal(from);
  const places = Math.max(0, -size.exponent, -base.exponent);
  const modulus = BigInt(size.digits) * 10n ** BigInt(size.exponent + places);
  const offset = remainder(base, places, modulus);
  return (numeric) => {
    const value = toDecimal(numeric);
    if (value.exponent < -places || !Number.isSafeInteger(value.exponent)) return false;
    return (remainder(value, places, modulus) - offset) % modulus === 0n;
  };
}

/** 1 for a step of 0.1, 2 for 0.01 and so on, and 0 for any other. */
export function decimalPlaces(step: string): number {
  const { digits, exponent } = toDecimal(step);
  return +digits === 1 ? Math.max(0, -exponent) : 0;
}

interface Steps {
  isOnStep(numeric: string): boolean;
  fail(context: BuiltInContext<'wrongStep', 'stepFromMin' | 'decimals'>): void;
}

export function stepOption(rule: Rule, step: number | string, min: number | string = 0): Steps {
  if (!(+step > 0 && +step < Infinity)) rule.invalid('step', 'must be more than 0');
  const isOnStep = stepTest(textOf(step), textOf(min));
  const places = decimalPlaces(textOf(step));
  const params = shareParams({ step, min, places });
  // With min 10 and step 5, "a multiple of 5" is true and simpler than "from 10 in steps of 5".
  const variant = !isOnStep('0') ? 'stepFromMin' : places ? 'decimals' : undefined;
  return { isOnStep, fail: (context) => context.fail('wrongStep', params, variant) };
}

declare module '../../spec/modules.js' {
  interface OptionalModules {
    steps: { stepOption: typeof stepOption };
  }
}
