import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useChromium } from '../support/site.js';
import { serveExample } from './example-site.js';
import { itWorks } from './markup-suite.js';
import { examplesIn } from './pages.js';
import { WALKS } from './walks.js';

/** test/integration/ runs these, with their libraries. */
const needsLibrary = ({ place, code }) => place.startsWith('docs/widgets.md') || code.includes('<wa-');

describe('the markup in the manual', () => {
  const examples = examplesIn('html');

  it('has an example for each walk', () => {
    const places = examples.map(({ place }) => place);
    assert.deepEqual(
      Object.keys(WALKS).filter((place) => !places.includes(place)),
      [],
    );
  });

  itWorks(examples.filter((example) => !needsLibrary(example)));
});

describe("the manual's script for lazy.js", () => {
  const open = useChromium();

  it('fetches the library, registers a validator and validates', async (test) => {
    const { code } = examplesIn('js').find(({ code }) => code.includes("from 'validated-form/lazy'"));
    const { origin } = await serveExample(
      test,
      `<script type="importmap">{ "imports": { "validated-form/lazy": "/dist/auto/lazy.js" } }</script>
      <validated-form loading="interaction" rules='[["eggs", "even"]]'>
        <form><validated-field><label>Eggs <input name="eggs" value="3"></label></validated-field></form>
      </validated-form>
      <script type="module">${code}</script>`,
    );
    const { page, problems } = await open(origin);
    await page.waitForSelector('[name=eggs][aria-invalid=true]');
    assert.deepEqual(problems, []);
  });
});
