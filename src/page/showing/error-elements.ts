import { holds, isText } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import type { PageFields } from '../reading/page-fields.js';
import type { Spot } from './placement.js';
import { createErrorElement, fillErrorElement, isAdded, isManaged } from './error-text.js';

const ADDED = '[data-error=added]';

/** What an error element belongs to. Fields in one container share it. */
const ownerOf = (field: PageField): object => field.elements.namedErrorElement ?? field.elements.container ?? field;

/** Knows which element shows each field's errors: the author's, or one that it has added. */
export class ErrorElements {
  #byOwner = new Map<object, HTMLElement>();

  of(field: PageField): HTMLElement | undefined {
    return this.#byOwner.get(ownerOf(field));
  }

  /** The fields whose errors are shown in the same error element, this one included. */
  sharersOf(field: PageField): PageField[] {
    const { neighbours, groups, members } = field.elements;
    const near = groups.length || members.length ? [...new Set([...groups, ...neighbours, ...members])] : neighbours;
    return near.length > 1 ? near.filter((other) => ownerOf(other) === ownerOf(field)) : near;
  }

  /** After a scan: finds the authors' error elements, and takes away those of ours that have lost their field. */
  adopt({ form, all, markup }: PageFields): void {
    const earlier = this.#byOwner;
    const { errorSelector, containerSelector } = markup!;
    const selector = errorSelector ? `[data-error],${errorSelector}` : '[data-error]';
    // A cloned row, or a page restored from a snapshot, has copies of the elements that we added.
    for (const added of form?.querySelectorAll(ADDED) ?? []) if (!isManaged(added)) added.remove();
    const hasAny = (form?.getRootNode() as Document | undefined)?.querySelector(selector);

    this.#byOwner = new Map();
    const taken = new Set<Element>();
    // A member has the first pick of the error elements in its group's fieldset.
    for (const field of [...all.filter(({ isGroup }) => !isGroup), ...all.filter(({ isGroup }) => isGroup)]) {
      const owner = ownerOf(field);
      if (this.#byOwner.has(owner)) continue;
      const isFree = (errorElement: Element): boolean =>
        !taken.has(errorElement) && !('form' in errorElement) && !errorElement.matches(`${ADDED},[data-error-for]`);
      const kept = earlier.get(owner);
      const errorElement = kept?.isConnected
        ? kept
        : (field.elements.namedErrorElement ??
          (hasAny ? findErrorElement(field, selector, containerSelector, isFree) : undefined));
      if (!errorElement) continue;
      this.#byOwner.set(owner, errorElement);
      taken.add(errorElement);
    }
    for (const errorElement of earlier.values()) if (!taken.has(errorElement)) release(errorElement);
  }

  /** Adds an error element, or moves one of ours. A live region that comes with its text is announced only as an alert. */
  place(field: PageField, [where, node]: Spot, isAlert?: boolean): void {
    const errorElement = this.of(field) ?? createErrorElement();
    if (!isAdded(errorElement)) return;
    if (isAlert && !errorElement.isConnected) errorElement.setAttribute('role', 'alert');
    let anchor = node;
    // Fields that share a row have their errors under it, one after another.
    while (where === 'afterend' && anchor.nextElementSibling?.matches(ADDED)) anchor = anchor.nextElementSibling;
    if (isText(anchor)) anchor.after(errorElement);
    else if (anchor !== errorElement) Element.prototype.insertAdjacentElement.call(anchor, where, errorElement);
    this.#byOwner.set(ownerOf(field), errorElement);
  }

  /** Removes an empty error element that we added, unless it ends a container: anywhere else it breaks `input + .hint`. */
  tidy(field: PageField): void {
    const errorElement = this.of(field);
    if (!errorElement || !isAdded(errorElement) || errorElement.parentElement === field.elements.container) return;
    errorElement.remove();
    this.#byOwner.delete(ownerOf(field));
  }
}

function release(errorElement: HTMLElement): void {
  if (isAdded(errorElement)) errorElement.remove();
  else fillErrorElement(errorElement, []);
}

/** The author's error element for a field: the last in its container, or else the one after its control or label. */
function findErrorElement(
  field: PageField,
  selector: string,
  containerSelector: string | undefined,
  isFree: (errorElement: Element) => boolean,
): HTMLElement | undefined {
  const { container, inputs, tag } = field.elements;
  if (!container) {
    const last = inputs.at(-1);
    let next = (last?.closest('label') ?? last)?.nextElementSibling;
    if (next && (next as HTMLLabelElement).control === last) next = next.nextElementSibling;
    return next?.matches(selector) && isFree(next) ? (next as HTMLElement) : undefined;
  }
  const containers = container === tag || !containerSelector ? 'validated-field' : containerSelector;
  // Other libraries put `data-error` on controls, and a container within this one has an error element of its own.
  return [...container.querySelectorAll<HTMLElement>(selector)].findLast(
    (errorElement) =>
      isFree(errorElement) &&
      (errorElement.closest(containers) === container || !holds(container, errorElement.closest(containers))),
  );
}
