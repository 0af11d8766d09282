/** Small steps in an author's markup, which the rows and steps tags share. */

/** The matches inside a tag, without those of a nested tag of its kind. */
export function ownElements<Found extends Element = HTMLElement>(tag: Element, selector: string): Found[] {
  const nested = tag.getElementsByTagName(tag.localName);
  const matches = [...tag.querySelectorAll<Found>(selector)];
  return nested.length ? matches.filter((found) => found.parentElement!.closest(tag.localName) === tag) : matches;
}

/** The tag's own button that was clicked. */
export function clickedButton(tag: Element, { target }: Event, selector: string): HTMLElement | undefined {
  const button = (target as Element).closest<HTMLElement>(selector);
  return button?.closest(tag.localName) === tag ? button : undefined;
}

/** Moves the focus to an element that is no control, such as a heading. */
export function focusElement(element: HTMLElement): void {
  if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
  element.focus();
}
