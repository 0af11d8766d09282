/** `validated-form/elements`: the tags without any validator, for bundles that register only what they use. */
export { defineElements } from './elements/whole.js';
export { register } from './engine/registry.js';

export type { ValidationEventMap } from './page/events.js';
export type { FieldView } from './page/field-views.js';
export type { ValidatedCounter } from './elements/validated-counter.js';
export type { ValidatedRows } from './elements/validated-rows.js';
export type { ValidatedSteps } from './elements/validated-steps.js';
export type { ValidatedField } from './elements/validated-field.js';
export type { ValidatedForm } from './elements/validated-form.js';
export type { ValidatedSection } from './elements/validated-section.js';
export type { ValidatedSummary } from './elements/validated-summary.js';
