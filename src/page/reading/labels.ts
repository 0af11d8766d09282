import type { Plan } from '../../engine/plan.js';
import { canonicalLocale, ENGLISH } from '../../messages/catalogues.js';
import { labelFromName } from '../../messages/labels.js';
import { isCheckable, isCustom, nameOf, type Control } from './controls.js';
import type { PageField } from './page-field.js';
import { standInOf } from './stand-ins.js';

const NOT_LABEL_TEXT =
  'select,textarea,button,output,script,style,[name],[data-error],[data-warning][aria-live],validated-counter,[hidden],[aria-hidden=true]';

function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  let text = '';
  for (let child = node.firstChild; child; child = child.nextSibling) text += textOf(child);
  return text && (node as Element).matches(NOT_LABEL_TEXT) ? '' : text;
}

/** Without a final `*` or `:`. */
const tidy = (text: string): string => text.replace(/\s+/g, ' ').replace(/^ |[ *:\uff1a]+$/g, '');

const labelText = (node: Node | null | undefined): string => (node ? tidy(textOf(node)) : '');

export const legendOf = (element: Element): string => labelText(element.closest('fieldset')?.querySelector('legend'));

/** A component's own label: an attribute, a slot of that name, or the content of a checkbox or switch. */
function componentLabel(control: Element): string {
  const isLabel = (node: Node): boolean =>
    (node as Element).slot ? (node as Element).slot === 'label' : 'checked' in control;
  return control.getAttribute('label') || tidy([...control.childNodes].filter(isLabel).map(textOf).join(''));
}

/** A legend, or a label that belongs to no field's control. A widget may have pointed it at a control of its own. */
function headingOf(container: Element | undefined): Element | undefined {
  const labels = container?.querySelectorAll<HTMLLabelElement>('legend,label') ?? [];
  return [...labels].find(({ control }) => !control || (!nameOf(control) && !isCheckable(control as Control)));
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
  #byTarget?: Map<string, HTMLLabelElement>;

  /** To be called when labels may have come or gone. */
  forget(): void {
    this.#byTarget = undefined;
  }

  /** The tag's `label`, else the spec's, else the text in the page, else one made from the name. */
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

  /** A fieldset may be about more than the group, and one inside it about a single row. */
  #ofGroup({ elements: { container, members, tag, ownsTag } }: PageField): string {
    const heading = headingOf(container);
    if (!heading || (ownsTag && heading.closest('validated-field') !== tag)) return '';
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
    // A widget may leave the label on its hidden control, or point it at its stand-in.
    const label = this.#labelElementOf(first) ?? this.#labelElementOf(nameOf(first) ? standInOf(field) : controls[0]);
    const own = labelText(label) || (isCustom(first) ? componentLabel(first) : '');
    if (own && !isChoice) return own;
    return labelText(headingOf(container)) || (isChoice ? legendOf(first) : '') || (isCheckable(first) ? '' : own);
  }

  #labelElementOf(control: Element | undefined): Element | null | undefined {
    if (!control) return;
    const { id } = control;
    const around = control.closest('label');
    if (around || !id) return around;
    if (!this.#byTarget) {
      const labels = [...(control.getRootNode() as Document).querySelectorAll<HTMLLabelElement>('label[for]')];
      this.#byTarget = new Map(labels.reverse().map((label) => [label.htmlFor, label]));
    }
    const label = this.#byTarget.get(id);
    // An id may have changed since, as when rows are renumbered.
    return label?.isConnected && label.htmlFor === id ? label : (control as Control).labels?.[0];
  }
}
