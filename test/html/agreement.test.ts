/** Holds `specFromHtml` and `fillForm` against the real tags, in Chromium. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { fillForm, specFromHtml } from '../../src/html.js';
import { inspectSpec } from '../../src/html/reading/page-spec.js';
import { useChromium } from '../support/site.js';
import { randomForm } from './random-forms.js';
import { send } from './support.js';

const open = useChromium();

/** As text, since the TypeScript loader adds helpers of its own to functions. */
const IN_PAGE = `
  async function load(html) {
    document.body.innerHTML = html;
    const tag = document.querySelector('validated-form');
    await tag.ready;
    return tag;
  }

  const settle = () => new Promise((resolve) => setTimeout(resolve));

  // A browser checks the length only of text that has been typed.
  async function enter(controls, entered) {
    const [first] = controls;
    if (first.localName === 'select') {
      const options = [...first.options].filter(({ disabled }) => !disabled);
      options.forEach((option, index) => (option.selected = entered[index]));
      if (!first.multiple && first.selectedIndex < 0) first.selectedIndex = 0;
    } else if (Array.isArray(entered)) controls.forEach((box, index) => (box.checked = entered[index]));
    else if (/^(text|textarea|email|url)$/.test(first.type)) {
      const limit = first.getAttribute('maxlength');
      first.removeAttribute('maxlength');
      first.focus();
      const text = first.type === 'textarea' ? entered : entered.replaceAll('\\n', '');
      if (document.activeElement === first) await typeText(text);
      if (limit) first.setAttribute('maxlength', limit);
    } else if (!first.readOnly) first.value = entered;
    first.dispatchEvent(new Event('input', { bubbles: true }));
    first.dispatchEvent(new Event('change', { bubbles: true }));
  }

  const sentEntries = () =>
    [...new FormData(document.forms[0])].map(([name, value]) => [name, value.replaceAll('\\n', '\\r\\n')]);

  async function fillIn(html, entries) {
    const tag = await load(html);
    for (const [name, entered] of entries) {
      const isOwn = (control) => control.name.replace('[]', '') === name && control.type !== 'hidden';
      await enter([...tag.form.elements].filter(isOwn), entered);
      await settle();
    }
    const { issues } = await tag.validate();
    const labels = tag.fields().filter(({ controls }) => controls.length).map(({ name, label }) => [name, label]);
    return { issues, labels, sent: sentEntries() };
  }

  async function takeOver(html) {
    const tag = await load(html);
    await settle();
    const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
    return { errors: tag.errors, sent: sentEntries(), shown: texts('[data-error]:not(:empty)'), lines: texts('li') };
  }`;

async function checkForms(check, parameters) {
  const { page } = await open('about:blank');
  await page.addScriptTag({ path: 'dist/validated-form.min.js' });
  await page.exposeFunction('typeText', (text) => page.keyboard.sendCharacter(text));
  await page.addScriptTag({ content: IN_PAGE });
  const call = (name, ...values) => page.evaluate(`${name}(...${JSON.stringify(values)})`);
  const property = fc.asyncProperty(randomForm, async ({ html, entries }) => {
    const inPage = await call('fillIn', html, entries);
    await check({ html, inPage, result: await send(html, inPage.sent), call });
  });
  await fc.assert(property, { includeErrorInReport: true, ...parameters });
}

it('the server finds the errors that the page finds, with the same labels and words', async () => {
  let refused = 0;
  await checkForms(
    ({ html, inPage, result }) => {
      const wrong = [...new Set(inPage.issues.map(({ attribute }) => attribute))];
      assert.deepEqual(Object.keys(result.errors).sort(), wrong.sort());
      refused += Number(!result.valid);
      for (const { attribute, validator, message } of inPage.issues) {
        // A browser has its own words for a constraint, unless the field gives some.
        const isOurs = validator !== 'native' || /: no\.$|^Fill in /.test(message);
        // Before a rule that casts, the server has to judge the constraints first, and so may find another error.
        if (isOurs && !html.includes('cast')) assert.equal(result.errors[attribute][0], message);
      }
      const plan = inspectSpec(specFromHtml(html)).plan();
      for (const [name, label] of inPage.labels) assert.equal(plan.label(name.split('.')), label);
    },
    { seed: 23, numRuns: 200 },
  );
  assert.ok(refused > 50 && refused < 180, `${refused} forms were refused`);
});

it('a filled page sends the same again, and the script takes over each error once', async () => {
  await checkForms(
    async ({ html, inPage, result, call }) => {
      const { errors, sent, shown, lines } = await call('takeOver', fillForm(html, result));
      const firstErrors = Object.entries(result.errors).map(([attribute, [first]]) => [attribute, [first]]);
      assert.deepEqual(sent, inPage.sent);
      assert.deepEqual(errors, Object.fromEntries(firstErrors));
      assert.deepEqual(shown.sort(), Object.values(errors).flat().sort());
      assert.equal(lines.length, html.includes('<validated-summary') ? shown.length : 0);
    },
    { seed: 7, numRuns: 60 },
  );
});
