import { PathTree } from '../../engine/path-tree.js';
import type { Rule } from '../../engine/rule.js';
import type { PlainRule } from '../../spec/normalize.js';
import { splitPath, WILDCARD, type Segments } from '../../values/paths.js';
import { isString, type Values } from '../../values/records.js';
import { inspectRule } from '../reading/page-spec.js';
import type { Check } from './attributes.js';

/** A rule as it is written, and what it does. */
export interface ListedRule extends PlainRule {
  compiled: Rule;
}

/** One attribute of one rule. */
export interface Mention {
  segments: Segments;
  name: string;
  rule: ListedRule;
}

export function toListedRule(attributes: readonly string[], [validator, options = {}]: Check): ListedRule {
  const place = `Rule for "${attributes[0]}"${isString(validator) ? ` (${validator})` : ''}`;
  const plain = { place, attributes, validator, options };
  return { ...plain, compiled: inspectRule(plain) };
}

/** `sum` names a field of each row, and is about their list. */
function checkedPath(name: string, { checksList }: Rule): Segments {
  const path = splitPath(name.replace(/^!/, ''));
  return checksList ? path.slice(0, path.lastIndexOf(WILDCARD)) : path;
}

/** Finds the rules that name an attribute. */
export class RuleIndex {
  readonly #mentions: PathTree<Mention>;
  readonly #unsafe: PathTree<Mention>;

  constructor(rules: readonly ListedRule[]) {
    const mentions = rules.flatMap((rule) =>
      rule.attributes.map((name) => ({ segments: checkedPath(name, rule.compiled), name, rule })),
    );
    this.#mentions = new PathTree(mentions);
    this.#unsafe = new PathTree(mentions.filter(({ name }) => name.startsWith('!')));
  }

  at(segments: Segments): Mention[] {
    return this.#mentions.find(segments)?.here ?? [];
  }

  /** Whether a rule names the attribute, one that holds it, or one below it. */
  mentions(segments: Segments): boolean {
    return this.#mentions.covers(segments) || !!this.#mentions.find(segments);
  }

  isUnsafe(segments: Segments): boolean {
    return this.#unsafe.covers(segments);
  }

  expectsList(segments: Segments): boolean {
    const hasItemRules = !!this.#mentions.find(segments)?.below.has(WILDCARD);
    return hasItemRules || this.at(segments).some(({ rule }) => rule.compiled.expectsList);
  }
}

/** Whether the rule leaves a value that the control does not hold, as `cast` and `normalize` do. */
export function convertsValue({ compiled, options }: ListedRule): boolean {
  if (!compiled.changesValue) return false;
  const isText =
    compiled.name === 'default' ? isString(options.value ?? '') : !/^(int|float|bool)val$/i.test(`${options.filter}`);
  return !compiled.writesBack || !isText;
}

export function toJsonRule({
  attributes,
  validator,
  options,
}: PlainRule): [string | readonly string[], unknown, Values?] {
  const written = attributes.length === 1 ? attributes[0] : attributes;
  return Object.keys(options).length ? [written, validator, options] : [written, validator];
}
