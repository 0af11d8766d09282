import type { Spec } from 'validated-form/core';
import { CATALOGUES } from './library.js';

/** Node 20 has the property, and later versions the method. */
type Directed = Intl.Locale & { textInfo?: { direction: string }; getTextInfo?(): { direction: string } };

function describe(lang: string): { lang: string; name: string; dir: string } {
  const locale = new Intl.Locale(lang) as Directed;
  const name = new Intl.DisplayNames(lang, { type: 'language' }).of(lang) ?? lang;
  return {
    lang,
    name: name.replace(/^./, (first) => first.toLocaleUpperCase(lang)),
    dir: (locale.getTextInfo?.() ?? locale.textInfo)?.direction ?? 'ltr',
  };
}

/** English, then each language that has a catalogue, under its own name. */
export const LANGUAGES = [
  describe('en'),
  ...CATALOGUES.map(describe).sort((first, second) => first.name.localeCompare(second.name, 'en')),
];

/** A German types 1.500 for what is 1,500 in English, so the form sends its language, and each has a rule. */
export const LANGUAGES_SPEC: Spec = [
  [['name', 'email', 'guests'], 'trim'],
  [['name', 'email', 'guests'], 'required'],
  ['name', 'string', { max: 60 }],
  ['email', 'email'],
  ['lang', 'in', { range: LANGUAGES.map(({ lang }) => lang) }],
  ...LANGUAGES.map(({ lang }) => ['guests', 'integer', { locale: lang, when: { lang } }] as const),
  ['guests', 'integer', { min: 1, max: 1500 }],
];
