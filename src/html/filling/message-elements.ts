/** The elements that show a field's errors or its warning: the author's, or new ones. */
import { joinPath } from '../../values/paths.js';
import type { FormName } from '../../protocol/input-names.js';
import { isCheckable, isControl, nameOf } from '../reading/controls.js';
import { FIELD_TAG, firstControlOf, isGroup, segmentsOf, type Field } from '../reading/fields.js';
import type { FormPage } from '../reading/form-page.js';
import { ROWS_TAG } from '../reading/row-lists.js';
import { attribute, closest, contains, endOf, findAll, findFirst, isElement, matches } from '../reading/tree.js';
import { nextElement, nextSiblings, parentOf, textContent, type Element, type Node } from '../reading/tree.js';
import { contentRangeOf, elementMarkup, escapeHtml, type Attributes, type SourceEditor } from './source-editor.js';

export type Kind = 'error' | 'warning';

/** Elements whose children can only be rows or items. */
const ROW_HOLDERS = 'table,thead,tbody,tfoot,tr,ul,ol';

/** What may stand in a control's line after it: its label, a unit, a hint. */
const ADD_ONS = 'span,small,a,b,i,em,strong,abbr,sup,button[type=button]';

/** Fields in one container share an element. */
const ownerOf = (field: Field): object => field.container ?? field;

/** Finds the authors' elements as `<validated-form>` does, so that its script takes the same ones over. */
export function findMessageElements(
  page: FormPage,
  fields: Field[],
  formName: FormName,
  kind: Kind,
): Map<Field, Element> {
  const naming = `data-${kind}-for`;
  const selector = [`[data-${kind}]`, kind === 'error' && page.setting('error-selector')].filter(Boolean).join();
  const named = new Map(
    page
      .findAll(`[${naming}]`)
      .map((element) => [joinPath(segmentsOf(attribute(element, naming)!, formName)), element]),
  );
  const taken = new Set<Element>();
  const isFree = (element: Element): boolean =>
    matches(element, selector) && !taken.has(element) && !isControl(element) && !matches(element, `button,[${naming}]`);

  const byOwner = new Map<object, Element | undefined>();
  const found = new Map<Field, Element>();
  // A member has the first pick of the elements in its group's fieldset.
  for (const field of [...fields.filter((own) => !isGroup(own)), ...fields.filter(isGroup)]) {
    let element = named.get(joinPath(field.segments));
    if (!element && !byOwner.has(ownerOf(field))) byOwner.set(ownerOf(field), findNear(field, page, isFree));
    element ??= byOwner.get(ownerOf(field));
    if (!element) continue;
    found.set(field, element);
    taken.add(element);
  }
  return found;
}

const isLabelOf = (element: Element | undefined, control: Element | undefined): boolean =>
  element?.tagName === 'label' && !!attribute(control, 'id') && attribute(element, 'for') === attribute(control, 'id');

/** The last in the field's container, or else the one after its control or label. */
function findNear(
  { container, inputs, tag }: Field,
  page: FormPage,
  isFree: (element: Element) => boolean,
): Element | undefined {
  if (!container) {
    const last = inputs.at(-1);
    let next = last && nextElement(closest(last, 'label') ?? last);
    if (isLabelOf(next, last)) next = nextElement(next!);
    return next && isFree(next) ? next : undefined;
  }
  const containers = (container !== tag && page.setting('container-selector')) || FIELD_TAG;
  // A container within this one has an element of its own.
  return findAll(container, '*').findLast((element) => {
    if (!isFree(element)) return false;
    const nearest = closest(element, containers);
    return nearest === container || !contains(container, nearest);
  });
}

/** The last of what makes up a field with no container: its control or label, and what follows in the same line. */
function endOfLine(control: Element): Node {
  let end: Node = closest(control, 'label') ?? control;
  const own = end;
  for (const next of nextSiblings(end)) {
    if (!isElement(next)) {
      if (textContent(next).trim()) end = next;
    } else if (isLabelOf(next, control) || (matches(next, ADD_ONS) && !findFirst(next, '[name]'))) end = next;
    // Bare text before another control is that one's label.
    else return isControl(next) && !isCheckable(control) ? own : end;
  }
  return end;
}

/** The child of the members' common parent that holds the last of them. */
function endOfGroup({ members }: Field): Element {
  const last = members.at(-1)!;
  let end = last.container ?? closest(firstControlOf(last), 'label') ?? firstControlOf(last)!;
  while (!contains(parentOf(end), firstControlOf(members[0]))) end = parentOf(end)!;
  return end;
}

/** Where an element can be added, and what it will be inside. There is no place for a lone hidden input. */
function placeFor(field: Field): { offset: number; parent?: Element } | undefined {
  let { container } = field;
  if (container?.tagName === 'tr')
    container = container.childNodes.findLast((cell) => isElement(cell) && /^t[dh]$/.test(cell.tagName)) as Element;
  if (container && !matches(container, ROW_HOLDERS)) return { offset: contentRangeOf(container)[1], parent: container };
  if (!container && !isGroup(field)) {
    const last = field.inputs.at(-1);
    return last && { offset: endOf(endOfLine(last)), parent: parentOf(closest(last, 'label') ?? last) };
  }
  let end = container ?? endOfGroup(field);
  while (matches(parentOf(end)!, ROW_HOLDERS)) end = parentOf(end)!;
  return { offset: endOf(end), parent: parentOf(end) };
}

function messagesMarkup(messages: readonly string[], holder: Element | undefined, asItems: boolean): string {
  const isList = !!holder && matches(holder, 'ul,ol');
  if (!isList && !asItems && messages.length === 1) return escapeHtml(messages[0]);
  const items = messages.map((text) =>
    elementMarkup(isList ? 'li' : 'span', { 'data-error-item': true }, escapeHtml(text)),
  );
  return items.join(' ');
}

/** Writes messages into the page, and gives their elements ids. */
export class MessageWriter {
  readonly #editor: SourceEditor;
  readonly #usedIds: Set<string>;

  constructor(page: FormPage, editor: SourceEditor) {
    this.#editor = editor;
    this.#usedIds = page.ids();
  }

  /** An id that the page lacks. It is not one of the script's own, which the script would take for a stale copy. */
  #newId(wish: string): string {
    const base = wish.replace(/[^\p{L}\d_]+/gu, '-').replace(/^-|^vf-/, '');
    let id = base;
    for (let count = 2; this.#usedIds.has(id); count++) id = `${base}-${count}`;
    this.#usedIds.add(id);
    return id;
  }

  /** The element's id. It is given one if it has none. */
  idOf(element: Element, wish: string): string {
    const id = this.#editor.attribute(element, 'id') || this.#newId(wish);
    this.#editor.setAttribute(element, 'id', id);
    return id;
  }

  /** An element may keep text of its own around the part that holds the error, such as a prefix for screen readers. */
  fill(element: Element, messages: readonly string[], asItems = false): void {
    const holder = findFirst(element, '[data-error-text]') ?? element;
    this.#editor.setContent(holder, messagesMarkup(messages, holder, asItems));
    this.#editor.setAttribute(element, 'hidden', false);
  }

  /** Shows a field's messages, in `element` or else in a new one. Returns its id, or nothing if there is no place. */
  show(
    field: Field,
    kind: Kind,
    messages: readonly string[],
    element: Element | undefined,
    asItems: boolean,
  ): string | undefined {
    const wish = `${joinPath(field.segments)}-${kind}`;
    if (element) {
      this.fill(element, messages, asItems);
      this.#editor.setAttribute(element, `data-${kind}`, true);
      return this.idOf(element, wish);
    }
    const place = placeFor(field);
    if (!place) return;
    const id = this.#newId(wish);
    // The script looks in a container by itself, but not in the tag of a list that is about to get rows.
    const isFound = contains(field.container, place.parent) && field.container!.tagName !== ROWS_TAG;
    // A `<div>` would end the paragraph that it is in.
    const tagName = closest(place.parent, 'p') ? 'span' : 'div';
    const attributes = {
      id,
      [`data-${kind}`]: true as const,
      [`data-${kind}-for`]: isFound ? undefined : nameFor(field),
    };
    const markup = elementMarkup(tagName, attributes, messagesMarkup(messages, undefined, asItems));
    // Right after a member that has no container, a group's element would be taken for that member's.
    const needsWrapper = isFound && field.members.some(({ container }) => !container);
    this.#editor.insert(place.offset, needsWrapper ? elementMarkup(tagName, {}, markup) : markup);
    return id;
  }

  /** Adds an element for the errors of the whole form, at its top. */
  addAtTop(form: Element, messages: readonly string[], attributes: Attributes): void {
    const markup = elementMarkup(
      'div',
      { 'data-error': true, ...attributes },
      messagesMarkup(messages, undefined, false),
    );
    this.#editor.insert(contentRangeOf(form)[0], markup);
  }
}

const nameFor = ({ controls, segments }: Field): string => (controls.length ? nameOf(controls[0]) : joinPath(segments));
