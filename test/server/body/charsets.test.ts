import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from '../../../src/core.js';
import { validateRequest } from '../../../src/server.js';
import { inChunks, post, postForm, postJson, URL_ENCODED, YII } from '../../support/requests.js';

const schema = compile([[['n', '表'], 'safe']]);
const valuesOf = async (request, options?) => (await validateRequest(schema, request, options)).values;
const get = (query, headers?) => new Request(`http://127.0.0.1/?${query}`, { headers });
const part = (parameters, value) => `--B\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n${value}\r\n`;
const multipart = (...parts) =>
  post(Buffer.from(`${parts.join('')}--B--\r\n`, 'latin1'), { 'Content-Type': 'multipart/form-data; boundary=B' });

describe('_charset_', () => {
  it('is heeded wherever it stands, and however the body is cut', async () => {
    for (const body of ['n=%8ER%93c&_charset_=Shift_JIS', '%5Fcharset_=shift_jis&n=%8ER%93c']) {
      for (const size of [1, 2, 99])
        assert.deepEqual(await valuesOf(await inChunks(postForm(body), size)), { n: '山田' });
      assert.deepEqual(await valuesOf(get(body)), { n: '山田' });
    }
  });

  it('is heeded where the bytes would also be UTF-8', async () => {
    assert.deepEqual(await valuesOf(postForm('n=%C3%A9%80&_charset_=windows-1252')), { n: 'Ã©€' });
    assert.deepEqual(await valuesOf(postForm('n=%1B%24B%3B3ED%1B%28B&_charset_=ISO-2022-JP')), { n: '山田' });
  });

  it('applies to the texts, names and file names of a multipart body', async () => {
    const request = multipart(
      part('name="\x95\x5c"', '\x8eR\x93c'),
      part('name="n"; filename="\x95\x5c.txt"', 'x'),
      part('name="_charset_"', 'Shift_JIS'),
    );
    const values = await valuesOf(await inChunks(request, 5));
    assert.deepEqual([values.表, values.n.name], ['山田', '表.txt']);
  });

  it('gives way to the Content-Type, and counts for nothing when it is empty', async () => {
    const headers = { 'Content-Type': `${URL_ENCODED}; charset=UTF-8` };
    assert.deepEqual(await valuesOf(post('n=%C3%A9&_charset_=Shift_JIS', headers)), { n: 'é' });
    assert.deepEqual(await valuesOf(postForm('_charset_=&n=%C3%A9&_charset_')), { n: 'é' });
  });

  it('is a 415 if it names no charset of a form', async () => {
    for (const label of ['klingon', 'utf-16', 'x'.repeat(9999)]) {
      const { response } = await validateRequest(schema, postForm(`n=1&_charset_=${label}`));
      assert.equal(response.status, 415);
      assert.ok((await response.text()).length < 200);
    }
  });
});

describe('the charset option', () => {
  const options = { charset: 'Shift_JIS' };

  it('is for a form that names none', async () => {
    for (const request of [postForm('n=%8ER%93c'), get('n=%8ER%93c'), multipart(part('name="n"', '\x8eR\x93c'))]) {
      assert.deepEqual(await valuesOf(request, options), { n: '山田' });
    }
  });

  it('is not for a form that names one, JSON, or the query of a script', async () => {
    for (const request of [postForm('n=%C3%A9&_charset_=UTF-8'), postJson({ n: 'é' }), get('n=%C3%A9', YII)]) {
      assert.deepEqual(await valuesOf(request, options), { n: 'é' });
    }
  });

  it('throws if it is no charset', () => assert.rejects(valuesOf(postForm('n=1'), { charset: 'sjiss' }), TypeError));
});
