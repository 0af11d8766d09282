import { expect } from 'chai';
import '../../../src/index.js';
import { $, afterTest, click, eventually, form, mount } from '../../support/page.js';
import { load } from '../support/libraries.js';

const inField = (markup) => `<validated-field rules="required">${markup}</validated-field>`;

describe('Ionic', () => {
  const OPTIONS = '<ion-select-option value="a">Apple</ion-select-option>';
  const CASES = [
    ['<ion-input name="x" label="Your email" helper-text="For receipts"></ion-input>', 'Your email cannot be blank.'],
    [
      '<ion-input name="x" label="Your email" fill="outline" label-placement="floating"></ion-input>',
      'Your email cannot be blank.',
    ],
    ['<ion-input name="x"><div slot="label">Your email <b>*</b></div></ion-input>', 'Your email cannot be blank.'],
    ['<ion-input name="x" aria-label="Your email"></ion-input>', 'Your email cannot be blank.'],
    ['<ion-textarea name="x" label="Your story"></ion-textarea>', 'Your story cannot be blank.'],
    [`<ion-select name="x" label="Fruit">${OPTIONS}</ion-select>`, 'Fruit cannot be blank.'],
    [`<ion-select name="x" aria-label="Fruit">${OPTIONS}</ion-select>`, 'Fruit cannot be blank.'],
    [`<ion-select name="x"><div slot="label">Fruit</div>${OPTIONS}</ion-select>`, 'Fruit cannot be blank.'],
    ['<ion-checkbox name="x">I agree</ion-checkbox>', '"I agree" must be accepted.'],
    ['<ion-toggle name="x">I agree</ion-toggle>', '"I agree" must be accepted.'],
    [
      '<ion-radio-group name="x" aria-label="Size"><ion-radio value="s">Small</ion-radio></ion-radio-group>',
      'Size cannot be blank.',
    ],
  ];
  before(() => import('/test/integration/node_modules/@ionic/core/dist/ionic/ionic.esm.js'));

  for (const [markup, message] of CASES) {
    it(`names ${markup}, and gives it the focus`, async () => {
      const { element } = await mount(form(inField(markup)));
      const component = $('validated-field > *');
      await customElements.whenDefined(component.localName);
      await component.componentOnReady();
      await click('#send');
      expect(element.errors).to.eql({ x: [message] });
      await eventually(() => expect(component.contains(document.activeElement)).to.equal(true));
    });
  }
});

describe('FilePond', () => {
  const CASES = [
    ['<label for="x">Your photo</label><input type="file" id="x" name="photo">', 'Your photo'],
    ['<label>Your photo</label><input type="file" name="photo">', 'Your photo'],
    ['<label>Your photo <input type="file" name="photo"></label>', 'Your photo'],
    ['<input type="file" name="photo">', 'Photo'],
  ];
  before(() => load('filepond/dist/filepond.css', 'filepond/dist/filepond.js'));

  for (const [markup, label] of CASES) {
    it(`does not take its prompt for the label of ${markup}`, async () => {
      const { element } = await mount(form(inField(markup), '', 'method="post" enctype="multipart/form-data"'));
      const pond = FilePond.create($('input'), { storeAsFile: true, credits: false });
      afterTest(() => pond.destroy());
      await eventually(() => expect($('.filepond--drop-label label').textContent).to.contain('Drag'));
      await eventually(() => expect($('.filepond--browser').name).to.equal('photo'));
      expect((await element.validate()).errors).to.eql({ photo: [`${label} cannot be blank.`] });
    });
  }
});

describe('the required mark of a widget', () => {
  const WIDGETS = {
    'Tom Select': [
      ['tom-select/dist/css/tom-select.min.css', 'tom-select/dist/js/tom-select.complete.min.js'],
      (select) => new TomSelect(select),
    ],
    Select2: [
      ['jquery/dist/jquery.min.js', 'select2/dist/css/select2.min.css', 'select2/dist/js/select2.min.js'],
      (select) => jQuery(select).select2(),
    ],
  };
  for (const [name, [files, start]] of Object.entries(WIDGETS)) {
    it(`is on the combobox of ${name}`, async () => {
      await load(...files);
      await mount(form(inField('<select name="city"><option value="">Choose</option><option>Rome</option></select>')));
      start($('select'));
      await eventually(() => expect($('[role=combobox]').ariaRequired).to.equal('true'));
    });
  }
});
