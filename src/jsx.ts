/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-namespace -- JSX is typed by a namespace, in a library that may be missing */
/** `validated-form/jsx`: types the tags for React and Preact. It has no code. */
/** @ts-ignore A project needs only one of the two. Only this kind of comment is kept in the declarations. */
import type * as preact from 'preact';
/** @ts-ignore The same. */
import type * as react from 'react';
import type {
  CounterProperties,
  RowsProperties,
  StepsProperties,
  FieldProperties,
  FormProperties,
  Listeners,
  Settings,
  SectionProperties,
  SummaryProperties,
} from './elements/template-types.js';
import type { ValidatedCounter } from './elements/validated-counter.js';
import type { ValidatedRows } from './elements/validated-rows.js';
import type { ValidatedSteps } from './elements/validated-steps.js';
import type { ValidatedField } from './elements/validated-field.js';
import type { ValidatedForm } from './elements/validated-form.js';
import type { ValidatedSection } from './elements/validated-section.js';
import type { ValidatedSummary } from './elements/validated-summary.js';

type OwnProps<Properties> = Settings<Properties> & Listeners<'on'>;
type ReactProps<Tag, Properties> = react.HTMLAttributes<Tag> & react.RefAttributes<Tag> & OwnProps<Properties>;
type PreactProps<Tag extends HTMLElement, Properties> = preact.HTMLAttributes<Tag> & OwnProps<Properties>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'validated-form': ReactProps<ValidatedForm, FormProperties>;
      'validated-field': ReactProps<ValidatedField, FieldProperties>;
      'validated-summary': ReactProps<ValidatedSummary, SummaryProperties>;
      'validated-section': ReactProps<ValidatedSection, SectionProperties>;
      'validated-counter': ReactProps<ValidatedCounter, CounterProperties>;
      'validated-rows': ReactProps<ValidatedRows, RowsProperties>;
      'validated-steps': ReactProps<ValidatedSteps, StepsProperties>;
    }
  }
}

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
      'validated-form': PreactProps<ValidatedForm, FormProperties>;
      'validated-field': PreactProps<ValidatedField, FieldProperties>;
      'validated-summary': PreactProps<ValidatedSummary, SummaryProperties>;
      'validated-section': PreactProps<ValidatedSection, SectionProperties>;
      'validated-counter': PreactProps<ValidatedCounter, CounterProperties>;
      'validated-rows': PreactProps<ValidatedRows, RowsProperties>;
      'validated-steps': PreactProps<ValidatedSteps, StepsProperties>;
    }
  }
}
