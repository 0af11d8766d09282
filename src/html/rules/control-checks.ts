/** What the controls of one field ask of its value, as rules. */
import type { Rule } from '../../engine/rule.js';
import { isCheckable, isHidden, isOptionDisabled, nameOf, optionsOf } from '../reading/controls.js';
import { sentValueOf, typeOf, willValidate } from '../reading/controls.js';
import { hasAttribute, type Element } from '../reading/tree.js';
import { untranslatable, type Check } from './attributes.js';
import { nativeChecks } from './native-checks.js';

export interface CheckedAttribute {
  path: string;
  /** The rules that the spec and the field's tag already have for it. */
  rules: readonly Rule[];
  isList: boolean;
  /** Whether the form sends files, and not just their names. */
  sendsFiles: boolean;
}

const isChoice = (control: Element): boolean => isCheckable(control) || typeOf(control) === 'select';

const hasRule = ({ rules }: CheckedAttribute, ...names: string[]): boolean =>
  rules.some(({ name }) => names.includes(name));

/** A rule that holds in every scenario, and under no condition. */
export const isUnconditional = ({ options }: Rule): boolean =>
  !options.when && !options.on && !options.except && options.severity !== 'warning';

/** Whether the controls can send several values under their one name. */
export function sendsSeveral(controls: Element[]): boolean {
  const isMultiple = (control: Element): boolean =>
    /^(select|file)$/.test(typeOf(control)) && hasAttribute(control, 'multiple');
  return controls.some(isMultiple) || controls.filter((control) => typeOf(control) === 'checkbox').length > 1;
}

/** The values that the controls can send. There are none if a person can type, or if a script has to supply them. */
export function choicesOf(controls: Element[]): string[] | undefined {
  const inputs = controls.filter((control) => !isHidden(control));
  if (!inputs.length || !inputs.every(isChoice)) return;
  const offered = inputs.flatMap((input) =>
    isCheckable(input) ? input : optionsOf(input).filter((option) => !isOptionDisabled(option)),
  );
  // A lone "Choose…" is no option.
  if (!offered.some(sentValueOf)) return;
  return [...offered, ...controls.filter(isHidden)].map(sentValueOf);
}

/** `requiredValue: true` has the wording "must be accepted". The condition decides whether the box is ticked. */
function requiredBoxCheck(box: Element, controls: Element[], { path, isList }: CheckedAttribute): Check {
  const value = sentValueOf(box);
  if (isList) return ['required', { requiredValue: value, when: { $not: { [path]: { contains: value } } } }];
  const unticked = [null, ...controls.filter(isHidden).map(sentValueOf)];
  return ['required', { requiredValue: true, when: { [path]: unticked } }];
}

/** To a browser, a space is a value. The condition keeps the `required` rule from calling it blank. */
function requiredChecks(required: Element[], controls: Element[], attribute: CheckedAttribute): Check[] {
  const { path, isList, rules, sendsFiles } = attribute;
  const type = typeOf(required[0]);
  if (type === 'checkbox') return required.map((box) => requiredBoxCheck(box, controls, attribute));
  if (type === 'range' || type === 'color') return [];
  if (type === 'file' && sendsFiles && !hasRule(attribute, 'file', 'image')) {
    return [['file', { skipOnEmpty: false, ...(isList && { maxFiles: 0 }) }]];
  }
  const isRequired = (rule: Rule): boolean => rule.name === 'required' && isUnconditional(rule) && !rule.options.strict;
  const checks: Check[] = rules.some(isRequired) ? [] : [['required', { when: { [path]: null } }]];
  // Rails sends an empty item before the choices of a list, so that list is never empty.
  const choices = isList && controls.some(isHidden) && choicesOf(required);
  if (choices)
    checks.push(['in', { range: choices, allowArray: true, when: { $not: { [path]: { contains: choices } } } }]);
  if (isList && !isChoice(required[0]) && type !== 'file') {
    checks.push(['each', { rule: ['required'], when: { [path]: { contains: null } } }]);
  }
  return checks;
}

function typedChecks(inputs: Element[], attribute: CheckedAttribute): Check[] {
  const hasNumberRule = hasRule(attribute, 'number', 'double', 'integer');
  const byInput = inputs.map((input) => ({
    isRequired: willValidate(input) && hasAttribute(input, 'required'),
    checks: willValidate(input) ? nativeChecks(input, hasNumberRule) : [],
  }));
  const other = byInput.findIndex((own) => JSON.stringify(own) !== JSON.stringify(byInput[0]));
  if (other > 0) {
    const name = nameOf(inputs[other]).replace(/\[\]$/, '');
    untranslatable(inputs[other], `controls of one name have different constraints. Name them ${name}[0], ${name}[1].`);
  }
  const checks = byInput[0]?.checks ?? [];
  return attribute.isList ? checks.map((check) => ['each', { rule: check }]) : checks;
}

/** A server keeps the last value of a name, unless it is told of the hidden twin that ASP.NET puts after a checkbox. */
export function lateTwinChecks(controls: Element[]): Check[] {
  const [choice, twin] = [controls.find(isCheckable), controls.at(-1)!];
  if (!choice || !isHidden(twin)) return [];
  if (typeOf(choice) === 'radio')
    untranslatable(choice, 'the hidden input of its name would replace its value. Put that one first.');
  return [['safe', { uncheckedValue: sentValueOf(twin) }]];
}

/** The native constraints of the enabled controls that share a name. */
export function constraintChecks(controls: Element[], attribute: CheckedAttribute): Check[] {
  const inputs = controls.filter((control) => !isHidden(control));
  const required = inputs.filter((input) => willValidate(input) && hasAttribute(input, 'required'));
  const typed = inputs.filter((input) => !isChoice(input));
  return [...(required.length ? requiredChecks(required, controls, attribute) : []), ...typedChecks(typed, attribute)];
}
