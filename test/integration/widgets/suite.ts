/** What must hold for every widget that stands in for a control, in every kind of markup. */
import { expect } from 'chai';
import '../../../src/index.js';
import { load } from '../support/libraries.js';
import { $, $$, afterTest, click, errorOf, eventually, form, mount, sleep } from '../../support/page.js';

export const BLANK = 'Your answer cannot be blank.';

const LAYOUTS = {
  'in a field': { tag: 'validated-field' },
  'with no container, and a summary': { hasSummary: true },
  'in a container with a summary, and natively required': { tag: 'section', hasSummary: true, isNative: true },
  'in a plain block, and natively required': { tag: 'div', isNative: true },
};

export const shownErrors = () => $$('[data-error]').flatMap((slot) => slot.textContent || []);

/** Shows a widget between two other fields. `sent` lists its value as each submit that gets through has it. */
export async function showWidget(widget, { tag, hasSummary, isNative } = {}, rules = [['answer', 'required']]) {
  await load(...widget.files);
  const own = `<label for="answer">Your answer</label>${widget.markup(isNative ? 'required' : '')}`;
  const content = `${hasSummary ? '<validated-summary></validated-summary>' : ''}
    <label for="before">Before</label><input id="before" name="before">
    ${tag ? `<${tag}>${own}</${tag}>` : own}
    <label for="after">After</label><input id="after" name="after">`;
  const { element, container } = await mount(form(content, 'container-selector="section"'), rules);
  const sent = [];
  const control = $('[name^=answer]');
  container.addEventListener('submit', ({ target }) => sent.push(new FormData(target).get(control.name)));
  const instance = await widget.start(control);
  afterTest(() => widget.stop?.(instance));
  return { element, instance, sent };
}

/**
 * A widget has `files`, `markup(attributes)`, `start(control)` and `stop(instance)`. `face` selects what a person
 * uses, and `box` all that it draws. `answer()` and `empty()` are done by a person, and `set(instance)` by a script.
 * One that `isUnknown` writes its value only on submit, and cannot be asked for it.
 */
export function itStandsIn(widget) {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    it(`is reached, marked and cured ${name}`, async () => {
      const { sent } = await showWidget(widget, layout);
      await click('#send');
      expect(shownErrors()).to.eql([BLANK]);
      const face = $(widget.face);
      if (layout.hasSummary) {
        expect($$('validated-summary li').map((line) => line.textContent)).to.eql([BLANK]);
        await click('validated-summary a');
      }
      expect(document.activeElement === face, `focus on ${document.activeElement.outerHTML.slice(0, 80)}`).to.equal(
        true,
      );
      expect([face.getAttribute('aria-invalid'), errorOf(face)]).to.eql(['true', BLANK]);
      const slot = $('[data-error]:not(:empty)');
      expect(slot.getBoundingClientRect().top).to.be.at.least($(widget.box).getBoundingClientRect().bottom - 1);
      expect(slot.getBoundingClientRect().bottom).to.be.at.most($('#after').getBoundingClientRect().top + 1);

      await widget.answer();
      await eventually(() => expect(shownErrors()).to.eql([]));
      expect($$('[aria-invalid=true], validated-summary li').length).to.equal(0);
      await click('#send');
      await eventually(() => expect(sent).to.eql([widget.value]));
    });
  }

  if (!widget.isUnknown) {
    it('is checked when it is left after a pause, while another field shows an error', async () => {
      const { element } = await showWidget(widget, {}, [
        ['before', 'required'],
        ['answer', () => 'Wrong.'],
      ]);
      await element.validate(['before']);
      await click('#before');
      await click(widget.opener ?? widget.face);
      await widget.answer();
      await sleep(650);
      await click('#before');
      await eventually(() => expect(shownErrors()).to.eql(['Before cannot be blank.', 'Wrong.']));
    });
  }

  it('takes the rules of its field', async () => {
    await showWidget(widget, { tag: 'validated-field' }, []);
    $('validated-field').rules = 'required';
    await click('#send');
    expect(shownErrors()).to.eql([BLANK]);
  });

  for (const [name, layout] of Object.entries(LAYOUTS).slice(0, 2)) {
    if (widget.set) {
      it(`loses its error when a script sets it ${name}`, async () => {
        const { instance } = await showWidget(widget, layout);
        await click('#send');
        expect(shownErrors()).to.eql([BLANK]);
        widget.set(instance);
        await eventually(() => expect(shownErrors()).to.eql([]));
      });
    }

    if (widget.isUnknown) continue;

    it(`is checked when the person leaves it, and not before, ${name}`, async () => {
      const { element } = await showWidget(widget, layout, [['answer', () => 'Wrong.']]);
      element.validateOn = 'blur';
      await click('#before');
      await click(widget.opener ?? widget.face);
      await sleep(50);
      expect(shownErrors()).to.eql([]);
      await widget.answer();
      await click('#before');
      await eventually(() => expect(shownErrors()).to.eql(['Wrong.']));
    });

    if (widget.empty) {
      it(`is not sent once it is emptied ${name}`, async () => {
        const { sent } = await showWidget(widget, layout);
        await click(widget.face);
        await widget.answer();
        await click('#send');
        await eventually(() => expect(sent).to.eql([widget.value]));
        await widget.empty();
        await click('#send');
        expect([sent.length, ...shownErrors()]).to.eql([1, BLANK]);
      });
    }
  }
}
