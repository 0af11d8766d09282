import type { Issue } from './types.js';

/** For an issue that `each` has raised on a list, the key of the item. A page moves the focus to that item's input. */
export const failedItems = new WeakMap<Issue, string>();
