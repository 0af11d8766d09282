import type { Field } from '../../form/field.js';
import type { ServerMessage } from '../../form/form-host.js';
import { generalMessageOf, isCode, isFormWideKey, readErrorBody, type ServerError } from '../../protocol/error-body.js';
import { getPath, splitPath } from '../../values/paths.js';
import { isString } from '../../values/records.js';
import { fire } from '../events.js';
import { formatMessage } from '../messages.js';
import type { Page } from '../page.js';
import { isParsing } from '../reading/spec-source.js';
import { fieldFinder } from './keys.js';
import { Refusals } from './refusals.js';

/** Text that is not JSON is a message about the whole form. */
function bodyOf(declared: unknown): unknown {
  if (!isString(declared)) return declared;
  try {
    return JSON.parse(declared.trim() || '{}');
  } catch {
    return { '*': declared };
  }
}

/** The errors in a reply body. What matches no field, or cannot be read, is about the whole form. */
function messagesIn(body: unknown, page: Page): ServerMessage[] {
  const { root } = page.state;
  const find: (key: string) => Field | undefined = fieldFinder(page.fields.all, page.spec);
  const errors = readErrorBody(body || {}, true);
  // `{"status": "FAILED"}` looks like a map of messages, but is no error for a field called "status".
  const isMetadata = ([key, text]: ServerError): boolean =>
    isCode(text) && getPath(body, splitPath(key)) === text && !isFormWideKey(key) && !find(key);
  const messages = errors?.filter((error) => !isMetadata(error));
  if (!messages || (errors!.length && !messages.length)) {
    return [[root, generalMessageOf(body) ?? formatMessage(page, 'refused')]];
  }
  return messages.map(([key, message]) => [find(key) ?? root, message]);
}

/** The errors that a page passes on from its server, by `setErrors`, by `server-errors` or in the markup. */
export class ServerErrors {
  readonly refusals: Refusals;
  readonly #page: Page;
  /** The fields with rendered errors, until the update has ended and listeners may run. */
  readonly #unreported: Field[] = [];
  /** The last `server-errors` that was shown. */
  #declared: unknown;
  /** Runs until the end of the task in which they were shown. */
  #sameTaskTimer?: number;
  /** Whether React will reset the form when its action has ended. */
  #awaitsAction = false;

  constructor(page: Page) {
    this.#page = page;
    this.refusals = new Refusals(page);
  }

  set(body: unknown): void {
    this.#page.flush();
    const messages = messagesIn(body, this.#page);
    this.refusals.forget();
    this.#page.state.setServerErrors(messages);
    this.#emit(messages.map(([field]) => field));
  }

  /** Takes the errors that an update has found in the markup. An empty list takes a field's errors back. */
  setRendered(rendered: ReadonlyMap<Field, string[]>): void {
    const messages = [...rendered].flatMap(([field, texts]) => texts.map((text): ServerMessage => [field, text]));
    this.#page.state.setServerErrors(messages, [...rendered.keys()]);
    this.#unreported.push(...messages.map(([field]) => field));
  }

  /** Ends an update. */
  updated(): void {
    this.#emit(this.#unreported.splice(0));
    this.#showDeclared();
    this.refusals.updated();
  }

  #emit(fields: Field[]): void {
    const attributes = [...new Set(fields)].map(({ attribute }) => attribute);
    if (attributes.length) fire(this.#page.host, 'server-errors', { attributes });
  }

  /** Shows `server-errors` if it is new. While more fields or a form name may still come, it waits. */
  #showDeclared(): void {
    const { host, spec } = this.#page;
    const declared = host.serverErrors || undefined;
    if (spec.isAwaited || isParsing() || declared === this.#declared) return;
    this.#declared = declared;
    clearTimeout(this.#sameTaskTimer);
    this.#sameTaskTimer = window.setTimeout(() => {
      this.#sameTaskTimer = undefined;
    });
    this.set(bodyOf(declared));
  }

  /** A React action that returns the same errors again changes no attribute. Its props are on the form. */
  submitted(form: HTMLFormElement): void {
    this.#awaitsAction = Object.values(form).some((props) => typeof props?.action === 'function');
  }

  /** After a form reset. React makes one as it renders an action's errors, which must outlive it. */
  restoreDeclared(): void {
    if (this.#sameTaskTimer || this.#awaitsAction) queueMicrotask(() => this.set(bodyOf(this.#declared)));
    this.#awaitsAction = false;
  }
}
