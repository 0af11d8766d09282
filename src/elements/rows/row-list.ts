import { isElement } from '../../page/reading/controls.js';
import { setAttribute } from '../../page/showing/marks.js';
import { isDestroyName, splitRowName } from '../../protocol/row-names.js';
import { holdDisabled } from '../disabling.js';
import { ownElements } from '../markup.js';
import { renumber } from './renumber.js';

const isSet = (mark?: HTMLInputElement): boolean =>
  !!mark && (mark.type === 'checkbox' ? mark.checked : /^(1|true|on)$/i.test(mark.value));

/** The rows of one list in the page: adds, removes, moves and numbers them. It knows no buttons and no limits. */
export class RowList {
  readonly #tag: Element;
  readonly #form: HTMLFormElement;
  /** The controls outside each row that bear its number, as Rails' hidden `id` does. */
  readonly #companions = new WeakMap<Element, Element[]>();
  /** The rows that the page came with. */
  readonly initialRows: HTMLElement[];
  readonly #initialMarks: Map<HTMLInputElement, string>;

  constructor(tag: Element, form: HTMLFormElement) {
    this.#tag = tag;
    this.#form = form;
    this.initialRows = this.all;
    const marks = this.initialRows.flatMap((row) => this.#marksOf(row));
    this.#initialMarks = new Map(marks.map((mark) => [mark, mark.value]));
  }

  /** A nested list is renamed with the row around it. */
  get name(): string {
    return this.#tag.getAttribute('name') ?? '';
  }

  get template(): HTMLTemplateElement | undefined {
    const templates = ownElements<HTMLTemplateElement>(this.#tag, 'template');
    return templates.find((template) => !this.#tag.contains(template.closest('[data-row]')));
  }

  /** In page order, those that are marked as deleted included. */
  get all(): HTMLElement[] {
    return ownElements(this.#tag, '[data-row]');
  }

  /** The rows that are not marked as deleted. */
  get kept(): HTMLElement[] {
    return this.all.filter((row) => !isSet(this.markOf(row)));
  }

  /** The number in a row's names, or a template's token. */
  keyOf(row: Element): string | undefined {
    for (const named of row.querySelectorAll('[name]')) {
      const key = splitRowName(named.getAttribute('name')!, this.name)?.key;
      if (key !== undefined) return key;
    }
  }

  /** A control of Django's management form, such as `TOTAL_FORMS`. */
  managementControl(name: string): HTMLInputElement | undefined {
    const inputName = `${this.name}-${name}`;
    // It also finds by id, and gives a list where there are several.
    const found = this.#elements.namedItem(inputName);
    const controls = (isElement(found) ? [found] : [...(found ?? [])]) as HTMLInputElement[];
    return controls.find((control) => control.name === inputName);
  }

  /** How many of the first rows Django takes for the saved ones. */
  get savedCount(): number {
    return Number(this.managementControl('INITIAL_FORMS')?.value) || 0;
  }

  /** The `_destroy` or `DELETE` control. Rails puts a hidden twin before such a box. */
  markOf(row: Element): HTMLInputElement | undefined {
    const marks = this.#marksOf(row);
    return marks.find(({ type }) => type === 'checkbox') ?? marks[0];
  }

  /** Adds a copy of the template just before it. */
  add(): HTMLElement {
    const template = this.template!;
    const copy = this.#tag.ownerDocument.importNode(template.content, true);
    const row = copy.querySelector<HTMLElement>('[data-row]')!;
    this.number();
    renumber(
      [{ parts: [...copy.children], from: this.keyOf(row), to: String(this.all.length) }],
      this.name,
      this.#root,
    );
    template.before(copy);
    this.#countForDjango();
    return row;
  }

  remove(row: HTMLElement): void {
    const mark = this.markOf(row);
    if (mark) {
      if (mark.type === 'checkbox') mark.checked = true;
      else mark.value = '1';
      return this.renderDeleted(row);
    }
    for (const part of this.#partsOf(row)) part.remove();
    this.number();
  }

  /** Moves the neighbour, so that the focus stays in the row. */
  swap(row: HTMLElement, neighbour: HTMLElement): void {
    const { all } = this;
    if (all.indexOf(neighbour) < all.indexOf(row)) row.after(...this.#partsInside(neighbour));
    else row.before(...this.#partsInside(neighbour));
    this.number();
    // A formset with `can_order` stores this order, and not that of the rows.
    this.all.forEach((_, index) => {
      const order = this.managementControl(`${index}-ORDER`);
      if (order?.value) order.value = String(index + 1);
    });
  }

  /** Makes these the rows, in order: each is one of `initialRows` by its index, or else a new one. */
  arrange(order: readonly number[]): void {
    const all = this.all;
    const isSame = all.length === order.length && all.every((row, index) => row === this.initialRows[order[index]]);
    if (isSame) return;
    const end = this.#tag.ownerDocument.createComment('');
    (this.template ?? all.at(-1))?.before(end);
    if (!end.isConnected) this.#tag.prepend(end);
    const outside = new Map(this.initialRows.map((row) => [row, this.#partsOf(row)]));
    for (const part of all.flatMap((row) => this.#partsOf(row))) part.remove();
    order.forEach((index, place) => {
      const row = this.initialRows[index];
      if (!row) return void (this.template && this.add().after(end));
      const parts = outside.get(row)!;
      renumber([{ parts, from: this.keyOf(row), to: String(place) }], this.name, this.#root);
      end.before(...parts);
    });
    end.remove();
    this.#countForDjango();
  }

  /** Brings back the rows that the page came with. A form's reset does not restore a hidden input. */
  reset(): void {
    this.arrange(this.initialRows.map((_, index) => index));
    for (const [mark, value] of this.#initialMarks) mark.value = value;
  }

  /** Numbers the rows from 0 without gaps. */
  number(): void {
    const rows = this.all.map((row, index) => ({
      parts: this.#partsOf(row),
      from: this.keyOf(row),
      to: String(index),
    }));
    const misnumbered = rows.filter(({ from, to }) => from !== undefined && from !== to);
    renumber(misnumbered, this.name, this.#root);
    this.#countForDjango();
  }

  /** A deleted row sends only its hidden inputs and its mark. Without a Remove button it stays, to be unticked. */
  renderDeleted(row: HTMLElement): void {
    const mark = this.markOf(row);
    const isDeleted = isSet(mark);
    if (!mark || (!isDeleted && !row.hasAttribute('data-absent'))) return;
    setAttribute(row, 'data-absent', isDeleted && '');
    setAttribute(row, 'hidden', isDeleted && (mark.type === 'hidden' || !!row.querySelector('[data-remove]')) && '');
    for (const control of row.querySelectorAll('[name]:not([type=hidden],fieldset,validated-field,validated-rows)')) {
      const isId = /\Wid\]?$/.test(control.getAttribute('name')!);
      if (control !== mark && !isId) holdDisabled(control, row, isDeleted);
    }
  }

  get #root(): Document {
    return this.#tag.getRootNode() as Document;
  }

  /** A control named "elements" would hide the form's own property. */
  get #elements(): HTMLFormControlsCollection {
    return Reflect.get(HTMLFormElement.prototype, 'elements', this.#form);
  }

  #marksOf(row: Element): HTMLInputElement[] {
    const inputs = [
      ...row.querySelectorAll('input[name*=_destroy],input[name*=DELETE]'),
      ...this.#partsOf(row).slice(1),
    ];
    return (inputs as HTMLInputElement[]).filter(({ name }) => isDestroyName(name, this.name));
  }

  /** A row and its companions. Those are found by their numbers when a row is first seen, and then stay with it. */
  #partsOf(row: Element): Element[] {
    if (!this.#companions.has(row)) this.#findCompanions();
    return [row, ...(this.#companions.get(row) ?? [])];
  }

  #partsInside(row: Element): Element[] {
    return this.#partsOf(row).filter((part) => part.parentNode === row.parentNode);
  }

  #findCompanions(): void {
    const rows = new Set<Element>(this.all);
    const newRows = [...rows].filter((row) => !this.#companions.has(row));
    const byKey = new Map(newRows.map((row) => [this.keyOf(row), row]));
    const isInRow = (element: Element | null): boolean =>
      !!element && (rows.has(element) || isInRow(element.parentElement));
    for (const row of newRows) this.#companions.set(row, []);
    for (const control of this.#elements) {
      const key = splitRowName(control.getAttribute('name') ?? '', this.name)?.key;
      const row = key !== undefined && byKey.get(key);
      if (row && !isInRow(control)) this.#companions.get(row)!.push(control);
    }
  }

  #countForDjango(): void {
    const total = this.managementControl('TOTAL_FORMS');
    if (total) total.value = String(this.all.length);
  }
}
