/** The tests for both majors of htmx, each of which runs them in a page of its own. */
import { expect } from 'chai';
import '../../../src/index.js';
import { $, $$, click, control, endpoint, errorOf, eventually, field, fill, mount } from '../../support/page.js';
import { manualValidator, stateOf, type } from '../../support/page.js';
import { BLANK, CONTENT, expectBodies, itSendsOnlyValidForms } from './sending.js';

const TAKEN = 'That name is taken.';
const REFUSED_FIELD = `<validated-field id="field"><input name="name" id="name" value="Ada"><p data-error>${TAKEN}</p></validated-field>`;

const sendingForm = (url, content = CONTENT, swap = 'none') =>
  `<form hx-post="${url}" hx-swap="${swap}">${content}</form>`;
const validated = (content) => `<validated-form rules='[["name", "required"]]'>${content}</validated-form>`;

/** Markup for a button that fetches `body` and swaps it in. */
const swapButton = async (body, target, swap = 'outerHTML') =>
  `<button type="button" id="swap" hx-get="${(await endpoint({ body })).url}" hx-target="${target}" hx-swap="${swap}">Swap</button>`;

/** Does something, and waits until htmx has replaced an element and settled. */
async function replacing(selector, action) {
  const old = $(selector);
  await action();
  await eventually(() => expect(old.isConnected).to.equal(false));
  await eventually(() => expect($$('.htmx-settling, .htmx-added, .htmx-request')).to.have.length(0));
}

export function describeHtmx(title, htmx, { keepsButton }) {
  async function show(markup) {
    const mounted = await mount(markup);
    htmx.process(mounted.container);
    return mounted;
  }

  async function expectGuarded(server) {
    await click('#publish');
    expect(errorOf('name')).to.equal(BLANK);
    expect($$('[data-error]')).to.have.length(1);
    await type('name', 'Eve');
    await click('#publish');
    await expectBodies(server, ['name=Eve&intent=publish']);
  }

  describe(title, () => {
    itSendsOnlyValidForms({
      show: async (url) => (await show(validated(sendingForm(url))), $),
      header: 'hx-request',
      keepsButton,
    });

    it('validates a form that is swapped in', async () => {
      const server = await endpoint({ status: 204 });
      const button = await swapButton(sendingForm(server.url), 'form');
      const { element } = await show(button + validated(sendingForm(server.url)));
      await click('#publish');
      await replacing('form', () => click('#swap'));
      expect(element.errors).to.eql({});
      await expectGuarded(server);
    });

    it('validates after the whole element is swapped', async () => {
      const server = await endpoint({ status: 204 });
      const markup = validated(sendingForm(server.url));
      await show((await swapButton(markup, 'validated-form')) + markup);
      await replacing('validated-form', () => click('#swap'));
      await expectGuarded(server);
    });

    it('keeps its errors and goes on when hx-preserve moves it', async () => {
      const server = await endpoint({ status: 204 });
      const kept = (content) => `<validated-form id="kept" hx-preserve="true">${content}</validated-form>`;
      const button = await swapButton(`<section><aside>${kept('')}</aside></section>`, 'section');
      const { element } = await show(`${button}<section>${kept(sendingForm(server.url))}</section>`);
      element.rules = [['name', 'required']];
      await click('#publish');
      await replacing('section', () => click('#swap'));
      expect($('aside > validated-form') === element).to.equal(true);
      expect(errorOf('name')).to.equal(BLANK);
      await expectGuarded(server);
    });

    it('drops a waiting submit whose form is swapped away', async () => {
      const server = await endpoint({ status: 204 });
      const isFree = manualValidator();
      const { element } = await show(
        (await swapButton(sendingForm(server.url), 'form')) + validated(sendingForm(server.url)),
      );
      element.rules = [['name', isFree]];
      await type('name', 'Ada');
      await click('#publish');
      await replacing('form', () => click('#swap'));
      for (const call of isFree.calls) call.resolve();
      await expectBodies(server, []);
    });

    it('shows the error in the form that the server sends back, until the field is edited', async () => {
      const second = await endpoint({ status: 204 });
      const refused = sendingForm(second.url, CONTENT.replace(field('name'), REFUSED_FIELD));
      const first = await endpoint({ body: refused });
      const { element } = await show(validated(sendingForm(first.url, CONTENT, 'outerHTML')));
      await type('name', 'Ada');
      await replacing('form', () => click('#save'));
      expect([errorOf('name'), stateOf('name'), element.errors]).to.eql([TAKEN, 'invalid', { name: [TAKEN] }]);

      await fill('name', '');
      await expectGuarded(second);
    });

    // htmx gives a new element the attributes of the old one with its id, and puts the new ones back when it settles.
    for (const swap of ['outerHTML', 'innerHTML']) {
      it(`shows the error in a field that is swapped by ${swap}`, async () => {
        const server = await endpoint({ status: 204 });
        const body = swap === 'outerHTML' ? REFUSED_FIELD : REFUSED_FIELD.replace(/<\/?validated-field.*?>/g, '');
        const content = CONTENT.replace(field('name'), field('name', 'id="field"', 'id="name"'));
        await show((await swapButton(body, '#field', swap)) + validated(sendingForm(server.url, content)));
        await click('#publish');
        await replacing('#name', () => click('#swap'));
        expect([errorOf('name'), stateOf('name'), control('name').ariaInvalid]).to.eql([TAKEN, 'invalid', 'true']);

        await type('name', 'm');
        expect(errorOf('name')).to.equal('');
        await fill('name', '');
        await expectGuarded(server);
      });
    }

    it('shows an error when the server swaps only its element', async () => {
      const content = '<validated-field><input name="name"><p data-error id="why"></p></validated-field>';
      const button = await swapButton(`<p data-error id="why">${TAKEN}</p>`, '#why');
      await show(button + validated(`<form>${content}</form>`));
      await replacing('#why', () => click('#swap'));
      expect([errorOf('name'), stateOf('name')]).to.eql([TAKEN, 'invalid']);
    });

    it('shows an error when the server swaps only its text', async () => {
      const content = '<validated-field><input name="name"><p data-error id="why"></p></validated-field>';
      await show((await swapButton(TAKEN, '#why', 'innerHTML')) + validated(`<form>${content}</form>`));
      await click('#swap');
      await eventually(() => expect([errorOf('name'), stateOf('name')]).to.eql([TAKEN, 'invalid']));
    });

    it('keeps the error class on a swapped field that has an id', async () => {
      const form = `<form>${field('name', 'id="field"', 'id="name"')}</form>`;
      await show(
        `${await swapButton(REFUSED_FIELD, '#field')}<validated-form rules='[["name", "required"]]' error-class="wrong" state-on="input">${form}</validated-form>`,
      );
      await replacing('#name', () => click('#swap'));
      expect(control('name').className).to.equal('wrong');
    });
  });
}
