import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { compile } from '../../src/core.js';
import { compiledSpecOf } from '../../src/engine/schema.js';
import { parseFormName } from '../../src/protocol/input-names.js';
import { validateRequest } from '../../src/server.js';
import { dataOf } from '../../src/server/form-values.js';
import { postForm, postJson, YII } from '../support/requests.js';

const run = (rules, body, options?) => validateRequest(compile(rules), postForm(body), options);

it('reads names as PHP does', async () => {
  // Each result is that of parse_str in PHP 8.2.
  for (const [body, a] of [
    ['a[0]=x&a[1]=y&a[]=z', ['x', 'y', 'z']],
    ['a[]=x&a[1]=y&a[]=z', ['x', 'y', 'z']],
    ['a[]=x&a[5]=y&a[k]=w&a[]=z', { 0: 'x', 5: 'y', k: 'w', 6: 'z' }],
    ['a[]=x&a[][k]=y&a[]=z', ['x', { k: 'y' }, 'z']],
    ['a[][]=x&a[][]=y', [['x'], ['y']]],
    ['a[]=x&a[01]=y&a[]=z', { 0: 'x', '01': 'y', 1: 'z' }],
    ['a=&a[0]=x&a[]=y', ['x', 'y']],
    ['a[3]=x&a=y&a[]=z', ['z']],
    ['a[v1.2][qty]=3&a[v1][2][qty]=4', { 'v1.2': { qty: '3' }, v1: { 2: { qty: '4' } } }],
    ['a[999999999999999]=x&a[1000000000000000]=y&a[]=z', { 999999999999999: 'x', 1e15: 'y', [1e15 + 1]: 'z' }],
  ]) {
    assert.deepEqual((await run([['a', 'safe']], body)).values, { a }, body);
  }
});

it('keeps the text of an input that has a dirname', async () => {
  for (const [rules, body, expected] of [
    [[['c', 'required']], 'c=Hello&c.dir=ltr', { c: 'Hello' }],
    [[['c', 'safe']], 'c=&c.dir=rtl', { c: '' }],
    [[['c', 'safe']], 'c=Hello&c[dir]=rtl', { c: 'Hello' }],
    [[['r.*.c', 'safe']], 'r[0][c]=a&r[0][c].dir=ltr&r[][c]=b&r[][c].dir=ltr', { r: [{ c: 'a' }, { c: 'b' }] }],
    [[['t.*', 'string']], 't[]=a&t[].dir=ltr&t[]=b&t.dir=ltr', { t: ['a', 'b'] }],
    [[['t', 'safe']], 't=&t[]=ltr', { t: ['ltr'] }],
    [[[['style', 'style.dir'], 'safe']], 'style=&style[dir]=rtl', { style: { dir: 'rtl' } }],
    [[[['c', 'c_dir'], 'safe']], 'c=a&c_dir=rtl', { c: 'a', c_dir: 'rtl' }],
  ]) {
    assert.deepEqual((await run(rules, body)).values, expected, body);
  }
});

it('refuses, and does not lose the text, if both it and its direction have a rule', async () => {
  const { valid, errors } = await run([[['c', 'c.dir'], 'safe']], 'c=Hello&c.dir=rtl');
  assert.equal(valid, false);
  assert.match(errors['*'][0], /"c\.dir".*dirname/);
});

it('checks a row whose key has a dot', async () => {
  const { values, errors } = await run([['stock.*.qty', 'integer']], 'stock[v1.2][qty]=x');
  assert.deepEqual([values, Object.keys(errors)], [{ stock: { 'v1.2': { qty: 'x' } } }, ['stock.v1.2.qty']]);
});

it('gives a dotted key to the nested attribute that has its rule, and to nothing deeper', async () => {
  const body = 'User[address.city]=Bern&User[address.city.x.y]=no';
  assert.deepEqual((await run([['address.city', 'safe']], body, { formName: 'User' })).values, {
    address: { city: 'Bern' },
  });
});

it('builds nothing below an undeclared key', () => {
  const plan = compiledSpecOf(compile([['items.*.qty', 'required']])).plan();
  const entries = [...new URLSearchParams('k[][15][15]=x&items[0][junk][a][b]=x')];
  assert.deepEqual(dataOf({ entries }, parseFormName(''), plan), { k: 'x', items: [{ junk: 'x' }] });
});

it('keeps no body in memory through the names that it remembers', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const schema = compile([['a', 'safe']]);
  const memory = () => (collect(), process.memoryUsage().heapUsed);
  const before = memory();
  for (let count = 0; count < 60; count++) {
    await validateRequest(schema, postForm(`a=${'x'.repeat(500_000)}&undeclared[${count}][key]=1&b=1`));
    await new Promise(setImmediate);
  }
  assert.ok(memory() - before < 15e6);
  assert.equal((await validateRequest(schema, postForm(''))).valid, true);
});

it('warns of a nested attribute that a condition reads and no rule names', async (test) => {
  const warn = test.mock.method(console, 'warn', () => {});
  await run([['vat', 'required', { when: { 'firm.land': 'CH' } }]], 'firm[land]=CH');
  assert.match(warn.mock.calls[0].arguments[0], /firm\.land/);
});

it('clears the rows of an attribute that is sent empty', async () => {
  const { values } = await run([['tags.*', 'integer']], 'tags=', { initial: { tags: [1, 2] } });
  assert.deepEqual(values, { tags: [] });
});

it('counts a row that has only undeclared keys', async () => {
  const { values, errors } = await run([['items.*.qty', 'required']], 'items[][junk][a]=x');
  assert.deepEqual([values, Object.keys(errors)], [{ items: [{}] }, ['items.0.qty']]);
});

it('takes a prefix of flat names, from a form or JSON, and answers in the same names', async () => {
  const schema = compile({ formName: 'form-*-', rules: [['qty', 'required']] });
  const sent = { 'form-TOTAL_FORMS': '2', 'form-0-qty': '3', 'form-1-qty': '', qty: '9', ajax: '' };
  for (const request of [postForm(String(new URLSearchParams(sent)), YII), postJson(sent, YII)]) {
    const { values, response } = await validateRequest(schema, request);
    assert.deepEqual([values, Object.keys(await response.json())], [[{ qty: '3' }, { qty: '' }], ['form-1-qty']]);
  }
  const { values } = await run([[['name', 'tags'], 'safe']], 'acct-name=a&acct-tags[]=b&name=c', { formName: 'acct-' });
  assert.deepEqual(values, { name: 'a', tags: ['b'] });
});
