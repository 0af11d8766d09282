/** Writes values into controls. */
import { isString } from '../../values/records.js';
import { hasText, looselyEqual, textOf } from '../../values/scalars.js';
import { isCheckable, isDisabled, isHidden, nameOf, optionsOf, sentValueOf, typeOf } from '../reading/controls.js';
import type { Field } from '../reading/fields.js';
import { farMinimum, isHtmlNumber, isOnStep, numberAttribute, stepOf } from '../reading/numbers.js';
import { ROWS_TAG } from '../reading/row-lists.js';
import { attribute, closest, hasAttribute, textContent, type Element } from '../reading/tree.js';
import { splitRowName } from '../../protocol/row-names.js';
import { pathOfName, type FormContent } from './form-content.js';
import { elementMarkup, escapeHtml, type SourceEditor } from './source-editor.js';

const SECRET_AUTOCOMPLETE = /(^|\s)((current|new)-password|one-time-code|cc-number|cc-csc)(\s|$)/i;

/** How much of a date's ISO text each type of input takes. */
const DATE_PARTS: Record<string, [number, number]> = {
  date: [0, 10],
  month: [0, 7],
  time: [11, 16],
  'datetime-local': [0, 16],
};

export interface ValueSetup {
  content: FormContent;
  editor: SourceEditor;
  /** Whether a name or its rules show that a text input holds a secret. */
  isSecretName(name: string): boolean;
}

const isText = (value: unknown): boolean => hasText(value) || value instanceof Date;

function textFor(control: Element, value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.slice(...(DATE_PARTS[typeOf(control)] ?? [])) ?? '';
  return value === false ? '0' : textOf(value);
}

/** A stored `true` or `2` stands for whatever text means the same. */
const isChosenBy = (value: unknown, offered: string): boolean =>
  isString(value) ? value === offered : looselyEqual(value, offered) || String(value) === offered;

/** Makes a test of whether a choice is among the values, without a search for each of many options. */
function chooser(values: unknown[]): (choice: Element) => boolean {
  const texts = new Set(values.filter(isString));
  const others = values.filter((value) => !isString(value));
  return (choice) => texts.has(sentValueOf(choice)) || others.some((value) => isChosenBy(value, sentValueOf(choice)));
}

function isSecret(control: Element, { isSecretName }: ValueSetup): boolean {
  const type = typeOf(control);
  if (type === 'password' || SECRET_AUTOCOMPLETE.test(attribute(control, 'autocomplete') ?? '')) return true;
  // India's postal code is a "PIN code".
  if (/(^|\s)postal-code(\s|$)/i.test(attribute(control, 'autocomplete') ?? '')) return false;
  return (type === 'text' || type === 'number') && isSecretName(nameOf(control));
}

function isInRow(control: Element): boolean {
  const list = attribute(closest(control, ROWS_TAG), 'name');
  return !!closest(control, '[data-row]') || (!!list && !!splitRowName(nameOf(control), list));
}

/** Without `min`, a browser counts steps from `value`. A refused 1.5 there would make it refuse 2. */
function keepStepBase(input: Element, text: string, editor: SourceEditor): void {
  const step = stepOf(input, 1);
  const base = numberAttribute(input, 'value') ?? 0;
  if (!step || numberAttribute(input, 'min') !== undefined) return;
  if (isOnStep(isHtmlNumber(text) ? Number(text) : 0, base, step)) return;
  editor.setAttribute(input, 'min', String(farMinimum(base, step)));
}

function writeText(control: Element, text: string, editor: SourceEditor): void {
  if (control.tagName === 'textarea') {
    // The parser drops a line break right after the start tag.
    const markup = (/^[\r\n]/.test(text) ? '\n' : '') + escapeHtml(text);
    if (text.replaceAll('\r\n', '\n') !== textContent(control)) editor.setContent(control, markup);
    return;
  }
  if (text || hasAttribute(control, 'value')) editor.setAttribute(control, 'value', text);
  if (typeOf(control) === 'number') keepStepBase(control, text, editor);
}

/** A script may have supplied the option that was chosen, so one that was not refused is added. */
function writeOptions(select: Element, values: unknown[], addsMissing: boolean, editor: SourceEditor): void {
  const isMultiple = hasAttribute(select, 'multiple');
  const wanted = isMultiple ? values : values.slice(-1);
  const options = optionsOf(select);
  const chosen = options.filter(chooser(wanted));
  const selected = new Set(isMultiple ? chosen : chosen.slice(0, 1));
  for (const option of options) editor.setAttribute(option, 'selected', selected.has(option));

  const offered = new Set(options.map(sentValueOf));
  const missing = new Set(wanted.filter(isString).filter((value) => value && !offered.has(value)));
  for (const value of addsMissing ? missing : []) {
    editor.append(select, elementMarkup('option', { value, selected: true }, escapeHtml(value)));
  }
}

function withoutFirst(values: unknown[], unwanted: string[]): unknown[] {
  const left = [...values];
  for (const value of unwanted) if (left.includes(value)) left.splice(left.indexOf(value), 1);
  return left;
}

function fillChoices(choices: Element[], values: unknown[], editor: SourceEditor): Element[] {
  const isChosen = chooser(values);
  // A stored `true` ticks a lone box, whatever it sends.
  const isLoneBox = choices.length === 1 && typeOf(choices[0]) === 'checkbox';
  const ticked = new Set(choices.filter((choice) => isChosen(choice) || (isLoneBox && values[0] === true)));
  // A text input of the same name, as for "Other", may hold the value of a second radio.
  const radios = [...ticked].filter((choice) => typeOf(choice) === 'radio');
  const sentRadio = values.map((value) => radios.find(chooser([value]))).find(Boolean);
  for (const radio of radios) if (radio !== sentRadio) ticked.delete(radio);
  for (const choice of choices) editor.setAttribute(choice, 'checked', ticked.has(choice));
  return [...ticked];
}

export function fillValues(field: Field, isWrong: boolean, setup: ValueSetup): void {
  const { content, editor } = setup;
  const path = pathOfName(nameOf(field.controls[0]));
  const given = content.values.get(path)?.filter(isText);
  const isNewRow = content.newRow && `${path}.`.startsWith(content.newRow);
  if (!path || isNewRow || (!given && !content.isSubmission)) return;
  // A disabled control sends nothing, which is no reason to clear it.
  const controls = field.controls.filter((control) => !content.isSubmission || !isDisabled(control));

  // A hidden input beside a control of its name only sends a value when that control sends none.
  const twins = field.inputs.length ? controls.filter(isHidden) : [];
  let values = withoutFirst(given ?? [], content.isSubmission ? twins.map(sentValueOf) : []);
  const ticked = fillChoices(controls.filter(isCheckable), values, editor);
  values = withoutFirst(values, ticked.map(sentValueOf));

  const others = controls.filter((control) => !isCheckable(control) && !twins.includes(control));
  // Of controls in different sections, only the one that was shown sent a value.
  const isShared = values.length === 1 && !nameOf(field.controls[0]).includes('[]');
  for (const [index, control] of others.entries()) {
    const type = typeOf(control);
    if (type === 'file' || isSecret(control, setup) || (type === 'hidden' && !isInRow(control))) continue;
    const own = isShared ? values : values.slice(index, index + 1);
    if (type === 'select' && hasAttribute(control, 'multiple')) writeOptions(control, values, !isWrong, editor);
    else if (type === 'select' && own.length) writeOptions(control, own, !isWrong && others.length === 1, editor);
    else if (type !== 'select' && (own.length || given)) writeText(control, textFor(control, own[0]), editor);
  }
}
