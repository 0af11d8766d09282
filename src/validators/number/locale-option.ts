/** The `locale` option of the number validators. */
import type { CallHost } from '../../engine/call.js';
import type { BuiltInContext } from '../../engine/define-built-in.js';
import type { Rule } from '../../engine/rule.js';
import { hasLocaleData } from '../locale-data.js';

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
  const { localNumberReader } = rule.module('localNumbers');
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
