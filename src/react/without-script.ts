/** What the tags would show, as React elements: for a page that has no JavaScript, or does not have it yet. */
import { cloneElement, createElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { attributeOf, type FormName } from '../protocol/input-names.js';
import { ancestorsOf, joinPath } from '../values/paths.js';
import { getOwn, isString, toList } from '../values/records.js';

export type Errors = Readonly<Record<string, readonly string[]>>;
export type Typed = Readonly<Record<string, string | readonly string[]>>;

type Props = Record<string, unknown> & { children?: ReactNode };
type Element = ReactElement<Props>;

const NEVER_FILLED = /^(?:hidden|password|file|submit|reset|button|image)$/;

const isControl = ({ type, props }: Element): boolean =>
  isString(props.name) && (type === 'input' || type === 'select' || type === 'textarea');

/** Changes the elements that are written in place, the inner ones first. What a component renders is out of reach. */
function mapElements(node: ReactNode, change: (element: Element) => Element): ReactNode {
  if (Array.isArray(node)) return node.map((child) => mapElements(child, change));
  if (!isValidElement<Props>(node)) return node;
  const { children } = node.props;
  if (!Array.isArray(children) && !isValidElement(children)) return change(node);
  // Spread, since React asks for keys in a list that it has not seen written out.
  return change(cloneElement(node, undefined, ...toList(children).map((child) => mapElements(child, change))));
}

function findElements(node: ReactNode, test: (element: Element) => boolean): Element[] {
  if (Array.isArray(node)) return node.flatMap((child) => findElements(child, test));
  if (!isValidElement<Props>(node)) return [];
  return [...(test(node) ? [node] : []), ...findElements(node.props.children, test)];
}

/** Makes what was typed the default of each uncontrolled control. With nothing typed, the author's defaults hold. */
export function withTyped(children: ReactNode, typed: Typed | undefined): ReactNode {
  /** How many of the texts under each name have been given out. */
  const used = new Map<string, number>();
  return mapElements(children, (element) => {
    const { props } = element;
    if (!isControl(element) || props.disabled || NEVER_FILLED.test(String(props.type))) return element;
    const name = props.name as string;
    const texts = toList(getOwn(typed, name) ?? []);
    if (props.type === 'checkbox' || props.type === 'radio') {
      if (props.checked !== undefined) return element;
      return cloneElement(element, {
        defaultChecked: typed ? texts.includes(String(props.value ?? 'on')) : !!props.defaultChecked,
      });
    }
    if (!typed || props.value !== undefined) return element;
    if (element.type === 'select' && props.multiple) return cloneElement(element, { defaultValue: texts });
    const index = used.get(name) ?? 0;
    used.set(name, index + 1);
    return index < texts.length ? cloneElement(element, { defaultValue: texts[index] }) : element;
  });
}

function errorList(messages: string[]): Element {
  const items = messages.map((message) => createElement('li', null, message));
  const props = { role: 'alert', tabIndex: -1, autoFocus: true, 'data-error-list': '' };
  return createElement('div', props, createElement('ul', null, ...items));
}

/**
 * Puts each error in its `<validated-field>`. `list` has the others, or all if the form has a summary. The list takes
 * the focus, or else the first wrong control does.
 */
export function withErrors(
  children: ReactNode,
  errors: Errors,
  formName: FormName,
  idPrefix: string,
): { list: ReactNode; children: ReactNode } {
  const attributeOfControl = ({ props }: Element): string =>
    joinPath(attributeOf(props.name as string, formName) ?? []);
  const isField = ({ type }: Element): boolean => type === 'validated-field';
  function attributeOfField(field: Element): string | undefined {
    const [control] = findElements(field, isControl);
    return isString(field.props.name) ? field.props.name : control && attributeOfControl(control);
  }

  const fields = new Set(findElements(children, isField).map(attributeOfField));
  const messageByField = new Map<string, string>();
  const unplaced: string[] = [];
  for (const [attribute, messages] of Object.entries(errors)) {
    // The error of `tags.0` belongs to the boxes that are named `tags`.
    const field = [attribute, ...ancestorsOf(attribute)].find((path) => fields.has(path));
    if (field === undefined) unplaced.push(...messages);
    else if (messages.length && !messageByField.has(field)) messageByField.set(field, messages[0]);
  }
  const hasSummary = findElements(children, ({ type }) => type === 'validated-summary').length > 0;
  const listed = hasSummary ? [...messageByField.values(), ...unplaced] : unplaced;
  const idOf = (attribute: string): string => `${idPrefix}${encodeURIComponent(attribute)}`;

  let isFocusTaken = listed.length > 0;
  function markControl(control: Element, attribute: string): Element {
    const describedBy = [control.props['aria-describedby'], idOf(attribute)].filter(Boolean).join(' ');
    const autoFocus = !isFocusTaken;
    isFocusTaken = true;
    return cloneElement(control, { 'aria-invalid': true, 'aria-describedby': describedBy, autoFocus });
  }

  const marked = mapElements(children, (element) => {
    const isVisibleControl = isControl(element) && element.props.type !== 'hidden';
    const attribute = isVisibleControl ? attributeOfControl(element) : isField(element) && attributeOfField(element);
    const message = attribute && messageByField.get(attribute);
    if (!message) return element;
    if (isVisibleControl) return markControl(element, attribute);
    const error = createElement('p', { id: idOf(attribute), 'data-error': '', 'aria-live': 'polite' }, message);
    return cloneElement(element, { 'data-state': 'invalid' }, ...toList(element.props.children), error);
  });
  return { list: listed.length ? errorList(listed) : null, children: marked };
}
