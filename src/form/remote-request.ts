import type { Issue } from '../engine/types.js';
import type { ErrorStore } from './error-store.js';
import type { Field } from './field.js';
import type { Reply, SubmitRequest, FormHost } from './form-host.js';

export interface RemoteRequestSetup {
  errors: ErrorStore;
  root: Field;
  host: Pick<FormHost, 'ask' | 'settingsOf'>;
}

/**
 * One request about some fields. It also asks again about the others that the server has refused: what cures one field
 * may cure another, as the confirmation of a password does.
 */
export class RemoteRequest {
  readonly #setup: RemoteRequestSetup;
  readonly #asked: readonly Field[];
  /** The other fields, each with the server's errors as they were when it was asked. */
  readonly #others: Map<Field, readonly Issue[]>;
  readonly #request = new AbortController();

  /** `checked` are all the fields of the check, asked about or not. */
  constructor(setup: RemoteRequestSetup, asked: readonly Field[], checked: ReadonlySet<Field>) {
    const { errors, root, host } = setup;
    const others = errors.refused.filter(
      (field) => field !== root && !checked.has(field) && host.settingsOf(field).usesServer,
    );
    this.#setup = setup;
    this.#asked = asked;
    this.#others = new Map(others.map((field) => [field, errors.claimServerIssues(field)]));
  }

  send(submission: SubmitRequest | undefined): Promise<Reply> {
    return this.#setup.host.ask([...this.#asked, ...this.#others.keys()], submission, this.#request.signal);
  }

  abort(): void {
    this.#request.abort();
  }

  /** The messages for each of `fields`, and for each of the others that has had no edit or newer answer meanwhile. */
  messagesByField(reply: Reply | undefined, fields: readonly Field[]): Map<Field, string[]> {
    const messages = new Map<Field, string[]>(fields.map((field) => [field, []]));
    if (!reply) return messages;
    for (const [field, earlier] of this.#others) {
      if (this.#setup.errors.serverIssuesOf(field) === earlier) messages.set(field, []);
    }
    for (const [field, message] of reply.messages) messages.get(field)?.push(message);
    return messages;
  }
}
