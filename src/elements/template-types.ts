/** What a template may give the tags, derived from their classes. Each framework's entry file names it in its own way. */
import type { ValidationEventMap } from '../page/events.js';
import type { ValidatedCounter } from './validated-counter.js';
import type { ValidatedRows } from './validated-rows.js';
import type { ValidatedSteps } from './validated-steps.js';
import type { ValidatedField } from './validated-field.js';
import type { ValidatedForm } from './validated-form.js';
import type { ValidatedSection } from './validated-section.js';
import type { ValidatedSummary } from './validated-summary.js';

export type FormProperties = Pick<ValidatedForm, keyof typeof ValidatedForm.properties>;
export type FieldProperties = Omit<ValidatedField, keyof HTMLElement | `${string}Callback`>;
export type SectionProperties = Pick<ValidatedSection, keyof typeof ValidatedSection.properties>;
export type CounterProperties = Pick<ValidatedCounter, keyof typeof ValidatedCounter.properties>;
export type RowsProperties = Pick<ValidatedRows, keyof typeof ValidatedRows.properties>;
export type StepsProperties = Pick<ValidatedSteps, keyof typeof ValidatedSteps.properties>;
export type SummaryProperties = Pick<ValidatedSummary, keyof typeof ValidatedSummary.properties>;

type Hyphenated<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : '';

/** A number may be written as text. */
export type Written<Properties> = {
  [Name in keyof Properties]: Properties[Name] | (number extends Properties[Name] ? `${number}` : never);
};

/** What an attribute can hold: no object, and no `false` for a switch, since React and Preact then leave the attribute out. */
type AsAttribute<Value> = Exclude<Value, object | ('off' extends Value ? false : never)>;

/** The properties, and the attributes whose names differ from theirs. */
export type Settings<Properties> = Written<Properties> & {
  [Name in keyof Properties as Exclude<Hyphenated<Name>, Name>]: AsAttribute<Written<Properties>[Name]>;
};

export type Listeners<Prefix extends string> = {
  [Type in keyof ValidationEventMap as `${Prefix}${Type}`]?: (event: ValidationEventMap[Type]) => void;
};
