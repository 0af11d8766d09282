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
