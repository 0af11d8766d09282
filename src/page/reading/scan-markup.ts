/** The first step of an update: what the markup says, before any spec gives it a meaning. */
import { SpecError } from '../../spec/spec-error.js';
import type { FieldTag, FormTag } from '../settings.js';
import { formMember, isControl, type Control } from './controls.js';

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
  /** The tag's selectors. One that is malformed is left out, and is the `error`. */
  containerSelector?: string;
  errorSelector?: string;
  error?: Error;
}

export function scanMarkup(host: FormTag): Markup {
  const form = (host.isConnected && (host.querySelector('form') ?? host.closest('form'))) || undefined;
  const elements = form ? [...formMember(form, 'elements')] : [];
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
