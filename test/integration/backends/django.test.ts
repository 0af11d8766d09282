/** Runs the manual's Django recipes on Debian's Django, in Chromium. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { asPage, recipes, useApplication } from './application.js';

const AT_FIRST = { accounts: ['ada'], lines: [['bolt', 1]] };

const API_FORM = `<validated-form ajax-validation><form method="post" action="/accounts">
  <validated-field><input name="username"></validated-field>
  <validated-field><input name="lines[0]qty" value="1"></validated-field>
  <validated-field><input name="lines[1]qty"></validated-field>
  <button>Send</button></form></validated-form>`;

describe("the manual's Django recipes", () => {
  const [rows, row] = recipes('Django formsets', 'text', 'docs/repeating-rows.md');
  const { visit, saved } = useApplication({
    // Another Python on the PATH would not see Debian's packages.
    program: process.env.PYTHON_PATH || '/usr/bin/python3',
    script: 'django_app.py',
    debianPackages: 'python3-django python3-djangorestframework',
    files: {
      'recipes.py': ['Django', 'A formset', 'Django REST framework'].map((name) => recipes(name, 'python')).join('\n'),
      'templates/signup.html': asPage(recipes('Django', 'text')),
      'templates/order.html': asPage(recipes('A formset', 'text')),
      'templates/rows.html': asPage(rows),
      'templates/row.html': row,
      'templates/api-form.html': asPage(API_FORM),
    },
  });

  it('checks a form with a prefix on both sides, and saves it only at the submit', async () => {
    const person = await visit('/signup');
    await person.fill('acct-username', 'al');
    await person.seesText(/at least 3/);
    await person.fill('acct-username', 'ada');
    await person.sees({ 'acct-username': 'Name in use.' });
    await person.fill('acct-password', 'tulip7');
    await person.fill('acct-username', 'grace');
    await person.seesPassed('acct-username');
    await person.sees({});
    assert.deepEqual(await saved(), AT_FIRST);
    await person.submit();
    await person.seesText(/^Saved$/);
    assert.deepEqual([(await saved()).accounts, person.problems], [['ada', 'grace'], []]);
  });

  it('shows the errors of a value in two parts, and of the whole form', async () => {
    const person = await visit('/signup');
    await person.fill('acct-username', 'night');
    await person.fill('acct-password', 'tulip7');
    await person.fill('acct-starts_0', 'soon');
    await person.sees({ 'acct-starts_0': 'Enter a valid date.' });
    await person.submit();
    await person.seesText(/Shop is shut\./);
    assert.deepEqual([await saved(), person.problems], [AT_FIRST, []]);
  });

  it('takes over the errors that Django has rendered', async () => {
    const person = await visit('/signup');
    const { page } = person;
    await person.fill('acct-username', 'night');
    await person.fill('acct-password', 'abc');
    await Promise.all([page.waitForNavigation(), page.$eval('form', (form) => form.submit())]);
    assert.deepEqual(await page.$eval('validated-form', async (element) => (await element.ready, element.errors)), {
      password: ['Too short.', 'No digit.'],
      '*': ['Shop is shut.'],
    });
    await person.fill('acct-username', 'grace');
    await person.fill('acct-password', 'tulip7');
    await person.sees({});
    await person.submit();
    await person.seesText(/^Saved$/);
  });

  it("puts a formset's errors on their rows, also after a deleted one, and lets a spare row stay empty", async () => {
    const person = await visit('/order');
    await person.tick('form-0-DELETE');
    await person.fill('form-1-qty', '0');
    await person.seesText(/Qty .*\b1\b/);
    await person.fill('form-1-qty', '6');
    await person.sees({ 'form-1-qty': 'Only 5 left.' });
    await person.fill('form-1-qty', '5');
    await person.seesPassed('form-1-qty');
    await person.submit();
    await person.sees({ 'form-1-product': 'This field is required.' });
    await person.fill('form-1-product', 'nut');
    await person.seesPassed('form-1-product');
    assert.deepEqual(await saved(), AT_FIRST);
    await person.submit();
    await person.seesText(/^Saved$/);
    assert.deepEqual([(await saved()).lines, person.problems], [[['nut', 5]], []]);
  });

  it('stores rows that were added, moved and deleted with <validated-rows>', async () => {
    async function add(person, number, product, qty) {
      await person.page.click('[data-add]');
      await person.fill(`form-${number}-product`, product);
      await person.fill(`form-${number}-qty`, qty);
    }
    async function send(person) {
      await person.page.click('#send');
      await person.seesText(/^Saved$/);
      assert.deepEqual(person.problems, []);
      return (await saved()).lines.map((line) => line.join(' '));
    }

    let person = await visit('/rows');
    await add(person, 1, 'nut', '2');
    await person.page.click('[data-add]');
    await add(person, 3, 'pin', '3');
    await person.pressInRow(2, '[data-remove]');
    await person.pressInRow(2, '[data-move]');
    // Not above the saved row.
    await person.pressInRow(1, '[data-move]');
    assert.deepEqual(await send(person), ['bolt 1', 'pin 3', 'nut 2']);

    person = await visit('/rows');
    await person.pressInRow(2, '[data-move]');
    await person.fill('form-1-qty', '4');
    await person.fill('form-0-qty', '0');
    await person.pressInRow(0, '[data-remove]');
    assert.deepEqual(await send(person), ['pin 3', 'nut 4']);
  });

  it('shows an error about a whole formset', async () => {
    const person = await visit('/order');
    await person.fill('form-0-qty', '5');
    await person.fill('form-1-product', 'nut');
    await person.fill('form-1-qty', '5');
    await person.submit();
    await person.seesText(/Too heavy\./);
    assert.deepEqual(await saved(), AT_FIRST);
  });

  it("reads the errors of Django REST framework's nested serializers", async () => {
    const person = await visit('/api-form');
    await person.fill('username', 'ada');
    await person.fill('lines[1]qty', '6');
    await person.sees({ username: 'Name in use.', 'lines[1]qty': 'Only 5 left.' });
    await person.fill('username', 'grace');
    await person.fill('lines[1]qty', '2');
    await person.seesPassed('lines[1]qty');
    assert.deepEqual(await saved(), AT_FIRST);
    await Promise.all([person.page.waitForNavigation(), person.submit()]);
    assert.deepEqual((await saved()).accounts, ['ada', 'grace']);
  });
});
