/** A posted ten-field sign-up, through `validateRequest` and through `request.formData()` and Valibot. */
import assert from 'node:assert/strict';
import { validateRequest } from '../../dist/server.js';
import { profiled } from './profiles.js';
import { libraries, schema } from './record/libraries.js';
import { SAMPLES } from './record/sign-up.js';
import { inTurns, OURS, printHeading, printTable, printTarget, withVersion } from './report.js';

const PEER = 'formData + valibot';
const WARM_UP_SAMPLES = 5;
const REQUESTS_IN_A_SAMPLE = 1200;
/** Requests are made this many at a time, outside the clock: a server has made each before its handler runs. */
const BATCH = 24;

const HEADERS = {
  'Content-Type': 'application/x-www-form-urlencoded',
  'Accept-Language': 'en-GB,en;q=0.9,de;q=0.8',
};
const TOKEN = 'mJ3xkq0Zr8+Yw1uVb7/TnA5cLh2sEo9dGf4iPj6KtQM=';

/** Every other one is invalid. */
const POSTS = SAMPLES.invalid
  .flatMap((invalid, index) => [SAMPLES.valid[index % SAMPLES.valid.length], invalid])
  .map(({ record, messages }) => ({ body: String(new URLSearchParams({ _csrf: TOKEN, ...record })), messages }));

/** Each gives a request's messages. */
const handlers = {
  [OURS]: async (request) => (await validateRequest(schema, request)).issues.map(({ message }) => message),
  [PEER]: async (request) => libraries.valibot(Object.fromEntries(await request.formData())).messages,
};

const requestOf = ({ body }) => new Request('http://127.0.0.1/', { method: 'POST', headers: HEADERS, body });

async function verify(name) {
  for (const post of POSTS) {
    const messages = await handlers[name](requestOf(post));
    assert.deepEqual({ [name]: messages.toSorted() }, { [name]: post.messages.toSorted() });
  }
}

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Requests for a second of CPU time, the collector's threads included. */
async function measureRates(name) {
  const posts = Array.from({ length: BATCH }, (_, index) => POSTS[index % POSTS.length]);
  const start = cpuSeconds();
  let handling = 0;
  for (let count = 0; count < REQUESTS_IN_A_SAMPLE; count += BATCH) {
    const requests = posts.map(requestOf);
    const before = cpuSeconds();
    for (const request of requests) await handlers[name](request);
    handling += cpuSeconds() - before;
    // Node keeps what a stream's weak references point at until the task ends.
    await new Promise(setImmediate);
  }
  return {
    'the handler alone': REQUESTS_IN_A_SAMPLE / handling,
    'with making the Request': REQUESTS_IN_A_SAMPLE / (cpuSeconds() - start),
  };
}

export async function run({ rounds = 11, profiles }) {
  printHeading(
    'A posted sign-up',
    'Ten fields and a CSRF token, URL-encoded. Half of the requests are invalid, and both sides give the same messages.',
    `${withVersion('valibot')}. Medians of ${rounds} × ${REQUESTS_IN_A_SAMPLE} requests.`,
  );
  const names = profiles ? [OURS] : Object.keys(handlers);
  for (const name of names) await verify(name);
  await inTurns(names, WARM_UP_SAMPLES, measureRates);
  const rates = await inTurns(names, rounds, (name) => profiled(profiles, 'requests', () => measureRates(name)));
  printTable('requests a second of CPU time', rates);
  if (profiles) return;
  for (const [kind, rate] of Object.entries(rates)) {
    printTarget(`${kind}, ÷ ${PEER}`, rate[OURS] / rate[PEER], { atLeast: 1.1 });
  }
}
