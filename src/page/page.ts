import type { FormSpec } from '../form/form-spec.js';
import type { FormState } from '../form/form-state.js';
import type { PressGuard } from './listening/press-guard.js';
import type { Labels } from './reading/labels.js';
import type { PageFields } from './reading/page-fields.js';
import type { FormTag } from './settings.js';

/** One `<validated-form>`, as the parts of `page/` share it. `FormController` is the implementation. */
export interface Page {
  readonly host: FormTag;
  /** The current spec. An update replaces it. */
  readonly spec: FormSpec;
  readonly fields: PageFields;
  readonly state: FormState;
  readonly labels: Labels;
  readonly press: PressGuard;
  /** Runs the update now, if one is due. `countsControls` also finds custom elements that were defined late. */
  flush(countsControls?: boolean): void;
}
