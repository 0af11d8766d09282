import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, SpecError } from '../../src/core.js';
import { DISPUTED_NAMES } from './date-names.js';

const run = (value, options = {}, validator = 'date') =>
  compile([['v', validator, options]]).validateSync({ v: value });
const code = (...parameters: Parameters<typeof run>) => run(...parameters).issues[0]?.code;
const stamp = (value, options = {}, validator = 'date') =>
  run(value, { timestampAttribute: 'ts', ...options }, validator).values.ts ?? undefined;
const seconds = (iso) => Date.parse(iso) / 1000;

test('without a format, takes what the matching input sends', () => {
  assert.equal(stamp('2025-03-14'), seconds('2025-03-14'));
  assert.equal(stamp('0044-03-15'), seconds('0044-03-15'));
  assert.equal(stamp('2025-03-14T09:30', {}, 'datetime'), seconds('2025-03-14T09:30Z'));
  assert.equal(stamp('2025-03-14T09:30:15.25', { type: 'datetime' }), seconds('2025-03-14T09:30:15Z'));
  assert.equal(stamp('00:01:05', {}, 'time'), 65);
  assert.equal(stamp('00:01', {}, 'time'), 60);
  for (const value of ['2025-03-14T09:30', '0000-01-01', '2025-03-14\n', '２０２５-03-14', { a: 1 }]) {
    assert.equal(code(value), 'message');
  }
});

test('tells the two notations apart, and reads their literal text', () => {
  for (const [format, text] of [
    ['Y-m-d', '2025-03-14'],
    ['php:!d.m.y', '14.03.25'],
    ['php:l \\t\\h\\e j F Y', 'friday the 14 March 2025'],
    ["d 'o''f' MMMM ''yy", "14 o'f March '25"],
    ['yyyyMd', '20250314'],
  ]) {
    assert.equal(stamp(text, { format }), seconds('2025-03-14'), format);
  }
  assert.equal(stamp('930', { format: 'Hmm' }), 34200);
  assert.equal(stamp('-5', { format: 'php:U' }), -5);
});

test('refuses parts that contradict each other', () => {
  assert.equal(code('Thu 14.03.2025', { format: 'EEE dd.MM.yyyy' }), 'message');
  assert.equal(code('Sun 20.07.1969', { format: 'EEE dd.MM.yyyy' }), undefined);
  assert.equal(code('13:00 AM', { format: 'HH:mm a' }), 'message');
  assert.equal(code('0:30 AM', { format: 'h:mm a' }), 'message');
  assert.equal(code('09:00+02:60', { format: 'HH:mmXXX' }), 'message');
});

test('reads names in the locale, in any case and either grammatical form', () => {
  for (const [locale, format, text, iso] of [
    ['ru', 'd MMMM yyyy', '1 МАРТА 2025', '2025-03-01'],
    ['ru', 'MMMM yyyy', 'март 2025', '2025-03-01'],
    ['tr_TR', 'd MMMM yyyy', '1 NİSAN 2025', '2025-04-01'],
    ['cs', 'MMMM yyyy', 'červenec 2025', '2025-07-01'],
    ['ja', 'yyyy年MMMd日', '2025年11月1日', '2025-11-01'],
    ['fa', 'd MMMM yyyy', '1 مارس 2025', '2025-03-01'],
    ['en-GB', 'd MMM yyyy', '1 Sep 2025', '2025-09-01'],
    ['en-GB', 'd MMM yyyy', '1 Sept 2025', '2025-09-01'],
    ['es', 'h a', '3 p. m.', '1970-01-01T15:00Z'],
  ]) {
    assert.equal(stamp(text, { locale, format }), seconds(iso), text);
  }
});

test('refuses a skipped time, takes the first of a repeated one, and keeps a day whose midnight is skipped', () => {
  const berlin = { timeZone: 'Europe/Berlin' };
  assert.equal(code('2025-03-30T02:30', berlin, 'datetime'), 'message');
  assert.equal(stamp('2025-10-26T02:30', berlin, 'datetime'), seconds('2025-10-26T00:30Z'));
  assert.equal(stamp('1880-01-01T00:53:28', berlin, 'datetime'), seconds('1880-01-01'));
  assert.equal(stamp('2018-11-04', { defaultTimeZone: 'America/Sao_Paulo' }), seconds('2018-11-04T03:00Z'));
  assert.equal(code('2011-12-30', { defaultTimeZone: 'Pacific/Apia' }), 'message');
  assert.equal(stamp('05:30', { timeZone: '+05:30' }, 'time'), 0);
});

test('"today" is the date in the zone, or else any that is today somewhere', (context) => {
  context.mock.method(Date, 'now', () => Date.parse('2025-03-14T11:00Z'));
  const codes = (options) =>
    [12, 13, 14, 15, 16].map((day) => code(`2025-03-${day}`, { min: 'today', max: 'today', ...options }) ?? '').join();
  assert.equal(codes({}), 'tooSmall,,,,tooBig');
  assert.equal(codes({ timeZone: 'UTC' }), 'tooSmall,tooSmall,,tooBig,tooBig');
  assert.equal(codes({ timeZone: 'Pacific/Auckland' }), 'tooSmall,tooSmall,tooSmall,,tooBig');
  assert.equal(code('2025-03-14T23:59:59', { max: 'today', timeZone: 'Asia/Tokyo' }, 'datetime'), undefined);
  assert.equal(code('03/2025', { format: 'MM/yyyy', min: 'today' }), undefined);
  assert.equal(code('02/2025', { format: 'MM/yyyy', min: 'today' }), 'tooSmall');
});

test('bounds apply to a value that is already converted', () => {
  const options = { format: 'd.M.yyyy', timestampAttribute: 'v', min: '1.1.2000' };
  assert.equal(code(5, options), 'tooSmall');
  assert.equal(code(1e300, options), 'message');
  assert.equal(code('1999-12-31', { ...options, timestampAttributeFormat: 'Y-m-d' }), 'tooSmall');
});

test('converts within a row', () => {
  const schema = compile([['rows[*][on]', 'date', { timestampAttribute: 'rows.*.on' }]]);
  const { valid, values } = schema.validateSync({ rows: [{ on: '1970-01-02' }, { on: 7 }] });
  assert.deepEqual([valid, values.rows], [true, [{ on: 86400 }, { on: 7 }]]);
});

test('messages show dates in the format of the rule', () => {
  const message = (value, options) => run(value, { format: 'dd.MM.yyyy', ...options }).errors.v[0];
  assert.match(message('x', {}), /like 31\.12\.2025/);
  assert.match(message('01.01.1960', { min: 0 }), /01\.01\.1970 or later/);
  assert.match(message('01.01.1980', { max: 0, maxString: 'the start' }), /the start or earlier/);
});

test('a wrong or unsupported option is named', () => {
  for (const [options, message] of [
    [{ timeZone: 'Mars/Olympus' }, /"timeZone" must/],
    [{ locale: 'not a locale' }, /"locale" must/],
    [{ locale: 'qq' }, /"locale" must/],
    [{ min: '1.1.2025' }, /"min" must.*2025-12-31/],
    [{ format: 'medium' }, /"medium" is not supported/],
    [{ format: 'yyyy-ww' }, /"ww".*not supported/],
    [{ format: 'php:z Y' }, /"z".*not supported/],
  ] as const) {
    assert.throws(
      () => run('', options),
      (error) => error instanceof SpecError && message.test(error.message),
    );
  }
});

test('reads the names that only some engines write, and writes the same half of the day in all', () => {
  for (const [locale, format, texts, iso] of DISPUTED_NAMES) {
    for (const text of texts) {
      assert.equal(stamp(text, { locale, format }), seconds(iso), text);
    }
  }
  const strict = { locale: 'ko', format: 'a h:mm', strictDateFormat: true };
  assert.deepEqual([code('오후 3:30', strict), code('PM 3:30', strict)], [undefined, 'message']);
});
