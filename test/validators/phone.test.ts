import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/core.js';
import { phone } from '../../src/validators/phone.js';
import { assertRefusedRule, assertVerdicts, browserRule, messageOf, run, valueAfter } from './verdicts.js';

test('takes a whole text that is a number, and nothing else', () => {
  const number = '020 7946 0958';
  const refused = [`call ${number}`, '1'.repeat(1e7), [number], { number }, true, new File([number], number)];
  assertVerdicts(phone, { country: 'gb' }, [number, ' +49 30 901820 ', '(020) 7946-0958'], refused);
});

test('reads the country from an attribute, else from the option', () => {
  const isValid = (land) => run(phone, { countryAttribute: 'land', country: 'GB' }, '020 7946 0958', { land }).valid;
  assert.deepEqual(['gb', '', 'US', 'ZZ', 'constructor'].map(isValid), [true, true, false, false, false]);
  const schema = compile([
    ['rows.*.land', 'safe'],
    ['rows.*.tel', phone, { countryAttribute: 'rows.*.land' }],
  ]);
  const rows = ['DE', 'US'].map((land) => ({ land, tel: '030 901820' }));
  assert.deepEqual(Object.keys(schema.validateSync({ rows }).errors), ['rows.1.tel']);
});

test('gives an example that it accepts', () => {
  for (const options of [{ country: 'DE' }, { country: 'US' }, { country: 'JP' }, {}]) {
    const { example } = run(phone, options, '1').issues[0].params;
    assert.ok(run(phone, options, example).valid, example);
  }
  assert.match(messageOf(phone, {}, '030 901820'), /with \+ and the country code/);
});

test('normalizes only when asked, and not in the control', () => {
  assert.equal(valueAfter(phone, { country: 'DE' }, '030 901820'), '030 901820');
  assert.equal(valueAfter(phone, { country: 'DE', normalize: true }, '030 901820'), '+4930901820');
  const { changesValue, writesBack } = browserRule(phone, { normalize: true });
  assert.deepEqual([changesValue, writesBack], [true, false]);
});

test('names a country option that is wrong', () => assertRefusedRule(phone, { country: 'UK' }, /"country".*"GB"/));

test('overlooks the invisible marks around a number that was copied from contacts', () => {
  assert.equal(valueAfter(phone, { normalize: true }, '\u202a+49 30 901820\u202c'), '+4930901820');
});

test('reads a number as it is typed or pasted', () => {
  for (const typed of [
    '(+44) 20 7946 0321',
    '( +44 ) (0)20 7946 0321',
    '[+44] 20 7946 0321',
    '(0044) 20 7946 0321',
    '（＋４４）２０ー７９４６ー０３２１',
    '020\u202f7946\u202f0321',
    '020\t7946\u20090321',
    '020 \u202a7946\u202c 0321',
    '020\u20117946\u22120321',
    '०२० ७९४६ ०३२१',
    '020 7946 0321 ext. 12',
    '+442079460321;ext=12',
  ]) {
    assert.equal(valueAfter(phone, { country: 'GB', normalize: true }, typed), '+442079460321', typed);
  }
  assert.equal(valueAfter(phone, { country: 'DE', normalize: true }, '＋８１ ９０ １２３４ ５６７８'), '+819012345678');
});

test('refuses a number that is not in use, and words around one, every time', () => {
  assertVerdicts(phone, { country: 'DE' }, [], ['1234']);
  for (const text of [
    '+442079460958;isub=any text',
    'any text tel:2079460958;phone-context=+44',
    '2079460958;phone-context=example.com',
    '020 7946 0958 evenings',
  ]) {
    assertVerdicts(phone, { country: 'GB' }, [], [text, text]);
  }
});
