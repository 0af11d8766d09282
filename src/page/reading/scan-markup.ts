/** The first step of an update: what the markup says, before any spec gives it a meaning. */
import { SpecError } from '../../spec/spec-error.js';
import type { FieldTag, FormTag } from '../settings.js';
import { formMember, isComponent, isControl, isCustom, windowOf, type Control } from './controls.js';

export const FIELD_TAG = 'validated-field';

export interface Markup {
  host: FormTag;
  form?: HTMLFormElement;
  /** Each control in page order, with the `<validated-field>` around it. */
  controls: Map<Control, FieldTag | undefined>;
  /** The tags that hold a control or have a `name`. */
  tags: Set<FieldTag>;
  /** The length of `form.elements`. */
  elementCount: number;
  /** The names of the custom elements in the form that were not yet defined. Any may turn out to be a control. */
  undefinedTags: string[];
  /** The tag's selectors. One that is malformed is left out, and is the `error`. */
  containerSelector?: string;
  errorSelector?: string;
  error?: Error;
}

/** Spares the scan of a long form its commonest elements. Shoelace gives each control `form=""`. */
const MAY_BE_COMPONENT = `:not(input,label,option,div,span,p,${FIELD_TAG},[form]),[form=""]`;

function customElementsOf(form: HTMLFormElement): Element[] {
  const root = form.getRootNode() as Document;
  const id = form.getAttribute('id');
  const inside = formMember(form, 'querySelectorAll').call(form, MAY_BE_COMPONENT);
  const joined = id ? [...root.querySelectorAll('[form]')].filter((other) => other.getAttribute('form') === id) : [];
  return [...inside, ...joined].filter(isCustom);
}

/** `form.elements`, and the components that are not among them, in page order. */
export function elementsOf(form: HTMLFormElement, custom = customElementsOf(form)): Element[] {
  const listed: Element[] = [...formMember(form, 'elements')];
  // A component that wraps a native control, as Ionic's do, is sent by that.
  const wrapsControl = (element: Element): boolean =>
    [...element.querySelectorAll('input,select,textarea')].some((inner) => (inner as Control).form === form);
  const components = custom.filter((element) => isComponent(element) && !wrapsControl(element));
  if (!components.length) return listed;
  return [...listed, ...components].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}

const isDefined = (name: string, host: Element): boolean => !!windowOf(host).customElements.get(name);

/** Whether a form has gained or lost controls in a way that no observer of it reports: by a definition, or by `form=`. */
export function hasUnseenControls({ host, form, elementCount, undefinedTags }: Markup): boolean {
  if (!form) return false;
  return formMember(form, 'elements').length !== elementCount || undefinedTags.some((name) => isDefined(name, host));
}

export function scanMarkup(host: FormTag): Markup {
  const form = (host.isConnected && (host.querySelector('form') ?? host.closest('form'))) || undefined;
  const custom = form ? customElementsOf(form) : [];
  const elements = form ? elementsOf(form, custom) : [];
  const markup: Markup = {
    host,
    form,
    controls: new Map(),
    tags: new Set(),
    elementCount: form ? formMember(form, 'elements').length : 0,
    undefinedTags: [...new Set(custom.map(({ localName }) => localName))].filter((name) => !isDefined(name, host)),
  };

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
