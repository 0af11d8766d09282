import { expect } from 'chai';
import '../../../src/index.js';
import { $, $$, afterTest, click, control, errorOf, eventually, fill, form, mount } from '../../support/page.js';

const RULES = [[['name', 'price', 'plan', 'size', 'terms'], 'required']];
const NAMES = RULES[0][0];

async function show(stylesheet, attributes, content) {
  const href = `/test/integration/node_modules/${stylesheet}/dist/css/bootstrap.min.css`;
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  await new Promise((resolve) => document.head.append(Object.assign(link, { onload: resolve })));
  afterTest(() => link.remove());
  return mount(form(content, attributes), RULES);
}

const slotOf = (name) => document.getElementById(control(name).getAttribute('aria-describedby').split(' ').at(-1));

/** Borders change colour by a transition. */
const expectBorder = (name, colour) =>
  eventually(() => expect(getComputedStyle(control(name)).borderTopColor, name).to.equal(colour));

/** Asserts that an error can be seen, in a colour, under its control. */
function expectShown(name, colour) {
  const slot = slotOf(name);
  const { top, height } = slot.getBoundingClientRect();
  expect(errorOf(name), name).to.match(name === 'terms' ? /must be accepted/ : /cannot be blank/);
  expect([slot.checkVisibility(), height > 0, getComputedStyle(slot).color], name).to.eql([true, true, colour]);
  expect(top, name).to.be.at.least(control(name).getBoundingClientRect().bottom - 1);
}

function itShowsErrors({ start, errorColour, successColour }) {
  it("shows each error in Bootstrap's colour, under its control", async () => {
    await start();
    await click('#send');
    document.activeElement.blur();
    for (const name of NAMES) expectShown(name, errorColour);
    for (const name of ['name', 'price', 'plan']) await expectBorder(name, errorColour);
    expect(NAMES.map(errorOf)).to.eql([
      ...['Your name', 'Unit price', 'Your plan', 'Shirt size'].map((label) => `${label} cannot be blank.`),
      '"I agree" must be accepted.',
    ]);
    expect($$('[data-error=added]')).to.have.length(0);
  });

  it('turns to success and sends as the fields are put right, and leaves the hint alone', async () => {
    const { submits } = await start();
    await click('#send');
    await fill('name', 'Ada');
    await fill('price', '5');
    control('plan').value = 'Free';
    // Its error goes by itself, which moves what is to be clicked.
    await eventually(() => expect(errorOf('plan')).to.equal(''));
    await click('[value=l]');
    await click('terms');
    await click('#send');
    expect(submits).to.have.length(1);
    for (const name of ['name', 'price', 'plan']) await expectBorder(name, successColour);
    expect($('form').innerText).to.contain('As in your passport').and.not.to.contain('blank');
  });
}

describe('Bootstrap 3', () => {
  const attributes = `container-selector=".form-group" error-selector=".help-block" error-class="has-error" success-class="has-success"`;
  const group = (content) => `<div class="form-group">${content}<p class="help-block"></p></div>`;
  const content = [
    `<label class="control-label" for="name">Your name</label><input class="form-control" id="name" name="name">
    <p class="help-block">As in your passport</p>`,
    `<label class="control-label" for="price">Unit price</label>
    <div class="input-group"><span class="input-group-addon">€</span><input class="form-control" id="price" name="price"></div>`,
    `<label class="control-label" for="plan">Your plan</label>
    <select class="form-control" id="plan" name="plan"><option></option><option>Free</option></select>`,
    `<label class="control-label">Shirt size</label>
    <div class="radio"><label><input type="radio" name="size" value="s"> S</label></div>
    <div class="radio"><label><input type="radio" name="size" value="l"> L</label></div>`,
    `<div class="checkbox"><label><input type="checkbox" name="terms"> I agree</label></div>`,
  ];

  itShowsErrors({
    start: () => show('bootstrap3', attributes, content.map(group).join('')),
    errorColour: 'rgb(169, 68, 66)',
    successColour: 'rgb(60, 118, 61)',
  });
});

describe('Bootstrap 5', () => {
  const attributes = `container-selector=".mb-3" error-selector=".invalid-feedback" error-class="is-invalid" success-class="is-valid" state-on="input"`;
  const feedback = '<div class="invalid-feedback"></div>';
  const check = (type, name, value, label, after = '') => `<div class="form-check">
    <input class="form-check-input" type="${type}" name="${name}" value="${value}" id="${name}-${value}">
    <label class="form-check-label" for="${name}-${value}">${label}</label>${after}</div>`;
  const content = [
    `<label class="form-label" for="name">Your name</label><input class="form-control" id="name" name="name">
    <div class="form-text">As in your passport</div>${feedback}`,
    `<label class="form-label" for="price">Unit price</label>
    <div class="input-group has-validation"><input class="form-control" id="price" name="price"><span class="input-group-text">€</span>${feedback}</div>`,
    `<div class="form-floating"><select class="form-select" id="plan" name="plan"><option></option><option>Free</option></select>
    <label for="plan">Your plan</label>${feedback}</div>`,
    `<fieldset><legend>Shirt size</legend>${check('radio', 'size', 's', 'S')}${check('radio', 'size', 'l', 'L', feedback)}</fieldset>`,
    check('checkbox', 'terms', '1', 'I agree', feedback),
  ];

  itShowsErrors({
    start: () => show('bootstrap', attributes, content.map((group) => `<div class="mb-3">${group}</div>`).join('')),
    errorColour: 'rgb(220, 53, 69)',
    successColour: 'rgb(25, 135, 84)',
  });
});
