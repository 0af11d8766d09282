/** A server's errors after Back, with and without the back-forward cache. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { serve, useChromium } from '../support/site.js';

// The headless shell has no such cache unless it is asked for.
const open = useChromium('--enable-bfcache');
const SCRIPT = readFileSync('dist/validated-form.min.js');

/** A page with an `unload` listener is kept out of the cache. */
const pageWith = (isCached, { attribute = '', error = '' }) => `<!doctype html><script src="/script.js"></script>
  <script>
    addEventListener('pageshow', (event) => setTimeout(() => (window.isCached = event.persisted), 20));
    if (${!isCached}) addEventListener('unload', () => {});
  </script>
  <validated-form rules='[[["city", "name"], "required"]]' ${attribute}><form action="/done">
    <validated-field><input name="city" value="Atlantis"><p data-error>${error}</p></validated-field>
    <validated-field><input name="name" value="Ada"></validated-field>
    <button>Send</button>
  </form></validated-form>`;

const WAYS = {
  rendered: { error: 'No such city.' },
  'server-errors': { attribute: `server-errors='{"city": "No such city."}'` },
};

for (const isCached of [true, false]) {
  for (const [way, markup] of Object.entries(WAYS)) {
    for (const [edited, expected] of [
      ['city', ''],
      ['name', 'No such city.'],
    ]) {
      test(`${way}, ${isCached ? 'cached' : 'loaded anew'}: after an edit of ${edited}, Back shows "${expected}"`, async (context) => {
        const origin = await serve(context, ({ url }) => {
          if (url === '/script.js') return [200, 'text/javascript', SCRIPT];
          return [200, 'text/html', url === '/' ? pageWith(isCached, markup) : 'Done'];
        });
        const { page } = await open(origin);
        context.after(() => page.close());
        await page.waitForFunction('window.isCached === false');
        await page.type(`[name=${edited}]`, 'X');
        await page.evaluate('window.isCached = undefined');
        await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
        await page.goBack();
        await page.waitForFunction('window.isCached !== undefined');
        assert.equal(await page.evaluate('isCached'), isCached);
        assert.match(await page.$eval(`[name=${edited}]`, ({ value }) => value), /X/);
        assert.equal(await page.$eval('[data-error]', ({ textContent }) => textContent), expected);
      });
    }
  }
}
