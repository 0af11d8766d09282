import type { Page } from '../page.js';
import { Conditions } from '../reading/conditions.js';
import type { Control } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { isRequired } from '../reading/required.js';
import { standInOf } from '../reading/stand-ins.js';
import { setAttribute } from './marks.js';

/** The parts of a widget whose role takes `aria-required`. */
const TAKES_REQUIRED =
  'input,textarea,select,[role=combobox],[role=listbox],[role=textbox],[role=radiogroup],[role=checkbox],[role=switch],[role=spinbutton]';

/** ARIA has no required slider or colour, and no single box of a group is required. */
const canBeRequired = ({ type }: Control, _: number, inputs: Control[]): boolean =>
  type !== 'range' && type !== 'color' && !(type === 'checkbox' && inputs.length > 1);

/** The part of a widget that a person uses. Finding it asks the browser for styles, so a plain input is spared that. */
function widgetOf(field: PageField): Element | null | undefined {
  const { container, inputs } = field.elements;
  const mayHaveOne = container?.querySelector('[role],input:not([name])') || inputs[0]?.localName !== 'input';
  if (field.isGroup || !mayHaveOne) return;
  // In a hidden step, nothing is visible enough to be a stand-in.
  return standInOf(field) ?? (inputs[0]?.localName === 'select' ? container?.querySelector('[role=combobox]') : null);
}

/** The elements that are to say that a field is required. A native `required` says so for its own control. */
function ariaTargetsOf(field: PageField): Element[] {
  const { inputs } = field.elements;
  const widget = widgetOf(field);
  const radio = widget ?? inputs[0];
  const radioGroup = radio?.matches('[type=radio],[role=radio]') && radio.closest('[role=radiogroup]');
  if (radioGroup) return [radioGroup];
  if (widget?.matches(TAKES_REQUIRED)) return [widget];
  return inputs.filter(canBeRequired).filter((input) => !input.hasAttribute('required'));
}

type Mark = [element: Element, name: 'aria-required' | 'data-required'];

/** Keeps `data-required` on the containers of the fields that must be filled in, and `aria-required` on their controls. */
export class RequiredMarks {
  readonly #page: Page;
  /** The attributes that are ours to remove. An author's own stay. */
  readonly #marks = new Map<PageField, Mark[]>();

  constructor(page: Page) {
    this.#page = page;
  }

  renderAll(): void {
    const { fields } = this.#page;
    for (const field of this.#marks.keys()) if (!fields.has(field)) this.#set(field, []);
    this.render(fields.all);
  }

  render(fields: readonly PageField[]): void {
    const now = new Conditions(this.#page);
    const required = (field: PageField): boolean => isRequired(this.#page, field, now);
    // All is measured before anything is changed. Fields that share a container are marked together.
    const wanted = [...new Set(fields.flatMap(({ elements }) => elements.neighbours))].map((field) => {
      const { container, neighbours } = field.elements;
      const isOwn = required(field);
      const marks = isOwn ? ariaTargetsOf(field).map((target): Mark => [target, 'aria-required']) : [];
      const marksContainer = neighbours[0] === field && (isOwn || neighbours.slice(1).some(required));
      if (container && marksContainer) marks.push([container, 'data-required']);
      if (!this.#marks.has(field) && this.#hasCondition(field)) this.#takeOver(field);
      return [field, marks] as const;
    });
    for (const [field, marks] of wanted) this.#set(field, marks);
  }

  #hasCondition(field: PageField): boolean {
    const { plan } = this.#page.spec;
    return field.tasks(plan).some(({ rule }) => rule.when && rule.requiresValue);
  }

  /** Marks that a server has rendered, or a cloned row has copied, must go when the condition no longer holds. */
  #takeOver(field: PageField): void {
    const { container } = field.elements;
    const marks = ariaTargetsOf(field).map((target): Mark => [target, 'aria-required']);
    this.#marks.set(field, container ? [...marks, [container, 'data-required']] : marks);
  }

  #set(field: PageField, wanted: Mark[]): void {
    const earlier = this.#marks.get(field);
    const isIn = (marks: Mark[] | undefined, [element, name]: Mark): boolean =>
      !!marks?.some((other) => other[0] === element && other[1] === name);
    for (const mark of earlier ?? []) if (!isIn(wanted, mark)) mark[0].removeAttribute(mark[1]);
    const ours = wanted.filter((mark) => isIn(earlier, mark) || !mark[0].hasAttribute(mark[1]));
    for (const [element, name] of ours) setAttribute(element, name, name === 'aria-required' ? 'true' : '');
    if (this.#page.fields.has(field) && (earlier || ours.length)) this.#marks.set(field, ours);
    else this.#marks.delete(field);
  }
}
