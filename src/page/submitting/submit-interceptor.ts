import type { FormSpec } from '../../form/form-spec.js';
import type { FormState } from '../../form/form-state.js';
import type { SubmitRequest } from '../../form/form-host.js';
import { attributeOf } from '../../protocol/input-names.js';
import type { Values } from '../../values/records.js';
import { listen, type Stop } from '../listening/listen.js';
import { formMember, nameOf } from '../reading/controls.js';
import type { PageFields } from '../reading/page-fields.js';

export interface PageSubmitRequest extends SubmitRequest {
  submitter: HTMLButtonElement | null;
}

export interface SubmitInterceptorSetup {
  form: Pick<FormState, 'submitted' | 'cancelSubmit'>;
  spec: FormSpec;
  fields: PageFields;
  flush(): void;
  /** The last word on a valid form. */
  confirm(values: Values, submitter: HTMLElement | null): boolean;
  /** Called when a form is sent that there was nothing to validate with. */
  onUnvalidated(): void;
}

/** A component makes a new button for each click, and takes it away at once. */
const isSameButton = (earlier: HTMLElement | null, later: HTMLElement | null): boolean =>
  earlier === later || (earlier?.isConnected === false && earlier.isEqualNode(later));

/** Lets the page see a `submit` only when the form is valid. One that has to wait is stopped, and replayed later. */
export class SubmitInterceptor {
  readonly #setup: SubmitInterceptorSetup;
  #element?: HTMLFormElement;
  /** The form that has `novalidate` from us, and not from its author. */
  #silenced?: HTMLFormElement;
  #isReplaying = false;
  /** Whether the click being handled is the second or later of a series, and whether that series has sent the form. */
  #isRepeatedClick = false;
  #hasSent = false;

  constructor(setup: SubmitInterceptorSetup) {
    this.#setup = setup;
  }

  connect(root: Node): Stop {
    return listen(root, {
      submit: (event: SubmitEvent) => this.#onSubmit(event),
      click: ({ detail }: MouseEvent) => {
        // A click with no count is the browser's or a component's echo of the real one.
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

  /** After a scan: turns native validation off while there is something to validate with, and else back on. */
  adopt(): void {
    const { form, spec, fields } = this.#setup;
    if (this.#element !== fields.form) form.cancelSubmit();
    this.#element = fields.form;
    const wanted = spec.isActive ? fields.form : undefined;
    if (this.#silenced !== wanted) {
      this.#silenced?.removeAttribute('novalidate');
      this.#silenced = undefined;
    }
    if (!wanted || wanted.hasAttribute('novalidate')) return;
    wanted.setAttribute('novalidate', '');
    this.#silenced = wanted;
  }

  #onSubmit(event: SubmitEvent): void {
    const { spec, fields, flush, onUnvalidated } = this.#setup;
    if (this.#isReplaying) return;
    // The browser has skipped its own validation if the form was ours until now.
    const wasActive = spec.isActive;
    flush();
    if (!fields.form || event.target !== fields.form) return;
    if (!wasActive && !spec.isActive) {
      if (!spec.error) onUnvalidated();
      return;
    }

    const isEcho = this.#isRepeatedClick && this.#hasSent;
    if (!isEcho && this.#mayPass(fields.form, (event.submitter ?? null) as HTMLButtonElement | null)) {
      this.#hasSent = true;
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #mayPass(element: HTMLFormElement, submitter: HTMLButtonElement | null): boolean {
    const { form, spec, confirm } = this.#setup;
    if (submitter?.hasAttribute('formnovalidate')) {
      form.cancelSubmit();
      return true;
    }
    const submission: PageSubmitRequest = {
      submitter,
      isRepeat: this.#isRepeatedClick,
      scenario: submitter?.dataset.scenario,
      get entry() {
        const segments = submitter && attributeOf(nameOf(submitter), spec.formName);
        return segments?.[0] ? ([segments, submitter!.value] as SubmitRequest['entry']) : undefined;
      },
      isSameAs: (earlier: PageSubmitRequest) => isSameButton(earlier.submitter, submitter),
      passesNatively: () =>
        (element !== this.#silenced && element.hasAttribute('novalidate')) ||
        formMember(element, 'reportValidity').call(element),
      confirm: (values) => {
        // A listener that cancels the event may send the form by its own means.
        this.#hasSent = true;
        return confirm(values, submitter);
      },
      send: () => this.#replay(element, submitter),
    };
    return form.submitted(submission);
  }

  #replay(element: HTMLFormElement, submitter: HTMLButtonElement | null): void {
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
      if (isDetached) submitter.remove();
    }
  }
}
