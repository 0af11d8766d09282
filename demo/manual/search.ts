/** Searches the manual, section by section. */
import MiniSearch from 'minisearch';
import { manualFiles, README, readPage, titleOf, urlOf } from './pages.js';
import { sectionsOf } from './sections.js';

export interface Hit {
  href: string;
  page: string;
  heading: string;
  excerpt: string;
}

interface Entry extends Omit<Hit, 'excerpt'> {
  text: string;
  isPageTop: boolean;
}

const MOST_HITS = 12;
const LONGEST_QUERY = 100;
const EXCERPT_LENGTH = 160;

let indexed: { source: string; index: MiniSearch<Entry> } | undefined;

/** The index is made anew after an edit to the manual. */
function currentIndex(): MiniSearch<Entry> {
  const pages = [README, ...manualFiles()].map((file) => ({ file, markdown: readPage(file) }));
  const source = pages.map(({ file, markdown }) => file + markdown).join();
  if (indexed?.source === source) return indexed.index;

  const index = new MiniSearch<Entry>({
    idField: 'href',
    fields: ['page', 'heading', 'text'],
    storeFields: ['page', 'heading', 'text', 'isPageTop'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
  });
  for (const { file, markdown } of pages) {
    const page = titleOf(file);
    for (const { id, heading, depth, text } of sectionsOf(markdown)) {
      index.add({ href: `${urlOf(file)}#${id}`, page, heading, text, isPageTop: depth === 1 });
    }
  }
  indexed = { source, index };
  return index;
}

/** Whole words around the first of the terms. */
function excerptOf(text: string, terms: string[]): string {
  const places = terms.map((term) => text.toLowerCase().indexOf(term)).filter((place) => place >= 0);
  const first = places.length ? Math.min(...places) : 0;
  const start = text.lastIndexOf(' ', first - EXCERPT_LENGTH / 4) + 1;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  return `${start > 1 ? '…' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)}…`}`.trim();
}

/** The sections that have every word, or else those that have any. */
export function searchManual(query: string): Hit[] {
  const index = currentIndex();
  const search = (combineWith: 'AND' | 'OR'): ReturnType<typeof index.search> =>
    index.search(query.slice(0, LONGEST_QUERY), {
      combineWith,
      prefix: (term) => term.length > 2,
      fuzzy: (term) => term.length > 4 && 0.2,
      boost: { heading: 4, page: 2 },
      boostDocument: (_id, _term, stored) => (stored?.isPageTop ? 1.5 : 1),
    });
  const withAll = search('AND');
  return (withAll.length ? withAll : search('OR'))
    .slice(0, MOST_HITS)
    .map(({ id, page, heading, text, terms }) => ({ href: id, page, heading, excerpt: excerptOf(text, terms) }));
}
