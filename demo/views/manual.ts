import { html, raw } from 'hono/html';
import { libraryScript } from '../library.js';
import type { LiveExample } from '../manual/live.js';
import { manualParts, README, readPage, titleOf, urlOf, type Entry, type Part } from '../manual/pages.js';
import { renderPage } from '../manual/render.js';
import type { Hit } from '../manual/search.js';
import { sectionsOf } from '../manual/sections.js';
import { MANUAL } from '../pages.js';
import { heading, layout, tiles, type Markup } from './layout.js';

const navigation = (parts: Part[], current: string): Markup =>
  html`<nav id="contents" class="contents" aria-label="Manual">
    ${parts.map(
      ({ title, entries }) =>
        html`<h2 class="caption">${title}</h2>
          <ul>
            ${entries.map(
              ({ file, title }) =>
                html`<li>
                  <a href="${urlOf(file)}" aria-current="${file === current ? 'page' : 'false'}">${title}</a>
                </li>`,
            )}
          </ul>`,
    )}
  </nav>`;

/** A page with fewer is quickly scrolled through. */
const FEWEST_SECTIONS_TO_LIST = 4;

function sectionList(file: string): Markup | undefined {
  const sections = sectionsOf(readPage(file)).filter(({ depth }) => depth === 2);
  if (sections.length < FEWEST_SECTIONS_TO_LIST) return;
  return html`<nav class="sections" aria-label="On this page">
    <p class="caption">On this page</p>
    <ul>
      ${sections.map(({ id, heading }) => html`<li><a href="#${id}">${heading}</a></li>`)}
    </ul>
  </nav>`;
}

export function hitSummary(query: string, hits: Hit[]): string {
  if (hits.length) return hits.length === 1 ? 'One match' : `The best ${hits.length} matches`;
  return query.trim() ? `Nothing was found for “${query}”.` : '';
}

/** public/search.js fills the same list while a person types. */
const search = (query = '', hits: Hit[] = []): Markup =>
  html`<form class="search" role="search" action="/search">
      <div>
        <input type="search" name="q" value="${query}" aria-label="Search the manual" placeholder="Search the manual" />
        <button class="quiet">Search</button>
      </div>
      <p id="hit-count" role="status">${hitSummary(query, hits)}</p>
      <ul id="hits">
        ${hits.map(
          ({ href, page, heading, excerpt }) =>
            html`<li>
              <a href="${href}"><strong>${page === heading ? page : `${page}: ${heading}`}</strong> ${excerpt}</a>
            </li>`,
        )}
      </ul>
    </form>
    <script type="module" src="/public/search.js"></script>`;

export const searchPage = (query: string, hits: Hit[]): Markup =>
  layout('Search', html`${heading('Search', MANUAL.about)} ${search(query, hits)}`, MANUAL);

const turn = (rel: string, word: string, entry?: Entry): Markup | undefined =>
  entry && html`<a rel="${rel}" href="${urlOf(entry.file)}"><small>${word}</small> ${entry.title}</a>`;

export function manualPage(file: string): Markup {
  const parts = manualParts();
  const entries = parts.flatMap((part) => part.entries);
  const place = entries.findIndex((entry) => entry.file === file);
  const content = html`<div class="manual">
    <div>
      ${search()}
      <article class="prose">${renderPage(file, sectionList(file))}</article>
      <div class="turn">
        ${turn('prev', 'Previous', entries[place - 1])} ${turn('next', 'Next', entries[place + 1])}
      </div>
    </div>
    ${navigation(parts, file)}
  </div>`;
  return layout(titleOf(file), content, MANUAL);
}

export function contentsPage(): Markup {
  const content = html`${heading(MANUAL.title, MANUAL.about)} ${search()}
    <p class="prose">New here? Start with <a href="${urlOf(README)}">the overview</a>.</p>
    ${manualParts().map(
      ({ title, entries }) =>
        html`<h2 class="chapter close">${title}</h2>
          ${tiles(entries.map((entry) => ({ ...entry, href: urlOf(entry.file) })))}`,
    )}`;
  return layout(MANUAL.title, content, MANUAL);
}

/** An example has a frame of its own, so that its ids, scripts and styles meet no others. */
export const livePage = ({ markup, script, style }: LiveExample): Markup =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>Working example</title>
        <link rel="stylesheet" href="/dist/validated-form.css" />
        <link rel="stylesheet" href="/public/site.css" />
        <link rel="stylesheet" href="/public/live.css" />
        ${style && html`<link rel="stylesheet" href="?part=style" />`} ${libraryScript}
        <script type="module" src="/public/live.js"></script>
        ${script && html`<script type="module" src="?part=script"></script>`}
      </head>
      <body class="framed">
        <div class="panel">
          ${raw(markup)}
          ${markup.includes('ajax-validation') && html`<p class="pretend">A pretend server answers here. It refuses “admin”.</p>`}
          <div id="would-send" role="status"></div>
        </div>
      </body>
    </html>`;
