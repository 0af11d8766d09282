import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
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
