/** The files in a value, under any key and at any depth. */
import { isContainer, isFunction, isList, isString } from '../../values/records.js';

/** By its shape, so that the files of another frame, of jsdom and of happy-dom count. JSON cannot fake `slice`. */
const isFile = (value: unknown): value is File =>
  isFunction((value as File | null)?.slice) && isString((value as File).name);

/** What an input with no file chosen sends, or the hidden input that frameworks put beside it. */
const isBlank = (value: unknown): boolean => (isFile(value) ? !value.name && !value.size : value === '');

function leavesOf(value: unknown, leaves: unknown[] = []): unknown[] {
  if (isFile(value) || !isContainer(value)) leaves.push(value);
  else for (const item of Object.values(value)) leavesOf(item, leaves);
  return leaves;
}

export function withoutBlanks(value: unknown): unknown {
  if (isFile(value) || !isContainer(value)) return value;
  const entries = Object.entries(value)
    .filter(([, item]) => !isBlank(item))
    .map(([key, item]) => [key, withoutBlanks(item)]);
  return isList(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

export function filesIn(value: unknown): { files: File[]; hasBlanks: boolean } {
  const leaves = leavesOf(value);
  return { files: leaves.filter(isFile).filter((file) => !isBlank(file)), hasBlanks: leaves.some(isBlank) };
}
