/** The markup of a row under another number. */
import { ID_REFERENCES, NAME_ATTRIBUTES, withRowKeyInId, withRowKeyInPath } from '../../protocol/row-names.js';
import { ROWS_TAG, type Row, type RowList } from '../reading/row-lists.js';
import { attribute, closest, descendants, endOf, hasAttribute, isLive, startOf } from '../reading/tree.js';
import type { Element } from '../reading/tree.js';
import { ROWS_BUTTON } from './form-content.js';
import { contentRangeOf, SourceEditor } from './source-editor.js';

export function elementsOf({ element, strays }: Row): Element[] {
  return [...(isLive(element) ? [element] : []), ...descendants(element), ...strays];
}

/** The ids that a row has in the page. */
export const idsOf = (row: Row): string[] =>
  elementsOf(row).flatMap((element) => (closest(element, 'template') ? [] : (attribute(element, 'id') ?? [])));

/** Copies the rows of one list. `usedIds` are those of the page, and gain those of the copies. */
export class RowCopier {
  readonly #html: string;
  readonly #list: RowList;
  readonly #usedIds: Set<string>;

  constructor(html: string, list: RowList, usedIds: Set<string>) {
    this.#html = html;
    this.#list = list;
    this.#usedIds = usedIds;
  }

  /** The row's stray controls follow it. */
  copy(row: Row, index: number): string {
    const editor = new SourceEditor(this.#html);
    const elements = elementsOf(row);
    const ids = this.#newIds(row, elements, String(index));
    for (const element of elements) {
      this.#renumber(element, String(index), editor);
      followIds(element, ids, editor);
      const isOwnNumber = hasAttribute(element, 'data-row-number') && closest(element, ROWS_TAG) === this.#list.tag;
      if (isOwnNumber) editor.setContent(element, String(index + 1));
    }
    const [start, end] = isLive(row.element) ? [startOf(row.element), endOf(row.element)] : contentRangeOf(row.element);
    const strays = row.strays.map((stray) => editor.render(startOf(stray), endOf(stray)));
    return editor.render(start, end) + strays.join('');
  }

  #renumber(element: Element, number: string, editor: SourceEditor): void {
    const list = this.#list.name;
    for (const name of NAME_ATTRIBUTES) {
      const written = attribute(element, name);
      if (written) editor.setAttribute(element, name, withRowKeyInPath(written, list, number));
    }
    const [, verb, target] = /^(\w+ )(.*)/.exec(attribute(element, 'value') ?? '') ?? [];
    if (attribute(element, 'name') !== ROWS_BUTTON || !verb) return;
    // Django's `form-0` is a row's name only with the hyphen that follows it.
    editor.setAttribute(element, 'value', verb + withRowKeyInPath(`${target}-`, list, number).replace(/-$/, ''));
  }

  /** An id takes the number in place of the row's key. One that is then in use gets the number at its end. */
  #newIds(row: Row, elements: Element[], number: string): Map<string, string> {
    const ids = new Map<string, string>();

    for (const element of elements) {
      const id = attribute(element, 'id');
      if (!id || ids.has(id)) continue;
      const wanted = withRowKeyInId(id, this.#list.name, row.key, number);
      const numbered = this.#usedIds.has(wanted) ? `${wanted}-${number}` : wanted;
      let unique = numbered;
      for (let count = 2; this.#usedIds.has(unique); count++) unique = `${numbered}-${count}`;
      this.#usedIds.add(unique);
      ids.set(id, unique);
    }
    return ids;
  }
}

function followIds(element: Element, ids: Map<string, string>, editor: SourceEditor): void {
  const follow = (id: string): string => ids.get(id) ?? id;
  for (const { name, value } of element.attrs) {
    if (name === 'id') editor.setAttribute(element, name, follow(value));
    else if (ID_REFERENCES.includes(name)) editor.setAttribute(element, name, value.replace(/\S+/g, follow));
    else if (name === 'href' && value.startsWith('#')) editor.setAttribute(element, name, `#${follow(value.slice(1))}`);
  }
}
