import { startsLike, WILDCARD } from '../values/paths.js';
import type { Call } from './call.js';
import { DependencyGraph, type Node } from './dependency-graph.js';
import type { Task } from './task.js';

/** Each waiting call takes memory, so with more than this many, no further task starts until they are done. */
const MANY_CALLS = 15_000;

/**
 * The calls of a run that wait, or stand behind one that does. Calls keep their order where one may change what the
 * other uses, and otherwise wait side by side. They go in rounds: nothing changes until all that were started have
 * answered, and then their effects are applied in rule order. So no result depends on who answers first.
 */
export class WaitingCalls {
  readonly calls: Call[] = [];
  readonly #graph = new DependencyGraph<Call>();
  readonly #round: { call: Call; node: Node<Call>; promise: Promise<void> }[] = [];
  readonly #start: (call: Call) => Promise<void> | undefined;

  constructor(start: (call: Call) => Promise<void> | undefined) {
    this.#start = start;
  }

  /** Starts a call, or queues it behind those that it depends on. `promise` is given for the first, which has started. */
  add(call: Call, promise?: Promise<void>): void {
    const { reads, writes } = call.task;
    const node = this.#graph.lineUp(call, reads, writes);
    if (!node.ahead) promise ??= this.#start(call);
    if (!node.ahead && !promise) return;
    this.#graph.claim(node, reads, writes);
    this.calls.push(call);
    if (promise) this.#join(call, node, promise);
  }

  /** Whether a task must wait for all the calls here: `items.*.qty` does while a filter on `items` may change the rows. */
  holdsUp(task: Task): boolean {
    const { rule, isWild, segments } = task;
    if (this.calls.length > MANY_CALLS) return true;
    if (!isWild && !rule.readsOtherRows) return false;
    const needed = rule.readsOtherRows ? task.declared : segments.slice(0, segments.lastIndexOf(WILDCARD));
    return this.calls.some((call) => call.task.writes.some((path) => startsLike(needed, path)));
  }

  /** Resolves when every call has finished. It stops early once `signal` is aborted, and rejects when any call does. */
  finish(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => resolve());
      if (signal.aborted) resolve();
      else this.#drain(signal).then(resolve, reject);
    });
  }

  async #drain(signal: AbortSignal): Promise<void> {
    while (this.#round.length) {
      const round = this.#round.splice(0).sort((a, b) => a.call.index - b.call.index);
      await Promise.all(round.map(({ promise }) => promise));
      if (signal.aborted) return;
      for (const { call } of round) for (const effect of call.heldEffects?.splice(0) ?? []) effect();
      // A follower that does not wait is finished at once, and joins this loop.
      const finished = round.map(({ node }) => node);
      for (const { followers } of finished) {
        for (const node of followers) {
          if (signal.aborted) return;
          node.ahead--;
          if (node.ahead) continue;
          const promise = node.owner && this.#start(node.owner);
          if (promise) this.#join(node.owner!, node, promise);
          else finished.push(node);
        }
      }
    }
  }

  #join(call: Call, node: Node<Call>, promise: Promise<void>): void {
    // The run may end before the round is awaited, and a rejection is then of no interest.
    promise.catch(() => {});
    this.#round.push({ call, node, promise });
  }
}
