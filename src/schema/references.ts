/** JSON Pointers, and the `$ref`s that stay within one document. Nothing is ever fetched. */
import { getOwn, isContainer, isMap, isString, type Values } from '../values/records.js';

/** The place of a key or an item, as a pointer from `#`. */
export const placeOf = (holder: string, key: string | number): string =>
  `${holder}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** What `#/a/b` or `/a/b` points at, if anything. */
export function followPointer(document: unknown, pointer: string): unknown {
  const [start, ...keys] = (pointer[0] === '#' ? decode(pointer.slice(1)) : pointer).split('/');
  let found = start ? undefined : document;
  for (const key of keys) {
    found = isContainer(found) ? getOwn(found, key.replaceAll('~1', '/').replaceAll('~0', '~')) : undefined;
  }
  return found;
}

/** The pointer in a `$ref`, unless it names another document or an anchor. */
export function localPointer(reference: unknown, document: unknown): string | undefined {
  if (!isString(reference)) return;
  const [address, fragment = ''] = reference.split('#');
  const isLocal = !address || (isMap(document) && address === String(document.$id).split('#')[0]);
  return isLocal && /^(?:\/|$)/.test(fragment) ? `#${fragment}` : undefined;
}

const COMBINED = ['allOf', 'anyOf', 'oneOf', 'then', 'else'];

/** A schema and all those that may apply to the same value, each once. */
export function relatedSchemas(schema: unknown, document: unknown): Values[] {
  const found = new Set([schema]);
  for (const next of found) {
    if (!isMap(next)) continue;
    const pointer = localPointer(next.$ref, document);
    if (pointer) found.add(followPointer(document, pointer));
    for (const part of COMBINED.flatMap((keyword) => next[keyword] ?? [])) found.add(part);
    for (const part of Object.values({ ...(next.dependencies as Values), ...(next.dependentSchemas as Values) })) {
      found.add(part);
    }
  }
  return [...found].filter(isMap);
}
