/** What has been seen of the page's own functions, which declare nothing about themselves. */
import type { Rule } from '../engine/rule.js';
import type { Field } from './field.js';

export interface RuleHistory {
  /** Whether it has been seen to return a promise (true), or to fail a value at once (false). */
  waits?: boolean;
  /** Whether it has ever replaced a value. */
  hasChangedValue?: boolean;
  /** For each field, the fingerprint of the value that it last ran on to the end. */
  ranOn: WeakMap<Field, string>;
}

const histories = new WeakMap<Rule, RuleHistory>();

export function historyOf(rule: Rule): RuleHistory {
  if (!histories.has(rule)) histories.set(rule, { ranOn: new WeakMap() });
  return histories.get(rule)!;
}
