import { html } from 'hono/html';
import { SCRIPT_TAG } from '../library.js';
import { CONTACT, PAGES } from '../pages.js';
import { codeBlock, sourceFiles } from './code.js';
import { liveExample } from './example.js';
import { layout, tiles, type Markup } from './layout.js';

export const ON_THE_SERVER = `import { compile } from 'validated-form/core';
import { errorResponse, validateRequest } from 'validated-form/server';

const schema = compile([[['name', 'email'], 'required']]);

export async function POST(request) {
  const result = await validateRequest(schema, request);
  if (result.response) return result.response;
  if (!result.valid) return errorResponse(result);
  return Response.json(result.values);
}`;

const INSTALL = `# In your project, from a clone of this one:
npm install git+file:///path/to/validated-form`;

const LOAD = `// With a bundler:
import 'validated-form';

// On the server:
import { compile } from 'validated-form/core';
import { validateRequest } from 'validated-form/server';`;

const PROMISES = [
  [
    'One verdict',
    'The same JSON rules run in the browser and in Node. What the browser cannot judge, it leaves to the server.',
  ],
  [
    'Your own form',
    'Native controls, your markup and your CSS. If the script or the spec fails to load, the form still submits.',
  ],
  [
    'Errors people can fix',
    'Each is tied to its control, announced to screen readers, and gone as soon as it is put right.',
  ],
];

const hero = (): Markup =>
  html`<div class="hero">
    <div>
      <h1>Write the rules once. <span>Validate on both sides.</span></h1>
      <p>
        A few HTML tags check your form as people fill it in, and add its rows, steps and sections. The same file checks
        it again on the server. No framework, no build step.
      </p>
    </div>
    <section class="panel" aria-labelledby="try">
      <h2 id="try">Contact us</h2>
      ${liveExample(CONTACT)}
    </section>
    <div>
      <div class="actions">
        <a class="button" href="/docs">Read the manual</a>
        <a class="button quiet" href="#install">Install</a>
        <a class="button quiet" href="/grant">Try a long form</a>
      </div>
      <p class="aside">This is all of the contact form. Send it empty, or get the email wrong.</p>
      ${sourceFiles(['examples/contact.html'])}
    </div>
  </div>`;

export function homePage(): Markup {
  const content = html`${hero()}
    <div class="promises">
      ${PROMISES.map(
        ([title, text]) =>
          html`<div>
            <h2>${title}</h2>
            <p>${text}</p>
          </div>`,
      )}
    </div>

    <h2 class="chapter" id="install">Install</h2>
    <div class="split even">
      <div>
        <h3 class="caption">Get it</h3>
        <div class="code">${codeBlock(INSTALL, 'sh')}</div>
        <h3 class="caption">Without a bundler</h3>
        <p class="aside">Copy <code>node_modules/validated-form/dist</code> to your site, and add one tag.</p>
        <div class="code">${codeBlock(SCRIPT_TAG, 'html')}</div>
      </div>
      <div>
        <h3 class="caption">As modules</h3>
        <div class="code">${codeBlock(LOAD, 'js')}</div>
      </div>
    </div>

    <h2 class="chapter">All it takes</h2>
    <div class="split even">
      <div>
        <h3 class="caption">A server for any such page</h3>
        <p class="aside">
          It reads the rules from the page, and gives the page back with the errors. Every example runs on it.
        </p>
        ${sourceFiles(['form-handler.ts'])}
      </div>
      <div>
        <h3 class="caption">A server that answers in JSON</h3>
        <p class="aside">Hand over a Fetch API request. Only the values that the spec names come back.</p>
        <div class="code">${codeBlock(ON_THE_SERVER, 'js')}</div>
        <h3 class="caption">With another back end</h3>
        <p class="aside">
          The rules are those of Yii 2, so a Yii model can supply them as JSON. The tags also read the error replies of
          Laravel, Rails, Django and ASP.NET Core.
        </p>
      </div>
    </div>

    <h2 class="chapter" id="examples">Examples</h2>
    ${tiles(PAGES.map((page) => ({ ...page, href: `/${page.name}` })))}`;
  return layout('One spec for the browser and the server', content);
}
