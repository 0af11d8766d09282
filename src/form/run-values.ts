import type { Plan } from '../engine/plan.js';
import { nestValues } from '../protocol/input-names.js';
import { getPath, listIfNumbered, setPath, type Segments } from '../values/paths.js';
import type { Values } from '../values/records.js';
import type { Field } from './field.js';

type Entry = [Segments, unknown];

/** `values`, with those of some fields put on top. */
export function overlay(values: Values, fields: readonly Field[], valueOf: (field: Field) => unknown): Values {
  if (!fields.length) return values;
  const entries = fields.map((field): Entry => [field.descriptor.segments, valueOf(field)]);
  const merged = { ...values };
  for (const [segments, value] of entries) if (value !== undefined) setPath(merged, segments, value, true);
  return listIfNumbered(merged);
}

/** What a server would take from some fields, and from the button that was pressed. */
export function safeValues(plan: Plan, sent: ReadonlyMap<Field, unknown>, button?: Entry): Values {
  const entries: Entry[] = [];
  for (const [{ descriptor }, value] of sent) if (!descriptor.isOutside) entries.push([descriptor.segments, value]);
  if (button) entries.push(button);
  return plan.load(nestValues(entries));
}

/** Takes the value of a field that is not safe out again, with any holder that is there only for its sake. */
export function removeUnsafe(values: Values, plan: Plan, { descriptor: { segments } }: Field): void {
  const end = segments.findIndex((_, index) => !plan.isSafe(segments.slice(0, index + 1)));
  const holder = getPath(values, segments.slice(0, end)) as Values | undefined;
  delete holder?.[segments[end]];
}
