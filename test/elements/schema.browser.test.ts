import { expect } from 'chai';
import * as v from 'valibot';
import { z } from 'zod';
import '../../src/index.js';
import { fromStandardSchema } from '../../src/schema.js';
import {
  $,
  captureConsole,
  click,
  control,
  endpoint,
  errorOf,
  eventually,
  field,
  fill,
  form,
  mount,
  record,
  type,
} from '../support/page.js';

const box = (name, value = 'on') => field(name, '', `type="checkbox" value="${value}"`);
const fields = (...names) => names.map((name) => field(name)).join('');

describe('a Standard Schema for the whole form', () => {
  const text = (message) => z.string().min(1, message);

  it("runs once for a check, and shows a field's error at that field's own moment", async () => {
    const schema = z.object({
      name: text('Name?'),
      age: z.number().min(18, 'Young.'),
      home: z.object({ city: text('City?'), zip: z.string().length(5, 'Zip?') }),
    });
    let runs = 0;
    const { validate } = schema['~standard'];
    const counted = { '~standard': { ...schema['~standard'], validate: (value) => (runs++, validate(value)) } };
    const { element, submits } = await mount(
      form(fields('name', 'age', 'home[zip]', 'home[city]')),
      fromStandardSchema(counted),
    );
    await fill('home[zip]', '1');
    await eventually(() => expect(element.errors).to.eql({ 'home.zip': ['Zip?'] }));
    await type('home[zip]', '2345');
    await eventually(() => expect(element.errors).to.eql({}));
    await fill('age', '7');
    await eventually(() => expect(element.errors).to.eql({ age: ['Young.'] }));

    runs = 0;
    await click('#send');
    await eventually(() => expect(element.errors).to.eql({ name: ['Name?'], age: ['Young.'], 'home.city': ['City?'] }));
    expect([runs, submits.length, document.activeElement]).to.eql([1, 0, control('name')]);
  });

  it('marks what is required, and gives the output as the values', async () => {
    const schema = z.object({
      name: text('Name?').toUpperCase(),
      note: z.string(),
      age: z.int().optional(),
      news: z.boolean(),
      tags: z.array(z.string()),
    });
    const tags = `<validated-field><input type="checkbox" name="tags" value="a" checked></validated-field>`;
    const { submits } = await mount(
      form(fields('name', 'note', 'age', 'csrf') + box('news') + tags),
      fromStandardSchema(schema),
    );
    expect(['name', 'note', 'age'].map((name) => control(name).getAttribute('aria-required'))).to.eql([
      'true',
      null,
      null,
    ]);
    const events = record('before-submit');
    await fill('name', 'ada');
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
    expect(events[0].detail.values).to.eql({ name: 'ADA', note: '', news: false, tags: ['a'], csrf: '' });
    expect(control('name').value).to.equal('ada');
  });

  it('shows a refinement as soon as the library runs it, and takes it back when the other field changes', async () => {
    const schema = z
      .object({ from: z.number(), to: z.number(), seats: z.number() })
      .refine(({ from, to }) => from < to, { path: ['to'], message: 'Too early.' });
    await mount(form(fields('from', 'to', 'seats')), fromStandardSchema(schema));
    await fill('from', '5');
    await fill('to', '3');
    expect(errorOf('to')).to.equal('');
    await fill('seats', '1');
    await eventually(() => expect(errorOf('to')).to.equal('Too early.'));
    await fill('from', '2');
    await eventually(() => expect(errorOf('to')).to.equal(''));
  });

  it('shows an error about the whole form once, until it is cured', async () => {
    const schema = z.object({ a: z.string(), b: z.string() }).refine(({ a, b }) => a === b, 'They differ.');
    const { element, submits } = await mount(form(fields('a', 'b')), fromStandardSchema(schema));
    for (const step of [() => fill('a', 'x'), () => fill('b', 'y'), () => click('#send'), () => fill('b', 'z')]) {
      await step();
      await eventually(() => expect(element.errors).to.eql({ '*': ['They differ.'] }));
    }
    expect($('validated-form').innerText.match(/They differ/g)).to.have.length(1);
    await fill('b', 'x');
    await eventually(() => expect(element.errors).to.eql({}));
    expect(submits).to.have.length(0);
  });

  it('puts the errors of a list, of its rows and of its boxes in their places', async () => {
    const schema = z.object({
      guests: z.array(z.object({ name: text('Who?') })).min(2, 'Two guests.'),
      tags: z.array(z.enum(['a'], 'No such tag.')),
      absent: text('Only a server can ask for this.'),
    });
    const markup = `<validated-field name="guests">${field('guests[3][name]')}</validated-field>${box('tags', 'b')}`;
    const { element } = await mount(form(markup), fromStandardSchema(schema));
    await click('tags');
    await click('#send');
    await eventually(() => expect([errorOf('guests[3][name]'), errorOf('tags')]).to.eql(['Who?', 'No such tag.']));
    expect(Object.values(element.errors).flat()).to.have.members(['Two guests.', 'Who?', 'No such tag.']);
  });

  it('checks nested fields one by one without Standard JSON Schema too', async () => {
    const part = v.pipe(v.string(), v.minLength(2, 'Short.'));
    const schema = v.object({ home: v.object({ city: part, zip: part }) });
    const { element } = await mount(form(fields('home[city]', 'home[zip]')), fromStandardSchema(schema));
    await fill('home[city]', 'x');
    await eventually(() => expect(element.errors).to.eql({ 'home.city': ['Short.'] }));
  });

  it('holds a submit for a schema that waits', async () => {
    const schema = z.object({ name: z.string().refine(async (name) => name !== 'root', 'Taken.'), note: z.string() });
    const { submits } = await mount(form(fields('name', 'note')), fromStandardSchema(schema));
    await fill('name', 'root');
    await eventually(() => expect(errorOf('name')).to.equal('Taken.'));
    await type('name', 's');
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
  });

  it('is named as such if it is given in place of the rules', async () => {
    captureConsole('error');
    const events = record('spec-error');
    await mount(form(field('a')), z.object({}));
    await eventually(() => expect(events[0].detail.error.message).to.contain('fromStandardSchema'));
  });
});

describe('the schema attribute', () => {
  const SIGNUP = '/test/fixtures/schema/fastapi.json#/components/schemas/Signup';

  it('validates by an OpenAPI document, with no rules at all', async () => {
    const markup = fields('email', 'user_name', 'age', 'nickname', 'address[city]', 'address[zip_code]') + box('terms');
    const { element, submits } = await mount(form(markup, `schema="${SIGNUP}"`));
    const events = record('before-submit');
    await click('#send');
    await eventually(() => expect(element.errors).to.have.all.keys('email', 'user_name', 'age', 'terms'));
    for (const [name, text] of Object.entries({
      email: 'a@example.com',
      user_name: 'ada',
      age: '36',
      'address[city]': 'Bath',
    })) {
      await fill(name, text);
    }
    await click('terms');
    await click('#send');
    await eventually(() => expect(element.errors).to.eql({ 'address.zip_code': ['ZIP code cannot be blank.'] }));
    await fill('address[city]', '');
    await eventually(() => expect(element.errors).to.eql({}));
    await click('#send');
    await eventually(() => expect(submits).to.have.length(1));
    expect(events[0].detail.values).to.include({ age: 36, nickname: null, terms: true });
  });

  it('checks rows with gaps, and a group of boxes', async () => {
    const rows = `<validated-field name="guests">${fields('guests[0][name]', 'guests[2][name]', 'guests[5][name]')}</validated-field>`;
    const { element } = await mount(form(rows + box('topics', 'php'), `schema="${SIGNUP}"`));
    await fill('guests[0][name]', 'Ada');
    await fill('guests[2][name]', 'Bo');
    await click('topics');
    await click('#send');
    await eventually(() => expect(errorOf('guests[5][name]')).to.equal('Name cannot be blank.'));
    expect(errorOf('topics')).to.equal('Topics must be one of the available choices.');
    await fill('guests[5][name]', 'Cy');
    await click('#send');
    await eventually(() => expect(element.errors.guests).to.eql(['Guests must have at most 2 items.']));
  });

  it('follows a condition, and leaves out what is unsupported without fetching it', async () => {
    const other = await endpoint();
    const document = {
      properties: { business: { type: 'boolean' }, vat: { not: { type: 'string' } }, note: { $ref: other.url } },
      if: { properties: { business: { const: true } } },
      then: { required: ['vat'] },
    };
    const { url } = await endpoint({ body: JSON.stringify(document) });
    const { element } = await mount(form(box('business') + fields('vat', 'note'), `schema="${url}"`));
    expect((await element.validate()).valid).to.equal(true);
    await click('business');
    await eventually(() => expect(errorOf('vat')).to.equal('Vat cannot be blank.'));
    expect(await other.requests()).to.eql([]);
  });

  for (const [url, cause] of [
    [`${SIGNUP}s`, 'the document has nothing there'],
    ['/README.md', 'not JSON'],
  ]) {
    it(`leaves the form to the browser, and says why: ${cause}`, async () => {
      captureConsole('error');
      const events = record('spec-error');
      await mount(form(field('email'), `schema="${url}"`));
      await eventually(() => expect(events[0].detail.error.message).to.contain(url).and.to.contain(cause));
      expect($('form').noValidate).to.equal(false);
    });
  }
});
