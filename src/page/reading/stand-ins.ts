/** A stand-in is the part of a widget that a person uses in place of its hidden control. */
import { besideOf, wrapperOf } from './beside.js';
import { holds, isControl, isVisible, nameOf } from './controls.js';
import type { PageField } from './page-field.js';

export const EDITORS = '[contenteditable]:not([contenteditable=false]),iframe';
const ENTRIES = 'input,textarea,select,[role=combobox],[role=listbox],[role=textbox],[role=slider]';
const CHOICES = ':is([role=radio],[role=checkbox],[role=switch],[role=spinbutton]):is(button,[tabindex])';
/** What may be a stand-in, in order of preference: an editor's toolbar comes first in the page, but must not win. */
const KINDS = [EDITORS, `${ENTRIES},${CHOICES}`, 'button,[tabindex]'];
/** An editor may keep itself out of the tab order, and still take clicks and keys. */
const UNUSABLE = ':disabled,[tabindex^="-"]:not([contenteditable=true]),[aria-hidden=true]';

/** A checkbox with `opacity: 0` under its styled label still takes keys, so it counts as usable. */
const isUsable = (element: Element): boolean => !element.matches(UNUSABLE) && isVisible(element);

/** Whether a field has controls, and none that a person can use. */
export const needsStandIn = (field: PageField): boolean => !field.isGroup && !field.elements.inputs.some(isUsable);

/** Where a field's widget may be: in its container, or else around its control. */
function areasOf(field: PageField): Element[] {
  const { container, controls } = field.elements;
  if (!needsStandIn(field)) return [];
  if (container) return [container];
  // A control in a hidden panel has not been replaced by a widget, whatever stands beside that panel.
  if (!isVisible(controls[0].parentElement!)) return [];
  const wrapper = wrapperOf(controls[0]);
  if (!wrapper) return besideOf(controls[0]);
  // A widget may wrap its control twice.
  return [(!wrapper.matches('details,[hidden]') && wrapperOf(wrapper)) || wrapper];
}

/** An element and all in it, what components keep in open shadow roots included. */
function partsOf(area: Element, isOwn: (part: Element) => boolean): Element[] {
  const parts = [area, ...area.querySelectorAll('*')];
  const inner = parts.flatMap((part) => (part.shadowRoot && isOwn(part) ? [...part.shadowRoot.children] : []));
  return parts.concat(inner.flatMap((part) => partsOf(part, isOwn)));
}

/** The stand-in of a field that has no control that can be used. */
export function standInOf(field: PageField): HTMLElement | undefined {
  // An element with a name is another control, unless it has rendered this one, as `<ion-select>` does a hidden input.
  const isOwn = (part: Element): boolean => !nameOf(part) || part === field.elements.controls[0].parentElement;
  const candidates = areasOf(field).flatMap((area) => partsOf(area, isOwn));
  for (const kind of KINDS) {
    const usable = candidates.filter((element) => element.matches(kind) && isUsable(element));
    // A search box often has a name of its own, beside the hidden input that it fills.
    const mayBeNamed = field.elements.container && field.descriptor.kind === 'hidden';
    const found =
      usable.find(isOwn) ?? (mayBeNamed && usable.find((element) => element.matches(ENTRIES) && isControl(element)));
    if (found) return found as HTMLElement;
  }
}

export const isInWidget = (field: PageField, element: Element): boolean =>
  areasOf(field).some((area) => holds(area, element));

/** Widgets put their lists and calendars at the end of the page, so any element outside the form may be this one's. */
export function mayBePopup({ elements: { controls } }: PageField, element: Element): boolean {
  const form = controls[0]?.form;
  return !!form && !holds(form, element) && !holds(element, form) && !controls.some(isUsable);
}
