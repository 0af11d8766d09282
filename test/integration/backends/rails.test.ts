/** Runs the manual's Rails recipes on Debian's Rails, in Chromium. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findProgram } from '../../support/find-program.js';
import { asPage, eventually, recipes, useApplication } from './application.js';

const ADA = ['ada', 'Blue', [1], ['Oslo', 'Rome']];
const ALAN = ['alan', 'Blue', [], []];
const TAGS = 'user[tag_ids][]';
const cityOf = (row) => `user[addresses_attributes][${row}][city]`;

describe("the manual's Rails recipes", () => {
  const [routes, check] = recipes('A route of its own', 'ruby');
  const [form] = recipes('Rails', 'text');
  const [apart] = recipes('A route of its own', 'text');
  const withoutTransaction = apart.replace(':check', ':without_transaction');
  const [rows, row] = recipes('Rails nested attributes', 'text', 'docs/repeating-rows.md');
  const { visit, saved } = useApplication({
    program: findProgram({ variable: 'RUBY_PATH', names: ['ruby'], debianPackage: 'ruby' }),
    script: 'rails_app.rb',
    debianPackages: 'ruby-railties ruby-activerecord ruby-sqlite3 puma',
    files: {
      'routes.rb': routes,
      'recipes.rb': `${recipes('Rails', 'ruby')}\nclass UsersController\n${check}\nend`,
      'app/views/users/new.html.erb': asPage(form),
      'app/views/users/edit.html.erb': asPage(form),
      'app/views/users/rows.html.erb': asPage(rows),
      'app/views/users/_address.html.erb': row,
      'app/views/users/apart.html.erb': asPage(apart),
      'app/views/users/no_meta.html.erb': asPage(apart.replace('<%= csrf_meta_tags %>', '')),
      'app/views/users/obvious.html.erb': asPage(withoutTransaction.split('<%= form_with')[0] + form.split("]'>")[1]),
    },
  });

  it('stores rows that were added, moved and deleted with <validated-rows>', async () => {
    async function send(person) {
      await person.page.click('#send');
      await person.seesText(/^Saved$/);
      assert.deepEqual(person.problems, []);
      return (await saved())[0][3];
    }

    let person = await visit('/users/1/edit?view=rows');
    await person.page.click('[data-add]');
    await person.fill(cityOf(2), 'Lima');
    await person.pressInRow(2, '[data-move]');
    await person.pressInRow(1, '[data-move]');
    await person.pressInRow(2, '[data-move]');
    await person.fill(cityOf(1), 'Roma');
    // In the order of their ids, so each record has kept its own city.
    assert.deepEqual(await send(person), ['Oslo', 'Roma', 'Lima']);

    person = await visit('/users/1/edit?view=rows');
    await person.pressInRow(1, '[data-move]');
    await person.fill(cityOf(1), '');
    await person.pressInRow(1, '[data-remove]');
    await person.page.click('[data-add]');
    await person.pressInRow(2, '[data-remove]');
    assert.deepEqual(await send(person), ['Roma', 'Lima']);
  });

  it('puts errors on a relation, a list and a nested row, and creates the record only at the submit', async () => {
    const person = await visit('/users/new');
    await person.fill('user[name]', 'ada');
    await person.sees({ 'user[name]': 'Name has already been taken' });
    await person.fill('user[name]', 'grace');
    await person.tick(TAGS, '4');
    await person.fill(cityOf(1), 'Atlantis');
    await person.submit();
    await person.sees({
      'user[team_id]': 'Team must exist',
      [TAGS]: 'Tags cannot include that one',
      [cityOf(1)]: 'City is off the map',
    });
    await person.page.select('select', '1');
    await person.tick(TAGS, '4');
    await person.fill(cityOf(1), 'Lima');
    await person.seesPassed(cityOf(1));
    await person.sees({});
    assert.deepEqual(await saved(), [ADA, ALAN]);
    await person.submit();
    await person.seesText(/^Saved$/);
    assert.deepEqual([await saved(), person.problems], [[ADA, ALAN, ['grace', 'Blue', [], ['', 'Lima']]], []]);
  });

  it('puts an error on its own row after reject_if has dropped an earlier one', async () => {
    const person = await visit('/users/new');
    await person.fill(cityOf(0), '-');
    await person.fill(cityOf(1), 'Atlantis');
    await person.sees({ [cityOf(1)]: 'City is off the map' });
  });

  it('answers by the numbers that were sent, for rows that are moved, new or marked for destruction', async () => {
    const person = await visit('/users/1/edit');
    const rows = await person.page.evaluate(async () => {
      const form = document.querySelector('form');
      const body = new URLSearchParams([...new FormData(form), ['ajax', '']]);
      const list = 'user[addresses_attributes]';
      const [first, second] = [0, 1].map((row) => body.get(`${list}[${row}][id]`));
      const sent = {
        0: { id: second, city: 'Atlantis' },
        1: { id: first, city: 'Atlantis', _destroy: '1' },
        2: { city: 'Atlantis', _destroy: '1' },
        1700000000: { city: 'Atlantis' },
      };
      for (const [row, values] of Object.entries(sent)) {
        for (const [name, value] of Object.entries(values)) body.set(`${list}[${row}][${name}]`, value);
      }
      const reply = await fetch(form.action, {
        method: 'POST',
        body,
        headers: { 'X-Requested-With': 'XMLHttpRequest' },
      });
      return (await reply.json()).addresses_attributes;
    });
    const wrong = { city: ['City is off the map'] };
    assert.deepEqual(rows, { 0: wrong, 1700000000: wrong });
    assert.deepEqual(await saved(), [ADA, ALAN]);
  });

  it('does not count the blank entry of a list', async () => {
    const person = await visit('/users/1/edit');
    await person.tick(TAGS, '2');
    await person.page.click('[name="user[name]"]');
    await person.seesPassed(TAGS);
    await person.tick(TAGS, '3');
    await person.seesText(/\b2\b/);
    await person.tick(TAGS, '1');
    await person.sees({});
    await person.submit();
    await person.seesText(/^Saved$/);
    assert.deepEqual((await saved())[0][2], [2, 3]);
  });

  it('saves nothing of an update while the person is typing', async () => {
    const person = await visit('/users/1/edit');
    await person.tick(TAGS, '2');
    await person.tick(TAGS, '1');
    await person.fill(cityOf(1), 'Atlantis');
    await person.sees({ [cityOf(1)]: 'City is off the map' });
    await person.fill(cityOf(1), 'Lima');
    await person.fill('user[name]', 'augusta');
    await person.seesPassed('user[name]');
    assert.deepEqual(await saved(), [ADA, ALAN]);
    await person.submit();
    await person.seesText(/^Saved$/);
    assert.deepEqual([await saved(), person.problems], [[['augusta', 'Blue', [2], ['Oslo', 'Lima']], ALAN], []]);
  });

  it('would save a ticked box without the transaction', async () => {
    const person = await visit('/users/1/edit?view=obvious');
    await person.tick(TAGS, '2');
    await eventually(async () => assert.deepEqual((await saved())[0][2], [1, 2]));
  });

  for (const path of ['/users/new', '/users/2/edit']) {
    it(`asks a route of its own from ${path}, with the token of csrf_meta_tags`, async () => {
      const person = await visit(`${path}?view=apart`);
      await person.fill('user[name]', 'ada');
      await person.sees({ 'user[name]': 'Name has already been taken' });
      assert.deepEqual(await saved(), [ADA, ALAN]);
    });
  }

  it('fails that check without csrf_meta_tags, and still sends the form', async () => {
    const person = await visit('/users/2/edit?view=no_meta');
    await person.page.evaluate(() => addEventListener('check-failed', () => document.body.append('No verdict')));
    await person.fill('user[name]', 'turing');
    await person.seesText(/No verdict/);
    await person.submit();
    await person.seesText(/^Saved$/);
  });
});
