/** `validated-form/svelte`: types the tags in Svelte's templates. It has no code. */
import type { HTMLAttributes } from 'svelte/elements';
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

type Attributes<Tag extends HTMLElement, Properties> = HTMLAttributes<Tag> &
  Settings<Properties> &
  Listeners<'on' | 'on:'>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'validated-form': Attributes<ValidatedForm, FormProperties>;
    'validated-field': Attributes<ValidatedField, FieldProperties> & {
      [message: `message-${string}`]: string | undefined;
    };
    'validated-summary': Attributes<ValidatedSummary, SummaryProperties>;
    'validated-section': Attributes<ValidatedSection, SectionProperties>;
    'validated-counter': Attributes<ValidatedCounter, CounterProperties>;
    'validated-rows': Attributes<ValidatedRows, RowsProperties>;
    'validated-steps': Attributes<ValidatedSteps, StepsProperties>;
  }
}
