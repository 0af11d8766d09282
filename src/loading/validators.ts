/** The validators that can be fetched, and which of them a rule needs. */
import type { Validator } from '../engine/define-validator.js';
import { addValidators, registered } from '../engine/registry.js';
import type { Rule } from '../engine/rule.js';
import { normalizeBareRule } from '../spec/normalize.js';
import { getOwn, isString, type Values } from '../values/records.js';
import { PARTS, partsFor } from './parts.js';
import { LEFT_TO_SERVER, type Piece } from './piece.js';

type Validators = Record<string, Validator>;

/** The files, by the names that they export. Each has its validators bare, without the parts. */
const FILES: Record<string, () => Promise<Validators>> = {
  boolean: () => import('../validators/boolean.js'),
  captcha: () => import('../validators/captcha.js'),
  compare: () => import('../validators/compare.js'),
  count: () => import('../validators/count.js'),
  creditCard: () => import('../validators/credit-card.js'),
  'date datetime time': () => import('../validators/date/date.js'),
  default: () => import('../validators/default.js').then(({ defaultValue }) => ({ default: defaultValue })),
  distinct: () => import('../validators/distinct.js'),
  each: () => import('../validators/each.js'),
  email: () => import('../validators/email.js'),
  exclude: () => import('../validators/exclude.js'),
  exist: () => import('../validators/lookup/exist.js'),
  file: () => import('../validators/file/file.js'),
  filter: () => import('../validators/filter.js'),
  iban: () => import('../validators/iban.js'),
  image: () => import('../validators/file/image.js'),
  in: () => import('../validators/in.js').then(({ inRange }) => ({ in: inRange })),
  ip: () => import('../validators/ip/ip.js'),
  join: () => import('../validators/join.js'),
  match: () => import('../validators/match.js'),
  'number double integer': () => import('../validators/number/number.js'),
  password: () => import('../validators/password.js'),
  phone: () => import('../validators/phone.js'),
  postalCode: () => import('../validators/postal-code.js'),
  someOf: () => import('../validators/some-of.js'),
  string: () => import('../validators/string.js'),
  trim: () => import('../validators/trim.js'),
  unique: () => import('../validators/lookup/unique.js'),
  url: () => import('../validators/url.js'),
};

export const validatorPieces = new Map<string, Piece>();
for (const [names, fetchFile] of Object.entries(FILES)) {
  const piece: Piece = {
    name: `the validator "${names.replaceAll(' ', '", "')}"`,
    fallback: LEFT_TO_SERVER,
    install: () => fetchFile().then(addValidators),
  };
  for (const name of names.split(' ')) validatorPieces.set(name, piece);
}

/** A validator, unless it is here, and all that it will ask for. Finding that out in turns would cost a trip each. */
function foresee(name: unknown, options: Values): Piece[] {
  if (!isString(name)) return [];
  const piece = !getOwn(registered.validators, name) && validatorPieces.get(name);
  const pieces = partsFor(name, options).concat(piece || []);
  try {
    const inner = name === 'each' && normalizeBareRule(options.rule, '');
    if (inner) pieces.push(...foresee(inner.validator, inner.options));
  } catch {
    // `each` reports its wrong inner rule when it has come.
  }
  return pieces;
}

/** What has to be fetched before a rule can run. A rule tells only the first thing that it lacks. */
export function piecesFor({ name, options, unknown }: Rule): Piece[] {
  const lacks = unknown?.lacks;
  const first =
    lacks?.kind === 'parts' ? PARTS[lacks.name] : lacks?.kind === 'validators' && validatorPieces.get(lacks.name);
  return first ? [first, ...foresee(name, options)] : [];
}

/** The validators and options by which a value may be changed, besides those that a form knows by name. */
const CONVERTERS = /^(each|date|datetime|time)$/;
const CONVERTING_OPTIONS = ['locale', 'normalize', 'expandIPv6', 'defaultScheme'];

/** Leaves a rule to the server for want of code. If it would change the value, the rules after it must not judge that. */
export function leaveToServer(rule: Rule): void {
  // It is no mistake of the author's, and the loader gives a warning of its own.
  rule.unknown!.expected = true;
  rule.changesValue ||= CONVERTERS.test(rule.name) || CONVERTING_OPTIONS.some((option) => rule.options[option]);
}
