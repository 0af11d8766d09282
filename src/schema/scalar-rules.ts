/** The rules for a text or a number that is there. */
import type { Constraints } from './constraints.js';
import { FORMAT_RULES, type BareRule } from './formats.js';

export function stringRules({ minLength, maxLength, patterns, formats }: Constraints): BareRule[] {
  if (formats.includes('binary')) return [['file', { minSize: minLength, maxSize: maxLength }]];
  return [
    ['string', { min: minLength, max: maxLength }],
    // The format comes before the pattern, since its message says more.
    ...formats.map((format) => FORMAT_RULES[format]),
    ...patterns.map((pattern): BareRule => ['match', { pattern }]),
  ];
}

/** The tighter of two bounds. */
function tighter(pick: (...bounds: number[]) => number, ...bounds: (number | undefined)[]): number | undefined {
  const given = bounds.filter((bound) => bound !== undefined);
  return given.length ? pick(...given) : undefined;
}

export function numberRules(constraints: Constraints, isInteger: boolean): BareRule[] {
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below, multiples } = constraints;
  const rules: BareRule[] = [];
  if (isInteger) {
    const min = tighter(Math.max, minimum, above === undefined ? above : Math.floor(above) + 1);
    const max = tighter(Math.min, maximum, below === undefined ? below : Math.ceil(below) - 1);
    rules.push(['integer', { min, max }]);
  } else {
    rules.push(['number', { min: minimum, max: maximum }]);
    if (above !== undefined) rules.push(['compare', { compareValue: above, operator: '>', type: 'number' }]);
    if (below !== undefined) rules.push(['compare', { compareValue: below, operator: '<', type: 'number' }]);
  }
  // In a rule of its own, since beside `min` a step is counted from there.
  for (const step of multiples) rules.push(['number', { step }]);
  // Not `cast`, which would put null in place of a missing number.
  return [...rules, ['jsonValue', { type: 'number' }]];
}

export const limitsText = ({ minLength, maxLength, patterns, formats }: Constraints): boolean =>
  (minLength ?? maxLength ?? patterns[0] ?? formats[0]) !== undefined;

export const limitsNumber = (limits: Constraints): boolean =>
  (limits.minimum ?? limits.maximum ?? limits.exclusiveMinimum ?? limits.exclusiveMaximum ?? limits.multiples[0]) !==
  undefined;
