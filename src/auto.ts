/** `validated-form/auto`: defines the three tags, and fetches the rest when a form needs it. */
import { start } from './loading/start.js';

export { registerForPage as register } from './elements/define.js';
export { defineValidator } from './engine/define-validator.js';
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

start();
