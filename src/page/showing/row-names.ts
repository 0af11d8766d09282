import { withRowNames as nameRows } from '../../messages/row-names.js';
import { formatMessage } from '../messages.js';
import type { Page } from '../page.js';
import { legendOf } from '../reading/label-text.js';
import { isRowKey, type PageField } from '../reading/page-field.js';

/** Tells apart texts that are the same: by the legends of their fieldsets if those differ, and else by row. */
export function withRowNames(page: Page, texts: ReadonlyMap<PageField, string>): Map<PageField, string> {
  return nameRows(texts, page.fields.all, {
    segmentsOf: (field) => field.descriptor.segments,
    isRowKey: (field, index) => isRowKey(field, index, page.spec.plan),
    legendOf: (field) => legendOf(field.element),
    formatRow: (row, message) => formatMessage(page, 'row', { row, message }),
  });
}
