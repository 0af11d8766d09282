/** Works out from the markup which fields a form has, as `<validated-form>` does in a browser. */
import type { Rule } from '../../engine/rule.js';
import { findGroups } from '../../form/groups.js';
import { attributeOf, type FormName } from '../../protocol/input-names.js';
import { joinPath, splitPath, type Segments } from '../../values/paths.js';
import { addToGroup } from '../../values/records.js';
import { isDisabled, isHidden, nameOf } from './controls.js';
import type { FormPage } from './form-page.js';
import { inspectRule, ownRulesOf } from './page-spec.js';
import { attribute, closest, contains, matches, parentOf, type Element } from './tree.js';

export const FIELD_TAG = 'validated-field';

export interface Field {
  segments: Segments;
  /** Whether no rule can mean it: it has no name, or one outside the form name. */
  isOutside: boolean;
  controls: Element[];
  /** The controls that a person uses: no hidden inputs. */
  inputs: Element[];
  /** For a group, the fields whose values make up its own. */
  members: Field[];
  /** For a group that stands for one rule about several attributes, that rule. */
  jointRule?: Rule;
  /** The `<validated-field>` whose settings apply. */
  tag?: Element;
  /** Whether the tag's label, rules and messages are for this field, and not for another in it. */
  ownsTag?: boolean;
  /** The element that shows its state, and holds its error. */
  container?: Element;
}

export interface FieldScope {
  page: FormPage;
  formName: FormName;
  rules: readonly Rule[];
  controls: Element[];
  /** The `<validated-field>` tags that have a `name`. */
  namedTags: Element[];
  /** The name of a control or tag, if it is to be read as another than it is written. */
  nameOf?: (element: Element) => string;
}

export const isGroup = ({ controls, inputs, members }: Field): boolean =>
  !controls.length || (members.length > 0 && !inputs.length);

/** The control that stands for a field. A list with no rows has none. */
export const firstControlOf = ({ inputs, controls, members }: Field): Element | undefined =>
  inputs[0] ?? (members.length ? firstControlOf(members.find(hasInputs) ?? members[0]) : controls[0]);

const hasInputs = ({ inputs }: Field): boolean => inputs.length > 0;

/** The attribute that a tag's `name` or a `data-error-for` means. It may be written with the form name or without. */
export const segmentsOf = (name: string, formName: FormName): Segments =>
  attributeOf(name, formName) ?? splitPath(name);

/** The fields by their paths: those with controls in page order, and then the groups. */
export function scanFields(scope: FieldScope): Map<string, Field> {
  const fields = findControls(scope);
  const leaves = [...fields.values()];
  const inside = leaves.filter(({ isOutside }) => !isOutside);
  for (const [key, group] of findGroups(inside, scope.rules, scope.formName.scope)) {
    const own = fields.get(key);
    if (own) own.members = group.members.filter((member) => member !== own);
    else fields.set(key, { ...group, isOutside: false, controls: [], inputs: [] });
  }
  assignTags(fields, leaves, scope);
  for (const group of fields.values()) if (!group.controls.length && !group.ownsTag) placeGroup(group, scope.page);
  return fields;
}

function findControls(scope: FieldScope): Map<string, Field> {
  const fields = new Map<string, Field>();
  const containerSelector = scope.page.setting('container-selector');
  for (const control of scope.controls) {
    const name = (scope.nameOf ?? nameOf)(control);
    const inside = attributeOf(name, scope.formName);
    const segments = inside ?? splitPath(name);
    // `#` keeps a control that no rule can mean apart from the attributes.
    const key = inside ? joinPath(inside) : `#${name || fields.size}`;
    const field = fields.get(key) ?? { segments, isOutside: !inside, controls: [], inputs: [], members: [] };
    fields.set(key, field);
    field.controls.push(control);
    if (!isHidden(control)) field.inputs.push(control);
  }
  for (const field of fields.values()) {
    const first = firstControlOf(field);
    field.tag = closest(first, FIELD_TAG);
    field.container = field.tag ?? (containerSelector ? closest(first, containerSelector) : undefined);
  }
  return fields;
}

/** Which of the fields in one tag is taken for its own: a named one that a person can use, if there is one. */
const rankOf = ({ inputs, controls }: Field): number =>
  (nameOf(controls[0]) ? 4 : 0) + (inputs.length ? 2 : 0) + (isDisabled(controls[0]) ? 0 : 1);

/** Gives each `<validated-field>` the field that its rules and label are for. */
function assignTags(fields: Map<string, Field>, leaves: Field[], scope: FieldScope): void {
  const direct = new Map<Element, Field[]>();
  const within = new Map<Element, Field[]>();
  for (const field of leaves) {
    if (field.tag) addToGroup(direct, field.tag, field);
    for (let tag = field.tag; tag; tag = closest(parentOf(tag), FIELD_TAG)) addToGroup(within, tag, field);
  }
  for (const tag of new Set([...direct.keys(), ...scope.namedTags])) {
    let owner = direct.get(tag)?.reduce((best, field) => (rankOf(field) > rankOf(best) ? field : best));
    if (attribute(tag, 'name')) {
      const segments = segmentsOf((scope.nameOf ?? nameOf)(tag), scope.formName);
      const path = joinPath(segments);
      const members = within.get(tag) ?? [];
      owner = fields.get(path) ?? { segments, isOutside: false, controls: [], inputs: [], members };
      fields.set(path, owner);
    }
    if (owner) Object.assign(owner, { tag, container: tag, ownsTag: true });
  }
}

/** A group is shown in the nearest container or fieldset around its controls. */
function placeGroup(group: Field, page: FormPage): void {
  const containers = [FIELD_TAG, page.setting('container-selector')].filter(Boolean).join();
  const selector = `fieldset,${containers}`;
  const controls = group.members.map(firstControlOf);
  let around = closest(controls[0], selector);
  while (around && !controls.every((control) => contains(around, control)))
    around = closest(parentOf(around), selector);
  // Design systems put a fieldset straight into the container that they style.
  const parent = around?.tagName === 'fieldset' && parentOf(around);
  if (parent && parent !== page.form && matches(parent, containers)) around = parent;
  group.container = around ?? (group.jointRule && group.members[0].container);
  group.tag = closest(around, FIELD_TAG);
}

/** The compiled `rules` of the field's own tag. */
export const inspectOwnRules = ({ tag, ownsTag }: Field): Rule[] => (ownsTag ? ownRulesOf(tag).map(inspectRule) : []);
