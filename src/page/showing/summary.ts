import { isParsing } from '../reading/spec-source.js';
import type { SummaryTag } from '../settings.js';
import { setAttribute } from './marks.js';

/** One line of the summary: a link, unless the error has no control to go to. */
export interface SummaryLine {
  text: string;
  href?: string;
  follow?: () => void;
}

interface Item {
  element: HTMLElement;
  line: SummaryLine;
}

function createItem(line: SummaryLine): Item {
  const item = { element: document.createElement('li'), line };
  const holder = line.href ? item.element.appendChild(document.createElement('a')) : item.element;
  holder.textContent = line.text;
  if (!line.href) return item;
  holder.setAttribute('href', line.href);
  holder.onclick = (event) => {
    event.preventDefault();
    item.line.follow!();
  };
  return item;
}

/** Fills a `<validated-summary>`: with a heading and a list, or just the list that its author has marked. */
export class Summary {
  readonly tag: SummaryTag;
  readonly #heading = document.createElement('h2');
  readonly #list = document.createElement('ul');
  #items = new Map<unknown, Item>();
  /** Until then, what a server has rendered here stays: it may be an error that is shown nowhere else. */
  #isTakenOver: boolean;
  /** The `aria-label` that is ours to change. Any other is the author's. */
  #ownLabel: string | null;

  constructor(tag: SummaryTag) {
    this.tag = tag;
    // A page that is restored from a snapshot has lines of ours, and so has one from `fillForm`.
    const isOurs = tag.matches('[role=group][aria-label]');
    this.#ownLabel = isOurs ? tag.getAttribute('aria-label') : null;
    // Emptied before the fields' errors are read, the latter would lose the focus that it asks for.
    this.#isTakenOver = isOurs && !tag.autofocus;
  }

  /** From now on it holds only what it is given. */
  takeOver(): void {
    this.#isTakenOver = true;
  }

  get isEmpty(): boolean {
    return !this.#items.size;
  }

  /** Takes one line away, at the same cost in a form of any length. */
  remove(key: unknown): void {
    this.#items.get(key)?.element.remove();
    this.#items.delete(key);
  }

  /** Changes the text of one line, likewise. */
  reword(key: unknown, text: string): void {
    const item = this.#items.get(key)!;
    item.line = { ...item.line, text };
    (item.element.firstElementChild ?? item.element).textContent = text;
  }

  /** Shows these lines, in order. One that has not changed stays the same element, and so keeps the focus. */
  show(lines: ReadonlyMap<unknown, SummaryLine>, usualHeading = ''): void {
    const { tag } = this;
    const authorsList = tag.querySelector('[data-error-list]');
    this.#isTakenOver ||= lines.size > 0;
    if (!this.#isTakenOver && (isParsing() || (authorsList ?? tag).textContent!.trim())) return;
    this.#fill(authorsList ?? this.#list, lines);
    const heading = authorsList ? tag.querySelector('h1,h2,h3,h4')?.textContent!.trim() : tag.heading;
    if (authorsList) tag.hidden = this.isEmpty;
    else if (this.isEmpty) tag.replaceChildren();
    else {
      if (this.#heading.textContent !== (heading || usualHeading)) this.#heading.textContent = heading || usualHeading;
      if (this.#list.parentNode !== tag || tag.childNodes.length !== 2) tag.replaceChildren(this.#heading, this.#list);
    }
    if (this.isEmpty) tag.autofocus = false;
    else tag.tabIndex = -1;
    // An author's own role stays.
    if ((tag.getAttribute('role') ?? 'group') === 'group') setAttribute(tag, 'role', !this.isEmpty && 'group');
    if ((tag.getAttribute('aria-label') ?? this.#ownLabel) !== this.#ownLabel) return;
    setAttribute(tag, 'aria-label', !this.isEmpty && (heading || usualHeading));
    this.#ownLabel = tag.getAttribute('aria-label');
  }

  #fill(list: Element, lines: ReadonlyMap<unknown, SummaryLine>): void {
    const earlier = this.#items;
    this.#items = new Map();
    for (const [key, line] of lines) {
      const item = earlier.get(key);
      const isSame = item?.line.text === line.text && item.line.href === line.href;
      this.#items.set(key, isSame ? item : createItem(line));
    }
    const elements = new Set<Node>([...this.#items.values()].map(({ element }) => element));
    for (const child of [...list.childNodes]) if (!elements.has(child)) child.remove();
    let next = list.firstChild;
    for (const element of elements) {
      if (element === next) next = next.nextSibling;
      else list.insertBefore(element, next);
    }
  }
}
