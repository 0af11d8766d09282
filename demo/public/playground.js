import { element, FieldBuilder } from './playground-fields.js';
import { fitsInLink, fragmentFor, holdsSpec, specIn } from './playground-link.js';

const EVENTS = [
  'before-validate',
  'before-validate-field',
  'after-validate-field',
  'after-validate',
  'before-submit',
  'check-failed',
  'spec-error',
];
const LOG_LENGTH = 50;
const TYPING_PAUSE = 150;
const NO_ANSWER = { problem: 'The demo’s server did not answer. Start it again, then edit the spec.' };
const BAD_LINK =
  'The spec in this link cannot be read: the link was cut short or changed, or the spec is too long. ' +
  'Ask for the link again. The spec below is not the shared one.';

const form = document.querySelector('validated-form');
const [editor, status, result, events, link, shared, badLink, scenario, converted] = [
  'spec',
  'status',
  'result',
  'events',
  'link',
  'shared',
  'bad-link',
  'scenario',
  'converted',
].map((id) => document.getElementById(id));
const fields = new FieldBuilder(document.getElementById('fields'));
let pause;
let isSpecBroken = false;

function showStatus(text, isBroken) {
  // A status region is read out whenever its text is set.
  if (status.textContent !== text) status.textContent = text;
  status.classList.toggle('broken', isBroken);
  editor.ariaInvalid = isBroken;
}

function showScenarios(names) {
  const chosen = [scenario.value, history.state?.scenario].find((name) => names.includes(name)) ?? names[0];
  scenario.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)));
  scenario.parentElement.hidden = names.length < 2;
  form.scenario = chosen;
}

/** The history entry keeps the work for a reload and for Back. An edit takes a shared spec out of the address. */
function remember(address) {
  history.replaceState({ spec: editor.value, scenario: scenario.value }, '', address);
}

function showResult(shown) {
  if (isSpecBroken) return;
  result.textContent = JSON.stringify(shown, (_key, value) => (value instanceof File ? value.name : value), 2);
}

/** Gives the form the editor's spec. Says whether that is sound, and still the editor's. */
async function applySpec() {
  const spec = editor.value;
  const verdict = await fetch('/playground/plan', { method: 'POST', body: spec })
    .then((response) => response.json())
    .catch(() => NO_ANSWER);
  if (spec !== editor.value) return false;
  const { plans, formName, scenarios, problem } = verdict;
  isSpecBroken = !!problem;
  form.rules = verdict.converted ?? spec;
  converted.hidden = !verdict.converted;
  converted.querySelector('pre').textContent = JSON.stringify(verdict.converted, null, 2);
  if (scenarios) showScenarios(scenarios);
  if (plans) fields.show(plans, formName);
  showStatus(problem ?? 'The spec is in force.', !!problem);
  if (problem) result.textContent = 'No result while the spec has an error.';
  return !problem;
}

async function openAddress() {
  badLink.textContent = '';
  try {
    if (holdsSpec(location.hash)) editor.value = await specIn(location.hash);
    else editor.value = history.state?.spec ?? editor.defaultValue;
  } catch {
    badLink.textContent = BAD_LINK;
  }
  if (await applySpec()) showCurrent();
}

async function share() {
  if (!fitsInLink(editor.value)) {
    shared.textContent = 'This spec is too long for a link.';
    return;
  }
  remember(await fragmentFor(editor.value));
  badLink.textContent = '';
  link.value = location.href;
  link.hidden = false;
  link.select();
  try {
    await navigator.clipboard.writeText(link.value);
    shared.textContent = 'The link is copied.';
  } catch {
    shared.textContent = 'Copy the link below.';
  }
}

function describe({ attribute, errors, valid, error }) {
  if (error) return error.message;
  if (valid !== undefined) return valid ? 'valid' : 'not valid';
  if (errors) return `${attribute}: ${errors.length ? 'wrong' : 'fine'}`;
  return attribute ?? '';
}

for (const type of EVENTS) {
  form.addEventListener(type, ({ detail }) => {
    events.prepend(element('li', {}, element('b', {}, type), ` ${describe(detail)}`));
    events.children[LOG_LENGTH]?.remove();
  });
}

const showCurrent = () => showResult({ errors: form.errors, values: form.values });

form.addEventListener('after-validate-field', showCurrent);
// The controls are emptied after the event.
form.addEventListener('reset', () => setTimeout(showCurrent));
form.addEventListener('after-validate', ({ detail: { valid, errors, values } }) =>
  showResult({ valid, errors, values }),
);
form.addEventListener('submit', (event) => event.preventDefault());

function specEdited() {
  // The link on show is to the spec as it was.
  link.hidden = true;
  shared.textContent = '';
  remember(location.pathname);
  clearTimeout(pause);
  pause = setTimeout(async () => (await applySpec()) && form.validate(), TYPING_PAUSE);
}

editor.addEventListener('input', specEdited);
scenario.addEventListener('change', () => {
  form.scenario = scenario.value;
  remember();
  form.validate();
});
document.getElementById('start-again').addEventListener('click', () => {
  editor.value = editor.defaultValue;
  specEdited();
});
document.getElementById('share').addEventListener('click', share);
// The link that skips to the content changes the fragment too, and must not replace the spec.
addEventListener('hashchange', () => (holdsSpec(location.hash) || history.state ? openAddress() : remember()));

openAddress();
