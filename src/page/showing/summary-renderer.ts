import type { Field } from '../../form/field.js';
import type { FormMessageCode } from '../../form/messages.js';
import type { Values } from '../../values/records.js';
import { NATIVE } from '../reading/constraints.js';
import { formMember, holds, isVisible } from '../reading/controls.js';
import { PageField } from '../reading/page-field.js';
import type { PageFields } from '../reading/page-fields.js';
import type { FormTag, SummaryTag } from '../settings.js';
import { moveTo, moveToField } from './focus.js';
import type { Statuses } from './field-renderer.js';
import { withRowNames } from './row-names.js';
import { createErrorElement, fillErrorElement, idOfErrorElement, isManaged, readErrorElement } from './error-text.js';
import type { ErrorElements } from './error-elements.js';
import { Summary, type SummaryLine } from './summary.js';

export interface SummaryRendererSetup {
  host: FormTag;
  form: Statuses;
  fields: PageFields;
  errorElements: ErrorElements;
  labelOf(field: PageField): string;
  standInOf(field: PageField): HTMLElement | undefined;
  /** Whether this place of the field's path tells its row. */
  isRowKey(field: PageField, index: number): boolean;
  formatMessage(code: FormMessageCode, params?: Values): string;
  /** Called when a field has come into sight. */
  onReveal(): void;
}

/** A closed `<details>` does not hide an error for good: moving to the control opens it. */
const canBeSeen = (element?: Element | null): boolean =>
  !!element && (isVisible(element) || canBeSeen(element.parentElement?.closest('details:not([open])')));

/** The errors of the form as a whole: the summary, the errors that have no visible place, and the focus. */
export class SummaryRenderer {
  readonly #setup: SummaryRendererSetup;
  #summary?: Summary;
  #formErrorElement?: HTMLElement;
  /** Whether the summary lists every wrong field, as it does from a failed submit until all are put right. */
  #listsAll = false;
  /** The message that each field has in the summary or at the top. */
  #listed = new Map<Field, string>();
  /** The texts that lines have had since all were shown. One that repeats needs a row's name. */
  #texts = new Set<string>();
  /** The wrong fields whose own error element cannot be seen. */
  #outOfSight = new Set<PageField>();
  /** Whether the whole form was hidden, as in a closed dialog. Its top is then no better a place than any other. */
  #wasFormHidden = false;

  constructor(setup: SummaryRendererSetup) {
    this.#setup = setup;
  }

  /** After a scan: finds the summary and the error element at the top. Returns what a server has rendered in that error element. */
  adopt(): string[] | undefined {
    const { host, fields } = this.#setup;
    const { form } = fields;
    const tag =
      form &&
      (host.querySelector<SummaryTag>('validated-summary') ?? form.querySelector<SummaryTag>('validated-summary'));
    if (tag !== this.#summary?.tag) {
      this.#summary?.show(new Map());
      this.#summary = tag ? new Summary(tag) : undefined;
    }
    if (holds(form, this.#formErrorElement)) return;

    // The author's error element for the whole form is one that comes before any field's control, and belongs to no field.
    const first = form?.querySelector<HTMLElement>(
      '[data-error]:not([data-error-for]),input:not([type=hidden]),select,textarea',
    );
    if (this.#formErrorElement?.dataset.error === 'added') this.#formErrorElement.remove();
    this.#formErrorElement = first && !('form' in first) && !isManaged(first) ? first : undefined;
    return this.#formErrorElement && readErrorElement(this.#formErrorElement);
  }

  /** Takes note of fields that have just been painted. An edit costs nothing more unless the summary changes. */
  review(painted: Iterable<Field>, listsAll?: boolean, isSilent?: boolean): void {
    const { form, errorElements } = this.#setup;
    let isStale = !!listsAll;
    for (const field of listsAll ? [] : painted) {
      const message = form.issuesOf(field)[0]?.message;
      if (!(field instanceof PageField) || this.#outOfSight.has(field)) isStale = true;
      else if (message)
        isStale ||= this.#isListingAll ? !this.#reword(field, message) : !canBeSeen(errorElements.of(field));
      else if (this.#listed.delete(field)) this.#summary?.remove(field);
    }
    this.#listsAll ||= !!listsAll;
    if (listsAll) this.#summary?.takeOver();
    if (isStale || (this.#isListingAll && this.#summary!.isEmpty)) this.render(isSilent);
  }

  /** Whether the page has since shown the form, or a field whose error was out of sight. */
  get isOutdated(): boolean {
    if (this.#wasFormHidden) return !this.#isFormHidden;
    return [...this.#outOfSight].some((field) => canBeSeen(this.#setup.errorElements.of(field)));
  }

  /** Shows all anew. */
  render(isSilent?: boolean): void {
    const { form, fields, errorElements, formatMessage } = this.#setup;
    const wrong = fields.all.filter((field) => form.isWrong(field));
    const general = [...new Set(form.issuesOf(form.root).map(({ message }) => message))];
    this.#wasFormHidden = wrong.length > 0 && this.#isFormHidden;
    const findOutOfSight = (): PageField[] =>
      this.#wasFormHidden ? [] : wrong.filter((field) => !canBeSeen(errorElements.of(field)));
    const listed = this.#isListingAll ? wrong : findOutOfSight();
    const lines = new Map<unknown, SummaryLine>([
      ...general.map((text) => [text, { text }] as const),
      ...this.#linesOf(listed),
    ]);
    this.#listed = new Map(listed.map((field) => [field, form.issuesOf(field)[0].message]));
    this.#summary?.show(lines, lines.size ? formatMessage('summary') : '');

    // A summary that is hidden itself, as in an earlier step of a wizard, is no place for an error.
    const isTold = !lines.size || canBeSeen(this.#summary?.tag);
    this.#outOfSight = new Set(!this.#isListingAll ? listed : isTold ? [] : findOutOfSight());
    this.#listsAll &&= lines.size > 0;
    const untold = isTold ? [] : [...general, ...[...this.#outOfSight].map((field) => lines.get(field)!.text)];
    this.#showAtTop(untold, isSilent);
  }

  /** After a failed submit: to the summary, else to the first wrong field, else to an error itself. */
  focus(): void {
    const { form, fields, errorElements } = this.#setup;
    if (this.#summary && !this.#summary.isEmpty && moveTo(this.#summary.tag)) return;
    const wrong = fields.all.filter((field) => form.isWrong(field));
    // Only one is revealed: opening a later step would close an earlier one.
    const first = wrong.find((field) => errorElements.of(field));
    if (wrong.some((field) => this.#moveToField(field, field === first))) return;
    const errorElement = this.#formErrorElement?.textContent
      ? this.#formErrorElement
      : first && errorElements.of(first);
    if (!errorElement) return;
    errorElement.tabIndex = -1;
    moveTo(errorElement);
  }

  get #isListingAll(): boolean {
    return this.#listsAll && !!this.#summary;
  }

  /** A form with `display: contents` counts as hidden, but its children do not. */
  get #isFormHidden(): boolean {
    const { form } = this.#setup.fields;
    return !form || ![form, ...formMember(form, 'children')].some(canBeSeen);
  }

  /** Changes one line of the summary. Returns false if the line is new, or if others have to change with it. */
  #reword(field: PageField, message: string): boolean {
    if (message === this.#listed.get(field)) return true;
    const text = this.#textOf(field);
    if (!this.#listed.has(field) || this.#texts.has(text)) return false;
    this.#listed.set(field, message);
    this.#texts.add(text);
    this.#summary!.reword(field, text);
    return true;
  }

  #textOf(field: PageField): string {
    const { form, labelOf } = this.#setup;
    const [{ validator, message }] = form.issuesOf(field);
    // The browser's own messages do not say which field they are about.
    const label = validator === NATIVE ? labelOf(field) : '';
    return message.includes(label) ? message : `${label}: ${message}`;
  }

  #moveToField(field: PageField, mayReveal: boolean): boolean {
    const { errorElements, onReveal } = this.#setup;
    return moveToField(field, errorElements.of(field), mayReveal, onReveal);
  }

  #showAtTop(texts: string[], isSilent?: boolean): void {
    const { form } = this.#setup.fields;
    if (texts.length && form && !this.#formErrorElement) {
      this.#formErrorElement = createErrorElement();
      formMember(form, 'prepend').call(form, this.#formErrorElement);
    }
    if (!this.#formErrorElement) return;
    if (texts.length) idOfErrorElement(this.#formErrorElement);
    fillErrorElement(this.#formErrorElement, texts, isSilent);
  }

  #linesOf(listed: PageField[]): [PageField, SummaryLine][] {
    const { fields, errorElements, isRowKey, formatMessage } = this.#setup;
    const texts = new Map(listed.map((field) => [field, this.#textOf(field)]));
    this.#texts = new Set(texts.values());
    const named = withRowNames(texts, fields.all, isRowKey, (row, message) => formatMessage('row', { row, message }));
    return [...named].map(([field, text]) => {
      const errorElement = errorElements.of(field);
      if (!errorElement) return [field, { text }];
      const [leaf = field] = field.leaves;
      const id = (this.#setup.standInOf(leaf) ?? leaf.elements.inputs[0])?.id || idOfErrorElement(errorElement);
      return [field, { text, href: `#${id}`, follow: () => this.#moveToField(field, true) }];
    });
  }
}
