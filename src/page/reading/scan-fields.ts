/** Sorts a form's controls into fields and groups, by the spec's names. It keeps nothing. */
import type { Rule } from '../../engine/rule.js';
import type { FormSpec } from '../../form/form-spec.js';
import { findGroups } from '../../form/groups.js';
import { attributeOf } from '../../protocol/input-names.js';
import { joinPath, MAX_DEPTH, splitPath, startsLike, type Segments } from '../../values/paths.js';
import { addToGroup } from '../../values/records.js';
import type { FieldTag } from '../settings.js';
import { besideOf } from './beside.js';
import { holds, isEnabled, nameOf, type Control } from './controls.js';
import { FIELD_TAG, type Markup } from './scan-markup.js';

/** One field as a scan finds it. `FieldElements` and `FieldDescriptor` explain the members. */
export interface ScannedField {
  segments: Segments;
  isOutside?: boolean;
  controls: Control[];
  inputs: Control[];
  members: ScannedField[];
  jointRule?: Rule;
  tag?: FieldTag;
  ownsTag?: boolean;
  container?: HTMLElement;
  list?: HTMLElement;
  namedErrorElement?: HTMLElement;
}

const firstOf = ({ inputs, controls }: ScannedField): Control => inputs[0] ?? controls[0];

/** Of several fields in one tag, the highest is the tag's own: named, not a hidden input, and enabled. */
const rankOf = ({ inputs, controls }: ScannedField): number =>
  (nameOf(controls[0]) ? 4 : 0) + (inputs.length ? 2 : 0) + (isEnabled(controls[0]) ? 1 : 0);

const segmentsOf = (name: string, spec: FormSpec): Segments => attributeOf(name, spec.formName) ?? splitPath(name);

/** The fields by a key that outlasts the scan, in page order. A group comes before its first member. */
export function scanFields(markup: Markup, spec: FormSpec): Map<string, ScannedField> {
  const { host, form } = markup;
  if (!form) return new Map();
  const found = findControls(markup, spec);
  const leaves = [...found.values()];
  const inside = leaves.filter(({ isOutside }) => !isOutside);
  const isComplete = completenessTest(leaves, spec);
  for (const [key, group] of findGroups(inside, spec.compiled.rules, spec.formName.scope)) {
    if (!isComplete(group.segments)) continue;
    const own = found.get(key);
    if (own) own.members = group.members.filter((member) => member !== own);
    else found.set(key, { ...group, controls: [], inputs: [] });
  }
  assignTags(found, leaves, markup, spec, isComplete);

  // The tag may be inside its form.
  const area = holds(host, form) ? host : form;
  for (const list of area.querySelectorAll<HTMLElement>('[data-rows-for]')) {
    const segments = segmentsOf(list.dataset.rowsFor!, spec);
    const known = found.get(joinPath(segments));
    if (known) known.list = list;
    if (known || !spec.mentions(segments) || !isComplete(segments)) continue;
    const members = inside.filter((field) => startsLike(field.segments, segments));
    if (!members.length)
      found.set(joinPath(segments), { segments, controls: [], inputs: [], members, container: list, list });
  }
  for (const errorElement of area.querySelectorAll<HTMLElement>('[data-error-for]')) {
    const named = found.get(joinPath(segmentsOf(errorElement.dataset.errorFor!, spec)));
    if (named) named.namedErrorElement = errorElement;
  }
  if (found.size === leaves.length) return found;
  for (const group of found.values()) if (!group.controls.length && !group.container) placeGroup(group, markup);
  return inPageOrder(found);
}

/** Only the server numbers rows such as `items[][qty]`, so the page does not know all of a list that holds one. */
function completenessTest(leaves: ScannedField[], spec: FormSpec): (path: Segments) => boolean {
  const names = new Set(leaves.filter(({ isOutside }) => isOutside).map(({ controls }) => nameOf(controls[0])));
  const unplaced = [...names].map((name) => attributeOf(name, spec.formName));
  return (path) => !unplaced.some((segments) => segments && startsLike(segments, path));
}

/** Sorts the form's controls by attribute. */
function findControls({ controls: tagOf, containerSelector }: Markup, spec: FormSpec): Map<string, ScannedField> {
  const found = new Map<string, ScannedField>();
  const unnamed = new Map<Element, string>();
  for (const control of tagOf.keys()) {
    const name = nameOf(control);
    const inside = attributeOf(name, spec.formName);
    // A control that the spec cannot mean still has native constraints. `#` keeps it apart from the attributes.
    const isOutside = !inside || inside.includes('') || inside.length > MAX_DEPTH;
    const segments = isOutside
      ? [`#${(!inside && joinPath(splitPath(name))) || control.id || `field${found.size}`}`]
      : inside;
    const path = joinPath(segments);
    const field = found.get(path) ?? { segments, isOutside, controls: [], inputs: [], members: [] };
    found.set(path, field);
    field.controls.push(control);
    if (control.type === 'hidden') continue;
    field.inputs.push(control);
    if (!name) unnamed.set(control, path);
  }

  // A date picker shows a control with no name beside the hidden input that is sent. The two are one field.
  for (const { controls, inputs, segments } of found.values()) {
    if (inputs.length || !unnamed.size || !(tagOf.get(controls[0]) || spec.mentions(segments))) continue;
    const near = besideOf(controls[0]).flatMap((area) => [area, ...area.querySelectorAll('[required]')]);
    const visible = near.find((element) => found.has(unnamed.get(element)!));
    if (!visible) continue;
    found.delete(unnamed.get(visible)!);
    inputs.push(visible as Control);
  }

  for (const field of found.values()) {
    // It needs no `#` unless an attribute has the same path.
    const plain = field.isOutside && field.segments[0].slice(1);
    if (plain && !found.has(plain)) field.segments = splitPath(plain);
    const first = firstOf(field);
    field.tag = tagOf.get(first);
    field.container = field.tag ?? ((containerSelector && first.closest<HTMLElement>(containerSelector)) || undefined);
  }
  return found;
}

/** Gives each `<validated-field>` the field that its rules and label are for. */
function assignTags(
  found: Map<string, ScannedField>,
  leaves: ScannedField[],
  { tags }: Markup,
  spec: FormSpec,
  isComplete: (path: Segments) => boolean,
): void {
  const byTag = new Map<FieldTag, ScannedField[]>();
  for (const field of leaves) if (field.tag) addToGroup(byTag, field.tag, field);
  for (const tag of tags) {
    const own = byTag.get(tag) ?? [];
    let owner = own.length ? own.reduce((best, field) => (rankOf(field) > rankOf(best) ? field : best)) : undefined;
    if (tag.name) {
      const segments = segmentsOf(tag.name, spec);
      if (!isComplete(segments)) continue;
      const path = joinPath(segments);
      // The tag names a group, and not its own control, if that control is one of several that the rules know.
      const isKnownByItsName =
        owner && spec.mentions(owner.segments) && own.filter(({ inputs }) => inputs.length).length > 1;
      const isHolder = owner && joinPath(owner.segments).startsWith(`${path}.`) && own.length > 1;
      const isJoined = spec.rulesOf(tag.rules).some(({ members }) => members.length);
      if (!found.has(path) && (!owner || isKnownByItsName || isHolder || isJoined)) {
        const members = leaves.filter((field) => holds(tag, firstOf(field)));
        found.set(path, { segments, controls: [], inputs: [], members });
      }
      // If no field has the tag's name, the tag gives it to its own control.
      if (!found.has(path)) {
        owner!.segments = segments;
        owner!.isOutside = false;
      }
      owner = found.get(path) ?? owner;
    }
    if (!owner) continue;
    owner.tag = tag;
    owner.container = tag;
    owner.ownsTag = true;
  }
}

/** A group is shown in the nearest container or fieldset around its controls. */
function placeGroup(group: ScannedField, { form, containerSelector }: Markup): void {
  const { members } = group;
  const containers = containerSelector ? `${FIELD_TAG},${containerSelector}` : FIELD_TAG;
  const selector = `fieldset,${containers}`;
  const holdsAll = (element: Element): boolean => members.every((member) => holds(element, firstOf(member)));
  let around = firstOf(members[0]).closest<HTMLElement>(selector);
  while (around && !holdsAll(around)) around = around.parentElement?.closest(selector) ?? null;
  // Design systems put a fieldset straight into the container that they style.
  if (around?.localName === 'fieldset' && around.parentElement !== form && around.parentElement!.matches(containers)) {
    around = around.parentElement;
  }
  group.container = around ?? (group.jointRule && members[0].container);
  group.tag = around?.closest<FieldTag>(FIELD_TAG) ?? undefined;
  if (group.jointRule)
    group.namedErrorElement = members.find(
      ({ segments }) => joinPath(segments) === joinPath(group.segments),
    )?.namedErrorElement;
}

function inPageOrder(found: Map<string, ScannedField>): Map<string, ScannedField> {
  const leaves = [...found].filter(([, { controls }]) => controls.length);
  const before = new Map<ScannedField | undefined, [string, ScannedField][]>();
  for (const entry of found) {
    const { controls, members, container } = entry[1];
    if (controls.length) continue;
    const follows = ([, leaf]: [string, ScannedField]): boolean =>
      !!(container!.compareDocumentPosition(firstOf(leaf)) & Node.DOCUMENT_POSITION_FOLLOWING);
    addToGroup(before, members[0] ?? leaves.find(follows)?.[1], entry);
  }
  return new Map([
    ...leaves.flatMap((entry) => [...(before.get(entry[1]) ?? []), entry]),
    ...(before.get(undefined) ?? []),
  ]);
}
