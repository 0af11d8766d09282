import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/core.js';
import { validateRequest } from '../../src/server.js';
import { postForm } from '../support/requests.js';
import { assertVerdicts, messageOf } from './verdicts.js';

const rows = (...names) => names.map((name) => ({ name }));
const failing = (rules, data, options?) => Object.keys(compile(rules).validateSync(data, options).errors);

test('fails a list that holds a text twice, and names the text', () => {
  assertVerdicts(
    'distinct',
    {},
    ['a', ['a', 'A'], [null, '', null], [[], []]],
    [['a', 'b', 'a'], [1, '1'], { a: 1, b: 1 }],
  );
  assertVerdicts('distinct', { ignoreCase: true }, [['é', 'e']], [['École', 'éCOLE']]);
  assert.match(messageOf('distinct', {}, ['a', 'b', 'b']), /"b" more than once/);
});

test('fails each later row, among the rows of the innermost wildcard', () => {
  const rooms = [{ guests: rows('a', 'a', 'b', 'a') }, { guests: rows('a', 'b') }];
  assert.deepEqual(failing([['rooms.*.guests.*.name', 'distinct']], { rooms }), [
    'rooms.0.guests.1.name',
    'rooms.0.guests.3.name',
  ]);
  assert.deepEqual(failing([['tags.*', 'distinct']], { tags: ['a', 'a'] }), ['tags.1']);
});

test("keeps a rule's attributes apart", () => {
  const guests = [
    { name: 'a', seat: 'b' },
    { name: 'b', seat: 'b' },
  ];
  assert.deepEqual(failing([[['guests.*.name', 'guests.*.seat'], 'distinct']], { guests }), ['guests.1.seat']);
});

test('judges a row that is validated alone', () => {
  const judge = (attribute) =>
    failing([['guests.*.name', 'distinct']], { guests: rows('a', 'a') }, { attributes: [attribute] });
  assert.deepEqual([judge('guests.0.name'), judge('guests.1.name')], [[], ['guests.1.name']]);
});

test('remembers nothing from an earlier run on the same rows', () => {
  class Guests {
    first = { name: 'a' };
    second = { name: 'a' };
  }
  const initial = { guests: new Guests() };
  const schema = compile([['guests.*.name', 'distinct']]);
  assert.equal(schema.validateSync({}, { initial }).valid, false);
  initial.guests.second.name = 'b';
  assert.equal(schema.validateSync({}, { initial }).valid, true);
});

test('waits for the filters of other rows', async () => {
  const slowly = (name) => (name === 'A' ? Promise.resolve('a') : name);
  const schema = compile([
    ['guests.*.name', 'filter', { filter: slowly }],
    ['guests.*.name', 'distinct'],
  ]);
  assert.deepEqual(Object.keys((await schema.validate({ guests: rows('A', 'a') })).errors), ['guests.1.name']);
});

test('looks at each row a fixed number of times', () => {
  let looks = 0;
  const isEmpty = () => !++looks;
  failing([['guests.*.name', 'distinct', { isEmpty }]], { guests: rows(...Array(500).keys()) });
  assert.equal(looks, 1000);
});

test('compares the rows of a form name, and still fails a list within one', async () => {
  const schema = compile({ formName: 'form-*-', rules: [[['name', 'tags'], 'distinct']] });
  const body = 'form-0-name=a&form-0-tags[]=x&form-0-tags[]=x&form-1-name=a&form-1-tags[]=x';
  const { errors, values } = await validateRequest(schema, postForm(body));
  assert.deepEqual([Object.keys(errors), values[0].name], [['1.name', '0.tags'], 'a']);
});

test('leaves out the rows for which its condition is false', () => {
  const guests = [{ name: 'Ada', _destroy: '1' }, { name: 'Ada' }, { name: 'Ada', _destroy: '1' }, { name: 'Ada' }];
  for (const when of [
    { 'guests.*._destroy': { '!=': '1' } },
    (values, path) => !values.guests[path.split('.')[1]]._destroy,
  ]) {
    const rules = [
      ['guests.*._destroy', 'safe'],
      ['guests.*.name', 'distinct', { when }],
    ];
    assert.deepEqual(failing(rules, { guests }), ['guests.3.name']);
  }
});
