/** Gives each `<validated-rows>` as many rows as were sent, and does what a `_rows` button asks. */
import { splitRowName } from '../../protocol/row-names.js';
import { textOf } from '../../values/scalars.js';
import { isCheckable, nameOf, sentValueOf, typeOf } from '../reading/controls.js';
import { FormPage } from '../reading/form-page.js';
import {
  allRowsOf,
  destroyControlOf,
  idControlOf,
  managementNumber,
  readRowLists,
  rowLimit,
  ROWS_TAG,
} from '../reading/row-lists.js';
import type { Row, RowList } from '../reading/row-lists.js';
import { attribute, closest, endOf, findAll, parentOf, startOf, type Element } from '../reading/tree.js';
import { isMarkedDeleted } from './deleted-rows.js';
import { pathOfName, type FormContent } from './form-content.js';
import { idsOf, RowCopier } from './row-copy.js';
import { pathInRow, pathOfList, RowFinder } from './row-numbers.js';
import { SourceEditor } from './source-editor.js';

/** The key of a row that was just added. No key that was sent is empty. */
const NEW_ROW = '';

/** How many characters the copies of rows may come to. A small request may name 20,000 rows, each with a long select. */
const MAX_COPIED = 4_000_000;

export interface RowsSetup {
  /** The id of the form, if the page has several. */
  formId?: string;
  /** The bounds that the spec puts on a list. */
  countOf(list: RowList): { min?: number; max?: number };
  /** Called when rows are left out, since the page would be too large. */
  onTooMany(): void;
}

export const listsOf = (page: FormPage): RowList[] =>
  readRowLists(findAll(page.root, ROWS_TAG), page).filter((list) =>
    allRowsOf(list).some(({ controls }) => controls.some((control) => page.owns(control))),
  );

function depthOf(tag: Element): number {
  const outer = closest(parentOf(tag), ROWS_TAG);
  return outer ? depthOf(outer) + 1 : 0;
}

/** The path that a control of one row has in another. */
const pathUnder = (control: Element, list: RowList, key: string): string => {
  const { before, after } = splitRowName(nameOf(control), list.name)!;
  return pathOfName(before + key + after);
};

/** No row in the data means that the list is empty, unless the data may simply not speak of it. */
function isKnownEmpty(list: RowList, content: FormContent): boolean {
  const path = pathOfList(list);
  if (content.newRow && path.startsWith(content.newRow)) return false;
  if (!content.isSubmission) return content.values.has(path);
  const maySendNothing = (control: Element): boolean => isCheckable(control) || typeOf(control) === 'select';
  const isSilent = list.rows.some(({ controls }) => controls.every(maySendNothing));
  // Only a script hides a section, and a list with an error was not hidden.
  const wasShown = !!content.action || content.errors.has(path) || !closest(list.tag, 'validated-section');
  return !isSilent && wasShown && !closest(list.tag, 'fieldset[disabled]');
}

/** Adds to the keys, or takes from them. A row that has a control to mark it as deleted is marked instead. */
function applyAction(list: RowList, keys: string[], content: FormContent, setup: RowsSetup): void {
  const { action, values } = content;
  if (!action?.path.startsWith(pathOfList(list))) return;
  const [destroy] = allRowsOf(list).flatMap((row) => destroyControlOf(row, list) ?? []);
  const left = keys.filter((key) => !destroy || !isMarkedDeleted(destroy, values.get(pathUnder(destroy, list, key))));
  const count = setup.countOf(list);
  const min = rowLimit(list, 'min') ?? count.min ?? managementNumber(list, 'MIN_NUM_FORMS') ?? 0;
  const max = rowLimit(list, 'max') ?? count.max ?? managementNumber(list, 'MAX_NUM_FORMS') ?? Infinity;

  if (action.verb === 'add' && action.path === pathOfList(list)) {
    if (list.template && left.length < max) keys.push(NEW_ROW);
    return;
  }
  const key = left.find((own) => [pathInRow(list, own), `${pathOfList(list)}.${own}`].includes(action.path));
  if (action.verb !== 'remove' || key === undefined) return;
  content.action = { verb: 'removed', path: pathOfList(list) };
  if (left.length <= min) return;
  const ownDestroy = destroyControlOf(sourceFinder(list, content)(key), list);
  if (ownDestroy)
    values.set(pathUnder(ownDestroy, list, key), [isCheckable(ownDestroy) ? sentValueOf(ownDestroy) : '1']);
  // Django takes the first rows for the saved ones, so without a mark none of those can go.
  else if (keys.indexOf(key) >= (managementNumber(list, 'INITIAL_FORMS') ?? 0)) keys.splice(keys.indexOf(key), 1);
}

/** A stored row may have text of its own, so it is found by its `id` wherever it has been moved. */
function sourceFinder(list: RowList, { values }: FormContent): (key: string) => Row {
  const idOf = (row: Row): string => attribute(idControlOf(row, list), 'value') ?? '';
  const stored = new Map(list.rows.filter(idOf).map((row) => [idOf(row), row]));
  const others = new Map(list.rows.filter((row) => !idOf(row)).map((row) => [row.key, row]));
  const [idControl] = list.rows.flatMap((row) => idControlOf(row, list) ?? []);
  return (key) => {
    if (key === NEW_ROW) return list.template!;
    const id = idControl ? textOf(values.get(pathUnder(idControl, list, key))?.at(-1)) : '';
    const hasPlaceForId = !id || (list.template && idControlOf(list.template, list));
    const fallback = hasPlaceForId ? list.template : list.rows.find((row) => idControlOf(row, list));
    return stored.get(id) ?? others.get(key) ?? fallback ?? list.rows.at(-1)!;
  };
}

/** A row that keeps its place and number keeps its text. */
function rewriteList(list: RowList, keys: string[], content: FormContent, rewrite: Rewrite): void {
  const { editor, page, usedIds } = rewrite;
  const sources = keys.map(sourceFinder(list, content));
  const isKept = (row: Row, index: number): boolean => sources[index] === row && row.key === String(index);
  const changed = list.rows.filter((row, index) => !isKept(row, index));
  for (const id of changed.flatMap(idsOf)) usedIds.delete(id);
  for (const stray of changed.flatMap(({ strays }) => strays)) editor.replaceNode(stray, '');

  const copier = new RowCopier(page.html, list, usedIds);
  const copyAt = (index: number): string => (index < keys.length ? copier.copy(sources[index], index) : '');
  for (const [index, row] of list.rows.entries())
    if (!isKept(row, index)) editor.replaceNode(row.element, copyAt(index));
  const added = keys.slice(list.rows.length).map((_, index) => copyAt(list.rows.length + index));
  const last = list.rows.at(-1);
  const end = list.template ? startOf(list.template.element) : Math.max(...[last!.element, ...last!.strays].map(endOf));
  editor.insert(end, added.join(''));

  const total = list.management.get('TOTAL_FORMS');
  if (total) editor.setAttribute(total, 'value', String(keys.length));
}

/** Cuts the keys down to the rows that there is room for. */
function spendRoom(list: RowList, keys: string[], room: { left: number }, setup: RowsSetup): void {
  const size = allRowsOf(list).reduce((most, { element }) => Math.max(most, endOf(element) - startOf(element)), 1);
  const most = list.rows.length + Math.floor(room.left / size);
  if (keys.splice(most).length) setup.onTooMany();
  room.left -= Math.max(0, keys.length - list.rows.length) * size;
}

interface Rewrite {
  page: FormPage;
  editor: SourceEditor;
  usedIds: Set<string>;
}

/** Rewrites lists of which none is inside another, and renumbers the content to match. */
function rewriteLists(
  page: FormPage,
  lists: RowList[],
  content: FormContent,
  setup: RowsSetup,
  room: { left: number },
): string {
  const finder = new RowFinder(lists);
  const sentKeys = new Map(lists.map((list) => [list, new Set<string>()]));
  for (const path of content.values.keys()) {
    const row = finder.find(path);
    if (row) sentKeys.get(row.list)!.add(row.key);
  }

  const rewrite = { page, editor: new SourceEditor(page.html), usedIds: page.ids() };
  const numbers = new Map<RowList, Map<string, number>>();
  for (const [list, sent] of sentKeys) {
    const isAsked = content.action?.path.startsWith(pathOfList(list));
    const keepsRows = !sent.size && !isKnownEmpty(list, content);
    // Rows named `phones[]` have no numbers to go by.
    if ((keepsRows && !isAsked) || list.rows.some(({ key }) => !key)) continue;
    const keys = keepsRows ? list.rows.map(({ key }) => key) : [...sent];
    applyAction(list, keys, content, setup);
    spendRoom(list, keys, room, setup);
    rewriteList(list, keys, content, rewrite);
    numbers.set(list, new Map(keys.map((key, index) => [key, index])));
    if (keys.at(-1) === NEW_ROW) content.newRow = pathInRow(list, String(keys.length - 1), list.isFlat ? '-' : '.');
  }

  content.values = finder.renumber(content.values, numbers, true);
  content.errors = finder.renumber(content.errors, numbers, false);
  content.warnings = finder.renumber(content.warnings, numbers, true);
  if (content.action) {
    const [path = ''] = finder.renumber(new Map([[content.action.path, []]]), numbers, true).keys();
    content.action = { ...content.action, path };
  }
  return rewrite.editor.render();
}

/** The page with its rows. It is read anew after each level of lists, since copies bring inner lists with them. */
export function withRows(original: FormPage, content: FormContent, setup: RowsSetup): FormPage {
  let page = original;
  const room = { left: MAX_COPIED };
  for (let depth = 0; ; depth++) {
    const lists = listsOf(page).filter(({ tag }) => depthOf(tag) === depth);
    if (!lists.length) return page;
    const html = rewriteLists(page, lists, content, setup, room);
    if (html !== page.html) page = new FormPage(html, setup.formId);
  }
}
