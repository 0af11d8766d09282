import type { Call } from './call.js';

/** For each attribute that has an error, the first call, in rule order, that gave it one. */
export class Failures {
  readonly #firstCalls = new Map<string, Call>();
  /** The longest path with an error. Looking up a longer one would copy it, and each of many rows may have a huge key. */
  #longest = 0;

  /** Whether the attribute has an error, and with `call` one from that call or an earlier one. */
  has(path: string, call?: Call): boolean {
    const first = path.length > this.#longest ? undefined : this.#firstCalls.get(path);
    return first !== undefined && (!call || first.index <= call.index);
  }

  add(path: string, call: Call): void {
    if (this.has(path, call)) return;
    this.#longest = Math.max(this.#longest, path.length);
    this.#firstCalls.set(path, call);
  }
}
