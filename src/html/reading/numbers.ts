/** The bounds and steps of inputs, as browsers read them. */
import { attribute, type Element } from './tree.js';

/** HTML's floating-point number. Browsers ignore a bound that is anything else, such as `+5` or `1,5`. */
export const isHtmlNumber = (text: string | undefined): text is string =>
  /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text ?? '') && Number.isFinite(Number(text));

export function numberAttribute(control: Element, name: string): number | undefined {
  const written = attribute(control, name);
  return isHtmlNumber(written) ? Number(written) : undefined;
}

/** There is none for `step="any"`. */
export function stepOf(control: Element, usual: number): number | undefined {
  if (attribute(control, 'step')?.toLowerCase() === 'any') return;
  const step = numberAttribute(control, 'step') ?? 0;
  return step > 0 ? step : usual;
}

/** Allows for the rounding of floating point, in which 0.3 is no multiple of 0.1. */
export function isOnStep(value: number, base: number, step: number): boolean {
  const steps = (value - base) / step;
  return Math.abs(steps - Math.round(steps)) < 1e-7;
}

/** A `min` that fixes where steps are counted from, and is too low to bound anything that a person enters. */
export const farMinimum = (base: number, step: number): number => Number((base - step * 1e9).toPrecision(15));
