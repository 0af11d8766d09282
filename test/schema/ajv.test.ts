/** Holds `fromJsonSchema` against Ajv, on random schemas and values. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { compile } from '../../src/core.js';
import { fromJsonSchema } from '../../src/schema.js';
import { send } from './support.js';

const RUNS = { seed: 24, numRuns: 300 };
const ajv = new Ajv({ strict: false, meta: false, validateSchema: false, code: { optimize: false } });

const some = (keywords, always = {}) => fc.record({ ...always, ...keywords }, { requiredKeys: Object.keys(always) });
const subset = (...items) => fc.subarray(items, { minLength: 1 });
const small = fc.nat(3);
const WORDS = ['a', 'ab', 'b1', '01', '1', '😀😀', 'abcd'];
const NUMBERS = [-1, 0, 0.5, 1, 2, 3, 4.25];
const word = fc.constantFrom(...WORDS);
const number = fc.constantFrom(...NUMBERS);

/** Each gives a schema, and values of its type. A blank is left out, since a form cannot tell it from a missing value. */
const typed = (type, keywords, values) =>
  fc
    .oneof(
      ...Object.entries(keywords).map(([name, setting]) => some({ [name]: setting }, { type: fc.constant(type) })),
      some(keywords, { type: fc.constant(type) }),
    )
    .map((schema) => ({ schema, values }));

const bounds = { minimum: number, maximum: number, exclusiveMinimum: number, exclusiveMaximum: number };
const numeric = { ...bounds, multipleOf: fc.constantFrom(0.5, 2), enum: subset(...NUMBERS) };
const pattern = fc.constantFrom('^a', '\\d$', '^.{2}$', '^[a-b]+$');
const text = typed('string', { minLength: small, maxLength: small, pattern, enum: subset(...WORDS) }, word);
const scalar = fc.oneof(text, typed('number', numeric, number), typed('integer', numeric, number));
const box = typed('boolean', { const: fc.boolean() }, fc.boolean());

const listOf = (item) =>
  fc
    .tuple(item, some({ minItems: small, maxItems: small, uniqueItems: fc.boolean() }))
    .map(([{ schema, values }, rest]) => ({
      schema: { type: 'array', items: schema, ...rest },
      values: fc.array(values, { minLength: 1, maxLength: 3 }),
    }));

const bothOf = (kind) =>
  fc.tuple(kind, kind).map(([a, b]) => ({ schema: { allOf: [a.schema, b.schema] }, values: a.values }));

const names = fc.subarray(['a', 'b']);
const consequence = some({ required: names, properties: some({ a: text.map(({ schema }) => schema) }) });
const test = some(
  { required: fc.constant(['kind']) },
  { properties: fc.record({ kind: some({}, { enum: subset(...WORDS) }) }) },
);
const logic = some({
  required: names,
  dependentRequired: some({ a: names, b: names }),
  if: test,
  then: consequence,
  else: consequence,
});

/** A box is always given, as false if it is unticked. So is `id`, since an object with nothing in it is a blank. */
const objectOf = (inner) =>
  fc.tuple(text, inner, box, logic).map(([a, b, c, rest]) => ({
    schema: {
      type: 'object',
      properties: { a: a.schema, b: b.schema, c: c.schema, kind: { type: 'string' }, id: { type: 'integer' } },
      ...rest,
    },
    values: some({ a: a.values, b: b.values, kind: word }, { c: c.values, id: small }),
  }));

const flat = objectOf(fc.oneof(scalar, bothOf(text)));
const forms = objectOf(fc.oneof(scalar, flat, listOf(scalar), listOf(flat)));
const cases = forms.chain(({ schema, values }) =>
  fc.tuple(fc.constant(schema), fc.array(values, { minLength: 15, maxLength: 15 })),
);

const plain = (value) => JSON.parse(JSON.stringify(value));

/** What a form sends for a value. */
function entriesOf(value, name = '') {
  if (typeof value === 'boolean') return value ? [[name, 'on']] : [];
  if (typeof value !== 'object') return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) => entriesOf(item, name ? `${name}[${key}]` : key));
}

/** A list or an object of which nothing is sent is an empty one, which a form cannot tell from a missing one. */
const lacksContainer = (schema, data) => !('b' in data) && ['array', 'object'].includes(schema.properties.b.type);

describe('fromJsonSchema beside Ajv', () => {
  it("gives Ajv's verdict on JSON and on a form's text, and values that Ajv takes", async () => {
    const verdicts = { true: 0, false: 0 };
    const property = fc.asyncProperty(cases, async ([generated, samples]) => {
      const document = plain(generated);
      const theirs = ajv.compile(document);
      const ours = compile(fromJsonSchema(document));
      for (const data of plain(samples)) {
        const results = [ours.validateSync(data), await send(ours, entriesOf(data))];
        for (const { valid, values } of results) if (valid) assert.ok(theirs(values), JSON.stringify(values));
        const expected = theirs(data);
        verdicts[expected]++;
        if (!expected && lacksContainer(document, data)) continue;
        for (const { valid, errors } of results) assert.equal(valid, expected, JSON.stringify({ data, errors }));
      }
    });
    await fc.assert(property, RUNS);
    assert.ok(verdicts.true > 200 && verdicts.false > 200, JSON.stringify(verdicts));
  });

  it('is never stricter for what it ignores', () => {
    const part = fc.oneof(consequence, test);
    const pair = fc.tuple(part, part);
    const ignored = some({ not: part, anyOf: pair, oneOf: pair, maxProperties: fc.nat(9) });
    const property = fc.property(cases, ignored, ignored, ([generated, samples], atRoot, inTest) => {
      const document = plain({ ...generated, ...atRoot, ...(generated.if && { if: { ...generated.if, ...inTest } }) });
      const theirs = ajv.compile(document);
      const ours = compile(fromJsonSchema(document, { ignoreUnsupported: true }));
      for (const data of plain(samples))
        assert.ok(!theirs(data) || ours.validateSync(data).valid, JSON.stringify(data));
    });
    fc.assert(property, RUNS);
  });
});
