/** What a `<validated-rows>` asks of its list. */
import { splitRowName } from '../../protocol/row-names.js';
import { warnOnce } from '../../spec/warn.js';
import { joinPath, splitPath, WILDCARD } from '../../values/paths.js';
import { isCheckable, nameOf, sentValueOf } from '../reading/controls.js';
import { allRowsOf, destroyControlOf, rowLimit } from '../reading/row-lists.js';
import { describeElement } from '../reading/tree.js';
import type { Attribute, ListAttribute } from './attributes.js';
import { toListedRule, type ListedRule } from './rule-list.js';

export function countRules({ list, path }: ListAttribute): ListedRule[] {
  const [min, max] = [rowLimit(list, 'min'), rowLimit(list, 'max')];
  if (!min && max === undefined) return [];
  if (path) return [toListedRule([path], ['count', { ...(min && { min }), ...(max !== undefined && { max }) }])];
  warnOnce(`${describeElement(list.tag)}: no rule can count the rows of a form name. Count result.values instead.`);
  return [];
}

/** Drops the rows that are marked as deleted. A row of a form name has no path, so it keeps its `id` and its mark. */
export function destroyRules({ list, path }: ListAttribute, attributes: Attribute[]): ListedRule[] {
  const [control] = allRowsOf(list).flatMap((row) => destroyControlOf(row, list) ?? []);
  if (!control) return [];
  const key = splitRowName(nameOf(control), list.name)!.after.includes('DELETE') ? 'DELETE' : '_destroy';
  const row = path ? [...splitPath(path), WILDCARD] : [];
  // `true` stands for 1, on, yes and true.
  const marks = isCheckable(control) ? [true, sentValueOf(control)] : true;
  const others = attributes.map((attribute) => attribute.path).filter((name) => name !== key && name !== 'id');
  const excluded = path ? [joinPath(row)] : others;
  return excluded.length ? [toListedRule(excluded, ['exclude', { when: { [joinPath([...row, key])]: marks } }])] : [];
}
