/** Runs an application that is made of the manual's recipes, and uses its pages as a person does. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, beforeEach } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { examplesIn, ROOT } from '../../docs/pages.js';
import { freePort } from '../../support/free-port.js';
import { useChromium } from '../../support/site.js';

/** The code blocks in one language under a heading of the manual. */
export function recipes(heading, language, page = 'docs/back-ends.md') {
  const found = examplesIn(language).filter(({ place }) => place === `${page}, "${heading}"`);
  assert.ok(found.length, `${page} has no ${language} under "${heading}".`);
  return found.map(({ code }) => code);
}

export const asPage = (markup) =>
  `<!doctype html><html lang="en"><link rel="icon" href="data:,"><script src="/validated-form.js"></script>${markup}`;

export async function eventually(assertion, timeout = 20_000) {
  for (const end = Date.now() + timeout; ; await sleep(50)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

function personAt({ page, problems }) {
  const named = (name) => `[name="${name}"]:not([type=hidden])`;
  const shownErrors = () =>
    page.$$eval('validated-field[data-state=invalid]', (fields) =>
      Object.fromEntries(
        fields.map((field) => [field.querySelector('[name]').name, field.querySelector('[data-error]').innerText]),
      ),
    );
  return {
    page,
    problems,
    async fill(name, text) {
      await page.click(named(name), { count: 3 });
      await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
      await page.keyboard.press('Tab');
    },
    tick: (name, value = '') => page.click(named(name) + (value && `[value="${value}"]`)),
    pressInRow: async (row, button) => (await page.$$(`[data-row]:not([hidden]) ${button}`))[row].click(),
    submit: () => page.click('button, [type=submit]'),
    /** Waits until no check is under way, and the fields show just these errors, by input name. */
    sees: (errors) =>
      eventually(async () => {
        assert.equal(await page.$('validated-field[data-state=validating]'), null);
        assert.deepEqual(await shownErrors(), errors);
      }),
    seesPassed: (name) => page.waitForSelector(`[data-state=valid] ${named(name)}`),
    seesText: (text) => eventually(async () => assert.match(await page.evaluate(() => document.body.innerText), text)),
  };
}

/**
 * Starts `program` on a script of this folder, in a temporary folder that holds `files` and the library. The script
 * takes its port as an argument, lists its database at `/saved`, and starts it over at `/reset`.
 */
export function useApplication({ program, script, files, debianPackages }) {
  const open = useChromium();
  let folder, server, closed, origin;

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'validated-form-'));
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const entryPoints = [fileURLToPath(new URL('src/index.ts', ROOT))];
    await build({ entryPoints, bundle: true, target: 'es2022', outfile: join(folder, 'public/validated-form.js') });

    const port = await freePort();
    let log = '';
    origin = `http://127.0.0.1:${port}`;
    server = spawn(program, [fileURLToPath(new URL(script, import.meta.url)), String(port)], { cwd: folder });
    closed = once(server, 'close');
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
    const isUp = async () => (await fetch(`${origin}/saved`).catch(() => {}))?.ok;
    for (const end = Date.now() + 120_000; !(await isUp()); await sleep(200)) {
      if (server.exitCode === null && Date.now() < end) continue;
      throw new Error(`${script} did not start. On Debian it needs: ${debianPackages}\n${log}`);
    }
  });

  beforeEach(async () => assert.ok((await fetch(`${origin}/reset`)).ok));

  after(async () => {
    server?.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true, force: true });
  });

  return {
    visit: async (path) => personAt(await open(origin + path)),
    saved: async () => (await fetch(`${origin}/saved`)).json(),
  };
}
