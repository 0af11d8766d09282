/** Turns a page of the manual into HTML. */
import GithubSlugger from 'github-slugger';
import { html, raw } from 'hono/html';
import { Marked, type Tokens } from 'marked';
import { codeBlock } from '../views/code.js';
import type { Markup } from '../views/layout.js';
import { liveExampleOf } from './live.js';
import { fileAt, linkedFile, plainText, readPage, urlOf } from './pages.js';

/** Where a link leads in the demo. A file that the demo does not serve has no address. */
function addressOf(href: string, from: string): string | undefined {
  if (/^(#|[a-z]+:)/.test(href)) return href;
  const file = linkedFile(href, from);
  if (fileAt(urlOf(file))) return urlOf(file) + href.replace(/^[^#]*/, '');
  if (/^docs\/.*\.(png|svg)$/.test(file)) return `/${file}`;
  if (/^demo\/examples\/.+\.\w+$/.test(file)) return file.slice('demo'.length);
}

const liveFrame = (file: string, index: number): Markup =>
  html`<div class="live">
    <p class="caption">Try it</p>
    <iframe src="/live/${index}${urlOf(file)}" title="Working example ${index + 1}"></iframe>
  </div>`;

/** `sectionList` goes under the page's title. */
export function renderPage(file: string, sectionList?: Markup): Markup {
  const slugger = new GithubSlugger();
  let liveCount = 0;

  const markdown = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const id = slugger.slug(plainText(tokens));
        const below = depth === 1 ? (sectionList ?? '') : '';
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>${below}`;
      },
      link({ href, tokens }) {
        const content = this.parser.parseInline(tokens);
        const address = addressOf(href, file);
        return address ? String(html`<a href="${address}">${raw(content)}</a>`) : content;
      },
      image: ({ href, text }) => String(html`<img src="${addressOf(href, file)}" alt="${text}" />`),
      code(block) {
        const frame = liveExampleOf(block) && liveFrame(file, liveCount++);
        return String(
          html`${frame}
            <div class="code">${codeBlock(block.text, block.lang ?? '')}</div>`,
        );
      },
      table({ header, rows }) {
        const content = ({ tokens }: Tokens.TableCell): Markup => raw(this.parser.parseInline(tokens));
        const head = header.map((cell) => (cell.text ? html`<th>${content(cell)}</th>` : html`<td></td>`));
        // On a phone a row is a stack of cells, each under its column's name.
        const cellAt = (cell: Tokens.TableCell, column: number): Markup =>
          html`<td data-column="${plainText(header[column].tokens)}">${content(cell)}</td>`;
        // It can take the focus, so that a keyboard can scroll it.
        return String(
          html`<div class="table" tabindex="0">
            <table>
              <thead>
                <tr>
                  ${head}
                </tr>
              </thead>
              <tbody>
                ${rows.map(
                  (cells) =>
                    html`<tr>
                      ${cells.map(cellAt)}
                    </tr>`,
                )}
              </tbody>
            </table>
          </div>`,
        );
      },
    },
  });
  return raw(markdown.parse(readPage(file), { async: false }));
}
