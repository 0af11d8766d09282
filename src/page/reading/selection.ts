import type { Choice } from '../../form/validate-form.js';
import { attributeOf, type FormName } from '../../protocol/input-names.js';
import { splitPath, startsLike } from '../../values/paths.js';
import { isString } from '../../values/records.js';
import { holds } from './controls.js';
import type { PageField } from './page-field.js';

/** Attributes, input names or elements. A name also stands for what is below it, and an element for what is in it. */
export type Selection = string | Element | Iterable<string | Element>;

/** A group is chosen by its own name or container, or with all of its members. A name also chooses what it is made of. */
export function choiceOf(selection: Selection, formName: () => FormName): Choice {
  const items = isString(selection) || selection instanceof Element ? [selection] : [...selection];

  function isNamed({ descriptor, elements }: PageField, item: string | Element): boolean {
    if (!isString(item))
      return (elements.controls.length ? elements.controls : [elements.container]).some((part) => holds(item, part));
    const paths = [splitPath(item), attributeOf(item, formName()), [...formName().scope, ...splitPath(item)]];
    return paths.some((path) => path?.length && startsLike(descriptor.segments, path));
  }

  const isChosen = (field: PageField): boolean => items.some((item) => isNamed(field, item));
  return (field) => {
    const { members, groups } = (field as PageField).elements;
    return (
      isChosen(field as PageField) ||
      (members.length > 0 && members.every(isChosen)) ||
      groups.some((group) => !group.descriptor.jointRule && isChosen(group))
    );
  };
}
