import assert from 'node:assert/strict';
import { it } from 'node:test';
import { canonicalLocale } from '../../src/messages/catalogues.js';

it('reads the language tags that pages have and Intl refuses', () => {
  const expected = {
    'zh-cmn-Hans': 'zh-Hans',
    'zh-cmn-Hant-TW': 'zh-Hant-TW',
    'zh-yue': 'zh-Hant',
    'zh-yue-HK': 'zh-Hant-HK',
    'zh-yue-Hans': 'zh-Hans',
    'zh-CHT': 'zh-Hant',
    'zh-min-nan': 'zh',
    'ar-arz-EG': 'ar-EG',
    'no-nyn': 'no',
    'de_DE.UTF-8': 'de-DE',
    'es-419': 'es-419',
    'sr-Latn': 'sr-Latn',
  };
  for (const [tag, locale] of Object.entries(expected)) assert.equal(canonicalLocale(tag), locale, tag);
});
