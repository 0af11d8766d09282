import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { manualFiles, README, urlOf } from '../../../demo/manual/pages.js';
import { PAGES } from '../../../demo/pages.js';
import { send, SUBMIT, demo } from '../harness.js';

const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
const PHONE = { width: 320, height: 640 };

async function runAxe(page, options, exclude = []) {
  if (!(await page.evaluate('!!window.axe'))) await page.evaluate(`{ ${axe.source} }`);
  const settings = JSON.stringify([
    { exclude },
    { ...options, iframes: false, preload: false, resultTypes: ['violations'] },
  ]);
  const violations = await page.evaluate(`axe.run(...${settings}).then((result) => result.violations)`);
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${page.url()}: ${id} at ${target}`)),
    [],
  );
}

async function setScheme(page, value) {
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  await page.evaluate(
    `new Promise(requestAnimationFrame).then(() => document.getAnimations().forEach((one) => one.finish()))`,
  );
}

/**
 * Runs axe in both colour schemes. In the dark, only colours can have changed. Highlighted code is most of the work
 * and has the same colours everywhere, so only `withCode` looks inside it.
 */
async function audit(page, { withCode = false } = {}) {
  const exclude = withCode ? [] : ['pre code'];
  await runAxe(page, {}, exclude);
  await setScheme(page, 'dark');
  await runAxe(page, { runOnly: COLOUR_RULES }, exclude);
  await setScheme(page, 'light');
}

/** Neither the page nor any code in it is wider than the screen. */
async function assertFitsPhone(page) {
  await page.setViewport(PHONE);
  const overflowing = () =>
    [...document.querySelectorAll('html, pre, textarea')]
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => `${location.pathname}: ${element.localName}`);
  assert.deepEqual(await page.evaluate(overflowing), []);
}

for (const path of ['/', ...PAGES.map(({ name }) => `/${name}`)]) {
  test(`${path} passes axe with its errors on show, and on a phone its form comes before any code`, async (t) => {
    const page = await demo.open(t, path);
    await page.click((await page.$('[data-next]')) ? '[data-next]' : SUBMIT);
    await page.waitForSelector('form [aria-invalid=true]');
    await audit(page, { withCode: path === '/' });
    await assertFitsPhone(page);
    const topOf = (selector) => `document.querySelector('${selector}').getBoundingClientRect().top`;
    assert.ok(await page.evaluate(`${topOf('form')} < ${topOf('.code, #spec')}`));
  });
}

test('so do the pages that the server answers with', async (t) => {
  const page = await demo.open(t, '/missing');
  await runAxe(page, {});
  for (const path of ['/contact', '/signup', '/checkout', '/grant']) {
    await page.goto(demo.origin + path);
    const response = await send(page, () => page.evaluate('document.forms[0].submit()'));
    assert.equal(response.status(), 422);
    await runAxe(page, {}, ['pre code']);
  }
  const { id } = await demo.db.selectFrom('demo_accounts').select('id').executeTakeFirst();
  await page.goto(`${demo.origin}/signup/accounts/${id}`);
  await runAxe(page, {});
});

test('the manual passes axe, and fits a phone', async (t) => {
  const page = await demo.open(t, '/docs');
  await audit(page);
  await page.goto(demo.origin + urlOf(README));
  await audit(page);

  // The pages differ only in their text, so one document holds them all in turn, and axe is loaded once.
  const rules = { rules: Object.fromEntries(COLOUR_RULES.map((rule) => [rule, { enabled: false }])) };
  await page.setBypassCSP(true);
  await page.goto(demo.origin + urlOf(README));
  for (const file of manualFiles()) {
    await page.evaluate(async (path) => {
      const next = new DOMParser().parseFromString(await (await fetch(path)).text(), 'text/html');
      for (const frame of next.querySelectorAll('iframe')) frame.removeAttribute('src');
      document.querySelector('article').replaceWith(next.querySelector('article'));
      history.replaceState(null, '', path);
    }, urlOf(file));
    await assertFitsPhone(page);
    await runAxe(page, rules, ['pre code', 'nav', 'td *']);
  }
});
