/** A page on one loopback origin and the library's files on another, as with a CDN, in a real browser. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';

/** The README's first form, without its script. */
export const README_FORM = /<validated-form.*?<\/validated-form>/s.exec(readFileSync('README.md', 'utf8'))[0];

const SCHEMA = { type: 'object', required: ['name'], properties: { name: { type: 'string', pattern: '^A' } } };

/** `date` for `/auto/date-1a2b3c4d.js`. */
export const chunkOf = (path) => basename(path).replace(/(-[\w-]{8})?\.js$/, '');

async function listen(handle) {
  const server = createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

/**
 * Opens `markup` under a strict CSP, with `scripts` from `folder`. `before(chunk)` may hold a file back by a promise,
 * or refuse it by returning false. `own` is the page's own module, in which CDN stands for the files' origin.
 */
export async function openSite(browser, markup, options = {}) {
  const { folder = 'dist', scripts = ['auto/validated-form.js'], before = () => {}, lang = 'en', own } = options;
  const { serverErrors = { name: ['Name is taken.'] } } = options;
  const fetched = [];
  const asked = [];
  const posts = [];
  const warnings = [];

  const cdn = await listen(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = { chunk: chunkOf(pathname), path: join(folder, pathname) };
    fetched.push(file);
    const isRefused = (await before(file.chunk)) === false;
    const content = !isRefused && (await readFile(file.path).catch(() => false));
    const headers = { 'Content-Type': 'text/javascript', 'Access-Control-Allow-Origin': '*' };
    response.writeHead(content ? 200 : isRefused ? 503 : 404, headers).end(content || '');
  });

  const tagOf = (path) =>
    `<script ${path.includes('.min.') ? '' : 'type="module"'} src="${cdn.origin}/${path}"></script>`;
  const tags = scripts.map(tagOf).join('') + (own ? '<script type="module" src="/own.js"></script>' : '');
  const policy = `default-src 'none'; script-src 'self' ${cdn.origin}; connect-src 'self'; form-action 'self'; require-trusted-types-for 'script'; trusted-types 'none'`;
  const site = await listen(async (request, response) => {
    const reply = (type, content) =>
      response
        .writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, 'Content-Security-Policy': policy })
        .end(content);
    if (request.url === '/own.js') return reply('text/javascript', own.replaceAll('CDN', cdn.origin));
    if (request.url === '/schema.json') return reply('application/json', JSON.stringify(SCHEMA));
    if (request.method === 'GET') return reply('text/html', `<!doctype html><html lang="${lang}">${tags}${markup}`);
    if (request.headers['x-requested-with']) return reply('application/json', JSON.stringify(serverErrors));
    posts.push(await text(request));
    reply('text/html', '<p id="sent">Sent');
  });

  const page = await browser.newPage();
  page.on('pageerror', (error) => warnings.push(error.message));
  page.on('console', (message) => {
    const isOurs = !message.text().startsWith('Failed to load resource');
    if (isOurs && /warn|error/.test(message.type())) warnings.push(message.text());
  });
  page.on('request', (request) => request.url().startsWith(cdn.origin) && asked.push(chunkOf(request.url())));
  await page.goto(site.origin, { waitUntil: 'domcontentloaded' });

  return {
    page,
    fetched,
    posts,
    warnings,
    /** The chunks that were asked for besides the entry file and the core. */
    chunks: () => asked.slice(2).sort(),
    ready: () => page.$eval('validated-form', (form) => form.ready),
    sent: () => page.waitForSelector('#sent'),
    errors: () => page.$eval('validated-form', async (form) => (await form.validate()).errors),
    async close() {
      if (!page.isClosed()) await page.close();
      cdn.close();
      site.close();
    },
  };
}

/** Sends the README's form as a person does who first leaves it empty. */
export async function sendReadmeForm({ page }) {
  await page.click('button');
  await page.waitForSelector('validated-summary a');
  await page.type('[name=name]', 'Ada');
  await page.type('[name=email]', 'ada@example.com');
  await page.type('[name=age]', '36');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
}
