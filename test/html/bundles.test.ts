import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { build } from 'esbuild';

const SERVER_ONLY = /parse5|css-select|src\/html/;

async function filesIn(entryPoints) {
  const options = { bundle: true, write: false, metafile: true, format: 'esm', platform: 'node', outdir: 'out' };
  return Object.keys(
    (await build({ ...options, entryPoints, logLevel: 'silent', packages: 'external' })).metafile.inputs,
  );
}

it('no other entry point reaches the HTML parser', async () => {
  const others = readdirSync('src').filter((name) => /\.tsx?$/.test(name) && name !== 'html.ts');
  assert.ok(others.includes('server.ts') && others.includes('auto.ts'));
  const files = await filesIn(others.map((name) => `src/${name}`));
  const culprits = files.filter(
    (file) => SERVER_ONLY.test(file) || /from '(parse5|css-select)/.test(readFileSync(file, 'utf8')),
  );
  assert.deepEqual(culprits, []);
  assert.ok((await filesIn(['src/html.ts'])).some((file) => SERVER_ONLY.test(file)));
});

it('no script for browsers holds it', () => {
  // One of parse5's error codes, which no minifier would shorten.
  const MARK = 'unexpected-null-character';
  assert.ok(readFileSync(new URL('common/error-codes.js', import.meta.resolve('parse5')), 'utf8').includes(MARK));
  const scripts = readdirSync('dist', { recursive: true }).filter((path) => /^auto\/.*\.js$|\.min\.js$/.test(path));
  assert.ok(scripts.includes('validated-form.min.js'));
  assert.deepEqual(
    scripts.filter((path) => readFileSync(`dist/${path}`, 'utf8').includes(MARK)),
    [],
  );
});
