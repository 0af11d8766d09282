import { registry } from '../engine/registry.js';
import type { FormSpec } from '../form/form-spec.js';
import type { FormState } from '../form/form-state.js';
import type { FormEvent } from '../form/form-host.js';
import { fire } from './events.js';
import type { PageField } from './reading/page-field.js';
import type { PageFields } from './reading/page-fields.js';
import { isParsing } from './reading/spec-source.js';

/** Tells the page's scripts what has happened, and its author what is wrong. */
export class Reporter {
  readonly #host: HTMLElement;
  readonly #spec: FormSpec;
  readonly #fields: PageFields;
  readonly #form: Pick<FormState, 'find'>;
  readonly #warned = new Set<string>();
  #reportedError?: string;
  /** Whether mistakes have been looked for since the form last changed. */
  #isInspected = false;

  constructor(host: HTMLElement, spec: FormSpec, fields: PageFields, form: Pick<FormState, 'find'>) {
    this.#host = host;
    this.#spec = spec;
    this.#fields = fields;
    this.#form = form;
  }

  /**
   * After a scan. While the page is being parsed its listeners may not be there yet, so a broken spec has to wait, as
   * it does for the help that words its error.
   */
  review(): void {
    const { error } = this.#spec;
    this.#isInspected = false;
    if (isParsing() || this.#spec.isAwaited || this.#reportedError === error?.message) return;
    this.#reportedError = error?.message;
    if (error) this.tell({ type: 'unusable', error });
  }

  tell(event: Exclude<FormEvent, { type: 'refused' }>): void {
    const host = this.#host;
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
      fire(element, 'after-validate-field', { attribute, value: event.value, errors: event.errors });
    }
  }

  /** Warns once for each key. */
  warn(message: string, key = message): void {
    if (!this.#warned.has(key)) console.warn(`validated-form: ${message}`);
    this.#warned.add(key);
  }

  /** Not before the first validation, since a page may register its validators after the tags are defined. */
  #inspect(): void {
    if (this.#isInspected) return;
    this.#isInspected = true;
    const warn = (message: string, key?: string): void => this.warn(message, key);
    registry.modules.mistakes?.warnOfMistakes({ spec: this.#spec, fields: this.#fields.all, form: this.#form, warn });
  }
}
