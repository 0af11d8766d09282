import { joinPath } from '../../values/paths.js';
import { addToGroup } from '../../values/records.js';
import { formatMessage } from '../messages.js';
import type { Page } from '../page.js';
import { legendOf } from '../reading/labels.js';
import { isRowKey, type PageField } from '../reading/page-field.js';

/** Each field's row, counted from 1 as a person sees it, whatever its key. A row within a row is `2.1`. */
function rowNumbers({ fields, spec }: Page): Map<PageField, string> {
  const rowsByList = new Map<string, Map<string, number>>();
  const numberOf = (list: string, key: string): number => {
    const rows = rowsByList.get(list) ?? new Map<string, number>();
    rowsByList.set(list, rows);
    if (!rows.has(key)) rows.set(key, rows.size + 1);
    return rows.get(key)!;
  };
  const numbers = new Map<PageField, string>();
  for (const field of fields.all) {
    const { segments } = field.descriptor;
    const rows = segments.flatMap((key, index) =>
      isRowKey(field, index, spec.plan) ? numberOf(joinPath(segments.slice(0, index)), key) : [],
    );
    numbers.set(field, rows.join('.'));
  }
  return numbers;
}

/** Tells apart texts that are the same: by the legends of their fieldsets if those differ, and else by row. */
export function withRowNames(page: Page, texts: ReadonlyMap<PageField, string>): Map<PageField, string> {
  const named = new Map(texts);
  const byText = new Map<string, PageField[]>();
  for (const [field, text] of texts) addToGroup(byText, text, field);
  let rows: Map<PageField, string> | undefined;
  for (const [text, fields] of byText) {
    if (fields.length < 2) continue;
    const legends = fields.map(({ element }) => legendOf(element));
    const hasOwnLegends = legends.every(Boolean) && new Set(legends).size === fields.length;
    rows ??= rowNumbers(page);
    for (const [index, field] of fields.entries()) {
      const row = rows.get(field);
      if (hasOwnLegends) named.set(field, `${legends[index]}: ${text}`);
      else if (row) named.set(field, formatMessage(page, 'row', { row, message: text }));
    }
  }
  return named;
}
