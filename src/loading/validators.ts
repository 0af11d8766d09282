/** The validators of the on-demand build: those in its core, those that are fetched, and what a rule needs. */
import type { Validator } from '../engine/define-validator.js';
import { registerBuiltIns, registry } from '../engine/registry.js';
import type { Rule } from '../engine/rule.js';
import { email } from '../validators/email.js';
import { innerRuleOf, manifestOf, type BuiltInName } from '../validators/manifest.js';
import { double, integer, number } from '../validators/number/number.js';
import { required } from '../validators/required.js';
import { safe } from '../validators/safe.js';
import { string } from '../validators/string.js';
import { trim } from '../validators/trim.js';
import { getOwn, type Values } from '../values/records.js';
import { Chunk, LEFT_TO_SERVER } from './chunk.js';
import { RULE_MODULES } from './modules.js';

/** Most forms need no others, which saves them a round trip. */
export const CORE_VALIDATORS = {
  double,
  email,
  integer,
  number,
  required,
  safe,
  string,
  trim,
};

type FetchedName = Exclude<BuiltInName, keyof typeof CORE_VALIDATORS>;

const dates = (): Promise<Record<'date' | 'datetime' | 'time', Validator>> => import('../validators/date/date.js');

/** Each file exports its validator under the name that a spec uses, and without its optional modules. */
const FILES: { [Name in FetchedName]: () => Promise<Record<Name, Validator>> } = {
  boolean: () => import('../validators/boolean.js'),
  captcha: () => import('../validators/captcha.js'),
  compare: () => import('../validators/compare.js'),
  count: () => import('../validators/count.js'),
  creditCard: () => import('../validators/credit-card.js'),
  date: dates,
  datetime: dates,
  default: () => import('../validators/default.js').then(({ defaultValue }) => ({ default: defaultValue })),
  distinct: () => import('../validators/distinct.js'),
  each: () => import('../validators/each.js'),
  exclude: () => import('../validators/exclude.js'),
  exist: () => import('../validators/lookup/exist.js'),
  file: () => import('../validators/file/file.js'),
  filter: () => import('../validators/filter.js'),
  iban: () => import('../validators/iban.js'),
  image: () => import('../validators/file/image.js'),
  in: () => import('../validators/in.js').then(({ inRange }) => ({ in: inRange })),
  ip: () => import('../validators/ip/ip.js'),
  join: () => import('../validators/join.js'),
  jsonValue: () => import('../validators/json-value.js'),
  match: () => import('../validators/match.js'),
  password: () => import('../validators/password.js'),
  phone: () => import('../validators/phone.js'),
  postalCode: () => import('../validators/postal-code.js'),
  someOf: () => import('../validators/some-of.js'),
  sum: () => import('../validators/sum/sum.js'),
  time: dates,
  unique: () => import('../validators/lookup/unique.js'),
  url: () => import('../validators/url.js'),
  words: () => import('../validators/words.js'),
};

export const validatorChunks = new Map<unknown, Chunk>(
  Object.entries<() => Promise<Record<string, Validator>>>(FILES).map(([name, fetchFile]) => [
    name,
    new Chunk(`the validator "${name}"`, LEFT_TO_SERVER, async () => {
      const file = await fetchFile();
      registerBuiltIns({ validators: { [name]: file[name] } });
    }),
  ]),
);

/** A validator, unless it is here, and all that it will ask for. Finding that out in turns would cost a trip each. */
function foresee(name: unknown, options: Values): Chunk[] {
  const modules = Object.entries(manifestOf(name)?.modules ?? {})
    // A RegExp needs no translator.
    .filter(([option]) => options[option] && !(options[option] instanceof RegExp))
    .map(([, module]) => RULE_MODULES[module]);
  const own = validatorChunks.get(name);
  const inner = innerRuleOf(name, options);
  return modules.concat(
    own && !getOwn(registry.validators, name as string) ? own : [],
    inner ? foresee(inner.validator, inner.options) : [],
  );
}

/** What has to be fetched before a rule can run. A rule itself tells only the first thing that it lacks. */
export function chunksFor({ name, options, unknown }: Rule): Chunk[] {
  const lacks = unknown?.lacks;
  const first =
    lacks?.kind === 'modules'
      ? RULE_MODULES[lacks.name]
      : lacks?.kind === 'validators' && validatorChunks.get(lacks.name);
  return first ? [first, ...foresee(name, options)] : [];
}
