import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DELAY, PaperForm, TIMEOUT } from './paper-form.js';

describe('a field', () => {
  const RULES = [
    ['name', 'trim'],
    ['name', 'string', { min: 3, tooShort: 'Short.' }],
  ];

  it('is checked when it is left, and from then on at each key', () => {
    const paper = new PaperForm(RULES, { name: '' });
    paper.type('name', ' a');
    assert.equal(paper.status('name'), undefined);
    paper.leave('name');
    assert.deepEqual([paper.form.errors, paper.values.get('name')], [{ name: ['Short.'] }, 'a']);
    paper.type('name', 'ada ');
    assert.deepEqual([paper.status('name'), paper.values.get('name')], ['valid', 'ada ']);
  });

  it('waits for a pause under validate-on="input"', async () => {
    const paper = new PaperForm(RULES, { name: '' }, { triggers: 'input' });
    paper.type('name', 'a');
    await paper.wait(DELAY - 1);
    paper.type('name', 'ab');
    await paper.wait(DELAY - 1);
    assert.equal(paper.status('name'), undefined);
    await paper.wait(1);
    assert.equal(paper.status('name'), 'invalid');
  });

  it('raises no error after a reset for what happened before it', async () => {
    const paper = new PaperForm(RULES, { name: '' });
    paper.type('name', 'a');
    paper.form.committed(paper.field('name'), 'dismissed');
    paper.form.reset();
    await paper.wait(TIMEOUT);
    assert.deepEqual(paper.form.errors, {});
  });

  it('loses an error that a script has cured, and gets none from a script', () => {
    const paper = new PaperForm([[['a', 'b'], 'email']], { a: '', b: '' });
    paper.fill('a', 'x');
    paper.fill('b', 'b@example.com');
    paper.values.set('a', 'a@example.com').set('b', 'y');
    paper.form.pollValues();
    assert.deepEqual(paper.form.errors, {});
  });

  it("keeps the server's error when a script empties it", () => {
    const paper = new PaperForm([['secret', 'safe']], { secret: 'x' });
    paper.form.setServerErrors([[paper.field('secret'), 'Wrong.']]);
    paper.values.set('secret', '');
    paper.form.pollValues();
    assert.equal(paper.status('secret'), 'invalid');
    paper.values.set('secret', 'y');
    paper.form.pollValues();
    assert.equal(paper.status('secret'), undefined);
  });
});

describe('the server', () => {
  const paperOf = () => new PaperForm([[['a', 'b'], 'safe']], { a: 'x', b: 'y' }, { asked: ['a', 'b'] });

  it('is asked at each submit', async () => {
    const paper = paperOf();
    paper.submit();
    await paper.reply({ a: 'Taken.' });
    paper.submit();
    await paper.reply();
    assert.equal(paper.sent.length, 1);
  });

  it('is asked again about the other fields that it has refused', async () => {
    const paper = paperOf();
    paper.fill('a', 'secret');
    await paper.reply({ a: 'Confirm it.' });
    paper.fill('b', 'secret');
    assert.deepEqual(
      paper.requests[0].fields.map(({ attribute }) => attribute),
      ['b', 'a'],
    );
    await paper.reply();
    assert.deepEqual(paper.form.errors, {});
  });

  it('stops one submit of the same values with a refusal that may be wrong', async () => {
    const paper = paperOf();
    paper.submit();
    await paper.reply({ a: 'Needed.' }, true);
    paper.type('b', 'z');
    paper.submit();
    await paper.reply({ a: 'Needed.' }, true);
    assert.equal(paper.sent.length, 0);
    paper.submit();
    assert.deepEqual([paper.sent.length, paper.form.errors], [1, {}]);
  });

  it('holds a submit no longer than the time limit', async () => {
    const paper = paperOf();
    paper.submit();
    await paper.wait(TIMEOUT - 1);
    assert.deepEqual([paper.status('a'), paper.sent.length], ['validating', 0]);
    await paper.wait(1);
    assert.deepEqual([paper.sent.length, paper.requests[0].signal.aborted], [1, true]);
  });
});

describe('a quiet validation', () => {
  it('publishes nothing, writes nothing back, asks no server and disturbs no check', async () => {
    const rules = [
      ['a', 'safe'],
      ['b', 'trim'],
      ['b', 'email'],
    ];
    const paper = new PaperForm(rules, { a: '', b: ' x' }, { asked: ['a'] });
    paper.fill('a', 'ada');
    paper.onPublish = () => assert.fail('Something was published.');
    const { valid, errors, values } = await paper.form.validate(undefined, true);
    assert.deepEqual([valid, Object.keys(errors), values], [false, ['b'], { a: 'ada', b: 'x' }]);
    assert.deepEqual([paper.values.get('b'), paper.status('a'), paper.requests.length], [' x', 'validating', 1]);
  });
});

describe('an attribute with no rule', () => {
  const WHEN = ['state', 'required', { when: { country: 'US' } }];
  const VALUES = { state: '', country: 'US' };

  it('is read by conditions and functions, and stays out of the values', async () => {
    const paper = new PaperForm(
      [WHEN, ['state', (_, { values }) => values.country, { skipOnEmpty: false, skipOnError: false }]],
      VALUES,
    );
    const { errors, values } = await paper.form.validate();
    assert.deepEqual([errors, values], [{ state: ['State cannot be blank.', 'US'] }, { state: '' }]);
  });

  for (const other of [
    ['!country', 'safe'],
    ['country', 'safe', { on: 'other' }],
  ]) {
    it(`is not read under ${JSON.stringify(other)}`, async () => {
      assert.equal((await new PaperForm([WHEN, other], VALUES).form.validate()).valid, true);
    });
  }

  it('is not seen by a rule on the map that holds it', async () => {
    const rules = [
      ['m.x', 'required'],
      ['m', 'count', { max: 1 }],
    ];
    assert.equal((await new PaperForm(rules, { 'm.x': 'a', 'm.note': 'b' }).form.validate()).valid, true);
  });

  it('is read in a row of a list that has rules', async () => {
    const rules = [
      ['rows', 'count', { min: 1 }],
      ['rows.*.note', 'required', { when: { 'rows.*.kind': 'other' } }],
    ];
    const paper = new PaperForm(rules, { 'rows.0.kind': 'other', 'rows.0.note': '' });
    const { errors, values } = await paper.form.validate();
    assert.deepEqual([Object.keys(errors), values], [['rows.0.note'], { rows: [{ note: '' }] }]);
  });
});

describe('rows under distinct', () => {
  it('follow an edit of an earlier row, and its removal', () => {
    const paper = new PaperForm([['guests.*.name', 'distinct']], { 'guests.0.name': 'Ada', 'guests.1.name': '' });
    paper.fill('guests.1.name', 'Ada');
    assert.equal(paper.status('guests.1.name'), 'invalid');
    paper.type('guests.0.name', 'Bo');
    assert.equal(paper.status('guests.1.name'), 'valid');
    paper.fill('guests.0.name', 'Ada');
    assert.equal(paper.status('guests.1.name'), 'invalid');
    paper.values.delete('guests.0.name');
    paper.restructure();
    assert.equal(paper.status('guests.1.name'), 'valid');
  });
});

describe('the page refuses nothing that the server accepts', () => {
  const errorsOf = async (rules, values) => Object.keys((await new PaperForm(rules, values).form.validate()).errors);

  it('when a filter drops items from numbered inputs', async () => {
    const rules = (filter) => [
      ['tags', 'filter', { filter }],
      ['tags', 'count', { min: 1 }],
      ['tags.*', 'required'],
      ['tags.*', 'string', { min: 2 }],
    ];
    assert.deepEqual(await errorsOf(rules('array_filter'), { 'tags.0': '', 'tags.1': 'ab' }), []);
    assert.deepEqual(await errorsOf(rules('array_unique'), { 'tags.0': 'ab', 'tags.1': 'ab' }), []);
    assert.deepEqual(await errorsOf(rules('array_filter'), { 'tags.0': 'a', 'tags.1': '' }), ['tags.0']);
    assert.deepEqual(await errorsOf(rules('array_filter'), { 'tags.0': '', 'tags.1': '' }), ['tags']);
  });

  it('when a default adds a key that has no control', async () => {
    const rules = (filled) => [
      [filled, 'default', { value: 'x' }],
      ['m', 'count', { min: 2 }],
    ];
    assert.deepEqual(await errorsOf(rules('m.b'), { 'm.a': '1' }), []);
    assert.deepEqual(await errorsOf(rules('m.a'), { 'm.a': '1' }), ['m']);
  });

  it('when only the server knows what an earlier row will be', async () => {
    const values = { 'guests.0.name': 'Ada', 'guests.1.name': 'Ada', note: '' };
    const rules = (filtered) => [
      [filtered, 'filter', { filter: {} }],
      ['guests.*.name', 'distinct'],
    ];
    assert.deepEqual(await errorsOf(rules('guests.0.name'), values), []);
    assert.deepEqual(await errorsOf(rules('note'), values), ['guests.1.name']);
  });
});

describe('a list that each has checked', () => {
  it('still gets its filtered texts written back', () => {
    const rules = [
      ['tags', 'each', { rule: 'string' }],
      ['tags', 'each', { rule: 'trim' }],
    ];
    const paper = new PaperForm(rules, { tags: [' a ', 'b'] });
    paper.submit();
    assert.deepEqual(paper.sent, [{ tags: ['a', 'b'] }]);
  });
});

describe('rules that are given again', () => {
  it('check nothing anew if they are the same data, but do if their list was changed meanwhile', () => {
    const rules = [['name', 'string', { min: 3 }]];
    const paper = new PaperForm(rules, { name: 'Al' });
    paper.submit();
    const noticeCount = paper.events.length;
    paper.rules = structuredClone(rules);
    paper.restructure();
    assert.deepEqual([paper.events.length, paper.status('name')], [noticeCount, 'invalid']);
    paper.rules[0][2].min = 2;
    paper.rules = [...paper.rules];
    paper.restructure();
    assert.equal(paper.status('name'), 'valid');
  });

  for (const [kind, rule] of Object.entries({
    function: (wanted) => ['name', (value) => value === wanted],
    RegExp: (wanted) => ['name', 'match', { pattern: RegExp(wanted) }],
  })) {
    it(`are taken up if they differ only in a ${kind}`, async () => {
      const paper = new PaperForm([rule('Bo')], { name: 'Al' });
      paper.submit();
      paper.rules = [rule('Al')];
      paper.restructure();
      assert.equal(paper.status('name'), 'valid');
    });
  }
});

describe('a condition on a disabled field', () => {
  it('is left to the server, unless the field is known to be absent', async () => {
    const rules = [
      ['phone', 'safe'],
      ['email', 'required', { when: { phone: '' } }],
    ];
    const paper = new PaperForm(rules, { phone: '123', email: '' });
    paper.disabled.add('phone');
    paper.restructure();
    assert.equal((await paper.form.validate()).valid, true);
    paper.absent.add('phone');
    paper.restructure();
    assert.deepEqual(Object.keys((await paper.form.validate()).errors), ['email']);
  });
});
