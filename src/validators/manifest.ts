/**
 * Every built-in validator, and what is known of it without its code. A page needs this while the code is on its way, if
 * it never comes, and if a bundle has left it out. test/auto/manifest.test.ts holds each entry against its validator.
 */
import type { RuleSetup } from '../engine/define-validator.js';
import type { ManifestEntry } from '../engine/extensions.js';
import { normalizeBareRule, type BareRule } from '../spec/normalize.js';
import { joinPath, splitPath } from '../values/paths.js';
import { getOwn, isString, toList, type Values } from '../values/records.js';
import { textOf } from '../values/scalars.js';

const changesValue = (rule: RuleSetup): void => {
  rule.changesValue = true;
};

/** For a validator that changes the value only with one of these options. */
const changesValueWith =
  (...names: string[]) =>
  (rule: RuleSetup, options: Values): void => {
    rule.changesValue = names.some((name) => options[name]);
  };

const DATE: ManifestEntry = {
  takesText: true,
  describe(rule, { timestampAttribute }) {
    const target = textOf(timestampAttribute);
    if (!target) return;
    rule.outputs.push(joinPath(splitPath(target)));
    rule.changesValue = true;
  },
};

const NUMBER: ManifestEntry = {
  takesText: true,
  describe: changesValueWith('locale', 'cast'),
  modules: { locale: 'localNumbers', step: 'steps', integerPattern: 'patterns', numberPattern: 'patterns' },
};

const FILE: ManifestEntry = {
  describe(rule, { maxFiles = 1 }) {
    rule.expectsList = Number(maxFiles) !== 1;
  },
};

const LOOKUP: ManifestEntry = {
  describe(rule) {
    rule.isServerOnly = true;
  },
};

const ENTRIES = {
  boolean: { takesText: true, describe: changesValueWith('cast') },
  captcha: { takesText: true },
  compare: { takesText: true },
  count: {
    describe(rule) {
      rule.expectsList = true;
    },
  },
  creditCard: { takesText: true, describe: changesValueWith('normalize') },
  date: DATE,
  datetime: DATE,
  default: { describe: changesValue },
  distinct: {},
  double: NUMBER,
  each: {
    innerRule: 'rule',
    describe(rule, options) {
      const inner = innerRuleOf('each', options);
      const entry = inner && manifestOf(inner.validator);
      if (entry) entry.describe?.(rule, inner.options);
      // An application's own validator may do anything.
      else rule.changesValue = true;
      rule.expectsList = true;
    },
  },
  email: { takesText: true, modules: { pattern: 'patterns', fullPattern: 'patterns', enableIDN: 'idn' } },
  exclude: {
    describe(rule, { when, unless }) {
      if (when || unless) rule.exclusion = {};
    },
  },
  exist: LOOKUP,
  file: FILE,
  filter: { describe: changesValue },
  iban: { takesText: true, describe: changesValueWith('normalize') },
  image: FILE,
  in: { takesText: true },
  integer: NUMBER,
  ip: {
    takesText: true,
    describe: changesValueWith('normalize', 'expandIPv6'),
    modules: { ipv4Pattern: 'patterns', ipv6Pattern: 'patterns' },
  },
  join: {
    describe(rule, { from }) {
      rule.members.push(...toList(from).map(textOf).filter(Boolean));
      rule.changesValue = true;
    },
  },
  // Until it has removed the blanks, a condition would take a blank address for one that was filled in.
  jsonValue: { describe: changesValue },
  match: { takesText: true, modules: { pattern: 'patterns' } },
  number: NUMBER,
  password: { takesText: true },
  phone: { takesText: true, describe: changesValueWith('normalize'), entryPoint: 'phone' },
  postalCode: { takesText: true, describe: changesValueWith('normalize'), entryPoint: 'postal-code' },
  required: {},
  safe: {
    describe(rule) {
      rule.checksNothing = true;
    },
  },
  someOf: {},
  string: { takesText: true },
  sum: {},
  time: DATE,
  trim: { describe: changesValue },
  unique: LOOKUP,
  url: {
    takesText: true,
    describe: changesValueWith('defaultScheme'),
    modules: { pattern: 'patterns', enableIDN: 'idn' },
  },
  words: { takesText: true },
} satisfies Record<string, ManifestEntry>;

export type BuiltInName = keyof typeof ENTRIES;

export const MANIFEST: Readonly<Record<BuiltInName, ManifestEntry>> = ENTRIES;

/** The entry of the built-in validator that has this name, if one has. */
export function manifestOf(name: unknown): ManifestEntry | undefined {
  return isString(name) ? getOwn<ManifestEntry>(MANIFEST, name) : undefined;
}

/** The rule inside one such as `each`. A malformed one is left for the validator itself to report. */
export function innerRuleOf(name: unknown, options: Values): BareRule | undefined {
  const option = manifestOf(name)?.innerRule;
  try {
    return option ? normalizeBareRule(options[option], '') : undefined;
  } catch {
    return undefined;
  }
}
