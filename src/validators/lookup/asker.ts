/** Sends one run's queries to the lookup: each distinct query once, and a limited number at a time. */
import { isThenable } from '../../engine/call.js';
import type { Lookup, LookupQuery } from '../../engine/services.js';

const MAX_AT_ONCE = 16;

/** The answer is `undefined` if the run was aborted before the query was sent. */
type Answer = boolean | undefined | Promise<boolean | undefined>;

/** Queries with equal `identity` lists share one answer. */
export type Asker = (query: LookupQuery, identity: unknown[]) => Answer;

/** The answers, in one nested map for each part of `identity`. A joined key would copy a long value for each row. */
type Answers = Map<unknown, Answers> & { answer?: Answer };

export function createAsker(lookup: Lookup): Asker {
  const answers: Answers = new Map();
  /** The last query in each queue. If one rejects, those behind it reject too, and are never sent. */
  const queues: Answer[] = [];
  let count = 0;

  function ask(query: LookupQuery): Answer {
    if (query.signal.aborted) return;
    const answer = lookup(query);
    // A query builder that is thenable would run again for everyone who waits for it.
    return isThenable(answer) ? Promise.resolve(answer) : !!answer;
  }

  return (query, identity) => {
    let node = answers;
    for (const part of identity) {
      if (!node.has(part)) node.set(part, new Map());
      node = node.get(part)!;
    }
    if (node.answer === undefined) {
      const place = count++ % MAX_AT_ONCE;
      const last = queues[place];
      node.answer = isThenable(last) ? last.then(() => ask(query)) : ask(query);
      queues[place] = node.answer;
    }
    return node.answer;
  };
}
