/** What every library that sends forms is held to. */
import { expect } from 'chai';
import {
  click,
  endpoint,
  errorOf,
  eventually,
  field,
  manualValidator,
  press,
  sleep,
  type,
} from '../../support/page.js';

export const BLANK = 'Name cannot be blank.';

export const CONTENT = `${field('name')}
  <button name="intent" value="save" id="save">Save</button>
  <button name="intent" value="publish" id="publish">Publish</button>`;

/** Asserts that just these bodies come, allowing time for one too many. */
export async function expectBodies(server, bodies) {
  const received = async () => (await server.requests()).map(({ body }) => body);
  await eventually(async () => expect(await received()).to.eql(bodies));
  await sleep(150);
  expect(await received()).to.eql(bodies);
}

/** Lets the latest call of a `manualValidator` answer, once there is one. */
export async function answer(validator, outcome?) {
  await eventually(() => expect(validator.calls.at(-1)?.signal.aborted).to.equal(false));
  for (const call of validator.calls.splice(0)) call.resolve(outcome);
}

/**
 * `show(url)` shows a form with `CONTENT` that the library sends to `url`, and gives a `find` for its elements.
 * `header` is one that the library adds.
 */
export function itSendsOnlyValidForms({ show, header, keepsButton = true }) {
  async function start(...moreRules) {
    const server = await endpoint({ status: 204 });
    const find = await show(server.url);
    find('validated-form').rules = [['name', 'trim'], ['name', 'required'], ...moreRules];
    await find('validated-form').ready;
    return { server, find, name: find('[name=name]') };
  }

  it('sends nothing while the form is invalid, and then one request with the button', async () => {
    const { server, find, name } = await start();
    await click(find('#publish'));
    expect(errorOf(name)).to.equal(BLANK);
    await expectBodies(server, []);

    await type(name, ' Ada ');
    await click(find('#publish'));
    await expectBodies(server, ['name=Ada&intent=publish']);
    expect((await server.requests())[0].headers).to.have.property(header);
  });

  it('waits for an asynchronous validator', async () => {
    const isFree = manualValidator();
    const { server, find, name } = await start(['name', isFree]);
    await type(name, 'Ada');
    await click(find('#publish'));
    await answer(isFree, 'That name is taken.');
    await eventually(() => expect(errorOf(name)).to.equal('That name is taken.'));
    await expectBodies(server, []);

    await type(name, 'm');
    await click(find('#publish'));
    await expectBodies(server, []);
    await answer(isFree);
    await expectBodies(server, ['name=Adam&intent=publish']);
    expect((await server.requests())[0].headers).to.have.property(header);
  });

  it('sends the first button for Enter, behind an asynchronous validator', async () => {
    const isFree = manualValidator();
    const { server, name } = await start(['name', isFree]);
    await type(name, 'Ada');
    await press('Enter');
    await answer(isFree);
    await expectBodies(server, ['name=Ada&intent=save']);
  });

  it('sends once, with the last button, for several clicks during the wait', async () => {
    const isFree = manualValidator();
    const { server, find, name } = await start(['name', isFree]);
    await type(name, 'Ada');
    for (const button of ['#save', '#publish', '#publish']) await click(find(button));
    await answer(isFree);
    await expectBodies(server, ['name=Ada&intent=publish']);
  });

  it(`${keepsButton ? 'keeps' : 'forgets'} the button if the focus moves during the wait`, async () => {
    const isFree = manualValidator();
    const { server, find, name } = await start(['name', isFree]);
    await type(name, 'Ada');
    await click(find('#publish'));
    await click(name);
    await answer(isFree);
    await expectBodies(server, [keepsButton ? 'name=Ada&intent=publish' : 'name=Ada']);
  });
}
