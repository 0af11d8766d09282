/** A live region that only a screen reader notices. */
export class Announcer {
  readonly #region = document.createElement('span');

  /** A screen reader heeds only a region that was in the page before its text changed, so call this early. */
  attachTo(parent: Element): void {
    if (this.#region.parentNode === parent) return;
    // A snapshot of the page, as Turbo keeps, has the region of an earlier visit.
    parent.querySelector(':scope > [data-announcer]')?.remove();
    this.#region.dataset.announcer = '';
    this.#region.setAttribute('role', 'status');
    this.#region.style.cssText =
      'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
    parent.append(this.#region);
  }

  say(text: string): void {
    // The same text twice would be no change, and stay unspoken.
    this.#region.textContent = this.#region.textContent === text ? `${text}\u00a0` : text;
  }
}

const announcers = new WeakMap<Element, Announcer>();

/** The one live region of a form, for tags that cannot hold their own: a hidden section, or a counter in a description. */
export function announcerOf(form: Element): Announcer {
  const announcer = announcers.get(form) ?? new Announcer();
  announcers.set(form, announcer);
  announcer.attachTo(form);
  return announcer;
}
