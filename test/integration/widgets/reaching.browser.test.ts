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

const RULES = [['city', 'required']];
const BLANK = 'City cannot be blank.';
const SUMMARY = '<validated-summary></validated-summary>';

const gap = (height) => `<div style="height: ${height}"></div>`;
const shownErrors = () => $$('[data-error]').flatMap((slot) => slot.textContent || []);

function isOnTop(element) {
  const { left, top, bottom } = element.getBoundingClientRect();
  return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint(left + 8, y)));
}

async function expectReached(target = control('city')) {
  await eventually(() => {
    expect(document.activeElement === target, 'has the focus').to.equal(true);
    expect([errorOf(target), ...shownErrors()]).to.eql([BLANK, BLANK]);
    expect([isOnTop(target), isOnTop($$('[data-error]').at(-1))], 'in view').to.eql([true, true]);
  });
}

/** Tries some markup around a field, with and without a container and a summary. */
function itReaches(name, around, prepare?) {
  for (const [layout, summary, own] of [
    ['in a field', '', field('city')],
    ['with no container', '', '<input name="city" required>'],
    ['from the summary', SUMMARY, '<input name="city">'],
  ]) {
    it(`${name}, ${layout}`, async () => {
      await mount(gap('130px') + form(summary + around(own)), RULES);
      await prepare?.();
      await click('#send');
      if (summary) {
        await eventually(() => expect(isOnTop($('validated-summary a')), 'summary in view').to.equal(true));
        await press('Tab', 'Enter');
      }
      await expectReached();
    });
  }
}

const tabs = (fade) => (own) => `<div class="nav nav-tabs" role="tablist">
  <button class="nav-link active" type="button" role="tab" data-bs-toggle="tab" data-bs-target="#one" aria-controls="one" aria-selected="true">One</button>
  <button class="nav-link" type="button" role="tab" data-bs-toggle="tab" data-bs-target="#two" aria-controls="two" aria-selected="false">Two</button></div>
  <div class="tab-content"><div class="tab-pane ${fade} show active" id="one" role="tabpanel" tabindex="0"><input name="name"></div>
  <div class="tab-pane ${fade}" id="two" role="tabpanel" tabindex="0">${own}</div></div>`;

const accordion = (own) => `<div class="accordion"><div class="accordion-item">
  <h2 class="accordion-header"><button class="accordion-button collapsed" type="button" data-bs-toggle="collapse" data-bs-target="#panel" aria-controls="panel" aria-expanded="false">More</button></h2>
  <div id="panel" class="accordion-collapse collapse"><div class="accordion-body">${own}</div></div></div></div>`;

async function scrollWith(behaviour) {
  // An earlier smooth scroll may still be under way.
  await eventually(async () => {
    scrollTo(0, 1e5);
    const end = scrollY;
    await sleep(60);
    expect(scrollY).to.equal(end);
  });
  document.documentElement.style.scrollBehavior = behaviour;
  afterTest(() => (document.documentElement.style.scrollBehavior = 'auto'));
}

describe('reaching a field', () => {
  before(async () => {
    await load('bootstrap/dist/css/bootstrap.min.css', 'bootstrap/dist/js/bootstrap.bundle.min.js');
    document.documentElement.style.scrollBehavior = 'auto';
  });

  itReaches('in an inactive tab', tabs(''));
  itReaches('in a tab that fades in', tabs('fade'));
  itReaches('in an accordion', accordion);
  itReaches('at the end of a long accordion', (own) => accordion(gap('1200px') + own));
  itReaches('scrolled out of a box', (own) => `<div style="height: 100px; overflow: auto">${gap('200px')}${own}</div>`);
  itReaches('in an accordion in a tab', (own) => tabs('fade')(accordion(own)));
  itReaches(
    'in nested details',
    (own) => `<details><summary>A</summary><details><summary>B</summary>${own}</details></details>`,
  );
  itReaches('hidden until found', (own) => `<div hidden="until-found">${own}</div>`);
  itReaches(
    'in a step that the page opens a moment later',
    (own) => `<section hidden>${own}</section>`,
    () => $('form').addEventListener('reveal-field', () => setTimeout(() => ($('section').hidden = false), 120)),
  );

  const header = '<header style="position: fixed; inset: 0 0 auto; height: 120px; background: white"></header>';
  for (const behaviour of ['auto', 'smooth']) {
    const start = () => scrollWith(behaviour);
    itReaches(`far above, scrolling ${behaviour}`, (own) => gap('900px') + own + gap('900px') + header, start);
    itReaches(
      `under a fixed header, scrolling ${behaviour}`,
      (own) => gap('900px') + own + gap('calc(100vh - 110px)') + header,
      start,
    );
  }

  it('shows the start of a tall control, clear of a fixed header', async () => {
    const own = '<textarea name="city" style="height: 60vh"></textarea>';
    await mount(form(gap('900px') + own + gap('900px') + header), RULES);
    await scrollWith('auto');
    await click('#send');
    await expectReached();
  });

  it('opens a tab for the stand-in of a hidden control', async () => {
    await load('tom-select/dist/js/tom-select.complete.min.js', 'tom-select/dist/css/tom-select.min.css');
    await mount(
      form(tabs('fade')('<select name="city"><option value=""></option><option>Rome</option></select>')),
      RULES,
    );
    const widget = new TomSelect(control('city'), { openOnFocus: false });
    afterTest(() => widget.destroy());
    await click('#send');
    await expectReached(widget.control_input);
    expect($$('[data-error]').at(-1).previousElementSibling === widget.wrapper).to.equal(true);
  });

  it('puts the error of a field that was hidden under its input group', async () => {
    await mount(
      form(
        tabs('')(
          '<div class="input-group"><input class="form-control" name="city"><span class="input-group-text">€</span></div>',
        ),
      ),
      RULES,
    );
    await click('#send');
    await expectReached();
    expect($('.input-group [data-error]')).to.equal(null);
  });

  it('opens only the tab of the first wrong field, and says which attribute', async () => {
    const events = record('reveal-field');
    await mount(form(tabs('fade')(field('city')) + accordion(field('zip')) + field('last')), [
      [['city', 'zip', 'last'], 'required'],
    ]);
    await click('#send');
    await eventually(() => expect(document.activeElement.name).to.equal('city'));
    expect(events.map(({ detail }) => detail.attribute)).to.eql(['city']);
  });

  it('says nothing of a field that is in sight', async () => {
    const events = record('reveal-field');
    await mount(form(field('city')), RULES);
    await click('#send');
    expect(events).to.have.length(0);
  });

  it('does not submit through an opener that is a submit button', async () => {
    const events = record('before-validate');
    await mount(
      form(`<button id="more" aria-controls="panel">More</button><div id="panel" hidden>${field('city')}</div>`),
      RULES,
    );
    $('#more').onclick = () => ($('#panel').hidden = false);
    await click('#send');
    await expectReached();
    expect(events).to.have.length(1);
  });

  it('shows at the top an error whose field stays hidden, until the field is back', async () => {
    await mount(form(`${field('name')}<section hidden>${field('city')}</section>`), RULES);
    await click('#send');
    expect(document.activeElement.textContent).to.equal(BLANK);
    await click('name');
    $('section').hidden = false;
    await eventually(() => expect(shownErrors()).to.eql([BLANK]));
    await sleep(100);
    expect(document.activeElement.name).to.equal('name');
  });
});

describe('reaching a field in a Bootstrap 3 tab', () => {
  it('opens the tab by its link', async () => {
    await load('jquery/dist/jquery.min.js', 'bootstrap3/dist/js/bootstrap.min.js');
    const tab = (id, active = '') =>
      `<li class="${active}"><a href="#${id}" aria-controls="${id}" role="tab" data-toggle="tab">${id}</a></li>`;
    await mount(
      form(`<ul class="nav nav-tabs">${tab('one', 'active')}${tab('two')}</ul>
      <div class="tab-content"><div class="tab-pane active" id="one"></div><div class="tab-pane" id="two">${field('city')}</div></div>`),
      RULES,
    );
    await click('#send');
    await expectReached();
  });
});

describe('a hidden input', () => {
  it('is reached through a search box that has a name, and gives that its own marks back', async () => {
    const content = `<validated-field><label for="search">Town</label><button type="button">Clear</button>
      <input id="search" name="town_text" role="combobox"><input type="hidden" name="town"></validated-field>`;
    await mount(form(content), [
      ['town', 'required'],
      ['town_text', 'string', { min: 2, tooShort: 'Short.' }],
    ]);
    const marks = () => [$('#search').getAttribute('aria-invalid'), errorOf('#search')];
    await click('#send');
    expect([document.activeElement.id, ...marks()]).to.eql(['search', 'true', 'Town cannot be blank.']);
    await type('#search', 'B');
    await click('#send');
    $('[name=town]').value = '7';
    await eventually(() => expect(Object.keys($('validated-form').errors)).to.eql(['town_text']));
    expect(marks()).to.eql(['true', 'Short.']);
    await type('#search', 'ath');
    expect(marks()).to.eql([null, '']);
  });

  it('is reached through its ARIA radios, and not a link before them', async () => {
    const content = `<validated-field><a tabindex="0">Help</a><input type="hidden" name="stars">
      <span role="radio" tabindex="0" id="one">★</span><span role="radio" tabindex="-1">★</span></validated-field>`;
    await mount(form(content), [['stars', 'required']]);
    await click('#send');
    expect(document.activeElement.id).to.equal('one');
  });

  it('is reached through an editor beside it whose dialog has a named control', async () => {
    const editor =
      '<div><div id="sheet" contenteditable="true"><br></div><input type="file" name="files" hidden></div>';
    await mount(form(`<input type="hidden" name="text">${editor}`), [['text', 'required']]);
    await click('#send');
    expect([document.activeElement.id, $('#sheet').parentElement.nextElementSibling.dataset.error]).to.eql([
      'sheet',
      'added',
    ]);
  });
});
