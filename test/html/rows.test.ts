import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fillForm } from '../../src/html.js';
import { attribute } from '../../src/html/reading/tree.js';
import { attributesIn, DJANGO, GUESTS, NESTED, RAILS, roundTrip, select, textsIn } from './support.js';

const guests = (...emails) => emails.map((email, row) => [`guests[${row}][email]`, email]);

/** The names and values of some inputs, as in a query. */
const entriesIn = (html, selector = 'input') =>
  select(html, selector).map((input) => `${attribute(input, 'name')}=${attribute(input, 'value') ?? ''}`);

function assertLabelsFollow(html) {
  const ids = attributesIn(html, '[id]', 'id');
  assert.equal(new Set(ids).size, ids.length);
  assert.deepEqual(attributesIn(html, 'label', 'for'), attributesIn(html, 'label + input', 'id'));
}

describe('fillForm, with rows', () => {
  it('makes a row for each that was sent, numbered from 0, with its errors', async () => {
    const filled = await roundTrip(GUESTS, 'guests[4][email]=a@b&guests[99999999999][email]=x&guests[k][email]=y');
    assert.deepEqual(entriesIn(filled), ['guests[0][email]=a@b', 'guests[1][email]=x', 'guests[2][email]=y']);
    assert.deepEqual(attributesIn(filled, '[aria-invalid]', 'value'), ['x', 'y']);
    assert.deepEqual(textsIn(filled, 'legend'), ['Guest 1', 'Guest 2', 'Guest 3']);
    assert.deepEqual(
      attributesIn(filled, '[data-remove]', 'value'),
      [0, 1, 2].map((row) => `remove guests[${row}]`),
    );
    assert.deepEqual(
      textsIn(filled, 'li').map((line) => line.slice(0, 16)),
      ['Guest 2: Address', 'Guest 3: Address'],
    );
    assertLabelsFollow(filled);
    assert.ok(filled.includes(/<template>.*<\/template>/s.exec(GUESTS)[0]));
  });

  it('has no rows if none was sent, and says what is wrong with that', async () => {
    const filled = await roundTrip(GUESTS, '');
    assert.deepEqual(
      [select(filled, '[data-row]'), textsIn(filled, 'li')],
      [[], ['Guests must have at least 1 item.']],
    );
  });

  it('adds a row for a button, up to the limit, and gives it the focus', async () => {
    const filled = await roundTrip(GUESTS, [...guests('x'), ['_rows', 'add guests']]);
    assert.deepEqual(entriesIn(filled), ['guests[0][email]=x', 'guests[1][email]=']);
    assert.deepEqual(attributesIn(filled, '[autofocus]', 'name'), ['guests[1][email]']);
    assert.deepEqual(select(filled, '[data-error], li'), []);
    assert.equal(entriesIn(await roundTrip(GUESTS, [...guests('a', 'b', 'c'), ['_rows', 'add guests']])).length, 3);
  });

  it('removes a row for a button, down to the limit', async () => {
    const filled = await roundTrip(GUESTS, [...guests('a', 'b', 'c'), ['_rows', 'remove guests[1]']]);
    assert.deepEqual(entriesIn(filled), ['guests[0][email]=a', 'guests[1][email]=c']);
    assert.deepEqual(textsIn(filled, '[autofocus]'), ['Add a guest']);
    for (const action of ['remove guests[0]', 'remove guests[5]', 'add others', 'remove guests']) {
      assert.deepEqual(entriesIn(await roundTrip(GUESTS, [...guests('a'), ['_rows', action]])), ['guests[0][email]=a']);
    }
  });

  it('leaves out the rows that would make the page huge, and says so', async () => {
    const heavy = GUESTS.replace('</template>', `<!-- ${'x'.repeat(1_000_000)} --></template>`);
    const filled = await roundTrip(heavy, guests(...Array(500).fill('a@b')));
    assert.equal(entriesIn(filled).length, 4);
    assert.match(textsIn(filled, 'li')[0], /too many rows to show/);
  });

  it('keeps the rows of a section that was hidden', async () => {
    const html = GUESTS.replace(
      /<validated-rows.*<\/validated-rows>/s,
      `<input name="party"><validated-section when='{"party": "1"}'>$&</validated-section>`,
    );
    assert.equal(select(await roundTrip(html, 'party='), '[data-row]').length, 1);
    assert.equal(select(await roundTrip(html, 'party=1'), '[data-row]').length, 0);
    assert.equal(select(await roundTrip(html, 'party=1&_rows=add guests'), '[data-row]').length, 1);
  });

  it('makes the rows of an edit form', () => {
    const fill = (values) => entriesIn(fillForm(GUESTS, { values }));
    assert.deepEqual(fill({ guests: [{ email: 'a' }, {}] }), ['guests[0][email]=a', 'guests[1][email]=']);
    assert.deepEqual(fill({ guests: [] }), []);
    assert.equal(fillForm(GUESTS, { values: {} }), GUESTS);
  });

  it('makes rows within rows', async () => {
    const sent =
      'families[3][name]=A&families[5][name]=B&families[5][children][2][age]=4&families[5][children][7][age]=18';
    const filled = await roundTrip(NESTED, sent);
    assert.deepEqual(entriesIn(filled), [
      'families[0][name]=A',
      'families[1][name]=B',
      'families[1][children][0][age]=4',
      'families[1][children][1][age]=18',
    ]);
    assert.deepEqual(attributesIn(filled, '[aria-invalid]', 'id'), ['f1-c1']);
    assert.deepEqual(textsIn(filled, 'legend, label'), ['Family 1', 'Family 2', 'Child 1', 'Child 2']);
    assertLabelsFollow(filled);

    const inner = await roundTrip(NESTED, 'families[5][name]=B&_rows=add families[5][children]');
    assert.deepEqual(entriesIn(inner, '[autofocus]'), ['families[0][children][0][age]=']);
    const outer = await roundTrip(NESTED, 'families[0][name]=A&_rows=add families');
    assert.deepEqual(entriesIn(outer), ['families[0][name]=A', 'families[1][name]=', 'families[1][children][0][age]=']);
  });

  it("keeps Django's TOTAL_FORMS, and marks a row as deleted", async () => {
    const sent = 'csrfmiddlewaretoken=old&form-TOTAL_FORMS=2&form-0-id=7&form-0-qty=3&form-1-id=8&form-1-qty=4';
    const added = await roundTrip(DJANGO, `${sent}&_rows=add form`);
    assert.deepEqual(entriesIn(added, 'form > input'), [
      'csrfmiddlewaretoken=fresh',
      'form-TOTAL_FORMS=3',
      'form-INITIAL_FORMS=2',
    ]);
    assert.deepEqual(attributesIn(added, 'tbody > tr [autofocus]', 'id'), ['id_form-2-qty']);
    assert.equal(attributesIn(added, '[data-remove]', 'value')[2], 'remove form-2');
    assertLabelsFollow(added);

    const removed = await roundTrip(DJANGO, `${sent}&_rows=remove form-0`);
    assert.deepEqual(entriesIn(removed, 'tr[hidden] :is([type=hidden], [checked]):not([disabled])'), [
      'form-0-id=7',
      'form-0-DELETE=',
    ]);
    assert.deepEqual(entriesIn(removed, '[disabled]'), ['form-0-qty=3']);
  });

  it("keeps each of Rails' records with its id, wherever it was moved", async () => {
    const row = (key, title, id) => [
      [`user[books_attributes][${key}][title]`, title],
      ...(id ? [[`user[books_attributes][${key}][id]`, id]] : []),
    ];
    const filled = await roundTrip(RAILS, [...row(0, 'New'), ...row(1, 'Kim 2', '12'), ...row(2, '', '11')]);
    assert.deepEqual(
      entriesIn(filled, 'input:not([name$="[_destroy]"])').map((entry) => entry.slice(22)),
      ['[0][title]=New', '[1][title]=Kim 2', '[1][id]=12', '[2][title]=', '[2][id]=11'],
    );
    assert.deepEqual(attributesIn(filled, '[aria-invalid]', 'id'), ['user_books_attributes_2_title']);
    assertLabelsFollow(filled);
  });
});
