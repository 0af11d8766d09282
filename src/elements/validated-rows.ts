import type { PropertyValues } from '@lit/reactive-element';
import { fire, type ValidationEventMap } from '../page/events.js';
import { setAttribute } from '../page/showing/marks.js';
import { Announcer } from './announcer.js';
import { ignoreSecondClick } from './double-click.js';
import { FormPart } from './form-part.js';
import { clickedButton, focusElement, ownElements } from './markup.js';
import { restoreRows, saveRows, type Arrangement } from './rows/history.js';
import { RowList } from './rows/row-list.js';
import type { ValidatedForm } from './validated-form.js';

const BUTTONS = '[data-add],[data-remove],[data-move]';

type Action = ValidationEventMap['rows-change']['detail']['action'];

/**
 * Lets a person add, remove and move the rows of a list. A new row is a copy of its `<template>`.
 *
 * @tag validated-rows
 * @fires rows-change - A row has been added, removed or moved, or the rows have been restored.
 */
export class ValidatedRows extends FormPart {
  static override properties = { name: { reflect: true }, min: { type: Number }, max: { type: Number } };

  /** The input names' part before the number: `guests`, `user[guests]`, or `form` for Django's `form-0-qty`. */
  declare name?: string;
  /** The fewest rows. The default is that of the list's `count` rule. */
  declare min?: number;
  /** The most rows. The default is that of the list's `count` rule. */
  declare max?: number;

  readonly #announcer = new Announcer();
  #rows?: RowList;
  #signature = '';
  /** Whether these rows, or those of a list in them, differ from the markup's. */
  #isChanged = false;

  protected override start(validatedForm: ValidatedForm, signal: AbortSignal): void {
    const options = { signal };
    // A framework may have set the property alone.
    if (this.name) setAttribute(this, 'name', this.name);
    if (!this.name) return this.warn('has no name, so its rows stay as they are.');
    const isFirstStart = !this.#rows;
    const rows = this.#rowsIn(validatedForm);
    if (!rows) return this.warn('is in no <form>, so its rows stay as they are.');
    this.#warnOfMistakes(rows);

    this.addEventListener('click', (event) => this.#onClick(event), options);
    this.addEventListener('rows-change', ({ detail }) => (this.#isChanged = detail.action !== 'reset'), options);
    this.getRootNode().addEventListener('reset', (event) => this.#onReset(event), options);

    // The outermost list keeps those inside it too.
    if (this.parentElement?.closest(this.localName)) return;
    const save = (): void => void (this.#isChanged && saveRows(this, this.#arrangement()));
    this.ownerDocument.defaultView!.addEventListener('pagehide', save, options);
    if (isFirstStart && restoreRows(this, (saved) => this.#arrange(saved, validatedForm))) this.#changed('restore');
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.#rows) this.#render(this.#rows);
  }

  #rowsIn({ form }: ValidatedForm): RowList | undefined {
    if (this.#rows || !form) return this.#rows;
    this.#rows = new RowList(this, form);
    this.#rows.number();
    const ids = [...this.querySelectorAll<HTMLInputElement>('[type=hidden]:is([name$="id"],[name$="id]"])')];
    this.#signature = JSON.stringify([this.#rows.initialRows.length, ids.map(({ value }) => value)]);
    return this.#rows;
  }

  #templateRow(rows: RowList): Element | null | undefined {
    return rows.template?.content.querySelector('[data-row]');
  }

  #canAdd(rows: RowList): boolean {
    const row = this.#templateRow(rows);
    return !!row && rows.keyOf(row) !== undefined;
  }

  #warnOfMistakes(rows: RowList): void {
    const list = `name="${this.name}"`;
    if (ownElements(this, '[data-add]').length && !this.#templateRow(rows)) {
      this.warn(`${list} has a data-add button, but no <template> with a data-row element in it.`);
    }
    const misnamed = [...rows.all, this.#templateRow(rows)].some((row) => row && rows.keyOf(row) === undefined);
    if (misnamed) this.warn(`${list} has a row in which no input's name is like "${this.name}[0]".`);
    for (const button of ownElements(this, '[data-remove],[data-move]')) {
      if (!this.#rowOf(button)) this.warn(`${list} has a data-remove or data-move button outside any data-row.`);
      const { move = 'up' } = button.dataset;
      if (move !== 'up' && move !== 'down') this.warn(`${list} has data-move="${move}", which must be "up" or "down".`);
    }
  }

  #rowOf(element: Element): HTMLElement | undefined {
    const row = element.closest<HTMLElement>('[data-row]');
    return row && this.contains(row) ? row : undefined;
  }

  #limits(rows: RowList): { min: number; max: number } {
    const ofRules = this.validatedForm!.field(rows.name)?.constraints.items;
    const ofDjango = (name: string): number | undefined => Number(rows.managementControl(name)?.value) || undefined;
    return {
      min: this.min ?? ofRules?.min ?? ofDjango('MIN_NUM_FORMS') ?? 0,
      max: this.max ?? ofRules?.max ?? ofDjango('MAX_NUM_FORMS') ?? Infinity,
    };
  }

  /** Makes a function that says whether a button may be used as the rows are now. */
  #permissions(rows: RowList, all = rows.all, kept = rows.kept): (button: HTMLElement) => boolean {
    const { min, max } = this.#limits(rows);
    const saved = new Set(all.slice(0, rows.savedCount));
    return (button) => {
      if (button.hasAttribute('data-add')) return kept.length < max && this.#canAdd(rows);
      const row = this.#rowOf(button);
      if (!row || !kept.includes(row)) return false;
      // Django would take the next row for a saved one that is gone.
      if (button.hasAttribute('data-remove')) return kept.length > min && (!saved.has(row) || !!rows.markOf(row));
      const neighbour = neighbourOf(row, kept, button);
      return !!neighbour && saved.has(neighbour) === saved.has(row);
    };
  }

  #render(rows: RowList): void {
    setAttribute(this, 'data-rows-for', rows.name);
    this.#announcer.attachTo(this);
    const { all, kept } = rows;
    for (const row of all) rows.renderDeleted(row);
    const numbers = new Map(kept.map((row, index) => [row, String(index + 1)]));
    for (const element of ownElements(this, '[data-row-number]')) {
      const number = numbers.get(this.#rowOf(element)!);
      if (number && element.textContent !== number) element.textContent = number;
    }
    const isAllowed = this.#permissions(rows, all, kept);
    for (const button of ownElements(this, BUTTONS)) {
      // Enter in a field would press a submit button that is there for visitors without JavaScript.
      if (button.matches('button,input')) setAttribute(button, 'type', 'button');
      setAttribute(button, 'aria-disabled', !isAllowed(button) && 'true');
    }
  }

  #onClick(event: MouseEvent): void {
    const button = clickedButton(this, event, BUTTONS);
    if (!button || event.defaultPrevented) return;
    event.preventDefault();
    const rows = this.#rows!;
    const isAdd = button.hasAttribute('data-add');
    const isRemove = button.hasAttribute('data-remove');
    if (!this.#permissions(rows)(button)) {
      if (isAdd || isRemove) this.#announcer.say(this.formatMessage(isAdd ? 'rows.full' : 'rows.needed'));
      return;
    }
    ignoreSecondClick(event, isAdd ? button : undefined);
    if (isAdd) this.#add(rows);
    else if (isRemove) this.#remove(rows, this.#rowOf(button)!);
    else this.#move(rows, this.#rowOf(button)!, button);
  }

  #add(rows: RowList): void {
    const row = rows.add();
    this.#changed('add', row);
    const controls = [...row.querySelectorAll<HTMLElement>('[name]:not(button)')];
    const hasFocus = controls.some((control) => {
      control.focus();
      return row.matches(':focus-within');
    });
    if (!hasFocus) focusElement(row);
    this.#announcer.say(this.formatMessage('rows.added', { row: rows.kept.length }));
  }

  #remove(rows: RowList, row: HTMLElement): void {
    const { kept } = rows;
    const index = kept.indexOf(row);
    rows.remove(row);
    this.#changed('remove', row);
    // Not the next Remove button: a key that is held down would empty the list.
    const neighbour = kept[index + 1] ?? kept[index - 1];
    const [add] = ownElements(this, '[data-add]');
    if (neighbour || !add) focusElement(neighbour ?? this);
    else add.focus();
    this.#announcer.say(this.formatMessage('rows.removed', { row: index + 1 }));
  }

  #move(rows: RowList, row: HTMLElement, button: HTMLElement): void {
    rows.swap(row, neighbourOf(row, rows.kept, button)!);
    this.#changed('move', row);
    // Safari gives no focus to a button that is clicked.
    button.focus();
    button.scrollIntoView?.({ block: 'nearest' });
    const { kept } = rows;
    this.#announcer.say(this.formatMessage('rows.moved', { row: kept.indexOf(row) + 1, total: kept.length }));
  }

  #changed(action: Action, row: HTMLElement | null = null): void {
    const rows = this.#rows!;
    this.#render(rows);
    fire(this, 'rows-change', { name: rows.name, action, row, count: rows.kept.length });
  }

  #onReset(event: Event): void {
    if (event.target !== this.validatedForm!.form || event.defaultPrevented) return;
    this.#rows!.reset();
    // The browser resets the boxes after this event.
    setTimeout(() => this.validatedForm && this.#changed('reset'));
  }

  get #nested(): ValidatedRows[] {
    return ownElements<ValidatedRows>(this, this.localName);
  }

  #arrangement(): Arrangement {
    const rows = this.#rows;
    const order = rows?.all.map((row) => rows.initialRows.indexOf(row)) ?? [];
    return { signature: this.#signature, order, nested: this.#nested.map((list) => list.#arrangement()) };
  }

  /** Refuses if the server has sent other rows since, as it does once they are saved. */
  #arrange({ signature, order, nested }: Arrangement, validatedForm: ValidatedForm): boolean {
    const rows = this.#rowsIn(validatedForm);
    if (!rows || signature !== this.#signature) return false;
    rows.arrange(order);
    this.#nested.forEach((list, index) => nested[index] && list.#arrange(nested[index], validatedForm));
    return true;
  }
}

function neighbourOf(row: HTMLElement, kept: HTMLElement[], { dataset }: HTMLElement): HTMLElement | undefined {
  const direction = { up: -1, down: 1 }[dataset.move!];
  return direction ? kept[kept.indexOf(row) + direction] : undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'validated-rows': ValidatedRows;
  }
}
