/** Makes the rules word their errors as the page does: by a field's `message`, and for a lone checkbox. */
import { addToGroup, isMap, type Values } from '../../values/records.js';
import { typeOf } from '../reading/controls.js';
import type { Field } from '../reading/fields.js';
import { messageCodesOf } from '../reading/page-spec.js';
import { attribute } from '../reading/tree.js';
import type { Attribute } from './attributes.js';
import { acceptanceOptions } from './control-checks.js';
import { RuleIndex, type ListedRule } from './rule-list.js';
import { allOf } from './sections.js';

function messageOf({ tag, ownsTag }: Field, { compiled }: ListedRule): string | undefined {
  if (!ownsTag || compiled.isWarning) return;
  // `message` is for the errors that the page finds, which "already taken" is not.
  const general = compiled.isServerOnly ? undefined : attribute(tag, 'message');
  return attribute(tag, `message-${compiled.name.toLowerCase()}`) || general;
}

function acceptanceOf({ inputs }: Field, { compiled, options }: ListedRule, name: string): Values {
  const isLoneBox = inputs.length === 1 && typeOf(inputs[0]) === 'checkbox';
  const isPlain = compiled.name === 'required' && options.requiredValue == null && !options.strict && !options.message;
  if (!isLoneBox || !isPlain || (options.when && !isMap(options.when))) return {};
  const acceptance = acceptanceOptions(name);
  return options.when
    ? { ...acceptance, when: allOf([options.when as Values, acceptance.when as Values]) }
    : acceptance;
}

function wordingOf(field: Field, rule: ListedRule, name: string): Values {
  const message = messageOf(field, rule);
  const codes = message && messageCodesOf(rule.validator);
  if (!codes) return acceptanceOf(field, rule, name);
  const options: Values = Object.fromEntries(codes.map((code) => [code, message]));
  return rule.compiled.name === 'each' ? { ...options, allowMessageFromRule: false } : options;
}

/** A rule on several attributes is cut into one for each run of them that is worded alike. */
function splitByWording(rule: ListedRule, wordings: Map<string, Values[]>): ListedRule[] {
  const parts: { attributes: string[]; options: Values; key: string }[] = [];
  for (const name of rule.attributes) {
    const [first = {}, ...others] = wordings.get(name) ?? [];
    // One rule with `*` cannot word each row differently.
    const options = others.every((other) => JSON.stringify(other) === JSON.stringify(first)) ? first : {};
    const key = JSON.stringify(options);
    const last = parts.at(-1);
    if (last && (last.key === key || rule.compiled.isJoint)) last.attributes.push(name);
    else parts.push({ attributes: [name], options, key });
  }
  return parts.map(({ attributes, options }) => ({ ...rule, attributes, options: { ...rule.options, ...options } }));
}

export function withWording(rules: ListedRule[], attributes: Attribute[]): ListedRule[] {
  const index = new RuleIndex(rules);
  const wordings = new Map(rules.map((rule) => [rule, new Map<string, Values[]>()]));
  for (const { segments, fields } of attributes) {
    for (const { rule, name } of index.at(segments))
      addToGroup(wordings.get(rule)!, name, wordingOf(fields[0], rule, name));
  }
  return rules.flatMap((rule) => splitByWording(rule, wordings.get(rule)!));
}
