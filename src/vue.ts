/** `validated-form/vue`: types the tags in Vue's templates. It has no code. */
import type { HTMLAttributes } from 'vue';
import type {
  CounterProperties,
  RowsProperties,
  StepsProperties,
  FieldProperties,
  FormProperties,
  SectionProperties,
  SummaryProperties,
  Written,
} from './elements/template-types.js';
import type { ValidatedCounter } from './elements/validated-counter.js';
import type { ValidatedRows } from './elements/validated-rows.js';
import type { ValidatedSteps } from './elements/validated-steps.js';
import type { ValidatedField } from './elements/validated-field.js';
import type { ValidatedForm } from './elements/validated-form.js';
import type { ValidatedSection } from './elements/validated-section.js';
import type { ValidatedSummary } from './elements/validated-summary.js';
import type { ValidationEventMap } from './page/events.js';

type Joined<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Joined<Rest>}`
  : Capitalize<Name>;

type Listeners = {
  [Type in keyof ValidationEventMap as `on${Joined<Type>}`]?: (event: ValidationEventMap[Type]) => void;
};

/** Vue's tools check a custom element as a component, with its attributes and events in camel case. */
type Component<Tag, Properties> = new () => Tag & { $props: HTMLAttributes & Written<Properties> & Listeners };

declare module 'vue' {
  interface GlobalComponents {
    'validated-form': Component<ValidatedForm, FormProperties>;
    'validated-field': Component<
      ValidatedField,
      FieldProperties & { [message: `message${string}`]: string | undefined }
    >;
    'validated-summary': Component<ValidatedSummary, SummaryProperties>;
    'validated-section': Component<ValidatedSection, SectionProperties>;
    'validated-counter': Component<ValidatedCounter, CounterProperties>;
    'validated-rows': Component<ValidatedRows, RowsProperties>;
    'validated-steps': Component<ValidatedSteps, StepsProperties>;
  }
}
