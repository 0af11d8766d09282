import { expect } from 'chai';
import '../../src/index.js';
import {
  $,
  $$,
  captureConsole,
  click,
  control,
  errorOf,
  eventually,
  field,
  fill,
  manualValidator,
  mount,
  press,
  record,
  sleep,
  type,
} from '../support/page.js';

const BACK = '<button type="button" data-back>Back</button>';
const NEXT = '<button type="button" data-next>Next</button>';
const NAV = `<nav>${['a', 'b', 'c'].map((id) => `<button type="button" data-goto="${id}">${id}</button>`).join('')}</nav>`;
const step = (id, content) => `<section data-step id="${id}"><h2>${id}</h2>${content}</section>`;
const A = step('a', field('name') + NEXT);
const B = step('b', field('age') + BACK + NEXT);
const C = step('c', `${field('city')}${BACK}<button id="send">Send</button>`);
const RULES = [
  [['name', 'age', 'city'], 'required'],
  ['age', 'integer'],
];

const page = (steps, before = '') =>
  `<validated-form><form>${before}<validated-steps>${steps}</validated-steps></form></validated-form>`;
const shown = () =>
  $$('[data-step]')
    .filter((one) => one.checkVisibility())
    .map(({ id }) => id)
    .join();
const shows = (id) => eventually(() => expect(shown()).to.equal(id));
const pressButton = (kind) => click(`[data-step]:not([hidden]) [data-${kind}]`);
const visibleErrors = () =>
  $$('[data-error], validated-summary li')
    .filter((one) => one.textContent && one.checkVisibility())
    .map((one) => one.textContent);

async function mountSteps(steps = NAV + A + B + C, { rules = RULES, before = '' } = {}) {
  const mounted = await mount(page(steps, before), rules);
  await eventually(() => expect($('validated-steps').step).to.be.a('string'));
  return mounted;
}

async function answer(name, text) {
  await type(name, text);
  await press('Enter');
}

describe('<validated-steps>', () => {
  it('is gone through by keyboard, and Enter sends only from the last step', async () => {
    const { submits } = await mountSteps();
    const events = record('step-change');
    await answer('name', 'Ada');
    await shows('b');
    expect(document.activeElement).to.equal($('#b h2'));
    expect($('validated-steps > [role=status]').textContent).to.equal('Step 2 of 3');
    await answer('age', '36');
    await shows('c');
    expect(submits).to.eql([]);
    await answer('city', 'Oslo');
    await eventually(() => expect(submits).to.have.length(1));
    expect(events.map(({ detail }) => detail)).to.eql([
      { step: 'b', previous: 'a' },
      { step: 'c', previous: 'b' },
    ]);
  });

  it('stays in a wrong step, with the focus on the error, and judges no other step', async () => {
    const { element } = await mountSteps();
    await pressButton('next');
    await eventually(() => expect(document.activeElement).to.equal(control('name')));
    expect([shown(), Object.keys(element.errors)]).to.eql(['a', ['name']]);
  });

  for (const before of ['', '<validated-summary></validated-summary>']) {
    const where = before ? 'with a summary' : 'without a summary';

    it(`keeps the errors of a step that is left to that step, ${where}`, async () => {
      await mountSteps(undefined, { before });
      await answer('name', 'Ada');
      await shows('b');
      await type('age', 'x');
      await pressButton('back');
      await shows('a');
      await sleep(50);
      expect(visibleErrors()).to.eql([]);
      await pressButton('next');
      await shows('b');
      await pressButton('next');
      await eventually(() => expect(errorOf('age')).to.include('whole number'));
      await pressButton('back');
      await shows('a');
      await eventually(() => expect(visibleErrors()).to.eql([]));
    });

    it(`opens the first wrong step after a failed submit, ${where}`, async () => {
      await mountSteps(undefined, { before });
      control('name').value = 'Ada';
      $('validated-steps').step = 'c';
      await shows('c');
      await click('#send');
      await shows('b');
      await eventually(() => expect(document.activeElement).to.equal(before ? $('validated-summary') : control('age')));
      if (!before) return;
      await click($$('validated-summary a')[1]);
      await shows('c');
      expect(document.activeElement).to.equal(control('city'));
    });
  }

  it('marks the current step and those that are done, and passes no wrong one', async () => {
    await mountSteps();
    const marks = () =>
      $$('[data-goto]').map(
        (button) => `${button.getAttribute('aria-current') ?? ''}${button.hasAttribute('data-done') ? '+' : ''}`,
      );
    await type('name', 'Ada');
    await click('[data-goto=c]');
    await shows('b');
    await eventually(() => expect(marks()).to.eql(['+', 'step', '']));
    await fill('age', '36');
    await click('[data-goto=c]');
    await shows('c');
    await click('[data-goto=a]');
    await fill('name', '');
    await eventually(() => expect(marks()).to.eql(['step', '+', '']));
    await click('[data-goto=b]');
    await eventually(() => expect(document.activeElement).to.equal(control('name')));
    expect(shown()).to.equal('a');
  });

  it('skips a step in a hidden section', async () => {
    await mountSteps(`${NAV}${A}<validated-section when='{"name": "Ada"}'>${B}</validated-section>${C}`);
    await answer('name', 'Bo');
    await shows('c');
    expect($('[data-goto=b]').hidden).to.equal(true);
    await pressButton('back');
    await fill('name', 'Ada');
    await pressButton('next');
    await shows('b');
  });

  it('sends by Next when the last step is skipped', async () => {
    const { submits } = await mountSteps(`${A}<validated-section when='{"name": "Ada"}'>${C}</validated-section>`);
    await type('name', 'Bo');
    await pressButton('next');
    await eventually(() => expect(submits).to.have.length(1));
  });

  it("opens the step of a server's error, given or rendered", async () => {
    const { element } = await mountSteps();
    element.setErrors({ city: 'Unknown.', age: 'Too young.' });
    await shows('b');
    await mountSteps(A + B + C.replace('</validated-field>', '<p data-error>Unknown.</p>$&'));
    await shows('c');
  });

  for (const outcome of [undefined, 'Too old.']) {
    it(`ignores a slow rule that ${outcome ? 'refuses' : 'passes'} after the person has gone back`, async () => {
      const slow = manualValidator();
      await mountSteps(undefined, { rules: [['age', slow]], before: '<validated-summary></validated-summary>' });
      await pressButton('next');
      await shows('b');
      await answer('age', '36');
      await eventually(() => expect(slow.calls).not.to.eql([]));
      await pressButton('back');
      for (const call of slow.calls) call.resolve(outcome);
      await sleep(50);
      expect([shown(), visibleErrors()]).to.eql(['a', []]);
    });
  }

  it('does not press a draft button for Enter', async () => {
    const draft = '<button id="draft" formnovalidate>Save</button>';
    const { submits } = await mountSteps(step('a', draft + field('name') + NEXT) + C, { rules: [] });
    await answer('name', 'Ada');
    await shows('c');
    await answer('city', 'Oslo');
    await eventually(() => expect(submits.map(({ submitter }) => submitter.id)).to.eql(['send']));
  });

  it("hides a step whatever the page's styles say", async () => {
    await mountSteps(undefined, { before: '<style>section { display: grid }</style>' });
    expect(shown()).to.equal('a');
  });

  it('starts over after a reset', async () => {
    await mountSteps();
    await answer('name', 'Ada');
    await shows('b');
    $('form').reset();
    await shows('a');
    expect($$('[data-done]')).to.eql([]);
  });

  it('shows the step that the browser refuses when the spec is broken', async () => {
    captureConsole('error');
    await mountSteps(step('a', field('name', '', 'required') + NEXT) + C, { rules: '[[' });
    $('validated-steps').step = 'c';
    await shows('c');
    await click('#send');
    await shows('a');
  });

  it('shows every step, and says why, if one has no way on', async () => {
    const warnings = captureConsole('warn');
    const { submits } = await mount(page(step('a', field('name')) + C), []);
    await eventually(() => expect(warnings.join()).to.include('no data-next button in the step "a"'));
    expect(shown()).to.equal('a,c');
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
  });
});
