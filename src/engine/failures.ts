import type { Call } from './call.js';

/** For each attribute that has an error, the first call, in rule order, that gave it one. */
export class Failures {
  readonly #slots: ReadonlyMap<string, number>;
  readonly #bySlot: (Call | undefined)[];
  /** For rows and other attributes that have no slot. */
  #byPath?: Map<string, Call>;
  /** The longest path with an error. Looking up a longer one would copy it, and each of many rows may have a huge key. */
  #longest = 0;

  constructor(slots: ReadonlyMap<string, number>) {
    this.#slots = slots;
    this.#bySlot = new Array(slots.size);
  }

  /** Whether the attribute has an error, and with `call` one from that call or an earlier one. */
  has(path: string, call?: Call): boolean {
    if (path.length > this.#longest) return false;
    const slot = this.#slotOf(path, call);
    const first = slot === undefined ? this.#byPath?.get(path) : this.#bySlot[slot];
    return first !== undefined && (!call || first.index <= call.index);
  }

  add(path: string, call: Call): void {
    if (this.has(path, call)) return;
    this.#longest = Math.max(this.#longest, path.length);
    const slot = this.#slotOf(path, call);
    if (slot !== undefined) this.#bySlot[slot] = call;
    else {
      this.#byPath ??= new Map();
      this.#byPath.set(path, call);
    }
  }

  #slotOf(path: string, call?: Call): number | undefined {
    return (call?.task.path === path ? call.task.slot : undefined) ?? this.#slots.get(path);
  }
}
