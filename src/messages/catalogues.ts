import { memoize } from '../values/memoize.js';
import { getOwn } from '../values/records.js';
import { compileMessage, type Formatter } from './icu.js';

/** Message templates by key, such as `string.tooShort`. */
export type Catalogue = Readonly<Record<string, string>>;

export const ENGLISH = 'en';

const catalogues = new Map<string, Catalogue>();

/** The locales in which a message has been asked for. */
const tagsInUse = new Set<string>();
const MAX_TAGS_IN_USE = 1000;

/** `Intl` refuses a tag with an extended language, such as the `cmn` in `zh-cmn-Hans`, although HTML allows it. */
const withoutExtendedLanguage = (tag: string): string =>
  tag
    // Cantonese, and .NET's `zh-CHT`, are written in traditional characters unless the tag says otherwise.
    .replace(/^zh-(yue|cht)\b(?!-han)/i, 'zh-Hant')
    .replace(/^([a-z]{2,3})(-[a-z]{3}\b){1,3}/i, '$1');

/** A tag that `Intl` accepts. Pages and PHP also write `pt_BR.UTF-8`; a malformed tag counts as English. */
export const canonicalLocale = memoize((tag): string => {
  // The first use of `Intl` in a page is slow.
  if (/^en(-US|-GB)?$/.test(tag)) return tag;
  try {
    return new Intl.Locale(withoutExtendedLanguage(tag.split(/[.@]/)[0].replaceAll('_', '-'))).baseName;
  } catch {
    return ENGLISH;
  }
});

/** Norwegian has a tag for each written form and one for both, and readers of one form can read the other. */
const NORWEGIAN = ['no', 'nb', 'nn'];

/** The tags whose catalogues serve a locale, best first: `pt-BR`, then `pt`. `Intl` has made `iw` `he`, and `in` `id`. */
export const fallbacksOf = memoize((locale): string[] => {
  if (locale === ENGLISH) return [locale];
  // The first `maximize` in a page takes longer than a frame, and English with a region has nothing to learn from it.
  if (/^en-\w{2,3}$/.test(locale)) return [locale, 'en-Latn', ENGLISH];
  const { language, script, region } = new Intl.Locale(locale).maximize();
  const regional = locale === language ? [] : [`${language}-${script}`, `${language}-${region}`];
  // Readers of traditional Chinese, as in Hong Kong, are better served by Taiwan's than by the simplified one.
  const traditional = script === 'Hant' ? ['zh-TW'] : [];
  return [locale, ...regional, ...traditional, language, ...(NORWEGIAN.includes(language) ? NORWEGIAN : [])];
});

/** Adds to the locale's catalogue; a key that is there already is replaced, unless the new texts give way. */
export function addCatalogue(tag: string, catalogue: Catalogue, givesWay = false): void {
  const locale = canonicalLocale(tag);
  const earlier = catalogues.get(locale);
  catalogues.set(locale, givesWay ? { ...catalogue, ...earlier } : { ...earlier, ...catalogue });
}

/** Whether a change to this catalogue may change a message that has been worded. */
export const isCatalogueInUse = (tag: string): boolean => tagsInUse.has(canonicalLocale(tag));

/** Whether messages can be given in a canonical locale's own language. */
export const hasCatalogue = (locale: string): boolean =>
  fallbacksOf(locale).some((tag) => tag === ENGLISH || catalogues.has(tag));

/** The first of `keys` in the spec's messages, else in the locale's catalogues, else in English. */
export function findMessage(keys: string[], locale: string, own: Catalogue | undefined, english: string): Formatter {
  // Only a page words errors anew, and a server may be asked for any number of locales.
  if (tagsInUse.size < MAX_TAGS_IN_USE) for (const tag of [...fallbacksOf(locale), ENGLISH]) tagsInUse.add(tag);
  const find = (catalogue?: Catalogue): string | undefined => keys.map((key) => getOwn(catalogue, key)).find(Boolean);
  const template = [own, ...fallbacksOf(locale).map((tag) => catalogues.get(tag))].map(find).find(Boolean);
  if (template) return compileMessage(template, locale);
  return compileMessage(find(catalogues.get(ENGLISH)) ?? english, /^en\b/.test(locale) ? locale : ENGLISH);
}
