import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compile, register } from '../../src/core.js';
import { fillForm, specFromHtml } from '../../src/html.js';
import { attribute, textContent } from '../../src/html/reading/tree.js';
import de from '../../src/locales/de.js';
import { validateRequest } from '../../src/server.js';
import { postalCode } from '../../src/validators/postal-code.js';
import { attributesIn, formOf, GUESTS, roundTrip, select, send, textsIn } from './support.js';

const typed = (html, sent) => fillForm(html, { input: new URLSearchParams(sent) });

describe('fillForm, with values', () => {
  it('changes only what it must, in a page as people write it', () => {
    const page = (input, box, options, text) =>
      `<!DOCTYPE html>\r\n<!-- <input name=a> --><FORM ACTION=/x>\r\n<P>A &amp B<INPUT ${input}><input type=checkbox name=b value=1 ${box}/>` +
      `<SELECT name=c>${options}</SELECT><TEXTAREA name=d>${text}</TEXTAREA>\r\n<script>"<input name=a>"</script>`;
    const before = page("VALUE='old'NAME=a", 'CHECKED', '<OPTION SELECTED>x<OPTION>y', 'old');
    const after = page('value="new"NAME=a', '', '<OPTION>x<OPTION selected>y', '\n\r\ntext');
    assert.equal(typed(before, { a: 'new', c: 'y', d: '\r\ntext' }), after);
    assert.equal(typed(before, 'a=old&b=1&c=x&d=old'), before);
    assert.equal(fillForm(before, {}), before);
  });

  it('fills groups, lists and controls that are tied on', () => {
    const html = typed(
      `<form id="f"><input type="radio" name="r" value="a" checked><input type="radio" name="r" value="b">
       <input type="hidden" name="t[]" value=""><input type="checkbox" name="t[]" value="x"><input type="checkbox" name="t[]" value="y">
       <select name="m" multiple><option selected>1<option>2<option>3</select><input name="p[]"><input name="p[]">
       <input type="checkbox" name="off" value="kept" checked disabled></form><input name="far" form="f"><input name="far">`,
      'r=b&t[]=&t[]=y&m=2&m=3&p[]=one&p[]=two&far=away',
    );
    assert.deepEqual(attributesIn(html, '[checked]', 'value'), ['b', 'y', 'kept']);
    assert.deepEqual(textsIn(html, '[selected]'), ['2', '3']);
    assert.deepEqual(attributesIn(html, 'input:not([type])', 'value'), ['one', 'two', 'away', undefined]);
  });

  it('ticks one radio, although a text input of its name holds the value of another', () => {
    const html = typed(
      '<form><input type="radio" name="c" value="red"><input type="radio" name="c" value="other"><input name="c"></form>',
      'c=other&c=red',
    );
    assert.deepEqual(attributesIn(html, '[checked]', 'value'), ['other']);
    assert.deepEqual(attributesIn(html, 'input:not([type])', 'value'), ['red']);
  });

  it('writes no secret, and leaves hidden inputs alone', async () => {
    const html = formOf(
      `<input type="password" name="a"><input name="b" autocomplete="billing cc-number"><input name="c" autocomplete="one-time-code">
       <input name="d"><input name="cvc"><input name="e" autocomplete="new-password"><input type="hidden" name="_csrf" value="fresh">`,
      `rules='[["d", "creditCard"]]'`,
    );
    const filled = await roundTrip(
      html,
      ['a', 'b', 'c', 'd', 'e', 'cvc', '_csrf'].map((name) => [name, '4242424242424242']),
    );
    assert.equal(filled, html);
    const choice = typed('<form><input type="radio" name="card" value="visa">', 'card=visa');
    assert.deepEqual(attributesIn(choice, '[checked]', 'value'), ['visa']);
  });

  it('keeps an option that a script had added, unless it was refused', async () => {
    assert.deepEqual(textsIn(await roundTrip(formOf('<select name="s"></select>'), 's=Bath'), '[selected]'), ['Bath']);
    assert.deepEqual(textsIn(await roundTrip(formOf('<select name="s"><option>York</select>'), 's=Bath'), 'option'), [
      'York',
    ]);
  });

  it('fills an edit form from a record, and leaves what the record lacks', () => {
    const html = formOf(
      `<input name="U[age]"><input name="U[address][city]" value="x"><input type="date" name="U[born]"><input name="U[note]" value="kept">
       <input type="checkbox" name="U[news]" value="sure"><input type="checkbox" name="U[spam]" checked><input type="checkbox" name="U[other]" value="kept" checked>
       <select name="U[ids][]" multiple><option>1<option>2</select><input type="password" name="U[word]">`,
      'form-name="U"',
    );
    const values = {
      age: 0,
      address: { city: null },
      born: new Date('1815-12-10'),
      news: true,
      spam: false,
      ids: [2],
      word: 'x',
    };
    values.address.owner = values;
    const filled = fillForm(html, { values });
    assert.deepEqual(attributesIn(filled, 'input:not([type=checkbox])', 'value'), [
      '0',
      '',
      '1815-12-10',
      'kept',
      undefined,
    ]);
    assert.deepEqual(attributesIn(filled, '[checked]', 'value'), ['sure', 'kept']);
    assert.deepEqual(textsIn(filled, '[selected]'), ['2']);
  });

  it("keeps the page's own values if the request could not be read", async () => {
    const html = formOf('<input type="checkbox" name="a" checked><input name="b" value="x">');
    const filled = await roundTrip(html, { b: 'x'.repeat(100) }, { limits: { bodySize: 10 } });
    assert.deepEqual([select(filled, '[checked]').length, attributesIn(filled, '[name=b]', 'value')], [1, ['x']]);
    assert.equal(select(filled, 'form > [data-error][autofocus]').length, 1);
  });

  it('says to choose a file again', async () => {
    const html = `<form enctype="multipart/form-data"><input type="file" name="cv"><input type="file" name="none"><input name="a" required>`;
    const sent = new FormData();
    sent.append('cv', new File(['x'], '<cv>.pdf'));
    sent.append('none', new File([], ''));
    assert.deepEqual(textsIn(await roundTrip(html, sent), '[data-error-for=cv],[data-error-for=none]'), [
      '"<cv>.pdf" was not kept. Choose it again.',
    ]);
  });

  it('keeps the rest of a form whose file was too large', async () => {
    const html = formOf('<input type="file" name="cv"><input name="a">', `rules='[["cv", "file", {"maxSize": 1000}]]'`);
    const sent = new FormData();
    sent.append('cv', new File([new Uint8Array(11_000_000)], 'cv.pdf'));
    sent.append('a', 'kept');
    const filled = await roundTrip(html, sent);
    assert.deepEqual(textsIn(filled, '[data-error]'), ['"cv.pdf" is too big. Choose a file of at most 1 kB.']);
    assert.deepEqual(attributesIn(filled, '[name=a]', 'value'), ['kept']);
  });

  it('refuses what is no result', () => {
    assert.throws(() => fillForm('<form>', Promise.resolve({})), /await validateRequest/);
  });
});

describe('fillForm, with errors', () => {
  it('marks a field as the tags do, and lists it in a summary that takes the focus', async () => {
    const html = formOf(
      `<input autofocus name="q"><validated-summary></validated-summary><validated-field class="f"><label>Name <input name="name" required aria-describedby="hint"></label></validated-field>`,
      'error-class="bad very" input-error-class="red"',
    );
    const expected = formOf(
      '<input name="q"><validated-summary tabindex="-1" role="group" aria-label="Check these answers" autofocus>' +
        '<h2>Check these answers</h2><ul><li><a href="#name">Name cannot be blank.</a></li></ul></validated-summary>' +
        '<validated-field class="f bad very" data-state="invalid"><label>Name <input name="name" required aria-describedby="hint name-error" aria-invalid="true" class="red" id="name"></label>' +
        '<div id="name-error" data-error>Name cannot be blank.</div></validated-field>',
      'error-class="bad very" input-error-class="red"',
    );
    assert.equal(await roundTrip(html, ''), expected);
  });

  it("uses Bootstrap's elements and classes", async () => {
    const html = formOf(
      '<div class="mb-3"><div class="input-group"><input class="form-control" name="a" required><div class="invalid-feedback"></div></div></div>',
      'container-selector="form > .mb-3" error-selector=".invalid-feedback" error-class="is-invalid" state-on="input"',
    );
    const filled = await roundTrip(html, '');
    assert.deepEqual(textsIn(filled, '.form-control.is-invalid[autofocus] + .invalid-feedback'), [
      'A cannot be blank.',
    ]);
    assert.deepEqual(attributesIn(filled, '[data-state=invalid]', 'class'), ['mb-3']);
  });

  it("fills only the marked parts of GOV.UK's markup, and shows a group's error once", async () => {
    const html = formOf(
      `<validated-summary hidden><h2>There is a problem</h2><ul data-error-list></ul></validated-summary>
       <div class="group"><fieldset><legend>Date of birth</legend><p class="message" hidden><span>Error:</span> <span data-error-text></span></p>
       <div class="group"><input name="d" id="d"></div><div class="group"><input name="m"></div></fieldset></div>`,
      `container-selector=".group" error-selector=".message" input-error-class="red" rules='[["born", "join", {"from": ["d", "m"]}], ["born", "required"]]'`,
    );
    const filled = await roundTrip(html, 'd=&m=');
    assert.deepEqual(textsIn(filled, '.message:not([hidden])'), ['Error: Date of birth cannot be blank.']);
    assert.deepEqual(attributesIn(filled, '.red[aria-describedby=born-error]', 'name'), ['d', 'm']);
    assert.deepEqual(attributesIn(filled, 'validated-summary:not([hidden])', 'aria-label'), ['There is a problem']);
    assert.deepEqual(attributesIn(filled, '[data-error-list] a', 'href'), ['#d']);
  });

  it('shows the error of someOf in the fieldset of its fields', async () => {
    const html = formOf(
      '<fieldset><validated-field><input name="a"></validated-field><validated-field><input name="b"></validated-field></fieldset>',
      `rules='[[["a", "b"], "someOf"]]'`,
    );
    const filled = await roundTrip(html, '');
    assert.deepEqual(
      ['fieldset > [data-error]', '[data-error]', '[aria-invalid]'].map((s) => select(filled, s).length),
      [1, 1, 2],
    );
  });

  it('adds an element where it breaks nothing', () => {
    const errors = { a: 'Wrong.' };
    const fill = (fields, settings) => fillForm(formOf(fields, settings), { errors });
    assert.deepEqual(textsIn(fill('<p><input type="checkbox" name="a"> I <a>agree</a>.<br>Next'), 'p'), [
      'I agree.Wrong.Next',
    ]);
    assert.deepEqual(textsIn(fill('<table><tr><td>A<td><input name="a"></table>', 'container-selector="tr"'), 'td'), [
      'A',
      'Wrong.',
    ]);
    assert.deepEqual(textsIn(fill('<ul><li><input name="a"><li>Next</ul>', 'container-selector="li"'), 'li'), [
      'Wrong.',
      'Next',
    ]);
    assert.deepEqual(attributesIn(fill('<p id="a-error"></p><input name="a">'), '[data-error]', 'id'), ['a-error-2']);
    assert.deepEqual(textsIn(fill('<input name="a"><hr><p data-error-for="a">Old'), '[data-error]'), ['Wrong.']);
  });

  it('shows all errors of a field if the tag says so', () => {
    const html = formOf(
      '<validated-field show-errors="all"><input name="a"><ul data-error></ul></validated-field><input name="b">',
    );
    const filled = fillForm(html, { errors: { a: ['1', '2'], b: ['3', '4'] } });
    assert.deepEqual(textsIn(filled, 'li, [data-error-for]'), ['1', '2', '3']);
  });

  it('loses no error that has no field', () => {
    const errors = { '*': ['Try later.'], gone: ['Unknown.'], token: ['Expired.'], 'tags.1': ['Bad tag.'] };
    const fields = '<input type="hidden" name="token"><input name="tags[]">';
    const listed = fillForm(formOf(`<validated-summary></validated-summary>${fields}`), { errors });
    assert.deepEqual(textsIn(listed, 'li'), ['Try later.', 'Unknown.', 'Expired.', 'Bad tag.']);
    const atTop = fillForm(formOf(`<p data-error></p>${fields}`), { errors });
    assert.deepEqual(textsIn(atTop, '[data-error]'), ['Try later. Unknown. Expired.', 'Bad tag.']);
  });

  it('shows a warning where there is no error', async () => {
    const html = formOf(
      '<validated-summary></validated-summary><validated-field><input name="a"></validated-field><input name="b" required>',
      `warning-class="amber" rules='[["a", "number", {"max": 9, "severity": "warning", "tooBig": "Sure?"}]]'`,
    );
    const filled = await roundTrip(html, 'a=10');
    assert.deepEqual(
      textsIn(
        filled,
        '.amber[data-state=warning] [aria-describedby=a-warning]:not([aria-invalid]) + #a-warning[data-warning]',
      ),
      ['Sure?'],
    );
    assert.deepEqual(textsIn(filled, 'li'), ['B cannot be blank.']);
  });

  it("takes the form name and the language from the request's result", async () => {
    register({ locales: { de } });
    const html = formOf('<validated-summary></validated-summary><input name="U[a]">', 'src="/rules.json"');
    const spec = { formName: 'U', rules: [['a', 'required']] };
    const result = await validateRequest(compile(specFromHtml(html, { spec })), new URLSearchParams(), {
      locale: 'de',
    });
    for (const filled of [fillForm(html, result), fillForm(html, { ...result }, { spec })]) {
      assert.deepEqual([select(filled, '[aria-invalid]').length, textsIn(filled, 'h2')], [1, [de['form.summary']]]);
    }
  });
});

describe('what was sent', () => {
  const pieces = [
    '<',
    '>',
    '"',
    "'",
    '&',
    '&amp;',
    '&#60',
    '</textarea>',
    '</select>',
    '<script>',
    '<!--',
    '$&',
    ' x=',
    '\r\n',
    ' ',
    '`',
    ']',
    '{value}',
  ];
  const text = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'grapheme', maxLength: 2 })), {
      minLength: 1,
      maxLength: 6,
    })
    .map((parts) => `.${parts.join('')}`);
  const html = GUESTS.replace(
    '<button id="send">',
    `<input name=a value=old><input name='b' value='old'><textarea name=c></textarea><select name=d></select>
     <validated-field rules='[["string", {"max": 0, "tooLong": "{value}"}]]'><input name=e></validated-field>$&`,
  );
  const fill = (value, key) =>
    roundTrip(
      html,
      [...'abcde']
        .map((name) => [name, value])
        .concat([
          [`guests[${key}][email]`, `${value} `],
          [value, value],
        ]),
    );
  const shapeOf = (page) =>
    select(page, '*').map(({ tagName, attrs }) => [tagName, ...attrs.map(({ name }) => name)].join());

  it('stays text in an attribute, a text area, an option, a name and a message', async () => {
    const shape = shapeOf(await fill('plain', 0));
    const property = fc.asyncProperty(text, async (value) => {
      const filled = await fill(value, `k${value.replace(/[[\].]/g, '')}`);
      assert.deepEqual(shapeOf(filled), shape);
      const parsed = value.replaceAll('\r\n', '\n');
      for (const control of select(filled, '[name=a],[name=b],option'))
        assert.equal(attribute(control, 'value'), parsed);
      for (const holder of select(filled, 'textarea,option,#e-error,[href="#e"]'))
        assert.equal(textContent(holder), parsed);
      assert.deepEqual(attributesIn(filled, '[type=email]', 'name'), ['guests[0][email]']);
    });
    await fc.assert(property, { seed: 23, numRuns: 150 });
  });

  it('stays text in the error of a name that the page lacks', async () => {
    const result = await send(formOf('<input name="a">', `rules='[["*", "integer"]]'`), { '<img src=x>': 'x' });
    const filled = fillForm(formOf('<input name="a">'), result);
    assert.deepEqual(select(filled, 'img'), []);
    assert.match(textsIn(filled, '[data-error]')[0], /^<img/);
  });
});

it('ticks a box again whose hidden twin comes after it', async () => {
  const html = formOf(
    '<input type="checkbox" name="a" value="true" checked><input type="hidden" name="a" value="false">',
  );
  assert.equal(select(await roundTrip(html, 'a=true&a=false'), '[checked]').length, 1);
  assert.equal(select(await roundTrip(html, 'a=false'), '[checked]').length, 0);
});

it('writes a PIN code that is a postal code, and no other', async () => {
  const html = formOf('<input name="pin_code" autocomplete="postal-code"><input name="ship_pin"><input name="pin">');
  const schema = compile([['ship_pin', postalCode, { country: 'IN' }]]);
  const result = await validateRequest(schema, new URLSearchParams('pin_code=110001&ship_pin=560001&pin=1234'));
  assert.deepEqual(attributesIn(fillForm(html, result), 'input', 'value'), ['110001', '560001', undefined]);
});
