/** The guide's first example, in each framework. react.test.ts and types.test.ts run the others. */
import { describe, it } from 'node:test';
import { useChromium } from '../../support/site.js';
import { AS_PREACT, bundle, MOUNTS, servePage } from './bundle.js';
import { exampleUnder } from './guide.js';
import { becomes, visit } from './person.js';

const first = exampleUnder('Front-end frameworks');
const build = (mount, file, code, options?) => bundle(mount(`given:${file}`), { [file]: code }, options);

const PAGES = {
  React: async () => [await build(MOUNTS.React, 'app.jsx', first)],
  Preact: async () => [await build(AS_PREACT.mount, 'app.jsx', first, AS_PREACT.options)],
  Vue: async () => [await build(MOUNTS.Vue, 'app.vue', exampleUnder('Vue'))],
  Svelte: async () => [await build(MOUNTS.Svelte, 'app.svelte', exampleUnder('Svelte'))],
  Alpine: async () => [await bundle(MOUNTS.Alpine()), exampleUnder('Alpine')],
  Lit: async () => [await build(MOUNTS.Lit, 'app.js', exampleUnder('Lit'))],
};

describe('the example in the guide refuses an empty name, and greets a trimmed one', () => {
  const open = useChromium();

  for (const [framework, page] of Object.entries(PAGES)) {
    it(framework, async (test) => {
      const { origin } = await servePage(test, ...(await page()));
      const { click, type, errors, texts } = await visit(test, open, origin);
      await click('button');
      await becomes(errors, ['Name cannot be blank.']);
      await becomes(() => texts('output'), ['']);
      await type('input', '  Bob  ');
      await click('button');
      await becomes(() => texts('output'), ['Hello, Bob!']);
    });
  }
});
