/** Form controls, native or form-associated. */
import type { Entry } from '../../protocol/input-names.js';
import { isString } from '../../values/records.js';

/** Typed as an input; a select, text area or custom element has only some of these members. */
export type Control = HTMLInputElement;

/** A member of a form, even if a control named `elements` or `action` hides it. */
export function formMember<Name extends keyof HTMLFormElement>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] {
  return Reflect.get(Object.getPrototypeOf(form), name, form);
}

/** What the browser would send. Inputmask replaces the global `FormData` by a subclass that gives other values. */
export function formDataOf(form: HTMLFormElement, submitter?: HTMLElement | null): FormData {
  let Native = FormData;
  while (Object.getPrototypeOf(Native).prototype?.getAll) Native = Object.getPrototypeOf(Native);
  return new Native(form, submitter ?? undefined);
}

/** Unlike `instanceof`, it also knows the elements of another frame. */
export const isElement = (node: unknown): node is Element => !!(node as Element | undefined)?.namespaceURI;

export const isText = (node: Node | null): node is Text => node?.nodeType === Node.TEXT_NODE;

/** The window that shows a node. A form may be moved into a frame. */
export const windowOf = (node: Node): Window => (node.ownerDocument ?? (node as Document)).defaultView ?? window;

/** Asks the prototype: any property of a form is first looked for among its controls, which is slow while they change. */
const isNode = (value: unknown): value is Node => !!value && 'nodeType' in Object(Object.getPrototypeOf(value));

/** Whether an element has another in it. A control may hide a form's own `contains`. */
export const holds = (outer: Node | null | undefined, inner: unknown): boolean =>
  !!outer && isNode(inner) && Node.prototype.contains.call(outer, inner);

/** Whether a member of `form.elements` holds a value of its own. */
export const isControl = (element: Element): element is Control =>
  !/^(fieldset|output|submit|reset|button|image)$/.test((element as Control).type) && element.localName !== 'object';

export const isCustom = (control: Element): boolean => control.localName.includes('-');

/** Whether a custom element looks like a control, and can join a form only by `formdata`, as Shoelace's do. */
export const isComponent = (element: Element): boolean =>
  isCustom(element) &&
  !(element.constructor as { formAssociated?: boolean }).formAssociated &&
  ('validity' in element ||
    'checkValidity' in element ||
    (element.hasAttribute('name') && ('value' in element || 'checked' in element)));

/** The browser goes by the HTML attribute. A component goes by its property, which a framework may set alone. */
export const nameOf = (control: Element): string =>
  control.getAttribute('name') ?? ((isComponent(control) && (control as Control).name) || '');

export const isEnabled = (control: Control): boolean =>
  isComponent(control) ? !control.disabled : !control.matches(':disabled');

/** A custom element need not expose its validity, and Shoelace's throw until they have rendered. */
export function validityOf(control: Control): ValidityState | undefined {
  try {
    return control.validity;
  } catch {
    return undefined;
  }
}

export const isCheckable = ({ type }: Control): boolean => type === 'checkbox' || type === 'radio';

export const isPassword = (control: Control): boolean =>
  control.type === 'password' || !!control.getAttribute('autocomplete')?.endsWith('-password');

export const isVisible = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) !== false;

/** A server receives every line break as CRLF. */
export const withCrlf = <T>(value: T): T =>
  isString(value) && value ? (value.replace(/\r\n?|\n/g, '\r\n') as T) : value;

function valuesOf(control: Control): unknown[] {
  if (isCheckable(control)) return control.checked ? [control.value] : [];
  if (control.type === 'file') return Array.from(control.files!);
  if (control.localName !== 'select') return [control.value];
  const options = [...(control as unknown as HTMLSelectElement).selectedOptions];
  return options.filter((option) => !option.matches(':disabled')).map((option) => option.value);
}

/** Adds what a native control would send. */
export function addEntries(entries: Entry[], control: Control): void {
  for (const value of valuesOf(control)) entries.push([control.name, withCrlf(value)]);
}
