import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../src/index.js';
import { $, captureConsole, centreOf, click, control, endpoint, errorOf } from '../support/page.js';
import { eventually, field, form, manualValidator, mount, press, record, sleep, type } from '../support/page.js';

const RULES = [['name', 'required']];
const THANKS = '<p data-success hidden>Thank you</p>';
const NAME = field('name');
const HTML = { 'Content-Type': 'text/html' };
const UNCONFIRMED = /could not confirm/;

/** A form whose submits are not cancelled. One that the browser sends goes to a frame. */
async function mountSending(attributes, replies, { content = NAME, formAttributes = '', rules = RULES } = {}) {
  const { url, requests } = await endpoint(...replies);
  const markup = form(THANKS + content, attributes, `${formAttributes} method="post" action="${url}" target="sink"`);
  const mounted = await mount(`${markup}<iframe name="sink" hidden></iframe>`, rules);
  const outcomes = record('after-submit');
  const outcome = async (count = 1) => {
    await eventually(() => expect(outcomes).to.have.length(count));
    return outcomes.at(-1).detail;
  };
  const seesRequests = (count) => eventually(async () => expect(await requests()).to.have.length(count));
  return { ...mounted, url, requests, seesRequests, outcome, outcomes };
}

async function send(text = 'Ada') {
  await type('name', text);
  await press('Enter');
}

const busyOf = (element) => element.getAttribute('data-busy');
const formError = (element) => element.errors['*']?.[0];

function chooseFiles(name, ...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  control(name).files = transfer.files;
}

describe('data-busy', () => {
  it('is "validating" while a submit waits for a check, however that ends', async () => {
    const slow = manualValidator();
    const { element, submits } = await mount(form(NAME, 'validate-on="submit"'), [['name', slow]]);
    for (const end of [
      () => slow.calls.at(-1).resolve(false),
      () => type('name', 'x'),
      () => slow.calls.at(-1).resolve(),
    ]) {
      await send();
      await eventually(() => expect(busyOf(element)).to.equal('validating'));
      expect($('#send').disabled).to.equal(false);
      await end();
      await eventually(() => expect(busyOf(element)).to.equal(null));
    }
    await eventually(() => expect(submits).to.have.length(1));
  });

  it('is not set by a native submit that need not wait', async () => {
    const { element, seesRequests } = await mountSending('', [{ status: 204 }]);
    await send();
    await seesRequests(1);
    expect(busyOf(element)).to.equal(null);
  });
});

describe('submit-mode="once"', () => {
  const ONCE = 'submit-mode="once"';

  it('ignores further submits until a value changes', async () => {
    const { element, submits } = await mountSending(ONCE, [{ status: 204 }]);
    await send();
    await press('Enter', 'Tab', 'Enter');
    expect([submits.length, busyOf(element)]).to.eql([1, 'sending']);
    await type('name', 'm');
    await eventually(() => expect(busyOf(element)).to.equal(null));
    await press('Enter', 'Enter');
    expect(submits).to.have.length(2);
  });

  const ENDS = {
    'a script changes a value': () => (control('name').value = 'Grace'),
    "a server's errors come": (element) => element.setErrors({ '*': ['Closed.'] }),
    'the page is shown again': () => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
  };
  for (const [cause, end] of Object.entries(ENDS)) {
    it(`sends again when ${cause}`, async () => {
      const { element, submits } = await mountSending(ONCE, [{ status: 204 }]);
      await send();
      end(element);
      await press('Enter');
      await eventually(() => expect(submits).to.have.length(2));
    });
  }

  it('sends again after submit-timeout', async () => {
    const { element, submits } = await mountSending(`${ONCE} submit-timeout="50"`, [{ status: 204 }]);
    await send();
    await eventually(() => expect(busyOf(element)).to.equal(null));
    await press('Enter');
    expect(submits).to.have.length(2);
  });

  it('does not count a submit that a listener cancels', async () => {
    const { element, seesRequests } = await mountSending(ONCE, [{ status: 204 }]);
    addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await send();
    expect(busyOf(element)).to.equal(null);
    await press('Enter');
    await seesRequests(1);
  });
});

describe('submit-mode="fetch"', () => {
  const FETCH = 'submit-mode="fetch"';
  const CONTENT = `${NAME}<textarea name="note">a\nb</textarea><input name="action" value="x" type="hidden">
    <input type="file" name="cv"><button id="go" name="intent" value="é &">Go</button>`;

  for (const settings of ['', 'method="get"', 'enctype="multipart/form-data"', 'enctype="text/plain"']) {
    it(`sends what the browser would, with ${settings || 'the default encoding'}`, async () => {
      const options = { content: CONTENT, formAttributes: settings };
      const { element, requests, seesRequests } = await mountSending('', [{ status: 204 }], options);
      chooseFiles('cv', new File(['text'], 'cv.txt', { type: 'text/plain' }));
      await type('name', 'Zoë');
      await click('#go');
      await seesRequests(1);
      element.submitMode = 'fetch';
      await element.ready;
      await press('Enter');
      await seesRequests(2);
      const [native, fetched] = (await requests()).map(({ method, query, body, headers }) => {
        const [type, boundary] = headers['content-type']?.split(/; ?(?:boundary=|charset.*)/) ?? [];
        return {
          sent: [method, query, type, boundary ? body.replaceAll(boundary, 'B') : body],
          accept: headers.accept,
        };
      });
      expect(fetched).to.eql({ sent: native.sent, accept: 'application/json' });
    });
  }

  it("follows the button's address and method, and sends without validation under formnovalidate", async () => {
    const other = await endpoint({ status: 204 });
    const content = `${NAME}<button id="draft" formnovalidate formaction="${other.url}?a=1" formmethod="get">Draft</button>`;
    const { outcome } = await mountSending(FETCH, [], { content });
    await click('#draft');
    await outcome();
    expect(await other.requests()).to.have.nested.property('0.query', 'name=');
  });

  it('sends a form that has no rules, and one that had to wait', async () => {
    for (const rules of [null, [['name', async () => true]]]) {
      const { outcome, container } = await mountSending(FETCH, [{ status: 204 }], { rules });
      await send();
      expect((await outcome()).ok).to.equal(true);
      container.remove();
    }
  });

  it('sends no wrong form, and none that a listener cancels', async () => {
    const { element, outcome, requests } = await mountSending(FETCH, [{ status: 204 }]);
    await click('#send');
    addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await send();
    expect(busyOf(element)).to.equal(null);
    element.form.addEventListener('submit', (event) => {
      event.stopPropagation();
      control('name').value += '!';
    });
    await press('Enter');
    await outcome();
    expect((await requests()).map(({ body }) => body)).to.eql(['name=Ada%21']);
  });

  it('leaves a dialog form, and a button with formtarget, to the browser', async () => {
    const content = `${NAME}<button id="close" formmethod="dialog">Close</button><button id="view" formtarget="sink">View</button>`;
    const { submits } = await mountSending(FETCH, [{ status: 204 }], { content });
    await type('name', 'Ada');
    await click('#close');
    await click('#view');
    expect(submits.map((event) => event.defaultPrevented)).to.eql([false, false]);
  });

  it('sends once for a double click, also when the reply comes between the clicks', async () => {
    const { outcome, requests } = await mountSending(FETCH, [{ status: 204 }]);
    await type('name', 'Ada');
    $('[data-success]').remove();
    await sendMouse({ type: 'click', position: centreOf('#send') });
    await outcome();
    $('#send').dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true }));
    expect([busyOf($('validated-form')), (await requests()).length]).to.eql([null, 1]);
  });

  for (const reply of [{ status: 204 }, { status: 201, body: { id: 7 } }, { status: 200, headers: HTML }]) {
    it(`resets the form and thanks after ${JSON.stringify(reply)}`, async () => {
      const { element, outcome } = await mountSending(FETCH, [reply]);
      await send();
      const { ok, response, error } = await outcome();
      expect([ok, response.status, error]).to.eql([true, reply.status, undefined]);
      expect(await response.text()).to.equal(reply.body ? '{"id":7}' : '');
      expect([control('name').value, $('[data-success]').hidden, busyOf(element)]).to.eql(['', false, null]);
      await eventually(() => expect(document.activeElement).to.equal($('[data-success]')));
      expect(element.errors).to.eql({});
      await click('#send');
      expect($('[data-success]').hidden).to.equal(true);
    });
  }

  it('keeps the values where there is no [data-success]', async () => {
    const { outcome } = await mountSending(FETCH, [{ status: 204 }]);
    $('[data-success]').remove();
    await send();
    expect([(await outcome()).ok, control('name').value]).to.eql([true, 'Ada']);
  });

  it('does not go to a Location that is no HTTP address', async () => {
    const { outcome } = await mountSending(FETCH, [{ status: 201, headers: { Location: 'javascript:window.ran=1' } }]);
    await send();
    await outcome();
    await sleep(50);
    expect([window.ran, $('[data-success]').hidden]).to.eql([undefined, false]);
  });

  for (const status of [400, 422]) {
    it(`shows the errors of a ${status}, and moves the focus`, async () => {
      const replies = [{ status, body: { errors: { name: ['Taken.'] } } }, { status: 204 }];
      const { outcome } = await mountSending(FETCH, replies);
      await type('name', 'Ada');
      await click('#send');
      expect((await outcome()).ok).to.equal(false);
      await eventually(() => expect([errorOf('name'), document.activeElement]).to.eql(['Taken.', control('name')]));
      await send('m');
      expect((await outcome(2)).ok).to.equal(true);
    });
  }

  for (const body of ['', '{}', '<h1>Bad</h1>']) {
    it(`still shows an error for a 422 with the body "${body}"`, async () => {
      captureConsole('warn');
      const { element, outcome } = await mountSending(FETCH, [{ status: 422, body }]);
      await send();
      await outcome();
      expect(formError(element)).to.match(/could not be sent/);
    });
  }

  it('puts a 413 at the largest file, or else at the form', async () => {
    const content = NAME + field('a', '', 'type="file"') + field('b[]', '', 'type="file" multiple');
    const options = { content, formAttributes: 'enctype="multipart/form-data"' };
    const { element, outcome } = await mountSending(FETCH, [{ status: 413, body: '<h1>nginx</h1>' }], options);
    await send();
    await outcome();
    expect(formError(element)).to.match(/too large/);
    chooseFiles('a', new File(['12'], 'a.txt'));
    chooseFiles('b[]', new File(['1'], 'b.txt'), new File(['123'], '<big>.txt'));
    await click('#send');
    await outcome(2);
    await eventually(() => expect(errorOf('b[]')).to.match(/"<big>.txt" is too large/));
    expect(Object.keys(element.errors)).to.eql(['b']);
  });

  const FAILURES = {
    'a 500': { status: 500, body: { errors: { name: ['No.'] } } },
    'a 403': { status: 403 },
    'a 200 with text': { body: 'OK' },
    'a 200 with HTML': { body: '<form></form>', headers: HTML },
    'a lost connection': { drop: true },
  };
  for (const [cause, reply] of Object.entries(FAILURES)) {
    it(`keeps every value after ${cause}, and allows another try`, async () => {
      const warnings = captureConsole('warn');
      const { element, outcome } = await mountSending(FETCH, [reply, { status: 204 }]);
      await send();
      const { ok, error } = await outcome();
      expect([ok, control('name').value, $('[data-success]').hidden]).to.eql([false, 'Ada', true]);
      expect(error).to.be.instanceOf(Error);
      await eventually(() => expect(document.activeElement.textContent).to.match(UNCONFIRMED));
      expect(/"once"/.test(warnings.join())).to.equal(reply.headers === HTML);
      await click('#send');
      expect([(await outcome(2)).ok, element.errors]).to.eql([true, {}]);
    });
  }

  it('gives up after submit-timeout, and ends the request', async () => {
    const { element, outcome } = await mountSending(`${FETCH} submit-timeout="100"`, [{ status: 204, delay: 60_000 }]);
    await send();
    expect((await outcome()).error.name).to.equal('TimeoutError');
    expect([control('name').value, busyOf(element)]).to.eql(['Ada', null]);
    expect(formError(element)).to.match(UNCONFIRMED);
  });
});

describe('respondWith', () => {
  const json = (body, status) => new Response(JSON.stringify(body), { status });

  /** Each submit waits for the test, through an entry of `replies`. */
  async function mountResponding(attributes = '', content = NAME) {
    const mounted = await mountSending(attributes, [], { content });
    const replies = [];
    mounted.element.addEventListener('before-submit', ({ detail }) =>
      detail.respondWith(new Promise((resolve, reject) => replies.push({ resolve, reject }))),
    );
    await send();
    await eventually(() => expect(replies).to.have.length(1));
    return { ...mounted, replies };
  }

  it('takes the place of the submit, and submits are ignored until the reply', async () => {
    const { element, replies, outcome, submits } = await mountResponding('submit-mode="fetch"');
    await press('Enter');
    await click('#send');
    expect([replies.length, submits.length, busyOf(element)]).to.eql([1, 0, 'sending']);
    replies[0].resolve();
    expect(await outcome()).to.eql({ ok: true, response: undefined, error: undefined });
    expect([control('name').value, $('[data-success]').hidden]).to.eql(['', false]);
  });

  it('keeps what was typed while a success was on its way', async () => {
    const { replies, outcome } = await mountResponding();
    await send(' Lovelace');
    replies[0].resolve();
    await outcome();
    expect([control('name').value, $('[data-success]').hidden]).to.eql(['Ada Lovelace', false]);
  });

  it('keeps what an editor has written to a hidden input meanwhile, but resets after a new token', async () => {
    for (const [content, expected] of [
      [field('late', '', 'type="hidden"'), 'Ada'],
      ['<input type="hidden" name="late">', ''],
    ]) {
      const { replies, outcome, container } = await mountResponding('', NAME + content);
      $('[name=late]').value = 'new';
      replies[0].resolve();
      await outcome();
      expect(control('name').value).to.equal(expected);
      container.remove();
    }
  });

  it('resets a form whose fields the page has disabled while it sends them', async () => {
    const { replies, outcome } = await mountResponding('', `<fieldset>${NAME}</fieldset>`);
    $('fieldset').disabled = true;
    replies[0].resolve();
    await outcome();
    expect(control('name').value).to.equal('');
  });

  it('puts no late error on a value that was not sent', async () => {
    const { element, replies, outcome } = await mountResponding('', NAME + field('city'));
    await type('name', 'm');
    replies[0].resolve(json({ name: ['Taken.'], city: ['Unknown.'] }, 422));
    await outcome();
    expect(element.errors).to.eql({ city: ['Unknown.'] });
  });

  it('says that the form was not sent if no late error is left', async () => {
    const { element, replies, outcome } = await mountResponding();
    await type('name', 'm');
    replies[0].resolve(json({ name: ['Taken.'] }, 422));
    await outcome();
    expect(Object.keys(element.errors)).to.eql(['*']);
  });

  it('takes a rejection for a failure', async () => {
    const { element, replies, outcome } = await mountResponding();
    replies[0].reject('offline');
    expect(await outcome()).to.include({ ok: false, error: 'offline' });
    expect(formError(element)).to.match(UNCONFIRMED);
  });

  it('takes no other value for a success', async () => {
    const warnings = captureConsole('warn');
    const { replies, outcome } = await mountResponding();
    replies[0].resolve({ errors: { name: ['Taken.'] } });
    expect([(await outcome()).ok, control('name').value]).to.eql([false, 'Ada']);
    expect(warnings.join()).to.match(/must give a Response/);
  });

  it('ignores a reply that comes after submit-timeout', async () => {
    const { replies, outcome, outcomes } = await mountResponding('submit-timeout="50"');
    await outcome();
    replies[0].resolve();
    await sleep(50);
    expect([outcomes.length, control('name').value]).to.eql([1, 'Ada']);
  });

  it('throws when it is called after the event', async () => {
    const events = record('before-submit');
    await mount(form(NAME), RULES);
    await send();
    expect(() => events[0].detail.respondWith(Promise.resolve())).to.throw(/before any await/);
  });
});
