import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { generalMessageOf, isFormWideKey, readErrorBody } from '../../src/protocol/error-body.js';
import { assertRead } from './assert-read.js';

const KNOWN = {
  'Yii ActiveForm': [{ 'signupform-email': ['A', 'B'] }, ['signupform-email', 'A'], ['signupform-email', 'B']],
  'Yii REST': [[{ field: 'email', message: 'A' }], ['email', 'A']],
  Laravel: [{ message: 'Invalid', errors: { 'items.0.qty': ['A'] } }, ['items.0.qty', 'A']],
  'ASP.NET Core': [{ status: 400, errors: { 'Items[0].Qty': ['A'], '': ['B'] } }, ['Items[0].Qty', 'A'], ['', 'B']],
  'RFC 9457': [{ errors: [{ pointer: '#/a~1b/0/c%20~01', detail: 'A' }] }, ['a/b.0.c ~1', 'A']],
  'Django REST framework': [
    { items: [{}, { message: ['A'] }], address: { zip: ['B'] } },
    ['items.1.message', 'A'],
    ['address.zip', 'B'],
  ],
  Django: [{ email: [{ message: 'A', code: 'invalid' }] }, ['email', 'A']],
  'FastAPI with Pydantic 2': [
    { detail: [{ type: 'missing', loc: ['body', 'items', 0, 'body'], msg: 'A', input: { password: 'tulip' } }] },
    ['items.0.body', 'A'],
  ],
  'API Platform': [
    { '@type': 'ConstraintViolationList', violations: [{ propertyPath: '', message: 'A', code: 'c1051bb4' }] },
    ['', 'A'],
  ],
  'Symfony, violations alone': [{ violations: [{ propertyPath: 'Email', title: 'A' }] }, ['Email', 'A']],
  'a Symfony form': [
    {
      title: 'Validation Failed',
      errors: [{ message: 'A', cause: null }],
      children: { home: { errors: [], children: { zip: { errors: [{ message: 'B', cause: { code: 'c1' } }] } } } },
    },
    ['', 'A'],
    ['home.zip', 'B'],
  ],
  'Spring Boot, about the object': [
    { status: 400, path: '/orders', errors: [{ codes: ['Open'], objectName: 'order', defaultMessage: 'A' }] },
    ['', 'A'],
  ],
  'NestJS with class-validator’s reports': [
    {
      statusCode: 400,
      message: [{ property: 'Home', children: [{ property: 'zip', value: 'x', constraints: { a: 'A', b: 'B' } }] }],
    },
    ['Home.zip', 'A'],
    ['Home.zip', 'B'],
  ],
  'JSON:API': [
    {
      errors: [
        { title: 'A', source: { pointer: '/data/relationships/team' } },
        { title: 'B', source: { parameter: 'sort' } },
        { title: 'C', code: 'shut' },
      ],
    },
    ['team', 'A'],
    ['sort', 'B'],
    ['', 'C'],
  ],
  'lone messages in rows': [
    { errors: { rows: [{ title: 'A', qty: 'B' }] } },
    ['rows.0.title', 'A'],
    ['rows.0.qty', 'B'],
  ],
  'a server that echoes the values': [{ errors: ['A'], items: ['tulip'] }, ['', 'A']],
  'a valid form': [[]],
  'a valid form, with a word on it': [{ message: 'Fine', errors: {} }],
};

for (const [from, [body, ...errors]] of Object.entries(KNOWN)) {
  test(`reads the body of ${from}`, () => assert.deepEqual(readErrorBody(body), errors));
}

test('refuses what is no list of errors', () => {
  const deep = JSON.parse('{"a":'.repeat(40) + '["x"]' + '}'.repeat(40));
  for (const body of [{ message: 'Expired' }, { success: true }, 'ok', null, 7, { a: [1] }, deep]) {
    assert.equal(readErrorBody(body), undefined);
  }
});

test('takes a lone message when asked to', () => {
  assert.deepEqual(readErrorBody({ message: 'A' }, true), [['message', 'A']]);
});

test('knows the keys for the whole form', () => {
  const keys = ['', '*', 'base', '__all__', 'non_field_errors', 'items.0.non_field_errors'];
  assert.deepEqual([...keys, 'database', 'email'].filter(isFormWideKey), keys);
});

test('reads each of Zod’s shapes', () => {
  const { error } = z
    .object({ errors: z.string().min(9, 'B'), items: z.array(z.object({ title: z.string().min(9, 'C') })) })
    .refine(() => false, 'A')
    .safeParse({ errors: 'tulip', items: [{ title: 'long enough' }, { title: 'tulip' }] });
  const { issues } = error;
  const tree = z.treeifyError(error);
  const flat = z.flattenError(error);
  const errors = [
    ['', 'A'],
    ['errors', 'B'],
    ['items.1.title', 'C'],
  ];
  assertRead([issues, { errors: issues }, { success: false, issues }, { success: false, error: issues }], errors);
  assertRead([error, { errors: error }, { success: false, error }, z.formatError(error)], errors);
  assertRead([tree, { errors: tree }, { success: false, error: tree }], errors);
  assertRead(
    [flat, { errors: flat }, { message: 'Invalid', ...flat }, { error: flat }],
    [...errors.slice(0, 2), ['items', 'C']],
  );
});

test('reads Valibot’s issues, without the values in them', () => {
  const result = v.safeParse(v.object({ pins: v.array(v.number('A')) }), { pins: [1, 'tulip'] });
  assertRead([result, result.issues, { issues: result.issues }], [['pins.1', 'A']]);
});

test('reads fields that are named like the parts of a report', () => {
  const names = ['message', 'detail', 'status', 'title', 'type', 'code', 'error', 'issues', 'path', 'value', 'name'];
  for (const fields of [names, ...names.map((name) => [name])]) {
    const mapOf = (item) => Object.fromEntries(fields.map((name) => [name, item]));
    const errors = fields.map((name) => [name, 'Required']).sort();
    const django = mapOf([{ message: 'Required', code: 'required' }]);
    assertRead([mapOf(['Required']), django, { errors: mapOf('Required') }], errors);
    assert.deepEqual(readErrorBody(mapOf('Required'), true).sort(), errors);
  }
  assertRead(
    [{ errors: { errors: ['A'], name: ['B'] } }],
    [
      ['errors', 'A'],
      ['name', 'B'],
    ],
  );
  assert.equal(readErrorBody({ name: 'required', message: 'is too short' }, true).length, 2);
  assert.equal(readErrorBody({ name: 'errors.too_short', message: 'errors.too_long' }, true).length, 2);
});

test('takes no value, code or address for a message, and no refusal for a pass', () => {
  const bodies = [
    { status: 'error', message: 'Shop is shut.' },
    { type: 'about:blank', title: 'Refused' },
    { message: 'Shop is shut.', reference: '00-1-2-00' },
    { name: 'ValidationError', message: 'Shop is shut.' },
    { message: 'Shop is shut.', input: { password: 'Two words' } },
    { timestamp: '2026-01-02T03:04:05Z', status: 400, error: 'Bad Request', path: '/orders' },
    { error: 'invalid_grant' },
    { email: [{ error: 'taken', value: 'Two words' }] },
    { errors: [{ field: 'pin', rejectedValue: 'Two words', defaultMessage: null }] },
    { errors: { pin: { type: 'field', value: 'Two words', msg: { id: 1 } } } },
    { errors: [{ status: '422', code: 'taken' }] },
    { statusCode: 400, message: [], error: 'Bad Request' },
    { success: false, errors: {} },
  ];
  assertRead(bodies, undefined);
  assert.equal(readErrorBody({ message: 'Shop is shut.', errors: {} }, true), undefined);
});

test('takes neither a failure nor a saved record for a verdict', () => {
  const bodies = [{ error: { code: 'csrf', message: 'A' } }, { error: { message: 'A' } }, [{ id: 1, title: 'A' }]];
  for (const body of bodies) assert.equal(readErrorBody(body), undefined);
});

test('finds the general message of a body', () => {
  const bodies = [{ detail: 'A', message: 'B' }, { detail: '', message: 'B' }, { message: ['A'] }, 'A', null];
  assert.deepEqual(bodies.map(generalMessageOf), ['A', 'B', undefined, undefined, undefined]);
});

test('never throws, and lists only texts', () => {
  const key = fc.constantFrom('errors', 'error', 'message', 'msg', 'path', 'pointer', 'source', 'children', 'loc', 'a');
  const isText = (item) => typeof item === 'string';
  fc.assert(
    fc.property(fc.object({ key, maxDepth: 3 }), fc.boolean(), (body, isGiven) =>
      (readErrorBody(body, isGiven) ?? []).flat().every(isText),
    ),
    { seed: 1, numRuns: 500 },
  );
  const circle = {};
  circle.error = circle;
  assert.equal(readErrorBody(circle), undefined);
  assert.equal(readErrorBody({ errors: [{ pointer: '#/%', detail: 'A' }] }), undefined);
});

test("reads Joi's reports, and not the values beside them", () => {
  const details = [{ message: 'Too short.', path: ['password'], type: 'string.min', context: { value: 'secret' } }];
  const error = { _original: { password: 'secret' }, details };
  for (const body of [error, { error }]) assert.deepEqual(readErrorBody(body, true), [['password', 'Too short.']]);
  assert.deepEqual(readErrorBody({ details: [{ path: ['A'], message: ['B'] }], name: ['C'] }), [
    ['details.0.path', 'A'],
    ['details.0.message', 'B'],
    ['name', 'C'],
  ]);
});

test('reads a list of reports, and not the values that are sent back beside it', () => {
  const typed = { password: 'Two words', tags: ['tulip'] };
  const bodies = [
    { detail: [{ type: 'missing', loc: ['body', 'email'], msg: 'A' }], body: typed },
    { issues: [{ path: ['email'], message: 'A' }], values: typed },
    { error: [{ field: 'email', message: 'A' }], input: typed },
    { violations: [{ propertyPath: 'email', message: 'A' }], data: typed },
  ];
  assertRead(bodies, [['email', 'A']]);
});

test('reads express-validator 6’s mapped results, whatever was typed', () => {
  for (const value of ['Two words', 'Tulip', '', undefined, ['tulip']]) {
    const mapped = { password: { value, msg: 'A', param: 'password', location: 'body' } };
    assertRead([mapped, { errors: mapped }], [['password', 'A']]);
  }
});

test('reads a Symfony form whose nodes have no list unless they have errors', () => {
  const children = { email: { errors: ['B'] }, name: [], home: { children: { city: {}, zip: { errors: ['C'] } } } };
  const errors = [
    ['email', 'B'],
    ['home.zip', 'C'],
  ];
  assertRead([{ children }, { code: 400, message: 'Validation Failed', errors: { children } }], errors);
  assertRead([{ code: 400, errors: { errors: ['A'], children } }], [['', 'A'], ...errors]);
  const rows = { children: [{ children: { qty: [] } }, { children: { qty: { errors: ['A'] } } }] };
  assertRead([{ children: { rows } }], [['rows.1.qty', 'A']]);
  assertRead([{ children: { 0: { name: ['A'] } } }], [['children.0.name', 'A']]);
});
