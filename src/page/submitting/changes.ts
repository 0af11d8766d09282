import type { Field } from '../../form/field.js';
import type { Page } from '../page.js';
import { snapshotOf, type Snapshot } from './sending.js';

/** The fields that are new since a snapshot, or have another value. A page may disable its fields while it sends them. */
export function changedSince(earlier: Snapshot, page: Page): Field[] {
  page.flush();
  return [...snapshotOf(page)].flatMap(([field, value]) => {
    const before = earlier.get(field);
    return before === value || before === null || value === null ? [] : [field];
  });
}
