/** The errors of the form as a whole: the summary, what has no place at a field, and the focus. */
import type { FormMessageCode } from '../../form/messages.js';
import { withRowNames } from '../../messages/row-names.js';
import { isRowNumber, joinPath } from '../../values/paths.js';
import type { Values } from '../../values/records.js';
import { isControl, isDisabled, isHidden } from '../reading/controls.js';
import { firstControlOf, type Field } from '../reading/fields.js';
import type { FormPage } from '../reading/form-page.js';
import { legendOf } from '../reading/labels.js';
import {
  attribute,
  closest,
  findAll,
  findFirst,
  hasAttribute,
  parentOf,
  startOf,
  textContent,
} from '../reading/tree.js';
import type { Element } from '../reading/tree.js';
import type { ShowingSetup, Shown } from './field-states.js';
import { elementMarkup, escapeHtml, type Attributes, type SourceEditor } from './source-editor.js';

export interface FormErrors {
  /** In page order. */
  byField: Map<Field, string[]>;
  /** Those about the whole form, or about a field that the page lacks. */
  general: string[];
}

export interface SummarySetup extends ShowingSetup {
  shown: Shown;
  takesFocus: boolean;
  formatMessage(code: FormMessageCode, params?: Values): string;
}

/** A browser gives the focus to the first element that asks for it, and to none in a closed `<details>`. */
export function giveFocus(target: Element, page: FormPage, editor: SourceEditor): void {
  dropAutofocusBefore(target, page, editor);
  editor.setAttribute(target, 'autofocus', true);
  for (let around = closest(target, 'details'); around; around = closest(parentOf(around), 'details')) {
    editor.setAttribute(around, 'open', true);
  }
}

function dropAutofocusBefore(target: Element, page: FormPage, editor: SourceEditor): void {
  const earlier = findAll(page.root, '[autofocus]').filter((element) => startOf(element) < startOf(target));
  for (const element of earlier)
    if (!closest(element, 'dialog,[popover]')) editor.setAttribute(element, 'autofocus', false);
}

function usableControlOf(field: Field): Element | undefined {
  const control = firstControlOf(field);
  return control && !isHidden(control) && !isDisabled(control) ? control : undefined;
}

function linesOf({ byField, general }: FormErrors, setup: SummarySetup): string {
  const { fields, shown, writer, formatMessage } = setup;
  const texts = withRowNames(new Map([...byField].map(([field, [first]]) => [field, first])), fields, {
    segmentsOf: (field) => field.segments,
    isRowKey: (field, index) => isRowNumber(field.segments[index]),
    legendOf: (field) => legendOf(field.container ?? firstControlOf(field)),
    formatRow: (row, message) => formatMessage('row', { row, message }),
  });
  const links = [...texts].map(([field, text]) => {
    const control = usableControlOf(field);
    const id = control ? writer.idOf(control, joinPath(field.segments)) : shown.ids.get(field);
    return id ? elementMarkup('a', { href: `#${id}` }, escapeHtml(text)) : escapeHtml(text);
  });
  return [...general.map(escapeHtml), ...links].map((line) => `<li>${line}</li>`).join('');
}

function fillSummary(tag: Element, errors: FormErrors, setup: SummarySetup): void {
  const { page, editor, formatMessage } = setup;
  const authorsList = findFirst(tag, '[data-error-list]');
  const authorsHeading = authorsList && findFirst(tag, 'h1,h2,h3,h4');
  const heading =
    (authorsHeading ? textContent(authorsHeading).trim() : attribute(tag, 'heading')) || formatMessage('summary');
  const lines = linesOf(errors, setup);
  if (authorsList) editor.setContent(authorsList, lines);
  else editor.setContent(tag, `<h2>${escapeHtml(heading)}</h2><ul>${lines}</ul>`);
  editor.setAttribute(tag, 'hidden', false);
  editor.setAttribute(tag, 'tabindex', '-1');
  if (!hasAttribute(tag, 'role')) editor.setAttribute(tag, 'role', 'group');
  if (!hasAttribute(tag, 'aria-label')) editor.setAttribute(tag, 'aria-label', heading);
  if (setup.takesFocus) giveFocus(tag, page, editor);
}

/** The author's element for the whole form comes before any field's control, and belongs to no field. */
function findTopElement({ page, shown }: SummarySetup): Element | undefined {
  const first = findFirst(page.form, '[data-error]:not([data-error-for]),input:not([type=hidden]),select,textarea');
  return first && !isControl(first) && !shown.elements.has(first) ? first : undefined;
}

/** `attributes` are for an element that has to be added. */
function showAtTop(messages: string[], attributes: Attributes, setup: SummarySetup): Element | undefined {
  const element = findTopElement(setup);
  if (element) setup.writer.fill(element, messages);
  else setup.writer.addAtTop(setup.page.form, messages, attributes);
  return element;
}

function focusAtTop(messages: string[], setup: SummarySetup): void {
  const { page, editor } = setup;
  const element = showAtTop(messages, { tabindex: '-1', autofocus: true }, setup);
  if (!element) return dropAutofocusBefore(page.form, page, editor);
  editor.setAttribute(element, 'tabindex', '-1');
  giveFocus(element, page, editor);
}

/** Without a summary, the focus goes to the first wrong control, and errors with no other place go to the top. */
export function showOverview(errors: FormErrors, setup: SummarySetup): void {
  const { page, editor, shown, takesFocus } = setup;
  const wrong = [...errors.byField.keys()];
  const unplaced = wrong.filter((field) => !shown.ids.has(field)).map((field) => errors.byField.get(field)![0]);
  const atTop = [...errors.general, ...unplaced];
  if (!wrong.length && !atTop.length) return;

  const [summary] = page.findAll('validated-summary');
  const control = wrong.map(usableControlOf).find(Boolean);
  if (summary) fillSummary(summary, errors, setup);
  else if (control && takesFocus) giveFocus(control, page, editor);
  else if (atTop.length && takesFocus) return focusAtTop(atTop, setup);
  // The script reads a server's errors from error elements only, and then writes the summary anew.
  if (atTop.length) showAtTop(atTop, summary ? { hidden: true } : {}, setup);
}
