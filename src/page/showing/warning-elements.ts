import type { Page } from '../page.js';
import { holds } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { fillErrorElement, idOfErrorElement, isErrorElementId, isManaged } from './error-text.js';
import { spotFor, type Spot } from './placement.js';

const ADDED = '[data-warning=added]';

/** Fields in one container share a warning element. */
const ownerOf = (field: PageField): object => field.elements.container ?? field;

/** The author's warning element for a field: one that names it, the last in its container, or the one after its control. */
function findWarningElement(field: PageField, form?: HTMLFormElement): HTMLElement | undefined {
  const { container, inputs } = field.elements;
  const names = [field.attribute, inputs[0]?.name];
  const named = [...(form?.querySelectorAll<HTMLElement>('[data-warning-for]') ?? [])];
  const last = inputs.at(-1);
  let next = (last?.closest('label') ?? last)?.nextElementSibling;
  while (next && (next.matches('[data-error]') || (next as HTMLLabelElement).control === last)) {
    next = next.nextElementSibling;
  }
  // A button may have a `data-warning` of another library's, and a field within this one has its own element.
  const isOwn = (element: Element): boolean =>
    element.matches(`[data-warning]:not(${ADDED},[data-warning-for])`) &&
    !('form' in element) &&
    (element.closest('validated-field') === container || !holds(container, element.closest('validated-field')));
  const near = container ? [...container.querySelectorAll('[data-warning]')] : next ? [next] : [];
  return named.find(({ dataset }) => names.includes(dataset.warningFor!)) ?? (near.findLast(isOwn) as HTMLElement);
}

/** Shows warnings. It leaves an author's element alone until there is one, since pages use `data-warning` for other things. */
export class WarningElements {
  readonly #page: Page;
  /** The elements that show a warning now. */
  readonly #byOwner = new Map<object, HTMLElement>();

  constructor(page: Page) {
    this.#page = page;
  }

  /** The ids of the elements that show these fields' warnings. */
  idsOf(fields: readonly PageField[]): string[] {
    return fields.flatMap((field) => (this.#page.state.warningsOf(field).length && this.#of(field)?.id) || []);
  }

  #of(field: PageField): HTMLElement | undefined {
    return this.#byOwner.get(ownerOf(field));
  }

  /** After a scan: drops the elements that have lost their field, and takes over the warnings that a server has rendered. */
  adopt(): void {
    const { fields, state } = this.#page;
    const owners = new Set(this.#byOwner.size ? fields.all.map(ownerOf) : []);
    for (const [owner, element] of this.#byOwner) if (!owners.has(owner) || !element.isConnected) this.#release(owner);
    // A cloned row, or a page restored from a snapshot, has copies.
    for (const copy of fields.form?.querySelectorAll<HTMLElement>('[data-warning],[data-warning-for]') ?? []) {
      if (isManaged(copy) || !isErrorElementId(copy.id)) continue;
      copy.removeAttribute('id');
      clear(copy);
    }
    for (const field of fields.all) {
      if (field.element.dataset.state !== 'warning' || this.#of(field)) continue;
      const element = findWarningElement(field, fields.form);
      const text = element?.textContent.trim();
      if (!text) continue;
      this.#byOwner.set(ownerOf(field), element!);
      state.setServerWarning(field, text);
    }
  }

  /** The first warning of the fields that share an element, unless one of them has an error. */
  #messageFor({ elements: { neighbours } }: PageField): string | undefined {
    const { state } = this.#page;
    const [first] = neighbours.flatMap((field) => state.warningsOf(field));
    return first && !neighbours.some((field) => state.isWrong(field)) ? first.message : undefined;
  }

  /** Takes each field with its stand-in. All are measured before any is changed. */
  render(fields: ReadonlyMap<PageField, HTMLElement | undefined>, isSilent?: boolean): void {
    const shown = [...fields].map(([field, standIn]) => {
      const message = this.#messageFor(field);
      return { field, message, spot: message && !this.#of(field) ? spotFor(field, standIn) : undefined };
    });
    for (const { field, message, spot } of shown) {
      if (message) this.#show(field, message, spot, isSilent);
      else this.#release(ownerOf(field));
    }
  }

  /** `spot` is where to add an element, if the author has none. */
  #show(field: PageField, message: string, spot: Spot | undefined, isSilent?: boolean): void {
    const element = this.#of(field) ?? findWarningElement(field, this.#page.fields.form) ?? (spot && addElement(spot));
    if (!element) return;
    // A live region that comes with its text is announced only as an alert.
    if (!isSilent && !element.matches('[aria-live],[role]')) element.setAttribute('role', 'alert');
    if (!element.hasAttribute('data-warning')) element.setAttribute('data-warning', '');
    this.#byOwner.set(ownerOf(field), element);
    idOfErrorElement(element);
    fillErrorElement(element, [message], isSilent);
  }

  #release(owner: object): void {
    const element = this.#byOwner.get(owner);
    if (element) clear(element);
    this.#byOwner.delete(owner);
  }
}

function addElement([where, node]: Spot): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('data-warning', 'added');
  if (where === 'afterend') node.after(element);
  else (node as Element).append(element);
  return element;
}

function clear(element: HTMLElement): void {
  if (element.matches(ADDED)) element.remove();
  else fillErrorElement(element, []);
}
