/** Starts the demo and a browser once for all the tests of its pages. */
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { createApp } from '../../demo/app.js';
import { listen } from '../../demo/listen.js';
import { openDatabase } from '../../demo/signup/database.js';
import { chromiumOptions } from '../support/browsers.js';

export const SUBMIT = 'validated-form button:not([type], [hidden], [name])';

const PATIENCE = 15_000;

export const demo = useDemo();

function useDemo() {
  const codes = new Map();
  const demo = { db: undefined, origin: '', codes, open, saveFile, drawPng };
  let browser, listener, folder;

  before(async () => {
    demo.db = await openDatabase();
    listener = await listen(createApp({ db: demo.db, onCaptcha: (code, id) => codes.set(id, code) }));
    demo.origin = listener.origin;
    browser = await puppeteer.launch(await chromiumOptions());
    folder = mkdtempSync(join(tmpdir(), 'demo-'));
  });

  after(async () => {
    await browser.close();
    await listener.close();
    await demo.db.destroy();
    rmSync(folder, { recursive: true });
  });

  /** Opens a page for one test, which fails if the page throws, breaks its CSP, misses a file or leaves the origin. */
  async function open(t, path, { javaScript = true, warning = undefined } = {}) {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(`${demo.origin}/`) && !url.startsWith('data:')) faults.push(`request to ${url}`);
    });
    page.on('response', (response) => {
      if (response.status() === 404 && !response.request().isNavigationRequest()) faults.push(`no ${response.url()}`);
    });
    page.on(
      'console',
      (message) => message.type() === 'warn' && !warning?.test(message.text()) && faults.push(message.text()),
    );
    await page.evaluateOnNewDocument(
      `addEventListener('securitypolicyviolation', (event) => console.warn('CSP: ' + event.violatedDirective))`,
    );
    t.after(async () => {
      await page.close();
      assert.deepEqual(faults, []);
    });
    await page.setViewport({ width: 1280, height: 900 });
    await page.setJavaScriptEnabled(javaScript);
    await page.goto(demo.origin + path);
    if (javaScript && path.startsWith('/playground')) await page.waitForSelector('#status:not(:empty)');
    if (javaScript) await page.evaluate(`document.querySelector('validated-form')?.ready`);
    return page;
  }

  function saveFile(name, content) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  /** The bytes of a real PNG. */
  async function drawPng(size) {
    const page = await browser.newPage();
    const url = await page.evaluate(
      `Object.assign(document.createElement('canvas'), { width: ${size}, height: ${size} }).toDataURL()`,
    );
    await page.close();
    return Buffer.from(url.split(',')[1], 'base64');
  }

  return demo;
}

// These use `evaluate`, since `$eval` and `$$eval` cost several round trips for each element.
export const textsOf = (page, selector) =>
  page.evaluate((all) => [...document.querySelectorAll(all)].map((element) => element.textContent.trim()), selector);

export const textOf = (page, selector) =>
  page.evaluate((one) => document.querySelector(one).textContent.trim(), selector);

export const valueOf = (page, selector) => page.evaluate((one) => document.querySelector(one).value, selector);

export const focusedName = (page) => page.evaluate('document.activeElement.name ?? document.activeElement.localName');

/** The errors that can be seen, by the name of the control in the same container. */
export const errorsOf = (page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('[data-error]')]
        .filter((slot) => slot.textContent.trim() && slot.checkVisibility())
        .map((slot) => [
          slot.parentElement.matches('form') ? '*' : slot.parentElement.querySelector('input, select, textarea').name,
          slot.textContent.trim(),
        ]),
    ),
  );

/** Repeats assertions until they hold, or until patience runs out. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

/** Waits until just these controls show an error, and gives the errors. */
export const expectErrors = (page, names) =>
  eventually(async () => {
    const errors = await errorsOf(page);
    assert.deepEqual(Object.keys(errors), names);
    return errors;
  });

/** Types into whatever has the focus. Unlike in Puppeteer's own `type`, a tab moves on. */
export async function keys(page, text) {
  // The browser takes the keys in order, so only those that move the focus or send the form are waited for.
  for (const part of text.split(/([\t\n])/)) {
    if (part === '\t') await page.keyboard.press('Tab');
    else if (part === '\n') await page.keyboard.press('Enter');
    else await Promise.all([...part].flatMap((key) => [page.keyboard.down(key), page.keyboard.up(key)]));
  }
}

/** Replaces a control's text, by keyboard. */
export async function retype(page, selector, text) {
  await page.evaluate((one) => {
    document.querySelector(one).focus();
    document.querySelector(one).select();
  }, selector);
  await page.keyboard.press('Backspace');
  await keys(page, text);
}

export const choose = async (page, selector, ...paths) => (await page.$(selector)).uploadFile(...paths);

/** Does what sends the form, and gives the response for the next page. */
export async function send(page, act = () => page.click(SUBMIT)) {
  const [response] = await Promise.all([page.waitForNavigation(), act()]);
  return response;
}

/** Sends the form, and gives the values that the server says it accepted. */
export async function accepted(page, act) {
  assert.equal((await send(page, act)).status(), 200);
  return JSON.parse(await textOf(page, 'main pre'));
}
