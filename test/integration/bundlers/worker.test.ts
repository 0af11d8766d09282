/** The package, bundled as for a Cloudflare Worker and run with no DOM and none of Node's modules. Needs a build. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import vm from 'node:vm';
import * as esbuild from 'esbuild';

const WEB_GLOBALS = [
  ...['AbortController', 'AbortSignal', 'Blob', 'CustomEvent', 'Event', 'EventTarget', 'File', 'FormData', 'Headers'],
  ...['Request', 'Response', 'TextDecoder', 'TextEncoder', 'URL', 'URLSearchParams', 'atob', 'console'],
];

/** Gives the exports of a module, and the globals that it ran with. */
async function runInWorker(contents) {
  const { outputFiles, warnings } = await esbuild.build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'worker',
    platform: 'browser',
    conditions: ['workerd', 'worker', 'browser'],
  });
  assert.deepEqual(warnings, []);
  const globals = Object.fromEntries(WEB_GLOBALS.map((name) => [name, globalThis[name]]));
  vm.runInNewContext(outputFiles[0].text, globals);
  return globals;
}

const handlerFor = (rules) => `
  import { compile } from 'validated-form';
  import { validateRequest } from 'validated-form/server';
  export const handle = (request) => validateRequest(compile(${JSON.stringify(rules)}), request);`;

const post = (email) => new Request('http://127.0.0.1/', { method: 'POST', body: new URLSearchParams({ email }) });

it('validates a request', async () => {
  const { worker } = await runInWorker(handlerFor([['email', 'email']]));
  assert.equal((await worker.handle(post('ada@example.test'))).valid, true);
  assert.deepEqual(Object.keys((await worker.handle(post('ada@'))).errors), ['email']);
});

it('says that checkDNS needs a resolver', async () => {
  const { worker } = await runInWorker(handlerFor([['email', 'email', { checkDNS: true }]]));
  await assert.rejects(worker.handle(post('ada@example.test')), /needs a resolver/);
});

for (const entry of ['validated-form', 'validated-form/elements', 'validated-form/auto']) {
  it(`imports ${entry}, and leaves no HTMLElement behind`, async () => {
    const globals = await runInWorker(`export * from '${entry}';`);
    assert.equal(typeof globals.worker.register, 'function');
    assert.ok(!('HTMLElement' in globals));
  });
}

it('imports the entries for HTML pages and for schemas', async () => {
  const { worker } = await runInWorker(`export * from 'validated-form/html'; export * from 'validated-form/schema';`);
  assert.deepEqual([typeof worker.fillForm, typeof worker.fromJsonSchema], ['function', 'function']);
});
