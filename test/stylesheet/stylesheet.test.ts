/** dist/validated-form.css on the README's form. Needs a build. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { README_FORM } from '../auto/site.js';
import { serve, useChromium } from '../support/site.js';

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');
const SCRIPT = '<script src="/validated-form.min.js"></script>';
const RED = 'rgb(179, 38, 30)';

const FROM_SERVER = `<validated-form><form><validated-field>
  <label>Name <input name="name" aria-invalid="true"></label><div data-error>Name is taken.</div>
  </validated-field></form></validated-form>`;

describe('the stylesheet', () => {
  const openUrl = useChromium();

  async function open(test, body, { head = '', features = {} } = {}) {
    const origin = await serve(test, ({ url }) =>
      url === '/'
        ? [
            200,
            'text/html',
            `<!doctype html><html lang="en"><link rel="icon" href="data:,">
            <link rel="stylesheet" href="/validated-form.css">${head}<body>${body}`,
          ]
        : [200, url.endsWith('.css') ? 'text/css' : 'text/javascript', readFileSync(`dist${url}`)],
    );
    const { page } = await openUrl(origin);
    await page.setViewport({ width: 320, height: 700 });
    await page.emulateMediaFeatures(Object.entries(features).map(([name, value]) => ({ name, value })));
    return page;
  }

  async function openWithErrors(test, options) {
    const page = await open(test, README_FORM + SCRIPT, options);
    await page.click('button');
    await page.waitForSelector('validated-summary li');
    return page;
  }

  const styleOf = (page, selector, property) =>
    page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);

  const boxesOf = (page, selector) =>
    page.$$eval(selector, (elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));

  it('marks a wrong control, and keeps an error nearer to it than to the next label', async (test) => {
    const page = await openWithErrors(test);
    assert.equal(await styleOf(page, '[name=name]', 'borderTopColor'), RED);
    assert.notEqual(await styleOf(page, '[name=age]', 'borderTopColor'), RED);
    const [[control], [error], [, nextLabel]] = await Promise.all(
      ['input', '[data-error]', 'label'].map((selector) => boxesOf(page, selector)),
    );
    assert.ok(nextLabel.top - error.bottom > 2 * (error.top - control.bottom));
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 320);
  });

  it("shows a server's error without the script", async (test) => {
    const page = await open(test, FROM_SERVER);
    assert.equal(await styleOf(page, '[data-error]', 'color'), RED);
    assert.equal(await styleOf(page, 'input', 'borderTopColor'), RED);
  });

  it('spaces a bare checkbox in a row as it does one in the form', async (test) => {
    const box = '<label><input type="checkbox"> Child</label>';
    const page = await open(test, `<validated-form><form>${box}<div data-row>${box}</div></form></validated-form>`);
    assert.equal(await styleOf(page, '[data-row] > label', 'marginBottom'), '20px');
    assert.equal(await styleOf(page, 'form > label', 'marginBottom'), '20px');
  });

  it('shifts nothing when the script comes', async (test) => {
    const page = await open(test, README_FORM);
    const before = await boxesOf(page, 'input, button');
    await page.addScriptTag({ url: '/validated-form.min.js' });
    await page.$eval('validated-form', (form) => form.ready);
    assert.deepEqual(await boxesOf(page, 'input, button'), before);
  });

  it('has enough contrast on a light page and on a dark one', async (test) => {
    for (const scheme of ['light', 'dark']) {
      const head = `<style>html { color-scheme: ${scheme}; background: Canvas }</style>`;
      const page = await openWithErrors(test, { head });
      await page.evaluate(AXE);
      const { violations, passes } = await page.evaluate(`axe.run({ runOnly: ['color-contrast'] })`);
      assert.deepEqual([violations, passes.length], [[], 1]);
    }
  });

  it('turns a bare page dark, but not one with colours of its own', async (test) => {
    const features = { 'prefers-color-scheme': 'dark' };
    assert.equal(await styleOf(await open(test, FROM_SERVER, { features }), 'label', 'color'), 'rgb(255, 255, 255)');
    const styled = await open(test, FROM_SERVER, { features, head: '<style>body { background: white }</style>' });
    assert.equal(await styleOf(styled, 'label', 'color'), 'rgb(0, 0, 0)');
    assert.equal(await styleOf(styled, '[data-error]', 'color'), RED);
  });

  it("gives way to the page's custom properties and rules, and leaves other forms alone", async (test) => {
    const head = '<style>:root { --validated-error-color: rgb(1, 2, 3) } input { padding: 1px }</style>';
    const page = await open(test, `${FROM_SERVER}<form><button>Search</button></form>`, { head });
    assert.equal(await styleOf(page, 'input', 'borderTopColor'), 'rgb(1, 2, 3)');
    assert.equal(await styleOf(page, 'input', 'paddingTop'), '1px');
    assert.equal(await styleOf(page, 'button', 'cursor'), 'default');
  });
});
