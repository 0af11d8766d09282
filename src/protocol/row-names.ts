/** The number of a row within an input name: `guests[0][email]`, `guests.0.email`, or Django's `form-0-qty`. */

/** An input name, cut around the key of its row. The key is a number, or a template's token such as `__prefix__`. */
export interface RowName {
  before: string;
  key: string;
  after: string;
}

const KEY = /^\[([^[\]]*)\]|^\.([^.[]+)|^-([^-]+)-/;

/** `list` is the part of the names before the key. There is nothing for a name that is in none of its rows. */
export function splitRowName(name: string, list: string): RowName | undefined {
  const found = name.startsWith(list) ? KEY.exec(name.slice(list.length)) : null;
  if (!found) return;
  const key = found[1] ?? found[2] ?? found[3];
  const start = list.length + 1;
  return { before: name.slice(0, start), key, after: name.slice(start + key.length) };
}

/** The same name in another row of the list. Any other name stays as it is. */
export function withRowKey(name: string, list: string, key: string): string {
  const parts = splitRowName(name, list);
  return parts ? parts.before + key + parts.after : name;
}

/** Whether this control marks its row as deleted, as in Rails (`_destroy`) and Django (`DELETE`). */
export function isDestroyName(name: string, list: string): boolean {
  return /^\]?[[.-](_destroy|DELETE)\]?$/.test(splitRowName(name, list)?.after ?? '');
}

/** The HTML attributes that hold the name of a control or field. */
export const NAME_ATTRIBUTES = ['name', 'dirname', 'data-error-for', 'data-warning-for', 'data-rows-for'];

/** The HTML attributes that hold ids. */
export const ID_REFERENCES =
  'for list headers popovertarget commandfor aria-labelledby aria-describedby aria-controls aria-errormessage aria-details aria-owns aria-activedescendant'.split(
    ' ',
  );

const wordsOf = (list: string): string[] => list.split(/[[\].]+/).filter(Boolean);

/** `data-error-for` and a field's `name` may have a path with dots, with or without the form name. */
export function withRowKeyInPath(name: string, list: string, key: string): string {
  const words = wordsOf(list);
  const spelling = [list, words.join('.'), words.slice(1).join('.')].find((one) => one && splitRowName(name, one));
  return spelling ? withRowKey(name, spelling, key) : name;
}

const escape = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/** The key after the list's name, as in Django's `id_form-0-qty` and Rails' `user_pets_0_name`, or else its only one. */
export function withRowKeyInId(id: string, list: string, from: string | undefined, to: string): string {
  if (!from) return id;
  // `0` is not the key in `line10`, but a token such as `{i}` stands out anywhere.
  const key = /^[a-z\d]/i.test(from) ? `(?<![a-z\\d])${escape(from)}(?![a-z\\d])` : escape(from);
  const afterList = new RegExp(`(${escape(wordsOf(list).at(-1) ?? '')}[\\W_])${key}`, 'i');
  if (afterList.test(id)) return id.replace(afterList, (_, start: string) => start + to);
  const anywhere = new RegExp(key, 'gi');
  return id.match(anywhere)?.length === 1 ? id.replace(anywhere, to) : id;
}
