/** One form, written in each framework. See apps/. */
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { useChromium } from '../../support/site.js';
import { AS_PREACT, bundle, MOUNTS, servePage } from './bundle.js';
import { becomes, visit } from './person.js';

const app = (name) => readFileSync(new URL(`apps/${name}`, import.meta.url), 'utf8');

const APPS = {
  React: () => bundle(MOUNTS.React('./apps/react.jsx')),
  Preact() {
    const files = { 'app.jsx': app('react.jsx').replace('onChange', 'onInput').replace('./shared', './apps/shared') };
    return bundle(AS_PREACT.mount('given:app.jsx'), files, AS_PREACT.options);
  },
  Vue: () => bundle(MOUNTS.Vue('./apps/vue.vue')),
  Svelte: () => bundle(MOUNTS.Svelte('./apps/svelte.svelte')),
  Alpine: () => bundle(`import * as shared from './apps/shared.js'; window.shared = shared; ${MOUNTS.Alpine()}`),
  Lit: () => bundle(MOUNTS.Lit('./apps/lit.js')),
};

const NAME = '[name=name]';
const NO_NAME = 'Name cannot be blank.';
const NO_EMAIL = 'Email cannot be blank.';

const open = useChromium();

for (const [framework, build] of Object.entries(APPS)) {
  describe(framework, () => {
    let script;
    before(async () => (script = await build()));

    async function start(test) {
      const { origin } = await servePage(test, script, framework === 'Alpine' ? app('alpine.html') : '');
      return visit(test, open, origin);
    }

    it('takes rules with a function, hears the events, and cures an error from state', async (test) => {
      const { page, click, type, errors, texts } = await start(test);
      await click('#send');
      await becomes(errors, [NO_NAME]);
      await becomes(() => texts('validated-summary li'), [NO_NAME]);
      await type(NAME, 'root');
      await becomes(errors, ['That name is reserved.']);
      await click('#fill');
      await becomes(errors, ['']);
      await becomes(() => texts('validated-summary li'), []);
      await click('#send');
      await becomes(() => page.evaluate('[sent, heard]'), [['Ada'], [false, true]]);
    });

    it('has the trimmed text in its state when the form is sent, by Enter or by a click', async (test) => {
      const { page, click, type, press, read } = await start(test);
      await type(NAME, '  Bob  ');
      await press('Enter');
      await becomes(() => page.evaluate('sent'), ['Bob']);
      await press('End');
      await type(NAME, 'by  ');
      await click('#send');
      await becomes(() => page.evaluate('sent'), ['Bob', 'Bobby']);
      await becomes(() => read(NAME, ([input]) => input.value), 'Bobby');
    });

    it('adds, removes and renumbers rows, and each keeps its own error', async (test) => {
      const { page, click, type, errors, texts } = await start(test);
      for (const button of ['#fill', '#add', '#add', '#add']) await click(button);
      await type('[name="guests[1][email]"]', 'a@b.c');
      await click('#send');
      await becomes(errors, ['', NO_EMAIL, '', NO_EMAIL]);
      await click('#remove-1');
      await becomes(errors, ['', '', NO_EMAIL]);
      await click('#add');
      await becomes(errors, ['', '', NO_EMAIL, '']);
      await click('#remove-3');
      await click('#remove-4');
      await becomes(() => texts('[data-error]:not(:empty), validated-summary li'), []);
      await click('#send');
      await becomes(() => page.evaluate('sent'), ['Ada']);
    });

    it('renders at each key, which is no reason to read the page again', async (test) => {
      const { page, type, read } = await start(test);
      await type(NAME, 'A');
      await read('validated-form', ([form]) => {
        form.addController({ hostUpdated: Array.prototype.push.bind((window.updates = []), 'update') });
      });
      await type(NAME, 'da');
      await becomes(() => page.evaluate('updates'), []);
    });

    it('renders a wrong field anew, and the error stays', async (test) => {
      const { click, errors, texts } = await start(test);
      await click('#send');
      for (const hints of [[], ['Hint'], []]) {
        await click('#tone');
        await becomes(() => texts('small'), hints);
        await becomes(errors, [NO_NAME]);
        await becomes(() => texts('[data-error]'), [NO_NAME]);
      }
    });

    it('renders a class anew, and the classes of the state stay beside it', async (test) => {
      const { click, read } = await start(test);
      const classes = () =>
        read('validated-field, input', (all) => all.map(({ classList }) => [...classList].sort().join(' ')));
      await click('#send');
      await click('#tone');
      await becomes(classes, ['soft wrong', 'red soft']);
      await click('#fill');
      await click('#send');
      await click('#tone');
      await becomes(classes, ['loud right', 'loud']);
    });
  });
}
