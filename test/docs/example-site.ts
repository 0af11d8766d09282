/** Puts one of the manual's `html` examples on a page of its own. */
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { serve } from '../support/site.js';
import { ROOT } from './pages.js';

const toPage = (code) =>
  `<!doctype html><link rel="icon" href="data:,">
  ${/validated-form(\.min)?\.js|validated-form\/lazy/.test(code) ? '' : '<script src="validated-form.min.js"></script>'}
  ${code.includes(' schema=') ? '<script src="schema.min.js"></script>' : ''}${code}
  <script type="module" src="/components.js"></script>`;

/** A script that defines the Web Awesome components in an example. */
async function componentsFor(code) {
  const names = code.match(/(?<=<wa-)[\w-]+/g) ?? [];
  const contents = names.map((name) => `import '@awesome.me/webawesome/dist/components/${name}/${name}.js';`).join('');
  const stdin = { contents, resolveDir: fileURLToPath(new URL('test/integration', ROOT)) };
  return (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text;
}

/** Serves the example and the built scripts, wherever it looks for them. `submitted` is the first submit's data. */
export async function serveExample(test, code) {
  let onSubmit;
  const submitted = new Promise((resolve) => (onSubmit = resolve));
  const origin = await serve(test, async ({ method, url, headers }, body) => {
    const query = url.split('?')[1];
    if (headers['x-requested-with']) return [200, 'application/json', '[]'];
    if (method === 'POST' || query) {
      onSubmit(query ?? body);
      return [200, 'text/plain', 'Saved'];
    }
    if (url === '/') return [200, 'text/html', toPage(code)];
    if (url === '/openapi.json')
      return [200, 'application/json', readFileSync(new URL('test/fixtures/schema/fastapi.json', ROOT))];
    if (url === '/components.js') return [200, 'text/javascript', await componentsFor(code)];
    if (url.endsWith('/validated-form.css'))
      return [200, 'text/css', readFileSync(new URL('dist/validated-form.css', ROOT))];
    const script = new URL(`dist/${/auto\/[\w/.-]+\.js$|(locales\/)?[\w-]+\.min\.js$/.exec(url)?.[0]}`, ROOT);
    return existsSync(script) ? [200, 'text/javascript', readFileSync(script)] : [404, 'text/plain', ''];
  });
  return { origin, submitted };
}

/** Replaces the text of a control. */
export async function enter(control, text) {
  await control.evaluate((element) => (element.focus(), element.select()));
  await control.press('Backspace');
  if (text) await control.frame.page().keyboard.sendCharacter(text);
}
