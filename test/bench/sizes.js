/** The sizes, gzipped. It fails if one has grown past its ceiling. Needs a build, and none of the peers. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { openSite, README_FORM, sendReadmeForm } from '../auto/site.js';
import { chromiumOptions } from '../support/browsers.js';

async function filesOfReadmeForm() {
  const browser = await puppeteer.launch(await chromiumOptions());
  const site = await openSite(browser, README_FORM);
  try {
    await sendReadmeForm(site);
    return site.fetched.map(({ path }) => path);
  } finally {
    await site.close();
    await browser.close();
  }
}

// A ceiling is the next kB above the present size, to be lowered as the size comes down.
const SIZES = [
  { name: "all that the README's form fetches until it is sent", files: await filesOfReadmeForm(), ceiling: 66_000 },
  { name: 'dist/auto/lazy.js', files: ['dist/auto/lazy.js'], ceiling: 1_199 },
  { name: 'dist/validated-form.min.js', files: ['dist/validated-form.min.js'], ceiling: 106_000 },
];

for (const { name, files, ceiling } of SIZES) {
  const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0);
  console.log(`${name}: ${size} bytes gzipped, in ${files.length} file(s). Ceiling ${ceiling}.`);
  if (size > ceiling) process.exitCode = 1;
}
