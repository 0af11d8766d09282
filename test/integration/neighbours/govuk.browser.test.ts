import { expect } from 'chai';
import '../../../src/index.js';
import { load } from '../support/libraries.js';
import { $, $$, click, control, errorOf, eventually, fill, form, mount, type } from '../../support/page.js';

const ATTRIBUTES = `container-selector=".govuk-form-group" error-selector=".govuk-error-message"
  error-class="govuk-form-group--error" input-error-class="govuk-input--error"`;

/** A component as GOV.UK Frontend renders it. */
async function fixture(component, name) {
  const url = `/test/integration/node_modules/govuk-frontend/dist/govuk/components/${component}/fixtures.json`;
  const { fixtures } = await (await fetch(url)).json();
  return fixtures.find((other) => other.name === name).html;
}

/** The same, with its error's text marked, and replaced by `text`. */
async function withSlot(component, name, text = '') {
  const markup = await fixture(component, name);
  return markup.replace(/(Error:<\/span>)[^<]*/, `$1 <span data-error-text>${text}</span>`);
}

async function summary() {
  const markup = await fixture('error-summary', 'default');
  return markup
    .replace(/^<div[^>]*>(.*)<\/div>$/s, '<validated-summary class="govuk-error-summary">$1</validated-summary>')
    .replace(/(<ul[^>]*)>.*<\/ul>/s, '$1 data-error-list></ul>');
}

const tidy = (text) => text.replace(/\s+/g, ' ').trim();
const marked = () => $$('.govuk-form-group--error, .govuk-input--error').length;

describe('GOV.UK Frontend', () => {
  before(() => load('govuk-frontend/dist/govuk/govuk-frontend.min.css'));

  it('shows nothing on load, and then its own summary, message and classes', async () => {
    const content = (await summary()) + (await withSlot('input', 'with error message')).replace(/ [\w-]+--error/g, '');
    const { element, submits } = await mount(form(content, ATTRIBUTES), [['test-name-3', 'required']]);
    const heights = () => $$('validated-summary, .govuk-error-message').map(({ offsetHeight }) => offsetHeight);
    expect([element.errors, heights(), marked()]).to.eql([{}, [0, 0], 0]);

    await click('#send');
    const blank = 'National Insurance number cannot be blank.';
    expect([tidy(errorOf('input')), marked()]).to.eql([`Error: ${blank}`, 2]);
    expect(tidy(document.activeElement.textContent)).to.equal(`There is a problem ${blank}`);
    await click('.govuk-error-summary__list a');
    expect(document.activeElement.localName).to.equal('input');
    await type('input', 'Q');
    expect([heights(), marked()]).to.eql([[0, 0], 0]);
    await click('#send');
    expect(submits).to.have.length(1);
  });

  it("takes a server's error without its prefix", async () => {
    const content = await withSlot('input', 'with error message', 'Not known');
    const { element } = await mount(form(content, ATTRIBUTES), [['test-name-3', 'required']]);
    expect(element.errors).to.eql({ 'test-name-3': ['Not known'] });
    await fill('input', 'Q');
    expect([element.errors, marked()]).to.eql([{}, 0]);
  });

  it('shows one error for radios, named by their legend', async () => {
    const content = await withSlot('radios', 'with fieldset and error message');
    const [, name] = /name="(.*?)"/.exec(content);
    await mount(form((await summary()) + content.replace(/ checked/, ''), ATTRIBUTES), [[name, 'required']]);
    await click('#send');
    expect($$('validated-summary li')).to.have.length(1);
    expect($('[data-error-text]').textContent).to.contain(tidy($('legend').textContent).slice(0, -1));
    await click('validated-summary a');
    expect(document.activeElement.type).to.equal('radio');
    await click('label');
    await eventually(() => expect([marked(), $('.govuk-error-message').hidden]).to.eql([0, true]));
  });

  it('shows one error for a date in three parts', async () => {
    const content = (await withSlot('date-input', 'with error message and hint')).replace(/ [\w-]+--error/g, '');
    const from = [...content.matchAll(/name="(.*?)"/g)].map(([, name]) => name);
    const { submits } = await mount(form((await summary()) + content, ATTRIBUTES), [
      ['born', 'join', { from, with: '/' }],
      ['born', 'required', { message: 'Enter a date' }],
      ['born', 'date', { format: 'd/M/yyyy' }],
    ]);
    await click('#send');
    expect($$('validated-summary li, [data-error-text]').map(({ textContent }) => textContent)).to.eql([
      'Enter a date',
      'Enter a date',
    ]);
    expect($$('.govuk-input--error')).to.have.length(3);
    // One bar beside the whole question, and none beside each part.
    expect($$('.govuk-form-group--error').map((group) => group.firstElementChild.localName)).to.eql(['fieldset']);
    await click('validated-summary a');
    expect(document.activeElement === control(from[0])).to.equal(true);
    for (const [index, text] of ['1', '2', '1990'].entries()) await fill(from[index], text);
    await click('#send');
    expect([submits.length, marked()]).to.eql([1, 0]);
  });
});
