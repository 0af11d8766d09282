// A user's unit test, against the build: node unit-test.js jsdom|happy-dom globals|script
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const [dom, setup] = process.argv.slice(2);

async function openWindow() {
  const url = 'http://localhost/';
  if (dom === 'happy-dom') {
    const { GlobalWindow, Window } = await import('happy-dom');
    const settings = { enableJavaScriptEvaluation: true, suppressInsecureJavaScriptEnvironmentWarning: true };
    return new (setup === 'globals' ? GlobalWindow : Window)({ url, console, settings });
  }
  const { JSDOM } = await import('jsdom');
  return new JSDOM('<!doctype html>', { url, runScripts: setup === 'script' ? 'outside-only' : undefined }).window;
}

/** As Vitest does: the DOM's names go onto Node's global object, which stands for the window and keeps its timers. */
function copyGlobals(window) {
  const replaced = /^(Event|CustomEvent|EventTarget|File|Blob|FormData|navigator)$/;
  const names = [...Object.getOwnPropertyNames(window), 'addEventListener', 'removeEventListener', 'getComputedStyle'];
  const copied = names.filter((name) => !name.startsWith('_') && (!(name in globalThis) || replaced.test(name)));
  for (const name of copied) {
    const value = /^[a-z]/.test(name) && typeof window[name] === 'function' ? window[name].bind(window) : window[name];
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
  globalThis.window = globalThis;
  return () => copied.forEach((name) => delete globalThis[name]);
}

async function becomes(read, expected) {
  for (const end = Date.now() + 10_000; Date.now() < end && `${read()}` !== `${expected}`;) await sleep(10);
  assert.deepEqual(read(), expected);
}

const window = await openWindow();
const { document } = window;
const removeGlobals = setup === 'globals' ? copyGlobals(window) : () => {};
if (setup === 'globals') await import('../../../dist/index.js');
else window.eval(readFileSync(new URL('../../../dist/validated-form.min.js', import.meta.url), 'utf8'));

const $ = (selector) => document.querySelector(selector);
const textsOf = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
const errors = () => textsOf('[data-error]').filter(Boolean);
const fire = (target, type) => target.dispatchEvent(new window.Event(type, { bubbles: true }));
const sent = [];

async function render(attributes = '') {
  document.body.innerHTML = `<validated-form error-class="wrong" ${attributes} rules='[
      ["name", "trim"], [["name", "size"], "required"], ["terms", "required"], ["tags", "count", {"min": 1}],
      ["photo", "image", {"skipOnEmpty": false, "extensions": "gif", "minWidth": 20}]]'>
    <form method="post">
      <validated-summary></validated-summary>
      <validated-field><label>Your name <input name="name" maxlength="20"></label></validated-field>
      <validated-field><label for="size">Size</label><select id="size" name="size"><option></option><option>S</option></select></validated-field>
      <label><input type="checkbox" name="terms" value="1"> Terms</label>
      <fieldset><legend>Tags</legend><input type="checkbox" name="tags[]" value="a"><input type="checkbox" name="tags[]" value="b"></fieldset>
      <validated-field label="Photo"><input type="file" name="photo"></validated-field>
      <validated-field><textarea name="note"></textarea></validated-field>
      <validated-field rules="required"><input name="unused" disabled></validated-field>
      <button>Send</button>
    </form></validated-form>`;
  $('form').addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push($('[name=name]').value);
  });
  await $('validated-form').ready;
}

function enter(name, text) {
  const control = $(`[name=${name}]`);
  control.focus();
  control.value = text;
  fire(control, 'input');
  fire(control, 'change');
}

const gif = (width) => new window.File([new Uint8Array([...Buffer.from('GIF89a'), width, 0, 30, 0, 0, 0, 0])], 'a.gif');

/** jsdom has no `DataTransfer`, so Testing Library defines the property. */
function choose(file, isTransferred) {
  const input = $('[type=file]');
  if (isTransferred) {
    const transfer = new window.DataTransfer();
    transfer.items.add(file);
    input.files = transfer.files;
  } else Object.defineProperty(input, 'files', { value: [file], configurable: true });
  fire(input, 'change');
}

await render();
$('button').click();
await becomes(() => errors().length, 5);
assert.deepEqual(errors().slice(0, 3), [
  'Your name cannot be blank.',
  'Size cannot be blank.',
  '"Terms" must be accepted.',
]);
assert.deepEqual(textsOf('validated-summary li'), errors());
assert.equal(document.activeElement, $('validated-summary'));
assert.equal($('validated-field').className, 'wrong');
$('validated-summary a').click();
assert.equal(document.activeElement, $('[name=name]'));

enter('name', '  Bob  ');
enter('size', 'S');
$('[name=terms]').click();
$('[value=b]').click();
choose(gif(10), dom === 'happy-dom');
await becomes(() => errors().map((error) => /a\.gif/.test(error)), [true]);
assert.deepEqual(sent, []);
choose(gif(30));
await becomes(errors, []);
$('button').click();
await becomes(() => sent, ['Bob']);

$('validated-form').serverErrors = { name: ['Taken.'] };
await becomes(errors, ['Taken.']);
await sleep(5);
$('form').reset();
await becomes(errors, []);

// A form that is removed with errors shown, a check put off and a submit waiting leaves no timer.
await render('validate-on="input" validation-delay="600000" timeout="600000"');
$('button').click();
await becomes(() => errors().length, 5);
enter('note', 'x');
$('validated-form').addEventListener('before-validate', ({ detail }) => detail.waitUntil(new Promise(() => {})));
$('button').click();
$('validated-form').remove();
await sleep(20);
await becomes(() => process.getActiveResourcesInfo().includes('Timeout'), false);

// Nor does anything throw when the environment is taken down under a form that is in use.
await render();
$('button').click();
await becomes(() => errors().length, 5);
if (dom === 'happy-dom') await window.happyDOM.close();
else window.close();
removeGlobals();
console.log('passed');
