import type { Field } from './field.js';
import type { FormContext } from './form-context.js';
import type { Reply } from './form-host.js';

export interface RemoteRequest {
  /** The fields to ask the server about. */
  fields: Field[];
  /** The reply's messages for each of `targets`, and for each extra field that has had no edit or newer request since. */
  messagesByField(reply: Reply | undefined, targets: readonly Field[]): Map<Field, string[]>;
}

/**
 * Adds to the `asked` fields any other that the server has refused, unless it is being `validated`. What cures one
 * field may cure another, as the confirmation of a password does.
 */
export function prepareRequest(
  { fields, errors, host }: FormContext,
  asked: readonly Field[],
  validated: ReadonlyMap<Field, unknown>,
): RemoteRequest {
  const extra = errors.refused.filter(
    (field) => field !== fields.root && !validated.has(field) && host.settingsOf(field).usesServer,
  );
  const claims = extra.map((field) => errors.claimServerIssues(field));
  return {
    fields: [...asked, ...extra],
    messagesByField(reply, targets) {
      const unchanged = reply ? extra.filter((field, index) => errors.serverIssuesOf(field) === claims[index]) : [];
      const messages = new Map<Field, string[]>([...targets, ...unchanged].map((field) => [field, []]));
      for (const [field, message] of reply?.messages ?? []) messages.get(field)?.push(message);
      return messages;
    },
  };
}
