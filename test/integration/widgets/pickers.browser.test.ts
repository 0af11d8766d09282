import { sendKeys } from '@web/test-runner-commands';
import { $, click, eventually, sleep } from '../../support/page.js';
import { itStandsIn } from './suite.js';

const select = (attributes) =>
  `<select id="answer" name="answer" ${attributes}><option value="">Choose</option><option>Ada</option></select>`;
const multiple = (attributes) =>
  `<select id="answer" name="answer[]" multiple ${attributes}><option>Ada</option></select>`;

/** Clicks an option, after opening its list if need be. */
async function choose(opener, option) {
  const find = () =>
    [...document.querySelectorAll(option)].find((item) => item.checkVisibility({ visibilityProperty: true }));
  await sleep(60);
  if (!find()) await click(opener);
  await eventually(() => find().id);
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  await click(find());
}

const select2 = {
  files: ['jquery/dist/jquery.min.js', 'select2/dist/js/select2.min.js', 'select2/dist/css/select2.min.css'],
  markup: select,
  start: (control) => jQuery(control).select2({ width: '200px' }),
  stop: (instance) => instance.select2('destroy'),
  face: '.select2-selection',
  box: '.select2',
  answer: () => choose('.select2-selection', '.select2-results__option:last-child'),
  set: (instance) => instance.val('Ada').trigger('change'),
  value: 'Ada',
};

describe('Select2', () => itStandsIn(select2));

describe('Select2 with several choices', () =>
  itStandsIn({ ...select2, markup: multiple, face: '.select2-search__field', opener: '.select2-selection' }));

describe('Tom Select', () =>
  itStandsIn({
    files: ['tom-select/dist/js/tom-select.complete.min.js', 'tom-select/dist/css/tom-select.min.css'],
    markup: select,
    start: (control) => new TomSelect(control),
    stop: (instance) => instance.destroy(),
    face: '.ts-control input',
    box: '.ts-wrapper',
    answer: () => choose('.ts-control', '.ts-dropdown [data-value=Ada]'),
    set: (instance) => instance.setValue('Ada', true),
    value: 'Ada',
  }));

const choices = {
  files: ['choices.js/public/assets/scripts/choices.min.js', 'choices.js/public/assets/styles/choices.min.css'],
  markup: select,
  start: (control) => new Choices(control),
  stop: (instance) => instance.destroy(),
  face: '.choices',
  box: '.choices',
  answer: () => choose('.choices', '.choices__item--choice[data-value=Ada]'),
  set: (instance) => instance.setChoiceByValue('Ada'),
  value: 'Ada',
};

describe('Choices', () => itStandsIn(choices));

describe('Choices for tags', () =>
  itStandsIn({
    ...choices,
    markup: (attributes) => `<input id="answer" name="answer" ${attributes}>`,
    face: '.choices__input--cloned',
    opener: '.choices',
    async answer() {
      await sendKeys({ type: 'Ada' });
      await sendKeys({ press: 'Enter' });
    },
    set: (instance) => instance.setValue(['Ada']),
  }));

describe('flatpickr with altInput', () =>
  itStandsIn({
    files: ['flatpickr/dist/flatpickr.min.js', 'flatpickr/dist/flatpickr.min.css'],
    markup: (attributes) => `<input id="answer" name="answer" ${attributes}>`,
    start: (control) =>
      flatpickr(control, { altInput: true, allowInput: control.required, animate: false, now: '2030-05-01' }),
    stop: (instance) => instance.destroy(),
    face: '#answer + input',
    box: '#answer + input',
    answer: () => choose($('#answer + input'), '.flatpickr-day[aria-label="May 15, 2030"]'),
    set: (instance) => instance.setDate('2030-05-15'),
    value: '2030-05-15',
  }));
