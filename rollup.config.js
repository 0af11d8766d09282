import { nodeResolve } from '@rollup/plugin-node-resolve';
import { catalogueScripts } from './scripts/build/catalogue-scripts.js';
import { buildId, fetchSideBySide } from './scripts/build/chunks.js';
import { byFolder } from './scripts/build/by-folder.js';
import { minify } from './scripts/build/minify.js';
import { ownSource } from './scripts/build/own-source.js';

// The classic script and the on-demand build are bundled from src/. The scripts that go beside the classic one are
// bundled from the modules that tsc has written to dist/, and use only its public names.

const LIT = 'Lit: Copyright Google LLC, BSD-3-Clause';
const noticeOf = (included) => `/*! validated-form: MIT. Includes ${included}. */`;

/** Chromium then compiles every function off the main thread, while the file streams in. Other browsers ignore it. */
const COMPILE_EAGERLY = '//# allFunctionsCalledOnLoad';

const CORE_HEADER = [COMPILE_EAGERLY, noticeOf(LIT)];

/** Turns the module of a validator that has its own entry point into a script that registers it. */
const registerValidator = (file, name) => ({
  name: 'register-validator',
  resolveId: (id) => (id === 'validator-script' ? id : null),
  load: (id) =>
    id === 'validator-script'
      ? `import { ${name} } from './dist/validators/${file}.js';
         ValidatedForm.register({ validators: { ${name} } });`
      : null,
});

const SEPARATE_VALIDATORS = [
  {
    file: 'phone',
    name: 'phone',
    notice:
      "libphonenumber-js: Copyright 2016 @catamphetamine, MIT; with the data of Google's libphonenumber, Apache-2.0",
  },
  {
    file: 'postal-code',
    name: 'postalCode',
    notice:
      "postal-code-checker: Copyright Sashika Suraweera, MIT; with data adapted from Google's libaddressinput, CC BY 4.0 (https://creativecommons.org/licenses/by/4.0/)",
  },
];

/** Each chunk names the licence of the library in it. */
function headerOfChunk({ moduleIds }) {
  const has = (path) => moduleIds.some((id) => id.replaceAll('\\', '/').includes(path));
  if (has('/@lit/')) return CORE_HEADER;
  return SEPARATE_VALIDATORS.filter(({ file }) => has(`/validators/${file}.ts`)).map(({ notice }) => noticeOf(notice));
}

export default [
  {
    input: 'src/global.ts',
    output: { dir: 'dist', entryFileNames: 'validated-form.min.js', format: 'iife', sourcemap: true },
    plugins: [
      ownSource(),
      byFolder('src/global.ts'),
      nodeResolve({ browser: true }),
      minify(() => CORE_HEADER),
      catalogueScripts(),
    ],
  },
  {
    input: { 'validated-form': 'src/auto.ts', lazy: 'src/lazy.ts' },
    // No chunk may import the entry file: a page may know it by another address, such as one with a version in its
    // query, and would then run two copies.
    preserveEntrySignatures: 'strict',
    output: {
      dir: 'dist/auto',
      chunkFileNames: `[name]-${buildId()}.js`,
      generatedCode: { preset: 'es2015', symbols: false },
      sourcemap: true,
    },
    plugins: [
      ownSource(),
      byFolder('src/auto.ts'),
      nodeResolve({ browser: true }),
      fetchSideBySide(),
      minify(headerOfChunk),
    ],
  },
  {
    input: 'src/schema-global.ts',
    output: { file: 'dist/schema.min.js', format: 'iife' },
    plugins: [ownSource(), minify(() => ['/*! validated-form: MIT. */'])],
  },
  ...SEPARATE_VALIDATORS.map(({ file, name, notice }) => ({
    input: 'validator-script',
    output: { file: `dist/validators/${file}.min.js`, format: 'iife' },
    plugins: [registerValidator(file, name), nodeResolve({ browser: true }), minify(() => [noticeOf(notice)])],
  })),
];
