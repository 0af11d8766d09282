/** Tells apart the lines of a summary that would be the same. */
import { joinPath, type Segments } from '../values/paths.js';
import { addToGroup } from '../values/records.js';

export interface RowNaming<Field> {
  segmentsOf(field: Field): Segments;
  /** Whether this place of the field's path tells its row. */
  isRowKey(field: Field, index: number): boolean;
  legendOf(field: Field): string;
  formatRow(row: string, message: string): string;
}

/** Each field's row, counted from 1 as a person sees it, whatever its key. A row within a row is `2.1`. */
function rowNumbers<Field>(all: readonly Field[], naming: RowNaming<Field>): Map<Field, string> {
  const rowsByList = new Map<string, Map<string, number>>();
  const numberOf = (list: string, key: string): number => {
    const rows = rowsByList.get(list) ?? new Map<string, number>();
    rowsByList.set(list, rows);
    if (!rows.has(key)) rows.set(key, rows.size + 1);
    return rows.get(key)!;
  };
  const numbers = new Map<Field, string>();
  for (const field of all) {
    const segments = naming.segmentsOf(field);
    const rows = segments.flatMap((key, index) =>
      naming.isRowKey(field, index) ? numberOf(joinPath(segments.slice(0, index)), key) : [],
    );
    numbers.set(field, rows.join('.'));
  }
  return numbers;
}

/** Texts that are the same get the legends of their fieldsets if those differ, and else their rows. */
export function withRowNames<Field>(
  texts: ReadonlyMap<Field, string>,
  all: readonly Field[],
  naming: RowNaming<Field>,
): Map<Field, string> {
  const named = new Map(texts);
  const byText = new Map<string, Field[]>();
  for (const [field, text] of texts) addToGroup(byText, text, field);
  let rows: Map<Field, string> | undefined;
  for (const [text, fields] of byText) {
    if (fields.length < 2) continue;
    const legends = fields.map(naming.legendOf);
    const hasOwnLegends = legends.every(Boolean) && new Set(legends).size === fields.length;
    rows ??= rowNumbers(all, naming);
    for (const [index, field] of fields.entries()) {
      const row = rows.get(field);
      if (hasOwnLegends) named.set(field, `${legends[index]}: ${text}`);
      else if (row) named.set(field, naming.formatRow(row, text));
    }
  }
  return named;
}
