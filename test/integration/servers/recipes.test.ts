import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { client, createValidator } from 'laravel-precognition';
import { compile } from '../../../src/core.js';
import { formDataOf, post, postJson, precognition, YII } from '../../support/requests.js';

const manual = readFileSync(new URL('../../../docs/server.md', import.meta.url), 'utf8');

/** Loads the recipe under a heading as it is written, with this package's names pointed at its source. */
function importRecipe(heading) {
  const [, code] = new RegExp(`## ${heading}\n[^]*?\`\`\`js\n([^]*?)\`\`\``).exec(manual);
  const resolved = code.replace(/(?<=from ')[^']+/g, (name) =>
    import.meta.resolve(name.replace(/^validated-form\/(.*)/, '../../../src/$1.ts')),
  );
  return import(`data:text/javascript,${encodeURIComponent(resolved)}`);
}

for (const framework of ['Hono', 'Express', 'Fastify']) {
  describe(`the ${framework} recipe`, () => {
    let server, users;
    const url = () => `http://127.0.0.1:${server.address().port}/signup`;
    const send = (body, headers = {}) => fetch(url(), { method: 'POST', body, headers, redirect: 'manual' });

    before(async () => {
      const recipe = await importRecipe(framework);
      users = recipe.users;
      const { app } = recipe;
      await app.ready?.();
      server = app.server ?? createServer(framework === 'Hono' ? getRequestListener(app.fetch) : app);
      await once(server.listen(0, '127.0.0.1'), 'listening');
    });
    after(() => server.close().closeAllConnections());

    it('answers validation requests, and saves nothing', async () => {
      assert.equal(await (await send(new URLSearchParams('email=a@example.com&ajax='), YII)).text(), '[]');
      const response = await send(new URLSearchParams('email=a@example.com'), precognition('email'));
      assert.deepEqual([response.status, response.headers.get('precognition')], [204, 'true']);
      assert.deepEqual(users, []);
    });

    it('is understood by the official Precognition client', async () => {
      for (const [email, wrong] of [
        ['ada@', ['email']],
        ['ada@example.com', []],
      ]) {
        const validator = createValidator((client) => client.post(url(), { email }));
        await new Promise((onFinish) => validator.validate('email', email, { onFinish }));
        assert.deepEqual([Object.keys(validator.errors()), validator.valid().length], [wrong, 1 - wrong.length]);
      }
      const submit = { precognitive: false, onValidationError: ({ data }) => data.errors };
      assert.deepEqual(await client.post(url(), {}, submit), { email: ['Email cannot be blank.'] });
      assert.deepEqual(users, []);
    });

    it('refuses what is invalid, unreadable or too big', async () => {
      const response = await send(new URLSearchParams('email=a'));
      assert.deepEqual([response.status, Object.keys((await response.json()).errors)], [422, ['email']]);
      assert.equal((await send('text')).status, 415);
      assert.equal((await send(new URLSearchParams('a&'.repeat(100_000)))).status, 413);
      assert.deepEqual(users, []);
    });

    it('saves a valid submit', async () => {
      assert.equal((await send(formDataOf([['email', 'a@example.com']]))).status, 303);
      assert.deepEqual(users, [{ email: 'a@example.com' }]);
    });
  });
}

it('a schema serves Hono as a Standard Schema', async () => {
  const rules = [
    ['name', 'trim'],
    ['name', 'unique'],
    ['items.*.qty', 'required'],
  ];
  const schema = compile(rules, { lookup: async ({ where }) => where[0][1] === 'ada' });
  const appFor = (target) => new Hono().post('/form', sValidator(target, schema), (c) => c.json(c.req.valid(target)));
  const valid = await appFor('form').request(post(new URLSearchParams('name=+eve+&admin=1')));
  assert.deepEqual(await valid.json(), { name: 'eve' });
  const invalid = await appFor('json').request(postJson({ name: 'ada', items: [{}] }));
  assert.equal(invalid.status, 400);
  assert.deepEqual(
    (await invalid.json()).error.map(({ path }) => path),
    [['name'], ['items', 0, 'qty']],
  );
});
