import { registry } from '../../engine/registry.js';
import type { Field } from '../../form/field.js';
import type { Update } from '../../form/form-host.js';
import type { Page } from '../page.js';
import type { PageField } from '../reading/page-field.js';
import { ErrorElements } from './error-elements.js';
import { isCopy, isManaged, readErrorElement } from './error-text.js';
import { FieldRenderer } from './field-renderer.js';
import { dropCopiedDescriptions } from './marks.js';
import { RequiredMarks } from './required-marks.js';
import { SummaryRenderer } from './summary-renderer.js';

/** Shows a form's state: each field's status and errors, the required marks, and the summary. */
export class FormRenderer {
  readonly #page: Page;
  readonly #errorElements = new ErrorElements();
  /** The first message that a server has rendered for each field. */
  readonly #fromMarkup = new WeakMap<Field, string>();
  readonly #fields: FieldRenderer;
  readonly #required: RequiredMarks;
  readonly #summary: SummaryRenderer;

  constructor(page: Page) {
    this.#page = page;
    this.#fields = new FieldRenderer(page, this.#errorElements);
    this.#required = new RequiredMarks(page);
    this.#summary = new SummaryRenderer(page, this.#errorElements, this.#fields, () => this.renderRevealed());
  }

  /** After a scan: finds the error elements, and returns any errors that a server has newly rendered in them. */
  adopt(): Map<Field, string[]> {
    const { state, fields } = this.#page;
    this.#errorElements.adopt(fields);
    const { warnings } = registry.modules;
    this.#fields.warnings ??= warnings && new warnings.WarningElements(this.#page);
    this.#fields.warnings?.adopt();
    const rendered = new Map<Field, string[]>();
    for (const field of fields.all) {
      const messages = this.#readServerErrors(field);
      if (messages) rendered.set(this.#editableSharerOf(field), messages);
    }
    const general = this.#summary.adopt();
    if (general?.length) rendered.set(state.root, general);
    return rendered;
  }

  /** Renders all that has or had a state, silently. A morph may have put the server's attributes back. */
  renderAll(updates: readonly Update[]): void {
    const { state, fields } = this.#page;
    const changed = new Set(updates.flatMap((update) => [...(update.changed ?? [])]));
    const isMarked = (field: PageField): boolean =>
      !!state.statusOf(field) || field.element.hasAttribute('data-state') || !!this.#errorElements.of(field)?.id;
    this.#fields.unmarkRemoved();
    this.#required.renderAll();
    this.#fields.render(
      fields.all.filter((field) => changed.has(field) || isMarked(field)),
      true,
    );
    for (const update of updates) this.#summary.noteChanges(update);
    this.#summary.renderAll(true);
  }

  /** Renders the fields that an update names. */
  render(update: Update): void {
    this.#fields.render(update.changed as Iterable<PageField>, update.isSilent);
    this.#summary.render(update);
  }

  /** Takes up what has come back into sight: errors leave the top of the form, and stand-ins are marked. */
  renderRevealed(): void {
    const revealed = this.#fields.findRevealed();
    this.#fields.render(revealed, true);
    if (revealed.length || this.#summary.isOutdated) this.#summary.renderAll(true);
  }

  markRequired(fields: readonly PageField[]): void {
    this.#required.render(fields);
  }

  /** Called when the focus enters a field. */
  prepare(field: PageField): void {
    this.#summary.noteVisit(field);
    if (this.#page.spec.isActive) this.#fields.prepare(field);
  }

  /** For a step that was left while a slow rule validated it: its errors wait there. */
  keepInStep(fields: Iterable<Field>): void {
    this.#summary.keepInStep(fields);
  }

  /** Moves the focus to the errors: of some fields, or of all. */
  focus(among?: ReadonlySet<Field>): void {
    this.#summary.focus(among);
  }

  /** The messages in a field's error element, if a server has put them there since we last looked. */
  #readServerErrors(field: PageField): string[] | undefined {
    const errorElement = this.#errorElements.of(field);
    if (!errorElement) return;
    if (isCopy(errorElement)) for (const input of field.elements.inputs) dropCopiedDescriptions(input, errorElement);
    const isNew = !isManaged(errorElement);
    const messages = readErrorElement(errorElement);
    if (!messages) return;
    const sharers = this.#errorElements.sharersOf(field);
    const earlier = this.#fromMarkup.get(field);
    this.#fromMarkup.set(field, messages[0]);
    // A morph that empties the element takes back what the markup said, but not what `setErrors` did.
    const isFromMarkup = (sharer: PageField): boolean =>
      this.#page.state.serverIssuesOf(sharer).some(({ message }) => message === earlier);
    if (!messages.length) return sharers.some(isFromMarkup) ? messages : undefined;
    // Other text in place of an error of ours may be the browser's translation of it.
    const hasOwnError = (sharer: PageField): boolean =>
      this.#page.state.issuesOf(sharer).some(({ validator }) => validator !== 'server');
    return isNew || !sharers.some(hasOwnError) ? messages : undefined;
  }

  /** A server's error goes when its field is edited, so that of a shared element must not go to a hidden input. */
  #editableSharerOf(field: PageField): PageField {
    const sharers = this.#errorElements.sharersOf(field);
    return sharers.find(({ isGroup, elements }) => (isGroup ? elements.members : elements.inputs).length) ?? field;
  }
}
