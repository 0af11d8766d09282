/** Brings every way of writing a spec to one shape. It knows no validator. */
import { MAX_DEPTH, splitPath } from '../values/paths.js';
import {
  isContainer,
  isFunction,
  isList,
  isMap,
  isPlainMap,
  isString,
  mapItems,
  toList,
  type Values,
} from '../values/records.js';
import { checkOptions, isClosure } from './options.js';
import { isMethodPair } from './php-options.js';
import { SpecError } from './spec-error.js';
import { isStandardSchema } from './standard-validator.js';
import { isSpecText, readSpecText } from './text.js';

/** A validator and its options, with no attribute: the inner rule of `each`, or a rule on a field. */
export interface BareRule {
  /** Where the rule stands, for error messages. */
  place: string;
  /** A name, a function, a defined validator, a Standard Schema or a PHP closure. */
  validator: unknown;
  options: Values;
}

export interface PlainRule extends BareRule {
  attributes: readonly string[];
}

export interface PlainSpec {
  rules: PlainRule[];
  labels?: Record<string, string>;
  scenarios?: Record<string, string | readonly string[]>;
  partial?: string | readonly string[];
  formName?: string;
  messages?: Record<string, string>;
}

const SPEC_KEYS = {
  rules: 'list|map',
  labels: 'map',
  scenarios: 'map',
  partial: 'strings',
  formName: 'string',
  messages: 'map',
  $schema: 'string',
};

/** The kind of each entry of the spec's maps. */
const ENTRY_KINDS = { labels: 'string', scenarios: 'strings', messages: 'string' };

const isRuleMap = (value: unknown): value is Values => isMap(value) && (0 in value || 'validator' in value);

/** Whether an entry of an object cannot be a named rule, so that the object must be a full spec. */
const isSetting = ([key, value]: [string, unknown]): boolean =>
  key === 'rules' ||
  key === '$schema' ||
  (Object.hasOwn(ENTRY_KINDS, key) && isMap(value) && !isRuleMap(value)) ||
  (isList(value) && value.length > 0 && value.every((item) => (isList(item) && item.length > 1) || isRuleMap(item)));

/** The depth limit does not look inside a schema, or an instance of a class such as a database in `params`. */
function checkDepth(value: unknown, depth: number): void {
  if ((!isList(value) && !isPlainMap(value)) || isStandardSchema(value)) return;
  if (depth >= MAX_DEPTH) throw new SpecError(`Spec: nesting is limited to ${MAX_DEPTH} levels.`);
  for (const item of Object.values(value)) checkDepth(item, depth + 1);
}

/** `json_encode` writes a validator object as its public properties, which do not tell its class. */
const isPhpValidator = (value: unknown): boolean =>
  isMap(value) && ('class' in value || ('whenClient' in value && 'enableClientValidation' in value));

function withOptions(place: string, validator: unknown, options: unknown, surplus?: boolean): BareRule {
  if (isMethodPair(validator) || isPhpValidator(validator ?? options)) validator = {};
  const isDefined = isMap(validator) && isFunction((validator.definition as Values | undefined)?.prepare);
  if (
    !isString(validator) &&
    !isFunction(validator) &&
    !isDefined &&
    !isStandardSchema(validator) &&
    !isClosure(validator)
  ) {
    throw new SpecError(`${place}: the validator is missing. A rule looks like ["age", "integer", {"min": 18}].`);
  }
  if (isString(validator)) place += ` (${validator})`;
  if (surplus)
    throw new SpecError(`${place}: too many items. Put the options in one object, and each rule in its own list.`);
  return { place, validator, options: { ...(checkOptions({ options }, { options: 'map' }, place).options as Values) } };
}

/** Reads `"email"`, `["string", {"max": 9}]`, `{"0": "string", "max": 9}` or `{"validator": "string", "max": 9}`. */
export function normalizeBareRule(rule: unknown, place: string): BareRule {
  if (isList(rule)) return withOptions(place, rule[0], rule[1], rule.length > 2);
  if (!isRuleMap(rule)) return withOptions(place, rule, {});
  const { 0: first, validator = first, ...options } = rule;
  return withOptions(place, validator, options);
}

function isPath(name: unknown): boolean {
  const depth = isString(name) ? splitPath(name.replace(/^!/, '')).length : 0;
  return depth > 0 && depth <= MAX_DEPTH;
}

/** PHP writes a list with gaps, as array_diff leaves it, as a map. */
const withoutGaps = (names: unknown): unknown => (isMap(names) && !isClosure(names) ? Object.values(names) : names);

function normalizeRule(rule: unknown, name: string): PlainRule {
  const { 0: first, 1: second, attributes = first, validator = second, ...options } = (isContainer(rule) && rule) || {};
  const names = toList(withoutGaps(attributes));
  if (!names.every(isPath)) {
    throw new SpecError(
      `Rule ${name}: "attributes" must be a name (of up to ${MAX_DEPTH} levels) or a list of names, as in [["age", "integer"]].`,
    );
  }
  const place = `Rule ${name} for "${names.slice(0, 3).join('", "')}"`;
  const bare = isList(rule) ? normalizeBareRule(rule.slice(1), place) : withOptions(place, validator, options);
  return { ...bare, attributes: names as string[] };
}

/** The function of "validated-form/schema" that makes a spec of this, if it is a schema of another kind. */
function converterFor(written: unknown): string | undefined {
  if (!isMap(written)) return isStandardSchema(written) ? 'fromStandardSchema' : undefined;
  const { rules, $schema, type, openapi, properties } = written;
  if (!rules && /json-schema\.org/.test($schema as string)) return 'fromJsonSchema';
  if (isStandardSchema(written)) return 'fromStandardSchema';
  if (type === 'object' || isString(openapi) || (isMap(properties) && !isRuleMap(properties))) return 'fromJsonSchema';
}

/** Takes a spec as a value, text or bytes. */
export function normalizeSpec(source: unknown): PlainSpec {
  const written = isSpecText(source) ? readSpecText(source) : source;
  const converter = converterFor(written);
  if (converter)
    throw new SpecError(`This is a schema, not a spec. Pass it to ${converter} from "validated-form/schema".`);
  if (!isContainer(written)) throw new SpecError('A spec is a list of rules, or an object with "rules".');
  checkDepth(written, 0);
  // A misspelt "rules" is better reported as such than as a bad rule.
  const isFull = isMap(written) && Object.entries(written).some(isSetting);
  const spec = checkOptions(isFull ? written : { rules: written }, SPEC_KEYS, 'Spec');
  if (!spec.rules) throw new SpecError('Spec: "rules" is missing.');
  spec.scenarios &&= mapItems(spec.scenarios as Values, withoutGaps);
  for (const [key, kind] of Object.entries(ENTRY_KINDS)) {
    const entries = (spec[key] ?? {}) as Values;
    const types = Object.fromEntries(Object.keys(entries).map((name) => [name, kind]));
    spec[key] = checkOptions(entries, types, `Spec, "${key}"`);
  }
  const isNumbered = isList(spec.rules);
  const rules = Object.entries(spec.rules)
    // A named rule is dropped by setting it to null.
    .filter(([, rule]) => isNumbered || rule != null)
    .map(([name, rule]) => normalizeRule(rule, isNumbered ? String(+name + 1) : `"${name}"`));
  return { ...spec, rules };
}
