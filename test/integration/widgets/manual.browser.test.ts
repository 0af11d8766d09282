import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { CLASSIC_SCRIPT, openFrame } from '../../support/frame.js';
import { click, errorOf, eventually } from '../../support/page.js';

const manual = await (await fetch('/docs/widgets.md')).text();
const examples = [...manual.matchAll(/```html\n(.*?)```/gs)].map(([, code]) => code);

/** Opens an example and presses its button. `sent` lists what gets through, and `error` is that of the focus. */
async function submitExample(index) {
  const example = examples[index].replaceAll('"/node_modules/', '"/test/integration/node_modules/');
  const { window, find } = await openFrame(CLASSIC_SCRIPT + example);
  const sent = [];
  window.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(String(new URLSearchParams([...new window.FormData(event.target)])));
  });
  const submit = () => click(find('form > button'));
  await submit();
  return { sent, submit, find, error: () => errorOf(window.document.activeElement) };
}

describe('the examples of docs/widgets.md', () => {
  it('are all run here', () => expect(examples).to.have.length(3));

  it('Tom Select', async () => {
    const { sent, submit, find, error } = await submitExample(0);
    expect(error()).to.equal('City cannot be blank.');
    await eventually(() => expect(find('.option').checkVisibility()).to.equal(true));
    await click(find('.option'));
    await submit();
    expect(sent).to.eql(['city=Rome']);
  });

  it('a registered editor', async () => {
    const { sent, submit, error } = await submitExample(1);
    expect(error()).to.equal('Story cannot be blank.');
    await sendKeys({ type: 'Ada' });
    await eventually(() => expect(error()).to.contain('4'));
    await sendKeys({ type: 'm' });
    await submit();
    expect(sent).to.eql(['story=Adam']);
  });

  it('steps', async () => {
    const { sent, submit, error } = await submitExample(2);
    expect(error()).to.equal('City cannot be blank.');
    await sendKeys({ type: 'Rome' });
    await submit();
    expect(sent).to.eql(['name=&city=Rome']);
  });
});
