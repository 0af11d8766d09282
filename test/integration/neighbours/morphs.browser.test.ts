import { expect } from 'chai';
import '../../../src/index.js';
import { $, $$, click, control, errorOf, eventually, form, mount, sleep, stateOf, type } from '../../support/page.js';
import { load } from '../support/libraries.js';

const MORPHS = {
  Alpine: (from, markup) => Alpine.morph(from, markup),
  idiomorph: (from, markup) => Idiomorph.morph(from, markup, { ignoreActiveValue: true }),
  morphdom: (from, markup) =>
    morphdom(from, markup, {
      onBeforeElUpdated: (old, next) => (old.localName === 'input' && (next.value = old.value), true),
    }),
};

const LAYOUTS = {
  containers: (name) => `<validated-field><label>${name} <input name="${name}"></label></validated-field>`,
  "the author's error elements": (name) =>
    `<validated-field><label>${name} <input name="${name}"></label><p data-error></p></validated-field>`,
  'no containers': (name) => `<label for="${name}">${name}</label> <input id="${name}" name="${name}">\n`,
  'bare inputs': (name) => `<input name="${name}" aria-label="${name}">`,
};

before(async () => {
  await load('@alpinejs/morph/dist/cdn.js', 'alpinejs/dist/cdn.js');
  await load('idiomorph/dist/idiomorph.js', 'morphdom/dist/morphdom-umd.js');
});

for (const [library, morph] of Object.entries(MORPHS)) {
  describe(`a morph by ${library}`, () => {
    for (const [layout, markupOf] of Object.entries(LAYOUTS)) {
      it(`keeps the errors, the marks, the focus and the text, with ${layout}`, async () => {
        const part = `<div id="part"><validated-summary></validated-summary>${['a', 'b', 'c'].map(markupOf).join('')}</div>`;
        const { element } = await mount(form(part), [[['a', 'b'], 'required']]);
        await click('#send');
        element.setErrors({ c: 'Taken.' });
        await type('b', 'on');
        const typedIn = control('b');
        morph($('#part'), part);
        await sleep();
        expect(document.activeElement).to.equal(typedIn);
        expect([errorOf('a'), stateOf('a'), control('a').ariaRequired]).to.eql([
          'a cannot be blank.',
          'invalid',
          'true',
        ]);
        expect([errorOf('b'), errorOf('c'), $$('validated-summary li').length]).to.eql(['', 'Taken.', 2]);
        await type('b', 'e');
        expect(control('b').value).to.equal('one');
      });
    }

    it("shows a server's error that it brings into one field, and drops the one that it takes away", async () => {
      const fieldWith = (error) => `<div id="part"><input name="a" value="x"><p data-error>${error}</p></div>`;
      const { element } = await mount(form(fieldWith('')), [['a', 'safe']]);
      for (const error of ['Taken.', 'Too short.', '']) {
        morph($('#part'), fieldWith(error));
        await eventually(() => expect(control('a').ariaInvalid).to.equal(error ? 'true' : null));
        expect([errorOf('a'), element.errors.a?.[0] ?? '']).to.eql([error, error]);
      }
    });
  });
}
