/** What the markup says of a form control. */
import { attribute, closest, contains, findAll, hasAttribute, isElement, parentOf, textContent } from './tree.js';
import type { Element } from './tree.js';

const BUTTON_TYPES = ['submit', 'reset', 'button', 'image'];

/** The types of `<input>` that are not typed text. Any unknown type is `text`. */
const INPUT_TYPES = [
  ...BUTTON_TYPES,
  ...['hidden', 'checkbox', 'radio', 'file', 'range', 'color', 'password', 'email', 'url', 'number'],
  ...['date', 'month', 'week', 'time', 'datetime-local'],
];

/** Custom elements whose `name` is not that of a value: our own tags, and the icons and tabs of component libraries. */
const NOT_COMPONENTS = /^validated-|-(icon|button|tab|panel|details|animation|frame)$/;

export const nameOf = (control: Element): string => attribute(control, 'name') ?? '';

export const isCustom = (element: Element): boolean => element.tagName.includes('-');

/** As `control.type`, with `text` for search and tel. A component is taken for the control that its tag is named after. */
export function typeOf(control: Element): string {
  const { tagName } = control;
  if (tagName === 'select' || tagName === 'textarea') return tagName;
  if (/-(checkbox|switch|toggle)$/.test(tagName)) return 'checkbox';
  if (tagName.endsWith('-radio')) return 'radio';
  const type = attribute(control, 'type')?.toLowerCase() ?? '';
  return INPUT_TYPES.includes(type) ? type : 'text';
}

export function isControl(element: Element): boolean {
  if (isCustom(element)) return !!nameOf(element) && !NOT_COMPONENTS.test(element.tagName);
  return /^(input|select|textarea)$/.test(element.tagName) && !BUTTON_TYPES.includes(typeOf(element));
}

export const isHidden = (control: Element): boolean => typeOf(control) === 'hidden';

export const isCheckable = (control: Element): boolean => /^(checkbox|radio)$/.test(typeOf(control));

/** A disabled fieldset disables all but the controls in its first legend. */
export function isDisabled(control: Element): boolean {
  if (hasAttribute(control, 'disabled')) return true;
  for (let around = parentOf(control); around; around = parentOf(around)) {
    if (around.tagName !== 'fieldset' || !hasAttribute(around, 'disabled')) continue;
    const legend = around.childNodes.filter(isElement).find((child) => child.tagName === 'legend');
    if (!contains(legend, control)) return true;
  }
  return false;
}

/** Whether a browser applies the control's constraints. */
export function willValidate(control: Element): boolean {
  const isReadOnly = control.tagName !== 'select' && hasAttribute(control, 'readonly');
  return !isHidden(control) && !isReadOnly && !closest(control, 'datalist,noscript');
}

/** A browser sends every line break as CRLF. */
const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

/** What an option, a ticked box or a hidden input sends. */
export function sentValueOf(element: Element): string {
  const value = attribute(element, 'value');
  if (value !== undefined) return withCrlf(value);
  if (element.tagName !== 'option') return isCheckable(element) ? 'on' : '';
  return textContent(element)
    .replace(/[\t\n\f\r ]+/g, ' ')
    .replace(/^ | $/g, '');
}

export const optionsOf = (select: Element): Element[] => findAll(select, 'option');

export const isOptionDisabled = (option: Element): boolean => !!closest(option, 'option[disabled],optgroup[disabled]');
