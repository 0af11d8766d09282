import type { PropertyDeclaration } from '@lit/reactive-element';
import type { ConditionFunction, Loose, ValidationResult } from '../engine/types.js';
import { findMessage } from '../messages/catalogues.js';
import type { FieldView } from '../page/field-views.js';
import { Conditions } from '../page/reading/conditions.js';
import { localeOf } from '../page/reading/labels.js';
import { findField, selectFields, type Selection } from '../page/reading/selection.js';
import type { Switch } from '../page/settings.js';
import type { SpecSource } from '../validators/spec-types.js';
import { FormController, type ValidateOptions } from './form-controller.js';
import { ReactiveElement } from './reactive-element.js';
import { SHARED_PROPERTIES } from './settings.js';

/**
 * Validates the native form inside it, or around it, by a JSON spec.
 *
 * @tag validated-form
 * @attr {string} rules - The spec as JSON. The `rules` property wins over it.
 * @fires before-validate - A submit or `validate()` begins. Cancelable.
 * @fires after-validate - The result is known and the errors are shown.
 * @fires before-submit - The form is valid and about to be submitted. Cancelable.
 * @fires after-submit - The reply to a submit by `fetch` or `respondWith` has been shown.
 * @fires before-request - A validation request is about to be sent. Cancelable.
 * @fires state-change - What `field()` gives has changed for some fields.
 * @fires server-errors - A server's errors have been put in.
 * @fires check-failed - A check threw, failed or timed out.
 * @fires spec-error - The spec cannot be used, and the browser validates instead.
 * @cssprop --validated-error-color - The colour of errors.
 * @cssprop --validated-warning-color - The colour of warnings.
 * @cssprop --validated-error-weight - The font weight of errors.
 */
export class ValidatedForm extends ReactiveElement {
  static override properties = {
    ...SHARED_PROPERTIES,
    rules: { attribute: false },
    src: {},
    schema: {},
    scenario: {},
    formName: { attribute: 'form-name' },
    validationUrl: { attribute: 'validation-url' },
    ajaxProtocol: { attribute: 'ajax-protocol' },
    timeout: { type: Number },
    unchecked: {},
    loading: {},
    submitMode: { attribute: 'submit-mode' },
    submitTimeout: { attribute: 'submit-timeout', type: Number },
    containerSelector: { attribute: 'container-selector' },
    errorSelector: { attribute: 'error-selector' },
    errorClass: { attribute: 'error-class' },
    warningClass: { attribute: 'warning-class' },
    successClass: { attribute: 'success-class' },
    validatingClass: { attribute: 'validating-class' },
    inputErrorClass: { attribute: 'input-error-class' },
    inputSuccessClass: { attribute: 'input-success-class' },
    serverErrors: { attribute: 'server-errors' },
    stateOn: { attribute: 'state-on' },
  };

  /** The spec, as a value or as text. It wins over the `rules` attribute, a child script and `src`. */
  declare rules?: SpecSource;
  /** The URL of the spec. */
  declare src?: string;
  /** The URL of a JSON Schema or OpenAPI document, with a pointer to the form's schema after `#`. */
  declare schema?: string;
  /** The current scenario. `data-scenario` on a submit button overrides it for that submit. */
  declare scenario?: string;
  /** The prefix of the input names: `SignupForm`, or `Item[*]` to apply the spec to each row. */
  declare formName?: string;
  /** When to check besides on submit: any of `change` (the default), `blur` and `input`, or `submit` for never. */
  declare validateOn?: string;
  /** The ms after the last key before a check while typing. The default is 500. */
  declare validationDelay?: number;
  /** Whether the rules run in the browser. The default is on. */
  declare clientValidation?: Switch;
  /** Whether the server is asked. The default is off. */
  declare ajaxValidation?: Switch;
  /** Where validation requests go. The default is the form's action. */
  declare validationUrl?: string;
  /** How the server is asked. The default is `yii`. */
  declare ajaxProtocol?: 'yii' | 'precognition';
  /** The ms that an asynchronous check or `src` may take. The default is 10000. */
  declare timeout?: number;
  /** What becomes of a submit whose check failed to answer. The default is `allow`. */
  declare unchecked?: 'allow' | 'block';
  /** With `interaction`, `lazy.js` fetches the library only when a person comes near, not when the page is idle. */
  declare loading?: 'idle' | 'interaction';
  /** How a valid form is sent: by the browser (`native`, the default), by the browser but only `once`, or by `fetch`. */
  declare submitMode?: 'native' | 'once' | 'fetch';
  /** The ms for which further submits are ignored while a form is on its way. The default is 60000. */
  declare submitTimeout?: number;
  /** Finds a field's container in markup that has no `<validated-field>`. */
  declare containerSelector?: string;
  /** Finds the element for the error in a container. */
  declare errorSelector?: string;
  /** The classes of an invalid field. */
  declare errorClass?: string;
  /** The classes of a field that shows a warning. */
  declare warningClass?: string;
  /** The classes of a valid field. */
  declare successClass?: string;
  /** The classes of a field that waits for a check. */
  declare validatingClass?: string;
  /** Where the classes go. The default is `container`. */
  declare stateOn?: 'container' | 'input';
  /** The classes of an invalid control, beside those of its container. */
  declare inputErrorClass?: string;
  /** The classes of a valid control, beside those of its container. */
  declare inputSuccessClass?: string;
  /** How many of a field's errors are shown. The default is `first`. */
  declare showErrors?: 'first' | 'all';
  /** A server's errors, as `setErrors` takes them or as JSON. They outlive a form reset in the same task. */
  declare serverErrors?: object | string | null;

  readonly #controller = new FormController(this);

  constructor() {
    super();
    this.addController(this.#controller);
  }

  /** Resolves once the spec is in force, or is known to be missing or broken. It never rejects. */
  get ready(): Promise<void> {
    return Promise.resolve().then(() => this.#controller.ready());
  }

  /** The `<form>` that it works on: the first inside it, else the nearest around it. */
  get form(): HTMLFormElement | null {
    this.#controller.flush();
    return this.#controller.fields.form ?? null;
  }

  /** What the controls hold now, as a server would read it. */
  get values(): Record<string, Loose> {
    this.#controller.flush();
    return this.#controller.state.values;
  }

  /** The current errors by attribute, the server's included. */
  get errors(): Record<string, string[]> {
    this.#controller.flush();
    return this.#controller.state.errors;
  }

  /** The current warnings by attribute. */
  get warnings(): Record<string, string[]> {
    this.#controller.flush();
    return this.#controller.state.warnings;
  }

  /** A field, by its name or input name, or by an element: a control, its label, or anything in its container. */
  field(nameOrElement: string | Element): FieldView | undefined {
    const controller = this.#controller;
    controller.flush(true);
    const field = findField(controller, nameOrElement);
    return field && controller.views.of(field);
  }

  /** The fields in page order: all, or those inside an element, or at and below a name. */
  fields(within?: Selection | null): FieldView[] {
    const controller = this.#controller;
    controller.flush(true);
    const fields = within == null ? controller.fields.all : selectFields(controller, within);
    return fields.map((field) => controller.views.of(field));
  }

  /**
   * Whether a condition, as in a rule's `when`, holds for the current values; `undefined` if the page cannot tell.
   * Each `*` in it is the row that `within` is in.
   */
  test(condition: object | string | ConditionFunction, within?: Element | null): boolean | undefined {
    this.#controller.flush(true);
    return new Conditions(this.#controller).test(condition, within ?? undefined);
  }

  /** Validates the form and shows the errors. Given names or an element, such as a wizard's step, only those fields. */
  validate(only?: Selection | null, options?: ValidateOptions): Promise<ValidationResult> {
    return this.#controller.validate(only, options ?? {});
  }

  /** Clears the errors and ends pending checks. The values stay. */
  reset(): void {
    this.#controller.reset();
  }

  /** Replaces the server errors: a map of attribute, input name or input id to messages, or a server's reply body. */
  setErrors(errors: object | null | undefined, options?: { focus?: boolean }): void {
    this.#controller.setErrors(errors, options?.focus);
  }

  /** Words a text of your own as errors are worded: by `key` in the spec's `messages` or a catalogue, else in English. */
  formatMessage(key: string, english: string, params: Record<string, unknown> = {}): string {
    this.#controller.flush();
    const { fields, spec } = this.#controller;
    return findMessage(
      [key],
      localeOf(fields.form ?? this),
      spec.compiled.spec.messages,
      english,
    )(params, { label: '', value: '' });
  }

  override connectedCallback(): void {
    // Lit applies the properties that were set before the tag was defined in its first update. Ours must see them.
    if (!this.hasUpdated) this.performUpdate();
    super.connectedCallback();
  }

  /** Lit only keeps the properties. The controller has an update of its own, which a validation can bring forward. */
  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, oldValue, options);
    const isChanged = !name || !Object.is(Reflect.get(this, name), oldValue);
    // Lit's constructor calls this before there is a controller.
    if (isChanged && #controller in this) this.#controller.watcher.invalidate();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'validated-form': ValidatedForm;
  }
}
