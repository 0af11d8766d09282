/** `submit-mode`, and what a reply does to the page. The on-demand build fetches this file for the forms that need it. */
import { formMember } from '../reading/controls.js';
import { fetchSubmit, isHttp, targetOf } from './fetch-submit.js';
import { readReply } from './read-reply.js';
import { ReplyRenderer } from './reply-renderer.js';
import type { Arrival, Sender, Sending } from './sending.js';
import { SubmitLock } from './submit-lock.js';

/**
 * Calls `work` after the page's last listener for an event, while the event can still be cancelled. That is at the end
 * of its path, or where a listener stops its propagation.
 */
function afterLastListener(event: Event, work: () => void): void {
  const path = event.bubbles ? event.composedPath() : [event.target!];
  const finish = (arrived: Event): void => {
    if (arrived !== event || !(event.cancelBubble || event.currentTarget === path.at(-1))) return;
    stop();
    work();
  };
  // A control named `addEventListener` would hide the form's own.
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const stop = (): void => path.forEach((node) => removeEventListener.call(node, event.type, finish));
  for (const node of path) addEventListener.call(node, event.type, finish);
  setTimeout(stop);
}

class FormSender implements Sender {
  readonly #sending: Sending;
  readonly #lock: SubmitLock;
  readonly #renderer: ReplyRenderer;

  constructor(sending: Sending) {
    this.#sending = sending;
    this.#lock = new SubmitLock(sending.page, () => sending.renderBusy());
    this.#renderer = new ReplyRenderer(sending.page, sending.hooks);
  }

  get isLocked(): boolean {
    return this.#lock.isHeld;
  }

  submitBegins(): void {
    this.#lock.releaseIfChanged();
    this.#renderer.hideSuccess();
  }

  submitPasses(event: SubmitEvent): void {
    const mode = this.#sending.page.host.submitMode?.toLowerCase() || 'native';
    if (mode === 'native') return;
    if (mode !== 'once' && mode !== 'fetch') {
      return this.#sending.hooks.warn(`submit-mode is "${mode}", but must be "native", "once" or "fetch".`);
    }
    afterLastListener(event, () => {
      if (!event.defaultPrevented) this.#send(event, mode);
    });
  }

  async show(arrival: Arrival): ReturnType<Sender['show']> {
    const reply = await readReply(arrival, this.#sending.page.host.baseURI);
    this.#renderer.render(reply, arrival.sent);
    const { kind, response, error, address } = reply;
    return { outcome: { ok: kind === 'success', response, error }, leave: address && (() => this.#leaveFor(address)) };
  }

  #send(event: SubmitEvent, mode: 'once' | 'fetch'): void {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter ?? null;
    const target = targetOf(form, submitter);
    // Nothing goes to a server from a dialog's form, for a `mailto:` action, or when a listener has removed the form.
    if (target.method === 'dialog' || !target.url || !isHttp(target.url) || !formMember(form, 'isConnected')) return;
    // These buttons ask for a page: a preview in another window, or the form with one more row.
    const wantsPage = submitter?.hasAttribute('formtarget') || submitter?.getAttribute('name') === '_rows';
    if (wantsPage) return;
    if (mode === 'fetch') {
      event.preventDefault();
      void this.#sending.awaitReply((signal) => fetchSubmit(form, submitter, target, signal));
    } else if (event.isTrusted) this.#lock.hold();
  }

  /** The old page stays until the next one has come, and must not be sent again meanwhile. */
  #leaveFor(address: URL): void {
    const { host } = this.#sending.page;
    // In a single-page application, the person has gone elsewhere since.
    if (!host.isConnected) return;
    const { location } = host.ownerDocument;
    const isSamePage = !!address.hash && address.href.split('#')[0] === location.href.split('#')[0];
    if (!isSamePage) this.#lock.hold();
    location.assign(address);
  }
}

export const createSender = (sending: Sending): Sender => new FormSender(sending);
