/** The optional modules of the page's code. Read them from `registry.modules`. */
import type { wordFor } from '../form/field-wording.js';
import type { FormSpec } from '../form/form-spec.js';
import type { FormState } from '../form/form-state.js';
import type { warnOfMistakes } from './mistakes.js';
import type { PageField } from './reading/page-field.js';
import type { RemoteValidator } from './remote/remote-validator.js';
import type { FormTag } from './settings.js';
import type { WarningElements } from './showing/warning-elements.js';
import type { Sender, Sending } from './submitting/sending.js';

/** What a form is made of, by which a loader tells what it needs. */
export interface Needs {
  host: FormTag;
  element: HTMLFormElement | undefined;
  form: Pick<FormState, 'find'>;
  spec: FormSpec;
  fields: readonly PageField[];
  asksServer: boolean;
}

export interface Loader {
  /** Fetches what a form lacks. While it gives a wait, `ready` and submits wait; it is asked again after the `arrival`. */
  load(needs: Needs): { arrival: Promise<unknown>; isOnlyWording: boolean } | undefined;
  /** Fetches the module `sender` for `respondWith`, which no markup foretells. The wait ends by the form's `timeout`. */
  loadSender(host: FormTag): Promise<unknown> | undefined;
  /** Whether a form has come to need something although its markup has not changed. */
  isBehind(host: FormTag): boolean;
}

declare module '../spec/modules.js' {
  interface OptionalModules {
    /** AJAX validation. */
    remote: { RemoteValidator: typeof RemoteValidator };
    warnings: { WarningElements: typeof WarningElements };
    /** `submit-mode`, and the replies to a submit. */
    sender: { createSender(sending: Sending): Sender };
    mistakes: { warnOfMistakes: typeof warnOfMistakes };
    /** A field's `message` attributes, and dates as the visitor writes them. */
    wording: { wordFor: typeof wordFor };
    /** Only the on-demand build has one. */
    loader: Loader;
  }
}
