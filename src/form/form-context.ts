import type { ErrorStore } from './error-store.js';
import type { Fields } from './fields.js';
import type { FormHost } from './form-host.js';

/** What the parts of one form share. */
export interface FormContext {
  readonly fields: Fields;
  readonly errors: ErrorStore;
  readonly host: FormHost;
}
