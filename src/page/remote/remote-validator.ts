import type { Reply, ServerMessage } from '../../form/form-host.js';
import { isFormWideKey, type ServerError } from '../../protocol/error-body.js';
import type { Page } from '../page.js';
import { nameOf } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { exchange } from './exchange.js';
import { fieldFinder, serverPathOf } from './keys.js';
import { requestOf, type ValidationRequest } from './request.js';

/** How long a reply stands for an unchanged form between submits, in ms. What the server knows may change. */
const REPLY_LIFE = 60000;

interface SharedRequest {
  /** Equal for two requests that say the same. */
  key: string;
  /** The attributes asked about, if the reply is only about them. */
  only?: string[];
  reply: Promise<ServerError[]>;
  controller: AbortController;
  /** How many checks want the reply. */
  waiters: number;
  answeredAt?: number;
}

/** Asks the server about fields. Checks that would send the same request share one. */
export class RemoteValidator {
  readonly #page: Page;
  readonly #warn: (message: string) => void;
  #last?: SharedRequest;

  constructor(page: Page, warn: (message: string) => void) {
    this.#page = page;
    this.#warn = warn;
  }

  /** Makes the next check ask again, and ends a request that is under way. */
  forget(): void {
    this.#last?.controller.abort();
    this.#last = undefined;
  }

  /** Rejects if there is no verdict. `submitter` is given for a submit, as null if no button was pressed. */
  async ask(
    asked: readonly PageField[],
    submitter: HTMLButtonElement | null | undefined,
    signal: AbortSignal,
  ): Promise<Reply> {
    const { host, fields } = this.#page;
    const request = requestOf(host, fields.form!, fields.all, submitter);
    const answerable = asked.filter((field) => !request.lacking.has(field));
    const only =
      host.ajaxProtocol === 'precognition'
        ? answerable.flatMap((field) => this.#pathsOf(field, request.body))
        : undefined;
    const shared = answerable.length ? this.#requestFor(request, only, submitter !== undefined) : undefined;
    if (!shared) return { messages: [] };

    shared.waiters++;
    signal.addEventListener('abort', () => this.#withdraw(shared));
    const errors = await shared.reply;
    shared.answeredAt ??= Date.now();
    const messages = this.#messagesOf(errors).filter(([field]) => !request.lacking.has(field as PageField));
    return { messages, isPartial: request.isPartial };
  }

  /** Laravel runs the rules of a list's items only if they are named too, and older versions ignore `tags.*`. */
  #pathsOf(field: PageField, body: URLSearchParams): string[] {
    const { spec } = this.#page;
    const path = serverPathOf(field, spec.formName);
    const isList = field.elements.controls.some(
      (control) => nameOf(control).endsWith('[]') || field.expectsList(spec.plan),
    );
    if (!isList) return [path];
    const items = [...new Set(field.elements.controls.map(nameOf))].flatMap((name) => body.getAll(name));
    return [path, `${path}.*`, ...items.map((_, index) => `${path}.${index}`)];
  }

  /** A submit shares only a request that is still under way. There is none if a listener cancels the request. */
  #requestFor(request: ValidationRequest, only: string[] | undefined, isSubmit: boolean): SharedRequest | undefined {
    const key = [request.method, request.url, !only, request.body].join();
    const last = this.#last;
    if (last?.key === key) {
      const covered = new Set(last.only);
      const isFresh = last.answeredAt === undefined || (!isSubmit && Date.now() - last.answeredAt < REPLY_LIFE);
      if (isFresh && (only ?? []).every((path) => covered.has(path))) return last;
    }
    const controller = new AbortController();
    const reply = exchange(this.#page.host, request, only, controller.signal);
    if (!reply) return;
    this.#last = { key, only, reply, controller, waiters: 0 };
    return this.#last;
  }

  /** The check that replaces this one may want the same reply, so the request ends only a moment later. */
  #withdraw(shared: SharedRequest): void {
    shared.waiters--;
    queueMicrotask(() => {
      if (shared.waiters || shared.answeredAt) return;
      shared.controller.abort();
      if (this.#last === shared) this.#last = undefined;
    });
  }

  #messagesOf(errors: ServerError[]): ServerMessage[] {
    const { spec, fields, state } = this.#page;
    if (!errors.length) return [];
    const find = fieldFinder(fields.all, spec);
    return errors.flatMap(([key, message]): ServerMessage[] => {
      const field = find(key) ?? (isFormWideKey(key) && state.root);
      if (!field) this.#warn(`the server's error for "${key}" matches no control, and is not shown.`);
      return field ? [[field, message]] : [];
    });
  }
}
