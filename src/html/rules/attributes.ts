/** The attributes that a page's fields come to in a spec, where one path with `*` stands for a field of every row. */
import type { Rule } from '../../engine/rule.js';
import type { FormName } from '../../protocol/input-names.js';
import { withRowKeyInPath } from '../../protocol/row-names.js';
import { SpecError } from '../../spec/spec-error.js';
import { joinPath, WILDCARD, type Segments } from '../../values/paths.js';
import { addToGroup, type Values } from '../../values/records.js';
import { isDisabled, nameOf } from '../reading/controls.js';
import { FIELD_TAG, scanFields, segmentsOf, type Field } from '../reading/fields.js';
import type { FormPage } from '../reading/form-page.js';
import { allRowsOf, holdsFields, readRowLists, ROWS_TAG, type RowList } from '../reading/row-lists.js';
import { describeElement, descendants, parentOf, type Element } from '../reading/tree.js';

/** A rule without its attribute. */
export type Check = [validator: unknown, options?: Values];

export interface Attribute {
  /** As a rule names it: `guests.*.email`. */
  path: string;
  segments: Segments;
  /** The field, or one for each row and for the rows' template. */
  fields: Field[];
}

export interface ListAttribute {
  list: RowList;
  /** The list as a rule names it. It is empty if the rows are those of the form name, as in `form-*-`. */
  path: string;
}

export function untranslatable(element: Element, problem: string): never {
  throw new SpecError(`${describeElement(element)}: ${problem}`);
}

export const enabledControlsOf = ({ controls }: Field): Element[] => controls.filter((control) => !isDisabled(control));

/** Reads names so that each row has a key of its own, which shows that it is a row: `*0`, `*1`, and so on. */
export class RowPaths {
  readonly lists: RowList[];
  readonly #listOfTag: Map<Element, RowList>;
  /** For each row's element and each stray control, the row's list and place. */
  readonly #rows = new Map<Element, { list: RowList; index: number }>();

  constructor(page: FormPage) {
    const tags = [...descendants(page.root, holdsFields)].filter((tag) => tag.tagName === ROWS_TAG);
    const isOwn = (list: RowList): boolean => allRowsOf(list).some((row) => row.controls.some((c) => page.owns(c)));
    this.lists = readRowLists(tags, page).filter(isOwn);
    this.#listOfTag = new Map(this.lists.map((list) => [list.tag, list]));
    for (const list of this.lists) {
      for (const [index, row] of allRowsOf(list).entries()) {
        for (const element of [row.element, ...row.strays]) this.#rows.set(element, { list, index });
      }
    }
  }

  /** The innermost list comes first, since its own name has the outer row's number as it is written. */
  nameOf = (element: Element): string => {
    let name = nameOf(element);
    for (let around: Element | undefined = element; around; around = parentOf(around)) {
      const row = this.#rows.get(around);
      if (row) name = withRowKeyInPath(name, row.list.name, `${WILDCARD}${row.index}`);
    }
    return name;
  };

  /** The lists that an element is inside, innermost first. */
  listsAround(element: Element): RowList[] {
    const lists: RowList[] = [];
    for (let around = parentOf(element); around; around = parentOf(around)) {
      const list = this.#listOfTag.get(around);
      if (list) lists.push(list);
    }
    return lists;
  }
}

/** `[]` inside a name opens a row too. */
const isRowKey = (key: string): boolean => key === '' || /^\*\d+$/.test(key);

/** A field's path as a rule names it. */
export const patternOf = (segments: Segments, { scope }: FormName): Segments =>
  segments.slice(scope.length).map((key) => (isRowKey(key) ? WILDCARD : key));

export function readListAttribute(list: RowList, rowPaths: RowPaths, formName: FormName): ListAttribute {
  const rowName = list.isFlat ? `${rowPaths.nameOf(list.tag)}-*0-key` : `${rowPaths.nameOf(list.tag)}[*0][key]`;
  const segments = segmentsOf(rowName, formName);
  if (segments.at(-1) !== 'key') {
    untranslatable(list.tag, `names such as "${list.name}-0-qty" are rows only under form-name="${list.name}-*-".`);
  }
  return { list, path: joinPath(patternOf(segments.slice(0, -2), formName)) };
}

/** The page's attributes by path, and the fields that no rule can mean. */
export function readAttributes(
  page: FormPage,
  rowPaths: RowPaths,
  formName: FormName,
  rules: readonly Rule[],
): { attributes: Attribute[]; outside: Field[]; jointGroups: Field[] } {
  const namedTags = [...descendants(page.root, holdsFields)].filter(
    (element) => element.tagName === FIELD_TAG && nameOf(element) && page.owns(element),
  );
  const controls = page.controls(holdsFields);
  const fields = [...scanFields({ page, formName, rules, controls, namedTags, nameOf: rowPaths.nameOf }).values()];

  const byPath = new Map<string, Field[]>();
  for (const field of fields.filter(({ isOutside, jointRule }) => !isOutside && !jointRule)) {
    addToGroup(byPath, joinPath(patternOf(field.segments, formName)), field);
  }
  return {
    attributes: [...byPath].map(([path, same]) => ({
      path,
      segments: patternOf(same[0].segments, formName),
      fields: same,
    })),
    outside: fields.filter(({ isOutside }) => isOutside),
    jointGroups: fields.filter(({ jointRule }) => jointRule),
  };
}
