/** Sections, counters, warnings and exclude together, on demand and in the classic script, under the strict CSP. Needs a build. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../support/browsers.js';
import { openSite } from './site.js';

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

const APPLICATION = `<title>Apply</title><main><h1>Apply</h1>
<validated-form rules='[
  [["name", "aims"], "exclude", {"unless": {"group": "1"}}],
  [["name", "aims"], "required"],
  ["aims", "words", {"max": 3}],
  ["amount", "number", {"max": 5000, "severity": "warning", "tooBig": "That is a lot."}]
]'><form method="post">
  <label><input type="checkbox" name="group" value="1"> We are an organisation</label>
  <validated-section><fieldset><legend>Your organisation</legend>
    <validated-field><label>Name <input name="name"></label></validated-field>
    <validated-field><label>Aims <textarea name="aims"></textarea></label><validated-counter></validated-counter></validated-field>
  </fieldset></validated-section>
  <validated-field><label>Amount <input name="amount"></label></validated-field>
  <button>Apply</button>
</form></validated-form></main>`;

describe('a form with a section, a counter and a warning', () => {
  let browser;
  before(async () => (browser = await puppeteer.launch(await chromiumOptions())));
  after(() => browser?.close());

  async function open(test, options) {
    const site = await openSite(browser, APPLICATION, options);
    test.after(() => site.close());
    await site.page.waitForSelector('validated-form:defined');
    await site.ready();
    return site;
  }

  for (const script of ['auto/validated-form.js', 'validated-form.min.js']) {
    it(`works by keyboard, and passes axe: ${script}`, async (test) => {
      const { page, posts, warnings, sent } = await open(test, { scripts: [script] });
      await page.waitForSelector('validated-section[hidden]');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Space');
      await page.waitForSelector('[role=status]::-p-text(Now shown: Your organisation)');
      for (const text of ['Bees', 'a b c d', '9000', '']) {
        await page.keyboard.press('Tab');
        await page.keyboard.type(text);
      }
      await page.waitForSelector('validated-counter[data-over]::-p-text(1 word too many)');
      await page.waitForSelector('[data-warning]::-p-text(That is a lot.)');
      await page.evaluate(AXE);
      const { violations } = await page.evaluate(`axe.run({ rules: { 'target-size': { enabled: false } } })`);
      assert.deepEqual(violations, []);

      await page.focus('[name=group]');
      await page.keyboard.press('Space');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      await sent();
      assert.deepEqual([posts, warnings], [['amount=9000'], []]);
    });
  }

  for (const missing of ['validated-section', 'exclude', 'warning-elements']) {
    it(`can be sent if the file "${missing}" does not come`, async (test) => {
      const { page, posts, sent, chunks } = await open(test, { before: (chunk) => chunk !== missing });
      assert.ok(chunks().includes(missing));
      assert.equal(
        await page.$eval('validated-section', (section) => section.checkVisibility()),
        missing !== 'warning-elements',
      );
      await page.type('[name=amount]', '9000');
      await page.keyboard.press('Enter');
      await sent();
      assert.match(posts[0], /amount=9000$/);
    });
  }
});
