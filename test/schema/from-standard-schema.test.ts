import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { compile } from '../../src/core.js';
import { fromStandardSchema } from '../../src/schema.js';
import { validateRequest } from '../../src/server.js';
import { send } from './support.js';

const schemaOf = (schema) => compile(fromStandardSchema(schema));

async function valuesOf(schema, query, options?) {
  const { values, errors } = await send(schemaOf(schema), query, options);
  assert.deepEqual(errors, {});
  return values;
}

describe('fromStandardSchema', () => {
  const SAME_FORM = {
    Zod: z.strictObject({
      name: z.string().min(1),
      zip: z.string(),
      age: z.int(),
      height: z.number().optional(),
      email: z.email().optional(),
      news: z.boolean(),
      tags: z.array(z.string()),
      rows: z.array(z.object({ qty: z.number(), gift: z.boolean() })),
      photo: z.instanceof(File).optional(),
      born: z.date().optional(),
    }),
    ArkType: type({
      name: 'string > 0',
      zip: 'string',
      age: 'number.integer',
      'height?': 'number',
      'email?': 'string.email',
      news: 'boolean',
      tags: 'string[]',
      rows: type({ qty: 'number', gift: 'boolean' }).array(),
      'photo?': 'File',
      'born?': 'Date',
    }),
  };

  for (const [library, schema] of Object.entries(SAME_FORM)) {
    it(`reads a form's text as ${library} expects it, and drops unknown keys`, async () => {
      const query = 'name=7&zip=01234&age=36&height=&email=&born=&tags=a&rows[2][qty]=1.5&rows[2][price]=0&admin=1';
      const expected = {
        name: '7',
        zip: '01234',
        age: 36,
        news: false,
        tags: ['a'],
        rows: [{ qty: 1.5, gift: false }],
      };
      assert.deepEqual(await valuesOf(schema, query), expected);
    });

    it(`refuses an empty form, and names rows as they were sent: ${library}`, async () => {
      assert.deepEqual(Object.keys((await send(schemaOf(schema), '')).errors).sort(), ['age', 'name']);
      const { errors } = await send(schemaOf(schema), 'name=a&age=1&rows[0][qty]=1&rows[7][qty]=x');
      assert.deepEqual(Object.keys(errors), ['rows.7.qty']);
    });
  }

  it("shows the schema's own message for a blank, word for word", async () => {
    const schema = schemaOf(
      z.object({ name: z.string().min(1, 'Enter your {name}.'), terms: z.literal(true, 'Agree.') }),
    );
    assert.deepEqual((await send(schema, 'name=')).errors, { name: ['Enter your {name}.'], terms: ['Agree.'] });
  });

  it('runs once, keeps refinements, and gives the output', async () => {
    let runs = 0;
    const dates = z
      .object({ from: z.coerce.date(), to: z.coerce.date() })
      .refine(() => ++runs)
      .refine(({ from, to }) => from <= to, { path: ['to'], message: 'Too early.' })
      .refine(({ from, to }) => from <= to, 'No such stay.')
      .transform(({ from, to }) => ({ nights: (to - from) / 86_400_000 }));
    assert.deepEqual(await valuesOf(dates, 'from=2027-01-01&to=2027-01-03'), { nights: 2 });
    assert.equal(runs, 1);
    const { errors } = await send(schemaOf(dates), 'from=2027-01-03&to=2027-01-01');
    assert.deepEqual(errors, { to: ['Too early.'], '*': ['No such stay.'] });
  });

  it('leaves out an optional object that is all blank, and makes a blank null where that is allowed', async () => {
    const address = z.object({ city: z.string().min(1), main: z.boolean() });
    const schema = z.object({
      home: address.optional(),
      work: address.nullable(),
      site: z.url().nullable(),
      plan: z.string().default('free'),
    });
    assert.deepEqual(await valuesOf(schema, 'home[city]=&work[city]=&site=&plan='), {
      work: null,
      site: null,
      plan: 'free',
    });
  });

  it('follows unions, records, tuples and recursion', async () => {
    const payment = z.discriminatedUnion('by', [
      z.strictObject({ by: z.literal('card'), code: z.number() }),
      z.strictObject({ by: z.literal('bank'), code: z.string(), save: z.boolean() }),
    ]);
    assert.deepEqual(await valuesOf(payment, 'by=card&code=12&save=on'), { by: 'card', code: 12 });
    assert.deepEqual(await valuesOf(payment, 'by=bank&code=12'), { by: 'bank', code: '12', save: false });
    const others = z.object({
      stock: z.record(z.string(), z.int()),
      at: z.tuple([z.number(), z.string()]),
      size: z.literal([1, 2]),
    });
    assert.deepEqual(await valuesOf(others, 'stock[a]=1&at[0]=1&at[1]=2&size=2'), {
      stock: { a: 1 },
      at: [1, '2'],
      size: 2,
    });
    const tree = z.object({
      n: z.number(),
      get kids() {
        return z.array(tree);
      },
    });
    assert.deepEqual(await valuesOf(tree, 'n=1&kids[0][n]=2'), { n: 1, kids: [{ n: 2, kids: [] }] });
  });

  it('takes files', async () => {
    const schema = schemaOf(
      z.object({ cv: z.file('Choose one.'), photo: z.file().optional(), more: z.array(z.file()) }),
    );
    const data = new FormData();
    for (const name of ['cv', 'photo', 'more']) data.set(name, new File([], ''));
    assert.deepEqual((await validateRequest(schema, data)).errors, { cv: ['Choose one.'] });
    for (const name of ['cv', 'more']) data.set(name, new File(['x'], 'a.txt'));
    const { values } = await validateRequest(schema, data);
    assert.deepEqual([values.cv.name, values.more.length, 'photo' in values], ['a.txt', 1, false]);
  });

  for (const [library, schema] of Object.entries({
    Valibot: v.object({ name: v.pipe(v.string(), v.trim(), v.nonEmpty()), age: v.string() }),
    'zod/mini': mini.object({ name: mini.string().check(mini.trim(), mini.minLength(1)), age: mini.string() }),
  })) {
    it(`passes text as text without Standard JSON Schema: ${library}`, async () => {
      assert.deepEqual(await valuesOf(schema, 'name=+Ada&age=36&admin=1'), { name: 'Ada', age: '36' });
      assert.deepEqual(Object.keys((await send(schemaOf(schema), '')).errors), ['name', 'age']);
    });
  }

  it('waits for the schema, and so do the rules that follow it', async () => {
    const spec = fromStandardSchema(
      z.object({
        a: z.string(),
        name: z
          .string()
          .trim()
          .refine(async (name) => name !== 'root', 'Taken.'),
      }),
    );
    const seen = [];
    const schema = compile({
      ...spec,
      rules: [...spec.rules, ['name', (name) => void seen.push(name)], ['code', 'required']],
    });
    assert.deepEqual((await send(schema, 'name=root&code=1')).errors, { name: ['Taken.'] });
    const { values } = await send(schema, 'name=+ada&code=1', { initial: { id: 7 } });
    assert.deepEqual(values, { a: '', name: 'ada', code: '1', id: 7 });
    assert.deepEqual(seen, ['ada']);
  });

  it('follows `attributes`, and a form name with rows', async () => {
    const schema = z.object({ a: z.number(), b: z.number() });
    assert.deepEqual(Object.keys(schemaOf(schema).validateSync({}, { attributes: ['b'] }).errors), ['b']);
    const rows = { formName: 'Item[*]' };
    assert.deepEqual(await valuesOf(schema, 'Item[0][a]=1&Item[0][b]=2', rows), [{ a: 1, b: 2 }]);
    const { errors } = await send(schemaOf(schema), 'Item[0][a]=1&Item[0][b]=2&Item[1][a]=1', rows);
    assert.deepEqual(Object.keys(errors), ['1.b']);
  });

  it('fails closed', async () => {
    const answering = (validate) => schemaOf({ '~standard': { version: 1, vendor: 'test', validate } });
    assert.equal((await answering(() => ({ issues: [] })).validate({})).valid, false);
    await assert.rejects(answering(() => Promise.reject(new Error('Down.'))).validate({ a: 1 }), /Down/);
  });

  it('is what compile says to use, and refuses anything else', () => {
    for (const schema of [...Object.values(SAME_FORM), v.object({})]) {
      assert.throws(() => compile(schema), /fromStandardSchema from "validated-form\/schema"/);
    }
    assert.throws(() => fromStandardSchema({ type: 'object' }), /use fromJsonSchema/);
  });
});
