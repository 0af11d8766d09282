import { defineBuiltIn, type BuiltInCheck, type BuiltInContext } from '../../engine/define-built-in.js';
import { shareParams, type OptionsOf, type Validator } from '../../engine/define-validator.js';
import type { Rule } from '../../engine/rule.js';
import { hasLocaleData } from '../locale-data.js';
import { attributeBound, type AttributeBound } from './attribute-bound.js';
import { fixedBound, relativeBound, type Bound, type Scale, type Side } from './bounds.js';
import { findExample } from './example.js';
import { createDateFormat, type DateFormat } from './format.js';
import { parseDatePattern } from './pattern.js';
import { findOutside, type Range } from './range.js';
import { memoize } from '../../values/memoize.js';
import { joinPath, splitPath } from '../../values/paths.js';
import { isString } from '../../values/records.js';
import { textOf } from '../../values/scalars.js';
import { findZone, isInstant, LOCAL, type Zone } from './time-zones.js';

const OPTIONS = {
  format: 'string',
  // Yii ignores it beside a format, whatever it is.
  type: 'string',
  locale: 'string',
  timeZone: 'string',
  defaultTimeZone: 'string',
  strictDateFormat: 'boolean',
  min: 'string|number',
  max: 'string|number',
  minString: 'scalar',
  maxString: 'scalar',
  timestampAttribute: 'string',
  timestampAttributeFormat: 'string',
  timestampAttributeTimeZone: 'string',
} as const;

type Options = OptionsOf<typeof OPTIONS>;
type Code = 'message' | 'tooSmall' | 'tooBig';

const DEFAULT_LOCALE = 'en-US';

/** A bound that Yii might read, such as `1/2/2025`. `today + 2 nihgts` is a mistake, and must be reported as one. */
const LIKE_A_DATE = /^(?!today|now|\{).*(\d\D+\d|\d{4})/;

const normalizePath = (attribute: string): string => joinPath(splitPath(attribute));

/** What the `<input>` for a type sends. */
function inputFormats(type: string, rule: Rule): string[] {
  if (!/^(date|datetime|time)$/.test(type)) rule.invalid('type', `must be one of date datetime time, not "${type}"`);
  const day = 'yyyy-MM-dd';
  if (type === 'date') return [day];
  return ['', ':ss', ':ss.SSS'].map((seconds) => `${type === 'time' ? '' : `${day}'T'`}HH:mm${seconds}`);
}

function zoneOption(options: Options, name: keyof Options & `${string}Zone`, rule: Rule): Zone {
  const written = options[name] ?? 'UTC';
  try {
    return findZone(written);
  } catch {
    // PHP also knows abbreviations, such as CEST.
    if (rule.inBrowser && /^[a-z]{1,5}$/i.test(written)) rule.unsupported(`the time zone "${written}"`);
    return rule.invalid(name, `must be a time zone such as "Europe/Berlin", not "${written}"`);
  }
}

/** Given a locale that it lacks, `Intl` would use the machine's. */
function localeOption(written: string, rule: Rule): string {
  let locale: string | undefined;
  let isWellFormed = true;
  try {
    [locale] = Intl.DateTimeFormat.supportedLocalesOf(written.replaceAll('_', '-'));
  } catch {
    // PHP's may name a calendar or a charset: fa_IR@calendar=persian, ru_RU.UTF-8.
    isWellFormed = /^[\w-]+[@.]/.test(written);
  }
  // Browsers know fewer locales than the server does.
  if (rule.inBrowser && isWellFormed && !(locale && hasLocaleData(locale))) rule.unsupported(`the locale "${written}"`);
  return locale ?? rule.invalid('locale', `must be a known locale such as "de-DE", not "${written}"`);
}

/** Whether a rule puts an attribute's timestamp in place of its text. */
function isConvertedInPlace({ run, task }: BuiltInContext, attribute: string): boolean {
  const tasks = run.plan.tasksAt(task.resolve(attribute));
  return tasks.some(({ outputs, path }) => outputs.includes(path));
}

function prepare(options: Options, rule: Rule): BuiltInCheck<Code, 'between'> {
  const { format: written, strictDateFormat, timestampAttribute, timestampAttributeFormat } = options;
  const target = timestampAttribute && normalizePath(timestampAttribute);
  if (target) {
    rule.outputs.push(target);
    rule.changesValue = true;
  }

  const compile = (pattern: string, locale = DEFAULT_LOCALE, isExact?: boolean): DateFormat =>
    createDateFormat(
      parseDatePattern(pattern, locale, (what) => rule.unsupported(what)),
      isExact,
    );
  const locale = options.locale ? localeOption(options.locale, rule) : DEFAULT_LOCALE;
  const formats = (written ? [written] : inputFormats(options.type!, rule)).map((pattern) =>
    compile(pattern, locale, !written),
  );
  const [format] = formats;
  const timeZone = zoneOption(options, 'timeZone', rule);
  const dayZone = zoneOption(options, 'defaultTimeZone', rule);
  const zone = format.hasTime ? timeZone : dayZone;
  const targetZone = zoneOption(options, 'timestampAttributeTimeZone', rule);
  const targetFormat = timestampAttributeFormat && compile(timestampAttributeFormat);

  function read(text: string, isStrict?: boolean): number {
    let instant = NaN;
    for (let index = 0; index < formats.length && isNaN(instant); index++) {
      instant = formats[index].read(text, zone, isStrict);
    }
    return instant;
  }

  function readConverted(value: unknown): number {
    if (targetFormat) return targetFormat.read(textOf(value), targetZone, strictDateFormat);
    return Number.isInteger(value) && isInstant(value as number) ? (value as number) : NaN;
  }

  const scale: Scale = { format, zone, todayZone: options.timeZone ? timeZone : rule.inBrowser ? LOCAL : undefined };

  function boundOption(name: 'min' | 'max', side: Side): Bound | AttributeBound | undefined {
    const given = options[name];
    if (given === undefined) return;
    const fromAttribute = isString(given) && attributeBound(given, side, scale);
    if (fromAttribute) {
      rule.references.push(fromAttribute.attribute);
      return fromAttribute;
    }
    const bound = isString(given)
      ? (relativeBound(given, side, scale) ?? fixedBound(read(given), side, scale, given))
      : fixedBound(given, side, scale);
    if (bound) return bound;
    // Yii reads more dates than we do, and has another format by default.
    if (rule.inBrowser && LIKE_A_DATE.test(`${given}`)) rule.unsupported(`the date "${given}" as "${name}"`);
    const example = findExample(scale, read);
    return rule.invalid(
      name,
      `must be like "today", "now + 2 hours", "{arrival} + 1 day" or "${example}", or Unix seconds`,
    );
  }

  const min = boundOption('min', -1);
  const max = boundOption('max', 1);
  const [ownMin, ownMax] = [min, max].map((bound) => (bound && 'attribute' in bound ? undefined : bound));
  /** The range, without the bounds that other attributes give. */
  const ownRange: Range = { min: ownMin, max: ownMax };
  const readsAttributes = min !== ownMin || max !== ownMax;
  // Getters, since a bound such as "today" moves.
  rule.constraints.date = {
    get min() {
      return ownMin?.text();
    },
    get max() {
      return ownMax?.text();
    },
  };

  /** The bound for one call. Another attribute gives none while it is empty or no date. */
  function resolve(bound: Bound | AttributeBound | undefined, call: BuiltInContext): Bound | undefined {
    if (!bound || !('attribute' in bound)) return bound;
    const other = call.get(bound.attribute);
    const instant = read(textOf(other));
    return bound.at(isNaN(instant) && isConvertedInPlace(call, bound.attribute) ? readConverted(other) : instant);
  }

  const exampleIn = (range: Range): { example: string } => shareParams({ example: findExample(scale, read, range) });
  /** Bounds such as "today" move, and the example with them. */
  const exampleAtMinute = memoize(() => exampleIn(ownRange));

  return (value, context) => {
    if (rule.isEmpty(value)) return target ? context.set(target, null) : undefined;
    const range = readsAttributes ? { min: resolve(min, context), max: resolve(max, context) } : ownRange;
    let instant = read(textOf(value), strictDateFormat);
    const isConverted = isNaN(instant) && target && target === normalizePath(context.pattern);
    if (isConverted) instant = readConverted(value);
    if (isNaN(instant)) {
      const minute = `${Math.floor(Date.now() / 60_000)}`;
      return context.fail('message', readsAttributes ? exampleIn(range) : exampleAtMinute(minute));
    }

    const outside = findOutside(instant, range, scale);
    if (outside) {
      const earliest = { min: options.minString ?? range.min?.text() };
      const latest = { max: options.maxString ?? range.max?.text() };
      if (outside === 'between') return context.fail('tooSmall', { ...earliest, ...latest }, 'between');
      return outside === 'before' ? context.fail('tooSmall', earliest) : context.fail('tooBig', latest);
    }
    if (target && !isConverted) context.set(target, targetFormat ? targetFormat.write(instant, targetZone) : instant);
  };
}

/** The three differ only in the format that they take when none is given, and share their messages. */
const dateValidator = (type: string): Validator<typeof OPTIONS, Code> =>
  defineBuiltIn({
    name: 'date',
    options: OPTIONS,
    defaults: { type },
    messages: {
      message: '{attribute} must be a real date or time, written like {example}.',
      tooSmall: '{attribute} must be {min} or later.',
      tooBig: '{attribute} must be {max} or earlier.',
    },
    variants: { between: '{attribute} must be between {min} and {max}.' },
    prepare,
  });

export const date = /* @__PURE__ */ dateValidator('date');
export const datetime = /* @__PURE__ */ dateValidator('datetime');
export const time = /* @__PURE__ */ dateValidator('time');
