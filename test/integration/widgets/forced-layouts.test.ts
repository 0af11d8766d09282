/** Counts the browser's own passes, which only its debugging protocol tells. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useChromium } from '../../support/site.js';

const ROWS = {
  'in fields': (name) => `<validated-field><input name="${name}"></validated-field>`,
  'in flex rows': (name) => `<div style="display: flex"><input name="${name}"><span>€</span></div>`,
  'behind widgets': (name) => `<select name="${name}" hidden></select><div role="combobox" tabindex="0"></div>`,
  'out of sight': (name) => `<div hidden><input name="${name}" required></div>`,
};

describe('a submit of 1,000 wrong fields works out styles and layout a few times', () => {
  const open = useChromium();

  for (const [layout, row] of Object.entries(ROWS)) {
    it(layout, async () => {
      const { page } = await open('about:blank');
      const rows = Array.from({ length: 1000 }, (_, index) => row(`rows[${index}]`)).join('');
      await page.setContent(`<validated-form rules='[["rows.*", "required"]]'><form>${rows}</form></validated-form>`);
      await page.addScriptTag({ path: 'dist/validated-form.min.js' });
      await page.$eval('validated-form', (element) => element.ready);
      const before = await page.metrics();
      await page.$eval('form', (form) => form.requestSubmit());
      const after = await page.metrics();
      assert.equal(await page.$$eval('[aria-invalid=true][name]', ({ length }) => length), 1000);
      for (const count of ['RecalcStyleCount', 'LayoutCount']) {
        assert.ok(after[count] - before[count] < 20, `${count}: ${after[count] - before[count]}`);
      }
      await page.close();
    });
  }
});
