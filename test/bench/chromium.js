/** Chromium, and a loopback server for the pages that it opens. */
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { rollup } from 'rollup';
import { chromiumOptions } from '../support/browsers.js';
import { listFields } from './page/fields.js';
import { libraries } from './page/libraries.js';
import { profiled } from './profiles.js';
import { median, OURS } from './report.js';

/** Isolation gives a page its precise timer. With nothing stored, every page compiles its scripts afresh. */
const HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cache-Control': 'no-store',
};

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const read = (relative) => readFileSync(pathOf(relative), 'utf8');

async function readableBundle(profiles) {
  const bundle = await rollup({ input: pathOf('../../dist/global.js'), plugins: [nodeResolve({ browser: true })] });
  const [{ code }] = (await bundle.generate({ format: 'iife' })).output;
  await bundle.close();
  profiles.save(`${OURS}.js`, code);
  return code;
}

async function readScripts(profiles) {
  const ours = profiles ? await readableBundle(profiles) : read('../../dist/validated-form.min.js');
  const files = new Map([[`/library/${OURS}.js`, ours]]);
  for (const [name, { script }] of Object.entries(libraries)) {
    if (script) files.set(`/library/${name}.js`, read(`node_modules/${script}`));
  }
  for (const file of readdirSync(pathOf('page'))) files.set(`/page/${file}`, read(`page/${file}`));
  for (const file of readdirSync(pathOf('../../dist/auto')))
    files.set(`/auto/${file}`, read(`../../dist/auto/${file}`));
  return files;
}

function pageMarkup({ name, size, hasSummary }, script) {
  const { markup, errorSelector } = libraries[name];
  return `<style>${errorSelector}, .summary a { color: #b3261e; font-weight: 600 }</style>
    <body data-library="${name}" data-script="${script}">${markup(listFields(size), hasSummary)}`;
}

async function serve(files, scripts) {
  const server = createServer(({ url }, response) => {
    if (url.endsWith('.js')) scripts.push(files.get(url));
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(files.has(url) ? 200 : 404, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` });
    response.end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** The steps of page/steps.js, as Node calls them. */
async function openSteps({ page, url, send }, { size, profiles }) {
  await page.goto(url);
  const steps = await page.evaluateHandle(() => import('/page/steps.js'));
  const call = (step, options) => steps.evaluate((module, step, options) => module[step](options), step, options);
  const timed = (label, step) => profiled(profiles, `${label}, ${size} fields`, () => call(step), send);
  return {
    setUp: () => timed('set-up', 'setUp'),
    setUpForEdits: () => call('setUp', { editsFirst: true }),
    submit: () => timed('submit', 'submit'),
    verifyEmailRule: () => call('verifyEmailRule'),
    async edit(label) {
      const times = await timed(label, 'editFields');
      return { script: median(times.map(({ script }) => script)), total: median(times.map(({ total }) => total)) };
    },
    async heapBytes() {
      await send('HeapProfiler.collectGarbage');
      return (await send('Runtime.getHeapUsage')).usedSize;
    },
  };
}

/**
 * Gives `work` the browser's version, and two ways to use a page in a fresh process:
 * - `onPage(markup, ({ page, url, send, scripts }) => …)`, which is yet to go to `url`. `scripts` are the texts it fetches.
 * - `onFreshPage({ name, size, hasSummary }, (steps) => …)`, which has a library's form.
 */
export async function withChromium(profiles, work) {
  const files = await readScripts(profiles);
  const scripts = [];
  const browser = await puppeteer.launch(await chromiumOptions());
  const server = await serve(files, scripts);

  async function onPage(markup, use) {
    files.set('/', `<!doctype html><html lang="en"><title>Benchmark</title>${markup}`);
    scripts.length = 0;
    const context = await browser.createBrowserContext();
    try {
      const page = await context.newPage();
      const session = await page.createCDPSession();
      const send = (method, params) => session.send(method, params);
      const crash = new Promise((_, reject) => page.on('pageerror', reject).on('error', reject));
      const url = `http://127.0.0.1:${server.address().port}/`;
      return await Promise.race([crash, use({ page, url, send, scripts })]);
    } finally {
      await context.close();
    }
  }

  async function onFreshPage(form, use) {
    const script = `/library/${form.name}.js`;
    const markup = pageMarkup(form, files.has(script) ? script : '');
    try {
      return await onPage(markup, (opened) => openSteps(opened, { size: form.size, profiles }).then(use));
    } catch (cause) {
      throw new Error(`${form.name} went wrong on a page of ${form.size} fields.`, { cause });
    }
  }

  try {
    return await work({ version: await browser.version(), onPage, onFreshPage });
  } finally {
    await browser.close();
    server.close();
  }
}
