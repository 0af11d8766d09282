import { registry } from '../../engine/registry.js';
import type { Field } from '../../form/field.js';
import { fingerprintOf } from '../../form/fields.js';
import type { Values } from '../../values/records.js';
import { fire, type SubmitOutcome } from '../events.js';
import { formatMessage } from '../messages.js';
import type { Page } from '../page.js';
import { submitTimeoutOf } from '../settings.js';
import { setAttribute } from '../showing/marks.js';

/** What the sending of a form needs besides the page. */
export interface SendingHooks {
  /** As the tag's `setErrors`. */
  setErrors(body: unknown): void;
  /** Moves the focus as after a failed submit. */
  focusErrors(): void;
  warn(message: string): void;
}

/** Each field's value at one moment, as a text that differs whenever the value does. A disabled field has `null`. */
export type Snapshot = ReadonlyMap<Field, string | null>;

export function snapshotOf({ state, fields }: Page): Snapshot {
  const read = state.reader();
  return new Map(fields.all.map((field) => [field, field.descriptor.isEnabled ? fingerprintOf(read(field)) : null]));
}

/** A reply that has come, or the reason why none has. */
export interface Arrival {
  /** What the promise gave: a `Response`, or nothing for success. */
  reply?: unknown;
  failure?: { error: unknown };
  /** The values that were sent. */
  sent: Snapshot;
  /** Rejects when `submit-timeout` has passed. */
  deadline: Promise<never>;
}

/** The part that is fetched on demand: `submit-mode`, and what a reply does to the page. */
export interface Sender {
  /** Whether a form that the browser has sent, or a page that is being left, still blocks submits. */
  readonly isLocked: boolean;
  /** Called for each new submit, before it is validated. */
  submitBegins(): void;
  /** Called for a `submit` event that the page's listeners are about to get. */
  submitPasses(event: SubmitEvent): void;
  /** Shows a reply. `leave` goes to the address that the reply gives, if any. */
  show(arrival: Arrival): Promise<{ outcome: SubmitOutcome; leave?: () => void }>;
}

/** All that follows the validation of a submit: `before-submit`, the wait for a reply, and `data-busy`. */
export class Sending {
  readonly page: Page;
  readonly hooks: SendingHooks;
  #sender?: Sender;
  #isValidating = false;
  #awaitsReply = false;

  constructor(page: Page, hooks: SendingHooks) {
    this.page = page;
    this.hooks = hooks;
  }

  /** Missing while its file has not come. The browser then sends the form. */
  get #loadedSender(): Sender | undefined {
    this.#sender ??= registry.modules.sender?.createSender(this);
    return this.#sender;
  }

  /** Whether a new submit may begin. It may not while an earlier one is on its way. */
  mayBeginSubmit(): boolean {
    if (this.#awaitsReply) return false;
    this.#sender?.submitBegins();
    return !this.#sender?.isLocked;
  }

  setValidating(isValidating: boolean): void {
    this.#isValidating = isValidating;
    this.renderBusy();
  }

  renderBusy(): void {
    const isSending = this.#awaitsReply || this.#sender?.isLocked;
    setAttribute(this.page.host, 'data-busy', isSending ? 'sending' : this.#isValidating && 'validating');
  }

  /** Fires `before-submit`. Returns false if a listener has cancelled the submit, or sends the form itself. */
  confirm(values: Values, submitter: HTMLElement | null): boolean {
    let mayRespond = true;
    const respondWith = (reply: unknown): void => {
      if (!mayRespond) throw new Error('Call respondWith once, and before any await in the before-submit listener.');
      mayRespond = false;
      void this.awaitReply(() => reply);
    };
    const detail = { values, warnings: this.page.state.warnings, submitter, respondWith };
    const isSent = fire(this.page.host, 'before-submit', detail) && mayRespond;
    mayRespond = false;
    return isSent;
  }

  /** Called for a `submit` event that is let through. The sender, if any, acts on it after the page's listeners. */
  submitPasses(event: SubmitEvent): void {
    this.#loadedSender?.submitPasses(event);
  }

  /** Ignores submits until `send` has its reply or `submit-timeout` has passed. Then shows that, and fires `after-submit`. */
  async awaitReply(send: (signal: AbortSignal) => unknown): Promise<void> {
    const { host } = this.page;
    const controller = new AbortController();
    let timer: number | undefined;
    const deadline = new Promise<never>((_, reject) => {
      timer = window.setTimeout(() => {
        const error = new DOMException('No reply came within submit-timeout.', 'TimeoutError');
        reject(error);
        controller.abort(error);
      }, submitTimeoutOf(host));
    });
    const arrival: Arrival = { sent: snapshotOf(this.page), deadline };
    const loading = registry.modules.loader?.loadSender(host);
    this.#awaitsReply = true;
    this.renderBusy();

    let shown: Awaited<ReturnType<Sender['show']>>;
    try {
      try {
        arrival.reply = await Promise.race([send(controller.signal), deadline]);
      } catch (error) {
        arrival.failure = { error };
      }
      await loading;
      shown = await (this.#loadedSender?.show(arrival) ?? this.#showWithoutSender(arrival));
    } finally {
      clearTimeout(timer);
      this.#awaitsReply = false;
      this.renderBusy();
    }
    fire(host, 'after-submit', shown.outcome);
    shown.leave?.();
  }

  /** For `respondWith` when the sender's file has not come. It shows errors, and leaves success to the page. */
  async #showWithoutSender({ reply, failure, deadline }: Arrival): ReturnType<Sender['show']> {
    const response = reply instanceof Response ? reply : undefined;
    const isHtml = response?.headers.get('Content-Type')?.includes('html') && !response.redirected;
    const ok = !failure && (reply == null || (!!response?.ok && !isHtml));
    if (!ok) {
      const isRefusal = (response?.status === 400 || response?.status === 422) && !response.bodyUsed;
      const body = isRefusal && (await Promise.race([response.clone().json(), deadline]).catch(() => {}));
      this.hooks.setErrors(body || { '*': formatMessage(this.page, 'unconfirmed') });
      this.hooks.focusErrors();
    }
    return { outcome: { ok, response, error: failure?.error } };
  }
}
