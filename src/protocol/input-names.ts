/** How input names become attributes and values. The browser and the server both read a form through this. */
import {
  getPath,
  joinPath,
  listIfNumbered,
  setPath,
  splitName,
  splitPath,
  WILDCARD,
  type Segments,
} from '../values/paths.js';
import { isContainer, isList, isMap, isString, setOwn, type Values } from '../values/records.js';

/** A form name such as `SignupForm`, `Item[*]` or `form-*-`, taken apart. */
export interface FormName {
  /** The keys that are cut from the start of each input name. */
  prefix: Segments;
  /** What stays, from the first wildcard on, and goes before each path of the spec: `Item[2][qty]` is `2.qty`. */
  scope: Segments;
  /** For a prefix of flat names, its texts around the wildcards: `form-` and `-`. */
  flat?: readonly string[];
}

export function parseFormName(formName: string | null | undefined): FormName {
  if (formName && /[-_]$/.test(formName)) {
    const flat = formName.split(WILDCARD);
    return { prefix: [], scope: flat.slice(1).fill(WILDCARD), flat };
  }
  const segments = splitPath(formName ?? '');
  const rowsAt = segments.includes(WILDCARD) ? segments.indexOf(WILDCARD) : segments.length;
  return { prefix: segments.slice(0, rowsAt), scope: segments.slice(rowsAt) };
}

/** The attribute of an input name, without a final `[]`. There is none for a name outside the form name. */
export function attributeOf(name: string, { prefix, flat }: FormName): Segments | undefined {
  const rows: string[] = [];
  for (const [index, text] of flat?.entries() ?? []) {
    const at = name.indexOf(text);
    const row = name.slice(0, at);
    // `__prefix__` is the row that Django renders for scripts to copy, and never reads.
    if (index ? at < 1 || row === '__prefix__' : at) return;
    if (index) rows.push(row);
    name = name.slice(at + text.length);
  }
  const keys = splitName(name);
  if (name.endsWith('[]')) keys.pop();
  const isInside = keys.length > prefix.length && prefix.every((key, index) => key === keys[index]);
  return isInside ? rows.concat(keys.slice(prefix.length)) : undefined;
}

/** The path of an attribute with the form name put back, which is how a server names it. */
export function fullPathOf(attribute: string, { prefix, flat }: FormName): string {
  if (!flat) return joinPath([...prefix, attribute]);
  const keys = attribute.split('.');
  const start = flat.reduce((name, text) => name + (keys.shift() ?? '') + text);
  return start + joinPath(keys);
}

/** The id that Yii gives the input of this name or path. Two spellings of one name give the same id. */
export const inputIdOf = (name: string): string =>
  name
    .toLowerCase()
    .split(/[[\]. ]/)
    .filter(Boolean)
    .join('-');

export type Entry = readonly [name: string, value: unknown];

/** What a file input with nothing chosen sends. Under jsdom it is no instance of the global `File`. */
export const isNoFile = (item: unknown): boolean => (item as File | undefined)?.name === '' && !(item as File).size;

/**
 * Whether an entry is what `dirname` sends after its input's text, under a name that reads as a key below that text:
 * `comment=Hello&comment.dir=ltr`.
 */
export function isDirectionOf([textName, text]: Entry, [name, value]: Entry): boolean {
  if ((value !== 'ltr' && value !== 'rtl') || !isString(text) || name.endsWith('[]')) return false;
  const own = splitPath(textName);
  const below = splitPath(name);
  return below.length === own.length + 1 && own.every((key, index) => key === below[index]);
}

/** Whether an entry adds to a list. An empty value before all items is the hidden twin of a group, not an item. */
export const isItem = ([name, item]: Entry, expectsList: boolean, hasItems: boolean): boolean =>
  name.endsWith('[]') || (expectsList && (hasItems || item !== ''));

/** The value of one attribute, from what its controls sent, in order. It is `undefined` if they sent nothing. */
export function valueOf(entries: readonly Entry[], expectsList: boolean): unknown {
  let value: unknown;
  let items: unknown[] = [];
  for (const entry of entries) {
    if (isNoFile(entry[1])) continue;
    if (isItem(entry, expectsList, items.length > 0)) items.push(entry[1]);
    else {
      value = entry[1];
      items = [];
    }
  }
  return items.length ? items : value;
}

/** The number of the row that `[]` opens, once `key` is in use: after `a[5]`, it is 6. `next` is the number so far. */
export const rowAfter = (next: number, key: string): number =>
  /^(0|[1-9]\d{0,14})$/.test(key) ? Math.max(next, +key + 1) : next;

function withLists(value: unknown): unknown {
  if (!isContainer(value)) return value;
  for (const key of Object.keys(value)) setOwn(value, key, withLists(value[key]));
  return listIfNumbered(value);
}

/**
 * Nests values by their paths. A list goes after the keys that are already at its path. Rows numbered 0, 1, 2 … become
 * a list, and a huge row number allocates nothing.
 */
export function nestValues(attributes: Iterable<readonly [Segments, unknown]>): Values {
  const values: Values = {};
  for (const [segments, value] of attributes) {
    if (isList(value) && value.length) {
      const found = getPath(values, segments);
      const rows = isMap(found) ? found : {};
      const first = Object.keys(rows).reduce(rowAfter, 0);
      value.forEach((item, index) => setOwn(rows, String(first + index), item));
      setPath(values, segments, rows);
    } else if (value !== undefined) setPath(values, segments, value);
  }
  return withLists(values) as Values;
}
