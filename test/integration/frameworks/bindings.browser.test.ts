/** What depends on the browser's order of events, with the frameworks that load without a build. */
import { expect } from 'chai';
import { h, render } from 'preact';
import { useState } from 'preact/hooks';
import { createApp, ref } from 'vue/dist/vue.esm-browser.prod.js';
import '../../../src/index.js';
import {
  $,
  afterTest,
  click,
  control,
  errorOf,
  eventually,
  field,
  form,
  mount,
  press,
  sleep,
  type,
} from '../../support/page.js';

const rules = [
  ['name', 'trim'],
  ['name', 'required'],
];

/** Each renders a form that gives `send` the name in its state. */
const APPS = {
  Preact(container, send) {
    function App() {
      const [name, setName] = useState('');
      const input = h('input', { name: 'name', value: name, onInput: ({ target }) => setName(target.value) });
      const fill = h('button', { id: 'fill', type: 'button', onClick: () => setName('Ada') }, 'Fill');
      const controls = [h('validated-field', {}, input), fill, h('button', { id: 'send' }, 'Send')];
      return h('validated-form', { rules }, h('form', { onSubmit: () => send(name) }, ...controls));
    }
    render(h(App), container);
    afterTest(() => render(null, container));
  },
  Vue(container, send) {
    const controls = `${field('name', '', 'v-model="name"')}<button id="fill" type="button" @click="name = 'Ada'">Fill</button>`;
    const app = createApp({
      template: form(controls, ':rules="rules"', '@submit="send(name)"'),
      compilerOptions: { isCustomElement: (tag) => tag.startsWith('validated-') },
      setup: () => ({ rules, send, name: ref('') }),
    });
    app.mount(container);
    afterTest(() => app.unmount());
  },
};

for (const [framework, start] of Object.entries(APPS)) {
  it(`agrees with the state of ${framework}`, async () => {
    const sent = [];
    start((await mount('')).container, (name) => sent.push(name));
    await click('#send');
    await eventually(() => expect(errorOf('name')).to.equal('Name cannot be blank.'));
    await click('#fill');
    await eventually(() => expect(errorOf('name')).to.equal(''));
    await type('name', 'm  ');
    await press('Enter');
    await eventually(() => expect(sent).to.eql(['Adam']));
    await type('name', 's  ');
    await click('#send');
    await eventually(() => expect(sent).to.eql(['Adam', 'Adams']));
  });
}

describe('server-errors', () => {
  it('shows JSON, takes other text for an error of the whole form, and clears when it is removed', async () => {
    const { element } = await mount(form(field('name'), `server-errors='{"name": ["Taken."]}'`), rules);
    expect(errorOf('name')).to.equal('Taken.');
    element.setAttribute('server-errors', 'Try again later.');
    expect(element.errors).to.eql({ '*': ['Try again later.'] });
    element.removeAttribute('server-errors');
    expect(element.errors).to.eql({});
  });

  it('outlives a reset in the same task, and the value that it puts back', async () => {
    const { element } = await mount(form(field('name', '', 'value="Ada"')), rules);
    control('name').value = 'Bob';
    element.serverErrors = { name: ['Taken.'] };
    $('form').reset();
    await sleep(750);
    expect(errorOf('name')).to.equal('Taken.');
  });

  it('does not come back when a page resets the form that it has sent', async () => {
    const { element, submits } = await mount(form(field('name'), `server-errors='{"name": ["Taken."]}'`), rules);
    await type('name', 'Eve');
    await press('Enter');
    await eventually(() => expect(submits).to.have.length(1));
    $('form').reset();
    await sleep();
    expect(element.errors).to.eql({});
  });
});
