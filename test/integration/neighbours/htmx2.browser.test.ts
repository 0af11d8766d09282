import htmx from 'htmx2/dist/htmx.esm.js';
import { afterTest, click, endpoint, form, manualValidator, mount, type } from '../../support/page.js';
import { describeHtmx } from './htmx-suite.js';
import { answer, CONTENT, expectBodies } from './sending.js';

describeHtmx('htmx 2', htmx, { keepsButton: false });

describe('htmx 2 with the listener from docs/htmx-and-turbo.md', () => {
  it('keeps the button if the focus moves during the wait', async () => {
    const manual = await (await fetch('/docs/htmx-and-turbo.md')).text();
    const [, recipe] = /<script>(.*?htmx:configRequest.*?)<\/script>/s.exec(manual);
    const script = Object.assign(document.createElement('script'), { text: recipe });
    document.head.append(script);
    afterTest(() => script.remove());

    const server = await endpoint({ status: 204 });
    const isFree = manualValidator();
    const { container } = await mount(form(CONTENT, '', `hx-post="${server.url}"`), [['name', isFree]]);
    htmx.process(container);
    await type('name', 'Ada');
    await click('#publish');
    await click('name');
    await answer(isFree);
    await expectBodies(server, ['name=Ada&intent=publish']);
  });
});
