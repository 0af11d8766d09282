import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { DELAY, PaperForm, TIMEOUT } from './paper-form.js';

/** `slow` has a rule that waits, `asked` is put to the server, `both` has both, and `repeat` must equal `slow`. */
const NAMES = ['slow', 'asked', 'both', 'repeat', 'rows.0.qty', 'rows.1.qty'];
const SLOW = ['slow', 'both'];
const ASKED = ['asked', 'both'];
const TEXTS = ['ok', 'ok', 'ok', 'fine', '', 'bad', 'taken'];
const START = { slow: 'ok', asked: 'ok', both: 'ok', repeat: 'ok', 'rows.0.qty': 'ok', 'rows.1.qty': 'fine' };

/** The model: whether some values are valid, worked out with no engine. */
function isValid(values, countsAnswers) {
  const has = (name) => values.has(name);
  const isFilled = [...values.values()].every(Boolean);
  const isRepeated = !has('repeat') || !has('slow') || values.get('repeat') === values.get('slow');
  const isDistinct = !has('rows.0.qty') || values.get('rows.0.qty') !== values.get('rows.1.qty');
  const isRefused =
    SLOW.some((name) => values.get(name) === 'bad') || ASKED.some((name) => values.get(name) === 'taken');
  return isFilled && isRepeated && isDistinct && !(countsAnswers && isRefused);
}

// Most steps are on the fields that wait, so that they meet.
const name = fc.oneof(fc.constant('both'), fc.constantFrom(...SLOW, ...ASKED), fc.constantFrom(...NAMES));
const text = fc.constantFrom(...TEXTS);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('type'), name, text) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('fill'), name, text) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('leave'), name) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('submit'), fc.constantFrom('send', 'send', 'save')) },
  { weight: 6, arbitrary: fc.tuple(fc.constant('answer'), fc.nat(3)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('answerAll')) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('wait'), fc.constantFrom(0, 0, DELAY, TIMEOUT)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('fail'), fc.nat(3)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('setByScript'), name, text) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('comeOrGo'), name, text) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('toggle'), name) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('validate'), name, fc.boolean()) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('reset', 'press', 'release', 'pollValues')) },
);

/** Plays some steps, and holds the form to its promises throughout. Returns how often it was sent. */
async function play(steps, triggers) {
  const calls = [];
  const slowRule = (value) => new Promise((resolve, reject) => calls.push({ value, resolve, reject }));
  const rules = [
    [['slow', 'asked', 'both', 'repeat', 'rows.*.qty'], 'required'],
    [SLOW, slowRule],
    ['repeat', 'compare', { compareAttribute: 'slow' }],
    ['rows', 'count', { max: 2 }],
    ['rows.*.qty', 'distinct'],
  ];
  const paper = new PaperForm(rules, START, { triggers, asked: ASKED, blocks: true });
  const { form } = paper;
  const inUse = () => new Map([...paper.values].filter(([key]) => !paper.disabled.has(key)));
  const faults = [];
  let maySend = false;
  /** What scripts have done since the submit. After three such changes, only the rules that need no wait decide. */
  let disturbances = 0;
  let openValidations = 0;
  /** A change by a script is not heard at once. */
  const changedByScript = new Set();
  let shown = new Set();

  paper.onSend = () => {
    if (!maySend) faults.push('sent twice, or after an edit or reset');
    if (!isValid(inUse(), disturbances < 3)) faults.push(`sent invalid: ${[...inUse()]}`);
    maySend = false;
  };
  paper.onPublish = () => {
    const now = new Set();
    for (const field of paper.fields) {
      for (const { message } of form.issuesOf(field)) {
        const [, answered] = /^Not "(.*)"$/.exec(message) ?? [];
        const key = `${field.attribute} ${message}`;
        const isOld =
          answered && answered !== paper.values.get(field.attribute) && !changedByScript.has(field.attribute);
        if (isOld && !shown.has(key)) faults.push(`an old answer shows: ${key}`);
        now.add(key);
      }
    }
    shown = now;
  };

  const pending = () => [...calls, ...paper.requests];
  function settle(question, fails) {
    for (const list of [calls, paper.requests]) if (list.includes(question)) list.splice(list.indexOf(question), 1);
    if (!question) return;
    if (fails) return question.reject(new DOMException('Offline.'));
    if (!question.fields) return question.resolve(question.value === 'bad' ? 'Not "bad"' : true);
    const taken = question.fields.filter(({ attribute }) => question.values.get(attribute) === 'taken');
    question.resolve({ messages: taken.map((field) => [field, 'Not "taken"']) });
  }
  async function answerAll() {
    for (let round = 0; round < 3; round++) {
      for (const question of pending()) settle(question);
      await paper.wait(0);
    }
  }

  const actions = {
    type(key, value) {
      if (!inUse().has(key)) return;
      maySend = false;
      changedByScript.delete(key);
      paper.type(key, value);
    },
    leave: (key) => inUse().has(key) && paper.leave(key),
    fill(key, value) {
      actions.type(key, value);
      actions.leave(key);
    },
    submit(button) {
      if (!maySend) disturbances = 0;
      maySend = true;
      paper.submit(button);
    },
    answer: (index) => settle(pending()[index] ?? pending()[0]),
    fail: (index) => settle(pending()[index], true),
    answerAll,
    wait: (duration) => paper.wait(duration),
    setByScript(key, value) {
      if (!paper.values.has(key)) return;
      disturbances++;
      changedByScript.add(key);
      paper.values.set(key, value);
    },
    comeOrGo(key, value) {
      disturbances++;
      if (!paper.values.delete(key)) paper.values.set(key, value);
      paper.restructure();
    },
    toggle(key) {
      disturbances++;
      if (!paper.disabled.delete(key)) paper.disabled.add(key);
      paper.restructure();
    },
    validate(key, isQuiet) {
      disturbances++;
      openValidations++;
      void form.validate(({ attribute }) => attribute === key, isQuiet).then(() => openValidations--);
    },
    reset() {
      maySend = false;
      form.reset();
      assert.deepEqual(form.errors, {});
    },
    press: () => paper.press(),
    release: () => paper.release(),
    pollValues: () => form.pollValues(),
  };
  for (const [action, ...details] of steps) {
    await actions[action](...details);
    await setImmediate();
    for (const field of paper.fields) {
      if (field.descriptor.isEnabled && action !== 'reset') continue;
      const { editing, answer, isDue } = field.state;
      if (action === 'reset') assert.deepEqual([editing, answer, isDue], ['idle', 'none', false]);
      assert.equal(form.statusOf(field), undefined);
    }
  }

  // Nothing answers any more.
  paper.release();
  await paper.wait(20 * TIMEOUT);
  assert.deepEqual(
    paper.fields.filter((field) => form.statusOf(field) === 'validating'),
    [],
  );
  assert.equal(openValidations, 0);

  // And nobody is trapped: a fresh submit gets the model's verdict.
  const sentBefore = paper.sent.length;
  maySend = false;
  actions.submit('last');
  await answerAll();
  assert.equal(paper.sent.length - sentBefore, +isValid(inUse(), true));
  assert.deepEqual(faults, []);
  return sentBefore;
}

test('in any order of events, a form is never sent invalid or twice, shows no old answer, and never waits for ever', async () => {
  let sends = 0;
  const steps = fc.array(step, { minLength: 5, maxLength: 40, size: 'max' });
  const triggers = fc.constantFrom('change', 'input', 'blur', 'submit');
  const property = fc.asyncProperty(steps, triggers, async (...given) => void (sends += await play(...given)));
  await fc.assert(property, { seed: 20261221, numRuns: +(process.env.RUNS ?? 1500) });
  assert.ok(sends > 100, `only ${sends} of the runs got as far as sending`);
});
