import type { Plan } from '../../engine/plan.js';
import { canonicalLocale, ENGLISH } from '../../messages/catalogues.js';
import { labelFromName } from '../../messages/labels.js';
import { addToGroup } from '../../values/records.js';
import { holds, isCheckable, isCustom, nameOf, type Control } from './controls.js';
import { ariaNameOf, componentLabelOf, isPrompt, labelText, legendOf } from './label-text.js';
import type { PageField } from './page-field.js';
import { standInOf } from './stand-ins.js';

/** The component that a control is, or was rendered by: Ionic puts a hidden input into its `<ion-select>`. */
export function componentOf(control: Control): Element | undefined {
  const parent = control.parentElement!;
  if (isCustom(control)) return control;
  return isCustom(parent) &&
    nameOf(control) &&
    Reflect.get(parent, 'name') === nameOf(control) &&
    !parent.matches('validated-field')
    ? parent
    : undefined;
}

/** A legend, or a label that belongs to no field's control. A widget may have pointed it at a control of its own. */
function headingOf(container: Element | undefined): Element | undefined {
  const labels = [...(container?.querySelectorAll<HTMLLabelElement>('legend,label') ?? [])];
  // Beside its prompt, FilePond has a fieldset with the legend "Files".
  const widget = labels.find(isPrompt)?.control!.parentElement;
  return labels.find((label) => {
    const { control } = label;
    return !holds(widget, label) && (!control || (!nameOf(control) && !isCheckable(control as Control)));
  });
}

/** The nearest `lang`, looking out of shadow roots too. */
export function localeOf(element: Element | undefined): string {
  if (!element) return ENGLISH;
  const language = element.closest('[lang]')?.getAttribute('lang');
  return language == null ? localeOf((element.getRootNode() as ShadowRoot).host) : canonicalLocale(language || ENGLISH);
}

/** Finds what fields are called. */
export class Labels {
  /** `control.labels` searches the whole page for each control; this index does so once. */
  #byTarget?: Map<string, HTMLLabelElement[]>;

  /** To be called when labels may have come or gone. */
  forget(): void {
    this.#byTarget = undefined;
  }

  /** The tag's `label`, else the spec's, else the text in the page or the accessible name, else one made from the name. */
  of(field: PageField, plan: Plan): string {
    const { tag, ownsTag } = field.elements;
    const { segments } = field.descriptor;
    return (
      (ownsTag && tag!.label) ||
      plan.ownLabel(segments) ||
      (field.isGroup ? this.#ofGroup(field) : this.#ofControls(field)) ||
      labelFromName(segments).replace('#', '')
    );
  }

  /** With one row or none, a list's container is not the fieldset around it, whose legend still names it. */
  #ofGroup(field: PageField): string {
    const { container, list } = field.elements;
    const areas = [container, list, list?.closest('fieldset') ?? undefined];
    return areas.map((area) => this.#ofGroupIn(area, field)).find(Boolean) ?? '';
  }

  /** A fieldset may be about more than the group, and one inside it about a single row. */
  #ofGroupIn(container: Element | undefined, { elements: { list, members, tag, ownsTag } }: PageField): string {
    const heading = headingOf(container);
    if (!heading || (ownsTag && heading.closest('validated-field') !== tag)) return '';
    if (list?.contains(heading.closest('[data-row]'))) return '';
    const names = new Set(members.flatMap(({ elements }) => elements.controls.map(nameOf)));
    const scope = heading.closest('fieldset,validated-field');
    const inScope = [...(container!.contains(scope) ? scope! : container!).querySelectorAll('input,select,textarea')];
    const namesInScope = new Set(inScope.map(nameOf).filter(Boolean));
    const isAboutGroup = ownsTag ? namesInScope.size >= names.size : namesInScope.size === names.size;
    return isAboutGroup ? labelText(heading) : '';
  }

  #ofControls(field: PageField): string {
    const { inputs, controls, container } = field.elements;
    const first = inputs[0] ?? controls[0];
    const isChoice = inputs.length > 1 || first.type === 'radio';
    const component = componentOf(first);
    // A widget may leave the label on its hidden control, or point it at its stand-in.
    const label =
      this.#labelElementOf(first, container) ??
      this.#labelElementOf(component, container) ??
      this.#labelElementOf(nameOf(first) ? standInOf(field) : controls[0], container);
    const own = labelText(label) || (component ? componentLabelOf(component) : '');
    if (own && !isChoice) return own;
    // The label of one radio or box is an answer, and not the question.
    const isAnswer = isChoice && isCheckable(first);
    return (
      labelText(headingOf(container)) ||
      (isChoice ? legendOf(first) : '') ||
      (isAnswer ? '' : own || ariaNameOf(first) || ariaNameOf(component) || ariaNameOf(standInOf(field))) ||
      ariaNameOf(first.closest(isChoice ? '[role=radiogroup],[role=group]' : '[role=radiogroup]'))
    );
  }

  #labelElementOf(control: Element | undefined, container: Element | undefined): Element | undefined {
    if (!control) return;
    const around = control.closest('label');
    if (around) return around;
    const form = control.closest('form');
    // FilePond moves the input's id to an element around the input that it makes.
    const widget = control.matches('[type=file],[type=hidden]') ? control.parentElement!.closest('[id]') : null;
    const labels = [control, widget].flatMap((element) => (element?.id ? this.#labelsFor(element) : []));
    const usable = labels.filter((label) => !isPrompt(label));
    // Two forms, or two rows, may use the same ids.
    return (
      usable.find((label) => holds(container, label)) ??
      usable.find((label) => holds(form, label)) ??
      usable.find((label) => !form || !label.closest('form'))
    );
  }

  #labelsFor(element: Element): HTMLLabelElement[] {
    const { id } = element;
    if (!this.#byTarget) {
      this.#byTarget = new Map();
      const labels = (element.getRootNode() as Document).querySelectorAll<HTMLLabelElement>('label[for]');
      for (const label of labels) addToGroup(this.#byTarget, label.htmlFor, label);
    }
    // An id may have changed since the index was made, as when rows are renumbered.
    const known = this.#byTarget.get(id)?.filter((label) => label.isConnected && label.htmlFor === id);
    return known?.length ? known : [...((element as Control).labels ?? [])];
  }
}
