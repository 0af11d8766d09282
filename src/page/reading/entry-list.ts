/** A form's entry list, as `formdata` listeners and custom elements have left it, sorted by field. */
import type { Entry as PathEntry } from '../../form/form-host.js';
import { attributeOf, nestValues, valueOf, type Entry, type FormName } from '../../protocol/input-names.js';
import { ancestorsOf, getPath, joinPath, MAX_DEPTH, splitPath } from '../../values/paths.js';
import { addToGroup } from '../../values/records.js';
import { formDataOf, nameOf, withCrlf } from './controls.js';
import type { PageField } from './page-field.js';

export interface EntryList {
  /**
   * A field's own entries, and the value that those below it make: a custom element `span` may send `span[from]`.
   * There are none for a control that has no name, or shares it with other rows as `items[][qty]` does.
   */
  of(field: PageField): { entries: Entry[]; below: unknown } | undefined;
  /** What belongs to no control. */
  extras: PathEntry[];
}

const hasOwnName = (control: Element): boolean => !/^$|\[]\[/.test(nameOf(control));

/** There is none within a `formdata` listener, where the browser refuses to build another. */
export function entryListOf(
  form: HTMLFormElement,
  fields: readonly PageField[],
  formName: FormName,
): EntryList | undefined {
  let data: FormData;
  try {
    data = formDataOf(form);
  } catch {
    return;
  }
  const byName = new Map<string, PageField>();
  for (const field of fields) for (const control of field.elements.enabled) byName.set(nameOf(control), field);
  const own = new Map<PageField, Entry[]>();
  const below = new Map<PageField, Map<string, Entry[]>>();
  const unclaimed = new Map<string, Entry[]>();
  let byAttribute: Map<string, PageField> | undefined;

  for (const [name, value] of data) {
    const entry: Entry = [name, withCrlf(value)];
    const segments = byName.has(name) ? undefined : attributeOf(name, formName);
    if (byName.has(name)) addToGroup(own, byName.get(name)!, entry);
    if (!segments || segments.includes('') || segments.length > MAX_DEPTH) continue;

    byAttribute ??= new Map([...byName.values()].map((field) => [field.attribute, field]));
    const path = joinPath(segments);
    const holder = [path, ...ancestorsOf(path)].map((each) => byAttribute!.get(each)).find(Boolean);
    if (!holder) addToGroup(unclaimed, path, entry);
    else if (holder.attribute === path) addToGroup(own, holder, entry);
    else addToGroup(below.get(holder) ?? below.set(holder, new Map()).get(holder)!, path, entry);
  }

  const valuesOf = (byPath: Map<string, Entry[]>): PathEntry[] =>
    [...byPath].map(([path, entries]) => [splitPath(path), valueOf(entries, false)]);
  return {
    extras: valuesOf(unclaimed),
    of(field) {
      const { enabled } = field.elements;
      // A custom element without a name may still send a `FormData`, but nothing says under which names.
      if (!enabled.every(hasOwnName)) return;
      const parts = below.get(field);
      const nested = parts && getPath(nestValues(valuesOf(parts)), field.descriptor.segments);
      return { entries: own.get(field) ?? [], below: nested };
    },
  };
}
