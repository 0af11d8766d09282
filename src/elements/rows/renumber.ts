/** Gives a row another number: in its names, and in its ids and what refers to them. */
import { setAttribute } from '../../page/showing/marks.js';
import { ID_REFERENCES, NAME_ATTRIBUTES, withRowKeyInId, withRowKeyInPath } from '../../protocol/row-names.js';

/** A row, with the elements outside it that belong to it. */
export interface Renumbering {
  parts: Element[];
  from: string | undefined;
  to: string;
}

const withDescendants = (parts: Element[]): Element[] => parts.flatMap((part) => [part, ...part.querySelectorAll('*')]);

/** A row's elements, with those in the templates of its nested lists. */
const withTemplates = (parts: Element[]): Element[] =>
  withDescendants(parts).flatMap((element) =>
    element instanceof HTMLTemplateElement ? withTemplates([...element.content.children]) : element,
  );

function rename(element: Element, list: string, key: string): void {
  for (const attribute of NAME_ATTRIBUTES) {
    const name = element.getAttribute(attribute);
    if (name) setAttribute(element, attribute, withRowKeyInPath(name, list, key));
  }
  if (element.getAttribute('name') !== '_rows') return;
  const command = element.getAttribute('value') ?? '';
  setAttribute(
    element,
    'value',
    command.replace(/(?<= ).+/, (name) => withRowKeyInPath(name, list, key)),
  );
}

function followIds(elements: Element[], newIds: Map<string, string>): void {
  const follow = (id: string): string => newIds.get(id) ?? id;
  for (const element of elements) {
    for (const attribute of ID_REFERENCES) {
      const ids = element.getAttribute(attribute);
      if (ids) setAttribute(element, attribute, ids.replace(/\S+/g, follow));
    }
    const link = element.getAttribute('href');
    if (link?.startsWith('#')) setAttribute(element, 'href', `#${follow(link.slice(1))}`);
  }
}

function renumberIds(rows: Renumbering[], list: string, root: Document): void {
  // The form manages the ids that it has given.
  const holders = rows.map(({ parts }) => withDescendants(parts).filter(({ id }) => id && !id.startsWith('vf-')));
  const leaving = new Set(holders.flat());
  const taken = new Set([...root.querySelectorAll('[id]')].flatMap((other) => (leaving.has(other) ? [] : other.id)));
  rows.forEach(({ parts, from, to }, index) => {
    const newIds = new Map<string, string>();
    for (const element of holders[index]) {
      const wanted = withRowKeyInId(element.id, list, from, to);
      let id = wanted;
      for (let copy = 2; taken.has(id); copy++) id = `${wanted}--${copy}`;
      taken.add(id);
      newIds.set(element.id, id);
      setAttribute(element, 'id', id);
    }
    followIds(withTemplates(parts), newIds);
  });
}

/** Renumbers rows together, since one may take the names and ids that another gives up. A row may be yet to insert. */
export function renumber(rows: Renumbering[], list: string, root: Document): void {
  if (!rows.length) return;
  // Two rows share a name for a moment, and the browser then unticks one of their radios.
  const chosen = withDescendants(rows.flatMap(({ parts }) => parts)).filter((one) =>
    one.matches('[type=radio]:checked'),
  );
  for (const { parts, to } of rows) for (const element of withTemplates(parts)) rename(element, list, to);
  for (const radio of chosen as HTMLInputElement[]) radio.checked = true;
  renumberIds(rows, list, root);
}
