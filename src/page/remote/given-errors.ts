import type { Field } from '../../form/field.js';
import type { ServerMessage } from '../../form/form-host.js';
import { generalMessageOf, isCode, isFormWideKey, readErrorBody, type ServerError } from '../../protocol/error-body.js';
import { getPath, splitPath } from '../../values/paths.js';

/** The errors in a body that the page was given. What matches no field, or cannot be read, is about the whole form. */
export function givenErrors(
  body: unknown,
  find: (key: string) => Field | undefined,
  root: Field,
  general: () => string,
): ServerMessage[] {
  const errors = readErrorBody(body || {}, true);
  // A body of no known shape looks like a map of lone messages, and may hold codes and addresses.
  const isFact = ([key, text]: ServerError): boolean =>
    isCode(text) && getPath(body, splitPath(key)) === text && !isFormWideKey(key) && !find(key);
  const messages = errors?.filter((error) => !isFact(error));
  if (!messages || (errors!.length && !messages.length)) return [[root, generalMessageOf(body) ?? general()]];
  return messages.map(([key, message]) => [find(key) ?? root, message]);
}
