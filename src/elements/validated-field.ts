import { announceSetting, type Switch } from '../page/settings.js';
import { MANIFEST } from '../validators/manifest.js';
import type { BareRule } from '../validators/spec-types.js';
import { SHARED_PROPERTIES } from './settings.js';

const PROPERTIES: Record<string, { attribute?: string; type?: unknown }> = {
  ...SHARED_PROPERTIES,
  name: {},
  label: {},
  message: {},
  rules: {},
  ajaxOmit: { attribute: 'ajax-omit', type: Boolean },
};

const BY_ATTRIBUTE = new Map(Object.entries(PROPERTIES).map(([name, { attribute = name }]) => [attribute, name]));

/** `message-required` and so on. They have no properties, and that of an application's own validator is not observed. */
const MESSAGE_ATTRIBUTES = Object.keys(MANIFEST).flatMap((name) =>
  [name, name.replace(/[A-Z]/g, '-$&')].map((suffix) => `message-${suffix.toLowerCase()}`),
);

/** A server may import the tags, and has no elements. */
const BaseElement = globalThis.HTMLElement ?? Object;

/**
 * Wraps a control and its label, shows its error, and may give it rules and settings of its own.
 *
 * @tag validated-field
 * @fires before-validate-field - The field is about to be checked. Cancel it to let the field pass.
 * @fires after-validate-field - The field has been checked.
 * @fires reveal-field - The field is hidden, and about to get the focus.
 */
export class ValidatedField extends BaseElement {
  // It only holds settings, so it is no Lit element: 1,000 fields would mean 1,000 updates.
  static readonly properties = PROPERTIES;
  static readonly observedAttributes = [...BY_ATTRIBUTE.keys(), ...new Set(MESSAGE_ATTRIBUTES)];

  /** The attribute that the field stands for. By default, that of its control. */
  declare name?: string;
  /** What messages call the field. */
  declare label?: string;
  /** Replaces the text of any error that the page finds. The attribute `message-required`, and so on, replaces one validator's. */
  declare message?: string;
  /** Rules that run after the form's: names separated by spaces, or a list such as `["required", ["string", {"max": 60}]]`. */
  declare rules?: string | readonly BareRule[];
  /** Leaves a one-time value, such as a captcha, out of validation requests. */
  declare ajaxOmit?: boolean;
  /** Replaces the form's `validate-on`. */
  declare validateOn?: string;
  /** Replaces the form's `validation-delay`. */
  declare validationDelay?: number;
  /** Replaces the form's `client-validation`. */
  declare clientValidation?: Switch;
  /** Replaces the form's `ajax-validation`. */
  declare ajaxValidation?: Switch;
  /** Replaces the form's `show-errors`. */
  declare showErrors?: 'first' | 'all';

  readonly #settings: Record<string, unknown> = {};
  /** The properties that a page set before the tag was defined. They win over the attributes. */
  #early?: [string, unknown][];

  static {
    for (const name of BY_ATTRIBUTE.values()) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: ValidatedField) {
          return this.#settings[name];
        },
        set(this: ValidatedField, value: unknown) {
          this.#set(name, value);
        },
      });
    }
  }

  constructor() {
    super();
    for (const [name, value] of Object.entries(this)) {
      if (!Object.hasOwn(PROPERTIES, name)) continue;
      this.#early ??= [];
      this.#early.push([name, value]);
      Reflect.deleteProperty(this, name);
      this.#set(name, value);
    }
  }

  connectedCallback(): void {
    for (const [name, value] of this.#early?.splice(0) ?? []) this.#set(name, value);
  }

  attributeChangedCallback(attribute: string, _: string | null, text: string | null): void {
    const name = BY_ATTRIBUTE.get(attribute);
    if (!name) return announceSetting(this, true);
    const { type } = PROPERTIES[name];
    if (type === Boolean) this.#set(name, text !== null);
    else this.#set(name, type === Number && text !== null ? Number(text) : text);
  }

  #set(name: string, value: unknown): void {
    if (this.#settings[name] === value) return;
    this.#settings[name] = value;
    announceSetting(this, name === 'message' || name === 'label');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'validated-field': ValidatedField;
  }
}
