/** What the `exclude` rules make of a form's fields. The code that decides them is an optional module. */
import type { Plan } from '../engine/plan.js';
import { registry } from '../engine/registry.js';
import { startsLike, type Segments } from '../values/paths.js';
import type { Field } from './field.js';
import type { Entry, Reading } from './form-host.js';

/** It is `unknown` if only the server can decide. */
export type Presence = 'included' | 'excluded' | 'unknown';

/** The decisions for one moment's values. */
export interface Exclusions {
  presenceOf(field: Field): Presence;
  /** Whether a field, or an attribute, is known to be excluded. */
  has(field: Field): boolean;
  covers(segments: Segments): boolean;
}

/** What deciding needs of a form's fields. */
export interface FieldIndex {
  /** As a decider, it stands for every field. */
  readonly root: Field;
  find(path: string): Field | undefined;
  matching(path: Segments): Field[];
  addDecider(decider: Field, field: Field): void;
}

type Inputs = [fields: FieldIndex, plan: Plan, read: (field: Field) => Reading, button?: Entry];

declare module '../spec/modules.js' {
  interface OptionalModules {
    exclusions: { ExclusionDecider: new (...inputs: Inputs) => Exclusions };
  }
}

/** Without the module, whatever an `exclude` rule covers is left to the server. */
const undecided = (plan: Plan): Exclusions => ({
  presenceOf({ descriptor: { segments, ownRules } }) {
    const isCovered = plan.exclusions.some((task) => startsLike(segments, task.segments));
    return isCovered || ownRules.some((rule) => rule.exclusion) ? 'unknown' : 'included';
  },
  has: () => false,
  covers: () => false,
});

export function exclusionsOf(...inputs: Inputs): Exclusions {
  const { exclusions } = registry.modules;
  return exclusions ? new exclusions.ExclusionDecider(...inputs) : undecided(inputs[1]);
}
