import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { compile, SpecError } from '../../src/core.js';
import { fromJsonSchema } from '../../src/schema.js';
import { validateRequest } from '../../src/server.js';
import { schemaProblem } from '../support/spec-schema.js';
import { fastApi, send } from './support.js';

const form = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
const schemaOf = (document, options?) => compile(fromJsonSchema(document, options));
const wrongIn = async (schema, query) => Object.keys((await send(schema, query)).errors);
const IGNORING = { ignoreUnsupported: true };

function refuses(document, message, options?) {
  assert.throws(
    () => fromJsonSchema(document, options),
    (error) => error instanceof SpecError && (message.test(error.message) || assert.fail(error.message)),
  );
}

describe("fromJsonSchema on FastAPI's document", () => {
  const pointerTo = (name) => ({ pointer: `#/components/schemas/${name}` });
  const spec = fromJsonSchema(fastApi, pointerTo('Signup'));
  const signup = compile(JSON.stringify(spec));
  const BLANK =
    'email=&user_name=&age=&height=&nickname=&plan=&born=&arrival=&website=&address[city]=&address[zip_code]=';
  const LEAST = `${BLANK}&email=a@example.com&user_name=ada&age=36&terms=on`;

  it('gives a valid spec of plain JSON', () => {
    assert.deepEqual(JSON.parse(JSON.stringify(spec)), spec);
    assert.equal(schemaProblem(spec), undefined);
  });

  it('asks a blank form for what is required, by its titles', async () => {
    assert.deepEqual((await send(signup, BLANK)).errors, {
      email: ['Email cannot be blank.'],
      user_name: ['User Name cannot be blank.'],
      age: ['Age cannot be blank.'],
      terms: ['"Terms" must be accepted.'],
    });
  });

  it('gives the values that the API takes, without what is read-only or unknown', async () => {
    const { values, errors } = await send(signup, `${LEAST}&id=7&csrf=x`);
    assert.deepEqual(errors, {});
    assert.deepEqual(values, {
      ...{ email: 'a@example.com', user_name: 'ada', age: 36, nickname: null, plan: 'free' },
      ...{ topics: [], guests: [], newsletter: false, terms: true },
    });
  });

  it('reads a full form', async () => {
    const { values, errors } = await send(
      signup,
      `${LEAST}&height=1.7&born=1990-02-28&arrival=2028-02-29T18:30&website=http://localhost:3000&topics=css` +
        '&address[city]=Bath&address[zip_code]=12345-6789&guests[0][name]=Bo&guests[4][name]=Cy&guests[4][child]=1',
    );
    assert.deepEqual(errors, {});
    assert.equal(values.height, 1.7);
    assert.deepEqual(values.topics, ['css']);
    assert.deepEqual(values.address, { city: 'Bath', zip_code: '12345-6789', country: 'US' });
    assert.deepEqual(values.guests, [
      { name: 'Bo', child: false },
      { name: 'Cy', child: true },
    ]);
  });

  for (const [wrong, attribute] of [
    ['age=17', 'age'],
    ['age=130', 'age'],
    ['age=20.5', 'age'],
    ['height=0', 'height'],
    ['plan=gold', 'plan'],
    ['born=2027-02-29', 'born'],
    ['arrival=2027-02-29T10:00', 'arrival'],
    ['website=example.com', 'website'],
    ['topics=css&topics=css', 'topics'],
    ['topics=css&topics=php', 'topics.1'],
    ['address[city]=Bath', 'address.zip_code'],
    ['guests[3][name]=', 'guests.3.name'],
    ['guests[0][name]=a&guests[1][name]=b&guests[2][name]=c', 'guests'],
    ['user_name[]=abcd', 'user_name'],
    ['newsletter=maybe', 'newsletter'],
  ]) {
    it(`refuses ${wrong}`, async () => assert.deepEqual(await wrongIn(signup, `${LEAST}&${wrong}`), [attribute]));
  }

  it('takes an upload, by the pointer to a request body', async () => {
    const pointer = '#/paths/~1upload/post/requestBody/content/multipart~1form-data/schema';
    const upload = schemaOf(fastApi, { pointer });
    assert.deepEqual(await wrongIn(upload, 'title=Cat'), ['picture']);
    const data = new FormData();
    data.set('title', 'Cat');
    data.set('picture', new File(['x'], 'cat.txt'));
    assert.equal((await validateRequest(upload, data)).values.picture.name, 'cat.txt');
  });

  it('names what it cannot convert, or leaves it unchecked', async () => {
    refuses(fastApi, /Payment\/properties\/amount: "anyOf" is not supported/, pointerTo('Payment'));
    refuses(fastApi, /Comment\/properties\/replies\/items: a recursive "\$ref"/, pointerTo('Comment'));
    const payment = schemaOf(fastApi, { ...pointerTo('Payment'), ...IGNORING });
    assert.deepEqual(await wrongIn(payment, 'amount=x&note=too long'), ['note']);
    const comment = schemaOf(fastApi, { ...pointerTo('Comment'), ...IGNORING });
    assert.deepEqual((await send(comment, 'text=a&replies[0][text]=b')).values, {
      text: 'a',
      replies: [{ text: 'b' }],
    });
  });

  it('offers pointers if none, or a wrong one, is given', () => {
    refuses(fastApi, /such as #\/components\/schemas\/Address/);
    refuses(fastApi, /at #\/components\/schemas\/Nope: the document has nothing there/, pointerTo('Nope'));
  });
});

describe("fromJsonSchema on Zod's documents", () => {
  const zod = z.object({
    email: z.email(),
    age: z.int().positive(),
    price: z.number().min(0.05).multipleOf(0.1).optional(),
    size: z.union([z.literal(1), z.literal(2)]).nullable(),
    id: z.uuid().optional(),
    day: z.iso.date().optional(),
    code: z.string().startsWith('a.').endsWith('z').optional(),
    tags: z.array(z.enum(['a', 'b'])).min(1),
  });

  for (const target of ['draft-2020-12', 'draft-7', 'openapi-3.0']) {
    it(target, async () => {
      const schema = schemaOf(z.toJSONSchema(zod, { target }));
      const { values } = await send(schema, 'email=a@example.com&age=1&price=0.3&size=&code=a.z&day=2028-02-29&tags=a');
      assert.deepEqual(zod.parse(values), values);
      const wrong = 'email=a@&age=0&price=0.15&size=3&id=7&day=2027-02-29&code=abz';
      assert.deepEqual((await wrongIn(schema, wrong)).sort(), Object.keys(zod.shape).sort());
    });
  }
});

describe('fromJsonSchema', () => {
  const text = { type: 'string' };

  it('follows if, then and else, also in rows', async () => {
    const address = form(
      { country: text, zip: text },
      {
        if: { properties: { country: { enum: ['01', 'US'] } }, required: ['country'] },
        then: { required: ['zip', 'state'], properties: { zip: { minLength: 5 } } },
        else: { properties: { zip: { maxLength: 2 } } },
      },
    );
    const schema = schemaOf(form({ to: { type: 'array', items: address } }));
    const query = 'to[0][country]=US&to[1][country]=1&to[1][zip]=123&to[5][country]=01&to[5][zip]=1&to[5][state]=x';
    assert.deepEqual((await wrongIn(schema, query)).sort(), ['to.0.state', 'to.0.zip', 'to.1.zip', 'to.5.zip']);
  });

  it('takes an unticked box for one that was not given, in dependentRequired', async () => {
    const properties = { business: { type: 'boolean' }, vat: text };
    for (const keyword of ['dependentRequired', 'dependencies']) {
      const schema = schemaOf(form(properties, { [keyword]: { business: ['vat'] } }));
      assert.deepEqual(await wrongIn(schema, 'vat='), []);
      assert.deepEqual(await wrongIn(schema, 'business=on&vat='), ['vat']);
    }
  });

  it('reads the dialect of OpenAPI 3.0', async () => {
    const schemas = {
      Size: { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: false },
      Form: form(
        {
          a: { allOf: [{ $ref: '#/components/schemas/Size' }], nullable: true },
          b: { $ref: '#/components/schemas/Size', maximum: 1 },
        },
        { required: ['a'] },
      ),
    };
    const schema = schemaOf({ openapi: '3.0.3', components: { schemas } }, { pointer: '/components/schemas/Form' });
    assert.deepEqual((await send(schema, 'a=&b=9')).values, { a: null, b: 9 });
    assert.deepEqual(await wrongIn(schema, 'a=0'), ['a']);
  });

  it('reads true and false from a select, and asks nothing of an optional list', async () => {
    const list = { type: 'array', items: { type: 'integer' }, minItems: 2 };
    const schema = schemaOf(form({ yes: { type: 'boolean' }, no: { type: 'boolean' }, list }));
    assert.deepEqual((await send(schema, 'yes=true&no=false')).values, { yes: true, no: false });
    assert.deepEqual((await send(schema, 'list[]=&list[]=1&list[]=2')).values.list, [1, 2]);
    assert.deepEqual(await wrongIn(schema, 'list[]=&list[]=1'), ['list']);
  });

  it('reads patterns as JavaScript does under `u`, with the escapes that it would not allow', () => {
    const schema = schemaOf(form({ a: { type: 'string', pattern: '^\\p{Letter}\\-.$' } }));
    assert.deepEqual(
      ['é-😀', '1-a', 'é-\n'].map((a) => schema.validateSync({ a }).valid),
      [true, false, false],
    );
  });

  it('takes any name that a path can hold', () => {
    const names = ['a.b', '$c', '!d', '__proto__', 'constructor'];
    const properties = Object.fromEntries(names.map((name) => [name, { type: 'integer' }]));
    const schema = schemaOf(form(properties, { required: names, dependentRequired: { $c: ['a.b'] } }));
    const { values } = schema.validateSync(Object.fromEntries(names.map((name) => [name, '1'])));
    assert.deepEqual(Object.entries(values).sort(), names.map((name) => [name, 1]).sort());
    refuses(form({ '*': text }), /the name "\*"/);
  });

  for (const assertion of [
    { not: { const: 'x' } },
    { oneOf: [text, { type: 'number' }] },
    { contains: text },
    { prefixItems: [text], items: false },
    { patternProperties: { '^a': text } },
    { additionalProperties: text },
    { minProperties: 1 },
    { pattern: '(a)\\1' },
    { if: { minLength: 2 }, then: false },
    { $ref: 'https://example.com/other.json' },
  ]) {
    const [keyword] = Object.keys(assertion);
    it(`names "${keyword}" and its place, or leaves it out`, () => {
      refuses(form({ a: assertion }), new RegExp(`at #/properties/a: .*"${keyword.replace('$', '\\$')}"`));
      const schema = schemaOf(form({ a: assertion }), IGNORING);
      for (const a of ['abc', ['abc'], { b: 1 }]) assert.deepEqual(schema.validateSync({ a }).values, { a });
    });
  }

  it('still takes the properties of a union that it ignores', async () => {
    const schema = schemaOf({ oneOf: [form({ card: text }), form({ iban: text })] }, IGNORING);
    assert.deepEqual((await send(schema, 'card=&iban=DE&other=1')).values, { iban: 'DE' });
  });

  it('refuses what is no schema of a form', () => {
    refuses('{', /not JSON/);
    refuses(null, /must be an object/);
    refuses(text, /the schema of an object/);
    refuses(z.object({}), /Use fromStandardSchema/);
    refuses(form({ a: { type: 'text' } }), /"type" cannot be "text"/, IGNORING);
    refuses(form({ a: { minimum: '1' } }), /"minimum" must be a number/);
    refuses(form({ a: { $ref: '#/$defs/gone' } }), /#\/\$defs\/gone, which is not in the document/, IGNORING);
  });

  describe('ends with a SpecError', () => {
    const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, text);
    const doubling = (wrap) => {
      const $defs = Array.from({ length: 20 }, (_, index) => wrap({ $ref: `#/$defs/${index + 1}` }));
      return { $defs: { ...[...$defs, form({ a: text })] }, $ref: '#/$defs/0' };
    };
    const many = (length, make) => Array.from({ length }, (_, index) => make(index));
    const HOSTILE = {
      'deep objects': nest(50_000, (inner) => form({ a: inner })),
      'objects deeper than a path': nest(40, (inner) => form({ a: inner })),
      'deep allOf': nest(50_000, (inner) => ({ allOf: [inner] })),
      'a deep const': form({ a: { const: nest(50_000, (inner) => [inner]) } }),
      'many properties': form(Object.fromEntries(many(200_000, (index) => [`p${index}`, text]))),
      'a huge enum': form({ a: { enum: many(500_000, String) } }),
      'a huge pattern': form({ a: { pattern: 'a'.repeat(3_000_000) } }),
      'a huge list of types, used often': form(
        Object.fromEntries(many(3000, (index) => [index, { $ref: '#/$defs/a' }])),
        { $defs: { a: { type: many(200_000, () => 'string') } } },
      ),
      'a huge name': form({ ['a'.repeat(500_000)]: form(Object.fromEntries(many(3000, (index) => [index, text]))) }),
      'doubling properties': doubling((next) => form({ a: next, b: next })),
      'doubling allOf': doubling((next) => ({ allOf: [next, next] })),
      'doubling branches': doubling((next) => ({ if: { required: ['a'] }, then: next, else: next })),
    };
    for (const [name, document] of Object.entries(HOSTILE)) {
      it(`for ${name}`, () => refuses(document, /too large|may nest/, IGNORING));
    }

    it('for a circle of references, or of objects', () => {
      refuses({ $ref: '#' }, /recursive/);
      const circle = form({});
      circle.properties.self = circle;
      refuses(circle, /recursive/);
    });
  });

  it('converts a small form in a huge document, which it leaves as it is', () => {
    const $defs = Object.fromEntries(Array.from({ length: 100_000 }, (_, index) => [index, form({ a: text })]));
    const before = JSON.stringify($defs[7]);
    assert.deepEqual(schemaOf({ $defs }, { pointer: '#/$defs/7' }).validateSync({ a: 'x' }).values, { a: 'x' });
    assert.equal(JSON.stringify($defs[7]), before);
  });

  it('is what compile says to use', () => {
    const documents = [
      fastApi,
      JSON.stringify(fastApi),
      z.toJSONSchema(z.object({})),
      form({}),
      { properties: { a: text } },
    ];
    for (const document of documents)
      assert.throws(() => compile(document), /fromJsonSchema from "validated-form\/schema"/);
    assert.equal(
      compile({ type: ['type', 'required'], properties: { 0: 'a', 1: 'safe' } }).validateSync({}).valid,
      false,
    );
  });
});
