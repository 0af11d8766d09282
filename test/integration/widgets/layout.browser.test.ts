import { expect } from 'chai';
import '../../../src/index.js';
import { load } from '../support/libraries.js';
import { $, $$, click, control, errorOf, eventually, field, fill, form, mount, type } from '../../support/page.js';

const boxOf = (target) => control(target).getBoundingClientRect();

describe("errors in Bootstrap's layouts", () => {
  before(() => load('bootstrap/dist/css/bootstrap.min.css'));

  const toggle = (id, kind) =>
    `<input type="${kind}" class="btn-check" name="pick" id="${id}"><label class="btn btn-outline-primary" for="${id}">${id}</label>`;
  for (const [name, markup] of Object.entries({
    'a lone box': toggle('one', 'checkbox'),
    'a box in a field': `<validated-field>${toggle('one', 'checkbox')}</validated-field>`,
    'a group of buttons': `<div class="btn-group">${toggle('one', 'radio')}${toggle('two', 'radio')}</div>`,
  })) {
    it(`keeps a btn-check beside its label: ${name}`, async () => {
      await mount(form(markup), [['pick', 'required']]);
      $('#one').focus();
      expect($('#one').nextElementSibling.localName).to.equal('label');
      await click('#send');
      expect(errorOf('#one')).to.match($('#one').type === 'checkbox' ? /must be accepted/ : /cannot be blank/);
      expect($$('.btn-check + .btn')).to.have.length($$('.btn-check').length);
      expect(boxOf('[data-error]').top).to.be.at.least(boxOf('label').bottom - 1);
      await click('label');
      await eventually(() => expect(errorOf('#one')).to.equal(''));
      expect($$('.btn-check:checked + .btn')).to.have.length(1);
    });
  }

  const parts =
    '<span class="input-group-text">€</span><input class="form-control" name="price"><span id="addon" class="input-group-text">.00</span>';
  const group = `<div class="input-group">${parts}</div>`;
  for (const [name, markup, attributes] of [
    ['with no container', group],
    ['in a field', `<validated-field>${group}</validated-field>`],
    ['as the field', `<validated-field class="input-group">${parts}</validated-field>`],
    ['as the container', group, 'container-selector=".input-group"'],
    [
      'with a floating label',
      `<div class="input-group"><div class="form-floating"><input class="form-control" id="price" name="price"><label for="price">Price</label></div><span id="addon" class="input-group-text">.00</span></div>`,
    ],
    [
      'with an icon over the control',
      '<div class="position-relative"><input class="form-control" name="price"><i id="addon" class="position-absolute top-50 end-0">€</i></div>',
    ],
    [
      'in a column of a row',
      `<div class="row"><div class="col">${group}</div><div class="col"><input name="other"></div></div>`,
    ],
  ]) {
    it(`leaves an input group as it is: ${name}`, async () => {
      await mount(form(markup, attributes), [['price', 'required']]);
      const shape = () =>
        JSON.stringify([boxOf('price'), boxOf('#addon'), getComputedStyle($('#addon')).borderTopRightRadius]);
      const before = shape();
      await click('price');
      expect(shape()).to.equal(before);
      await click('#send');
      expect([errorOf('price'), shape()]).to.eql(['Price cannot be blank.', before]);
      expect(boxOf('[data-error]').top).to.be.closeTo(boxOf('price').bottom, 2);
    });
  }

  it('keeps the error of a column in that column', async () => {
    const column = (name) => `<div class="col"><input class="form-control" name="${name}"></div>`;
    await mount(form(`<div class="row">${column('first')}${column('last')}</div>`), [['last', 'required']]);
    await click('#send');
    expect(boxOf('[data-error]').left).to.equal(boxOf('last').left);
  });

  it('keeps errors in page order under a row that their controls share', async () => {
    await mount(form('<div class="input-group"><input name="first"><input name="last"></div>'), [
      [['first', 'last'], 'required'],
    ]);
    await click('#send');
    expect($$('[data-error]').map((slot) => slot.textContent)).to.eql([
      'First cannot be blank.',
      'Last cannot be blank.',
    ]);
  });

  it('takes no cell of a grid', async () => {
    const row = (name) => `<label for="${name}">${name}</label><input id="${name}" name="${name}">`;
    await mount(
      form(`<div style="display: grid; grid-template-columns: 1fr 1fr">${row('first')}${row('last')}</div>`),
      [['first', 'required']],
    );
    await click('#send');
    expect(boxOf('last').left).to.equal(boxOf('first').left);
    expect(boxOf('[data-error]').bottom).to.be.at.most(boxOf('last').top);
  });
});

describe('what is shown', () => {
  it('adds nothing between elements until there is an error, or after its cure', async () => {
    await mount(form('<input name="name"><input name="next">'), [['name', 'required']]);
    await click('name');
    expect($('form').children).to.have.length(3);
    await click('#send');
    await type('name', 'A');
    expect($('form').children).to.have.length(3);
  });

  it('puts an error where data-error-for says', async () => {
    await mount(form(`<p data-error-for="user[name]"></p>${field('user[name]')}`), [['user.name', 'required']]);
    await click('#send');
    expect([errorOf('user[name]'), $('p').textContent]).to.eql(['Name cannot be blank.', 'Name cannot be blank.']);
    expect($$('[data-error]')).to.have.length(1);
    await type('user[name]', 'A');
    expect($('p').textContent).to.equal('');
  });

  it('takes a list, a file input and a box for empty too', async () => {
    const content = `<validated-field><select name="tags[]" multiple><option>A</option></select></validated-field>
      ${field('photo', '', 'type="file"')}${field('files[]', '', 'type="file" multiple')}
      <validated-field><input type="hidden" name="news" value="0"><input type="checkbox" name="news" value="1"></validated-field>
      <validated-field><input name="lines[]"><input name="lines[]"></validated-field>`;
    const rules = [
      [['tags', 'lines'], 'each', { rule: ['string'] }],
      ['photo', 'file'],
      ['files', 'file', { maxFiles: 2 }],
      ['news', 'boolean'],
    ];
    await mount(form(content, 'success-class="good"'), rules);
    await click('#send');
    expect($$('validated-field').map((tag) => tag.matches('[data-empty]:not(.good)'))).to.eql([
      true,
      true,
      true,
      true,
      true,
    ]);
  });

  for (const own of [field, (name) => `<input name="${name}">`]) {
    it(`gives controls their classes, and an empty optional field none: ${own('name')}`, async () => {
      const classes = 'error-class="bad" success-class="good" input-error-class="in-bad" input-success-class="in-good"';
      await mount(form(own('name') + own('note'), classes), [
        ['name', 'required'],
        ['note', 'string'],
      ]);
      const marks = (name) => [
        control(name).closest('[data-state]').matches('.good, .bad'),
        control(name).className.match(/in-\w+/)?.[0],
        !!control(name).closest('[data-empty]'),
      ];
      await click('#send');
      expect([marks('name'), marks('note')]).to.eql([
        [true, 'in-bad', false],
        [false, undefined, true],
      ]);
      await fill('name', 'Ada');
      await fill('note', 'Hi');
      await eventually(() =>
        expect([marks('name'), marks('note')]).to.eql([
          [true, 'in-good', false],
          [true, 'in-good', false],
        ]),
      );
      await fill('note', '');
      await eventually(() => expect(marks('note')).to.eql([false, undefined, true]));
    });
  }
});

describe('an error in markup with no labels or containers', () => {
  const radio = '<input type="radio" name="a">';
  for (const [markup, text] of [
    [`${radio} Yes ${radio} No`, 'Yes No !'],
    ['<input name="a"> kg<br>More', 'kg !More'],
    ['<input type="checkbox" name="a"> I accept the <a href="#">terms</a> of use', 'I accept the terms of use !'],
    ['Name: <input name="a"> Town: <input name="b">', 'Name: ! Town:'],
  ]) {
    it(`parts no text from its control: ${text}`, async () => {
      await mount(form(`<div id="line">${markup}</div>`), [['a', 'required', { message: ' !' }]]);
      await click('#send');
      expect($('#line').textContent.replace(/\s+/g, ' ').trim()).to.equal(text);
    });
  }

  it('stays out of a wrapper that draws an arrow over its select', async () => {
    const style = '<style>#select { position: relative } #select::after { content: "v"; position: absolute }</style>';
    await mount(form(`${style}<div id="select"><select name="a"><option></select></div>`), [['a', 'required']]);
    await click('#send');
    expect($('#select + [data-error]').textContent).to.equal('A cannot be blank.');
  });

  it('leaves the row of a grid whole', async () => {
    const row = (name) => `<input name="${name}"><input type="hidden"><button type="button" id="${name}">Find</button>`;
    await mount(form(`<div style="display: grid; grid-template-columns: 1fr auto">${row('a')}${row('b')}</div>`), [
      ['a', 'required'],
    ]);
    await click('#send');
    expect(boxOf('#a').top).to.equal(boxOf('a').top);
    expect(boxOf('[data-error]').top).to.be.within(boxOf('a').bottom, boxOf('b').top);
  });
});
