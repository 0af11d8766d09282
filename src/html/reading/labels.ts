/** What the markup calls a field. It follows `page/reading/labels.ts`, and a test holds the two together. */
import { LINE_BREAK, NOT_LABEL_TEXT, tidyLabel } from '../../messages/labels.js';
import { isCheckable, isControl, isCustom, isHidden, nameOf, typeOf } from './controls.js';
import { FIELD_TAG, firstControlOf, isGroup, type Field } from './fields.js';
import type { FormPage } from './form-page.js';
import { attribute, childrenOf, closest, contains, descendants, findAll, findFirst, isElement } from './tree.js';
import { matches, textContent, tokensOf, type Element, type Node } from './tree.js';

/** A server sees no styles, so these are the elements that start a line. */
const BLOCKS = 'div,p,h1,h2,h3,h4,h5,h6,ul,ol,li,dl,table,section,details';

/** A label inside a label is a widget's prompt. */
function textOf(node: Node): string {
  if (!isElement(node)) return textContent(node);
  if (node.tagName === 'br') return LINE_BREAK;
  if (matches(node, `${NOT_LABEL_TEXT},label label`)) return '';
  const text = node.childNodes.map(textOf).join('');
  const edge = text && matches(node, BLOCKS) ? LINE_BREAK + LINE_BREAK : '';
  return edge + text + edge;
}

const labelText = (label: Element | undefined): string => tidyLabel(label?.childNodes.map(textOf).join('') ?? '');

export function legendOf(element: Element | undefined): string {
  const fieldset = closest(element, 'fieldset');
  return labelText(fieldset && findFirst(fieldset, 'legend'));
}

function controlOfLabel(label: Element, page: FormPage): Element | undefined {
  const id = attribute(label, 'for');
  const candidates = id === undefined ? [...descendants(label)] : [page.elementById(id, label)];
  return candidates.find((element) => element && isControl(element) && !isHidden(element));
}

/** A legend, or a label that belongs to no field's control. */
function headingOf(container: Element | undefined, page: FormPage): Element | undefined {
  return (container ? findAll(container, 'legend,label') : []).find((heading) => {
    const control = heading.tagName === 'label' && controlOfLabel(heading, page);
    return !control || (!nameOf(control) && !isCheckable(control));
  });
}

/** A component's own label: an attribute, a slot of that name, or the content of a checkbox or switch. */
function componentLabel(control: Element): string {
  function isLabel(node: Node): boolean {
    const slot = isElement(node) && attribute(node, 'slot');
    return slot ? slot === 'label' : isCheckable(control);
  }
  return tidyLabel(attribute(control, 'label') || childrenOf(control).filter(isLabel).map(textOf).join(''));
}

function ariaName(element: Element | undefined, page: FormPage): string {
  if (!element) return '';
  const named = tokensOf(attribute(element, 'aria-labelledby')).map((id) => labelText(page.elementById(id, element)));
  return tidyLabel(named.join(' ')) || tidyLabel(attribute(element, 'aria-label') ?? '');
}

function labelOfControls(field: Field, page: FormPage): string {
  const first = firstControlOf(field)!;
  const isChoice = field.inputs.length > 1 || typeOf(first) === 'radio';
  const label = closest(first, 'label') ?? page.labelFor(first, field.container);
  const own = labelText(label) || (isCustom(first) ? componentLabel(first) : '');
  if (own && !isChoice) return own;
  // The label of one radio or box is an answer, and not the question.
  const isAnswer = isChoice && isCheckable(first);
  return (
    labelText(headingOf(field.container, page)) ||
    (isChoice ? legendOf(first) : '') ||
    (isAnswer ? '' : own || ariaName(first, page)) ||
    ariaName(closest(first, isChoice ? '[role=radiogroup],[role=group]' : '[role=radiogroup]'), page)
  );
}

/** A fieldset may be about more than the group, and one inside it about a single row. */
function labelOfGroup({ container, members, tag, ownsTag }: Field, page: FormPage): string {
  const heading = headingOf(container, page);
  if (
    !heading ||
    (ownsTag && closest(heading, FIELD_TAG) !== tag) ||
    closest(heading, '[data-row]') !== closest(container, '[data-row]')
  )
    return '';
  const isInPage = (control: Element): boolean => closest(control, 'template') === closest(container, 'template');
  const names = new Set(members.flatMap(({ controls }) => controls.filter(isInPage).map(nameOf)));
  const scope = closest(heading, `fieldset,${FIELD_TAG}`);
  const inScope = findAll(contains(container, scope) ? scope! : container!, 'input,select,textarea');
  const namesInScope = new Set(inScope.map(nameOf).filter(Boolean));
  const isAboutGroup = ownsTag ? namesInScope.size >= names.size : namesInScope.size === names.size;
  return isAboutGroup ? labelText(heading) : '';
}

/** The `label` of the field's own tag, which wins over the spec's. */
export const tagLabelOf = ({ tag, ownsTag }: Field): string => (ownsTag && attribute(tag, 'label')) || '';

/** The text in the page that names the field, if there is any. */
export const markupLabelOf = (field: Field, page: FormPage): string =>
  isGroup(field) ? labelOfGroup(field, page) : labelOfControls(field, page);
