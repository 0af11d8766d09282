import type { Field } from '../../form/field.js';
import type { Update } from '../../form/form-host.js';
import { formatMessage } from '../messages.js';
import type { Page } from '../page.js';
import { NATIVE } from '../reading/constraints.js';
import { formMember, holds, isVisible } from '../reading/controls.js';
import { PageField } from '../reading/page-field.js';
import type { SummaryTag } from '../settings.js';
import { moveTo, moveToField, wrongInputOf } from './focus.js';
import type { FieldRenderer } from './field-renderer.js';
import { withRowNames } from './row-names.js';
import {
  createErrorElement,
  fillErrorElement,
  isAdded,
  idOfErrorElement,
  isManaged,
  readErrorElement,
} from './error-text.js';
import type { ErrorElements } from './error-elements.js';
import { Summary, type SummaryLine } from './summary.js';

/** A closed `<details>` does not hide an error for good: moving to the control opens it. */
const canBeSeen = (element?: Element | null): boolean =>
  !!element && (isVisible(element) || canBeSeen(element.parentElement?.closest('details:not([open])')));

/** The errors of the form as a whole: the summary, the errors that have no visible place, and the focus. */
export class SummaryRenderer {
  readonly #page: Page;
  readonly #errorElements: ErrorElements;
  readonly #fieldRenderer: FieldRenderer;
  readonly #onReveal: () => void;
  #summary?: Summary;
  #formErrorElement?: HTMLElement;
  /** Whether the summary lists every wrong field, as it does from a failed submit until all are put right. */
  #listsAll = false;
  /** Whether that began with a `validate(only)`. A step that has been left then keeps its errors out of the summary. */
  #isOfStep = false;
  /** The fields that the person has been in, or has had validated as a step. */
  readonly #visited = new WeakSet<Field>();
  /** The message that each field has in the summary or at the top. */
  #listed = new Map<Field, string>();
  /** The texts that lines have had since all were shown. One that repeats needs a row's name. */
  #texts = new Set<string>();
  /**
   * The wrong fields whose error has been in sight, or in the summary. Hiding one, as by leaving a step, does not move
   * its error to the top. A validation of the field with the form does.
   */
  readonly #told = new WeakSet<Field>();
  /** The other wrong fields: those whose error is at the top, or in a summary that does not list all. */
  #outOfSight = new Set<PageField>();
  /** Whether the whole form was hidden, as in a closed dialog. Its errors then do not move to its top. */
  #wasFormHidden = false;

  /** `onReveal` is called when a move of the focus has brought a field into sight. */
  constructor(page: Page, errorElements: ErrorElements, fieldRenderer: FieldRenderer, onReveal: () => void) {
    this.#page = page;
    this.#errorElements = errorElements;
    this.#fieldRenderer = fieldRenderer;
    this.#onReveal = onReveal;
  }

  /** After a scan: finds the summary and the error element at the top. Returns what a server has rendered in that error element. */
  adopt(): string[] | undefined {
    const { host, fields } = this.#page;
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
    if (isAdded(this.#formErrorElement)) this.#formErrorElement!.remove();
    this.#formErrorElement = first && !('form' in first) && !isManaged(first) ? first : undefined;
    return this.#formErrorElement && readErrorElement(this.#formErrorElement);
  }

  noteVisit(field: PageField): void {
    this.#visited.add(field);
  }

  keepInStep(fields: Iterable<Field>): void {
    for (const field of fields) this.#told.add(field);
    this.renderAll(true);
  }

  /** Forgets the errors that are cured, or are to be told anew. */
  noteChanges({ changed = [], listsAll, isPartial = false }: Update): void {
    for (const field of changed) {
      if (listsAll && isPartial) this.#visited.add(field);
      if (listsAll || !this.#page.state.isWrong(field)) this.#told.delete(field);
      // Someone who types nonsense and presses Back finds that error on returning to the step.
      else if (this.#wasLeftBehind(field as PageField)) this.#told.add(field);
    }
    if (!listsAll) return;
    this.#listsAll = true;
    this.#isOfStep = isPartial;
    this.#summary?.takeOver();
  }

  /** Follows the fields that have just been rendered. An edit changes one line, unless others must change with it. */
  render(update: Update): void {
    this.noteChanges(update);
    const isDone = !update.listsAll && [...update.changed!].every((field) => this.#renderLine(field));
    if (!isDone || (this.#isListingAll && this.#summary!.isEmpty)) this.renderAll(update.isSilent);
  }

  /** Whether the page has since shown the form, or a field whose error was out of sight. */
  get isOutdated(): boolean {
    if (this.#wasFormHidden) return !this.#isFormHidden;
    return [...this.#outOfSight].some((field) => canBeSeen(this.#errorElements.of(field)));
  }

  renderAll(isSilent?: boolean): void {
    const page = this.#page;
    const { state, fields } = page;
    const wrong = fields.all.filter((field) => state.isWrong(field));
    const general = [...new Set(state.issuesOf(state.root).map(({ message }) => message))];
    this.#wasFormHidden = wrong.length > 0 && this.#isFormHidden;
    const findOutOfSight = (): PageField[] =>
      this.#wasFormHidden ? [] : wrong.filter((field) => this.#isUntold(field));
    const listed = this.#isListingAll ? wrong.filter((field) => !this.#keepsToItself(field)) : findOutOfSight();
    const lines = new Map<unknown, SummaryLine>([
      ...general.map((text) => [text, { text }] as const),
      ...this.#linesOf(listed),
    ]);
    this.#listed = new Map(listed.map((field) => [field, state.issuesOf(field)[0].message]));
    this.#summary?.show(lines, lines.size ? formatMessage(page, 'summary') : '');

    // A summary that is hidden itself, as in an earlier step of a wizard, is no place for an error.
    const isInSummary = !lines.size || canBeSeen(this.#summary?.tag);
    const areAllTold = this.#isListingAll && isInSummary && !this.#isOfStep;
    if (areAllTold) for (const field of wrong) this.#told.add(field);
    this.#outOfSight = new Set(this.#isListingAll ? findOutOfSight() : listed);
    this.#listsAll &&= lines.size > 0;
    const atTop = isInSummary ? [] : [...general, ...[...this.#outOfSight].map((field) => lines.get(field)!.text)];
    this.#showAtTop(atTop, isSilent);
  }

  /** After a failed validation: to the summary, else to the first wrong field `among` some, else to an error itself. */
  focus(among?: ReadonlySet<Field>): void {
    const { state, fields } = this.#page;
    const errorElements = this.#errorElements;
    if (this.#summary && !this.#summary.isEmpty && moveTo(this.#summary.tag)) return;
    const wrong = fields.all.filter((field) => state.isWrong(field) && (!among || among.has(field)));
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

  /** Whether a wrong field's error is hidden, and has never been in sight. One that is in sight now counts as told. */
  #isUntold(field: PageField): boolean {
    if (!this.#told.has(field) && canBeSeen(this.#errorElements.of(field))) this.#told.add(field);
    return !this.#told.has(field);
  }

  #wasLeftBehind(field: PageField): boolean {
    const isNew = !this.#told.has(field) && !this.#outOfSight.has(field);
    return isNew && this.#visited.has(field) && !isVisible(field.element);
  }

  #keepsToItself(field: PageField): boolean {
    return this.#isOfStep && this.#told.has(field) && !canBeSeen(this.#errorElements.of(field));
  }

  /** Brings one field's line up to date. Returns false if that takes `renderAll`. */
  #renderLine(field: Field): boolean {
    if (!(field instanceof PageField) || this.#outOfSight.has(field)) return false;
    const message = this.#page.state.issuesOf(field)[0]?.message;
    if (message) return this.#isListingAll ? this.#reword(field, message) : !this.#isUntold(field);
    if (this.#listed.delete(field)) this.#summary?.remove(field);
    return true;
  }

  get #isListingAll(): boolean {
    return this.#listsAll && !!this.#summary;
  }

  /** A form with `display: contents` counts as hidden, but its children do not. */
  get #isFormHidden(): boolean {
    const { form } = this.#page.fields;
    return !form || !(canBeSeen(form) || [...formMember(form, 'children')].some(canBeSeen));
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
    const { state, labels, spec } = this.#page;
    const [{ validator, message }] = state.issuesOf(field);
    // The browser's own messages do not say which field they are about.
    const label = validator === NATIVE ? labels.of(field, spec.plan) : '';
    return message.includes(label) ? message : `${label}: ${message}`;
  }

  #moveToField(field: PageField, mayReveal: boolean): boolean {
    const [issue] = this.#page.state.issuesOf(field);
    return moveToField({ field, issue, errorElement: this.#errorElements.of(field) }, mayReveal, this.#onReveal);
  }

  #showAtTop(texts: string[], isSilent?: boolean): void {
    const { form } = this.#page.fields;
    if (texts.length && form && !this.#formErrorElement) {
      this.#formErrorElement = createErrorElement();
      formMember(form, 'prepend').call(form, this.#formErrorElement);
    }
    if (!this.#formErrorElement) return;
    if (texts.length) idOfErrorElement(this.#formErrorElement);
    fillErrorElement(this.#formErrorElement, texts, isSilent);
  }

  #linesOf(listed: PageField[]): [PageField, SummaryLine][] {
    const texts = new Map(listed.map((field) => [field, this.#textOf(field)]));
    this.#texts = new Set(texts.values());
    return [...withRowNames(this.#page, texts)].map(([field, text]) => {
      const errorElement = this.#errorElements.of(field);
      if (!errorElement) return [field, { text }];
      const [leaf = field] = field.leaves;
      const control = wrongInputOf(leaf, this.#page.state.issuesOf(field)[0]) ?? leaf.elements.inputs[0];
      const id = (this.#fieldRenderer.standInOf(leaf) ?? control)?.id || idOfErrorElement(errorElement);
      return [field, { text, href: `#${id}`, follow: () => this.#moveToField(field, true) }];
    });
  }
}
