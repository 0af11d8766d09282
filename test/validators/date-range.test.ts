import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/core.js';
import { assertRefusedRule, assertVerdicts, browserRule, codesOf, messageOf, run } from './verdicts.js';

test('a range of times passes midnight if min is after max', () => {
  const night = { min: '21:00', max: '03:00' };
  for (const options of [night, { ...night, timeZone: 'Asia/Tokyo' }, { ...night, timeZone: 'America/Denver' }]) {
    assertVerdicts('time', options, ['21:00', '23:30', '00:00', '03:00'], ['03:00:01', '12:00', '20:59']);
  }
  assertVerdicts('date', { format: 'h a', min: '9 PM', max: '3 AM' }, ['11 PM', '12 AM'], ['12 PM']);
  assert.equal(messageOf('time', night, '12:00'), 'V must be between 21:00 and 03:00.');
  assert.match(messageOf('time', night, 'x'), /like 21:00\.$/);
  assertVerdicts('date', { min: '2025-12-01', max: '2025-01-31' }, [], ['2025-12-15', '2025-01-15']);
});

test('so does one that is counted from now, but not one from now to a fixed time', (context) => {
  context.mock.method(Date, 'now', () => Date.parse('2025-03-14T22:00:30Z'));
  assertVerdicts('time', { min: 'now', max: 'now + 4 hours', timeZone: 'UTC' }, ['22:00', '02:00'], ['21:59', '02:01']);
  assertVerdicts('time', { min: 'now', max: '17:00', timeZone: 'UTC' }, [], ['23:00', '16:00']);
});

test('a bound may be counted from another attribute', () => {
  for (const [validator, options, from, last, next] of [
    ['date', { max: '{from}' }, '2025-03-01', '2025-03-01', '2025-03-02'],
    ['date', { max: '{from} + 14 days' }, '2025-12-25', '2026-01-08', '2026-01-09'],
    ['date', { max: '{from}+1 month', format: 'dd.MM.yyyy' }, '31.01.2025', '28.02.2025', '01.03.2025'],
    ['date', { max: '{from} - 18 years' }, '2024-02-29', '2006-02-28', '2006-03-01'],
    ['date', { max: '{from} + 1 week', format: 'MM/yyyy' }, '03/2025', '03/2025', '04/2025'],
    ['time', { max: '{from} + 90 minutes' }, '09:00', '10:30', '10:31'],
    [
      'datetime',
      { max: '{from} + 1 day', timeZone: 'Europe/Berlin' },
      '2025-03-29T12:00',
      '2025-03-30T12:00',
      '2025-03-30T12:01',
    ],
    [
      'datetime',
      { max: '{from} + 24 hours', timeZone: 'Europe/Berlin' },
      '2025-03-29T12:00',
      '2025-03-30T13:00',
      '2025-03-30T13:01',
    ],
  ]) {
    assert.deepEqual(codesOf(validator, options, last, { from }), [], options.max);
    assert.equal(messageOf(validator, options, next, { from }), `V must be ${last} or earlier.`);
  }
  assert.deepEqual(codesOf('date', { min: '{from} + 1 day' }, '2025-03-01', { from: '2025-03-01' }), ['tooSmall']);
  assert.match(messageOf('date', { min: '{from}' }, 'x', { from: '2040-03-01' }), /like 2040-/);
});

test('that bound is skipped while the attribute is empty or no date', () => {
  for (const from of [undefined, '', 'soon', '2025-02-30', ['2025-01-01'], 5, '1'.repeat(1e6)]) {
    assert.ok(run('date', { max: '{from}' }, '2030-01-01', { from }).valid);
  }
  assert.deepEqual(codesOf('date', { min: '{from}', max: '2020-01-01' }, '2030-01-01', { from: '' }), ['tooBig']);
});

test('a shift that is counted from its start may pass midnight', () => {
  const isValid = (end) => run('time', { min: '{from}', max: '{from} + 8 hours' }, end, { from: '22:00' }).valid;
  assert.deepEqual(['23:00', '06:00', '06:01', '21:00'].map(isValid), [true, true, false, false]);
});

test('reads the same row, also after its date has become a timestamp', () => {
  const schema = compile([
    ['stays.*.from', 'date', { timestampAttribute: 'stays.*.from' }],
    ['stays.*.to', 'date', { min: '{stays.*.from} + 1 day' }],
  ]);
  const stays = ['2025-01-01', '2025-06-01'].map((from) => ({ from, to: '2025-03-01' }));
  assert.deepEqual(schema.validateSync({ stays }).errors, { 'stays.1.to': ['To must be 2025-06-02 or later.'] });
});

test('depends on the attribute, and names a bound that is misspelt', () => {
  assert.deepEqual(browserRule('date', { max: '{from} + 2 days' }).references, ['from']);
  for (const max of ['{}', '{from} + 2 nights', '{from']) assertRefusedRule('date', { max }, /"\{arrival\} \+ 1 day"/);
});
