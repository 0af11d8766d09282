import type { Page } from '../page.js';
import { Conditions } from '../reading/conditions.js';
import type { Control } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { isRequiredByRule } from '../reading/required.js';

/** ARIA has no required slider or colour, and no single box of a group is required. */
const canBeRequired = ({ type }: Control, _: number, inputs: Control[]): boolean =>
  type !== 'range' && type !== 'color' && !(type === 'checkbox' && inputs.length > 1);

/** Keeps `aria-required` on the controls that must be filled in. An author's own attribute stays. */
export class RequiredMarks {
  readonly #page: Page;
  /** The elements whose attribute is ours to remove. */
  readonly #marked = new Map<PageField, Element[]>();

  constructor(page: Page) {
    this.#page = page;
  }

  renderAll(): void {
    const { fields } = this.#page;
    for (const field of this.#marked.keys()) if (!fields.has(field)) this.#mark(field, []);
    this.render(fields.all);
  }

  render(fields: readonly PageField[]): void {
    const now = new Conditions(this.#page);
    for (const field of fields) {
      this.#mark(field, isRequiredByRule(this.#page, field, now) ? field.elements.inputs.filter(canBeRequired) : []);
    }
  }

  #mark(field: PageField, wanted: Element[]): void {
    const earlier = this.#marked.get(field) ?? [];
    for (const element of earlier) if (!wanted.includes(element)) element.removeAttribute('aria-required');
    const ours = wanted.filter((element) => earlier.includes(element) || !element.hasAttribute('aria-required'));
    for (const element of ours)
      if (!element.hasAttribute('aria-required')) element.setAttribute('aria-required', 'true');
    if (ours.length) this.#marked.set(field, ours);
    else this.#marked.delete(field);
  }
}
