/** What a `<validated-rows>` is made of. */
import { isDestroyName, splitRowName } from '../../protocol/row-names.js';
import { SpecError } from '../../spec/spec-error.js';
import { isControl, isHidden, nameOf } from './controls.js';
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
}

const isRow = (element: Element): boolean => hasAttribute(element, 'data-row') || !isLive(element);

function readRow(element: Element, list: string): Row {
  const named = [...descendants(element)].filter((inner) => splitRowName(nameOf(inner), list));
  const key = named.length ? splitRowName(nameOf(named[0]), list)!.key : '';
  return { element, key, controls: named.filter(isControl), strays: [] };
}

export function readRowList(tag: Element): RowList {
  const name = attribute(tag, 'name');
  if (!name)
    throw new SpecError(`${describeElement(tag)} needs a name: the part of its input names before the number.`);
  const outsideRows = [...descendants(tag, (element) => !isRow(element) && element.tagName !== ROWS_TAG)];
  const found = outsideRows.filter(isRow).map((element) => readRow(element, name));
  const rows = found.filter(({ element }) => isLive(element));
  const template = found.findLast(({ element, controls }) => !isLive(element) && controls.length);

  const byKey = new Map(rows.map((row) => [row.key, row]));
  for (const control of outsideRows.filter(isControl)) {
    const parts = splitRowName(nameOf(control), name);
    const row = parts && byKey.get(parts.key);
    row?.controls.push(control);
    row?.strays.push(control);
  }
  const isFlat = found.some(({ controls }) => controls.some((control) => nameOf(control)[name.length] === '-'));
  return { tag, name, rows, template, isFlat };
}

/** The list's rows, and then its template. */
export const allRowsOf = ({ rows, template }: RowList): Row[] => (template ? [...rows, template] : rows);

/** The control that marks a row as deleted. A box wins over its hidden twin. */
export function destroyControlOf(row: Row, list: RowList): Element | undefined {
  const controls = row.controls.filter((control) => isDestroyName(nameOf(control), list.name));
  return controls.find((control) => !isHidden(control)) ?? controls[0];
}

/** Whether to look for controls in an element: in any but a template that no list copies. */
export const holdsFields = (element: Element): boolean => isLive(element) || !!closest(element, ROWS_TAG);

/** The `min` or `max` of the tag. */
export function rowLimit({ tag }: RowList, name: 'min' | 'max'): number | undefined {
  const written = attribute(tag, name)?.trim() ?? '';
  return /^\d+$/.test(written) ? Number(written) : undefined;
}
