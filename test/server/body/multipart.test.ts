import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from '../../../src/core.js';
import { validateRequest } from '../../../src/server.js';
import { formDataOf, inChunks, post } from '../../support/requests.js';

const multipart = (body) => post(body, { 'Content-Type': 'multipart/form-data; boundary=B' });
const start = (name) => `--B\r\nContent-Disposition: form-data; name="${name}"\r\n`;

describe('a part with headers and no body', () => {
  for (const [kind, end] of Object.entries({ 'as RFC 2046 has it': '\r\n', 'with no blank line': '' })) {
    it(`is an empty text, ${kind}`, async () => {
      const body = `${start('a')}${end}${start('b')}\r\n\r\n2\r\n${start('c')}${end}--B--\r\n`;
      for (const size of [1, 2, 3, 7, 999]) {
        const { input } = await validateRequest(compile([]), await inChunks(multipart(body), size));
        assert.deepEqual(Object.fromEntries(input), { a: '', b: '\r\n2', c: '' });
      }
    });
  }
});

it('takes an empty file input that Node has forwarded for none', async () => {
  const schema = compile([['a', 'count', { min: 1, skipOnEmpty: false }]]);
  const empty = new File([], '', { type: 'application/octet-stream' });
  const { valid, values } = await validateRequest(schema, post(formDataOf([['a[]', empty]])));
  assert.deepEqual([valid, values], [false, {}]);
});

describe('a file past its maxSize', () => {
  const limits = { bodySize: 2000 };
  const fileOf = (size) => new File(['x'.repeat(size)], 'cv.txt', { type: 'text/plain' });
  const CV = ['cv', 'file', { maxSize: 1000 }];

  /** The same results come from a FormData, and from a request however it is cut. */
  async function resultsOf(rules, entries, options?) {
    const schema = compile([['name', 'safe'], ...rules]);
    const sent = formDataOf([...entries, ['name', 'Ada']]);
    const sources = [sent, post(sent), await inChunks(post(sent), 97)];
    return Promise.all(sources.map((source) => validateRequest(schema, source, { limits, ...options })));
  }

  async function assertOutcome(expected, ...given) {
    for (const { response, issues, values } of await resultsOf(...given)) {
      const codes = issues.map(({ attribute, code }) => `${attribute} ${code}`);
      assert.deepEqual(response?.status ?? codes, expected);
      if (!response) assert.equal(values.name, 'Ada');
    }
  }

  it('is an ordinary error, and is not kept', async () => {
    for (const size of [1001, 20_000]) {
      for (const { errors, values, input } of await resultsOf([CV], [['cv', fileOf(size)]])) {
        assert.deepEqual(errors, { cv: ['"cv.txt" is too big. Choose a file of at most 1 kB.'] });
        const { name, type } = input.get('cv');
        assert.deepEqual([name, type, values.cv.size, await values.cv.text()], ['cv.txt', 'text/plain', size, '']);
        assert.equal(values.name, 'Ada');
      }
    }
  });

  it('is kept whole at the limit', async () => {
    for (const { values } of await resultsOf([CV], [['cv', fileOf(1000)]])) {
      assert.equal(await values.cv.text(), 'x'.repeat(1000));
    }
  });

  it('is a 413 past ten times bodySize, alone or with others', async () => {
    await assertOutcome(413, [CV], [['cv', fileOf(20_001)]]);
    await assertOutcome(413, [CV], Array(3).fill(['cv', fileOf(7000)]));
  });

  it('makes no room for other files or texts', async () => {
    await assertOutcome(413, [CV], [['other', fileOf(3000)]]);
    await assertOutcome(413, [CV], [['cv', 'x'.repeat(3000)]]);
    await assertOutcome(413, [CV], Array(3).fill(['cv', fileOf(900)]));
  });

  it('is found out also when the body is full before the file is past its limit', async () => {
    const rules = [['cv', 'file', { maxSize: 1500, maxFiles: 2 }]];
    const sent = [1400, 1600].map((size) => ['cv[]', fileOf(size)]);
    await assertOutcome(['cv tooBig'], rules, sent);
  });

  it('is found in rows, in lists, under each and under a form name', async () => {
    const big = fileOf(5000);
    await assertOutcome(['r.0.cv tooBig'], [['r.*.cv', ...CV.slice(1)]], [['r[0][cv]', big]]);
    await assertOutcome(['cv.0 tooBig'], [['cv.*', ...CV.slice(1)]], [['cv[]', big]]);
    await assertOutcome(['cv tooBig'], [['cv', 'each', { rule: CV.slice(1) }]], [['cv', big]]);
    for (const { issues } of await resultsOf([CV], [['Item[0][cv]', big]], { formName: 'Item[*]' })) {
      assert.deepEqual(issues[0].code, 'tooBig');
    }
  });

  it('is not said to have the wrong content by an earlier rule', async () => {
    const pdf = new File([`%PDF-1.7${' '.repeat(5000)}`], 'cv.pdf');
    await assertOutcome(['cv tooBig'], [['cv', 'file', { extensions: 'pdf' }], CV], [['cv', pdf]]);
  });

  it('never passes without its content when the rule does not run', async () => {
    const rules = [['cv', 'file', { maxSize: 1000, when: { name: 'Bob' } }]];
    for (const { valid, values } of await resultsOf(rules, [['cv', fileOf(1200)]])) {
      assert.deepEqual([valid, (await values.cv.text()).length], [true, 1200]);
    }
    await assertOutcome(413, rules, [['cv', fileOf(5000)]]);
    await assertOutcome(413, [['cv', 'file', { maxSize: 1000, severity: 'warning' }]], [['cv', fileOf(5000)]]);
    await assertOutcome(413, [['cv', 'filter', { filter: () => 'stored' }], CV], [['cv', fileOf(5000)]]);
    const holding = [['cv', 'file', { maxSize: 1000, when: { name: 'Ada' } }]];
    await assertOutcome(['cv tooBig'], holding, [['cv', fileOf(5000)]]);
  });

  it('goes by the scenario that a function chooses', async () => {
    const rules = [['cv', 'file', { maxSize: 1000, on: 'strict' }]];
    await assertOutcome(['cv tooBig'], rules, [['cv', fileOf(5000)]], { scenario: () => 'strict' });
  });

  it('draws one warning if bodySize makes the maxSize impossible', async (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    await resultsOf([CV], []);
    await resultsOf([['cv', 'image', { maxSize: 2000 }]], []);
    assert.equal(warn.mock.callCount(), 1);
    assert.match(warn.mock.calls[0].arguments[0], /"maxSize" of 2000 .* limits\.bodySize/);
  });
});
