/** The rules that the markup of one attribute comes to. */
import { joinPath, splitPath, startsLike, WILDCARD } from '../../values/paths.js';
import { addToGroup, isString, type Values } from '../../values/records.js';
import { isHidden, nameOf, typeOf, willValidate } from '../reading/controls.js';
import { firstControlOf, inspectOwnRules, type Field } from '../reading/fields.js';
import { ownRulesOf } from '../reading/page-spec.js';
import { allRowsOf, type RowList } from '../reading/row-lists.js';
import { hasAttribute, type Element } from '../reading/tree.js';
import { enabledControlsOf, untranslatable, type Attribute, type Check, type RowPaths } from './attributes.js';
import { choicesOf, constraintChecks, lateTwinChecks, sendsSeveral, type CheckedAttribute } from './control-checks.js';
import type { ListedRule, RuleIndex } from './rule-list.js';
import { allOf, conditionOf, sectionOf } from './sections.js';

export interface PageContext {
  rowPaths: RowPaths;
  /** The rules of the spec, and then those of the fields' tags. */
  rules: readonly ListedRule[];
  index: RuleIndex;
  sendsFiles: boolean;
}

const CONSTRAINTS = ['pattern', 'minlength', 'maxlength', 'min', 'max', 'step'];

/** Disabled controls send nothing. A group has no controls of its own. */
export const isSent = (field: Field): boolean => !field.controls.length || enabledControlsOf(field).length > 0;

/** One rule serves all rows, so all must ask for the same. */
function sameInAllRows(fields: Field[], checksOf: (field: Field) => Check[]): Check[] {
  const [checks = [], ...others] = fields.map(checksOf);
  const written = JSON.stringify(checks);
  const other = others.findIndex((own) => JSON.stringify(own) !== written);
  if (other < 0) return checks;
  const field = fields[other + 1];
  return untranslatable(
    firstControlOf(field) ?? field.tag!,
    'its rules or constraints differ from those of an earlier row. Make them the same, or use a rule with "when".',
  );
}

/** A rule that demands a value would refuse the rows that have no control for it. */
function checkPresenceInRows(fields: Field[], rowPaths: RowPaths): void {
  const byList = new Map<RowList, Element[]>();
  for (const { controls } of fields.filter(({ controls }) => controls.length)) {
    const [list] = rowPaths.listsAround(controls[0]);
    if (list && rowPaths.nameOf(controls[0]) !== nameOf(controls[0])) addToGroup(byList, list, controls[0]);
    if (/\[\]./.test(nameOf(controls[0]))) {
      untranslatable(controls[0], 'each "[]" opens a new row, so no row can be required to have it. Number the rows.');
    }
  }
  for (const [list, controls] of byList) {
    if (controls.length >= allRowsOf(list).length) continue;
    untranslatable(controls[0], 'it is required, but some rows lack it. Use a "required" rule with "when" instead.');
  }
}

const demandsValue = ([validator, options]: Check): boolean =>
  !options?.when && (validator === 'required' || options?.skipOnEmpty === false);

/** The `rules` of the attribute's `<validated-field>`. */
export function tagChecks({ fields }: Attribute, rowPaths: RowPaths): Check[] {
  const sent = fields.filter(isSent);
  const checks = sameInAllRows(sent, ({ tag, ownsTag }) =>
    ownRulesOf(ownsTag ? tag : undefined).map(({ validator, options }) => [validator, options]),
  );
  if (checks.some(demandsValue)) checkPresenceInRows(sent, rowPaths);
  return checks;
}

/** Boxes named without `[]` are a list, unless a rule reads them as the one value that a server would keep. */
function isListAttribute({ segments }: Attribute, controls: Element[][], { index, rules }: PageContext): boolean {
  if (nameOf(controls[0][0]).endsWith('[]') || index.expectsList(segments)) return true;
  if (!controls.some(sendsSeveral)) return false;
  const isNamed = (name: unknown): boolean => isString(name) && joinPath(splitPath(name)) === joinPath(segments);
  return (
    index.at(segments).every(({ rule }) => /^(required|safe|someOf|exclude)$/.test(rule.compiled.name)) &&
    !rules.some(({ compiled }) => !compiled.isJoint && compiled.references.some(isNamed))
  );
}

function withCondition([validator, options]: Check, when: Values): Check {
  return [validator, { ...options, when: options?.when ? allOf([when, options.when as Values]) : when }];
}

/** Controls of one name may be in different sections, of which one is shown at a time. Each has its own checks. */
function bySection(controls: Element[], checksOf: (controls: Element[]) => Check[]): Check[] {
  const variants = new Map<Element | undefined, Element[]>();
  for (const input of controls.filter((control) => !isHidden(control))) addToGroup(variants, sectionOf(input), input);
  const isOneChoice = controls.every((control) => /^(checkbox|radio|hidden)$/.test(typeOf(control)));
  if (variants.size < 2 || isOneChoice) return checksOf(controls);
  return [...variants].flatMap(([section, own]) =>
    checksOf(own).map((check) => (section ? withCondition(check, conditionOf(section)) : check)),
  );
}

function choiceChecks(controls: Element[][], { rules, isList }: CheckedAttribute): Check[] {
  if (rules.some(({ name, options }) => (name === 'in' && !options.not) || name === 'exist')) return [];
  // The rows may offer different options, and any row may have become any other.
  return bySection(controls.flat(), (own) => {
    const choices = choicesOf(own);
    if (!choices) return [];
    return [['in', { range: [...new Set(choices)], strict: true, ...(isList && { allowArray: true }) }]];
  });
}

/** `choices` judge the value as it was sent. `constraints` judge it as a browser does, after the text is written back. */
export function controlChecks(attribute: Attribute, context: PageContext): { choices: Check[]; constraints: Check[] } {
  const fields = attribute.fields.filter((field) => enabledControlsOf(field).length);
  if (!fields.length) return { choices: [], constraints: [] };
  const controls = fields.map(enabledControlsOf);
  const { index, rowPaths, sendsFiles } = context;
  const checked: CheckedAttribute = {
    path: attribute.path,
    rules: index.at(attribute.segments).map(({ rule }) => rule.compiled),
    isList: isListAttribute(attribute, controls, context),
    sendsFiles,
  };

  const choices = choiceChecks(controls, checked);
  const needsListRule =
    checked.isList && !nameOf(controls[0][0]).endsWith('[]') && !index.expectsList(attribute.segments);
  if (needsListRule && !choices.length) choices.push(['each', { rule: ['safe'] }]);

  // One rule serves all rows.
  if (!checked.isList) choices.push(...controls.flatMap(lateTwinChecks).slice(0, 1));

  const editable = fields.filter(({ inputs }) => inputs.some(willValidate));
  const constraints = sameInAllRows(editable, (field) =>
    bySection(enabledControlsOf(field), (own) => constraintChecks(own, checked)),
  );
  if (constraints.some(([validator]) => validator === 'required' || validator === 'file')) {
    checkPresenceInRows(fields, rowPaths);
  }
  return { choices, constraints };
}

/** Throws if the page checks a field whose value no rule can reach. */
export function refuseOutsideChecks(field: Field, formName: string | undefined): void {
  const hasRules = inspectOwnRules(field).length > 0;
  for (const control of enabledControlsOf(field)) {
    const name = nameOf(control);
    // Django renders this row only for scripts to copy.
    if (name.includes('__prefix__')) continue;
    const has = (constraint: string): boolean => willValidate(control) && hasAttribute(control, constraint);
    if (!name && (hasRules || has('required'))) {
      untranslatable(control, 'it has no name, so it is not sent, and a server cannot check it. Give it a name.');
    }
    if (name && (hasRules || has('required') || CONSTRAINTS.some(has))) {
      untranslatable(control, `its name is outside the form name "${formName}", so no rule can check it.`);
    }
  }
}

/** In a page, a tag gives its `name` to a lone control that has another. A server knows only the control's. */
export function refuseRenaming({ segments, fields }: Attribute, { index }: PageContext): void {
  const [{ controls, members, tag, ownsTag, segments: path }] = fields;
  const rules = index.at(segments);
  if (controls.length || !ownsTag || members.length !== 1 || !rules.length) return;
  const [member] = members;
  const isHeld = startsLike(member.segments, path) || rules.some(({ rule }) => rule.compiled.members.length);
  if (isHeld || index.mentions(member.segments) || segments.includes(WILDCARD)) return;
  untranslatable(member.controls[0], `a server cannot take it for "${nameOf(tag!)}". Give it the name of its field.`);
}
