/** `validated-form`: defines all the tags, with every built-in validator. */
import { defineElements } from './elements/whole.js';

export * from './core.js';
export type {
  FieldView,
  ValidatedCounter,
  ValidatedRows,
  ValidatedSteps,
  ValidatedField,
  ValidatedForm,
  ValidatedSection,
  ValidatedSummary,
  ValidationEventMap,
} from './elements.js';

defineElements();
