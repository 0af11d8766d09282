/** Rows in a section in a step, from the on-demand build under a strict CSP, with double clicks and Back. Needs a build. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { useSites } from '../auto/support.js';

const row = (key) => `<fieldset data-row><legend>Item <span data-row-number></span></legend>
  <button type="button" data-remove>Remove</button>
  <validated-field><label>Share <input name="items[${key}][share]"></label></validated-field>
  <label>PIN <input type="password" name="items[${key}][pin]"></label>
  <label><input type="checkbox" name="items[${key}][paid]" value="1"> Paid</label></fieldset>`;

const RULES = [
  ['items', 'exclude', { unless: { budget: '1' } }],
  ['items.*.share', 'required'],
  ['items.*.share', 'sum', { equals: 100 }],
];

const MARKUP = `<validated-form rules='${JSON.stringify(RULES)}'><form method="post"><validated-steps>
  <section data-step id="one"><button type="button" data-next>Next</button></section>
  <section data-step id="two"><button type="button" data-back>Back</button>
    <label><input type="checkbox" name="budget" value="1" checked> I have a budget</label>
    <validated-section><validated-rows name="items">${row(0)}${row(1)}${row(2)}
      <template>${row('n')}</template><button type="button" data-add>Add</button>
    </validated-rows></validated-section>
    <button type="button" data-next>Next</button></section>
  <section data-step id="three"><button id="send">Send</button></section>
</validated-steps></form></validated-form>`;

describe('rows in a section in a step', () => {
  const openSite = useSites();

  async function open(test, options) {
    const site = await openSite(test, MARKUP, options);
    await site.ready();
    return site;
  }

  const showsStep = (page, id) => page.waitForSelector(`#${id}:not([hidden])`);
  const rowsIn = (page) =>
    page.$$eval('[data-row]', (rows) =>
      rows.map((one) =>
        [...one.elements].slice(1).map((input) => (input.type === 'checkbox' ? input.checked : input.value)),
      ),
    );

  it('take a double click as one click, although another button has come under the pointer', async (test) => {
    const { page } = await open(test);
    await page.click('#one [data-next]', { count: 2, delay: 20 });
    await showsStep(page, 'two');
    await page.click('[data-remove]', { count: 2, delay: 20 });
    assert.equal((await rowsIn(page)).length, 2);
    await page.click('[data-remove]');
    assert.equal((await rowsIn(page)).length, 1);
    await page.click('[data-back]', { count: 2, delay: 20 });
    assert.equal(await page.$eval('validated-steps', ({ step }) => step), 'one');
  });

  it('are filled in by keyboard alone, and pass axe', async (test) => {
    const { page, posts, warnings } = await open(test);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Enter');
    await showsStep(page, 'two');
    await press('Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab', '6', '0', 'Tab', 'Tab', 'Tab', 'Tab', '5', '0', 'Enter');
    await page.waitForFunction(`document.querySelector('validated-form').errors.items`);
    await page.evaluate(`{ ${axe.source} }`);
    const { violations } = await page.evaluate(`axe.run('validated-form', { preload: false })`);
    assert.deepEqual(
      violations.map(({ id }) => id).filter((id) => id !== 'target-size'),
      [],
    );
    await page.$eval('[name="items[1][share]"]', (input) => (input.focus(), input.select()));
    await press('4', '0', 'Enter');
    await showsStep(page, 'three');
    await Promise.all([page.waitForNavigation(), press('Tab', 'Enter')]);
    assert.match(decodeURIComponent(posts[0]), /items\[0\]\[share\]=60&.*items\[1\]\[share\]=40&items\[1\]\[pin\]=$/);
    assert.deepEqual(warnings, []);
  });

  it('send no row from a hidden section', async (test) => {
    const { page, posts } = await open(test);
    await page.click('#one [data-next]');
    await showsStep(page, 'two');
    await page.click('[data-add]');
    await page.click('[name=budget]');
    await page.click('#two [data-next]');
    await showsStep(page, 'three');
    await Promise.all([page.waitForNavigation(), page.click('#send')]);
    assert.deepEqual(posts, ['']);
  });

  it('are there after Back, without passwords, and not after a new visit', async (test) => {
    const site = await open(test);
    const { page } = site;
    const address = page.url();
    // A page with this listener is loaded anew, not taken from the back-forward cache.
    await page.evaluate(`addEventListener('unload', () => {}); window.isFirstLoad = true`);
    await page.click('#one [data-next]');
    await showsStep(page, 'two');
    await page.type('[name="items[2][share]"]', '30');
    await page.click('[data-add]');
    await page.keyboard.type('70');
    await page.type('[name="items[3][pin]"]', 'secret');
    await page.click('[name="items[3][paid]"]');
    await page.click('[data-remove]');
    await page.goto(`${address}?elsewhere`);
    assert.doesNotMatch(await page.evaluate('JSON.stringify(sessionStorage)'), /secret/);
    await page.goBack();
    await site.ready();
    assert.equal(await page.evaluate('window.isFirstLoad'), undefined);
    assert.deepEqual(await rowsIn(page), [
      ['', '', false],
      ['30', '', false],
      ['70', '', true],
    ]);
    await page.goto(`${address}?again`);
    await site.ready();
    assert.deepEqual((await rowsIn(page)).flat().filter(Boolean), []);
  });

  it('all show, and can be sent, if their scripts do not come', async (test) => {
    const { page, posts } = await open(test, { before: (chunk) => !/^validated-(rows|steps|section)$/.test(chunk) });
    assert.equal(await page.$('[hidden]'), null);
    await page.click('[name=budget]');
    await Promise.all([page.waitForNavigation(), page.click('#send')]);
    assert.equal(posts.length, 1);
  });
});
