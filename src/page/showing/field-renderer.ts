import { isSameList } from '../../form/field.js';
import type { FormSpec } from '../../form/form-spec.js';
import type { FormState, Status } from '../../form/form-state.js';
import { startsLike } from '../../values/paths.js';
import { isCheckable } from '../reading/controls.js';
import { isRowKey, settingsOf, type PageField, type FieldElements } from '../reading/page-field.js';
import { standInOf } from '../reading/stand-ins.js';
import type { FormTag } from '../settings.js';
import { describe, markRequired, setAttribute, setClasses, setState } from './marks.js';
import { spotFor, type Spot } from './placement.js';
import { fillErrorElement, idOfErrorElement, isShowing } from './error-text.js';
import type { ErrorElements } from './error-elements.js';

export type Statuses = Pick<FormState, 'statusOf' | 'isWrong' | 'issuesOf' | 'root'>;

function isBlank(field: PageField): boolean {
  const { inputs, members } = field.elements;
  if (field.isGroup) return members.every(isBlank);
  // What is sent is not empty for a list of empty texts, or for a box with a hidden twin.
  if (inputs.length < 2 && !inputs.some(isCheckable)) return !field.seen;
  return !inputs.some((input) => (isCheckable(input) ? input.checked : input.value));
}

/** Shows each field's status in the page: its errors, `data-state`, classes and ARIA attributes. */
export class FieldRenderer {
  readonly #host: FormTag;
  readonly #form: Statuses;
  readonly #spec: FormSpec;
  readonly #errorElements: ErrorElements;
  /** The place that each field had when it was last adopted. */
  #places = new Map<PageField, FieldElements>();
  readonly #standIns = new Map<PageField, HTMLElement>();

  constructor(host: FormTag, form: Statuses, spec: FormSpec, errorElements: ErrorElements) {
    this.#spec = spec;
    this.#host = host;
    this.#form = form;
    this.#errorElements = errorElements;
  }

  /** What a person uses in place of a wrong field's control, if anything. */
  standInOf(field: PageField): HTMLElement | undefined {
    return this.#standIns.get(field);
  }

  /** After a scan: unmarks what is no longer part of a field, and sets `aria-required`. */
  adopt(fields: readonly PageField[]): void {
    const spec = this.#spec;
    const earlier = this.#places;
    this.#places = new Map(fields.map((field) => [field, field.elements]));
    for (const [field, { container, inputs }] of earlier) {
      const elements = this.#places.get(field);
      if (elements && elements.container === container && isSameList(elements.inputs, inputs)) continue;
      markRequired(inputs, false);
      this.#setStandIn(field, undefined);
      for (const input of inputs) this.#markInput(input, undefined, [], !container);
      if (container ?? inputs[0]) this.#markContainer(container ?? inputs[0], undefined, false, !!container);
    }
    for (const field of fields) {
      const isRequired = field
        .tasks(spec.plan)
        .some(
          ({ rule, path }) =>
            rule.requiresValue && rule.check && !rule.when && !rule.options.whenClient && path === field.attribute,
        );
      markRequired(field.elements.inputs, isRequired && !spec.error && settingsOf(field, this.#host).usesRules);
    }
  }

  /** A live region is best announced if it was there before its text, so a field in use gets its error element where that does no harm. */
  prepare(field: PageField): void {
    const spot = field.elements.container && !this.#errorElements.of(field) && spotFor(field);
    if (spot && spot[0] === 'beforeend') this.#errorElements.place(field, spot);
  }

  /** With `isSilent`, new errors are not announced. */
  render(changed: Iterable<PageField>, isSilent?: boolean): void {
    const fields = new Set<PageField>();
    for (const field of changed) {
      if (!this.#places.has(field)) continue;
      fields.add(field);
      // A stand-in that is a field itself gets its own marks back.
      if (this.#standIns.has(field)) for (const neighbour of field.elements.neighbours) fields.add(neighbour);
      if (field.elements.members.length && this.#marksMembers(field))
        for (const member of field.elements.members) fields.add(member);
    }
    // All is measured before anything is changed, or the browser would work out the styles anew for each field.
    const standIns = new Map<PageField, HTMLElement | undefined>();
    const spots = new Map<PageField, Spot | undefined>();
    for (const field of fields) {
      const standIn = this.#findStandIn(field);
      standIns.set(field, standIn);
      // A widget that was hidden, or not yet made, may turn out to be where its error element was put.
      const hasNewWidget = standIn && !this.#standIns.has(field) && !field.elements.container;
      if (this.#form.isWrong(field) && (hasNewWidget || !this.#errorElements.of(field)))
        spots.set(field, spotFor(field, standIn));
    }
    for (const [field, spot] of spots) if (spot) this.#errorElements.place(field, spot, !isSilent);
    for (const field of fields) this.#setStandIn(field, standIns.get(field));
    const inUse = new Set(this.#standIns.values());
    for (const field of fields) this.#paintField(field, inUse, isSilent);
  }

  /** The wrong fields whose widget has come into sight since they were painted. */
  findRevealed(): PageField[] {
    return [...this.#places.keys()].filter((field) => !this.#standIns.has(field) && this.#findStandIn(field));
  }

  #findStandIn(field: PageField): HTMLElement | undefined {
    return this.#culpritsOf(field).length ? standInOf(field) : undefined;
  }

  /** The fields whose errors make this one's controls invalid: itself, and groups that it is in. */
  #culpritsOf(field: PageField): PageField[] {
    const culprits = field.elements.groups.filter((group) => this.#form.isWrong(group) && this.#marksMembers(group));
    if (this.#form.isWrong(field)) culprits.unshift(field);
    return culprits;
  }

  /** The error of a list is not the fault of any one row. */
  #marksMembers({ descriptor: { segments, jointRule }, elements: { members } }: PageField): boolean {
    const [first] = members;
    const isHolder = !jointRule && first && startsLike(first.descriptor.segments, segments);
    return !isHolder || !isRowKey(first, segments.length, this.#spec.plan);
  }

  #setStandIn(field: PageField, standIn: HTMLElement | undefined): void {
    const earlier = this.#standIns.get(field);
    if (earlier && earlier !== standIn) this.#markInput(earlier, undefined, [], !field.elements.container);
    if (standIn) this.#standIns.set(field, standIn);
    else this.#standIns.delete(field);
  }

  #paintField(field: PageField, standInsInUse: Set<Element>, isSilent?: boolean): void {
    const { container, inputs, neighbours } = field.elements;
    const culprits = this.#culpritsOf(field);
    this.#paintSlot(field, isSilent);

    const own = this.#form.statusOf(field);
    const status = culprits.length && own !== 'validating' ? 'invalid' : own;
    const isEmpty = status === 'valid' && isBlank(field);
    const errorIds = culprits
      .map((culprit) => this.#errorElements.of(culprit))
      .filter((errorElement) => !!errorElement)
      .map(idOfErrorElement);
    const standIn = this.#standIns.get(field);
    // A widget's own input is a field too, with nothing to say.
    const marked = standIn ? [...inputs, standIn] : inputs.filter((input) => !standInsInUse.has(input));
    for (const input of marked) this.#markInput(input, isEmpty ? undefined : status, errorIds, !container);

    if (container)
      this.#markContainer(container, this.#statusOfAll(neighbours), isEmpty && neighbours.every(isBlank), true);
    else if (inputs.length) this.#markContainer(inputs[0], status, isEmpty, false);
  }

  /** Of the fields that share an error element, the first with an error has it. */
  #paintSlot(field: PageField, isSilent?: boolean): void {
    const errorElement = this.#errorElements.of(field);
    if (!errorElement) return;
    const first = this.#errorElements.sharersOf(field).find((sharer) => this.#form.isWrong(sharer));
    const messages = first ? this.#form.issuesOf(first).map(({ message }) => message) : [];
    const showsAll = (first?.elements.tag?.showErrors ?? this.#host.showErrors) === 'all';
    // What a server has rendered is not cut down.
    const shown = showsAll || isShowing(errorElement, messages) ? messages : messages.slice(0, 1);
    fillErrorElement(errorElement, shown, isSilent, showsAll);
    if (!first) this.#errorElements.tidy(field);
  }

  /** Fields that share a container show the worst of their statuses there. None is valid while a group of it is not. */
  #statusOfAll(fields: PageField[]): Status {
    const wrong = fields.find((field) => this.#form.isWrong(field));
    if (wrong) return this.#form.statusOf(wrong);
    const statuses = fields.map((field) => this.#form.statusOf(field));
    if (statuses.includes('validating')) return 'validating';
    const isInDoubt = fields.some((field, index) =>
      field.isGroup ? !statuses[index] : this.#culpritsOf(field).length,
    );
    return isInDoubt ? undefined : statuses.find(Boolean);
  }

  #markInput(input: Element, status: Status, errorIds: string[], isAlone: boolean): void {
    const { stateOn, inputErrorClass, inputSuccessClass } = this.#host;
    setAttribute(input, 'aria-invalid', (errorIds.length > 0 || status === 'invalid') && 'true');
    describe(input, errorIds);
    if (stateOn === 'input' || isAlone) this.#setStatusClasses(input, status);
    if (!inputErrorClass && !inputSuccessClass) return;
    const wanted = status === 'invalid' ? inputErrorClass : status === 'valid' ? inputSuccessClass : '';
    setClasses(input, [inputErrorClass, inputSuccessClass], [wanted]);
  }

  /** A control with no container carries the state itself. */
  #markContainer(element: Element, status: Status, isEmpty: boolean, takesClasses: boolean): void {
    const isEmptyAndValid = isEmpty && status === 'valid';
    setState(element, status);
    setAttribute(element, 'data-empty', isEmptyAndValid && '');
    if (takesClasses && this.#host.stateOn !== 'input')
      this.#setStatusClasses(element, isEmptyAndValid ? undefined : status);
  }

  #setStatusClasses(element: Element, status: Status): void {
    const { errorClass: invalid, successClass: valid, validatingClass: validating } = this.#host;
    if (invalid || valid || validating)
      setClasses(element, [invalid, valid, validating], [status && { invalid, valid, validating }[status]]);
  }
}
