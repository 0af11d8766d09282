/** The `locale` option of the number validators: numbers as people type them there, by what `Intl` knows of it. */
import type { CallHost } from '../../engine/call.js';
import type { BuiltInContext } from '../../engine/define-built-in.js';
import type { Rule } from '../../engine/rule.js';
import { isIntegerText, isNumericText } from '../../values/scalars.js';
import { withoutFullWidth } from '../digits.js';
import { hasLocaleData } from '../locale-data.js';

declare module '../../spec/modules.js' {
  interface OptionalModules {
    localNumbers: { localeOption: typeof localeOption; readingOnce: typeof readingOnce };
  }
}

/** Gives the plain numeric text, or `undefined` for what is no number there. */
export type NumberReader = (text: string) => string | undefined;

/** Nobody types a longer number, and taking one apart costs many times its size. */
const MAX_TYPED = 200;

/** Gives one form to marks that look alike, since keyboards lack the ones that `Intl` writes. */
function unifyMarks(text: string): string {
  return withoutFullWidth(text)
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace(/\p{Zs}/gu, ' ')
    .replaceAll('\u2019', "'")
    .replaceAll('\u2212', '-');
}

/** In French, Switzerland groups with a space or an apostrophe, by the age of the engine's data. */
const unifySwissMarks = (text: string): string => unifyMarks(text).replaceAll("'", ' ');

/** Reads ASCII digits with the marks and group sizes of one format. */
function readerFor(format: Intl.NumberFormat, unify: (text: string) => string): NumberReader {
  const parts = format.formatToParts(1234567890.5);
  const partsOf = (type: string): string[] =>
    parts.filter((part) => part.type === type).map(({ value }) => unify(value));
  const [decimalMark] = partsOf('decimal');
  const [groupMark] = partsOf('group');
  // In India the last group has three digits, and the others two.
  const [lastSize, size] = partsOf('integer')
    .map((digits) => [...digits].length)
    .reverse();

  function isWellGrouped([first, ...others]: string[]): boolean {
    const hasItsSize = (group: string, index: number): boolean =>
      /^\d+$/.test(group) && group.length === (index === others.length - 1 ? lastSize : size);
    const [, digits] = /^[+-]?([1-9]\d*)$/.exec(first) ?? [];
    return !others.length || (!!digits && digits.length <= size && others.every(hasItsSize));
  }

  return (text) => {
    const [whole, ...fractions] = text.split(decimalMark);
    const groups = whole.split(groupMark);
    const digits = groups.join('');
    const plain = [digits, ...fractions].join('.');
    return isWellGrouped(groups) && !digits.includes('.') && isNumericText(plain) ? plain : undefined;
  };
}

/** Takes ASCII, full-width and the locale's own digits. Group marks may be left out, but not misplaced. */
export function localNumberReader(locale: string): NumberReader {
  // `Intl` writes ASCII digits for Hindi, but people type Devanagari ones too. Their system is named after the script.
  const { script, language, region } = new Intl.Locale(locale).maximize();
  const formats = [undefined, 'latn', script?.toLowerCase()].map(
    (numberingSystem) => new Intl.NumberFormat(locale, { numberingSystem }),
  );
  const digits = new Map<string, string>();
  for (const format of formats) for (const digit of '0123456789') digits.set(format.format(+digit), digit);
  // Austria writes 2 480,9 but € 2.480,90. A text that both formats can read means what the plain one says.
  const money = new Intl.NumberFormat(locale, { style: 'currency', currency: 'XXX' });
  const unify = language === 'fr' && region === 'CH' ? unifySwissMarks : unifyMarks;
  const readers = [...formats, money].map((format) => readerFor(format, unify));

  return (typed) => {
    if (isIntegerText(typed)) return typed;
    if (typed.length > MAX_TYPED) return undefined;
    const text = unify(typed).replace(/[^\0-\x7f]/gu, (character) => digits.get(character) ?? character);
    let plain: string | undefined;
    for (const read of readers) plain ??= read(text);
    return plain;
  };
}

/** An unknown locale would be read as the machine's own, which the browser and the server need not share. */
export function localeOption(rule: Rule, written: string): string {
  let supported: string[];
  try {
    supported = Intl.NumberFormat.supportedLocalesOf(written.replaceAll('_', '-'));
  } catch {
    return rule.invalid('locale', `must be a language tag such as "de", not "${written}"`);
  }
  const [locale] = supported;
  return locale && (!rule.inBrowser || hasLocaleData(locale)) ? locale : rule.unsupported(`the locale "${written}"`);
}

/** For each run, the rule that converted a value, by the resulting text and the attribute's path. */
const conversions = /* @__PURE__ */ new WeakMap<CallHost, Map<string, Rule>>();

/** Reads typed numbers, but not an earlier rule's result: the German 1,234 would become 1.234, and then 1234. */
export function readingOnce(rule: Rule, locale: string): (text: string, context: BuiltInContext) => string | undefined {
  const read = localNumberReader(locale);
  return (text, context) => {
    const { run, task } = context;
    const makers = conversions.get(run) ?? new Map<string, Rule>();
    if ((makers.get(`${text} ${task.path}`) ?? rule) !== rule) return text;
    const plain = read(text);
    if (plain) conversions.set(run, makers.set(`${plain} ${task.path}`, rule));
    return plain;
  };
}
