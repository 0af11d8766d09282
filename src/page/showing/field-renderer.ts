import { isSameList } from '../../form/field.js';
import type { Status } from '../../form/form-state.js';
import { startsLike } from '../../values/paths.js';
import type { Page } from '../page.js';
import { isCheckable } from '../reading/controls.js';
import { isRowKey, type PageField, type FieldElements } from '../reading/page-field.js';
import { standInOf } from '../reading/stand-ins.js';
import type { FormTag } from '../settings.js';
import { describe, setAttribute, setClasses, setState, type StatusClasses } from './marks.js';
import { spotFor, type Spot } from './placement.js';
import { fillErrorElement, idOfErrorElement, isShowing } from './error-text.js';
import type { ErrorElements } from './error-elements.js';
import type { WarningElements } from './warning-elements.js';

/** The classes that the settings ask for: on a container, on a control that has one, and on a control that has none. */
function classesOf(host: FormTag): Record<'container' | 'input' | 'alone', StatusClasses[]> {
  const ifAny = (classes: StatusClasses): StatusClasses[] => (Object.values(classes).some(Boolean) ? [classes] : []);
  const { errorClass: invalid, warningClass: warning, successClass: valid, validatingClass: validating } = host;
  const ofState = ifAny({ invalid, warning, valid, validating });
  const ofInput = ifAny({ invalid: host.inputErrorClass, valid: host.inputSuccessClass });
  const alone = [...ofInput, ...ofState];
  return host.stateOn === 'input'
    ? { container: [], input: alone, alone }
    : { container: ofState, input: ofInput, alone };
}

function isBlank(field: PageField): boolean {
  const { inputs, members } = field.elements;
  if (field.isGroup) return members.every(isBlank);
  // What is sent is not empty for a list of empty texts, or for a box with a hidden twin.
  if (inputs.length < 2 && !inputs.some(isCheckable)) return !field.seen;
  return !inputs.some((input) => (isCheckable(input) ? input.checked : input.value));
}

/** Shows each field's status in the page: its errors, `data-state`, classes and ARIA attributes. */
export class FieldRenderer {
  readonly #page: Page;
  readonly #errorElements: ErrorElements;
  /** Missing until its file has come. */
  warnings?: WarningElements;
  /** The elements that each field had at the last update. */
  #rendered = new Map<PageField, FieldElements>();
  /** Set by each update. */
  #classes!: ReturnType<typeof classesOf>;
  readonly #standIns = new Map<PageField, HTMLElement>();

  constructor(page: Page, errorElements: ErrorElements) {
    this.#page = page;
    this.#errorElements = errorElements;
  }

  /** What a person uses in place of a wrong field's control, if anything. */
  standInOf(field: PageField): HTMLElement | undefined {
    return this.#standIns.get(field);
  }

  /** After a scan: takes our marks off the elements that are no longer part of their field. */
  unmarkRemoved(): void {
    const earlier = this.#rendered;
    this.#classes = classesOf(this.#page.host);
    this.#rendered = new Map(this.#page.fields.all.map((field) => [field, field.elements]));
    for (const [field, { container, inputs }] of earlier) {
      const elements = this.#rendered.get(field);
      if (elements && elements.container === container && isSameList(elements.inputs, inputs)) continue;
      this.#setStandIn(field, undefined);
      for (const input of inputs) this.#markInput(input, undefined, [], !container);
      if (container ?? inputs[0]) this.#markContainer(container ?? inputs[0], undefined, false, !!container);
    }
  }

  /** Adds an empty error element to a container: a live region is announced reliably only if it exists before its text. */
  prepare(field: PageField): void {
    const spot = field.elements.container && !this.#errorElements.of(field) && spotFor(field);
    if (spot && spot[0] === 'beforeend') this.#errorElements.place(field, spot);
  }

  /** With `isSilent`, new errors are not announced. */
  render(changed: Iterable<PageField>, isSilent?: boolean): void {
    const fields = new Set<PageField>();
    for (const field of changed) {
      if (!this.#rendered.has(field)) continue;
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
      if (this.#page.state.isWrong(field) && (hasNewWidget || !this.#errorElements.of(field)))
        spots.set(field, spotFor(field, standIn));
    }
    for (const [field, spot] of spots) if (spot) this.#errorElements.place(field, spot, !isSilent);
    this.warnings?.render(standIns, isSilent);
    for (const field of fields) this.#setStandIn(field, standIns.get(field));
    const inUse = new Set(this.#standIns.values());
    for (const field of fields) this.#renderField(field, inUse, isSilent);
  }

  /** The wrong fields whose widget has come into sight since they were rendered. */
  findRevealed(): PageField[] {
    return [...this.#rendered.keys()].filter((field) => !this.#standIns.has(field) && this.#findStandIn(field));
  }

  #findStandIn(field: PageField): HTMLElement | undefined {
    const hasMessage = this.#blamedFor(field).length > 0 || this.#page.state.warningsOf(field).length > 0;
    return hasMessage ? standInOf(field) : undefined;
  }

  /** The fields whose errors make this one's controls invalid: itself, and groups that it is in. */
  #blamedFor(field: PageField): PageField[] {
    const blamed = field.elements.groups.filter(
      (group) => this.#page.state.isWrong(group) && this.#marksMembers(group),
    );
    if (this.#page.state.isWrong(field)) blamed.unshift(field);
    return blamed;
  }

  /** The error of a list is not the fault of any one row. */
  #marksMembers({ descriptor: { segments, jointRule }, elements: { members } }: PageField): boolean {
    const [first] = members;
    const isHolder = !jointRule && first && startsLike(first.descriptor.segments, segments);
    return !isHolder || !isRowKey(first, segments.length, this.#page.spec.plan);
  }

  #setStandIn(field: PageField, standIn: HTMLElement | undefined): void {
    const earlier = this.#standIns.get(field);
    if (earlier && earlier !== standIn) this.#markInput(earlier, undefined, [], !field.elements.container);
    if (standIn) this.#standIns.set(field, standIn);
    else this.#standIns.delete(field);
  }

  #renderField(field: PageField, standInsInUse: Set<Element>, isSilent?: boolean): void {
    const { container, inputs, neighbours } = field.elements;
    const blamed = this.#blamedFor(field);
    this.#renderErrors(field, isSilent);

    const own = this.#page.state.statusOf(field);
    const status = blamed.length && own !== 'validating' ? 'invalid' : own;
    const isEmpty = status === 'valid' && isBlank(field);
    const isInvalid = blamed.length > 0;
    const messageIds = isInvalid ? this.#errorIdsOf(blamed) : this.#warningIdsOf(field);
    const standIn = this.#standIns.get(field);
    // A widget's own input is also a field. Its lack of errors must not undo its marks as a stand-in.
    const marked = standIn ? [...inputs, standIn] : inputs.filter((input) => !standInsInUse.has(input));
    for (const input of marked) this.#markInput(input, isEmpty ? undefined : status, messageIds, !container, isInvalid);

    if (container)
      this.#markContainer(container, this.#statusOfAll(neighbours), isEmpty && neighbours.every(isBlank), true);
    else if (inputs.length) this.#markContainer(inputs[0], status, isEmpty, false);
  }

  #errorIdsOf(wrong: PageField[]): string[] {
    const ids: string[] = [];
    for (const field of wrong) {
      const errorElement = this.#errorElements.of(field);
      if (errorElement) ids.push(idOfErrorElement(errorElement));
    }
    return ids;
  }

  #warningIdsOf(field: PageField): string[] {
    return this.warnings?.idsOf([field, ...field.elements.groups.filter((group) => this.#marksMembers(group))]) ?? [];
  }

  /** Of the fields that share an error element, the first with an error has it. */
  #renderErrors(field: PageField, isSilent?: boolean): void {
    const errorElement = this.#errorElements.of(field);
    if (!errorElement) return;
    const first = this.#errorElements.sharersOf(field).find((sharer) => this.#page.state.isWrong(sharer));
    const messages = first ? this.#page.state.issuesOf(first).map(({ message }) => message) : [];
    const showsAll = (first?.elements.tag?.showErrors ?? this.#page.host.showErrors) === 'all';
    // What a server has rendered is not cut down.
    const shown =
      showsAll || messages.length < 2 || isShowing(errorElement, messages) ? messages : messages.slice(0, 1);
    fillErrorElement(errorElement, shown, isSilent, showsAll);
    if (!first) this.#errorElements.tidy(field);
  }

  /** Fields that share a container show the worst of their statuses there. None is valid while a group of it is not. */
  #statusOfAll(fields: PageField[]): Status {
    const wrong = fields.find((field) => this.#page.state.isWrong(field));
    if (wrong) return this.#page.state.statusOf(wrong);
    const statuses = fields.map((field) => this.#page.state.statusOf(field));
    if (statuses.includes('validating')) return 'validating';
    if (statuses.includes('warning')) return 'warning';
    const isInDoubt = fields.some((field, index) => (field.isGroup ? !statuses[index] : this.#blamedFor(field).length));
    return isInDoubt ? undefined : statuses.find(Boolean);
  }

  #markInput(input: Element, status: Status, messageIds: string[], isAlone: boolean, isInvalid = false): void {
    setAttribute(input, 'aria-invalid', isInvalid && 'true');
    describe(input, messageIds);
    setClasses(input, isAlone ? this.#classes.alone : this.#classes.input, status);
  }

  /** A control with no container carries the state itself, and has its classes from `#markInput`. */
  #markContainer(element: Element, status: Status, isEmpty: boolean, takesClasses: boolean): void {
    const isEmptyAndValid = isEmpty && status === 'valid';
    setState(element, status);
    setAttribute(element, 'data-empty', isEmptyAndValid && '');
    if (takesClasses) setClasses(element, this.#classes.container, isEmptyAndValid ? undefined : status);
  }
}
