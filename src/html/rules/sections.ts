/** The conditions of `<validated-section>`, as `exclude` rules. */
import { readSpecText } from '../../spec/text.js';
import { joinPath, splitPath } from '../../values/paths.js';
import { isList, isMap, type Values } from '../../values/records.js';
import { about, inspectRule } from '../reading/page-spec.js';
import { attribute, closest, parentOf, type Element } from '../reading/tree.js';
import { untranslatable } from './attributes.js';

const SECTION = 'validated-section[when]';

/** The nearest section with a condition of its own. */
export const sectionOf = (element: Element): Element | undefined => closest(parentOf(element), SECTION);

function ownCondition(section: Element): Values {
  const when = about(section, () => readSpecText(attribute(section, 'when')!));
  if (!isMap(when)) untranslatable(section, '"when" must be a condition, such as {"business": "1"}.');
  about(section, () => inspectRule({ place: 'Section', validator: 'safe', options: { when } }));
  return when;
}

/** Without repeats, and without a combiner around a single condition. */
function combine(combiner: '$all' | '$any', conditions: Values[]): Values {
  const different = [...new Map(conditions.map((condition) => [JSON.stringify(condition), condition])).values()];
  return different.length === 1 ? different[0] : { [combiner]: different };
}

export const allOf = (conditions: Values[]): Values => combine('$all', conditions);

/** When a section is shown: its own condition holds, and so do those of the sections around it. */
export function conditionOf(section: Element): Values {
  const conditions: Values[] = [];
  for (let around: Element | undefined = section; around; around = sectionOf(around)) {
    conditions.unshift(ownCondition(around));
  }
  return allOf(conditions);
}

/** When at least one of these elements is shown. There is no condition if one always is. */
export function whenAnyIsShown(elements: Element[]): Values | undefined {
  const sections = [...new Set(elements.map(sectionOf))];
  if (!sections.length || sections.includes(undefined)) return;
  return combine('$any', (sections as Element[]).map(conditionOf));
}

function attributesIn(condition: unknown): string[] {
  if (isList(condition)) return condition.flatMap(attributesIn);
  return Object.entries(condition as Values).flatMap(([key, operand]) =>
    key.startsWith('$') ? attributesIn(operand) : joinPath(splitPath(key)),
  );
}

/**
 * One rule for each condition, from the conditions of attributes by path. A section may depend on a field in a later
 * one, which a page without scripts sends even if it would be hidden. So that field's rule comes first.
 */
export function exclusionRules(shownWhen: Map<string, Values>): [string[], 'exclude', Values][] {
  const rules = new Map<string, [string[], 'exclude', Values]>();
  const visited = new Set<string>();
  function add(path: string): void {
    const unless = shownWhen.get(path);
    if (!unless || visited.has(path)) return;
    visited.add(path);
    attributesIn(unless).forEach(add);
    const key = JSON.stringify(unless);
    if (!rules.has(key)) rules.set(key, [[], 'exclude', { unless }]);
    rules.get(key)![0].push(path);
  }
  for (const path of shownWhen.keys()) add(path);
  return [...rules.values()];
}
