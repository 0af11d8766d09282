/** The part of ICU MessageFormat that messages use. An apostrophe never quotes. */
import { memoize } from '../values/memoize.js';
import { getOwn, isList, type Values } from '../values/records.js';
import { isNumericText, isScalar } from '../values/scalars.js';
import { MAX_QUOTED, shorten } from '../values/text-length.js';

/** What a message is about. It fills `{attribute}` and `{value}`, unless the parameters do. */
export interface Subject {
  readonly label: string;
  readonly value: unknown;
}

export type Formatter = (params: Values | undefined, subject: Subject) => string;

const numberFormat = memoize((locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }));
const pluralRules = memoize((locale) => new Intl.PluralRules(locale));

/** The placeholders that quote what was sent, which may be of any size. */
const QUOTING = /^(values?|file|compareValue)$/;

function display(value: unknown): string {
  if (isScalar(value)) return String(value);
  if (isList(value)) return value.map((item) => (isList(item) ? '' : display(item))).join(', ');
  return value instanceof File ? value.name : '';
}

/** The start of a value's text. No more of a long list is read than can be shown. */
function displayStart(value: unknown): string {
  if (!isList(value)) return shorten(display(value));
  let text = '';
  for (let index = 0; index < value.length && text.length <= 2 * MAX_QUOTED; index++) {
    text += (index ? ', ' : '') + (isList(value[index]) ? '' : displayStart(value[index]));
  }
  return shorten(text);
}

/** Splits into text, the inside of a pair of braces, text, and so on. A brace with no partner is text. */
function splitAtBraces(template: string): string[] {
  const open: number[] = [];
  const cuts: number[] = [];
  for (const { 0: brace, index } of template.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else if (open.length) {
      const start = open.pop()!;
      while (cuts.at(-1)! > start) cuts.pop();
      cuts.push(start, index);
    }
  }
  return [-1, ...cuts].map((cut, index) => template.slice(cut + 1, cuts[index]));
}

function parsePlaceholder(source: string, locale: string, counted?: string): Formatter {
  const [head, name, type] = /^\s*([^\s,{}]+)\s*(?:$|,\s*(number|plural|select)\s*(?:,|$))/.exec(source) ?? [];
  const asTyped = `{${source}}`;
  if (!head) return () => asTyped;

  const branches = new Map<string, Formatter>();
  const parts = splitAtBraces(source.slice(head.length));
  for (let index = 1; index < parts.length; index += 2) {
    branches.set(parts[index - 1].trim(), parse(parts[index], locale, type === 'plural' ? name : counted));
  }

  const show = QUOTING.test(name) ? displayStart : display;
  const isEnglish = /^en\b/.test(locale);

  /** What a value comes to: its text, or the branch that it picks. */
  function resolve(value: unknown): string | Formatter {
    const text = show(value);
    if (!type) return text;
    // The first use of `Intl` in a page takes longer than a frame, and a small English count can do without.
    const isPlain = isEnglish && /^(0|[1-9]\d{0,2})$/.test(text);
    if (type === 'number')
      return !isPlain && isNumericText(text) ? numberFormat(locale).format(text as `${number}`) : text;
    const exact = branches.get(type === 'select' ? text : `=${+text}`);
    const category =
      type === 'select' ? 'other' : isPlain ? (text === '1' ? 'one' : 'other') : pluralRules(locale).select(+text);
    return exact ?? branches.get(category) ?? branches.get('other') ?? asTyped;
  }

  const isInherited = name in Object.prototype;

  return (params, subject) => {
    let value = isInherited ? getOwn(params, name) : params?.[name];
    if (value === undefined) {
      if (name === 'attribute') value = subject.label;
      else if (name === 'value') value = subject.value;
      else return asTyped;
    }
    const resolved = resolve(value);
    return typeof resolved === 'string' ? resolved : resolved(params, subject);
  };
}

/** A label that is a question reads as part of a sentence only in quotation marks. */
export const quoteQuestion = (label: string): string => (/[?\uff1f\u061f]/.test(label) ? `"${label}"` : label);

/** A template may have the quotation marks already. */
function parseLabel(before: string, after: string): Formatter {
  const isQuoted = /\p{QMark}[\s\p{Cf}]*$/u.test(before) && /^[\s\p{Cf}]*\p{QMark}/u.test(after);
  const needsNoMarks = isQuoted || !(before + after);
  return (params, subject) => {
    const label = params?.attribute === undefined ? subject.label : display(params.attribute);
    return needsNoMarks ? label : quoteQuestion(label);
  };
}

/** `counted` names the number that `#` stands for, inside a plural. */
function parse(template: string, locale: string, counted?: string): Formatter {
  const parts = splitAtBraces(template)
    .map((part, index, all): string | Formatter => {
      if (index % 2 && part.trim() === 'attribute') return parseLabel(all[index - 1], all[index + 1]);
      if (index % 2) return parsePlaceholder(part, locale, counted);
      return counted && part.includes('#') ? parse(part.replaceAll('#', `{${counted},number}`), locale) : part;
    })
    .filter(Boolean);
  return (params, subject) => {
    let message = '';
    for (const part of parts) message += typeof part === 'string' ? part : part(params, subject);
    return message;
  };
}

const parserFor = memoize((locale) => memoize((template) => parse(template, locale)));

/** Parses a template once. What fills a placeholder is never read as a template itself. */
export const compileMessage = (template: string, locale: string): Formatter => parserFor(locale)(template);
