import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import GithubSlugger from 'github-slugger';
import { pages, ROOT, tokensOf } from './pages.js';

function anchorsOf(url) {
  const slugger = new GithubSlugger();
  return tokensOf(url).flatMap(({ type, text }) => (type === 'heading' ? `#${slugger.slug(text)}` : []));
}

const isBroken = (url) =>
  !existsSync(url) || (url.hash && url.pathname.endsWith('.md') && !anchorsOf(url).includes(decodeURI(url.hash)));

describe('relative links and anchors resolve', () => {
  for (const page of pages) {
    it(page, () => {
      const base = new URL(page, ROOT);
      const links = tokensOf(base).flatMap(({ href }) => href ?? []);
      assert.deepEqual(
        links.filter((link) => !URL.canParse(link) && isBroken(new URL(link, base))),
        [],
      );
    });
  }
});

it('links to nothing that the package lacks', () => {
  for (const page of pages) {
    const base = new URL(page, ROOT);
    const targets = tokensOf(base).flatMap(({ href }) => (href && !URL.canParse(href) ? new URL(href, base).href : []));
    const outside = targets.filter(
      (url) => !/^(docs\/|README\.md|CONTRIBUTING\.md|LICENSE)/.test(url.slice(ROOT.href.length)),
    );
    assert.deepEqual(outside, [], page);
  }
});

it("lists each page once in the README's tables", () => {
  const [manual] = /^## Manual\n[^]*?^## /m.exec(readFileSync(new URL('README.md', ROOT), 'utf8'));
  const listed = [...manual.matchAll(/^\| \[.+?\]\((.+?)\)/gm)].map(([, page]) => page);
  assert.deepEqual(listed.sort(), pages.filter((page) => page !== 'README.md').sort());
});
