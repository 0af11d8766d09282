import { html } from 'hono/html';
import { libraryScript } from '../library.js';
import { BOOTSTRAP, MANUAL, PAGES, PLAYGROUND, type Page } from '../pages.js';

/** HTML in which every interpolated text has been escaped. */
export type Markup = ReturnType<typeof html>;

const BOOTSTRAP_HEAD = html`<link rel="stylesheet" href="/vendor/bootstrap/bootstrap.min.css" />
  <script src="/public/bootstrap-theme.js"></script>`;

const FORM_STYLES = html`<link rel="stylesheet" href="/public/controls.css" />
  <link rel="stylesheet" href="/dist/validated-form.css" />`;

const link = (page: Page, current?: Page): Markup =>
  html`<li><a href="/${page.name}" aria-current="${page === current ? 'page' : 'false'}">${page.link}</a></li>`;

export const heading = (title: string, about: string): Markup =>
  html`<div class="intro">
    <h1>${title}</h1>
    <p>${about}</p>
  </div>`;

export const tiles = (links: { href: string; title: string; about: string }[]): Markup =>
  html`<ul class="tiles">
    ${links.map(
      ({ href, title, about }) =>
        html`<li>
          <a href="${href}"><strong>${title}</strong> ${about}</a>
        </li>`,
    )}
  </ul>`;

export function layout(title: string, content: Markup, current?: Page): Markup {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · validated-form</title>
        <link rel="icon" href="/public/icon.svg" />
        ${current === BOOTSTRAP ? BOOTSTRAP_HEAD : FORM_STYLES}
        <link rel="stylesheet" href="/public/site.css" />
        <link rel="stylesheet" href="/public/code.css" />
        <link rel="stylesheet" href="/public/pages.css" />
        <link rel="stylesheet" href="/public/examples.css" />
        ${current === MANUAL ? html`<link rel="stylesheet" href="/public/manual.css" />` : libraryScript}
      </head>
      <body>
        <header class="masthead">
          <a class="skip" href="#main">Skip to the content</a>
          <a class="brand" href="/"><img src="/public/icon.svg" alt="" width="26" height="26" />validated-form</a>
          <nav aria-label="Site">
            <ul>
              ${link(MANUAL, current)}
              <li><a href="/#examples">Examples</a></li>
              ${link(PLAYGROUND, current)}
            </ul>
          </nav>
        </header>
        <main id="main">${content}</main>
        <footer class="colophon">
          <nav aria-label="Examples">
            <ul>
              ${PAGES.map((page) => link(page, current))}
            </ul>
          </nav>
          MIT licence. This demo runs on your machine and loads nothing from the internet.
        </footer>
      </body>
    </html>`;
}
