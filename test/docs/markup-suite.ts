import assert from 'node:assert/strict';
import { it } from 'node:test';
import { useChromium } from '../support/site.js';
import { schemaProblem, specsInMarkup } from '../support/spec-schema.js';
import { enter, serveExample } from './example-site.js';
import { personAt, WALKS } from './walks.js';

/** What is typed into a control, in turn, until the form has no error for it. */
const ANSWERS = ['Ada Lovelace', 'ada@example.com', '21', 'https://example.com', '2020-02-02', 'lovelace1815'];
const TEXT_CONTROLS =
  'textarea, wa-input, input:not([type=hidden], [type=checkbox], [type=radio], [type=file], [type=submit])';
const SUBMIT_BUTTON = 'button:not([type=button], [type=reset]), [type=submit]';

const isAccepted = (control) =>
  control.evaluate(async ({ name }) => (await document.querySelector('validated-form').validate([name])).valid);

/** For an example with no walk of its own: it must refuse an empty form, and send a good one. */
async function fillAndSend(page, code, submitted) {
  const controls = await page.$$(TEXT_CONTROLS);
  if (code.includes('required')) {
    for (const control of controls) await enter(control, '');
    await page.click(SUBMIT_BUTTON);
    await page.waitForSelector('[data-state=invalid] [data-error]:not(:empty)', { visible: true, timeout: 10_000 });
  }
  for (const control of controls) {
    for (const answer of ANSWERS) {
      await enter(control, answer);
      if (await isAccepted(control)) break;
    }
  }
  for (const box of await page.$$('[type=checkbox]:not(:checked), wa-checkbox, [type=radio]')) await box.click();
  assert.deepEqual(await page.$eval('validated-form', async (form) => (await form.validate()).errors), {});
  await page.click(SUBMIT_BUTTON);
  assert.match(await submitted, /ada|21/i);
}

/** A test for each example: a person fills it in and sends it, and the console stays silent. */
export function itWorks(examples) {
  const open = useChromium();

  for (const { place, code } of examples) {
    it(`works: ${place}`, { timeout: 60_000 }, async (test) => {
      for (const spec of specsInMarkup(code)) assert.equal(schemaProblem(spec), undefined);
      assert.doesNotMatch(code, /\b(src|href|action)="(\w+:)?\/\//, 'An example must not need another host.');
      const { origin, submitted } = await serveExample(test, code);
      const { page, problems } = await open(origin);
      assert.ok(await page.evaluate(() => !!customElements.get('validated-form')));

      if (await page.$('form')) {
        await page.$eval('validated-form', (form) => form.ready);
        if (WALKS[place]) await WALKS[place](personAt(page, submitted));
        else await fillAndSend(page, code, submitted);
      }
      // A spec-error is logged, so it is among these.
      assert.deepEqual(problems, []);
    });
  }
}
