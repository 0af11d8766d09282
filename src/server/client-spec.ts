import type { Validator } from '../engine/define-validator.js';
import { registry, yields } from '../engine/registry.js';
import { Rule } from '../engine/rule.js';
import type { SpecSource } from '../engine/spec-types.js';
import { getOwn, isFunction, isList, isMap, isString, type Values } from '../values/records.js';
import { normalizeBareRule, normalizeSpec, type BareRule, type PlainRule, type PlainSpec } from '../spec/normalize.js';
import { isClosure } from '../spec/options.js';
import { registerHelp } from '../validators/help.js';
import * as builtIns from '../validators/index.js';
import { manifestOf } from '../validators/manifest.js';
import { toPhpNotation } from './regexp-notation.js';

/** A spec that is plain JSON. */
export type ClientSpec = Pick<PlainSpec, 'labels' | 'scenarios' | 'partial' | 'formName' | 'messages'> & {
  rules: [attributes: readonly string[], validator: string, options?: Values][];
};

type ClientRule = [validator: string, options: Values];
type PlacedRule = [attributes: readonly string[], rule: ClientRule];

const BUILT_IN_NAMES = new Map<unknown, string>(Object.entries(builtIns).map(([name, validator]) => [validator, name]));

/** An application's defined validator of one of these names goes to the page, as it did before the name was built in. */
const SHARED_WITH_PAGE = ['exclude', 'jsonValue', 'sum', 'words'];

/** Whether a value comes back the same from `JSON.stringify` and `JSON.parse`. */
function isJson(value: unknown): boolean {
  if (isList(value)) return [...value].every(isJson);
  if (!isMap(value)) return value === null || isString(value) || typeof value === 'boolean' || Number.isFinite(value);
  return [Object.prototype, null].includes(Object.getPrototypeOf(value)) && Object.values(value).every(isJson);
}

/** The rule as the browser would compile it, which tells what the rule does. */
const inspect = (bare: BareRule): Rule =>
  new Rule(bare, { inBrowser: true, validators: { ...builtIns, ...registry.validators } });

function nameOf({ validator }: BareRule): string | undefined {
  if (isString(validator)) return validator;
  // `phone` and `postalCode` are built in too, but are too large to import here.
  return BUILT_IN_NAMES.get(validator) ?? (yields(validator) ? (validator as Validator).definition.name : undefined);
}

/** Whether the application has its own validator under a name by which a page would find a built-in one. */
function isTakenOver(name: string): boolean {
  const own = getOwn(registry.validators, name);
  return !!own && !yields(own) && (yields(getOwn<unknown>(builtIns, name)) || !!manifestOf(name)?.entryPoint);
}

function innerOf(bare: BareRule): BareRule | undefined {
  const option = manifestOf(nameOf(bare))?.innerRule;
  return option ? normalizeBareRule(bare.options[option], `${bare.place}, "${option}"`) : undefined;
}

/** The rule as JSON, unless it is only for the server or needs a function. */
function toClientRule(bare: BareRule): ClientRule | undefined {
  const rule = inspect(bare);
  const name = nameOf(bare);
  if (!name || rule.isServerOnly || rule.unknown?.expected || 'targetClass' in bare.options) return undefined;

  const inner = innerOf(bare);
  const options: Values = {};
  if (isString(bare.validator) && isTakenOver(name)) {
    if (!rule.isCustom && !SHARED_WITH_PAGE.includes(name)) return undefined;
    // The built-in validator gives way to an option that it does not know.
    options.custom = true;
  }
  for (const [option, value] of Object.entries(bare.options)) {
    const isReplaced = option === 'when' && rule.options.whenClient;
    if (value === undefined || isReplaced) continue;
    // PHP writes a method with the properties of its object, which are not for the page.
    let written: unknown = isClosure(rule.options[option]) ? {} : value;
    if (inner && option === 'rule') written = toClientRule(inner);
    else if (value instanceof RegExp && Object.hasOwn(builtIns, name))
      written = toPhpNotation(value, !!bare.options.not);
    if (!isJson(written)) return undefined;
    options[option] = written;
  }
  return [name, options];
}

/** A plain function does not declare that it changes the value, so its source is searched for the ways to do that. */
function callsSetValue(bare: BareRule): boolean {
  const inner = innerOf(bare);
  if (inner) return callsSetValue(inner);
  const validator = isString(bare.validator) ? registry.validators[bare.validator] : bare.validator;
  return isFunction(validator) && String(validator).includes('setValue');
}

/**
 * Rules that the browser skips, in place of one that it is not given. They keep all that the rest of the spec relies
 * on: safe attributes, known scenarios, lists, and values that the browser cannot know.
 */
function standInsFor(bare: PlainRule): PlacedRule[] {
  const rule = inspect(bare);
  const standIns = rule.outputs.map((timestampAttribute): ClientRule => ['date', { timestampAttribute }]);
  if (rule.expectsList && !rule.readsOtherRows) standIns.push(['each', { rule: 'safe' }]);
  if (rule.changesValue || callsSetValue(bare)) standIns.push(['filter', { filter: {} }]);
  // Written as a PHP closure, which no page can decide.
  if (rule.exclusion) standIns.push(['exclude', { unless: {} }]);
  if (!standIns.length) standIns.push(['safe', {}]);
  const { on, except } = rule.options;
  const skipped = ([name, options]: ClientRule): ClientRule => [
    name,
    { ...options, on, except, enableClientValidation: false },
  ];
  const placed = standIns.map((standIn): PlacedRule => [bare.attributes, skipped(standIn)]);
  return rule.members.length ? [[rule.members, skipped(['safe', {}])], ...placed] : placed;
}

/** The spec to put in a page: plain JSON, without table names or the details of rules that only the server runs. */
export function clientSpec(spec: SpecSource): ClientSpec {
  registerHelp();
  const { rules, labels, scenarios, partial, formName, messages } = normalizeSpec(spec);
  const clientRules = rules.flatMap((bare) => {
    const kept = toClientRule(bare);
    const placed: PlacedRule[] = kept ? [[bare.attributes, kept]] : standInsFor(bare);
    return placed.map(([attributes, [name, options]]) =>
      Object.keys(options).length ? [attributes, name, options] : [attributes, name],
    );
  });
  const settings = Object.entries({ labels, scenarios, partial, formName, messages }).filter(
    ([, setting]) => Object.keys(setting ?? {}).length,
  );
  // Through text, so that it shares nothing with the spec and has no undefined options.
  return JSON.parse(JSON.stringify({ rules: clientRules, ...Object.fromEntries(settings) })) as ClientSpec;
}
