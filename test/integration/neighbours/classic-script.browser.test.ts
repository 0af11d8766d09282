import { expect } from 'chai';
import { CLASSIC_SCRIPT, openFrame } from '../../support/frame.js';
import { click, endpoint, errorOf, eventually, fill, press, type } from '../../support/page.js';
import { BLANK, CONTENT, expectBodies } from './sending.js';

const page = (url, spec, attributes = '') => `<body>
  <validated-form ${attributes}>
    <script type="application/json">${JSON.stringify(spec)}</script>
    <form action="${url}" method="post"><validated-summary></validated-summary>${CONTENT}</form>
  </validated-form>`;

/** Lists the page's errors and policy violations in its `problems`. */
const WATCH = `<script nonce="watch">
  window.problems = [];
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('spec-error', (event) => problems.push(event.detail.error.message));
  addEventListener('securitypolicyviolation', (event) => problems.push(event.effectiveDirective));
</script>`;

describe('the classic script', () => {
  it('works in <head>, with the spec in a child script', async () => {
    const server = await endpoint({ status: 204 });
    const { window, find } = await openFrame(WATCH + CLASSIC_SCRIPT + page(server.url, [['name', 'required']]));
    await click(find('#save'));
    expect(errorOf(find('input'))).to.equal(BLANK);
    await type(find('input'), 'Ada');
    await click(find('#save'));
    await expectBodies(server, ['name=Ada&intent=save']);
    expect([...window.problems]).to.eql([]);
  });

  it('keeps its first registry when it is loaded twice, and validates once', async () => {
    const server = await endpoint({ status: 204 });
    const { window, find } = await openFrame(`${WATCH}${CLASSIC_SCRIPT}
      <script>ValidatedForm.register({ validators: { early: (value) => value !== 'Ada' || 'Early.' } })</script>
      ${page(server.url, [
        ['name', 'early'],
        ['name', 'late'],
      ])}${CLASSIC_SCRIPT}
      <script>ValidatedForm.register({ validators: { late: (value) => value !== 'Adam' || 'Late.' } })</script>`);
    let validations = 0;
    window.addEventListener('before-validate', () => validations++);
    for (const [text, error] of [
      ['Ada', 'Early.'],
      ['m', 'Late.'],
      ['s', ''],
    ]) {
      await type(find('input'), text);
      await press('Enter');
      expect(errorOf(find('input'))).to.equal(error);
    }
    await expectBodies(server, ['name=Adams&intent=save']);
    expect([validations, ...window.problems]).to.eql([3]);
  });

  it('breaks no rule of a strict CSP with Trusted Types', async () => {
    const policy = `default-src 'none'; script-src 'self' 'nonce-watch'; connect-src 'self'; form-action 'self'; base-uri 'none'; require-trusted-types-for 'script'; trusted-types 'none'`;
    const server = await endpoint({ status: 204 });
    const checker = await endpoint({ body: { name: ['<b>Taken</b>'] } }, { body: [] });
    const spec = [
      ['name', 'required'],
      ['name', 'match', { pattern: '/^\\w+$/u' }],
    ];
    const { window, find } = await openFrame(
      `${WATCH}${CLASSIC_SCRIPT}<script src="/dist/locales/de.min.js"></script>
      ${page(server.url, spec, `ajax-validation validation-url="${checker.url}"`)}`,
      { 'Content-Security-Policy': policy },
    );
    await click(find('#save'));
    expect(find('validated-summary a').textContent).to.equal(BLANK);
    expect(window.getComputedStyle(find('[data-error]')).color).to.equal('rgb(179, 38, 30)');
    await click(find('validated-summary a'));
    await fill(find('input'), 'Ada');
    await eventually(() => expect(errorOf(find('input'))).to.equal('<b>Taken</b>'));
    await type(find('input'), 'm');
    await click(find('#save'));
    await expectBodies(server, ['name=Adam&intent=save']);
    expect([...window.problems]).to.eql([]);

    // The policy is in force, and a violation would have been seen.
    find('form').setAttribute('style', 'color: red');
    await eventually(() => expect([...window.problems]).to.eql(['style-src-attr']));
  });
});
