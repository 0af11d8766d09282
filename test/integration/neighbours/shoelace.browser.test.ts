import { expect } from 'chai';
import '../../../src/index.js';
import { $, $$, click, errorOf, eventually, field, form, mount, press } from '../../support/page.js';

const SHOELACE = '/test/integration/node_modules/@shoelace-style/shoelace/cdn/components';
const define = (...names) => Promise.all(names.map((name) => import(`${SHOELACE}/${name}/${name}.js`)));

async function show(content, rules?) {
  const page = await mount(form(content), rules);
  await Promise.all($$('*').map(({ updateComplete }) => updateComplete));
  const sent = [];
  $('form').addEventListener('submit', ({ target }) => sent.push([...new FormData(target)].join(' ')));
  return { ...page, sent };
}

async function typeInto(name, text) {
  await click(name);
  await press(...text);
}

describe('Shoelace, whose controls join a form by formdata alone', () => {
  before(() => define('input', 'checkbox', 'select', 'option', 'button', 'icon', 'radio-group', 'radio'));

  for (const [kind, rules] of Object.entries({
    'rules for other fields': [['other', 'safe']],
    'no rules': undefined,
  })) {
    it(`<sl-input required> is not sent empty from a form with ${kind}`, async () => {
      const { sent } = await show(
        `${field('other')}<validated-field><sl-input name="a" required></sl-input></validated-field>`,
        rules,
      );
      await click('#send');
      expect([sent, errorOf('a')]).to.eql([[], $('sl-input').validationMessage]);
      await typeInto('a', 'x');
      await eventually(() => expect(errorOf('a')).to.equal(''));
      await click('#send');
      expect(sent).to.eql(['other, a,x']);
    });
  }

  it('one without a name keeps its constraint', async () => {
    const { sent } = await show('<sl-input required></sl-input>', []);
    await click('#send');
    expect(sent).to.eql([]);
  });

  it('rules judge it when it is left, and write back', async () => {
    const { sent } = await show('<validated-field><sl-input name="email"></sl-input></validated-field>', [
      ['email', 'trim'],
      ['email', 'email', { message: 'No address.' }],
    ]);
    await typeInto('email', ' a@b');
    await press('Tab');
    await eventually(() => expect(errorOf('email')).to.equal('No address.'));
    await typeInto('email', '.de ');
    await click('#send');
    await eventually(() => expect(sent).to.eql(['email,a@b.de']));
  });

  it('a box, a select and radios follow a choice, and <sl-button> sends', async () => {
    const { element, sent } = await show(
      `<sl-checkbox name="terms" value="1">Terms</sl-checkbox>
      <sl-radio-group name="size"><sl-radio value="s">Small</sl-radio></sl-radio-group>
      <sl-select name="city"><sl-option value="rome">Rome</sl-option><sl-option value="oslo">Oslo</sl-option></sl-select>
      <sl-icon name="gear"></sl-icon><sl-button type="submit">Go</sl-button>`,
      [
        [['terms', 'size', 'city', 'gear'], 'required'],
        ['city', 'in', { range: ['oslo'] }],
      ],
    );
    await click('sl-select');
    await eventually(() => expect($('sl-select').open).to.equal(true));
    await press('Enter');
    await eventually(() => expect(element.errors).to.have.keys('city'));
    await $('sl-select').hide();
    await eventually(() => expect($('sl-option').checkVisibility()).to.equal(false));
    await click('sl-button');
    await eventually(() => expect(element.errors).to.have.keys('terms', 'size', 'city'));
    $('sl-select').value = 'oslo';
    $('sl-checkbox').click();
    $('sl-radio').click();
    await eventually(() => expect(element.errors).to.eql({}));
    await click('sl-button');
    await eventually(() => expect(sent).to.eql(['terms,1 size,s city,oslo']));
  });

  it('a disabled one is not judged, and one that is named by its property is', async () => {
    const { element } = await show('<sl-input name="a" required disabled></sl-input>', [[['a', 'b'], 'required']]);
    $('form').append(Object.assign(document.createElement('sl-input'), { name: 'b' }));
    expect((await element.validate()).errors).to.have.keys('b');
  });

  it('may be defined after the form', async () => {
    const { sent } = await show(`${field('a')}<sl-textarea name="story" required></sl-textarea>`, []);
    await define('textarea');
    await $('sl-textarea').updateComplete;
    await click('#send');
    expect([sent, errorOf('story')]).to.eql([[], $('sl-textarea').validationMessage]);
  });
});
