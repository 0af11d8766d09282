import { isString } from '../../values/records.js';

/** Text that is no JSON is a message about the whole form. */
function bodyOf(declared: unknown): unknown {
  if (!isString(declared)) return declared;
  try {
    return JSON.parse(declared.trim() || '{}');
  } catch {
    return { '*': declared };
  }
}

/** Follows `server-errors`, the declarative `setErrors`. */
export class DeclaredErrors {
  readonly #setErrors: (body: unknown) => void;
  #declared: unknown;
  /** Runs until the end of the task in which the errors were set. */
  #freshness?: number;
  /** Whether React will reset the form when its action has ended. */
  #awaitsAction = false;

  constructor(setErrors: (body: unknown) => void) {
    this.#setErrors = setErrors;
  }

  /** Sets the errors if they are new. While more fields or a form name may come, they are kept for later. */
  review(declared: unknown, isEarly: boolean): void {
    if (isEarly || (declared || undefined) === this.#declared) return;
    this.#declared = declared || undefined;
    clearTimeout(this.#freshness);
    this.#freshness = window.setTimeout(() => {
      this.#freshness = undefined;
    });
    this.#setErrors(bodyOf(declared));
  }

  /** React keeps an element's props on it. An action that gives the same errors again changes nothing that we could see. */
  noteSubmit(form: HTMLFormElement): void {
    this.#awaitsAction = Object.values(form).some((props) => typeof props?.action === 'function');
  }

  /** After a form reset. React makes one as it renders an action's errors, and only then puts the old values back. */
  restore(): void {
    if (this.#freshness || this.#awaitsAction) queueMicrotask(() => this.#setErrors(bodyOf(this.#declared)));
    this.#awaitsAction = false;
  }
}
