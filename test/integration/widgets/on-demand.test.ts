/** Widgets beside the on-demand build. Needs a build. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { formOf, useSites } from '../../auto/support.js';

const open = useSites();

it('a form fetches widget support, when a library comes after the form', async (test) => {
  const site = await open(test, formOf([['code', 'string', { length: 4 }]], { code: '' }));
  await site.ready();
  await site.page.evaluate(readFileSync('test/integration/node_modules/inputmask/dist/inputmask.min.js', 'utf8'));
  await site.page.evaluate(
    `void Inputmask({ mask: '99-99', removeMaskOnSubmit: true }).mask(document.querySelector('input'))`,
  );
  await site.page.type('input', '1234');
  assert.deepEqual(await site.errors(), {});
});
