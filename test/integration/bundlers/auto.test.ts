/** `validated-form/auto` through bundlers, which split it by themselves. Needs a build. */
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { formOf, gate, until, useSites } from '../../auto/support.js';

const open = useSites();
const project = mkdtempSync(join(tmpdir(), 'validated-form-'));
const entry = join(project, 'main.js');
mkdirSync(join(project, 'node_modules'));
symlinkSync(resolve('.'), join(project, 'node_modules/validated-form'));
writeFileSync(entry, `import 'validated-form/auto';`);
after(() => rmSync(project, { recursive: true }));

const BUNDLERS = {
  esbuild: (outdir) => esbuild.build({ entryPoints: [entry], bundle: true, splitting: true, format: 'esm', outdir }),
  vite: (outDir) =>
    vite.build({
      root: project,
      base: './',
      logLevel: 'error',
      build: { outDir, rollupOptions: { input: entry, output: { entryFileNames: 'main.js' } } },
    }),
};

const MARKUP = formOf(
  [
    ['name', 'required'],
    ['code', 'match', { pattern: '/^a/' }],
    ['iban', 'iban'],
  ],
  { name: '', code: 'b', iban: 'x' },
);

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  describe(name, () => {
    const options = { folder: join(project, name), scripts: ['main.js'], lang: 'de' };
    before(() => bundle(options.folder));

    it('fetches only what the form needs, and a submit waits for it', async (test) => {
      const { before, release } = gate(/^iban$/);
      const site = await open(test, MARKUP, { ...options, before });
      await until(() => site.fetched.some(({ chunk }) => chunk === 'iban'));
      await site.page.click('button');
      release();
      await site.page.waitForSelector('[name=iban][aria-invalid=true]');
      const errors = await site.errors();
      assert.deepEqual(Object.keys(errors), ['name', 'code', 'iban']);
      assert.doesNotMatch(errors.name[0], /blank/);
      const code = site.fetched.map(({ path }) => readFileSync(path, 'utf8')).join();
      assert.doesNotMatch(code, /image\/png|Precognition|tinymce\?|full phone number/);
      assert.deepEqual([site.posts, site.warnings], [[], []]);
    });

    it('leaves a chunk that fails to the server', async (test) => {
      const site = await open(test, MARKUP, { ...options, before: (chunk) => chunk !== 'iban' });
      assert.deepEqual(Object.keys(await site.errors()), ['name', 'code']);
      assert.equal(site.warnings.length, 1);
    });
  });
}
