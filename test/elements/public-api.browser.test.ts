import { expect } from 'chai';
import '../../src/index.js';
import { $, $$, click, control, eventually, field, fill, form, mount, record, sleep, type } from '../support/page.js';

const ROWS = [0, 1]
  .map((row) => `<div class="row">${field(`rows[${row}][kind]`)}${field(`rows[${row}][qty]`)}<i></i></div>`)
  .join('');
const names = (views) => views.map(({ name }) => name);

describe('field() and fields()', () => {
  it('give live, read-only views', async () => {
    const { element } = await mount(form(field('bio', 'label="About you"')), [
      ['bio', 'required'],
      ['bio', 'string', { min: 2, max: 5 }],
    ]);
    const view = element.field('bio');
    expect(element.form).to.equal($('form'));
    expect(view).to.deep.include({ name: 'bio', label: 'About you', value: '', status: undefined, errors: [] });
    expect(view).to.deep.include({ warnings: [], required: true, excluded: false, controls: [control('bio')] });
    expect(view.constraints.characters).to.include({ min: 2, max: 5 });
    expect(view.constraints.characters.measure('a😀')).to.equal(2);
    await fill('bio', 'a');
    expect(view).to.include({ value: 'a', status: 'invalid' });
    view.errors.length = 0;
    expect(view.errors).to.eql(['About you must have at least 2 characters.']);
    expect(() => (view.value = 'b')).to.throw(TypeError);
  });

  it('find a field by attribute, input name, control, label, or anything in its container', async () => {
    const content = `<validated-field><input name="User[a][b]"><b></b></validated-field>
      <label for="c">C</label><input id="c" name="User[c]">`;
    const { element } = await mount(form(content, 'form-name="User"'), [['a.b', 'required']]);
    const found = ['a.b', 'User[a][b]', $('input'), $('b'), $('validated-field')].map((key) => element.field(key));
    expect(new Set(found).size).to.equal(1);
    expect([found[0].name, element.field($('label')).name]).to.eql(['a.b', 'c']);
    expect([element.field('nothing'), element.field('a.b.c'), element.field($('#send'))].filter(Boolean)).to.eql([]);
  });

  it('list fields in page order, with groups, and see a change at once', async () => {
    const { element } = await mount(form(ROWS + field('note')), [['rows', 'count', { min: 1, max: 3 }]]);
    expect(names(element.fields($$('.row')[1]))).to.eql(['rows.1.kind', 'rows.1.qty']);
    expect(names(element.fields('rows.0'))).to.eql(['rows.0.kind', 'rows.0.qty']);
    expect(element.field('rows').constraints.items).to.include({ min: 1, max: 3 });
    expect(element.field('rows').controls).to.have.length(4);
    $('.row').remove();
    expect(names(element.fields())).to.eql(['rows', 'rows.1.kind', 'rows.1.qty', 'note']);
  });

  it('know a list with no rows by data-rows-for', async () => {
    const { element } = await mount(form('<div data-rows-for="rows"></div>'), [['rows', 'count', { min: 1 }]]);
    expect(element.field('rows').required).to.equal(true);
    expect((await element.validate()).errors).to.have.keys('rows');
  });
});

describe('test()', () => {
  it('decides a condition, or says that it cannot', async () => {
    const content = `<input name="age" value="17"><input type="checkbox" name="box" value="1">
      <input name="off" disabled><div data-absent><input name="gone" value="x" disabled></div>`;
    const { element } = await mount(form(content), [['age', 'integer']]);
    const verdicts = [{ age: { '<': 18 } }, { box: '1' }, { $not: { box: '1' } }, { gone: null }, ({ age }) => age];
    expect(verdicts.map((condition) => element.test(condition))).to.eql([true, false, true, true, true]);
    for (const unknown of [{ off: null }, { missing: 'x' }, 'noSuchName'])
      expect(element.test(unknown)).to.equal(undefined);
    expect(() => element.test({ age: { '~': 1 } })).to.throw(/unknown operator/);
  });

  it('takes * for the row that an element is in', async () => {
    const { element } = await mount(form(ROWS), []);
    control('rows[1][kind]').value = 'box';
    const within = [...$$('i'), control('rows[1][qty]'), $('form'), undefined];
    const verdicts = within.map((part) => element.test({ 'rows.*.kind': 'box' }, part));
    expect(verdicts).to.eql([false, true, true, undefined, undefined]);
  });
});

describe('the option focus', () => {
  it('moves the focus to the first error among the fields that were validated', async () => {
    const { element } = await mount(form(field('a') + field('b')), [[['a', 'b'], 'required']]);
    await element.validate();
    expect(document.activeElement).to.equal(document.body);
    await element.validate('b', { focus: true });
    expect(document.activeElement).to.equal(control('b'));
    element.reset();
    const told = record('server-errors');
    element.setErrors({ a: 'Taken.' }, { focus: true });
    expect([document.activeElement, told[0].detail.attributes]).to.eql([control('a'), ['a']]);
  });
});

describe('state-change', () => {
  it('fires once for each batch, with the fields that have changed, whatever the cause', async () => {
    const { element } = await mount(form(field('a') + field('b') + field('c')), [
      ['a', 'safe'],
      ['b', 'required', { when: { a: 'x' } }],
      ['c', 'required', { on: 'strict' }],
    ]);
    await sleep();
    const events = record('state-change');
    async function expectAfter(change, ...batches) {
      await change();
      await sleep();
      await eventually(() => expect(events.map(({ detail }) => detail.attributes)).to.eql(batches));
      events.length = 0;
    }
    await expectAfter(() => type('a', 'x'), ['a', 'b']);
    await expectAfter(() => element.setErrors({ b: 'No.', c: 'No.' }), ['b', 'c']);
    await expectAfter(() => element.reset(), ['b', 'c']);
    await expectAfter(() => (element.scenario = 'strict'), ['c']);
    await expectAfter(() => $('form').insertAdjacentHTML('beforeend', field('d') + field('e')), ['d', 'e']);
    await expectAfter(() => (control('d').name = 'f'), ['d', 'f']);
    await expectAfter(() => control('e').remove(), ['e']);
    await expectAfter(() => ($('validated-field').label = 'First'), ['a']);
    await expectAfter(() => $('form').reset(), ['a', 'b']);
    await expectAfter(() => element.requestUpdate());
  });

  it('lets a listener change the form', async () => {
    const { element } = await mount(form(`<input type="checkbox" name="more">${field('b')}`), [['b', 'required']]);
    element.addEventListener('state-change', () => (control('b').disabled = !!element.test({ more: 'on' })));
    await click('more');
    expect((await element.validate()).valid).to.equal(true);
  });
});
