/** Cuts a page of the manual at its headings. */
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';
import { plainText } from './pages.js';

export interface Section {
  /** The id that its heading has in the rendered page. */
  id: string;
  heading: string;
  depth: number;
  /** Its prose, tables and code, without markup. */
  text: string;
}

function textOf(block: Token): string {
  const pieces: string[] = [];
  marked.walkTokens([block], (token) => {
    const isLeaf = !('tokens' in token && token.tokens?.length);
    if (isLeaf && 'text' in token && token.type !== 'html') pieces.push(token.text);
  });
  return pieces
    .join(' ')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.,;:)])/g, '');
}

export function sectionsOf(markdown: string): Section[] {
  const slugger = new GithubSlugger();
  const sections: Section[] = [];
  for (const block of marked.lexer(markdown)) {
    if (block.type === 'heading') {
      const heading = plainText(block.tokens ?? []);
      sections.push({ id: slugger.slug(heading), heading, depth: block.depth, text: '' });
    } else if (sections.length) {
      sections.at(-1)!.text += ` ${textOf(block)}`;
    }
  }
  return sections;
}
