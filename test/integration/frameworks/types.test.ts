/** Checks types/ with each framework's own tool, in a project that has the built package and that framework alone. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { exampleUnder } from './guide.js';

const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const packages = join(checkout, 'test/integration/node_modules');
const fixture = (name) => readFileSync(new URL(`types/${name}`, import.meta.url), 'utf8');

/** Returns what the tool prints. The package's own declarations are checked too, unless `skipLibCheck` is given. */
function check(test, { library, files, command: [tool, ...parameters], options }) {
  const project = mkdtempSync(join(tmpdir(), 'validated-form-'));
  test.after(() => rmSync(project, { recursive: true }));
  for (const name of [library, '@lit/reactive-element']) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(name === library ? packages : join(checkout, 'node_modules'), name), link);
  }
  for (const name of ['package.json', 'dist']) {
    cpSync(join(checkout, name), join(project, 'node_modules/validated-form', name), {
      recursive: true,
      filter: (path) => !path.endsWith('.js'),
    });
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'preserve',
    moduleResolution: 'bundler',
    types: [],
    skipDefaultLibCheck: true,
    ...options,
  };
  const written = { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions, include: Object.keys(files) }) };
  for (const [name, text] of Object.entries(written)) writeFileSync(join(project, name), text);
  return new Promise<string>((resolve) => {
    const finish = (error, stdout) => resolve(stdout || (error?.message ?? ''));
    execFile(join(packages, '.bin', tool), parameters, { cwd: project }, finish);
  });
}

describe('the types accept right use and refuse wrong use', { concurrency: 2 }, () => {
  for (const [name, library] of Object.entries({ react: '@types/react', preact: 'preact' })) {
    it(`in ${name}`, async (test) => {
      const files = { 'tags.tsx': fixture('tags.tsx'), 'guide.tsx': exampleUnder('Types') };
      const options = { jsx: 'react-jsx', jsxImportSource: name, skipLibCheck: name === 'react' };
      assert.equal(await check(test, { library, files, command: ['tsc'], options }), '');
    });
  }

  it("in React's component", async (test) => {
    const files = { 'component.tsx': fixture('component.tsx') };
    const options = { jsx: 'react-jsx', skipLibCheck: true };
    assert.equal(await check(test, { library: '@types/react', files, command: ['tsc'], options }), '');
  });

  it('in vue', async (test) => {
    const files = { 'tags.vue': fixture('tags.vue') };
    const options = { jsx: 'preserve', skipLibCheck: true };
    assert.equal(await check(test, { library: 'vue', files, command: ['vue-tsc'], options }), '');
  });

  it('in svelte', async (test) => {
    const source = fixture('tags.svelte');
    const command = ['svelte-check', '--output', 'machine', '--tsconfig', 'tsconfig.json'];
    const output = await check(test, {
      library: 'svelte',
      files: { 'tags.svelte': source },
      command,
      options: { skipLibCheck: true },
    });
    const failed = [...output.matchAll(/ ERROR "[^"]*" (\d+):/g)].map(([, line]) => Number(line));
    const wrong = source.split('\n').flatMap((line, index) => (line.includes('class="wrong"') ? index + 1 : []));
    assert.deepEqual([...new Set(failed)], wrong, output);
  });
});
