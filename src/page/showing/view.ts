import type { Field } from '../../form/field.js';
import type { FormSpec } from '../../form/form-spec.js';
import type { FormMessageCode } from '../../form/messages.js';
import type { ServerMessage, Update } from '../../form/form-host.js';
import type { Values } from '../../values/records.js';
import { isRowKey, type PageField } from '../reading/page-field.js';
import type { PageFields } from '../reading/page-fields.js';
import type { FormTag } from '../settings.js';
import { SummaryRenderer } from './summary-renderer.js';
import { FieldRenderer, type Statuses } from './field-renderer.js';
import { isManaged, readErrorElement } from './error-text.js';
import { ErrorElements } from './error-elements.js';

export interface ViewSetup {
  host: FormTag;
  form: Statuses;
  spec: FormSpec;
  fields: PageFields;
  labelOf(field: PageField): string;
  formatMessage(code: FormMessageCode, params?: Values): string;
}

/** All that a form shows: each field's status, and the summary. */
export class View {
  readonly #setup: ViewSetup;
  readonly #errorElements = new ErrorElements();
  readonly #fieldRenderer: FieldRenderer;
  readonly #summaryRenderer: SummaryRenderer;

  constructor(setup: ViewSetup) {
    this.#setup = setup;
    this.#fieldRenderer = new FieldRenderer(setup.host, setup.form, setup.spec, this.#errorElements);
    this.#summaryRenderer = new SummaryRenderer({
      ...setup,
      errorElements: this.#errorElements,
      standInOf: (field) => this.#fieldRenderer.standInOf(field),
      isRowKey: (field, index) => isRowKey(field, index, setup.spec.plan),
      onReveal: () => this.pollValues(),
    });
  }

  /** Takes up the markup after a scan. Returns the errors that a server has rendered, and the fields that they replace. */
  adopt(): { messages: ServerMessage[]; about: Field[] } {
    const { form, fields } = this.#setup;
    const rendered = new Map<Field, string[]>();
    this.#errorElements.adopt(fields);
    this.#fieldRenderer.adopt(fields.all);
    for (const field of fields.all) {
      const errorElement = this.#errorElements.of(field);
      if (!errorElement) continue;
      const isNew = !isManaged(errorElement);
      const messages = readErrorElement(errorElement);
      if (!messages || (isNew && !messages.length)) continue;
      const sharers = this.#errorElements.sharersOf(field);
      // Other text in place of an error of ours may be the browser's translation of it.
      if (!isNew && sharers.some((sharer) => form.issuesOf(sharer).some(({ validator }) => validator !== 'server')))
        continue;
      // The text in a shared error element is for a field that an edit can rid of it.
      rendered.set(
        sharers.find(({ isGroup, elements }) => (isGroup ? elements.members : elements.inputs).length) ?? field,
        messages,
      );
    }
    const general = this.#summaryRenderer.adopt();
    if (general?.length) rendered.set(form.root, general);
    const messages = [...rendered].flatMap(([field, texts]) => texts.map((text): ServerMessage => [field, text]));
    return { messages, about: [...rendered.keys()] };
  }

  /** Shows all anew: a swap or morph may have put the server's attributes back, and the language may be another. */
  refresh(): void {
    const { form, fields } = this.#setup;
    const marked = fields.all.filter(
      (field) => form.statusOf(field) || field.element.hasAttribute('data-state') || this.#errorElements.of(field)?.id,
    );
    this.#fieldRenderer.render(marked, true);
    this.#summaryRenderer.render(true);
  }

  show({ changed = [], listsAll, isSilent }: Update): void {
    this.#fieldRenderer.render(changed as Iterable<PageField>, isSilent);
    this.#summaryRenderer.review(changed, listsAll, isSilent);
  }

  /** Takes up what has come back into sight: errors leave the top of the form, and stand-ins are marked. */
  pollValues(): void {
    const changed = this.#fieldRenderer.findRevealed();
    if (changed.length) this.#fieldRenderer.render(changed, true);
    if (changed.length || this.#summaryRenderer.isOutdated) this.#summaryRenderer.render(true);
  }

  prepare(field: PageField): void {
    this.#fieldRenderer.prepare(field);
  }

  focus(): void {
    this.#summaryRenderer.focus();
  }
}
