/** The words of a label, a legend or an accessible name. */
import { LINE_BREAK, NOT_LABEL_TEXT, tidyLabel } from '../../messages/labels.js';

/** Whether an element starts a line. The items of a flex row, and a hidden prefix for screen readers, do not. */
function isBlock(element: Element): boolean {
  const { display, position, float } = getComputedStyle(element);
  if (!/^(block|flex|grid|list-item|table)$/.test(display) || position === 'absolute' || /left|right/.test(float)) {
    return false;
  }
  const parent = getComputedStyle(element.parentElement!);
  return !parent.display.endsWith('flex') || parent.flexDirection.startsWith('column');
}

function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeName === 'BR') return LINE_BREAK;
  let text = '';
  for (let child = node.firstChild; child; child = child.nextSibling) {
    const part = textOf(child);
    const isElement = part && child.nodeType === Node.ELEMENT_NODE;
    // A label inside a label is a widget's prompt.
    if (isElement && (child as Element).matches(`${NOT_LABEL_TEXT},label label`)) continue;
    const edge = isElement && child.firstChild && isBlock(child as Element) ? LINE_BREAK + LINE_BREAK : '';
    text += edge + part + edge;
  }
  return text;
}

export const labelText = (label: Element | null | undefined): string => (label ? tidyLabel(textOf(label)) : '');

export const legendOf = (element: Element): string => labelText(element.closest('fieldset')?.querySelector('legend'));

/** The name that `aria-labelledby` or `aria-label` gives. Of elements with one id, that in the same form counts. */
export function ariaNameOf(element: Element | null | undefined): string {
  if (!element) return '';
  const root = element.getRootNode() as Document;
  const texts = (element.getAttribute('aria-labelledby')?.match(/\S+/g) ?? []).map((id) => {
    const first = root.getElementById?.(id);
    const form = element.closest('form');
    const isForeign = form && first?.closest('form') !== form;
    const label = (isForeign && [...form.querySelectorAll('[id]')].find((other) => other.id === id)) || first;
    return label && !isPrompt(label) ? labelText(label) : '';
  });
  return tidyLabel(texts.join(' ')) || tidyLabel(element.getAttribute('aria-label') ?? '');
}

/** FilePond labels its file input "Drag & Drop your files or Browse", with a part that takes the focus. */
export const isPrompt = (label: Element): boolean =>
  !!(label as HTMLLabelElement).control?.matches('[type=file]') && !!label.querySelector('span[tabindex]');

/** A component's own label: an attribute or property, a slot of that name, or the content of a checkbox or switch. */
export function componentLabelOf(component: Element & { label?: unknown }): string {
  const given = component.getAttribute('label') ?? component.label;
  if (given && typeof given === 'string') return tidyLabel(given);
  const slotted = component.querySelector('[slot=label]');
  if (slotted) return labelText(slotted);
  const content = 'checked' in component ? [...component.childNodes].filter((node) => !(node as Element).slot) : [];
  return tidyLabel(content.map((node) => ((node as Element).matches?.(NOT_LABEL_TEXT) ? '' : textOf(node))).join(''));
}
