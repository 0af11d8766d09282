/** What a `<validated-rows>` is made of. */
import { isDestroyName, splitRowName } from '../../protocol/row-names.js';
import { SpecError } from '../../spec/spec-error.js';
import { addToGroup } from '../../values/records.js';
import { isControl, isHidden, nameOf } from './controls.js';
import type { FormPage } from './form-page.js';
import { attribute, closest, describeElement, descendants, hasAttribute, isLive, type Element } from './tree.js';

export const ROWS_TAG = 'validated-rows';

export interface Row {
  /** The `[data-row]`, or the `<template>`. */
  element: Element;
  /** The number or token in its names. */
  key: string;
  /** The controls that bear its number, those of the lists inside it included. */
  controls: Element[];
  /** Those of them that are outside its element, as Rails' hidden `id` is. */
  strays: Element[];
}

export interface RowList {
  tag: Element;
  /** The part of the input names before the number. */
  name: string;
  rows: Row[];
  template?: Row;
  /** Whether the names are like `form-0-qty`. */
  isFlat: boolean;
  /** Django's management form, by names such as `TOTAL_FORMS`. */
  management: Map<string, Element>;
}

const isRow = (element: Element): boolean => hasAttribute(element, 'data-row') || !isLive(element);

const rowAround = (element: Element): Element | undefined => closest(element, '[data-row],template');

function readRow(element: Element, list: string): Row {
  const named = [...descendants(element)].filter((inner) => splitRowName(nameOf(inner), list));
  const key = named.length ? splitRowName(nameOf(named[0]), list)!.key : '';
  return { element, key, controls: named.filter(isControl), strays: [] };
}

function readRowList(tag: Element): RowList {
  const name = attribute(tag, 'name');
  if (!name)
    throw new SpecError(`${describeElement(tag)} needs a name: the part of its input names before the number.`);
  const parts = descendants(tag, (element) => !isRow(element) && element.tagName !== ROWS_TAG);
  const found = [...parts].filter(isRow).map((element) => readRow(element, name));
  const rows = found.filter(({ element }) => isLive(element));
  const template = found.findLast(({ element, controls }) => !isLive(element) && controls.length);
  const isFlat = found.some(({ controls }) => controls.some((control) => nameOf(control)[name.length] === '-'));
  return { tag, name, rows, template, isFlat, management: new Map() };
}

/** Reads some tags, and gives each the controls that bear its name but are outside its rows. */
export function readRowLists(tags: Element[], page: FormPage): RowList[] {
  const lists = tags.map(readRowList);
  // A nested list has such controls in the row around it.
  const byScope = new Map<Element | undefined, RowList[]>();
  for (const list of lists) addToGroup(byScope, rowAround(list.tag), list);
  const rowsByKey = new Map(lists.map((list) => [list, new Map(list.rows.map((row) => [row.key, row]))]));
  for (const control of lists.length ? page.controls(holdsFields) : []) {
    const name = nameOf(control);
    for (const list of byScope.get(rowAround(control)) ?? []) {
      const parts = splitRowName(name, list.name);
      const row = parts && rowsByKey.get(list)!.get(parts.key);
      row?.controls.push(control);
      row?.strays.push(control);
      if (!parts && name.startsWith(`${list.name}-`)) list.management.set(name.slice(list.name.length + 1), control);
    }
  }
  return lists;
}

/** The list's rows, and then its template. */
export const allRowsOf = ({ rows, template }: RowList): Row[] => (template ? [...rows, template] : rows);

/** The control that marks a row as deleted. A box wins over its hidden twin. */
export function destroyControlOf(row: Row, list: RowList): Element | undefined {
  const controls = row.controls.filter((control) => isDestroyName(nameOf(control), list.name));
  return controls.find((control) => !isHidden(control)) ?? controls[0];
}

/** The control that holds the `id` of a saved row. */
export const idControlOf = (row: Row, list: RowList): Element | undefined =>
  row.controls.find((control) => /^\]?[[.-]id\]?$/.test(splitRowName(nameOf(control), list.name)!.after));

/** Whether to look for controls in an element: in any but a template that no list copies. */
export const holdsFields = (element: Element): boolean => isLive(element) || !!closest(element, ROWS_TAG);

/** The `min` or `max` of the tag. */
export function rowLimit({ tag }: RowList, name: 'min' | 'max'): number | undefined {
  const written = attribute(tag, name)?.trim() ?? '';
  return /^\d+$/.test(written) ? Number(written) : undefined;
}

/** A number of Django's management form, such as `INITIAL_FORMS`. */
export function managementNumber({ management }: RowList, name: string): number | undefined {
  const written = attribute(management.get(name), 'value');
  return written ? Number(written) : undefined;
}
