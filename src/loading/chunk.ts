/** A file that is fetched when a form needs it, and the fetching and waiting. */
import { timeoutOf, type FormTag } from '../page/settings.js';
import { warnOnce } from '../spec/warn.js';

export const LEFT_TO_SERVER = 'That is left to the server.';

export class Chunk {
  readonly #warning: string;
  readonly #install: () => Promise<unknown>;
  #fetching?: Promise<void>;
  #hasEnded = false;
  /** The wait of each form that has asked. One that is over has no promise. */
  readonly #waits = new WeakMap<FormTag, Promise<void> | undefined>();

  /**
   * `name` and `fallback` are for the warning: what it is, and what a form does without it. `install` fetches and
   * registers it. Its `import()` must name the file in full, so that a bundler finds it.
   */
  constructor(name: string, fallback: string, install: () => Promise<unknown>) {
    this.#warning = `${name} could not be loaded. ${fallback}`;
    this.#install = install;
  }

  /** Whether this form has not asked for it, and no fetch of it has ended. */
  isNewTo(host: FormTag): boolean {
    return !this.#hasEnded && !this.#waits.has(host);
  }

  /** Fetches it once. The promise resolves also if it does not come. */
  fetch(): Promise<void> {
    this.#fetching ??= this.#install()
      .catch(() => warnOnce(this.#warning))
      .then(() => {
        this.#hasEnded = true;
      });
    return this.#fetching;
  }

  /** Gives a promise while the form is to wait: no longer than its `timeout`. A file that comes later is still used. */
  waitFor(host: FormTag): Promise<void> | undefined {
    if (this.isNewTo(host)) this.#waits.set(host, this.#wait(host));
    return this.#hasEnded ? undefined : this.#waits.get(host);
  }

  #wait(host: FormTag): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        if (!this.#hasEnded) warnOnce(this.#warning);
        this.#waits.set(host, undefined);
        resolve();
      };
      const timer = setTimeout(end, timeoutOf(host));
      void this.fetch().then(end);
    });
  }
}
