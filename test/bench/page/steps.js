/** The steps that Node calls in a page. Each checks every field's error once its clock has stopped. */
import { listFields, messages } from './fields.js';
import { libraries } from './libraries.js';
import { time } from './stopwatch.js';

/** As many at every size, and a form of ten has eight plain fields. */
const EDITS = 7;

const library = libraries[document.body.dataset.library];
const form = document.querySelector('form');
const inputs = [...form.querySelectorAll('input')];
const containers = inputs.map((input) => input.parentElement.parentElement);
const fields = listFields(inputs.length);
const expected = fields.map(() => '');
let hasSubmitted = false;

const slotOf = (index) => containers[index].querySelector(library.errorSelector);
const showsExpected = (index) => (slotOf(index)?.textContent ?? '') === expected[index];

function verifyErrors() {
  expected.forEach((text, index) => {
    const slot = slotOf(index);
    const shown = slot?.offsetHeight ? slot.textContent : '';
    if (shown !== text) throw new Error(`${fields[index].label} shows "${shown}" instead of "${text}".`);
  });
  const summary = form.querySelector('.summary');
  if (!summary || !hasSubmitted) return;
  const links = [...summary.querySelectorAll('a')].map((link) => link.textContent.trim()).filter(Boolean);
  if (links.join() !== expected.filter(Boolean).join()) throw new Error('The summary does not list the errors.');
}

/** Loads the library's script. Tags that it defines are held back, so that upgrading them counts as set-up. */
async function loadScript() {
  const { script: src } = document.body.dataset;
  const held = [];
  customElements.define = (...definition) => held.push(definition);
  if (src) {
    await new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
    });
  }
  delete customElements.define;
  return () => held.forEach((definition) => customElements.define(...definition));
}

const defineElements = await loadScript();
if (!crossOriginIsolated) throw new Error('The page is not isolated, so its timer is coarse.');

export function setUp({ editsFirst = false } = {}) {
  let isReady = false;
  async function start() {
    await library.start(form, fields, { defineElements, editsFirst });
    isReady = true;
    // Tells the stopwatch's observer.
    document.body.dataset.ready = '';
  }
  return time(start, () => isReady, verify);

  function verify() {
    if (!form.noValidate || document.querySelector(':not(:defined)')) throw new Error('The form was not set up.');
    verifyErrors();
  }
}

export function submit() {
  const button = form.querySelector('button');
  fields.forEach(({ label }, index) => (expected[index] = messages.blank(label)));
  hasSubmitted = true;
  return time(
    () => form.requestSubmit(button),
    () => showsExpected(fields.length - 1),
    verifyErrors,
  );
}

/** The events are scripted: a real `blur()` would force a layout inside the script time of whoever has drawn by then. */
function edit(index, value, error) {
  const input = inputs[index];
  input.focus();
  expected[index] = error;
  function typeAndLeave() {
    input.value = value;
    input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data: value }));
    input.dispatchEvent(new Event('change', { bubbles: true }));
    input.dispatchEvent(new FocusEvent('blur'));
    input.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  }
  return time(typeAndLeave, () => showsExpected(index), verifyErrors);
}

/** Types too short a text in fields spread over the page, and gives the times of each. */
export async function editFields() {
  const plain = [...fields.keys()].filter((index) => !fields[index].isEmail);
  const times = [];
  for (let turn = 0; turn < EDITS; turn++) {
    const index = plain[Math.floor((turn * plain.length) / EDITS)];
    times.push(await edit(index, 'ab', messages.short(fields[index].label)));
  }
  return times;
}

/** Not timed: shows that the email rule is in force too, and that a cured error goes. */
export async function verifyEmailRule() {
  const index = fields.findIndex(({ isEmail }) => isEmail);
  await edit(index, 'nobody', messages.email(fields[index].label));
  await edit(index, 'name@example.com', '');
}
