import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from '../../src/core.js';
import { formState, validateRequest } from '../../src/server.js';
import { formDataOf, postForm, YII } from '../support/requests.js';

const query = (text) => new URLSearchParams(text);

describe('a FormData or URLSearchParams', () => {
  const schema = compile([[['a', 'rows.*.n'], 'safe']]);

  it('is read as a request is', async () => {
    const sent = query('a=0&a=1&rows[0][n]=x&admin=1');
    for (const source of [sent, formDataOf(sent)]) {
      const { values, input, locale } = await validateRequest(schema, source);
      assert.deepEqual([values, [...input], locale], [{ a: '1', rows: [{ n: 'x' }] }, [...sent], 'en']);
    }
  });

  it('is held to the limits', async () => {
    for (const [text, limits, status] of [
      ['a=ééé', { bodySize: 6 }, 413],
      ['a=1&a=2', { fields: 1 }, 413],
      [`a${'[b]'.repeat(40)}=1`, {}, 400],
    ]) {
      const { valid, response } = await validateRequest(schema, query(text), { limits });
      assert.deepEqual([valid, response.status], [false, status]);
    }
  });

  it('has files without folders, and none where React has named an unchosen one', async () => {
    const valueOf = async (file) => (await validateRequest(schema, formDataOf([['a', file]]))).values.a;
    assert.equal((await valueOf(new File(['x'], '../a.txt'))).name, 'a.txt');
    for (const name of ['', 'blob', 'undefined']) assert.equal(await valueOf(new File([], name)), undefined);
  });
});

describe('scenario as a function', () => {
  const schema = compile([
    ['title', 'required', { except: 'draft' }],
    ['title', 'safe'],
  ]);
  const scenario = (input) => input.get('intent');

  it('chooses by what was sent', async () => {
    assert.equal((await validateRequest(schema, postForm('intent=draft'), { scenario })).valid, true);
    assert.deepEqual(Object.keys((await validateRequest(schema, postForm(''), { scenario })).errors), ['title']);
  });

  it('gives a 400 for what is no scenario', async () => {
    for (const intent of ['publish', '__proto__', 'x'.repeat(1e6), new File(['draft'], 'draft')]) {
      const { valid, response } = await validateRequest(schema, formDataOf([['intent', intent]]), { scenario });
      assert.deepEqual([valid, response.status], [false, 400]);
    }
  });
});

describe('formState', () => {
  const stateOf = async (rules, source, options?) => formState(await validateRequest(compile(rules), source, options));

  it('is plain JSON of the errors and the texts as typed', async () => {
    const sent = formDataOf([
      ...query('name=+Ada&t[]=a&b=0&b=1&__proto__=x&$ACTION_KEY=1'),
      ['cv', new File(['x'], 'a')],
    ]);
    const state = await stateOf(
      [
        ['name', 'trim'],
        ['age', 'required', { message: 'Age?' }],
      ],
      sent,
    );
    const typed = { name: ' Ada', 't[]': ['a'], b: ['0', '1'], ['__proto__']: 'x' };
    assert.deepEqual(state, { errors: { age: ['Age?'] }, typed });
    assert.deepEqual(JSON.parse(JSON.stringify(state)), state);
  });

  it('leaves out what is named like a secret, and nothing that only resembles one', async () => {
    const secrets = `password user[new_password2] confirmPassword PWD pass pin otp cvc card[cvv] cardNumber cc-number
      card[number] credit_card _csrf authenticity_token apiKey one-time-code client_secret ssn code2fa`.split(/\s+/);
    const others = 'passport passengers shipping secretary postcode card_name opinion code'.split(' ');
    const { typed } = await stateOf([], query([...secrets, ...others].map((name) => [name, 'x'])));
    assert.deepEqual(Object.keys(typed), others);
  });

  it('leaves out what its rules show to be a secret', async () => {
    const rules = [
      ['wort', 'password'],
      ['again', 'compare', { compareAttribute: 'wort' }],
      ['rows.*.n', 'creditCard'],
      ['email', 'compare'],
    ];
    const sent = query('F[wort]=a&F[again]=a&F[rows][0][n]=1&F[email]=e');
    assert.deepEqual((await stateOf(rules, sent, { formName: 'F' })).typed, { 'F[email]': 'e' });
  });
});

describe('a _rows button', () => {
  it('makes the result not valid, with no errors and no rule run', async () => {
    const schema = compile([['guests.*.email', () => assert.fail()]]);
    for (const button of ['add guests', 'remove guests[0]']) {
      const result = await validateRequest(schema, postForm(`guests[0][email]=a&_rows=${button}`));
      assert.deepEqual([result.valid, result.errors, result.response], [false, {}, undefined]);
      assert.deepEqual([result.values, result.input.get('_rows')], [{ guests: [{ email: 'a' }] }, button]);
    }
  });

  it('is not a field of that name, another value, or part of a validation request', async () => {
    assert.ok((await validateRequest(compile([['_rows', 'string']]), postForm('_rows=add+it'))).valid);
    assert.ok((await validateRequest(compile([]), postForm('_rows=5'))).valid);
    const { errors } = await validateRequest(compile([['a', 'required']]), postForm('_rows=add+x&ajax=', YII));
    assert.ok(errors.a);
  });
});
