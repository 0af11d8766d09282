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
  record,
  type,
} from '../support/page.js';

const BUTTONS = `<button type="button" data-remove>Remove</button>
  <button type="button" data-move="up">Up</button><button type="button" data-move="down">Down</button>`;

const guest = (key, email = '', more = '') =>
  `<fieldset data-row><legend>Guest <span data-row-number></span></legend>
  <validated-field><label for="email">Email</label><small id="hint">Work</small>
  <input id="email" name="guests[${key}][email]" value="${email}" aria-describedby="hint"></validated-field>
  ${more}${BUTTONS}</fieldset>`.replaceAll(/"(email|hint)"/g, /^[1-9]/.test(key) ? `"$1-${key}"` : '"$1"');

const list = (rows, template = guest(0), attributes = 'name="guests"') =>
  `<validated-rows ${attributes}>${rows}<template>${template}</template><button type="button" data-add>Add</button></validated-rows>`;

async function mountRows(markup, rules = [['guests.*.email', 'required']], attributes = '') {
  const mounted = await mount(form(markup, attributes), rules);
  await eventually(() => expect($('validated-rows').hasAttribute('data-rows-for')).to.equal(true));
  return mounted;
}

const sent = () => [...new FormData($('form'))].map(([name, value]) => `${name}=${value}`);
const isOff = (selector) => $$(selector).map((button) => button.getAttribute('aria-disabled') === 'true');
const spoken = () => $('validated-rows > [role=status]').textContent;

describe('<validated-rows>', () => {
  it('adds a numbered copy with ids of its own, and moves the focus into it', async () => {
    await mountRows(list(guest(0, 'a')));
    const events = record('rows-change');
    await click('[data-add]');
    await click('[data-add]');
    expect(sent()).to.eql(['guests[0][email]=a', 'guests[1][email]=', 'guests[2][email]=']);
    expect(document.activeElement).to.equal(control('guests[2][email]'));
    expect($$('[data-row-number]').map(({ textContent }) => textContent)).to.eql(['1', '2', '3']);
    for (const row of $$('[data-row]')) {
      const input = row.querySelector('input');
      expect(row.querySelector('label').control).to.equal(input);
      expect(document.getElementById(input.getAttribute('aria-describedby').split(' ')[0])).to.equal(
        row.querySelector('small'),
      );
    }
    expect(events.map(({ detail }) => [detail.action, detail.count])).to.eql([
      ['add', 2],
      ['add', 3],
    ]);
    expect(spoken()).to.equal('Row 3 added.');
  });

  for (const [name, token] of [
    ['guests[%][email]', '__INDEX__'],
    ['guests[%].email', '{{n}}'],
    ['guests.%.email', 'n'],
    ['guests-%-email', '__prefix__'],
    ['guests[%][email]', ''],
  ]) {
    it(`takes the token "${token}" in ${name}`, async () => {
      await mountRows(
        list(
          '',
          `<p data-row><label for="e_${token}">Email</label><input type="number" id="e_${token}" name="${name.replace('%', token)}"></p>`,
        ),
        [],
      );
      await click('[data-add]');
      await click('[data-add]');
      expect($$('input').map((input) => [input.name, input.type, input.labels.length])).to.eql(
        [0, 1].map((key) => [name.replace('%', key), 'number', 1]),
      );
    });
  }

  it('closes the gap of a removed row, and each row keeps its error', async () => {
    await mountRows(list(guest(0, 'a') + guest(1) + guest(2, 'c')));
    await click('#send');
    await eventually(() => expect(errorOf('guests[1][email]')).to.include('blank'));
    $('[data-remove]').focus();
    await press('Enter');
    expect(sent()).to.eql(['guests[0][email]=', 'guests[1][email]=c']);
    await eventually(() => expect([0, 1].map((key) => !!errorOf(`guests[${key}][email]`))).to.eql([true, false]));
    expect(document.activeElement).to.equal($('[data-row]'));
    expect(spoken()).to.equal('Row 1 removed.');
  });

  it('moves a row by keyboard, with its radios, and keeps the focus on the button', async () => {
    const meal = (key, chosen) =>
      ['fish', 'tofu']
        .map(
          (value) =>
            `<input type="radio" name="guests[${key}][meal]" value="${value}" ${value === chosen ? 'checked' : ''}>`,
        )
        .join('');
    await mountRows(list(guest(0, 'a', meal(0, 'fish')) + guest(1, 'b', meal(1, 'tofu'))));
    const down = $('[data-move=down]');
    down.focus();
    await press('Enter', 'Enter');
    expect(sent()).to.eql(['guests[0][email]=b', 'guests[0][meal]=tofu', 'guests[1][email]=a', 'guests[1][meal]=fish']);
    expect(document.activeElement).to.equal(down);
    expect(isOff('[data-move]')).to.eql([true, false, false, true]);
    expect(spoken()).to.equal('Moved to row 2 of 2.');
  });

  it('stops at the limits of the count rule, or at its own', async () => {
    await mountRows(list(guest(0)), [['guests', 'count', { min: 1, max: 2 }]]);
    await eventually(() => expect(isOff('[data-remove],[data-add]')).to.eql([true, false]));
    await click('[data-remove]');
    await click('[data-add]');
    await click('[data-add]');
    expect(isOff('[data-remove],[data-add]')).to.eql([false, false, true]);
    expect(spoken()).to.equal('No more rows can be added.');
    $('validated-rows').max = 3;
    await click('[data-add]');
    expect($$('[data-row]')).to.have.length(3);
  });

  it('shows the error of a list that has no rows', async () => {
    const { submits } = await mountRows(list(''), [['guests', 'count', { min: 1, tooFew: 'Add a guest.' }]]);
    await click('#send');
    await eventually(() => expect($('validated-rows [data-error]').textContent).to.equal('Add a guest.'));
    await click('[data-add]');
    await type('guests[0][email]', 'a');
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
  });

  for (const rows of [[], [guest(0)], [guest(0), guest(1)]]) {
    for (const [label, markup] of [
      ['Party', `<fieldset><legend>Party</legend>${list(rows.join(''))}</fieldset>`],
      ['Guests', list(rows.join(''))],
      ['Guests', `<fieldset><legend>Booking</legend><input name="day">${list(rows.join(''))}</fieldset>`],
    ]) {
      it(`calls a list of ${rows.length} "${label}" in ${markup.slice(0, 25)}, and never by a row's legend`, async () => {
        const { element } = await mountRows(markup, [['guests', 'count', { min: 3 }]]);
        await click('#send');
        await eventually(() => expect(element.errors).to.eql({ guests: [`${label} must have at least 3 items.`] }));
      });
    }
  }

  it('marks a saved row, which then sends its id and is not validated', async () => {
    const saved = (key, email) =>
      guest(key, email, `<input type="hidden" name="guests[${key}][_destroy]" value="false">`) +
      `<input type="hidden" name="guests[${key}][id]" value="7${key}">`;
    const { submits } = await mountRows(list(saved(0, '') + saved(1, 'b') + saved(2, 'c')));
    await click('[data-remove]');
    await click($$('[data-move=down]')[1]);
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
    expect($('[data-row]').hidden).to.equal(true);
    expect(sent()).to.have.members([
      'guests[0][_destroy]=1',
      'guests[0][id]=70',
      'guests[1][email]=c',
      'guests[1][_destroy]=false',
      'guests[1][id]=72',
      'guests[2][email]=b',
      'guests[2][_destroy]=false',
      'guests[2][id]=71',
    ]);
    expect($$('[data-row]:not([hidden]) [data-row-number]').map(({ textContent }) => textContent)).to.eql(['1', '2']);
  });

  it('nests, in a table too', async () => {
    const phone = (row, key) =>
      `<tr data-row><td><input name="guests[${row}][phones][${key}]"><td><button type="button" data-remove>x</button></tr>`;
    const phones = (row) =>
      `<validated-rows name="guests[${row}][phones]"><table><tbody>${phone(row, 0)}<template>${phone(row, '_j')}</template></tbody></table><button type="button" data-add class="phone">Add</button></validated-rows>`;
    await mountRows(list(guest(0, 'a', phones(0)), guest('_i', '', phones('_i'))));
    await click('form > validated-rows > [data-add]');
    await click($$('.phone')[1]);
    await type('guests[1][phones][1]', '5');
    await click('fieldset > [data-remove]');
    await click('.phone');
    await click('tr [data-remove]');
    expect(sent()).to.eql(['guests[0][email]=', 'guests[0][phones][0]=5', 'guests[0][phones][1]=']);
  });

  it('takes the clicks of buttons that are there for visitors without JavaScript', async () => {
    const asSubmit = (markup) =>
      markup
        .replaceAll('type="button" data-remove', 'name="_rows" value="remove guests[0]" data-remove')
        .replace('type="button" data-add', 'name="_rows" value="add guests" data-add');
    const { submits } = await mountRows(asSubmit(list(guest(0, 'a'))));
    await click('[data-add]');
    await type('guests[1][email]', 'b');
    await press('Enter');
    await eventually(() => expect(submits.map(({ submitter }) => submitter.id)).to.eql(['send']));
    expect($$('[data-remove]').map(({ value }) => value)).to.eql(['remove guests[0]', 'remove guests[1]']);
  });

  it('has the rows of the markup again after a reset', async () => {
    await mountRows(list(guest(0, 'a') + guest(1, 'b', '<input type="hidden" name="guests[1][_destroy]" value="0">')));
    const before = sent();
    await click('[data-add]');
    await fill('guests[2][email]', 'c');
    await click($$('[data-remove]')[1]);
    await click('[data-remove]');
    $('form').reset();
    await eventually(() => expect(sent()).to.eql(before));
    expect($$('[data-row][hidden]')).to.eql([]);
  });

  it('keeps a sum in step with rows that come and go', async () => {
    const share = (key, value = '') => `<p data-row><input name="b[${key}][share]" value="${value}">${BUTTONS}</p>`;
    const { element } = await mountRows(list(share(0, 60) + share(1, 40) + share(2, 10), share(0), 'name="b"'), [
      ['b.*.share', 'sum', { equals: 100 }],
    ]);
    await click('#send');
    await eventually(() => expect(element.errors.b?.[0]).to.include('110'));
    await click($$('[data-remove]')[2]);
    await eventually(() => expect(element.errors).to.eql({}));
  });

  for (const [markup, warning] of [
    [list(guest(0, 'a'), guest(0), ''), 'has no name'],
    [list(guest(0, 'a'), '<p></p>'), 'no <template> with a data-row'],
    [list(guest(0, 'a'), guest(0), 'name="gests"'), 'like "gests[0]"'],
    [list(guest(0, 'a').replace('"up"', '"top"')), 'data-move="top"'],
  ]) {
    it(`warns that it ${warning}, and leaves a form that can be sent`, async () => {
      const warnings = captureConsole('warn');
      const { submits } = await mount(form(markup), [['guests.*.email', 'required']]);
      await eventually(() => expect(warnings.join()).to.include(warning));
      await click('#send');
      await eventually(() => expect(submits).to.have.length(1));
    });
  }
});
