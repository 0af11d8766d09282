import { ReactiveElement } from './reactive-element.js';
import { announceSetting } from '../page/settings.js';

/**
 * Lists the errors after a failed submit, each as a link to its field, and takes the focus. It is empty otherwise. If it
 * holds a `[data-error-list]`, its markup stays and only that list is filled.
 *
 * @tag validated-summary
 * @cssprop --validated-error-color - The colour of the border and the links.
 */
export class ValidatedSummary extends ReactiveElement {
  static override properties = { heading: {} };

  /** Replaces the heading of the current language. */
  declare heading?: string;

  /** In the light DOM, so that the page's styles and its links to ids apply. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Its form fills it. */
  protected override updated(changed: Map<PropertyKey, unknown>): void {
    if (changed.has('heading')) announceSetting(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'validated-summary': ValidatedSummary;
  }
}
