/** Makes the rules word their errors as the page does: by a field's `message`, and for a lone checkbox. */
import { validatorTemplate } from '../../form/field-wording.js';
import { addToGroup, isMap, type Values } from '../../values/records.js';
import { nameOf, sentValueOf, typeOf } from '../reading/controls.js';
import type { Field } from '../reading/fields.js';
import { messageCodesOf } from '../reading/page-spec.js';
import { attribute } from '../reading/tree.js';
import type { Attribute } from './attributes.js';
import { RuleIndex, type ListedRule } from './rule-list.js';
import { allOf } from './sections.js';

function messageOf({ tag }: Field, { compiled }: ListedRule): string | undefined {
  if (compiled.isWarning) return;
  // `message` is for the errors that the page finds, which "already taken" is not.
  const general = compiled.isServerOnly ? undefined : attribute(tag, 'message');
  return validatorTemplate(compiled.name, (name) => attribute(tag, name)) || general;
}

/** `required` says "must be accepted" if its `requiredValue` is true. A condition keeps it from asking for just that. */
function acceptanceOf({ inputs }: Field, { compiled, options }: ListedRule, name: string): Values {
  const isLoneBox = inputs.length === 1 && typeOf(inputs[0]) === 'checkbox' && !nameOf(inputs[0]).endsWith('[]');
  const { requiredValue, when } = options;
  if (!isLoneBox || compiled.name !== 'required' || options.strict || options.message || (when && !isMap(when)))
    return {};
  if (requiredValue != null && requiredValue !== sentValueOf(inputs[0])) return {};
  const isUnticked = { [name]: requiredValue == null ? null : { '!=': requiredValue } };
  return { requiredValue: true, when: when ? allOf([when as Values, isUnticked]) : isUnticked };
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

/** `jointGroups` are the fields that stand for rules such as `someOf`, and show their errors. */
export function withWording(rules: ListedRule[], attributes: Attribute[], jointGroups: Field[]): ListedRule[] {
  const index = new RuleIndex(rules);
  const groups = new Map(jointGroups.map((group) => [group.jointRule, group]));
  const wordings = new Map(rules.map((rule) => [rule, new Map<string, Values[]>()]));
  for (const { segments, fields } of attributes) {
    for (const { rule, name } of index.at(segments)) {
      addToGroup(wordings.get(rule)!, name, wordingOf(groups.get(rule.compiled) ?? fields[0], rule, name));
    }
  }
  return rules.flatMap((rule) => splitByWording(rule, wordings.get(rule)!));
}
