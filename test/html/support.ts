import { compile } from '../../src/core.js';
import { fillForm, specFromHtml } from '../../src/html.js';
import { attribute, findAll, parsePage, textContent } from '../../src/html/reading/tree.js';
import { validateRequest } from '../../src/server.js';

export const formOf = (fields, settings = '') =>
  `<validated-form ${settings}><form method="post">${fields}</form></validated-form>`;

/** `sent` is a query, a list of entries or a FormData. The spec goes through JSON, as a stored one would. */
export function send(html, sent, options = {}) {
  const body = sent instanceof FormData ? sent : new URLSearchParams(sent);
  const schema = compile(JSON.stringify(specFromHtml(html, options)));
  return validateRequest(schema, new Request('http://localhost/', { method: 'POST', body }), options);
}

export const errorsOf = async (html, sent, options) => (await send(html, sent, options)).errors;

export const wrongFields = async (html, sent, options) => Object.keys(await errorsOf(html, sent, options));

/** The page as it comes back. */
export const roundTrip = async (html, sent, options) => fillForm(html, await send(html, sent, options), options);

export const select = (html, selector) => findAll(parsePage(html), selector);

export const attributesIn = (html, selector, name) => select(html, selector).map((element) => attribute(element, name));

export const textsIn = (html, selector) => select(html, selector).map((element) => textContent(element).trim());

export const GUESTS = formOf(`
  <validated-summary></validated-summary>
  <validated-rows name="guests" min="1" max="3">
    <fieldset data-row>
      <legend>Guest <span data-row-number>1</span></legend>
      <validated-field><label for="email">Address</label> <input id="email" name="guests[0][email]" type="email" required></validated-field>
      <button name="_rows" value="remove guests[0]" formnovalidate data-remove>Remove</button>
    </fieldset>
    <template>
      <fieldset data-row>
        <legend>Guest <span data-row-number></span></legend>
        <validated-field><label for="email">Address</label> <input id="email" name="guests[NEW][email]" type="email" required></validated-field>
        <button name="_rows" value="remove guests[NEW]" formnovalidate data-remove>Remove</button>
      </fieldset>
    </template>
    <button name="_rows" value="add guests" formnovalidate data-add>Add a guest</button>
  </validated-rows>
  <button id="send">Send</button>`);

const djangoRow = (key, id = '', qty = '') => `
  <tr data-row><td>${id && `Order ${id}`}<input type="hidden" name="form-${key}-id" value="${id}" id="id_form-${key}-id">
    <td><label for="id_form-${key}-qty">Quantity:</label><input type="number" name="form-${key}-qty" value="${qty}" min="1" id="id_form-${key}-qty">
    <td><input type="checkbox" name="form-${key}-DELETE"><button name="_rows" value="remove form-${key}" data-remove>Remove</button></tr>`;

export const DJANGO = formOf(
  `<input type="hidden" name="csrfmiddlewaretoken" value="fresh">
  <input type="hidden" name="form-TOTAL_FORMS" value="2"><input type="hidden" name="form-INITIAL_FORMS" value="2">
  <validated-rows name="form">
    <table><tbody>${djangoRow(0, '7', '1')}${djangoRow(1, '8', '2')}<template>${djangoRow('__prefix__')}</template></tbody></table>
    <button name="_rows" value="add form" data-add>Add</button>
  </validated-rows>`,
  'form-name="form-*-"',
);

const railsRow = (key, title = '') => `
  <div data-row><label for="user_books_attributes_${key}_title">Title</label>
    <input name="user[books_attributes][${key}][title]" id="user_books_attributes_${key}_title" value="${title}" required>
    <input type="hidden" name="user[books_attributes][${key}][_destroy]" value="false">
    <button name="_rows" value="remove user[books_attributes][${key}]" data-remove>Remove</button></div>`;
const railsId = (key, id) => `<input type="hidden" name="user[books_attributes][${key}][id]" value="${id}">`;

export const RAILS = formOf(
  `<validated-rows name="user[books_attributes]">
    ${railsRow(0, 'Emma')}${railsId(0, 11)}${railsRow(1, 'Kim')}${railsId(1, 12)}<template>${railsRow('NEW_RECORD')}</template>
  </validated-rows>`,
  'form-name="user"',
);

const child = (family, key) =>
  `<p data-row><label for="f${family}-c${key}">Child <b data-row-number></b></label><input id="f${family}-c${key}" name="families[${family}][children][${key}][age]" type="number" max="17"></p>`;
const family = (key) => `
  <fieldset data-row><legend>Family <b data-row-number></b></legend><input name="families[${key}][name]" required>
    <validated-rows name="families[${key}][children]" max="2">${child(key, 0)}<template>${child(key, '{c}')}</template>
      <button name="_rows" value="add families[${key}][children]" data-add>Add a child</button></validated-rows></fieldset>`;

export const NESTED = formOf(
  `<validated-rows name="families">${family(0)}<template>${family('{f}')}</template></validated-rows>`,
);
