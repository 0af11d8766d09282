/** Runs the browser tests against a minified build, by serving it in place of the entry files in src/. */
import { setTimeout } from 'node:timers/promises';

const ELEMENTS = ['test/{elements,integration/widgets,integration/neighbours}/*.browser.test.ts'];

const BUILDS = {
  classic: {
    files: [...ELEMENTS, 'test/conformance/*.browser.test.ts'],
    entry: `import '/dist/validated-form.min.js';
      export const { compile, defineValidator, register, validateValue } = ValidatedForm;`,
  },
  // It has no `compile`, so test/auto/conformance.test.ts runs those cases through forms.
  auto: { files: ELEMENTS, entry: `export * from '/dist/auto/validated-form.js';` },
};

/** Chunks come later than a click does, so a test that does not wait for `ready` fails on every machine. */
const CHUNK_DELAY = 300;

async function delayChunks({ path }, next) {
  if (/^\/dist\/auto\/(?!validated-form\.js|auto-)/.test(path)) await setTimeout(CHUNK_DELAY);
  await next();
}

export function builtLibrary(name) {
  if (!Object.hasOwn(BUILDS, name)) {
    throw new Error(`TEST_BUILD is "${name}", but must be one of: ${Object.keys(BUILDS).join(', ')}.`);
  }
  const { files, entry } = BUILDS[name];
  const serve = ({ path }) => (/^\/src\/(index|core)\.[jt]s$/.test(path) ? entry : undefined);
  return { files, plugin: { name: 'built-library', serve }, middleware: delayChunks };
}
