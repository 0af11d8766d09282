/** Where an error element of our own can go without breaking the page's layout. This only reads. */
import { besideOf, wrapperOf } from '../reading/beside.js';
import { holds, isCheckable, isElement, isText, nameOf, type Control } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';

/** At the end of an element, or after it or a text. */
export type Spot = [where: 'beforeend' | 'afterend', node: Element | Text];

/** Whether one more child of an element would stand beside the others, or where only rows or items may be. */
function linesUp(element: Element): boolean {
  const style = getComputedStyle(element);
  const { display } = style;
  if (display.endsWith('flex')) return !style.flexDirection.startsWith('column');
  return /^(inline-)?table(-row(-group)?)?$/.test(display) || /^[uo]l$/.test(element.localName);
}

/** Whether the element after a control is its label, or an add-on in the same line. */
function belongsTo(control: Control, next: Element): boolean {
  if (next.localName === 'label') return (next as HTMLLabelElement).control === control;
  const isOwnThing = next.matches('br,input,select,textarea,[name],[data-error],button:not([type=button])');
  return !isOwnThing && !next.querySelector('[name]') && getComputedStyle(next).display.startsWith('inline');
}

/** Whether an element lays something over its control, such as a floating label, an icon or a widget's list. */
function isOverlaid(wrapper: Element | undefined): boolean {
  if (!wrapper || getComputedStyle(wrapper).position !== 'relative') return false;
  if (getComputedStyle(wrapper, '::after').position === 'absolute') return true;
  return [...wrapper.children].some((child) => !nameOf(child) && getComputedStyle(child).position === 'absolute');
}

/** The last of the elements that make up a field with no container. */
function endOf({ elements: { inputs, controls } }: PageField, standIn?: Element): Element {
  const control = inputs.at(-1) ?? controls[0];
  let end: Element = control.closest('label') ?? control;
  const wrapper = wrapperOf(end);
  // A widget may wrap its control twice.
  const overlaid = [standIn && wrapperOf(wrapper), wrapper].find(isOverlaid);
  if (overlaid) return overlaid;
  const widget = standIn && besideOf(end).find((sibling) => holds(sibling, standIn));
  if (widget && end.compareDocumentPosition(widget) & Node.DOCUMENT_POSITION_FOLLOWING) end = widget;
  while (end.nextElementSibling && belongsTo(control, end.nextElementSibling)) end = end.nextElementSibling;
  return end;
}

/** The end of the bare text after a field, such as a unit. Text before another control is that one's label, and stays out. */
function endOfText(end: Element, control: Control): Element | Text {
  let last: Element | Text = end;
  for (let next = end.nextSibling; next; next = next.nextSibling) {
    if (isText(next) && next.data.trim()) last = next;
    if (!isElement(next)) continue;
    if (belongsTo(control, next)) last = next;
    else if (!isCheckable(control) && next.matches('input:not([type=submit]),select,textarea')) return end;
    else break;
  }
  return last;
}

/** The last item in the same grid row. An error element takes a whole row, so it must not split that one. */
function endOfGridRow(item: Element): Element {
  const { top, bottom, height } = item.getBoundingClientRect();
  let last = item;
  for (let next = item.nextElementSibling; next && height; next = next.nextElementSibling) {
    const box = next.getBoundingClientRect();
    if (box.top < bottom && box.bottom > top) last = next;
    else if (box.height) break;
  }
  return last;
}

/** The element that ends a group with no container: the child of their common parent that holds the last member. */
function endOfGroup({ elements: { members } }: PageField): Element {
  const last = members.at(-1)!;
  let end = last.elements.container ?? endOf(last);
  while (!holds(end.parentElement, members[0].element)) end = end.parentElement!;
  return end;
}

/** Where a field's error element is to be added. A hidden input with no container or widget has no such place. */
export function spotFor(field: PageField, standIn?: Element): Spot | undefined {
  const { container, inputs } = field.elements;
  if (container && !linesUp(container)) return ['beforeend', container];
  if (!container && !field.isGroup && !inputs.length && !standIn) return;
  let end = container ?? (field.isGroup ? endOfGroup(field) : endOf(field, standIn));
  while (end.localName !== 'form' && end.parentElement && linesUp(end.parentElement)) end = end.parentElement;
  const parent = end.parentElement;
  if (parent && getComputedStyle(parent).display.endsWith('grid')) return ['afterend', endOfGridRow(end)];
  const control = field.leaves.at(-1)?.elements.inputs.at(-1);
  const isInLine = !container && control && getComputedStyle(end).display.startsWith('inline');
  return ['afterend', isInLine ? endOfText(end, control) : end];
}
