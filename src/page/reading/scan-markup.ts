/** The first step of an update: what the markup says, before any spec gives it a meaning. */
import { SpecError } from '../../spec/spec-error.js';
import type { FieldTag, FormTag } from '../settings.js';
import { formMember, isComponent, isControl, type Control } from './controls.js';

export const FIELD_TAG = 'validated-field';

export interface Markup {
  host: FormTag;
  form?: HTMLFormElement;
  /** Each control in page order, with the `<validated-field>` around it. */
  controls: Map<Control, FieldTag | undefined>;
  /** The tags that hold a control or have a `name`. */
  tags: Set<FieldTag>;
  /** How many `elementsOf` the form there were. */
  elementCount: number;
  /** The tag's selectors. One that is malformed is left out, and is the `error`. */
  containerSelector?: string;
  errorSelector?: string;
  error?: Error;
}

/** `form.elements`, and the components that are not among them, in page order. */
export function elementsOf(form: HTMLFormElement): Element[] {
  const listed: Element[] = [...formMember(form, 'elements')];
  const root = form.getRootNode() as Document;
  const id = form.getAttribute('id');
  // Shoelace gives each control `form=""`.
  const inside = [...formMember(form, 'querySelectorAll').call(form, ':not([form]),[form=""]')];
  const joined = id ? [...root.querySelectorAll('[form]')].filter((other) => other.getAttribute('form') === id) : [];
  // A component that wraps a native control, as Ionic's do, is sent by that.
  const wrapsControl = (element: Element): boolean =>
    [...element.querySelectorAll('input,select,textarea')].some((inner) => (inner as Control).form === form);
  const components = [...inside, ...joined].filter((element) => isComponent(element) && !wrapsControl(element));
  if (!components.length) return listed;
  return [...listed, ...components].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}

export function scanMarkup(host: FormTag): Markup {
  const form = (host.isConnected && (host.querySelector('form') ?? host.closest('form'))) || undefined;
  const elements = form ? elementsOf(form) : [];
  const markup: Markup = { host, form, controls: new Map(), tags: new Set(), elementCount: elements.length };

  for (const control of elements.filter(isControl)) {
    const tag = control.closest<FieldTag>(FIELD_TAG) ?? undefined;
    markup.controls.set(control, tag);
    if (tag) markup.tags.add(tag);
  }
  if (form) for (const tag of host.querySelectorAll<FieldTag>(`${FIELD_TAG}[name]`)) markup.tags.add(tag);

  for (const setting of ['containerSelector', 'errorSelector'] as const) {
    const selector = host[setting];
    try {
      if (selector) host.matches(selector);
      markup[setting] = selector || undefined;
    } catch {
      markup.error ??= new SpecError(`"${selector}" is not a CSS selector.`);
    }
  }
  return markup;
}
