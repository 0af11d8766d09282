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
  fill,
  form,
  mount,
  press,
  type,
} from '../support/page.js';

const story = (counter = '<validated-counter></validated-counter>') =>
  `<validated-field><label>Story <textarea name="story"></textarea></label>${counter}</validated-field>`;
const says = (text) => eventually(() => expect($('validated-counter').textContent).to.equal(text));
const isOver = () => $('validated-counter').hasAttribute('data-over');

describe('<validated-counter>', () => {
  it('counts characters as the rule does, and marks the excess', async () => {
    const { element } = await mount(form(story()), [['story', 'string', { max: 4 }]]);
    await says('4 characters left');
    await type('story', 'a');
    await press('Enter');
    await says('1 character left');
    document.execCommand('insertText', false, '😀');
    await says('0 characters left');
    expect([isOver(), (await element.validate()).valid]).to.eql([false, true]);
    await type('story', 'bc');
    await says('2 characters too many');
    expect([isOver(), (await element.validate()).valid]).to.eql([true, false]);
    $('form').reset();
    await says('4 characters left');
  });

  it('does not count what an earlier trim takes off', async () => {
    await mount(form(story()), [
      ['story', 'trim'],
      ['story', 'string', { max: 3 }],
    ]);
    await type('story', ' abc ');
    await says('0 characters left');
  });

  it('counts words, unless it is another limit that is passed', async () => {
    await mount(form(story()), [
      ['story', 'string', { max: 9 }],
      ['story', 'words', { max: 3 }],
    ]);
    await type('story', 'one  two');
    await says('1 word left');
    await type('story', 'fold');
    await says('3 characters too many');
  });

  it('describes the control beside its error, and speaks after a pause', async () => {
    await mount(form(story()), [['story', 'string', { max: 1 }]]);
    await says('1 character left');
    expect($('[role=status]').textContent).to.equal('');
    await type('story', 'ab');
    await eventually(() => expect($('[role=status]').textContent).to.equal('1 character too many'));
    await press('Tab');
    expect(control('story').getAttribute('aria-describedby')).to.equal(
      `${$('validated-counter').id} ${$('[data-error]').id}`,
    );
    $('validated-counter').remove();
    expect(control('story').getAttribute('aria-describedby')).to.equal($('[data-error]').id);
  });

  it("keeps the author's content, is no part of a label, and takes the spec's wording", async () => {
    const markup = '<label>Story <input name="story"><validated-counter>Be brief.</validated-counter></label>';
    await mount(form(markup), {
      rules: [['story', 'string', { max: 1 }]],
      messages: { 'counter.charactersLeft': '{count} to go' },
    });
    await says('Be brief. 1 to go');
    await fill('story', 'ab');
    expect(errorOf('story')).to.match(/^Story must/);
  });

  it('follows a limit that depends on a condition, from outside the field', async () => {
    const markup = `<input type="checkbox" name="short">${story('')}<validated-counter for="story"></validated-counter>`;
    await mount(form(markup), [
      ['short', 'safe'],
      ['story', 'string', { max: 9 }],
      ['story', 'string', { max: 2, when: { short: true } }],
    ]);
    await says('9 characters left');
    await click('short');
    await says('2 characters left');
  });

  it('gives a copy an id of its own', async () => {
    await mount(form(story()), [[['story', 'other'], 'string', { max: 9 }]]);
    await says('9 characters left');
    const copy = $('validated-field').cloneNode(true);
    copy.querySelector('textarea').name = 'other';
    $('#send').before(copy);
    await eventually(() => {
      const ids = $$('validated-counter').map(({ id }) => id);
      expect(new Set(ids).size).to.equal(2);
      expect($$('textarea').map((each) => each.getAttribute('aria-describedby'))).to.eql(ids);
    });
  });

  const MISTAKES = {
    '"story" needs a "string" or "words" rule': story(),
    'is in no field': `${story('')}<validated-counter></validated-counter>`,
    '"tale", but the form has no such field': story('<validated-counter for="tale"></validated-counter>'),
  };
  for (const [message, markup] of Object.entries(MISTAKES)) {
    it(`says: ${message}`, async () => {
      const warnings = captureConsole('warn');
      const { submits } = await mount(form(markup), [['story', 'string']]);
      await eventually(() => expect(warnings.join()).to.contain('<validated-counter>').and.contain(message));
      await click('#send');
      expect(submits.length).to.equal(1);
    });
  }
});
