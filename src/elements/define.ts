import type { Registration } from '../engine/extensions.js';
import { register, registerBuiltIns } from '../engine/registry.js';
import { MANIFEST } from '../validators/manifest.js';
import { ValidatedField } from './validated-field.js';
import { ValidatedForm } from './validated-form.js';
import { ValidatedSummary } from './validated-summary.js';

/** Under this key, the form's class has the `register` of the copy of the library that defined it. */
const REGISTER = Symbol.for('validated-form.register');

/** As `register`. If another copy of the library has defined the tags, it is told too. */
export function registerForPage(registration: Registration): void {
  register(registration);
  const owner = globalThis.customElements?.get('validated-form') as { [REGISTER]?: typeof register } | undefined;
  if (owner?.[REGISTER] !== register) owner?.[REGISTER]?.(registration);
}

/** Defines a tag, unless there is no page, or another copy of the library has done so. */
export function defineTag(name: string, element: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(name)) customElements.define(name, element);
}

/** Defines the three tags that every entry point has. */
export function defineTags(): void {
  if (typeof document === 'undefined' || customElements.get('validated-form')) return;
  registerBuiltIns({ manifest: MANIFEST });
  Object.assign(ValidatedForm, { [REGISTER]: register });
  // The form comes last, so that it finds the others upgraded.
  customElements.define('validated-field', ValidatedField);
  customElements.define('validated-summary', ValidatedSummary);
  customElements.define('validated-form', ValidatedForm);
}
