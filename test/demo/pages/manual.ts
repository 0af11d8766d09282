import assert from 'node:assert/strict';
import { test } from 'node:test';
import { liveExampleOf } from '../../../demo/manual/live.js';
import { manualFiles, manualParts, README, urlOf } from '../../../demo/manual/pages.js';
import { ON_THE_SERVER } from '../../../demo/views/home.js';
import { eventually, expectErrors, demo, retype, send, textOf, textsOf } from '../harness.js';

const fetched = new Map();
function textAt(path) {
  const read = async () => {
    const response = await fetch(demo.origin + path);
    assert.equal(response.status, 200, path);
    return response.text();
  };
  if (!fetched.has(path)) fetched.set(path, read());
  return fetched.get(path);
}

const PATHS = [README, ...manualFiles()].map(urlOf);
const FORM = '<validated-form rules=\'[["a", "required"]]\'><form><input name="a"></form></validated-form>';

test('the parts and their order come from the README, whether it has tables or lists', () => {
  const readme = `## Other\n[No](docs/b.md)\n## Manual\n### Guides\n| Page | About |\n|-|-|\n| [Bee](docs/b.md) | See [sea](docs/c.md) |
| [Gone](docs/gone.md) | x |\n### Reference\n- [\`Ay\`](docs/a.md#top): first\n- [Sea](docs/c.md): third\n## Licence\n[D](docs/demo.md)`;
  const parts = manualParts(readme, ['docs/a.md', 'docs/b.md', 'docs/c.md', 'docs/demo.md']);
  assert.deepEqual(
    parts.map(({ title, entries }) => [title, ...entries.map(({ title, about }) => `${title}/${about}`)]),
    [
      ['Guides', 'Bee/See sea'],
      ['Reference', 'Ay/first', 'Sea/third'],
      ['More', 'The demo/'],
    ],
  );
});

test('the contents list every page, and every link in the manual leads somewhere', async () => {
  for (const path of PATHS) assert.ok((await textAt('/docs')).includes(`href="${path}"`), path);
  const broken = [];
  for (const path of ['/', ...PATHS]) {
    for (const [, address] of (await textAt(path)).matchAll(
      /<(?:a|img|iframe)\s[^>]*?(?:href|src)="(?!https?:)([^"]*)"/g,
    )) {
      const { pathname, hash } = new URL(address, demo.origin + path);
      const target = await textAt(pathname);
      if (hash && !target.includes(`id="${decodeURIComponent(hash.slice(1))}"`)) broken.push(`${path}: ${address}`);
    }
  }
  assert.deepEqual(broken, []);
});

test('a page or an example that does not exist is not found', async () => {
  for (const path of ['/docs/missing', '/docs/missing.png', '/live/99/docs/readme', '/live/0/docs/missing']) {
    assert.equal((await fetch(demo.origin + path)).status, 404, path);
  }
});

test('a block is shown working only if it is whole and needs nothing from outside', () => {
  const isLive = (text, lang = 'html') => !!liveExampleOf({ lang, text });
  assert.ok(isLive(`<script src="validated-form.min.js"></script>${FORM}`));
  assert.ok(isLive(`${FORM}<script>const one = document.body; one.onclick = ({ target }) => target.focus();</script>`));
  assert.ok(!isLive(FORM, 'vue'));
  for (const text of [
    '<validated-field><input name="a"></validated-field>',
    FORM.replace('<form', '<form hx-post="/"'),
    FORM.replace('<input', '<wa-input'),
    FORM.replace('rules', 'src="rules.json" rules'),
    FORM.replace('<form>', '<form>{% csrf_token %}'),
    `${FORM}<script src="jquery.js"></script>`,
    `${FORM}<script>new TomSelect('#a');</script>`,
    `${FORM}<script type="module">import picker from 'picker';</script>`,
  ]) {
    assert.ok(!isLive(text), text);
  }
});

test('every working example starts under the CSP, in a frame that fits it', async (t) => {
  const page = await demo.open(t, '/docs');
  let count = 0;
  for (const path of PATHS) {
    if (!(await textAt(path)).includes('<iframe')) continue;
    await page.goto(demo.origin + path);
    for (const frame of page.mainFrame().childFrames()) {
      await frame.$eval('validated-form', (form) => form.validate());
      await eventually(async () =>
        assert.ok(await frame.evaluate('Math.abs(document.body.offsetHeight - innerHeight) < 2'), frame.url()),
      );
      count++;
    }
  }
  assert.ok(count > 1);
});

test('a working example refuses a mistake, and then says what would be sent', async (t) => {
  const page = await demo.open(t, '/docs/readme');
  const [frame] = page.mainFrame().childFrames();
  await frame.type('[name=email]', 'ada\n');
  await frame.waitForSelector('[name=email][aria-invalid=true]');
  assert.equal(await frame.$('#would-send pre'), null);
  await frame.type('[name=name]', 'Ada');
  await frame.$eval('[name=email]', (input) => input.select());
  await frame.type('[name=email]', 'ada@example.com\n');
  await frame.waitForSelector('#would-send pre');
  assert.match(await frame.$eval('#would-send', (report) => report.textContent), /POST.*email = ada@example\.com/s);
});

test('what would be sent goes when an error follows', async (t) => {
  const page = await demo.open(t, '/live/0/docs/readme');
  await page.type('[name=name]', 'Ada');
  await page.type('[name=email]', 'ada@example.com\n');
  await page.waitForSelector('#would-send pre');
  await page.$eval('[name=name]', (input) => (input.value = ''));
  await page.click('button');
  await page.waitForSelector('[name=name][aria-invalid=true]');
  assert.equal(await textOf(page, '#would-send'), '');
});

test('the example of async validation asks, and is refused', async (t) => {
  const page = await demo.open(t, '/live/0/docs/ajax');
  await page.type('[name=username]', 'admin');
  await page.keyboard.press('Tab');
  assert.match((await expectErrors(page, ['username'])).username, /taken/);
  await retype(page, '[name=username]', 'ada\tX7\n');
  await page.waitForSelector('#would-send pre');
});

test('an address may end in a slash', async () => {
  assert.equal(await textAt('/docs/'), await textAt('/docs'));
  assert.equal(await textAt('/docs/spec/'), await textAt('/docs/spec'));
});

test('the search lists matches while typing, and leads to their sections', async (t) => {
  const page = await demo.open(t, '/docs/spec');
  await page.focus('[name=q]');
  await page.keyboard.sendCharacter('content securty policy');
  await eventually(async () => assert.match(await textOf(page, '#hits strong'), /Content Security Policy/));
  await send(page, () => page.click('#hits a'));
  assert.match(await textOf(page, ':target'), /Content Security Policy/);
});

test('the search works without JavaScript, and what was typed stays text', async (t) => {
  const page = await demo.open(t, '/docs', { javaScript: false });
  await send(page, () => page.type('[name=q]', 'iban\n'));
  assert.match(await textOf(page, '#hits a'), /iban/i);
  await send(page, () => retype(page, '[name=q]', '<zqzq>\n'));
  assert.equal(await textOf(page, '#hit-count'), 'Nothing was found for “<zqzq>”.');
});

test('a long page lists its sections, and on a phone its tables hide no column', async (t) => {
  const page = await demo.open(t, '/docs/yii');
  assert.deepEqual(await textsOf(page, '.sections a'), await textsOf(page, 'article h2'));
  await page.setViewport({ width: 320, height: 640 });
  const cut = await page.$$eval('td', (cells) => cells.filter((td) => td.getBoundingClientRect().right > 320).length);
  assert.equal(cut, 0);
});

test("the home page's server code runs", async () => {
  const code = ON_THE_SERVER.replace(/(?<=from ')[^']+/g, (name) => import.meta.resolve(name));
  const { POST } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const post = (body) => POST(new Request('http://localhost/', { method: 'POST', body: new URLSearchParams(body) }));
  assert.equal((await post('name=Ada')).status, 422);
  assert.deepEqual(await (await post('name=Ada&email=a@example.com')).json(), { name: 'Ada', email: 'a@example.com' });
});
