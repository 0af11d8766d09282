/** The catalogues that can be fetched. */
import { registerBuiltIns } from '../engine/registry.js';
import { fallbacksOf, type Catalogue } from '../messages/catalogues.js';
import { memoize } from '../values/memoize.js';
import { Chunk } from './chunk.js';

export const CATALOGUES: Record<string, () => Promise<{ default: Catalogue }>> = {
  ar: () => import('../locales/ar.js'),
  bg: () => import('../locales/bg.js'),
  bn: () => import('../locales/bn.js'),
  ca: () => import('../locales/ca.js'),
  cs: () => import('../locales/cs.js'),
  da: () => import('../locales/da.js'),
  de: () => import('../locales/de.js'),
  el: () => import('../locales/el.js'),
  es: () => import('../locales/es.js'),
  et: () => import('../locales/et.js'),
  fa: () => import('../locales/fa.js'),
  fi: () => import('../locales/fi.js'),
  fr: () => import('../locales/fr.js'),
  he: () => import('../locales/he.js'),
  hi: () => import('../locales/hi.js'),
  hr: () => import('../locales/hr.js'),
  hu: () => import('../locales/hu.js'),
  id: () => import('../locales/id.js'),
  it: () => import('../locales/it.js'),
  ja: () => import('../locales/ja.js'),
  ko: () => import('../locales/ko.js'),
  lt: () => import('../locales/lt.js'),
  lv: () => import('../locales/lv.js'),
  ms: () => import('../locales/ms.js'),
  nb: () => import('../locales/nb.js'),
  nl: () => import('../locales/nl.js'),
  pl: () => import('../locales/pl.js'),
  pt: () => import('../locales/pt.js'),
  ro: () => import('../locales/ro.js'),
  ru: () => import('../locales/ru.js'),
  sk: () => import('../locales/sk.js'),
  sl: () => import('../locales/sl.js'),
  sr: () => import('../locales/sr.js'),
  sv: () => import('../locales/sv.js'),
  th: () => import('../locales/th.js'),
  tr: () => import('../locales/tr.js'),
  uk: () => import('../locales/uk.js'),
  vi: () => import('../locales/vi.js'),
  'zh-TW': () => import('../locales/zh-TW.js'),
  zh: () => import('../locales/zh.js'),
};

const chunkOf = memoize(
  (tag) =>
    new Chunk(`the catalogue "${tag}"`, 'Messages stay in English.', () =>
      CATALOGUES[tag]().then((file) => registerBuiltIns({ locales: { [tag]: file.default } })),
    ),
);

/** The catalogue that serves a locale best, if any does. */
export function catalogueChunksFor(locale: string): Chunk[] {
  const tag = fallbacksOf(locale).find((fallback) => Object.hasOwn(CATALOGUES, fallback));
  return tag ? [chunkOf(tag)] : [];
}
