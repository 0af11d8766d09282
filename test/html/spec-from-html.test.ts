import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { compile } from '../../src/core.js';
import { specFromHtml } from '../../src/html.js';
import { fromJsonSchema, fromStandardSchema } from '../../src/schema.js';
import { validateRequest } from '../../src/server.js';
import { schemaProblem } from '../support/spec-schema.js';
import { DJANGO, errorsOf, formOf, GUESTS, NESTED, RAILS, send, wrongFields } from './support.js';

const assertRefused = (html, message, options) =>
  assert.throws(() => specFromHtml(html, options), { name: 'SpecError', message });

describe('specFromHtml', () => {
  it('joins the rules of the tag and of its fields, with their labels, as plain JSON', () => {
    const html = formOf(
      `<validated-field rules="trim required"><label>Your name *<input name="U[name]"></label></validated-field>
       <validated-field label="Years"><input name="U[age]"></validated-field>
       <input name="U[note]"><input name="U[role]" disabled><input type="hidden" name="_csrf"><button name="U[go]"></button>`,
      `form-name="U" rules='[["age", "integer", {"min": 18}]]'`,
    );
    assert.deepEqual(specFromHtml(html), {
      rules: [
        ['age', 'integer', { min: 18 }],
        ['name', 'trim'],
        ['name', 'required'],
        ['note', 'safe'],
      ],
      labels: { name: 'Your name', age: 'Years' },
      formName: 'U',
    });
    for (const page of [html, GUESTS, DJANGO, RAILS, NESTED])
      assert.equal(schemaProblem(specFromHtml(page)), undefined);
  });

  it('takes the spec from a child script, or from the option', async () => {
    const field = '<form><label>Town <input name="city"></label></form>';
    const script = `<validated-form><script type="application/json">[["city", "required"], /* c */]</script>${field}`;
    assert.deepEqual(await errorsOf(script, ''), { city: ['Town cannot be blank.'] });
    const linked = `<validated-form src="/rules.json">${field}`;
    assertRefused(linked, /"\/rules.json".*\{ spec \}/);
    const spec = { rules: [['city', (value) => value === 'Bath']], labels: { city: 'City of birth' } };
    const { errors } = await compile(specFromHtml(linked, { spec })).validate({ city: 'York' });
    assert.deepEqual(errors, { city: ['City of birth is not valid.'] });
  });

  it("reads the form that Yii renders, with Yii's rules", async () => {
    const read = (name) => readFileSync(`test/fixtures/yii-form/${name}`, 'utf8');
    const spec = specFromHtml(`<validated-form form-name="SignupForm">${read('form.html')}`, {
      spec: read('rules.json'),
    });
    assert.equal(spec.labels.password_repeat, 'Password again');
    assert.equal(spec.formName, 'SignupForm');
  });

  it('chooses among several forms, and follows form=', async () => {
    const html = `<form id="search"><input name="q" required></form>
      <validated-form id="tag"><form id="order"><input name="a" required form="search"></form></validated-form>
      <input name="b" required form="order">`;
    for (const form of [undefined, 'order', 'tag']) assert.deepEqual(await wrongFields(html, '', { form }), ['b']);
    assert.deepEqual(await wrongFields(html, '', { form: 'search' }), ['q', 'a']);
    assertRefused(html, /no form with the id "nope"/, { form: 'nope' });
    assertRefused('<form id="a"></form><form id="b"></form>', /several forms: <form id="a">.*<form id="b">/);
    assertRefused('<p>', /no <form>/);
    assert.throws(() => specFromHtml(Buffer.from('<form>')), /as text/);
  });

  it('reads pages as people write them', async () => {
    const html =
      '\ufeff<TABLE><FORM METHOD=post>\r\n<TR><TD><LABEL FOR=n>Name:</LABEL><TD><INPUT ID=n NAME=who REQUIRED>\r\n</FORM></TABLE>';
    assert.deepEqual(await errorsOf(html, ''), { who: ['Name cannot be blank.'] });
    assert.deepEqual(await wrongFields('<form><validated-form><input name=a required></validated-form></form>', ''), [
      'a',
    ]);
  });

  it('admits no disabled control, and nothing that the spec makes unsafe', async () => {
    const html = formOf(
      `<fieldset disabled><legend><input name="a"></legend><input name="b" required></fieldset>
       <select name="role"><option>admin</select><input name="c" readonly required><template><input name="d"></template>`,
      `rules='[["!role", "safe"]]'`,
    );
    const { valid, values } = await send(html, 'a=1&b=1&role=admin&c=&d=1');
    assert.deepEqual({ valid, values }, { valid: true, values: { a: '1', c: '' } });
  });

  it('allows only the options that a choice offers', async () => {
    const html = formOf(`
      <select name="size"><option value="">Choose<option> Very\n large <option disabled>XL<option value="1">S</select>
      <input type="radio" name="r" value="a"><input type="radio" name="r" value="b" disabled>
      <input type="checkbox" name="days" value="mon"><input type="checkbox" name="days" value="tue">
      <input type="hidden" name="news" value="0"><input type="checkbox" name="news" value="1">
      <select name="scripted"><option value="">Choose</select>
      <input type="radio" name="other" value="a"><input name="other">`);
    const good = await send(html, 'size=Very+large&r=a&days=mon&days=tue&news=0&scripted=x&other=x');
    assert.deepEqual([good.errors, good.values.days], [{}, ['mon', 'tue']]);
    assert.deepEqual(await wrongFields(html, 'size=XL&r=b&days=mon&days=sun&news=2'), ['size', 'r', 'days', 'news']);
    assert.deepEqual(await wrongFields(html, 'size=01'), ['size']);
    const own = formOf('<select name="s"><option>a</select>', `rules='[["s", "in", {"range": ["a", "b"]}]]'`);
    assert.deepEqual(await errorsOf(own, 's=b'), {});
  });

  it("does not take Rails' empty item for a choice", async () => {
    const html = formOf(
      '<input type="hidden" name="t[]" value=""><select name="t[]" multiple required><option>a</select>',
    );
    assert.deepEqual([await wrongFields(html, 't[]='), await wrongFields(html, 't[]=&t[]=a')], [['t'], []]);
  });

  it('adds to a spec that was made of a JSON Schema or a Zod schema', async () => {
    const html = formOf(
      '<label>Years <input type="number" name="age" max="99"></label><input name="note" required>',
      'schema="/api.json"',
    );
    assertRefused(html, /"\/api.json"/);
    const document = { type: 'object', properties: { age: { type: 'integer', minimum: 18 } } };
    for (const spec of [fromJsonSchema(document), fromStandardSchema(z.object({ age: z.number().min(18) }))]) {
      const check = (sent) => validateRequest(compile(specFromHtml(html, { spec })), new URLSearchParams(sent));
      assert.deepEqual(Object.keys((await check('age=17&note=')).errors).sort(), ['age', 'note']);
      assert.deepEqual((await check('age=100&note=x')).errors, { age: ['Years must be at most 99.'] });
      const { errors, values } = await check('age=18&note=x');
      assert.deepEqual([errors, values.age], [{}, 18]);
    }
  });

  it('lets a draft lack what the page requires', async () => {
    const options = { spec: { rules: [['a', 'safe']], partial: ['draft'] }, scenario: 'draft' };
    const html = GUESTS.replace(
      '<button id',
      '<input type="checkbox" name="terms" required><input name="a" maxlength="1" required>$&',
    );
    assert.deepEqual(await wrongFields(html, 'a=&guests[0][email]=', options), []);
    assert.deepEqual(await wrongFields(html, 'a=xx', options), ['a']);
  });

  it('judges a constraint after the text is written back, and before the value is converted', async () => {
    const html = formOf(
      '<input name="code" pattern="0\\d\\d" maxlength="3"><input name="day" type="date" min="2030-01-01">',
      `rules='[["code", "trim"], ["code", "filter", {"filter": "intval"}], ["day", "date", {"timestampAttribute": "day"}]]'`,
    );
    assert.deepEqual((await send(html, 'code=+007+&day=2030-01-01')).values, { code: 7, day: 1893456000 });
    assert.deepEqual(await wrongFields(html, 'code=7&day=2029-12-31'), ['code', 'day']);
  });

  it('counts a length as the browser does', async () => {
    const html = formOf('<textarea name="t" minlength="3" maxlength="4"></textarea>');
    for (const t of ['ab\r\nc', '😀😀']) assert.deepEqual(await errorsOf(html, { t }), {});
    for (const t of ['a\r\n', '😀😀a']) assert.deepEqual(await wrongFields(html, { t }), ['t']);
  });

  it('demands a real file, and keeps all files of a multiple input', async () => {
    const html =
      '<form enctype="multipart/form-data"><input type="file" name="cv" required><input type="file" name="more" multiple>';
    assert.deepEqual(await wrongFields(html, 'cv=text'), ['cv']);
    const sent = new FormData();
    for (const name of ['cv', 'more', 'more']) sent.append(name, new File(['x'], 'x.txt'));
    const { errors, values } = await send(html, sent);
    assert.deepEqual([errors, values.more.length], [{}, 2]);
  });

  it('words errors as the page does', async () => {
    const html = formOf(
      `<validated-field message="Check the code." message-required="Enter the code."><input name="code" maxlength="2"></validated-field>
       <label><input type="checkbox" name="terms" value="agreed"> The terms</label><input name="city">`,
      `rules='[[["code", "terms", "city"], "required"]]'`,
    );
    assert.deepEqual(await errorsOf(html, ''), {
      code: ['Enter the code.'],
      terms: ['"The terms" must be accepted.'],
      city: ['City cannot be blank.'],
    });
    assert.deepEqual(await errorsOf(html, 'code=abc&terms=agreed&city=x'), { code: ['Check the code.'] });
  });

  it("checks the tag's scenario when the server names none", async () => {
    const spec = {
      rules: [
        ['a', 'required', { on: 'signup' }],
        ['b', 'required', { except: 'signup' }],
        ['admin', 'safe'],
      ],
      scenarios: { signup: ['a', 'b'] },
    };
    const html = formOf(
      '<input name="a"><input name="b"><input name="c" required><input name="admin">',
      'scenario="signup"',
    );
    const { errors, values } = await send(html, 'admin=1', { spec });
    assert.deepEqual([Object.keys(errors), values], [['a', 'c'], {}]);
    assertRefused(formOf('', 'scenario="sigup"'), /Unknown scenario "sigup"/, { spec });
  });

  it('lets a ticked box win over a hidden twin after it, also in rows and at the end of the form', async () => {
    const html = formOf(`<input type="checkbox" name="Agree" value="true" required><input name="Note">
      <validated-rows name="Items"><p data-row><input type="checkbox" name="Items[0].Done" value="true"></p></validated-rows>
      <input type="hidden" name="Agree" value="false"><input type="hidden" name="Items[0].Done" value="false">`);
    const rows = 'Items[0].Done=false&Items[1].Done=true&Items[1].Done=false';
    const ticked = await send(html, `Agree=true&Note=true&Note=false&Agree=false&${rows}`);
    assert.deepEqual(ticked.errors, {});
    assert.deepEqual(ticked.values, { Agree: 'true', Note: 'false', Items: [{ Done: 'false' }, { Done: 'true' }] });
    assert.deepEqual(await errorsOf(html, 'Agree=false'), { Agree: ['"Agree" must be accepted.'] });
    const withoutPage = await validateRequest(compile([['a', 'safe']]), new URLSearchParams('a=true&a=false'));
    assert.deepEqual(withoutPage.values, { a: 'false' });
  });

  it('names the control that it cannot translate', () => {
    const cases = [
      ['\n<input name="a" pattern="(.)\\1">', /<input name="a"> on line 2: .*pattern/],
      ['<input name="a" type="date" step="7">', /name="a".*step="7"/],
      ['<input type="checkbox" id="agree" required>', /id="agree".*no name/],
      ['<input name="p[]" required><input name="p[]">', /name="p\[\]".*different constraints/],
      ['<input type="radio" name="a"><input type="hidden" name="a">', /name="a".*Put that one first/],
      ['<input name="i[][qty]" required>', /name="i\[\]\[qty\]".*new row/],
      ['<validated-field rules=\'[["string", {"mx": 1}]]\'><input name="a"></validated-field>', /name="a".*"mx"/],
      ['<validated-field name="b" rules="required"><input name="a"></validated-field>', /name="a".*"b"/],
      ['<validated-section when="{a"><input name="a"></validated-section>', /<validated-section when="\{a">/],
    ];
    for (const [fields, message] of cases) assertRefused(formOf(fields), message);
    assertRefused(
      formOf('<input name="code" required>', 'form-name="User"'),
      /name="code".*outside the form name "User"/,
    );
    assertRefused(formOf('', 'container-selector="div:nope"'), /container-selector="div:nope"/);
    assertRefused(DJANGO.replace('form-name="form-*-"', ''), /form-name="form-\*-"/);
    assertRefused(GUESTS.replace('type="email" required', ''), /guests\[NEW\]\[email\].*differ/);
    assertRefused(
      GUESTS.replace('</template>', '<input name="guests[NEW][x]" required></template>'),
      /some rows lack it/,
    );
  });

  it('warns of a pattern that browsers ignore', async (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    assert.deepEqual(await errorsOf(formOf('<input name="a" pattern="[a-z-]+">'), 'a=1'), {});
    assert.match(warn.mock.calls[0].arguments[0], /name="a".*browsers ignore its pattern/);
  });
});

describe('specFromHtml, with sections', () => {
  const html = formOf(`
    <validated-section when='{"vat": {"empty": false}}'><input name="office" required></validated-section>
    <input type="checkbox" name="business" value="1"><input name="country">
    <validated-section when='{"business": "1"}'><input name="vat">
      <validated-section when='{"country": "US"}'><input name="ein" required></validated-section>
      <validated-rows name="staff" min="1"><template><input data-row name="staff[0]"></template></validated-rows>
    </validated-section>`);

  it('drops what is hidden, also when a page without scripts has sent it', async () => {
    const { errors, values } = await send(html, 'office=&country=US&vat=1&ein=&staff[0]=x');
    assert.deepEqual({ errors, values }, { errors: {}, values: { country: 'US' } });
  });

  it('checks what is shown', async () => {
    assert.deepEqual((await wrongFields(html, 'business=1&country=US&vat=1')).sort(), ['ein', 'office', 'staff']);
    assert.deepEqual(await wrongFields(html, 'business=1&country=DE&staff[0]=x'), []);
  });

  it('gives each control of one name the checks of its own section', async () => {
    const states = formOf(`<input name="country">
      <validated-section when='{"country": "US"}'><select name="state" required><option>NY</select></validated-section>
      <validated-section when='{"country": "DE"}'><input name="state" maxlength="6"></validated-section>`);
    for (const sent of ['country=US&state=NY', 'country=DE&state=Bayern', 'country=DE', 'country=FR&state=Normandie']) {
      assert.deepEqual(await errorsOf(states, sent), {});
    }
    for (const sent of ['country=US&state=Bayern', 'country=US', 'country=DE&state=Saarland']) {
      assert.deepEqual(await wrongFields(states, sent), ['state']);
    }
  });
});

describe('specFromHtml, with rows', () => {
  it('checks every row, and their number', async () => {
    assert.deepEqual(await errorsOf(GUESTS, 'guests[0][email]=a@b&guests[7][email]='), {
      'guests.7.email': ['Address cannot be blank.'],
    });
    assert.deepEqual(await wrongFields(GUESTS, ''), ['guests']);
    assert.deepEqual(
      await wrongFields(
        GUESTS,
        [0, 1, 2, 3].map((row) => [`guests[${row}][email]`, 'a@b']),
      ),
      ['guests'],
    );
  });

  it('counts them in a scenario that lists its attributes', async () => {
    const options = { spec: { rules: [['a', 'safe']], scenarios: { short: ['a'] } }, scenario: 'short' };
    assert.deepEqual(await wrongFields(GUESTS, '', options), ['guests']);
  });

  it('reads rows within rows', async () => {
    const sent = 'families[0][name]=A&families[1][name]=&families[1][children][4][age]=18';
    assert.deepEqual(await wrongFields(NESTED, sent), ['families.1.name', 'families.1.children.4.age']);
  });

  it('leaves out a row that Rails or Django marks as deleted', async () => {
    const books = 'user[books_attributes]';
    const rails = await send(
      RAILS,
      `${books}[0][title]=A&${books}[0][_destroy]=false&${books}[0][id]=11&${books}[1][_destroy]=1`,
    );
    assert.deepEqual(rails.errors, {});
    assert.deepEqual(Object.values(rails.values.books_attributes), [{ title: 'A', _destroy: 'false', id: '11' }]);
    const django = await send(DJANGO, 'form-TOTAL_FORMS=2&form-0-id=7&form-0-qty=0&form-0-DELETE=on&form-1-qty=0');
    assert.deepEqual(django.errors, { '1.qty': ['Quantity must be at least 1.'] });
    assert.deepEqual(django.values[0], { id: '7', DELETE: 'on' });
  });
});
