/** What a validation request says, where it goes, and when. */
import { expect } from 'chai';
import '../../src/index.js';
import { asSentInUtf8, captureConsole } from '../support/page.js';
import { $, click, control, endpoint, errorOf, eventually, field, fill, form } from '../support/page.js';
import { mount, record, stateOf, type } from '../support/page.js';

const VALID = { body: [] };
const PRECOGNITION = 'ajax-protocol="precognition"';
const PRECOGNITION_VALID = { status: 204, headers: { Precognition: 'true' } };
const PASSWORD = field('password', '', 'type="password"');

async function mountWith(replies, content, attributes = '', method = 'post', rules?) {
  const server = await endpoint(...replies);
  const markup = form(content, `ajax-validation ${attributes}`, `id="f" method="${method}" action="${server.url}"`);
  return { ...server, ...(await mount(markup, rules)) };
}

async function send(submits, button = '#send') {
  const count = submits.length;
  await click(button);
  await eventually(() => expect(submits).to.have.length(count + 1));
}

async function answer(name, text, state = 'valid') {
  await fill(name, text);
  await eventually(() => expect(stateOf(name)).to.equal(state));
}

describe('a submit', () => {
  it('asks afresh about a value that the server has passed', async () => {
    const { submits } = await mountWith([VALID, { body: { name: ['Just taken.'] } }], field('name'));
    await answer('name', 'ada');
    await click('#send');
    await eventually(() => expect(errorOf('name')).to.equal('Just taken.'));
    expect(submits).to.eql([]);
  });

  it('asks afresh about a value that the server has refused', async () => {
    const { submits } = await mountWith([{ body: { name: ['Taken.'] } }, VALID], field('name'));
    await answer('name', 'ada', 'invalid');
    await send(submits);
    expect(errorOf('name')).to.equal('');
  });

  it('does not join a request about other values, or about fewer fields', async () => {
    const slow = { ...PRECOGNITION_VALID, delay: 1000 };
    const { requests, submits } = await mountWith([slow, PRECOGNITION_VALID], field('a') + field('b'), PRECOGNITION);
    await fill('a', '1');
    await eventually(async () => expect(await requests()).to.have.length(1));
    await send(submits);
    expect((await requests()).map(({ headers }) => headers['precognition-validate-only'])).to.eql(['a', 'a,b']);
  });
});

describe('the method and address', () => {
  for (const [method, formMethod, expected] of [
    ['dialog', undefined, 'POST'],
    ['get', 'POST', 'POST'],
    ['get', 'dialog', 'POST'],
    ['post', 'get', 'GET'],
    ['post', 'put', 'GET'],
  ]) {
    it(`is ${expected} for method="${method}" and formmethod="${formMethod}"`, async () => {
      const button = `<button id="other" ${formMethod ? `formmethod="${formMethod}"` : ''}>Other</button>`;
      const { requests, submits } = await mountWith([VALID], field('a', '', 'value="1"') + button, '', method);
      await send(submits, '#other');
      const [request] = await requests();
      expect([request.method, request.body || request.query]).to.eql([expected, 'a=1&ajax=f']);
    });
  }

  it("is the form's action, although the pressed button has a formaction, which may publish", async () => {
    const other = await endpoint(VALID);
    const content = `${field('a')}<button id="other" formaction="${other.url}?step=2">Other</button>`;
    const { requests, submits } = await mountWith([VALID], content);
    await answer('a', '1');
    await send(submits, '#other');
    expect([await requests(), await other.requests()].map((list) => list.map(({ query }) => query))).to.eql([
      ['', ''],
      [],
    ]);
  });

  it("is the pressed button's formaction if the button also changes the method", async () => {
    const other = await endpoint(VALID);
    const content = `${field('a')}<button id="other" formmethod="post" formaction="${other.url}?step=2">Other</button>`;
    const { requests, submits } = await mountWith([VALID], content, '', 'get');
    await send(submits, '#other');
    expect([await requests(), (await other.requests()).map(({ query }) => query)]).to.eql([[], ['step=2']]);
  });

  it('has the method of the only button that validates, before it is pressed', async () => {
    const { requests } = await mountWith([VALID], `${PASSWORD}<button formnovalidate>Cancel</button>`, '', 'get');
    $('#send').formMethod = 'post';
    await answer('password', 'tulip');
    expect((await requests()).map(({ body }) => body)).to.eql(['password=tulip&ajax=f']);
  });

  it('is not the address of a button that has not been pressed, which may delete something', async () => {
    const other = await endpoint(VALID);
    const { requests } = await mountWith([VALID], field('a'));
    $('#send').formAction = other.url;
    await answer('a', '1');
    expect([(await requests()).length, await other.requests()]).to.eql([1, []]);
  });

  it('does not judge a field that a parameter of validation-url has displaced', async () => {
    const other = await endpoint({ body: { type: ['Blank.'] } });
    const content = field('a') + field('type', '', 'value="b"');
    const { submits } = await mountWith([VALID], content, `validation-url="${other.url}?type=user"`);
    await send(submits);
    expect(await other.requests()).to.have.length(1);
  });

  it('is never that of a button that skips validation', async () => {
    const other = await endpoint(VALID);
    const { requests } = await mountWith([VALID], field('a'));
    Object.assign($('#send'), { formNoValidate: true, formAction: other.url });
    await answer('a', '1');
    expect([(await requests()).length, await other.requests()]).to.eql([1, []]);
  });

  it("is validation-url rather than a button's formaction, with the button's method", async () => {
    const other = await endpoint(VALID);
    const { requests, url, submits } = await mountWith([VALID], field('a'), `validation-url="${other.url}"`, 'get');
    Object.assign($('#send'), { formMethod: 'post', formAction: url });
    await send(submits);
    expect([await requests(), (await other.requests())[0].method]).to.eql([[], 'POST']);
  });

  for (const method of ['get', 'post']) {
    it(`keeps the parameters of validation-url over the fields of a ${method} form`, async () => {
      const other = await endpoint(VALID);
      const content = `<input type="hidden" name="r" value="site/create">${field('a')}<button name="r">Other</button>`;
      const { submits } = await mountWith([VALID], content, `validation-url="${other.url}?r=site/check"`, method);
      await send(submits, 'r');
      const [{ query, body }] = await other.requests();
      expect([...new URLSearchParams(`${query}&${body}`)].join(' ')).to.equal('r,site/check a, ajax,f');
    });
  }
});

describe('a password', () => {
  const CHANGES = {
    'as it is': [PASSWORD, () => {}],
    'revealed as text': [PASSWORD, (input) => (input.type = 'text')],
    'that starts as text': [field('password', '', 'autocomplete="section-a new-password"'), () => {}],
    'that is masked later': [field('password'), (input) => (input.type = 'password')],
    'revealed in another input': [PASSWORD, (input) => (input.outerHTML = '<input name="password" value="tulip">')],
    'outside the form name': [PASSWORD, (input) => (input.closest('validated-form').formName = 'F')],
  };
  for (const [what, [markup, change]] of Object.entries(CHANGES)) {
    it(`stays out of the URL: ${what}`, async () => {
      const refusal = { body: { password: ['Blank.'] } };
      const { requests, submits } = await mountWith([refusal], markup + field('name'), '', 'get');
      await type('password', 'tulip');
      change(control('password'));
      await answer('name', 'ada');
      await send(submits);
      expect([...new Set((await requests()).map(({ query }) => query))]).to.eql(['name=ada&ajax=f']);
    });
  }

  it('that was left out does not trap the form, if the server misses it', async () => {
    const refusal = { body: { '*': ['Wrong password.'] } };
    const { element, submits } = await mountWith([refusal], PASSWORD + field('name'), '', 'get');
    await click('#send');
    await eventually(() => expect(element.errors).to.eql(refusal.body));
    await send(submits);
  });
});

describe('a chosen file, which a request leaves out', () => {
  const REFUSAL = { body: { link: ['Give a link or a photo.'], photo: ['Give a link or a photo.'] } };
  const CONTENT = field('link') + field('note') + field('photo', '', 'type="file"');

  function choose(name) {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['…'], name));
    control('photo').files = transfer.files;
    for (const type of ['input', 'change']) control('photo').dispatchEvent(new Event(type, { bubbles: true }));
  }

  async function expectRefusal({ element, submits, requests }) {
    const results = record('after-validate');
    const before = [submits.length, (await requests()).length];
    await click('#send');
    await eventually(() => expect(results).to.have.length(1));
    expect(element.errors).to.eql({ link: REFUSAL.body.link });
    expect([submits.length, (await requests()).length]).to.eql([before[0], before[1] + 1]);
  }

  it('lets a refusal stop one submit, and the next go through', async () => {
    const page = await mountWith([REFUSAL], CONTENT);
    choose('a.png');
    await expectRefusal(page);
    await send(page.submits);
    expect(page.element.errors).to.eql({});
    await expectRefusal(page);
  });

  it('does not take the second click of a double click for that next submit', async () => {
    const page = await mountWith([REFUSAL], CONTENT);
    choose('a.png');
    await expectRefusal(page);
    const results = record('after-validate');
    $('#send').dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, detail: 2 }));
    await eventually(() => expect(results.map(({ detail }) => detail.valid)).to.eql([false]));
    expect(page.submits).to.eql([]);
  });

  it('does so while rules have to be waited for', async () => {
    const page = await mountWith([REFUSAL], CONTENT, '', 'post', [['photo', async () => {}]]);
    choose('a.png');
    await expectRefusal(page);
    await send(page.submits);
  });

  it('does so for a file that a script adds to the form data', async () => {
    const page = await mountWith([{ body: { link: REFUSAL.body.link } }], field('link'));
    $('form').addEventListener('formdata', ({ formData }) => formData.append('photo', new File(['…'], 'a.png')));
    await expectRefusal(page);
    await send(page.submits);
  });

  it('asks again once a text or the file is another', async () => {
    const page = await mountWith([REFUSAL], CONTENT, 'validate-on="submit"');
    choose('a.png');
    await expectRefusal(page);
    await type('note', 'x');
    await expectRefusal(page);
    choose('b.png');
    await expectRefusal(page);
    await send(page.submits);
  });

  it('gives no second chance if no file is chosen', async () => {
    const page = await mountWith([REFUSAL], CONTENT);
    await expectRefusal(page);
    await expectRefusal(page);
  });
});

describe("the other fields that show a server's error", () => {
  const MISMATCH = { status: 422, body: { errors: { password: ['Not confirmed.'] } } };
  const CONTENT = PASSWORD + field('password_confirmation') + field('city');

  it('are asked about again, and cured', async () => {
    const { requests } = await mountWith([MISMATCH, PRECOGNITION_VALID], CONTENT, PRECOGNITION);
    await answer('password', 'tulip', 'invalid');
    await answer('password_confirmation', 'tulip');
    expect([errorOf('password'), stateOf('password'), stateOf('city')]).to.eql(['', 'valid', undefined]);
    expect((await requests())[1].headers['precognition-validate-only']).to.equal('password_confirmation,password');
  });

  it('take the new message, and keep the old one if the check fails', async () => {
    const replies = [MISMATCH, { status: 500 }, { body: { password: ['Weak.'], city: ['Blank.'] } }];
    const { element } = await mountWith(replies, CONTENT);
    const failures = record('check-failed');
    await answer('password', 'tulip', 'invalid');
    await fill('password_confirmation', 'tul');
    await eventually(() => expect(failures).to.have.length(1));
    expect(errorOf('password')).to.equal('Not confirmed.');
    await answer('password_confirmation', 'tulip');
    expect(element.errors).to.eql({ password: ['Weak.'] });
  });

  it('get no message about a value that has been edited since', async () => {
    const replies = [MISMATCH, { ...MISMATCH, delay: 600 }];
    await mountWith(replies, CONTENT, 'validation-delay="10000"');
    await answer('password', 'tulip', 'invalid');
    await fill('password_confirmation', 'tulips');
    await type('password', 's');
    await eventually(() => expect(stateOf('password_confirmation')).to.equal('valid'));
    expect(errorOf('password')).to.equal('');
  });

  it('take the answer of the latest request, though an earlier one comes first', async () => {
    const replies = [MISMATCH, { ...MISMATCH, delay: 1000 }, { ...VALID, delay: 1500 }];
    const { requests } = await mountWith(replies, CONTENT);
    await answer('password', 'tulip', 'invalid');
    await fill('city', 'Oslo');
    await eventually(async () => expect(await requests()).to.have.length(2));
    await answer('password_confirmation', 'tulip');
    expect(errorOf('password')).to.equal('');
  });

  it('keep an error that the server is not asked about', async () => {
    const { element } = await mountWith([VALID], field('code', 'ajax-omit') + field('city'));
    element.setErrors({ code: 'Wrong.', '*': 'Closed.' });
    await answer('city', 'Oslo');
    expect(element.errors).to.eql({ code: ['Wrong.'], '*': ['Closed.'] });
  });
});

describe('Precognition-Validate-Only', () => {
  const box = (name) => field(name, '', 'type="checkbox"');
  const ticked = (name) => field(name, '', 'type="checkbox" checked');
  const EACH = [['tags', 'each', { rule: ['string'] }]];

  it('is left out when the names would overflow it', async () => {
    const content = Array.from({ length: 60 }, (_, row) => field(`rows[${row}][${'x'.repeat(70)}]`)).join('');
    const { requests, submits } = await mountWith([PRECOGNITION_VALID], content, PRECOGNITION, 'post');
    await send(submits);
    const [{ headers }] = await requests();
    expect([headers.precognition, headers['precognition-validate-only']]).to.eql(['true', undefined]);
  });

  for (const [content, formName, expected, rules] of [
    [box('tags[]') + box('tags[]'), '', 'tags,tags.*'],
    [ticked('tags[]') + box('tags[]') + ticked('tags[]'), '', 'tags,tags.*,tags.0,tags.1'],
    ['<select name="tags" multiple></select>', '', 'tags,tags.*', EACH],
    [box('F[rows][0][tags][]'), 'F', 'F.rows.0.tags,F.rows.0.tags.*'],
    [field('F[a]') + box('tags[]') + field('meta[city]'), 'F', 'F.a,tags,tags.*,meta.city'],
    [field('größe') + field('名前') + field('😀') + field('first name'), '', 'größe,名前,😀,first name'],
    [field('a,b') + field('5%'), '', 'a%2Cb,5%25'],
    [field('form-TOTAL_FORMS') + field('form-0-qty'), 'form-*-', 'form-TOTAL_FORMS,form-0-qty'],
  ]) {
    it(`says ${expected}`, async () => {
      const attributes = `${PRECOGNITION} form-name="${formName}"`;
      const { requests, submits } = await mountWith([PRECOGNITION_VALID], content, attributes, 'post', rules);
      await send(submits);
      expect((await requests())[0].headers['precognition-validate-only']).to.equal(asSentInUtf8(expected));
    });
  }
});

describe('an error for a field of the spec that is not in the page', () => {
  it('does not go to another whose name ends the same', async () => {
    captureConsole('warn');
    const content = field('company[name]', '', 'value="Acme"');
    const rules = [[['company.name', 'name'], 'required']];
    const { element } = await mountWith([{ body: { name: ['Blank.'] } }], content, '', 'post', rules);
    expect((await element.validate('company.name')).errors).to.eql({});
  });
});
