/** What the tags are set to, as the page's parts read it. The elements declare these properties. */

/** `on`, `off`, or as a bare attribute, on. */
export type Switch = 'on' | 'off' | '' | boolean;

/** The settings that both tags take. A field's own wins over the form's. */
export interface SharedSettings {
  validateOn?: string;
  validationDelay?: number;
  clientValidation?: Switch;
  ajaxValidation?: Switch;
  showErrors?: 'first' | 'all';
}

export interface FieldTag extends HTMLElement, SharedSettings {
  name?: string;
  label?: string;
  message?: string;
  rules?: unknown;
  ajaxOmit?: boolean;
}

export interface FormTag extends HTMLElement, SharedSettings {
  rules?: unknown;
  src?: string;
  schema?: string;
  scenario?: string;
  formName?: string;
  validationUrl?: string;
  ajaxProtocol?: string;
  timeout?: number;
  unchecked?: string;
  submitMode?: string;
  submitTimeout?: number;
  containerSelector?: string;
  errorSelector?: string;
  errorClass?: string;
  warningClass?: string;
  successClass?: string;
  validatingClass?: string;
  inputErrorClass?: string;
  inputSuccessClass?: string;
  stateOn?: string;
  serverErrors?: unknown;
}

export interface SummaryTag extends HTMLElement {
  heading?: string;
}

/** Called with a field or summary whose setting has changed. `isWording` is for a label or message. */
export const settingListeners = new Set<(tag: Element, isWording?: boolean) => void>();

export function announceSetting(tag: Element, isWording?: boolean): void {
  if (tag.isConnected) for (const listener of settingListeners) listener(tag, isWording);
}

export const isOn = (setting: Switch): boolean => !/^(off|false)$/i.test(`${setting}`);

/** In ms. A timer that is longer than 2 ** 31 - 1 fires at once. */
const delayOf = (given: number | undefined, fallback: number): number =>
  Math.min(given! > 0 ? +given! : fallback, 2 ** 31 - 1);

export const timeoutOf = ({ timeout }: FormTag): number => delayOf(timeout, 10000);

export const submitTimeoutOf = ({ submitTimeout }: FormTag): number => delayOf(submitTimeout, 60000);

export const hasSubmitMode = ({ submitMode }: FormTag): boolean => !!submitMode && submitMode !== 'native';
