import type { Clock, FormHost } from './form-host.js';

/** A form that waits for nothing is decided within its `submit` event, so a promise is made only where one is needed. */
export type NowOrLater<T> = T | Promise<T>;

export function andThen<T, Next>(value: NowOrLater<T>, next: (value: T) => NowOrLater<Next>): NowOrLater<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Gives a promise only while a pointer is pressed. It resolves after the click. */
export function pressReleased(host: FormHost): NowOrLater<void> {
  let isReleased = false;
  const released = new Promise<void>((resolve) =>
    host.afterPress(() => {
      isReleased = true;
      resolve();
    }),
  );
  return isReleased ? undefined : released;
}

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
