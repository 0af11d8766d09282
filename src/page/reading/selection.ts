/** Finds the fields that a page means by names and elements. */
import { attributeOf } from '../../protocol/input-names.js';
import { joinPath, splitPath, startsLike, type Segments } from '../../values/paths.js';
import { isString } from '../../values/records.js';
import type { Page } from '../page.js';
import { isElement } from './controls.js';
import type { PageField } from './page-field.js';

/** Attributes, input names or elements. A name also stands for what is below it, and an element for what is in it. */
export type Selection = string | Element | Iterable<string | Element>;

/** A name may be an attribute, an input name, or an attribute within the rows of a form name. */
function pathsOf(name: string, { spec: { formName } }: Page): Segments[] {
  const paths = [splitPath(name), attributeOf(name, formName), [...formName.scope, ...splitPath(name)]];
  return paths.filter((path): path is Segments => !!path?.length);
}

/** The field of a name, or of an element: a control, its label, or anything in its container. */
export function findField(page: Page, target: string | Element): PageField | undefined {
  const { fields, state } = page;
  if (isString(target)) {
    const attributes = pathsOf(target, page).map(joinPath);
    return attributes
      .map((path) => state.find(path) as PageField)
      .find((field, i) => field?.attribute === attributes[i]);
  }
  const around = fields.around(target);
  return (
    fields.ofControl(target) ??
    fields.ofControl(target.closest('label')?.control) ??
    around.find(({ elements }) => elements.ownsTag) ??
    around[0]
  );
}

/** In page order. A group is selected by its own name or container, or with all of its members. */
export function selectFields(page: Page, selection: Selection): PageField[] {
  const { fields } = page;
  if (isElement(selection)) return fields.within(selection);
  const items = isString(selection) ? [selection] : [...selection];
  const paths = items.filter(isString).flatMap((name) => pathsOf(name, page));
  const inElements = new Set(items.flatMap((item) => (isString(item) ? [] : fields.within(item))));
  const isSelected = (field: PageField): boolean =>
    inElements.has(field) || paths.some((path) => startsLike(field.descriptor.segments, path));
  return fields.all.filter((field) => {
    const { members } = field.elements;
    return isSelected(field) || (members.length > 0 && members.every(isSelected));
  });
}

/** What `validate(only)` checks: the selected fields, and the parts that a selected value, such as a date, is joined from. */
export function fieldsToValidate(page: Page, selection: Selection): Set<PageField> {
  const selected = selectFields(page, selection);
  const parts = selected.flatMap(({ descriptor, elements }) => (descriptor.jointRule ? [] : elements.members));
  return new Set([...selected, ...parts]);
}

/** The names that stand for no field, and that the spec does not know either, as a misspelt one does. */
export function unknownNames(page: Page, selection: Selection): string[] {
  const names = isString(selection) ? [selection] : isElement(selection) ? [] : [...selection].filter(isString);
  const isKnown = (path: Segments): boolean =>
    !!page.state.find(joinPath(path)) ||
    page.spec.mentions(path) ||
    page.fields.all.some(({ descriptor }) => startsLike(descriptor.segments, path));
  return names.filter((name) => !pathsOf(name, page).some(isKnown));
}
