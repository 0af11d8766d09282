import type { Plan } from '../../engine/plan.js';
import { Field } from '../../form/field.js';
import type { FieldSettings } from '../../form/form-host.js';
import { isRowNumber, WILDCARD } from '../../values/paths.js';
import { isOn, type FieldTag, type FormTag } from '../settings.js';
import { nameOf, type Control } from './controls.js';

/** A field's elements, as the last scan found them. */
export interface FieldElements {
  /** The controls that carry its name. */
  controls: Control[];
  /** The controls that a person uses: all but hidden inputs. */
  inputs: Control[];
  /** The controls that are sent. */
  enabled: Control[];
  /** The `<validated-field>` whose settings apply. */
  tag?: FieldTag;
  /** Whether the tag's label and rules are for this field, and not for another in it. */
  ownsTag?: boolean;
  /** The element that shows its state, and holds its error. */
  container?: HTMLElement;
  /** For a list, the `[data-rows-for]` around its rows. */
  list?: HTMLElement;
  /** The `[data-error-for]` that names it. */
  namedErrorElement?: HTMLElement;
  /** Whether it is a password, even if it is shown as text for now. */
  isSecret?: boolean;
  members: PageField[];
  /** The fields that have it as a member. */
  groups: PageField[];
  /** The fields in the same container, this one included. */
  neighbours: PageField[];
}

const NO_ELEMENTS: FieldElements = { controls: [], inputs: [], enabled: [], members: [], groups: [], neighbours: [] };

/** A field with its elements, which each scan replaces. */
export class PageField extends Field {
  elements = NO_ELEMENTS;
  /** As `RequiredMarks` last found it. */
  isRequired = false;

  /** Where its events come from. */
  get element(): HTMLElement {
    const { container, inputs, controls, members } = this.elements;
    return container ?? inputs[0] ?? controls[0] ?? members[0].element;
  }

  /** Whether a person fills it in through other fields. */
  get isGroup(): boolean {
    const { controls, inputs, members } = this.elements;
    return !controls.length || (members.length > 0 && !inputs.length);
  }

  /** The fields that have the controls: its members, or itself. */
  get leaves(): PageField[] {
    return this.isGroup ? this.elements.members : [this];
  }
}

/** Whether a place in a field's path tells its row: it is a number, or a rule has a wildcard there. */
export function isRowKey(field: PageField, index: number, plan: Plan): boolean {
  return (
    isRowNumber(field.descriptor.segments[index] ?? '') ||
    field.tasks(plan).some(({ declared }) => declared[index] === WILDCARD)
  );
}

/** Whether several choices can be made under a name of which a server keeps only the last. */
export function losesChoices(field: PageField, plan: Plan): boolean {
  const { inputs } = field.elements;
  const hasChoices =
    inputs.filter(({ type }) => type === 'checkbox').length > 1 || inputs[0]?.type === 'select-multiple';
  return hasChoices && !inputs[0].name.endsWith('[]') && !field.expectsList(plan);
}

/** Whether a control with no name has rules: its tag's, or the spec's for its id. A tag's `name` shows that this is meant. */
export function lacksName({ elements: { controls, tag }, descriptor }: PageField, plan: Plan): boolean {
  if (!descriptor.isOutside || controls.some(nameOf) || tag?.name) return false;
  return descriptor.ownRules.length > 0 || plan.tasksAt(descriptor.segments).length > 0;
}

export const unknownTriggersOf = (field: PageField, host: FormTag): string[] =>
  `${host.validateOn ?? ''} ${field.elements.tag?.validateOn ?? ''}`
    .match(/[^\s,]+/g)
    ?.filter((word) => !/^(change|blur|input|submit)$/.test(word)) ?? [];

/** Files and one-time values are not sent in a validation request, so the server cannot judge them. */
export function usesServer({ elements: { tag, controls }, descriptor }: PageField, host: FormTag): boolean {
  if (!isOn(tag?.ajaxValidation ?? host.ajaxValidation ?? false) || tag?.ajaxOmit) return false;
  return controls.length
    ? controls.some(nameOf) && !controls.some(({ type }) => type === 'file')
    : !descriptor.jointRule;
}

/** Whether a field is in a conditional section whose code has not come. Only the server can tell if the field counts. */
export const isInUndecidedSection = (field: PageField): boolean =>
  !!field.element.closest('validated-section[when]:not(:defined)');

export const usesRules = (field: PageField, host: FormTag): boolean =>
  isOn(field.elements.tag?.clientValidation ?? host.clientValidation ?? true) && !isInUndecidedSection(field);

export function settingsOf(field: PageField, host: FormTag): FieldSettings {
  const { tag } = field.elements;
  return {
    triggers: `${tag?.validateOn || host.validateOn || 'change'}`,
    delay: tag?.validationDelay ?? host.validationDelay ?? 500,
    usesRules: usesRules(field, host),
    usesServer: usesServer(field, host),
  };
}
