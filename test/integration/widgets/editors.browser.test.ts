import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { load } from '../support/libraries.js';
import { $, $$, afterTest, click, errorOf, eventually, form, mount, press, sleep } from '../../support/page.js';
import { BLANK, itStandsIn, shownErrors, showWidget } from './suite.js';

const TINYMCE = { license_key: 'gpl', height: 200, promotion: false, toolbar: 'bold' };

const textarea = (attributes) => `<textarea id="answer" name="answer" ${attributes}></textarea>`;

/** Trix writes its control when it next draws, which no person's click could come before. */
async function drawn() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

function editor(widget) {
  return {
    markup: textarea,
    answer: () => sendKeys({ type: 'Ada' }).then(drawn),
    async empty() {
      await click(widget.face);
      await press('End', 'Backspace', 'Backspace', 'Backspace');
      await drawn();
    },
    value: '<p>Ada</p>',
    ...widget,
  };
}

describe('Trix', () =>
  itStandsIn(
    editor({
      files: ['trix/dist/trix.umd.min.js', 'trix/dist/trix.css'],
      markup: (attributes) =>
        `<input type="hidden" id="text" name="answer"><trix-editor id="answer" input="text" ${attributes}></trix-editor>`,
      start: () => eventually(() => $('trix-editor').editor.composition && $('trix-editor').editor),
      face: 'trix-editor',
      box: 'trix-editor',
      set: (instance) => instance.loadHTML('Ada'),
      value: '<div>Ada</div>',
    }),
  ));

describe('TinyMCE', () =>
  itStandsIn(
    editor({
      files: ['tinymce/tinymce.min.js'],
      start: async (target) => (await tinymce.init({ ...TINYMCE, target }))[0],
      stop: (instance) => instance.remove(),
      face: 'iframe',
      box: '.tox-tinymce',
      set: (instance) => instance.setContent('Ada'),
    }),
  ));

describe('CKEditor 4', () =>
  itStandsIn(
    editor({
      files: ['ckeditor4/ckeditor.js'],
      async start(control) {
        const plugins = 'wysiwygarea,toolbar,basicstyles';
        const instance = CKEDITOR.replace(control, { versionCheck: false, customConfig: '', plugins, height: 100 });
        await new Promise((resolve) => instance.on('instanceReady', resolve));
        return instance;
      },
      stop: (instance) => instance.destroy(true),
      face: 'iframe',
      box: '.cke',
      set: (instance) => instance.setData('Ada'),
    }),
  ));

describe('CKEditor 5', () =>
  itStandsIn(
    editor({
      files: ['ckeditor5/dist/browser/ckeditor5.css'],
      async start(attachTo) {
        const { ClassicEditor, Essentials, Paragraph, Bold } =
          await import('../node_modules/ckeditor5/dist/browser/ckeditor5.js');
        const plugins = [Essentials, Paragraph, Bold];
        return ClassicEditor.create({ attachTo, licenseKey: 'GPL', plugins, toolbar: ['bold'] });
      },
      stop: (instance) => instance.destroy(),
      face: '.ck-editor__editable',
      box: '.ck-editor',
      set: (instance) => instance.setData('Ada'),
    }),
  ));

describe('Quill, which is not known, copied to a hidden input on submit', () => {
  const quill = editor({
    files: ['quill/dist/quill.js', 'quill/dist/quill.snow.css'],
    markup: () => '<input type="hidden" id="answer" name="answer"><div id="quill"></div>',
    start(control) {
      const instance = new Quill('#quill', { theme: 'snow' });
      control.form.addEventListener('submit', () => (control.value = instance.getText().trim()));
    },
    isUnknown: true,
    face: '.ql-editor',
    box: '#quill',
    value: 'Ada',
  });
  itStandsIn(quill);

  it('is left to the server only while it has text that its control lacks', async () => {
    const { sent } = await showWidget(quill, { tag: 'validated-field' });
    await click(quill.face);
    await quill.answer();
    await click('#before');
    expect(shownErrors()).to.eql([]);
    await quill.empty();
    await click('#send');
    expect([...sent, ...shownErrors()]).to.eql([BLANK]);
  });

  it('is told from the next one, when each comes before its input', async () => {
    await load(...quill.files);
    const own = (name) => `<label>${name}</label><div class="quill"></div><input type="hidden" name="${name}">`;
    await mount(form(own('intro') + own('body')), [[['intro', 'body'], 'required']]);
    for (const holder of $$('.quill')) new Quill(holder, { theme: 'snow' });
    await click('.ql-editor');
    await quill.answer();
    await click('#send');
    expect(shownErrors()).to.eql(['Body cannot be blank.']);
    expect(document.activeElement === $$('.ql-editor')[1]).to.equal(true);
  });
});

describe('editors in frames', () => {
  it('are each checked when the focus goes straight to the next, or to nothing', async () => {
    await load('tinymce/tinymce.min.js');
    const content = '<p>Text</p><textarea name="intro"></textarea><textarea name="body"></textarea>';
    await mount(form(`<input name="title">${content}`, 'validate-on="blur"'), [[['intro', 'body'], () => 'Wrong.']]);
    await tinymce.init({ ...TINYMCE, selector: 'textarea' });
    afterTest(() => tinymce.remove());
    await click('title');
    for (const frame of $$('iframe')) {
      await click(frame);
      await sleep(50);
      await sendKeys({ type: 'Ada' });
    }
    await eventually(() => expect(shownErrors()).to.eql(['Wrong.']));
    await click('p');
    await eventually(() => expect(shownErrors()).to.eql(['Wrong.', 'Wrong.']));
  });
});

describe("a page's own suggestion box, before its hidden input", () => {
  it('has one error, although it is natively required', async () => {
    const content = `<validated-summary></validated-summary><label for="find">Town</label>
      <span><input id="find" required></span><input type="hidden" name="town_id">`;
    await mount(form(content), [['town_id', 'required']]);
    await click('#send');
    expect($$('li').map(({ textContent }) => textContent)).to.eql(['Town cannot be blank.']);
    await click('li a');
    expect(document.activeElement.id).to.equal('find');
  });
});

describe('Jodit, whose editor is out of the tab order', () => {
  it('is reached and marked', async () => {
    const jodit = editor({
      files: ['jodit/es2021/jodit.min.css', 'jodit/es2021/jodit.min.js'],
      start: (control) => Jodit.make(control, { sourceEditor: 'area', beautifyHTML: false, buttons: ['bold'] }),
      stop: (instance) => instance.destruct(),
    });
    await showWidget(jodit, { tag: 'validated-field' });
    const face = await eventually(() => $('.jodit-wysiwyg[contenteditable=true]').closest('[tabindex="-1"]'));
    // Soon after it gets the focus, Jodit writes an empty paragraph into its control, which is not blank.
    let errorAtFocus;
    face.addEventListener('focus', () => (errorAtFocus = errorOf(face)), { once: true });
    await click('#send');
    expect([document.activeElement === face, errorAtFocus]).to.eql([true, BLANK]);
  });
});

describe('EasyMDE, which is not known', () => {
  const easyMde = editor({
    files: ['easymde/dist/easymde.min.css', 'easymde/dist/easymde.min.js'],
    start(element) {
      const offline = { autoDownloadFontAwesome: false, spellChecker: false };
      return new EasyMDE({ element, ...offline, placeholder: 'Write here', lineNumbers: true, minHeight: '50px' });
    },
    stop: (instance) => instance.cleanup(),
  });

  it('is blank for all its placeholder, line numbers and status bar', async () => {
    const { sent } = await showWidget(easyMde, { tag: 'validated-field' });
    await click('.CodeMirror');
    await click('#send');
    expect([...sent, ...shownErrors()]).to.eql([BLANK]);
  });

  it('sends a draft that the person has only looked at', async () => {
    const { instance, sent } = await showWidget(easyMde, { tag: 'validated-field' });
    await click('#before');
    // The draft is put in as a page does that restores one, with the control left as it was.
    instance.value('A draft');
    $('#answer').value = '';
    await click('.CodeMirror');
    await click('#send');
    await eventually(() => expect(sent).to.eql(['A draft']));
  });
});

describe('an editor in a shadow root, copied to a hidden input on submit', () => {
  customElements.define(
    'shadow-editor',
    class extends HTMLElement {
      sheet = Object.assign(document.createElement('div'), { contentEditable: 'true', style: 'height: 40px' });
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).append(this.sheet);
      }
    },
  );

  it('is reached, and then left to the server', async () => {
    const { sent } = await showWidget(
      {
        files: [],
        markup: () => '<input type="hidden" name="answer"><shadow-editor></shadow-editor>',
        start(control) {
          control.form.addEventListener('submit', () => (control.value = $('shadow-editor').sheet.textContent));
        },
      },
      { tag: 'validated-field' },
    );
    await click('#send');
    expect([shownErrors().length, $('shadow-editor').sheet.matches(':focus')]).to.eql([1, true]);
    await sendKeys({ type: 'Ada' });
    await click('#send');
    await eventually(() => expect(sent).to.eql(['Ada']));
  });
});
