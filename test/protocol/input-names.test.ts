import assert from 'node:assert/strict';
import { test } from 'node:test';
import { copyValue } from '../../src/values/paths.js';
import {
  attributeOf,
  fullPathOf,
  inputIdOf,
  nestValues,
  parseFormName,
  valueOf,
} from '../../src/protocol/input-names.js';

test('three spellings of a name are one attribute', () => {
  for (const name of ['items[0][qty]', 'items[0].qty', 'items.0.qty', 'items[0][qty][]']) {
    assert.deepEqual(attributeOf(name, parseFormName('')), ['items', '0', 'qty']);
  }
});

test('a form name is cut off, up to its wildcard', () => {
  assert.deepEqual(attributeOf('Item[2][qty]', parseFormName('Item[*]')), ['2', 'qty']);
  for (const name of ['Items[a]', 'Item', 'a']) assert.equal(attributeOf(name, parseFormName('Item')), undefined);
});

test("ids are Yii's", () => {
  assert.deepEqual(['SignupForm[companyName]', 'Item[1][a_b][]'].map(inputIdOf), [
    'signupform-companyname',
    'item-1-a_b',
  ]);
});

test('the last value wins unless a list is named or expected, and a hidden twin is no item', () => {
  const read = (query, expectsList = false) => valueOf([...new URLSearchParams(query)], expectsList);
  assert.deepEqual(
    [
      read(''),
      read('a=0&a=1'),
      read('a[]=x'),
      read('a=&a[]=x&a[]='),
      read('a=x', true),
      read('a=&a=x&a=y', true),
      read('a=', true),
    ],
    [undefined, '1', ['x'], ['x', ''], ['x'], ['x', 'y'], ''],
  );
  assert.equal(valueOf([['a', new File([], '')]], false), undefined);
});

test('numbered rows are a list, others a map, and no name is special', () => {
  const nest = (...paths) => nestValues(paths.map((path) => [path.split('.'), 'x']));
  assert.deepEqual(nest('a.1.b', 'a.0.b', 'c.0', 'c.4000000000'), {
    a: [{ b: 'x' }, { b: 'x' }],
    c: { 0: 'x', 4000000000: 'x' },
  });
  assert.equal(
    JSON.stringify(nest('__proto__.a', 'constructor.prototype.a')),
    '{"__proto__":{"a":"x"},"constructor":{"prototype":{"a":"x"}}}',
  );
  assert.equal({}.a, undefined);
});

test('lone row numbers, however nested, take no room for the rows below them', () => {
  const paths = Array.from({ length: 2000 }, (_, index) => [[`a${index}`, ...Array(30).fill('1000')], 'x']);
  const before = process.memoryUsage().heapUsed;
  const values = copyValue(nestValues(paths));
  assert.ok(process.memoryUsage().heapUsed - before < 150e6);
  assert.equal(Object.keys(values).length, 2000);
});

test('a dot inside brackets is part of the key', () => {
  assert.deepEqual(attributeOf('stock[v1.2].qty', parseFormName('')), ['stock', 'v1.2', 'qty']);
  assert.deepEqual(attributeOf('Stock[a@b.c][qty]', parseFormName('Stock[*]')), ['a@b.c', 'qty']);
});

test('a form name that ends in - or _ is a prefix of flat names', () => {
  for (const [formName, name, attribute] of [
    ['acct-', 'acct-first-name', 'first-name'],
    ['acct_', 'acct_address.city', 'address.city'],
    ['form-*-', 'form-12-unit-price', '12.unit-price'],
    ['a-*-b-*-', 'a-1-b-2-c', '1.2.c'],
  ]) {
    assert.deepEqual(attributeOf(name, parseFormName(formName)), attribute.split('.'));
    assert.equal(fullPathOf(attribute, parseFormName(formName)), name);
  }
  assert.deepEqual(attributeOf('acct-tags[]', parseFormName('acct-')), ['tags']);
  assert.deepEqual([parseFormName('acct-').scope, parseFormName('form-*-').scope], [[], ['*']]);
  for (const name of ['form-TOTAL_FORMS', 'form-__prefix__-qty', 'form--qty', 'form-0-', 'my-form-0-qty', 'qty']) {
    assert.equal(attributeOf(name, parseFormName('form-*-')), undefined);
  }
});

test('a list goes after the keys before it, and is not changed by those after it', () => {
  const list = ['c'];
  const nest = (...attributes) => nestValues(attributes.map(([path, value]) => [path.split('.'), value])).tags;
  assert.deepEqual(nest(['tags.0', 'a'], ['tags.1', 'b'], ['tags', list]), ['a', 'b', 'c']);
  assert.deepEqual(nest(['tags.7', 'a'], ['tags.x', 'b'], ['tags', list]), { 7: 'a', x: 'b', 8: 'c' });
  assert.deepEqual([nest(['tags', list], ['tags.1', 'd']), list], [['c', 'd'], ['c']]);
});
