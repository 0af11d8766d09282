/** Rows that a `_destroy` or `DELETE` control marks as deleted. */
import { looselyEqual } from '../../values/scalars.js';
import { isCheckable, isHidden, nameOf, sentValueOf } from '../reading/controls.js';
import { destroyControlOf, idControlOf, ROWS_TAG, type Row, type RowList } from '../reading/row-lists.js';
import { closest, findAll, findFirst, textContent, type Element } from '../reading/tree.js';
import { pathOfName, type FormContent } from './form-content.js';
import type { SourceEditor } from './source-editor.js';

export function isMarkedDeleted(control: Element, sent: unknown[] = []): boolean {
  return sent.some((value) => looselyEqual(value, true) || (isCheckable(control) && value === sentValueOf(control)));
}

/** The inputs are disabled, or a required one would block the form from out of sight. */
function hideRow(row: Row, destroy: Element, list: RowList, editor: SourceEditor): void {
  editor.setAttribute(row.element, 'hidden', true);
  const stillSent = [destroy, idControlOf(row, list)];
  for (const control of row.controls) {
    if (!isHidden(control) && !stillSent.includes(control)) editor.setAttribute(control, 'disabled', true);
  }
}

/** Hides the rows that Remove has marked, and shows the others' numbers as a person counts them. */
export function showKeptRows(list: RowList, content: FormContent, editor: SourceEditor): void {
  let number = 0;
  for (const row of list.rows) {
    const destroy = destroyControlOf(row, list);
    const isDeleted = destroy && isMarkedDeleted(destroy, content.values.get(pathOfName(nameOf(destroy))));
    // A box that is the only way to delete a row must stay in sight, to be unticked.
    if (isDeleted && (isHidden(destroy) || findFirst(row.element, '[data-remove]')))
      hideRow(row, destroy, list, editor);
    if (isDeleted) continue;
    const text = String(++number);
    for (const element of findAll(row.element, '[data-row-number]')) {
      if (closest(element, ROWS_TAG) === list.tag && textContent(element) !== text) editor.setContent(element, text);
    }
  }
}
