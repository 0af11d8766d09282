/** Runs the manual's servers as they are written, in a project that has the package. Needs a build. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { examples, ROOT } from './pages.js';

const codeAt = (page, heading) => examples.find(({ place }) => place === `${page}, "${heading}"`).code;
const guide = (heading) => codeAt('docs/one-html-file.md', heading);

/** Starts the guide's server on a free port, and gives its origin. */
async function start(test, page, handler) {
  const folder = mkdtempSync(join(tmpdir(), 'manual-'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(fileURLToPath(ROOT), join(folder, 'node_modules/validated-form'));
  writeFileSync(join(folder, 'party.html'), page);
  writeFileSync(join(folder, 'party.mjs'), handler);
  writeFileSync(
    join(folder, 'server.mjs'),
    guide('Run it with Node alone').replace(
      "8000, '127.0.0.1'",
      "0, '127.0.0.1', function () { process.send(this.address().port); }",
    ),
  );
  const server = spawn(process.execPath, ['server.mjs'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  test.after(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });
  const [port] = await Promise.race([once(server, 'message'), once(server, 'exit')]);
  assert.equal(server.exitCode, null);
  return `http://127.0.0.1:${port}`;
}

const post = (url, body) => fetch(url, { method: 'POST', body: new URLSearchParams(body) });

it("the guide's server gives the page and the library, refuses a mistake and says thank you", async (test) => {
  const origin = await start(test, guide('The page'), guide('The server'));
  assert.equal(await (await fetch(origin)).text(), guide('The page'));

  const files = codeAt('docs/first-form.md', 'Your first form').match(/node_modules[^"]+/g);
  const types = await Promise.all(
    files.map(async (file) => (await fetch(`${origin}/${file}`)).headers.get('Content-Type')),
  );
  assert.deepEqual(types, ['text/css', 'text/javascript']);
  for (const path of ['/party.mjs', '/node_modules/validated-form/dist/auto/missing.js']) {
    assert.equal((await fetch(origin + path)).status, 404);
  }

  assert.match(await (await post(origin, 'name=Ada&email=&meal=Fish')).text(), /We need an address to reply to/);
  assert.equal(await (await post(origin, 'name=Ada&email=ada@example.com&meal=Fish')).text(), 'Thank you.');
});

it("the README's server checks the README's rows", async (test) => {
  const handler = `${codeAt('README.md', 'The same file on the server')}\nexport { post as handle };`;
  const origin = await start(test, codeAt('README.md', 'Rows and steps from markup'), handler);

  const refused = await post(origin, 'name=Ada&guests[0][email]=bo@example.com&guests[1][email]=cy@');
  assert.equal(refused.status, 422);
  assert.match(await refused.text(), /value="bo@example\.com".*value="cy@".*data-error/s);

  const taken = await post(origin, 'name=+Ada&guests[0][email]=bo@example.com&isAdmin=1');
  assert.deepEqual(await taken.json(), { name: 'Ada', guests: [{ email: 'bo@example.com' }] });
});
