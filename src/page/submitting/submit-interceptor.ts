import type { SubmitRequest } from '../../form/form-host.js';
import { attributeOf } from '../../protocol/input-names.js';
import type { Values } from '../../values/records.js';
import { listen, type Stop } from '../listening/listen.js';
import type { Page } from '../page.js';
import { formMember, isComponent, nameOf, type Control } from '../reading/controls.js';
import { elementsOf } from '../reading/scan-markup.js';
import type { Sending } from './sending.js';

export interface PageSubmitRequest extends SubmitRequest {
  submitter: HTMLButtonElement | null;
}

export interface SubmitHooks {
  sending: Sending;
  /** Called once the form is valid. False cancels the submit. */
  confirm(values: Values, submitter: HTMLElement | null): boolean;
  warn(message: string): void;
}

/** A component makes a new button for each click, and takes it away at once. */
const isSameButton = (earlier: HTMLElement | null, later: HTMLElement | null): boolean =>
  earlier === later || (earlier?.isConnected === false && earlier.isEqualNode(later));

type Attributes = Record<string, string | null>;

/** Sets some HTML attributes, and returns what those that differed were before. */
function swapAttributes(element: Element, attributes: Attributes): Attributes {
  const before: Attributes = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) === value) continue;
    before[name] = element.getAttribute(name);
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  return before;
}

/** Lets the page see a `submit` only when the form is valid. One that has to wait is stopped, and replayed later. */
export class SubmitInterceptor {
  readonly #page: Page;
  readonly #hooks: SubmitHooks;
  /** The form that has `novalidate` from us, and not from its author. */
  #noValidateForm?: HTMLFormElement;
  #isReplaying = false;
  /** Whether the click being handled is the second or later of a double click. */
  #isRepeatedClick = false;
  /** Whether the form has been sent since the first click of the series. */
  #hasSent = false;

  constructor(page: Page, hooks: SubmitHooks) {
    this.#page = page;
    this.#hooks = hooks;
  }

  connect(root: Node): Stop {
    return listen(root, {
      submit: (event: SubmitEvent) => this.#onSubmit(event),
      click: ({ detail }: MouseEvent) => {
        // A label or a component passes the real click on as another, which has no count.
        if (!detail) return;
        this.#isRepeatedClick = detail > 1;
        this.#hasSent &&= this.#isRepeatedClick;
        if (!this.#isRepeatedClick) return;
        setTimeout(() => {
          this.#isRepeatedClick = false;
        });
      },
    });
  }

  /** Turns native validation off while there is something to validate with, and else back on. */
  updateNoValidate(): void {
    const { spec, fields } = this.#page;
    const wanted = spec.isActive ? fields.form : undefined;
    if (this.#noValidateForm !== wanted) {
      this.#noValidateForm?.removeAttribute('novalidate');
      this.#noValidateForm = undefined;
    }
    if (!wanted || wanted.hasAttribute('novalidate')) return;
    wanted.setAttribute('novalidate', '');
    this.#noValidateForm = wanted;
  }

  #onSubmit(event: SubmitEvent): void {
    const { sending } = this.#hooks;
    // The event that `#replay` causes has been validated already.
    if (this.#isReplaying) return event.target === this.#page.fields.form ? sending.submitPasses(event) : undefined;
    // The browser has skipped its own validation if the form was ours until now.
    const wasActive = this.#page.spec.isActive;
    this.#page.flush(true);
    const { spec, fields } = this.#page;
    if (!fields.form || event.target !== fields.form) return;

    const isDoubleSubmit = this.#isRepeatedClick && this.#hasSent;
    if (!isDoubleSubmit && sending.mayBeginSubmit()) {
      if (!wasActive && !spec.isActive) {
        if (!spec.error) this.#hooks.warn('the form was sent unvalidated: it has no rules, src or ajax-validation.');
        return sending.submitPasses(event);
      }
      if (this.#mayPass(fields.form, (event.submitter ?? null) as HTMLButtonElement | null)) {
        this.#hasSent = true;
        return sending.submitPasses(event);
      }
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #mayPass(element: HTMLFormElement, submitter: HTMLButtonElement | null): boolean {
    const page = this.#page;
    if (submitter?.hasAttribute('formnovalidate')) {
      page.state.cancelSubmit();
      return true;
    }
    const pressed = { type: submitter?.getAttribute('type') ?? null, disabled: null };
    const submission: PageSubmitRequest = {
      submitter,
      isRepeat: this.#isRepeatedClick,
      scenario: submitter?.dataset.scenario,
      get entry() {
        const segments = submitter && attributeOf(nameOf(submitter), page.spec.formName);
        return segments?.[0] ? ([segments, submitter!.value] as SubmitRequest['entry']) : undefined;
      },
      isSameAs: (earlier: PageSubmitRequest) => isSameButton(earlier.submitter, submitter),
      passesNatively: () =>
        (element !== this.#noValidateForm && element.hasAttribute('novalidate')) ||
        (formMember(element, 'reportValidity').call(element) &&
          elementsOf(element)
            .filter(isComponent)
            .every((control) => (control as Control).reportValidity?.() !== false)),
      confirm: (values) => {
        // A listener that cancels the event may send the form by its own means.
        this.#hasSent = true;
        return this.#hooks.confirm(values, submitter);
      },
      setWaiting: (isWaiting) => this.#hooks.sending.setValidating(isWaiting),
      send: () => this.#replay(element, submitter, pressed),
    };
    return page.state.submitted(submission);
  }

  /** `pressed` are the button's HTML attributes at the click. A page may have made it a disabled or plain button since. */
  #replay(element: HTMLFormElement, submitter: HTMLButtonElement | null, pressed: Attributes): void {
    const current = submitter && swapAttributes(submitter, pressed);
    // Component libraries submit through a button that they add and take away at once.
    const isDetached = !!submitter && submitter.form !== element;
    if (isDetached) {
      submitter.removeAttribute('form');
      formMember(element, 'append').call(element, submitter);
    }
    this.#isReplaying = this.#hasSent = true;
    try {
      formMember(element, 'requestSubmit').call(element, submitter ?? undefined);
    } finally {
      this.#isReplaying = false;
      if (current) swapAttributes(submitter, current);
      if (isDetached) submitter.remove();
    }
  }
}
