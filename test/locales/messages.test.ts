import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { compile, register, validateValue } from '../../src/core.js';
import { validateRequest } from '../../src/server.js';
import { postalCode } from '../../src/validators/postal-code.js';
import { casesUrl, TOPICS } from '../conformance/runner.js';
import { CATALOGUES } from './catalogues.js';

register({ locales: CATALOGUES, validators: { postalCode } });

async function messageIn(locale, validator, options = {}, value = '') {
  const { errors } = await compile([['x', validator, options]]).validate({ x: value }, { locale });
  return errors.x[0];
}

const tooShortIn = (locale, min) => messageIn(locale, 'string', { min, skipOnEmpty: false });
const fileOf = (size) => new File([new Uint8Array(size)], 'a.txt');

describe('plurals', () => {
  const ENDINGS = {
    de: { 1: '1 Zeichen lang sein', 1000: '1.000 Zeichen lang sein' },
    es: { 1: '1 carácter', 2: '2 caracteres', 1e6: '1.000.000 de caracteres' },
    fr: { 1: '1 caractère', 2: '2 caractères', 1e6: '1\u202f000\u202f000 de caractères' },
    pl: { 1: '1 znak', 2: '2 znaki', 5: '5 znaków', 12: '12 znaków', 21: '21 znaków', 22: '22 znaki' },
    ru: { 1: '1 символа', 2: '2 символов', 11: '11 символов', 21: '21 символа' },
    uk: { 1: '1 символ', 3: '3 символи', 11: '11 символів', 21: '21 символ' },
    bg: { 1: '1 знак', 2: '2 знака' },
    el: { 1: '1 χαρακτήρα', 2: '2 χαρακτήρες' },
    sr: { 1: '1 знак', 2: '2 знака', 5: '5 знакова', 12: '12 знакова', 21: '21 знак', 22: '22 знака' },
    he: { 1: 'תו אחד לפחות', 2: 'שני תווים לפחות', 20: '20 תווים לפחות' },
    fa: { 1: '۱ نویسه داشته باشد', 12: '۱۲ نویسه داشته باشد' },
    'ar-EG': { 1: 'عن حرف واحد', 2: 'عن حرفين', 3: '٣ أحرف', 11: '١١ حرفًا', 100: '١٠٠ حرف' },
  };

  for (const [locale, endings] of Object.entries(ENDINGS)) {
    it(`are right in ${locale}`, async () => {
      for (const [min, ending] of Object.entries(endings)) {
        const message = await tooShortIn(locale, +min);
        assert.equal(message.slice(-ending.length - 2), ` ${ending}.`);
      }
    });
  }

  it('take the case that the sentence needs', async () => {
    assert.equal(await messageIn('ru', 'string', { length: 2 }, 'a'), 'Поле «X» должно содержать ровно 2 символа.');
    assert.equal(await tooShortIn('ru', 2), 'Поле «X» должно содержать не менее 2 символов.');
  });

  it('are left out where a language has none', async () => {
    assert.equal(await tooShortIn('ja', 1200), '「X」は1,200文字以上で入力してください。');
  });
});

describe('numbers and sizes', () => {
  it('writes a limit as the locale does', async () => {
    const tooSmallIn = (locale) => messageIn(locale, 'number', { min: 1234567.5 }, '1');
    assert.equal(await tooSmallIn('de'), '„X“ muss mindestens 1.234.567,5 sein.');
    assert.equal(await tooSmallIn('hi'), '“X” का मान कम से कम 12,34,567.5 होना चाहिए।');
  });

  it('gives an example that the rule accepts, whatever the language', async () => {
    assert.match(await messageIn('de', 'double', {}, 'x'), /eine Zahl ein, z\.\sB\. 1234\.5\.$/);
    assert.match(await messageIn('de', 'double', { locale: 'de' }, 'x'), /eine Zahl ein, z\.\sB\. 1\.234,5\.$/);
  });

  it('writes a file size in the units of the locale', async () => {
    const tooBigIn = async (locale) =>
      (await messageIn(locale, 'file', { maxSize: 1536 }, fileOf(2000))).replace(/\s/g, ' ');
    assert.equal(await tooBigIn('de'), 'Die Datei „a.txt“ ist zu groß. Bitte wählen Sie eine mit höchstens 1,5 kB.');
    assert.equal(
      await tooBigIn('fr'),
      'Le fichier « a.txt » est trop volumineux. Veuillez en choisir un de 1,5 ko au maximum.',
    );
    assert.equal(await tooBigIn('ru'), 'Файл «a.txt» слишком большой. Выберите файл поменьше (максимум 1,5 кБ).');
  });
});

describe('the parameters that a rule gives', () => {
  const NIGHT = { format: 'HH:mm', min: '22:00', max: '06:00' };
  const SAMPLES = [
    ['sum', { equals: 100 }, '90', 'Die Summe (X) muss 100 betragen. Derzeit beträgt sie 90.'],
    ['sum', { min: 1000 }, '0.5', 'Die Summe (X) muss mindestens 1.000 betragen. Derzeit beträgt sie 0,5.'],
    ['sum', { max: 5 }, '6', 'Die Summe (X) darf höchstens 5 betragen. Derzeit beträgt sie 6.'],
    ['sum', { max: 5 }, 'a', 'Die Summe (X) lässt sich nur berechnen, wenn alle Werte Zahlen sind.'],
    ['words', { min: 2 }, 'a', '„X“ muss mindestens 2 Wörter enthalten.'],
    ['words', { max: 1 }, 'a b', '„X“ darf höchstens 1 Wort enthalten.'],
    ['time', NIGHT, '12:00', '„X“ muss zwischen 22:00 und 06:00 liegen.'],
    ['file', { minSize: 1 }, fileOf(0), 'Die Datei „a.txt“ ist leer. Bitte wählen Sie eine andere.'],
    [
      'postalCode',
      { country: 'DE' },
      '1',
      '„X“ passt nicht zum Land (Deutschland). Bitte halten Sie sich an dieses Muster: 26133.',
    ],
  ];

  for (const [validator, options, value, german] of SAMPLES) {
    it(`fill every language's message for ${validator} ${JSON.stringify(options)}`, async () => {
      assert.equal(await messageIn('de', validator, options, value), german);
      const english = await messageIn('en', validator, options, value);
      for (const tag of Object.keys(CATALOGUES)) {
        const message = await messageIn(tag, validator, options, value);
        assert.notEqual(message, english, tag);
        assert.doesNotMatch(message, /[{}]|undefined|NaN/, tag);
      }
    });
  }
});

describe('validators that share their keys', () => {
  it('are all served', async () => {
    assert.equal(await messageIn('nl', 'integer', {}, 'x'), 'Vul bij ‘X’ een geheel getal in, zoals 1234.');
    assert.equal(await messageIn('nl', 'time', {}, 'x'), 'Vul bij ‘X’ een geldige datum of tijd in, zoals 18:30.');
    assert.match(await messageIn('nl', 'datetime', {}, 'x'), /^Vul bij ‘X’ een geldige datum/);
    assert.match(await messageIn('nl', 'image', {}, fileOf(9)), /^Het bestand ‘a.txt’ is geen afbeelding/);
  });

  it('include those that ask a lookup', async () => {
    const ask = async (validator, found) =>
      (await validateValue('ann', validator, { locale: 'nl', lookup: () => found })).issues[0].message;
    assert.match(await ask('unique', true), /^‘ann’ is al in gebruik/);
    assert.match(await ask('exist', false), /is niet gevonden/);
  });
});

describe('fallbacks', () => {
  const EXPECTED = [
    [['pt', 'pt-BR', 'pt_BR', 'PT-pt'], 'Preencha o campo “X”.'],
    [['zh', 'zh-CN', 'zh-SG', 'zh-Hans', 'zh-Hans-HK'], '请填写“X”。'],
    [['zh-TW', 'zh-Hant', 'zh-HK', 'zh-MO', 'zh-Hant-CN'], '請填寫「X」。'],
    [['he', 'he-IL', 'iw'], 'יש למלא את השדה "\u2068X\u2069".'],
    [['sr', 'sr-Cyrl', 'sr-RS'], 'Попуните поље „X“.'],
    [['sw', 'en-GB', 'not a tag'], 'X cannot be blank.'],
  ];

  for (const [locales, expected] of EXPECTED) {
    it(`give ${locales.join(', ')} one catalogue`, async () => {
      for (const locale of locales) assert.equal(await messageIn(locale, 'required'), expected, locale);
    });
  }

  it('give English its own plurals and numbers', async () => {
    // In Icelandic 21 is "one", and in Khmer 1 is "other".
    assert.equal(await tooShortIn('is', 21), 'X must have at least 21 characters.');
    assert.equal(await tooShortIn('km', 1), 'X must have at least 1 character.');
    assert.equal(await tooShortIn('km', 1000), 'X must have at least 1,000 characters.');
  });

  it('work key by key', async () => {
    register({ locales: { 'de-AT': { 'required.message': '{attribute} fehlt noch.' } } });
    assert.equal(await messageIn('de-AT', 'required'), 'X fehlt noch.');
    assert.equal(await tooShortIn('de-AT', 2), '„X“ muss mindestens 2 Zeichen lang sein.');
  });

  it('pass over the languages of Accept-Language that have no catalogue', async () => {
    const request = new Request('http://localhost/?x=', { headers: { 'Accept-Language': 'sw, pl;q=0.8, en;q=0.5' } });
    assert.deepEqual((await validateRequest(compile([['x', 'required']]), request)).errors.x, ['Wypełnij pole „X”.']);
  });
});

describe('the conformance cases in Russian', () => {
  const withFiles = (_key, value) =>
    value?.$file ? new File([Buffer.from(value.$file.base64, 'base64')], value.$file.name, value.$file) : value;

  /** Without the texts that a spec brings along, every message has to come from the catalogue. */
  const withoutOwnTexts = (spec) =>
    JSON.parse(JSON.stringify(spec), (key, value) => (TEXT_OPTIONS.has(key) ? undefined : value));

  const TEXT_OPTIONS = new Set(['messages', ...Object.keys(CATALOGUES.ru).map((key) => key.split('.')[1])]);
  // These name a variant, but as options they are no texts.
  for (const option of ['not', 'requiredValue']) TEXT_OPTIONS.delete(option);

  it('give no English message and leave no placeholder', async () => {
    let count = 0;
    for (const line of TOPICS.flatMap((topic) => readFileSync(casesUrl(topic), 'utf8').trim().split('\n'))) {
      const { id, spec, scenario, data } = JSON.parse(line, withFiles);
      const { issues } = await compile(withoutOwnTexts(spec)).validate(data, { scenario, locale: 'ru' });
      for (const { message } of issues) {
        assert.match(message, /^\p{Script=Cyrillic}/u, id);
        for (const start of message.match(/\{\w+[,}]/g) ?? []) {
          assert.ok(JSON.stringify(data).includes(start), `${id}: ${message}`);
        }
        count++;
      }
    }
    assert.ok(count > 500, `only ${count} messages`);
  });
});
