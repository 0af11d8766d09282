/** What a person does with the examples that teach more than to fill in every field, by their place in the manual. */
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { enter } from './example-site.js';

export function personAt(page, submitted) {
  /** Waits until the visible elements that match have texts that match these, in order. */
  async function sees(selector, ...patterns) {
    const expected = patterns.map(() => true);
    let texts, matches;
    for (const end = Date.now() + 10_000; Date.now() < end; await sleep(50)) {
      texts = await page.$$eval(selector, (all) =>
        all.filter((element) => element.checkVisibility() && element.textContent).map(({ textContent }) => textContent),
      );
      matches = texts.map((text, index) => patterns[index]?.test(text));
      if (isDeepStrictEqual(matches, expected)) return;
    }
    assert.fail(`${selector} shows ${JSON.stringify(texts)}, and not [${patterns}].`);
  }

  return {
    sees,
    seesErrors: (...patterns) => sees('[data-error]', ...patterns),
    fill: async (name, text) => enter(await page.$(`[name="${name}"]`), text),
    press: (text) => page.click(`:is(button, label)::-p-text(${text})`),
    isIn: (name) => page.waitForSelector(`[name="${name}"]:focus`),
    tab: () => page.keyboard.press('Tab'),
    enter: () => page.keyboard.press('Enter'),
    hasSent: async (data) => assert.equal(decodeURIComponent(await submitted), data),
  };
}

/** A field is asked for while a box is ticked, and not afterwards. */
const tickAndUntick =
  (box, error, data) =>
  async ({ press, seesErrors, hasSent }) => {
    await press(box);
    await press('Send');
    await seesErrors(error);
    await press(box);
    await seesErrors();
    await press('Send');
    await hasSent(data);
  };

export const WALKS = {
  async 'README.md, "Rows and steps from markup"'({ fill, press, seesErrors, hasSent }) {
    await press('Next');
    await seesErrors(/^Your name/);
    await fill('name', 'Ada');
    await press('Next');
    await press('Add a guest');
    await press('Invite');
    await seesErrors(/^Guest's email/);
    await fill('guests[0][email]', 'bo@example.com');
    await press('Invite');
    await hasSent('name=Ada&guests[0][email]=bo@example.com');
  },

  async 'docs/first-form.md, "Your own functions"'({ fill, press, seesErrors, hasSent }) {
    await fill('username', 'admin');
    await fill('motto', 'admin');
    await press('Join');
    await seesErrors(/another name/, /your username/);
    await fill('username', 'ada');
    await seesErrors();
    await press('Join');
    await hasSent('username=ada&motto=admin');
  },

  'docs/conditional-fields.md, "Show a section only when it applies"': tickAndUntick('for a business', /^Company/, ''),
  'docs/conditional-fields.md, "Share the condition with the server"': tickAndUntick('for a business', /^Company/, ''),
  'docs/conditional-fields.md, "Require a field only sometimes"': tickAndUntick('Call me back', /^Phone/, 'phone='),

  async 'docs/drafts-and-warnings.md, "Save a draft"'({ fill, press, seesErrors, hasSent }) {
    await press('Apply');
    await seesErrors(/^Title/, /^Email/);
    await fill('email', 'ada@example.com');
    await press('Save a draft');
    await hasSent('title=&email=ada@example.com&intent=draft');
  },

  async 'docs/drafts-and-warnings.md, "Warn without refusing"'({ fill, tab, press, sees, hasSent }) {
    await fill('amount', '9000');
    await tab();
    await sees('[data-warning]', /^That is more/);
    await press('Apply');
    await hasSent('amount=9000');
  },

  async 'docs/drafts-and-warnings.md, "Count characters or words"'({ fill, press, sees, hasSent }) {
    await fill('story', 'Once upon');
    await sees('validated-counter', /^198 words left$/);
    await press('Send');
    await hasSent('story=Once+upon');
  },

  async 'docs/repeating-rows.md, "Repeating rows"'({ fill, press, sees, seesErrors, hasSent }) {
    await press('Add a guest');
    await seesErrors();
    await press('Invite');
    await sees('validated-summary li', /^Guest 1: Email/, /^Guest 2: Email/);
    await fill('guests[0][email]', 'ada@example.com');
    await fill('guests[1][email]', 'ADA@example.com');
    await seesErrors(/must differ/);
    await press('Remove');
    await seesErrors();
    await press('Invite');
    await hasSent('guests[0][email]=ADA@example.com');
  },

  async 'docs/one-html-file.md, "Rows without JavaScript"'({ fill, press, seesErrors, hasSent }) {
    await fill('guests[0][name]', 'Ada');
    await press('Add a guest');
    await press('Invite');
    await seesErrors(/./);
    await fill('guests[1][name]', 'Bob');
    await press('Invite');
    await hasSent('guests[0][name]=Ada&guests[1][name]=Bob');
  },

  async 'docs/field-groups.md, "A group of checkboxes"'({ press, seesErrors, hasSent }) {
    await press('CSS');
    await press('Follow');
    await seesErrors(/Topics/);
    await press('HTML');
    await seesErrors();
    await press('Follow');
    await hasSent('topics[]=css&topics[]=html');
  },

  async 'docs/field-groups.md, "At least one of several fields"'({ fill, press, sees, hasSent }) {
    await press('Send');
    await sees('fieldset > [data-error]', /Email.*Phone/);
    await fill('phone', '555');
    await press('Send');
    await hasSent('email=&phone=555');
  },

  async 'docs/field-groups.md, "A date in three boxes"'({ fill, press, seesErrors, hasSent }) {
    await press('Send');
    await seesErrors(/^Date of birth/);
    await fill('day', '1');
    await fill('month', '2');
    await fill('year', String(new Date().getFullYear() - 5));
    await seesErrors(/18 or over/);
    await fill('year', '1990');
    await press('Send');
    await hasSent('day=1&month=2&year=1990');
  },

  async 'docs/multi-step-forms.md, "Multi-step forms"'({ fill, press, enter, isIn, sees, seesErrors, hasSent }) {
    await press('Next');
    await seesErrors(/^Name/);
    await isIn('name');
    await fill('name', 'Ada');
    await enter();
    await sees('h2', /^Where you live/);
    await seesErrors();
    await press('Send');
    await seesErrors(/^City/);
    await fill('city', 'Rome');
    await press('Send');
    await hasSent('name=Ada&city=Rome');
  },

  async 'docs/drafts-and-warnings.md, "Two buttons with different rules"'({ fill, press, seesErrors, hasSent }) {
    await fill('title', 'Notes');
    await press('Publish');
    await seesErrors(/^Story/);
    await press('Save a draft');
    await hasSent('title=Notes&story=&intent=draft');
  },

  async 'docs/showing-errors.md, "Show an error away from its field"'({ fill, press, sees }) {
    await fill('height', '0');
    await press('Resize');
    await sees('[data-error-for=height]', /^Height/);
    await sees('[data-error-for=width]');
  },

  async 'docs/showing-errors.md, "Show several errors while typing"'({ fill, sees }) {
    await fill('password', 'ada');
    await sees('ul > li', /10 characters/, /digit|number/);
    await fill('password', 'ada1');
    await sees('ul > li', /10 characters/);
  },

  async 'docs/showing-errors.md, "Errors that the server renders"'({ fill, press, seesErrors, hasSent }) {
    await seesErrors(/not been placed/, /do not deliver/);
    await fill('city', 'Rome');
    await seesErrors(/not been placed/);
    await press('Order');
    await hasSent('city=Rome');
  },

  async 'docs/languages.md, "Localization"'({ press, seesErrors }) {
    await press('Senden');
    await seesErrors(/^Bitte füllen Sie das Feld „Vorname“ aus\.$/);
  },
};
