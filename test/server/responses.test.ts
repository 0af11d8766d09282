import assert from 'node:assert/strict';
import { it } from 'node:test';
import { compile } from '../../src/core.js';
import { errorResponse, validateRequest } from '../../src/server.js';
import { postForm, postJson, precognition, YII, precognition } from '../support/requests.js';

const schema = compile([['groups.*.rows.*.qty', 'required']]);
const rows = (key, count) => ({ ajax: '', groups: { [key]: { rows: Array(count).fill({}) } } });

async function repliesTo(data) {
  const run = (headers?) => validateRequest(schema, postJson(data, headers));
  const replies = [errorResponse(await run()), (await run(precognition())).response, (await run(YII)).response];
  return Promise.all(replies.map((reply) => reply.text()));
}

it('a reply does not repeat one long key for every error, and says that it left some out', async () => {
  for (const reply of await repliesTo(rows('k'.repeat(1900), 900))) {
    assert.ok(reply.length < 100_000);
    assert.match(reply, /"\*":\["There are too many errors/);
  }
});

it('a run stops at limits.errors, also for a client that asks about something else', async () => {
  const { valid, issues } = await validateRequest(schema, postJson(rows('k', 2000)));
  assert.deepEqual([valid, issues.length, issues.at(-1).attribute], [false, 1001, '*']);
  const request = postJson(rows('k', 9), precognition('groups.k.rows.8.qty'));
  const { response } = await validateRequest(schema, request, { limits: { errors: 3 } });
  assert.deepEqual([response.status, Object.keys((await response.json()).errors)], [422, ['*']]);
});

it('a reply lists as many ordinary errors as a run finds', async () => {
  for (const reply of await repliesTo(rows('k'.repeat(100), 900))) assert.equal(reply.match(/blank/g).length, 900);
});

it('a 422 is plain JSON for Precognition, and for a request that accepts nothing else', async () => {
  const { response } = await validateRequest(schema, postJson(rows('k', 1), precognition()));
  const accepting = (Accept) => errorResponse({ errors: {} }, postJson({}, { Accept }));
  assert.deepEqual(
    [response, accepting('application/json'), accepting('*/*')].map(({ headers }) => headers.get('content-type')),
    ['application/json', 'application/json', 'application/problem+json'],
  );
});

it('lets a page on another origin read the Precognition headers', async () => {
  for (const body of ['a=1', 'a=', 'a=%FF']) {
    const { response } = await validateRequest(compile([['a', 'required']]), postForm(body, precognition()));
    assert.equal(response.headers.get('access-control-expose-headers'), 'Precognition, Precognition-Success');
  }
});

it("does not walk a Standard Schema's issues past the limit of errors", async () => {
  let walked = 0;
  const issueAt = (row) => ({
    message: 'Wrong.',
    get path() {
      walked++;
      return [row];
    },
  });
  const validate = () => ({ issues: Array.from({ length: 5000 }, (_, row) => issueAt(row)) });
  const schema = compile([['a', { '~standard': { version: 1, vendor: 'test', validate } }]]);
  const { issues } = await validateRequest(schema, postForm('a[]=1'), { limits: { errors: 10 } });
  assert.deepEqual([issues.length, issues.at(-1).code], [11, 'tooManyErrors']);
  assert.ok(walked <= 11);
});
