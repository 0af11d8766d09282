import { expect } from 'chai';
import { CLASSIC_SCRIPT, htmlReply, openFrame } from '../../support/frame.js';
import { click, endpoint, errorOf, eventually, field, press, stateOf, type } from '../../support/page.js';
import { BLANK, CONTENT, expectBodies, itSendsOnlyValidForms } from './sending.js';

const HEAD = `<script src="/test/integration/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>${CLASSIC_SCRIPT}
  <meta name="turbo-prefetch" content="false">`;

const TAKEN = 'That name is taken.';

/** The form's content as a server's template gives it. */
const rendered = (value, error) =>
  CONTENT.replace(
    field('name'),
    `<validated-field><input name="name" value="${value}"><p data-error>${error}</p></validated-field>`,
  );

const page = (url, content = CONTENT, head = '') => `${HEAD}${head}<body>
  <validated-form rules='[["name", "required"]]'>
    <form action="${url}" method="post"><validated-summary></validated-summary>${content}</form>
  </validated-form>`;

describe('Turbo', () => {
  itSendsOnlyValidForms({ show: async (url) => (await openFrame(page(url))).find, header: 'x-turbo-request-id' });

  for (const method of ['replace', 'morph']) {
    it(`shows the error in a 422 page that is rendered by ${method}, and goes on validating`, async () => {
      const head = `<meta name="turbo-refresh-method" content="${method}">`;
      // Turbo morphs only a page that comes back at its own address, which is where an empty action goes.
      const refused = htmlReply(page('', rendered('Ada', TAKEN), head), { status: 422 });
      const { window, find } = await openFrame(page('', rendered('', ''), head));
      const { pathname } = window.location;
      await fetch(`${pathname}/replies`, { method: 'POST', body: JSON.stringify([refused, { status: 204 }]) });
      const server = { requests: async () => (await (await fetch(`${pathname}/requests`)).json()).slice(1) };
      const name = () => find('[name=name]');
      const first = name();

      await type(name(), 'Ada');
      await click(find('#save'));
      await eventually(() => expect([errorOf(name()), stateOf(name())]).to.eql([TAKEN, 'invalid']));
      expect(name() === first).to.equal(method === 'morph');
      expect(find('form').noValidate).to.equal(true);

      await type(name(), 'm');
      expect(errorOf(name())).to.equal('');
      name().select();
      await press('Backspace');
      await click(find('#save'));
      expect(find('validated-summary a')?.textContent).to.equal(BLANK);
      await type(name(), 'Adam');
      await click(find('#save'));
      await expectBodies(server, ['name=Ada&intent=save', 'name=Adam&intent=save']);
    });
  }

  it('is clean and usable in the snapshot that Back restores', async () => {
    const server = await endpoint({ status: 204 });
    const other = await endpoint(htmlReply(`${HEAD}<body><h1>Elsewhere</h1>`));
    const { window, find } = await openFrame(`${page(server.url)}<a id="away" href="${other.url}">Away</a>`);
    await click(find('#save'));
    expect(errorOf(find('input'))).to.equal(BLANK);
    await click(find('#away'));
    await eventually(() => expect(find('h1')?.textContent).to.equal('Elsewhere'));
    await eventually(() => expect(find('html').ariaBusy).to.equal(null));

    window.history.back();
    await eventually(() => find('validated-form').ready);
    expect(find('validated-form').errors).to.eql({});
    expect(find('form').innerText).not.to.contain(BLANK);
    expect(find('[aria-invalid], [data-state], [aria-describedby], validated-summary[role]')?.outerHTML).to.equal(
      undefined,
    );

    await click(find('#save'));
    expect(errorOf(find('input'))).to.equal(BLANK);
    expect(find('form').querySelectorAll('[data-error], validated-summary li')).to.have.length(2);
    await type(find('input'), 'Ada');
    await click(find('#save'));
    await expectBodies(server, ['name=Ada&intent=save']);
  });
});
