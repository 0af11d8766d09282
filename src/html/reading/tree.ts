/** A page as parse5 reads it, with the few DOM operations that the rest of this folder needs. */
import { compile, type Options } from 'css-select';
import { parse, type DefaultTreeAdapterTypes as Parse5 } from 'parse5';
import { memoize } from '../../values/memoize.js';

export type Node = Parse5.Node;
export type Element = Parse5.Element;

export const isElement = (node: Node | null | undefined): node is Element => !!node && 'tagName' in node;

export const childrenOf = (node: Node): Node[] => ('childNodes' in node ? node.childNodes : []);

export const parentOf = ({ parentNode }: Element): Element | undefined =>
  isElement(parentNode) ? parentNode : undefined;

export const attribute = (element: Element | undefined, name: string): string | undefined =>
  element?.attrs.find((candidate) => candidate.name === name)?.value;

export const hasAttribute = (element: Element | undefined, name: string): boolean =>
  attribute(element, name) !== undefined;

export const tokensOf = (text: string | undefined): string[] => text?.match(/[^\t\n\f\r ]+/g) ?? [];

/** The text of a text node, or of all those inside an element. */
export const textContent = (node: Node): string =>
  'value' in node ? node.value : childrenOf(node).map(textContent).join('');

/** Unlike in the DOM, a template's content is its children, so that `closest` leads out of it. */
export function parsePage(html: string): Node {
  // A page without scripts is the one that the server has to serve, so `<noscript>` holds elements.
  const root = parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  for (const element of descendants(root)) {
    if (!('content' in element)) continue;
    element.childNodes = (element as Parse5.Template).content.childNodes;
    for (const child of element.childNodes) child.parentNode = element;
  }
  return root;
}

/** The elements below a node, in page order. It goes into those for which `enters` holds. */
export function* descendants(root: Node, enters: (element: Element) => boolean = () => true): Generator<Element> {
  const open = [childrenOf(root).values()];
  while (open.length) {
    const { done, value: node } = open.at(-1)!.next();
    if (done) open.pop();
    if (!isElement(node)) continue;
    yield node;
    if (enters(node)) open.push(node.childNodes.values());
  }
}

export const isLive = (element: Element): boolean => element.tagName !== 'template';

const siblingsOf = (node: Node): Node[] => ('parentNode' in node && node.parentNode?.childNodes) || [node];

const adapter: Options<Node, Element>['adapter'] = {
  isTag: isElement,
  getAttributeValue: attribute,
  hasAttrib: hasAttribute,
  getName: (element) => element.tagName,
  getChildren: childrenOf,
  getParent: (element) => element.parentNode,
  getSiblings: siblingsOf,
  getText: textContent,
  removeSubsets: (nodes) => nodes,
};

const testOf = memoize((selector) => compile<Node, Element>(selector, { adapter, cacheResults: false }));

export const matches = (element: Element, selector: string): boolean => testOf(selector)(element);

export function closest(element: Element | undefined, selector: string): Element | undefined {
  const test = testOf(selector);
  while (element && !test(element)) element = parentOf(element);
  return element;
}

/** As `querySelectorAll`: the content of templates is left out. */
export function findAll(root: Node, selector: string): Element[] {
  const test = testOf(selector);
  return [...descendants(root, isLive)].filter((element) => test(element));
}

export function findFirst(root: Node, selector: string): Element | undefined {
  const test = testOf(selector);
  for (const element of descendants(root, isLive)) if (test(element)) return element;
}

export function contains(outer: Element | undefined, inner: Element | undefined): boolean {
  while (inner && inner !== outer) inner = parentOf(inner);
  return !!inner;
}

/** Where a node starts in the page's text. An element that the parser implied, such as `<tbody>`, has no place. */
export const startOf = (node: Node): number => node.sourceCodeLocation?.startOffset ?? 0;

export const endOf = (node: Node): number => node.sourceCodeLocation?.endOffset ?? 0;

/** The nodes that follow an element in its parent. */
export function* nextSiblings(element: Element): Generator<Node> {
  const siblings = siblingsOf(element);
  for (let index = indexAmong(siblings, element) + 1; index < siblings.length; index++) yield siblings[index];
}

const indexes = new WeakMap<Node, number>();

/** Remembered for all siblings at once, since each of a thousand controls may be a child of the form. */
function indexAmong(siblings: Node[], element: Element): number {
  if (!indexes.has(element)) siblings.forEach((sibling, index) => indexes.set(sibling, index));
  return indexes.get(element)!;
}

export function nextElement(element: Element): Element | undefined {
  for (const next of nextSiblings(element)) if (isElement(next)) return next;
}

/** For an error message: `<input name="email"> on line 12`. */
export function describeElement(element: Element): string {
  const key = ['name', 'id', 'when', 'type'].find((name) => attribute(element, name));
  const written = key ? ` ${key}="${attribute(element, key)}"` : '';
  return `<${element.tagName}${written}> on line ${element.sourceCodeLocation?.startLine}`;
}
