import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browsers.js';

/** Starts Chromium for the tests of a suite. Returns a function that opens a URL, and collects what goes wrong there. */
export function useChromium(...args) {
  let browser;
  before(async () => {
    const options = await chromiumOptions();
    browser = await puppeteer.launch({ ...options, args: [...options.args, ...args] });
  });
  after(() => browser?.close());

  return async function open(url) {
    const page = await browser.newPage();
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()));
    await page.goto(url);
    return { page, problems };
  };
}

/** Serves `answer(request, body)`, which gives `[status, type, content]`, on loopback until the test ends. */
export async function serve(test, answer) {
  const server = createServer(async (request, response) => {
    const [status, type, content] = await answer(request, await text(request));
    response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8` }).end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
