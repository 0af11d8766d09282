import type { Page } from '../page.js';

/** In ms. */
const POLL_INTERVAL = 600;

/** Polls while a form shows errors, since scripts and widgets cure them, or show a hidden field, with no event. */
export class Poller {
  readonly #page: Page;
  readonly #poll: () => void;
  #timer?: number;

  constructor(page: Page, poll: () => void) {
    this.#page = page;
    this.#poll = poll;
  }

  /** Starts or stops, by whether there are errors. */
  sync(): void {
    const { host, state, press } = this.#page;
    if (!state.hasErrors || !host.isConnected) return this.#stop();
    this.#timer ??= window.setTimeout(() => press.after(() => this.#tick()), POLL_INTERVAL);
  }

  #tick(): void {
    this.#stop();
    this.#page.flush();
    this.#poll();
    this.sync();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
