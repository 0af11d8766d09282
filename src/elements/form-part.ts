import { warnOnce } from '../spec/warn.js';
import type { Values } from '../values/records.js';
import { ReactiveElement } from './reactive-element.js';
import { TAG_MESSAGES } from './tag-messages.js';
import type { ValidatedForm } from './validated-form.js';

const parsed = (page: Document): Promise<unknown> | undefined =>
  page.readyState === 'loading'
    ? new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }))
    : undefined;

/** `<validated-form>` may be around its form or inside it. */
const validatedFormOf = (element: Element): ValidatedForm | null | undefined =>
  element.closest('validated-form') ?? element.closest('form')?.querySelector('validated-form');

/**
 * The base of the tags that keep their author's markup, and know `<validated-form>` only by its public API. A tag
 * updates when the state of a field changes.
 */
export abstract class FormPart extends ReactiveElement {
  /** Set from `start` until the tag leaves the page. */
  protected validatedForm?: ValidatedForm;
  #connection?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    void this.#connect(this.#connection.signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.validatedForm = undefined;
  }

  /** Called once the markup is whole; the spec may still be on its way. `signal` aborts when the tag leaves the page. */
  protected abstract start(validatedForm: ValidatedForm, signal: AbortSignal): void;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override shouldUpdate(): boolean {
    return !!this.validatedForm;
  }

  /** Tells the author of a mistake in the markup. */
  protected warn(mistake: string): void {
    warnOnce(`<${this.localName}> ${mistake}`);
  }

  /** A text in the form's language. */
  protected formatMessage(key: keyof typeof TAG_MESSAGES, params?: Values): string {
    return this.validatedForm!.formatMessage(key, TAG_MESSAGES[key], params);
  }

  async #connect(signal: AbortSignal): Promise<void> {
    await parsed(this.ownerDocument);
    await customElements.whenDefined('validated-form');
    if (signal.aborted) return;
    const validatedForm = validatedFormOf(this);
    if (!validatedForm) return this.warn('is in no <validated-form>, so it does nothing.');
    this.validatedForm = validatedForm;
    validatedForm.addEventListener('state-change', () => this.requestUpdate(), { signal });
    void validatedForm.ready.then(() => this.requestUpdate());
    this.start(validatedForm, signal);
    this.requestUpdate();
  }
}
