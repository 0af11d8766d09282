import type { Clock } from './form-host.js';

/** One time limit for any number of waits. It starts with the first of them, and anew once it has passed. */
export class Deadline {
  readonly #clock: Clock;
  readonly #milliseconds: number;
  #passed?: Promise<never>;
  #end?: () => void;

  constructor(clock: Clock, milliseconds: number) {
    this.#clock = clock;
    this.#milliseconds = milliseconds;
  }

  /** Settles like the promise, or rejects when the time is up or `end` is called. */
  limit<T>(promise: PromiseLike<T>): Promise<T> {
    this.#passed ??= new Promise((_, reject) => {
      const cancel = this.#clock(this.#milliseconds, () => {
        this.#passed = undefined;
        reject(new DOMException('The check took too long.', 'TimeoutError'));
      });
      this.#end = () => {
        cancel();
        reject();
      };
    });
    return Promise.race([promise, this.#passed]);
  }

  /** Stops the clock. The next wait starts it anew. */
  end(): void {
    this.#end?.();
    this.#passed = this.#end = undefined;
  }
}
