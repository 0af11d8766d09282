/** Works out from the markup which fields a form has. It keeps nothing. */
import type { Rule } from '../../engine/rule.js';
import type { FormSpec } from '../../form/form-spec.js';
import { findGroups } from '../../form/groups.js';
import { attributeOf } from '../../protocol/input-names.js';
import { joinPath, MAX_DEPTH, splitPath, startsLike, type Segments } from '../../values/paths.js';
import { addToGroup } from '../../values/records.js';
import type { FieldTag } from '../settings.js';
import { besideOf } from './beside.js';
import { formMember, holds, isControl, isEnabled, nameOf, type Control } from './controls.js';

/** One field, as it is found. */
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
  namedErrorElement?: HTMLElement;
}

export interface ScanScope {
  host: HTMLElement;
  form: HTMLFormElement;
  spec: FormSpec;
  containerSelector?: string;
}

const TAG = 'validated-field';

const firstOf = ({ inputs, controls }: ScannedField): Control => inputs[0] ?? controls[0];

/** Which of the fields in one tag is taken for its own: a named one that a person can use, if there is one. */
const rankOf = ({ inputs, controls }: ScannedField): number =>
  (nameOf(controls[0]) ? 4 : 0) + (inputs.length ? 2 : 0) + (isEnabled(controls[0]) ? 1 : 0);

const segmentsOf = (name: string, spec: FormSpec): Segments => attributeOf(name, spec.formName) ?? splitPath(name);

/** The fields by a key that outlasts the scan, in page order. A group comes before its first member. */
export function scanFields(scope: ScanScope): Map<string, ScannedField> {
  const { host, form, spec } = scope;
  const found = findControls(scope);
  const leaves = [...found.values()];
  const inside = leaves.filter(({ isOutside }) => !isOutside);
  const isRoot = wholenessTest(leaves, spec);
  for (const [key, group] of findGroups(inside, spec.compiled.rules, spec.formName.scope)) {
    if (!isRoot(group.segments)) continue;
    const own = found.get(key);
    if (own) own.members = group.members.filter((member) => member !== own);
    else found.set(key, { ...group, controls: [], inputs: [] });
  }
  assignTags(found, leaves, scope, isRoot);

  // The element may be inside its form.
  for (const errorElement of (holds(host, form) ? host : form).querySelectorAll<HTMLElement>('[data-error-for]')) {
    const named = found.get(joinPath(segmentsOf(errorElement.dataset.errorFor!, spec)));
    if (named) named.namedErrorElement = errorElement;
  }
  if (found.size === leaves.length) return found;
  for (const group of found.values()) if (!group.controls.length && !group.ownsTag) placeGroup(group, scope);
  return inPageOrder(found);
}

/** Only the server numbers rows such as `items[][qty]`, so the page does not know all of a list that holds one. */
function wholenessTest(leaves: ScannedField[], spec: FormSpec): (path: Segments) => boolean {
  const names = new Set(leaves.filter(({ isOutside }) => isOutside).map(({ controls }) => nameOf(controls[0])));
  const unplaced = [...names].map((name) => attributeOf(name, spec.formName));
  return (path) => !unplaced.some((segments) => segments && startsLike(segments, path));
}

/** Sorts the form's controls by attribute. */
function findControls({ form, spec, containerSelector }: ScanScope): Map<string, ScannedField> {
  const found = new Map<string, ScannedField>();
  const unnamed = new Map<Element, string>();
  for (const control of formMember(form, 'elements')) {
    if (!isControl(control)) continue;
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

  // A control with no name is the face of a hidden input beside it, as in a date picker, and no field of its own.
  for (const { controls, inputs, segments } of found.values()) {
    if (inputs.length || !unnamed.size || !(controls[0].closest(TAG) || spec.mentions(segments))) continue;
    const near = besideOf(controls[0]).flatMap((area) => [area, ...area.querySelectorAll('[required]')]);
    const face = near.find((element) => found.has(unnamed.get(element)!));
    if (!face) continue;
    found.delete(unnamed.get(face)!);
    inputs.push(face as Control);
  }

  for (const field of found.values()) {
    // It needs no `#` unless an attribute has the same path.
    const plain = field.isOutside && field.segments[0].slice(1);
    if (plain && !found.has(plain)) field.segments = splitPath(plain);
    const first = firstOf(field);
    field.tag = first.closest<FieldTag>(TAG) ?? undefined;
    field.container = field.tag ?? ((containerSelector && first.closest<HTMLElement>(containerSelector)) || undefined);
  }
  return found;
}

/** Gives each `<validated-field>` the field that its rules and label are for. */
function assignTags(
  found: Map<string, ScannedField>,
  leaves: ScannedField[],
  { host, spec }: ScanScope,
  isRoot: (path: Segments) => boolean,
): void {
  const byTag = new Map<FieldTag, ScannedField[]>();
  for (const field of leaves) if (field.tag) addToGroup(byTag, field.tag, field);
  for (const tag of new Set([...byTag.keys(), ...host.querySelectorAll<FieldTag>(`${TAG}[name]`)])) {
    const own = byTag.get(tag) ?? [];
    let owner = own.length ? own.reduce((best, field) => (rankOf(field) > rankOf(best) ? field : best)) : undefined;
    if (tag.name) {
      const segments = segmentsOf(tag.name, spec);
      if (!isRoot(segments)) continue;
      const path = joinPath(segments);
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
function placeGroup(group: ScannedField, { form, containerSelector }: ScanScope): void {
  const { members } = group;
  const containers = containerSelector ? `${TAG},${containerSelector}` : TAG;
  const selector = `fieldset,${containers}`;
  const holdsAll = (element: Element): boolean => members.every((member) => holds(element, firstOf(member)));
  let around = firstOf(members[0]).closest<HTMLElement>(selector);
  while (around && !holdsAll(around)) around = around.parentElement?.closest(selector) ?? null;
  // Design systems put a fieldset straight into the container that they style.
  if (around?.localName === 'fieldset' && around.parentElement !== form && around.parentElement!.matches(containers)) {
    around = around.parentElement;
  }
  group.container = around ?? (group.jointRule && members[0].container);
  group.tag = around?.closest<FieldTag>(TAG) ?? undefined;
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
