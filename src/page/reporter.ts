import { registry } from '../engine/registry.js';
import type { FormEvent } from '../form/form-host.js';
import { fire } from './events.js';
import type { Page } from './page.js';
import type { PageField } from './reading/page-field.js';
import { isParsing } from './reading/spec-source.js';

/** Fires a form's events, and warns its author of mistakes. */
export class Reporter {
  readonly #page: Page;
  readonly #warned = new Set<string>();
  #reportedError?: string;
  /** Whether mistakes have been looked for since the last update. */
  #isInspected = false;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Reports a broken spec once. It waits for the page's listeners to be parsed, and for the help that words it. */
  updated(): void {
    const { error, isAwaited } = this.#page.spec;
    this.#isInspected = false;
    if (isParsing() || isAwaited || this.#reportedError === error?.message) return;
    this.#reportedError = error?.message;
    if (error) this.emit({ type: 'unusable', error });
  }

  emit(event: Exclude<FormEvent, { type: 'refused' }>): void {
    const { host } = this.#page;
    if (event.type === 'unusable') {
      console.error(event.error);
      fire(host, 'spec-error', { error: event.error });
      return;
    }
    this.#inspect();
    if (event.type === 'failed') fire(host, 'check-failed', { attributes: event.attributes, error: event.error });
    else if (event.type === 'validated') fire(host, 'after-validate', event.result);
    else {
      const { element, attribute } = event.field as PageField;
      fire(element, 'after-validate-field', {
        attribute,
        value: event.value,
        errors: event.errors,
        warnings: event.warnings,
      });
    }
  }

  /** Warns once for each key. */
  readonly warn = (message: string, key = message): void => {
    if (!this.#warned.has(key)) console.warn(`validated-form: ${message}`);
    this.#warned.add(key);
  };

  /** Not before the first validation, since a page may register its validators after the tags are defined. */
  #inspect(): void {
    if (this.#isInspected) return;
    this.#isInspected = true;
    const { host, spec, fields, state } = this.#page;
    registry.modules.mistakes?.warnOfMistakes({ host, spec, fields: fields.all, form: state, warn: this.warn });
  }
}
