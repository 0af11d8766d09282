/** What is to be put into a form, by the full path of each input name: `User.guests.0.email`, or `form-0-qty`. */
import { fullPathOf, type FormName } from '../../protocol/input-names.js';
import { joinPath, MAX_DEPTH, splitName, WILDCARD } from '../../values/paths.js';
import { addToGroup, isContainer, isList, toList } from '../../values/records.js';

export const ROWS_BUTTON = '_rows';

export type Messages = Readonly<Record<string, string | readonly string[] | undefined>>;

export interface FormContent {
  values: Map<string, unknown[]>;
  errors: Map<string, string[]>;
  warnings: Map<string, string[]>;
  /** Whether the values are all that a browser sent. Then a box that is not among them was not ticked. */
  isSubmission: boolean;
  /** What a `_rows` button asks for. Its path is that of the list to add to, or of the row to remove. */
  action?: { verb: string; path: string };
  /** The start of the paths in a row that was just added, which keeps what its template has. */
  newRow?: string;
}

/** One spelling for `tags[]` and `tags`, and for `a[0][b]` and `a.0.b`. */
export const pathOfName = (name: string): string => joinPath(splitName(name.replace(/\[\]$/, '')));

export function valuesOfInput(input: Iterable<[string, unknown]>): Map<string, unknown[]> {
  const values = new Map<string, unknown[]>();
  for (const [name, value] of input) addToGroup(values, pathOfName(name), value);
  return values;
}

/** A list gives its items, for boxes and selects, and each item also has a path of its own, for rows. */
export function valuesOfRecord(record: object, formName: FormName): Map<string, unknown[]> {
  const values = new Map<string, unknown[]>();
  const holders = new Set<unknown>();
  function add(keys: string[], value: unknown): void {
    if (value === undefined || holders.has(value) || keys.length > MAX_DEPTH) return;
    const items = isContainer(value) ? Object.values(value).filter((item) => !isContainer(item)) : [value];
    if (keys.length) values.set(fullPathOf(joinPath(keys), formName), items);
    if (!isContainer(value)) return;
    // A stored record may refer back to the one that holds it.
    holders.add(value);
    for (const [key, item] of Object.entries(value)) add([...keys, key], item);
    holders.delete(value);
  }
  add([], record);
  // The rows of a form name are the record itself.
  if (formName.scope.length && isList(record))
    values.set(formName.flat?.[0].slice(0, -1) ?? joinPath(formName.prefix), []);
  return values;
}

/** `*` stays the key of the whole form. */
export function messagesByPath(messages: Messages = {}, formName: FormName): Map<string, string[]> {
  const byPath = new Map<string, string[]>();
  for (const [key, texts] of Object.entries(messages)) {
    const path = key === WILDCARD ? key : fullPathOf(pathOfName(key), formName);
    for (const text of toList(texts ?? [])) if (text) addToGroup(byPath, path, String(text));
  }
  return byPath;
}

export function actionOf(values: Map<string, unknown[]>): FormContent['action'] {
  const [, verb, name] = /^(add|remove) (\S.*)/s.exec(String(values.get(ROWS_BUTTON)?.at(-1) ?? '')) ?? [];
  return verb ? { verb, path: pathOfName(name) } : undefined;
}
