import { attribute, endOf, startOf, tokensOf, type Element, type Node } from '../reading/tree.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Text as markup, for the content of an element or a quoted attribute. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]);

/** `true` is an attribute with no value. */
export type Attributes = Record<string, string | true | undefined>;

const attributeMarkup = (name: string, value: string | true): string =>
  value === true ? name : `${name}="${escapeHtml(value)}"`;

/** `content` is markup. */
export function elementMarkup(tagName: string, attributes: Attributes, content: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${tagName}${given.map(([name, value]) => ` ${attributeMarkup(name, value!)}`).join('')}>${content}</${tagName}>`;
}

interface Splice {
  start: number;
  end: number;
  markup: string;
}

/** Where the content of an element is. An end tag may be left out. */
export function contentRangeOf(element: Element): [start: number, end: number] {
  const { startTag, endTag, endOffset } = element.sourceCodeLocation!;
  const start = startTag!.endOffset;
  return [start, Math.max(start, endTag?.startOffset ?? endOffset)];
}

/** Collects changes to the text of a page, and leaves every other character as it is. */
export class SourceEditor {
  readonly #html: string;
  readonly #splices: Splice[] = [];
  /** `false` is for an attribute that is removed. */
  readonly #attributes = new Map<Element, Map<string, string | boolean>>();

  constructor(html: string) {
    this.#html = html;
  }

  /** `true` adds an attribute with no value, and `false` removes it. One that is already so is left as it is written. */
  setAttribute(element: Element, name: string, value: string | boolean): void {
    const changes = this.#attributes.get(element) ?? new Map<string, string | boolean>();
    this.#attributes.set(element, changes);
    const written = attribute(element, name);
    if (value === written || value === (written !== undefined)) changes.delete(name);
    else changes.set(name, value);
  }

  /** An attribute, with the changes so far. */
  attribute(element: Element, name: string): string | undefined {
    const changed = this.#attributes.get(element)?.get(name);
    if (changed === undefined) return attribute(element, name);
    return changed === true ? '' : changed || undefined;
  }

  /** Adds to a list such as `class` or `aria-describedby`. */
  addTokens(element: Element, name: string, tokens: string | undefined): void {
    const written = this.attribute(element, name);
    const added = tokensOf(tokens).filter((token) => !tokensOf(written).includes(token));
    if (added.length) this.setAttribute(element, name, [written, ...added].filter(Boolean).join(' '));
  }

  /** Changes that lie within the range are dropped. */
  replace(start: number, end: number, markup: string): void {
    this.#splices.push({ start, end, markup });
  }

  insert(offset: number, markup: string): void {
    this.replace(offset, offset, markup);
  }

  setContent(element: Element, markup: string): void {
    this.replace(...contentRangeOf(element), markup);
  }

  append(element: Element, markup: string): void {
    this.insert(contentRangeOf(element)[1], markup);
  }

  replaceNode(node: Node, markup: string): void {
    this.replace(startOf(node), endOf(node), markup);
  }

  /** The text between two offsets, with the changes that lie there. */
  render(from = 0, to = this.#html.length): string {
    const splices = this.#splices.concat([...this.#attributes].flatMap((entry) => this.#attributeSplices(...entry)));
    splices.sort((a, b) => a.start - b.start || a.end - b.end);
    let result = '';
    let offset = from;
    for (const { start, end, markup } of splices) {
      if (start < offset || end > to) continue;
      result += this.#html.slice(offset, start) + markup;
      offset = end;
    }
    return result + this.#html.slice(offset, to);
  }

  #attributeSplices(element: Element, changes: Map<string, string | boolean>): Splice[] {
    const ranges = this.#attributeRanges(element);
    const afterLast = [...ranges.values()].at(-1)?.[1] ?? startOf(element) + 1 + element.tagName.length;
    return [...changes].map(([name, value]) => {
      const [start, end] = ranges.get(name) ?? [afterLast, afterLast];
      if (value !== false) return { start, end, markup: (start === end ? ' ' : '') + attributeMarkup(name, value) };
      // In `value=a checked/>` the space must stay, or the slash would join the value.
      const takesSpace = this.#html[start - 1] === ' ' && /[\s>]/.test(this.#html[end]);
      return { start: takesSpace ? start - 1 : start, end, markup: '' };
    });
  }

  /** In `a="1"b="2"`, as minifiers write it, parse5 ends the first attribute at its name. */
  #attributeRanges(element: Element): Map<string, [start: number, end: number]> {
    const located = Object.entries(element.sourceCodeLocation?.attrs ?? {});
    located.sort(([, a], [, b]) => a.startOffset - b.startOffset);
    return new Map(
      located.map(([name, { startOffset, endOffset }], index) => {
        const isCutShort = this.#html[endOffset] === '=' && index + 1 < located.length;
        return [name, [startOffset, isCutShort ? located[index + 1][1].startOffset : endOffset]];
      }),
    );
  }
}
