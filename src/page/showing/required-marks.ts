import type { Page } from '../page.js';
import { Conditions } from '../reading/conditions.js';
import type { Control } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { isRequired } from '../reading/required.js';
import { standInOf } from '../reading/stand-ins.js';

/** The parts of a widget whose role takes `aria-required`. */
const TAKES_REQUIRED =
  'input,textarea,select,[role=combobox],[role=listbox],[role=textbox],[role=radiogroup],[role=checkbox],[role=switch],[role=spinbutton]';

/** ARIA has no required slider or colour, no single box of a group is required, and a native `required` says so itself. */
function needsMark(input: Control, _: number, inputs: Control[]): boolean {
  const { type } = input;
  return (
    type !== 'range' &&
    type !== 'color' &&
    !(type === 'checkbox' && inputs.length > 1) &&
    !input.hasAttribute('required')
  );
}

/** The part of a widget that a person uses. Finding it asks the browser for styles, so a plain input is spared that. */
function widgetOf(field: PageField): Element | null | undefined {
  const { container, inputs } = field.elements;
  if (inputs[0]?.localName === 'input' ? !container?.querySelector('[role],input:not([name])') : field.isGroup) return;
  // In a hidden step, nothing is visible enough to be a stand-in.
  return standInOf(field) ?? (inputs[0]?.localName === 'select' ? container?.querySelector('[role=combobox]') : null);
}

/** The elements that are to say that a field is required. */
function ariaTargetsOf(field: PageField): Element[] {
  const { inputs } = field.elements;
  const widget = widgetOf(field);
  const radio = (widget ?? inputs[0]) as Control | undefined;
  const radioGroup = (radio?.type === 'radio' || widget?.role === 'radio') && radio!.closest('[role=radiogroup]');
  if (radioGroup) return [radioGroup];
  if (widget?.matches(TAKES_REQUIRED)) return [widget];
  return inputs.filter(needsMark);
}

/** Keeps `data-required` on the containers of the fields that must be filled in, and `aria-required` on their controls. */
export class RequiredMarks {
  readonly #page: Page;
  /** The elements whose mark is ours to remove, with its name. An author's own mark stays. */
  readonly #marks = new Map<Element, string>();

  constructor(page: Page) {
    this.#page = page;
  }

  /** After a scan. */
  renderAll(): void {
    const stale = new Map(this.#marks);
    for (const element of this.render(this.#page.fields.all)) stale.delete(element);
    for (const [element, name] of stale) this.#mark(element, name, false);
  }

  /** Returns the elements that it has seen to. */
  render(fields: readonly PageField[]): Element[] {
    const page = this.#page;
    const now = new Conditions(page);
    const seen: Element[] = [];
    // All is measured before anything is changed.
    const targets = fields.map((field) => {
      const wasRequired = field.isRequired;
      field.isRequired = isRequired(page, field, now);
      return wasRequired || field.isRequired || this.#hasCondition(field) ? ariaTargetsOf(field) : undefined;
    });
    fields.forEach((field, index) => {
      if (!targets[index]) return;
      const { container, neighbours } = field.elements;
      const isLive = this.#hasCondition(field);
      for (const target of targets[index]) seen.push(this.#mark(target, 'aria-required', field.isRequired, isLive));
      const isAnyRequired = field.isRequired || neighbours.some((neighbour) => neighbour.isRequired);
      if (container) seen.push(this.#mark(container, 'data-required', isAnyRequired, isLive));
    });
    return seen;
  }

  #hasCondition(field: PageField): boolean {
    return field.tasks(this.#page.spec.plan).some(({ rule }) => rule.when && rule.requiresValue);
  }

  /** With `isLive`, a mark that a server has rendered, or a cloned row has copied, goes too when it no longer holds. */
  #mark(element: Element, name: string, isWanted: boolean, isLive?: boolean): Element {
    if (!isWanted) {
      if (this.#marks.delete(element) || isLive) element.removeAttribute(name);
    } else if (!element.hasAttribute(name)) {
      element.setAttribute(name, name === 'aria-required' ? 'true' : '');
      this.#marks.set(element, name);
    }
    return element;
  }
}
