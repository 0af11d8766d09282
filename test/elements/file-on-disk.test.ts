/** A test inside a page cannot choose a file on disk. Needs a build. */
import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { serve, useChromium } from '../support/site.js';

describe('a chosen file', () => {
  const open = useChromium();

  async function show(test, rules, controls) {
    const posts = [];
    const script = await readFile('dist/validated-form.min.js', 'utf8');
    const html = `<script src="/script.js"></script><validated-form rules='${JSON.stringify(rules)}'>
      <form method="post" enctype="multipart/form-data">${controls}<button>Send</button></form></validated-form>`;
    const url = await serve(test, ({ url, method }, body) => {
      if (method === 'POST') posts.push(body);
      return url === '/script.js' ? [200, 'text/javascript', script] : [200, 'text/html', html];
    });
    return { ...(await open(url)), posts };
  }

  for (const rule of [['safe'], ['file', { extensions: 'pdf' }]]) {
    it(`that has changed on disk is to be chosen again, under ${rule[0]}`, async (test) => {
      const folder = await mkdtemp(join(tmpdir(), 'chosen-'));
      test.after(() => rm(folder, { recursive: true }));
      const path = join(folder, 'cv.pdf');
      await writeFile(path, '%PDF-1.4 first');
      const { page, posts } = await show(test, [['cv', ...rule]], '<input type="file" name="cv">');
      const choose = async () => (await page.$('input')).uploadFile(path);
      await choose();
      await page.evaluate(`document.querySelector('validated-form').validate()`);

      await writeFile(path, '%PDF-1.4 second');
      await utimes(path, new Date(), new Date(Date.now() + 60_000));
      await page.click('button');
      await page.waitForSelector('[data-error]::-p-text(Choose it again)');
      assert.deepEqual(posts, []);

      await choose();
      await page.waitForFunction(`!document.querySelector('[aria-invalid=true]')`);
      await Promise.all([page.waitForNavigation(), page.click('button')]);
      assert.match(posts.join(), /second/);
    });
  }
});
