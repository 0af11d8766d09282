import type { FormSpec } from '../../form/form-spec.js';
import { keyMatcher } from '../../protocol/error-keys.js';
import { fullPathOf, type FormName } from '../../protocol/input-names.js';
import { joinPath, splitPath, startsLike } from '../../values/paths.js';
import { nameOf } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';

/** How a server names a field. */
export const serverPathOf = ({ attribute, descriptor, elements }: PageField, formName: FormName): string =>
  descriptor.isOutside ? joinPath(splitPath(nameOf(elements.controls[0]))) : fullPathOf(attribute, formName);

/** If the spec has both `name` and `company.name`, an error for one that has no control must not go to the other. */
function namesAnother(key: string, field: PageField, { plan }: FormSpec): boolean {
  const path = splitPath(key);
  const { segments } = field.descriptor;
  if (startsLike(segments, path) || startsLike(path, segments) || !field.tasks(plan).length) return false;
  return plan.tasksAt(path).some((task) => task.segments.length === path.length);
}

/** Returns a function that finds the field that a server means by a key. A hidden input is the last choice. */
export function fieldFinder(fields: readonly PageField[], spec: FormSpec): (key: string) => PageField | undefined {
  const { formName } = spec;
  const isHidden = ({ descriptor }: PageField): number => +(descriptor.kind === 'hidden');
  const targets = fields
    .filter(({ descriptor }) => !descriptor.jointRule)
    .sort((a, b) => isHidden(a) - isHidden(b))
    .map((field) => {
      const { controls } = field.elements;
      const names = controls.length ? controls.map(nameOf) : [serverPathOf(field, formName)];
      return { field, attribute: field.attribute, names, ids: controls.map(({ id }) => id) };
    });
  const match = keyMatcher(targets);
  return (key) => {
    const field = match(key)?.field;
    return field && !namesAnother(key, field, spec) ? field : undefined;
  };
}
