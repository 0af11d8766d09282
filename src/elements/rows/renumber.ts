/** Gives a row another number: in its names, and in its ids and what refers to them. */
import { setAttribute } from '../../page/showing/marks.js';
import { splitRowName, withRowKey } from '../../protocol/row-names.js';

const NAME_ATTRIBUTES = ['name', 'dirname', 'data-error-for', 'data-warning-for', 'data-rows-for'];

const ID_REFERENCES =
  'for list headers popovertarget commandfor aria-labelledby aria-describedby aria-controls aria-errormessage aria-details aria-owns aria-activedescendant'.split(
    ' ',
  );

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

const wordsOf = (list: string): string[] => list.split(/[[\].]+/).filter(Boolean);

/** `data-error-for` and a field's `name` may have a path with dots, with or without the form name. */
function renamed(name: string, list: string, key: string): string {
  const words = wordsOf(list);
  const spelling = [list, words.join('.'), words.slice(1).join('.')].find((one) => one && splitRowName(name, one));
  return spelling ? withRowKey(name, spelling, key) : name;
}

function rename(element: Element, list: string, key: string): void {
  for (const attribute of NAME_ATTRIBUTES) {
    const name = element.getAttribute(attribute);
    if (name) setAttribute(element, attribute, renamed(name, list, key));
  }
  if (element.getAttribute('name') !== '_rows') return;
  const command = element.getAttribute('value') ?? '';
  setAttribute(
    element,
    'value',
    command.replace(/(?<= ).+/, (name) => renamed(name, list, key)),
  );
}

const escape = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/** The key after the list's name, as in Django's `id_form-0-qty` and Rails' `user_pets_0_name`, or else its only one. */
function renumberedId(id: string, list: string, from: string | undefined, to: string): string {
  if (!from) return id;
  const key = `(?<![a-z\\d])${escape(from)}(?![a-z\\d])`;
  const afterList = new RegExp(`(${escape(wordsOf(list).at(-1) ?? '')}[\\W_])${key}`, 'i');
  if (afterList.test(id)) return id.replace(afterList, (_, start: string) => start + to);
  const anywhere = new RegExp(key, 'gi');
  return id.match(anywhere)?.length === 1 ? id.replace(anywhere, to) : id;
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
      const wanted = renumberedId(element.id, list, from, to);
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
