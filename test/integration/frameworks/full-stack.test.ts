/** The manual's recipes for Next.js and SvelteKit, as production builds, with JavaScript on and off. */
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { examples } from '../../docs/pages.js';
import { freePort } from '../../support/free-port.js';
import { useChromium } from '../../support/site.js';
import { becomes, personAt } from './person.js';

const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const packages = join(checkout, 'test/integration');
const tool = (path) => join(packages, 'node_modules', path);

/** Each has what the framework's own template brings, and the commands that build and start it. */
const FRAMEWORKS = {
  'docs/nextjs.md': {
    files: {
      'next.config.js': `export default { turbopack: { root: ${JSON.stringify(checkout)} }, experimental: { cpus: 1 } };`,
      'app/layout.jsx': `export default ({ children }) => <html lang="en"><head><link rel="icon" href="data:," /></head><body>{children}</body></html>;`,
    },
    build: [tool('next/dist/bin/next'), 'build'],
    start: [tool('next/dist/bin/next'), 'start', '--hostname', '127.0.0.1'],
    focusWithoutScript: 'email',
  },
  'docs/sveltekit.md': {
    files: {
      'svelte.config.js': `import adapter from '@sveltejs/adapter-node'; export default { kit: { adapter: adapter() } };`,
      'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite'; export default { plugins: [sveltekit()] };`,
      'src/app.html': `<!doctype html><html lang="en"><head><link rel="icon" href="data:,">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>`,
    },
    build: [tool('vite/bin/vite.js'), 'build'],
    start: ['build/index.js'],
    focusWithoutScript: 'alert',
  },
};

/** The project stands beside the installed frameworks. Each example's first line names its file. */
function createProject(page, scaffold) {
  const project = mkdtempSync(join(packages, 'project-'));
  const named = examples
    .filter(({ place }) => place.startsWith(page))
    .map(({ code }) => [/^(?:\/\/|<!--) (\S+)/.exec(code)[1], code]);
  for (const [path, code] of [['package.json', '{ "type": "module" }'], ...Object.entries(scaffold), ...named]) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), code);
  }
  for (const path of ['package.json', 'dist']) {
    cpSync(join(checkout, path), join(project, 'node_modules/validated-form', path), { recursive: true });
  }
  return project;
}

const TAKEN = 'That address already has an account.';
const open = useChromium();

for (const [manual, { files, build, start, focusWithoutScript }] of Object.entries(FRAMEWORKS)) {
  describe(manual, () => {
    let project, server, origin;

    before(async () => {
      const port = await freePort();
      origin = `http://127.0.0.1:${port}`;
      project = createProject(manual, files);
      const env = {
        ...process.env,
        NEXT_TELEMETRY_DISABLED: '1',
        HOST: '127.0.0.1',
        PORT: String(port),
        ORIGIN: origin,
      };
      await promisify(execFile)(process.execPath, build, { cwd: project, env });
      server = spawn(process.execPath, start, { cwd: project, env, stdio: ['ignore', 'ignore', 'inherit'] });
      while (!(await fetch(origin).catch(() => {}))) {
        assert.equal(server.exitCode, null);
        await sleep(100);
      }
    });

    after(async () => {
      if (server?.kill('SIGKILL')) await once(server, 'exit');
      if (project) rmSync(project, { recursive: true, force: true });
    });

    /** `scripts` is `on`, `off`, or `late` for a page whose scripts come only at `releaseScripts()`. */
    async function visit(test, scripts) {
      const { page, problems } = await open('about:blank');
      const posts = [];
      let releaseScripts;
      const released = scripts === 'late' ? new Promise((resolve) => (releaseScripts = resolve)) : undefined;
      await page.setJavaScriptEnabled(scripts !== 'off');
      await page.setRequestInterception(true);
      page.on('request', async (request) => {
        if (request.method() === 'POST') posts.push(request);
        if (request.resourceType() === 'script') await released;
        await request.continue().catch(() => {});
      });
      test.after(async () => {
        await page.close();
        assert.deepEqual(
          problems.filter((problem) => !problem.includes('status of 422')),
          [],
        );
      });
      await page.goto(origin, { waitUntil: 'domcontentloaded' });
      if (scripts === 'on') await page.waitForSelector('form[novalidate]');

      const person = personAt(page);
      const { click, type, press } = person;
      async function retype(name, text) {
        await page.$eval(`[name=${name}]`, (input) => input.select());
        await type(`[name=${name}]`, text);
      }
      return {
        ...person,
        page,
        posts,
        retype,
        releaseScripts,
        async fillIn(email) {
          await retype('email', email);
          await retype('password', 'tulip field');
          await page.focus('select');
          for (const key of ['ArrowDown', 'ArrowDown']) await press(key);
          await click('[type=checkbox]');
        },
        post: () => Promise.all([page.waitForNavigation({ waitUntil: 'domcontentloaded' }), click('button')]),
        values: () =>
          person.read('form [name]:not([type=hidden])', (all) =>
            all.map((one) => (one.type === 'checkbox' ? one.checked : one.value)),
          ),
        focused: () => page.evaluate(`document.activeElement.name ?? document.activeElement.role`),
        timesShown: async (text) => (await page.evaluate('document.body.innerText')).split(text).length - 1,
      };
    }

    it("shows the page's errors, then the action's, keeps what was typed, and is reset at last", async (test) => {
      const { page, posts, click, retype, fillIn, values, focused, timesShown, texts } = await visit(test, 'on');
      await click('button');
      const shown = () => texts('[data-error]:not(:empty)');
      await becomes(shown, ['Enter your email address.', 'Use at least 8 characters.', 'Choose a plan.']);
      assert.deepEqual([await focused(), posts.length], ['email', 0]);

      await fillIn('ada@example.com');
      for (const count of [1, 2]) {
        await click('button');
        await becomes(async () => [posts.length, await focused(), await shown()], [count, 'email', [TAKEN]]);
        assert.deepEqual(await values(), ['ada@example.com', 'tulip field', 'pro', true]);
      }

      await retype('email', 'bob@example.com');
      await becomes(() => timesShown(TAKEN), 0);
      await page.keyboard.press('Enter');
      await becomes(() => texts('output'), ['Welcome, bob@example.com. Your plan is pro, with our news.']);
      await becomes(values, ['', '', '', false]);
      assert.deepEqual(await shown(), []);
    });

    it('does so without JavaScript, but for the password', async (test) => {
      const { page, post, retype, fillIn, values, focused, timesShown, texts } = await visit(test, 'off');
      await post();
      assert.equal(await timesShown('Choose a plan.'), 1);
      await fillIn('ada@example.com');
      await post();
      await becomes(focused, focusWithoutScript);
      assert.equal(await timesShown(TAKEN), 1);
      assert.deepEqual(await values(), ['ada@example.com', '', 'pro', true]);
      assert.doesNotMatch(await page.content(), /tulip/);

      await retype('email', 'bob@example.com');
      await retype('password', 'tulip field');
      await post();
      assert.deepEqual(await texts('output'), ['Welcome, bob@example.com. Your plan is pro, with our news.']);
    });

    it('takes the errors over, once, when JavaScript comes after a post', async (test) => {
      const { page, post, retype, fillIn, values, focused, errors, timesShown, releaseScripts } = await visit(
        test,
        'late',
      );
      await fillIn('ada@example.com');
      await post();
      assert.equal(await timesShown(TAKEN), 1);
      releaseScripts();
      await page.waitForSelector('form[novalidate] [name=email][aria-invalid=true]');
      await becomes(async () => [await timesShown(TAKEN), await focused()], [1, 'email']);
      assert.ok((await errors()).includes(TAKEN));
      assert.deepEqual(await values(), ['ada@example.com', '', 'pro', true]);
      await retype('email', 'bob@example.com');
      await becomes(() => timesShown(TAKEN), 0);
      assert.equal(await page.$('[aria-invalid=true]'), null);
    });
  });
}
