/** Reads and writes the messages in an error element. */
import { isElement } from '../reading/controls.js';

const ID_PREFIX = 'vf-error-';
/** Marks an author's element while it shows an error that we manage, so that a copy of it is known for one. */
const IN_USE = 'data-error-shown';
const BLOCKS = /^(li|p|div|br|ul|ol)$/;

let idCount = 0;

/** The error elements that have been taken over or made, each with the messages that it is known to hold, a line each. */
const knownTexts = new WeakMap<Element, string>();

export const isManaged = (element: Element): boolean => knownTexts.has(element);

/** Whether we made an error element, and not the author. */
export const isAdded = (element?: Element): boolean => element?.getAttribute('data-error') === 'added';

export const isErrorElementId = (id: string): boolean => id.startsWith(ID_PREFIX);

/** Gives the error element an id if it has none, or if a cloned row or another form has the same. */
export function idOfErrorElement(errorElement: Element): string {
  const { id } = errorElement;
  const isTaken =
    id && !isErrorElementId(id) && (errorElement.getRootNode() as Document).getElementById?.(id) !== errorElement;
  if (!id || isTaken) errorElement.id = ID_PREFIX + ++idCount;
  return errorElement.id;
}

/** An error element may keep text of its own around the part that holds the error, such as a prefix for screen readers. */
const holderOf = (errorElement: Element): Element =>
  (errorElement.firstElementChild && errorElement.querySelector('[data-error-text]')) || errorElement;

/** A server renders several messages as a list, as paragraphs or as lines. */
function messagesIn(errorElement: Element): string[] {
  function textOf(node: Node): string {
    if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
    const text = [...node.childNodes].map(textOf).join('');
    return BLOCKS.test(node.localName) || node.hasAttribute('data-error-item') ? `\0${text}\0` : text;
  }
  const texts = textOf(holderOf(errorElement)).split('\0');
  return texts.map((text) => text.trim()).filter(Boolean);
}

/** Whether a script has emptied an error element, or filled an empty one. Other text may be the browser's translation. */
export function wasOverwritten(element: Element): boolean {
  const errorElement = element.closest?.('[data-error]');
  const known = errorElement && knownTexts.get(errorElement);
  return typeof known === 'string' && !known !== !messagesIn(errorElement!).length;
}

/** Whether an element is a copy of one that showed an error: in a cloned row, or a page restored from a snapshot. */
export const isCopy = (errorElement: Element): boolean =>
  !isManaged(errorElement) && (errorElement.hasAttribute(IN_USE) || isErrorElementId(errorElement.id));

let hookedAlpine: unknown;

/**
 * Alpine's morph, and so Livewire, pairs children by position. An element that we have added would shift the rest, which
 * would be replaced and lose their text and the focus. So it leaves before its parent is morphed; the update puts it back.
 */
function keepOutOfMorphs(): void {
  const { Alpine } = globalThis as { Alpine?: { interceptClone?(hook: (from: Element) => void): void } };
  if (Alpine === hookedAlpine) return;
  hookedAlpine = Alpine;
  Alpine?.interceptClone?.((from) => {
    const added = Element.prototype.querySelectorAll.call(
      from,
      ':scope > :is([data-error=added],[data-warning=added])',
    );
    for (const element of added) element.remove();
  });
}

export function createErrorElement(): HTMLElement {
  keepOutOfMorphs();
  const errorElement = document.createElement('div');
  errorElement.setAttribute('data-error', 'added');
  knownTexts.set(errorElement, '');
  return errorElement;
}

/** Takes an error element over, and returns its messages if they have changed: a server may stream or morph text into it. */
export function readErrorElement(errorElement: HTMLElement): string[] | undefined {
  if (isCopy(errorElement)) {
    if (isErrorElementId(errorElement.id)) errorElement.removeAttribute('id');
    holderOf(errorElement).textContent = '';
  }
  const messages = messagesIn(errorElement);
  if (!errorElement.hasAttribute('data-error')) errorElement.setAttribute('data-error', '');
  if (!errorElement.hasAttribute('aria-live')) errorElement.setAttribute('aria-live', 'polite');
  if (holderOf(errorElement) !== errorElement) errorElement.hidden = !messages.length;
  if (!isAdded(errorElement)) errorElement.toggleAttribute(IN_USE, messages.length > 0);
  if (knownTexts.get(errorElement) === messages.join('\n')) return;
  knownTexts.set(errorElement, messages.join('\n'));
  return messages;
}

/** Whether an error element shows just these messages. */
export const isShowing = (errorElement: Element, messages: readonly string[]): boolean =>
  knownTexts.get(errorElement) === messages.map((message) => message.trim()).join('\n');

/** Shows messages, with `asItems` each in an element. They are announced unless `isSilent`, as when the focus will tell. */
export function fillErrorElement(
  errorElement: HTMLElement,
  messages: readonly string[],
  isSilent?: boolean,
  asItems?: boolean,
): void {
  const holder = holderOf(errorElement);
  const text = messages.map((message) => message.trim()).join('\n');
  knownTexts.set(errorElement, text);
  if (!isAdded(errorElement)) errorElement.toggleAttribute(IN_USE, !!text);
  // If the same text is there already, the server's markup for it stays: the parser may still be adding to it.
  if (text ? holder.firstChild && messagesIn(errorElement).join('\n') === text : !holder.firstChild) return;
  errorElement.setAttribute('aria-live', isSilent ? 'off' : 'polite');
  const isList = /^[uo]l$/.test(holder.localName);
  if (asItems || isList) holder.replaceChildren(...messages.map((message) => itemOf(message, isList)));
  else holder.textContent = messages.join('\n');
  if (text ? errorElement.hidden : holder !== errorElement) errorElement.hidden = !text;
}

/** Has a screen reader say an error again. New nodes with the same text count as a change of the live region. */
export function announceError(errorElement: HTMLElement): void {
  const holder = holderOf(errorElement);
  errorElement.setAttribute('aria-live', 'polite');
  // An element that was added a moment ago is not yet known as a live region, unless it is an alert.
  if (isAdded(errorElement)) errorElement.setAttribute('role', 'alert');
  holder.replaceChildren(...[...holder.childNodes].map((node) => node.cloneNode(true)));
}

function itemOf(message: string, isInList: boolean): HTMLElement {
  const item = document.createElement(isInList ? 'li' : 'span');
  item.setAttribute('data-error-item', '');
  item.textContent = message;
  return item;
}
