import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/index.js';
import { load } from '../support/libraries.js';
import {
  $,
  $$,
  afterTest,
  click,
  control,
  errorOf,
  eventually,
  field,
  form,
  mount,
  press,
  record,
  sleep,
  type,
} from '../../support/page.js';

const SHORT = 'Too short.';
const RULES = [['secret', 'string', { min: 8, tooShort: SHORT }]];
const DELAY = 'validation-delay="400"';

const shownErrors = () => $$('[data-error]').flatMap((slot) => slot.textContent || []);

describe('a date input', () => {
  for (const own of [
    field('day', '', 'type="date" min="2000-01-01"'),
    '<input name="day" type="date" min="2000-01-01">',
  ]) {
    it(`is not checked at each digit, but when it is left: ${own.slice(0, 16)}`, async () => {
      await mount(form(`${own}<input name="next">`), [['day', () => 'Wrong.']]);
      const checks = record('after-validate-field');
      const edits = record('input');
      control('day').value = '2001-03-04';
      control('day').focus();
      // WebKit has the focus in no part of the date until then.
      await press('Tab');
      await sendKeys({ type: '021999' });
      await sleep(50);
      expect([edits.length > 1, checks.length]).to.eql([true, 0]);
      await click('next');
      await eventually(() => expect(shownErrors()).to.have.length(1));
      expect(checks).to.have.length(1);
    });
  }
});

describe('what reveals a password', () => {
  const input = '<input name="secret" type="password">';
  const button = '<button id="show" type="button">Show</button>';
  const box = '<label id="show"><input type="checkbox"> Show</label>';
  for (const [name, markup] of Object.entries({
    'a button in the field': `<validated-field>${input}${button}</validated-field>`,
    'a box in the field': `<validated-field>${input}${box}</validated-field>`,
    'a button beside a control with no container': `<div>${input}${button}</div>`,
  })) {
    for (const [way, use] of Object.entries({ pointer: () => click('#show'), keyboard: () => press('Tab', ' ') })) {
      it(`does not finish the field: ${name}, by ${way}`, async () => {
        await mount(form(`${markup}<input name="next">`, 'validation-delay="20"'), RULES);
        $('#show').onclick = () => (control('secret').type = 'text');
        await type('secret', 'abc');
        await use();
        await sleep(100);
        expect([control('secret').type, ...shownErrors()]).to.eql(['text']);
        await click('next');
        await eventually(() => expect(errorOf('secret')).to.equal(SHORT));
      });
    }
  }
});

describe('a button that does not submit', () => {
  it('puts the check off', async () => {
    await mount(form(`${field('secret')}<button id="help" type="button">Help</button>`, DELAY), RULES);
    $('#help').onclick = () => ($('#help').value = `${shownErrors().length} errors`);
    await type('secret', 'abc');
    await click('#help');
    expect($('#help').value).to.equal('0 errors');
    await eventually(() => expect(errorOf('secret')).to.equal(SHORT));
  });

  it('raises no error after a reset', async () => {
    await mount(
      form(
        `${field('secret')}<button id="clear" type="reset">Clear</button>`,
        'validation-delay="20" validate-on="blur"',
      ),
      [['secret', 'required']],
    );
    await type('secret', 'abc');
    await click('#clear');
    await sleep(100);
    expect(shownErrors()).to.eql([]);
  });
});

const content = (own, cancel) => `${own}<button id="cancel" type="button" ${cancel}>Cancel</button>`;

const DIALOGS = {
  'a dialog': async (own) => {
    await mount(`<dialog>${form(content(own, ''), DELAY)}</dialog>`, RULES);
    const dialog = $('dialog');
    $('#cancel').onclick = () => dialog.close();
    return { open: async () => dialog.showModal(), isOpen: () => dialog.open };
  },
  'a Bootstrap modal': async (own) => {
    await load('bootstrap/dist/css/bootstrap.min.css', 'bootstrap/dist/js/bootstrap.bundle.min.js');
    const inner = form(content(own, 'data-bs-dismiss="modal"'), DELAY);
    await mount(
      `<div class="modal fade" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${inner}</div></div></div>`,
      RULES,
    );
    const element = $('.modal');
    const modal = new bootstrap.Modal(element, { backdrop: false });
    afterTest(() => modal.dispose());
    const open = () =>
      new Promise((resolve) => {
        element.addEventListener('shown.bs.modal', resolve);
        modal.show();
      });
    return { open, isOpen: () => element.checkVisibility() };
  },
};

for (const [name, show] of Object.entries(DIALOGS)) {
  describe(name, () => {
    for (const [way, own, close] of [
      ['Cancel', field('secret'), () => click('#cancel')],
      ['Escape', field('secret'), () => press('Escape')],
      ['Escape, with no container', '<input name="secret">', () => press('Escape')],
    ]) {
      it(`raises no error when it is closed by ${way}`, async () => {
        const { open, isOpen } = await show(own);
        const checks = record('after-validate-field');
        await open();
        await type('secret', 'abc');
        await close();
        await eventually(() => expect(isOpen()).to.equal(false));
        await sleep(750);
        await open();
        expect([checks.length, ...shownErrors()]).to.eql([0]);
      });
    }

    it('raises none at a pause in the typing after an earlier Cancel', async () => {
      const { open, isOpen } = await show(field('secret'));
      await open();
      await type('secret', 'ab');
      await click('#cancel');
      await eventually(() => expect(isOpen()).to.equal(false));
      await sleep(750);
      await open();
      await type('secret', 'c');
      await sleep(750);
      expect(shownErrors()).to.eql([]);
    });

    it('raises none after Escape when it checks during the typing', async () => {
      const { open, isOpen } = await show(field('secret', 'validate-on="input" validation-delay="1500"'));
      await open();
      await type('secret', 'abc');
      await press('Escape');
      await eventually(() => expect(isOpen()).to.equal(false));
      await sleep(1600);
      await open();
      expect(shownErrors()).to.eql([]);
    });

    it('reopens with an earlier error at its field alone', async () => {
      const { open, isOpen } = await show(field('secret'));
      await open();
      await type('secret', 'abc');
      await click('#send');
      await click('#cancel');
      await eventually(() => expect(isOpen()).to.equal(false));
      // A change of structure paints all anew, while it is hidden.
      $('form').append(document.createElement('label'));
      await sleep();
      await open();
      expect(shownErrors()).to.eql([SHORT]);
    });
  });
}
