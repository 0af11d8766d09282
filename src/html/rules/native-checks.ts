/** The rules that say of a typed value what the browser's own constraints say. */
import { warnOnce } from '../../spec/warn.js';
import type { Values } from '../../values/records.js';
import { typeOf } from '../reading/controls.js';
import { farMinimum, isOnStep, numberAttribute, stepOf } from '../reading/numbers.js';
import { attribute, describeElement, hasAttribute, type Element } from '../reading/tree.js';
import { untranslatable, type Check } from './attributes.js';
import { isValidPattern, translatePattern } from './pattern.js';
import { timeStepPattern } from './time-steps.js';

const EMAIL_LOCAL = "[\\w.!#$%&'*+\\/=?^`{|}~-]+";
const DOMAIN_LABEL = '(?!-)[a-zA-Z\\d\\x{80}-\\x{10ffff}-]{1,63}(?<!-)';

/** Unlike the `email` validator, a browser takes a host with no dot, and dots anywhere before the `@`. */
const EMAIL = `${EMAIL_LOCAL}@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})*`;

/** A browser takes any scheme. Only those of the web need a host. */
const WEB_SCHEME = '(?:https?|wss?|ftp):';
const WEB_HOST = '[\\/\\\\]*+(?:[^\\/?#]*@)?(?:\\[[\\da-f:.]+\\]|[^\\/\\\\?#:@<>\\[\\]^]+)(?::\\d*)?(?![^\\/\\\\?#])';
const URL = `/^(?:${WEB_SCHEME}${WEB_HOST}|(?!${WEB_SCHEME})[a-z][a-z\\d+.-]*:)/i`;

const DAY = '\\d{4}-\\d\\d-\\d\\d';
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,3})?)?';
const WEEK = '\\d{4}-W(?:0[1-9]|[1-4]\\d|5[0-3])';

/** How a bound is written, by the type of input. */
const BOUNDS: Record<string, string> = {
  date: DAY,
  month: '\\d{4}-(?:0[1-9]|1[0-2])',
  week: WEEK,
  time: TIME,
  'datetime-local': `${DAY}[T ]${TIME}`,
};

const withoutBlanks = (options: Values): Values =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));

function lengthChecks(control: Element): Check[] {
  const [min, max] = ['minlength', 'maxlength'].map((name) => {
    const digits = /^\s*\+?(\d+)/.exec(attribute(control, name) ?? '')?.[1];
    return digits === undefined ? undefined : Number(digits);
  });
  return min || max !== undefined ? [['string', withoutBlanks({ min, max, encoding: 'html' })]] : [];
}

function patternChecks(control: Element): Check[] {
  const written = attribute(control, 'pattern');
  if (written === undefined) return [];
  if (!isValidPattern(written)) {
    const advice = 'In a class, put a backslash before ( ) [ ] { } / - and |';
    warnOnce(
      `${describeElement(control)}: browsers ignore its pattern, which is not valid, so the server does too. ${advice}.`,
    );
    return [];
  }
  const isForEach = typeOf(control) === 'email' && hasAttribute(control, 'multiple');
  const pattern = !isForEach && translatePattern(written);
  if (!pattern) untranslatable(control, `a server cannot check pattern="${written}" here. Use a "match" rule instead.`);
  return [['match', { pattern }]];
}

function emailCheck(control: Element): Check {
  if (hasAttribute(control, 'multiple')) return ['match', { pattern: `/^${EMAIL}(?:,${EMAIL})*$/` }];
  return ['email', { pattern: `/^${EMAIL}$/` }];
}

/** Steps are counted from `min`, or else from the value that the page came with. */
function numberCheck(control: Element, hasNumberRule: boolean): Check {
  const isRange = typeOf(control) === 'range';
  const writtenMin = numberAttribute(control, 'min');
  let min = writtenMin ?? (isRange ? 0 : undefined);
  let max = numberAttribute(control, 'max');
  if (isRange) max = Math.max(max ?? 100, min!);

  const step = hasNumberRule && !isRange && !hasAttribute(control, 'step') ? undefined : stepOf(control, 1);
  const base = writtenMin ?? numberAttribute(control, 'value') ?? 0;
  if (step && !isOnStep(base, min ?? 0, step)) {
    min = isRange ? Number((base - Math.floor(base / step) * step).toPrecision(12)) : farMinimum(base, step);
  }
  return ['number', withoutBlanks({ min, max, step })];
}

/** Browsers ignore a bound that is not a date of the input's type. */
function dateAttribute(control: Element, name: string): string | undefined {
  const written = attribute(control, name) ?? '';
  if (!new RegExp(`^${BOUNDS[typeOf(control)]}$`).test(written) || written.startsWith('0000')) return;
  const day = new RegExp(`^${DAY}`).exec(written)?.[0];
  const isReal = !day || new Date(day).toJSON()?.startsWith(day);
  return isReal ? written.replace(' ', 'T') : undefined;
}

function dateStepChecks(control: Element): Check[] {
  const type = typeOf(control);
  const hasTime = type.includes('time');
  const step = stepOf(control, hasTime ? 60 : 1);
  // A step of a millisecond, or of one day, week or month, allows every value.
  if (step === undefined || step <= (hasTime ? 0.001 : 1)) return [];
  const base = dateAttribute(control, 'min') ?? dateAttribute(control, 'value') ?? '00:00';
  const pattern = hasTime && timeStepPattern(step, base, type !== 'time');
  if (!pattern)
    untranslatable(control, `a server cannot check step="${step}". Check it by a rule of your own instead.`);
  return [['match', { pattern }]];
}

function dateChecks(control: Element): Check[] {
  const type = typeOf(control);
  const [min, max] = ['min', 'max'].map((name) => dateAttribute(control, name));
  if (type !== 'week') {
    const format = type === 'month' ? 'yyyy-MM' : undefined;
    const validator = { time: 'time', 'datetime-local': 'datetime' }[type] ?? 'date';
    return [[validator, withoutBlanks({ format, min, max })]];
  }
  const checks: Check[] = [['match', { pattern: `/^${WEEK}$/` }]];
  if (min) checks.push(['compare', { operator: '>=', compareValue: min }]);
  if (max) checks.push(['compare', { operator: '<=', compareValue: max }]);
  return checks;
}

/** All but `required`. The length comes first, so that a pattern is not tried on a huge text. */
export function nativeChecks(control: Element, hasNumberRule: boolean): Check[] {
  const type = typeOf(control);
  if (type in BOUNDS) return [...dateChecks(control), ...dateStepChecks(control)];
  switch (type) {
    case 'number':
    case 'range':
      return [numberCheck(control, hasNumberRule)];
    case 'color':
      // With these, a colour may be in any notation of CSS.
      if (hasAttribute(control, 'alpha') || hasAttribute(control, 'colorspace')) return [];
      return [['match', { pattern: '/^#[\\da-f]{6}$/i' }]];
    case 'textarea':
      return lengthChecks(control);
    case 'email':
      return [...lengthChecks(control), emailCheck(control), ...patternChecks(control)];
    case 'url':
      return [...lengthChecks(control), ['url', { pattern: URL }], ...patternChecks(control)];
    case 'text':
    case 'password':
      return [...lengthChecks(control), ...patternChecks(control)];
    default:
      return [];
  }
}
