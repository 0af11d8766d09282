import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { compile } from '../../../src/core.js';

test("a schema works in Hono's standard validator", async () => {
  const schema = compile([
    ['name', 'trim'],
    ['name', async (name) => name !== 'ada' || 'Taken'],
  ]);
  const app = new Hono()
    .post('/json', sValidator('json', schema), (c) => c.json(c.req.valid('json')))
    .post('/form', sValidator('form', schema), (c) => c.json(c.req.valid('form')));
  const form = await app.request('/form', { method: 'POST', body: new URLSearchParams('name=+bo+&admin=1') });
  assert.deepEqual(await form.json(), { name: 'bo' });
  const headers = { 'Content-Type': 'application/json' };
  const json = await app.request('/json', { method: 'POST', headers, body: '{"name": "ada"}' });
  assert.deepEqual([json.status, (await json.json()).error], [400, [{ message: 'Taken', path: ['name'] }]]);
});
