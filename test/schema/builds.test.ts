/** How each build comes by the converter for the `schema` attribute. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { serve, useChromium } from '../support/site.js';
import { fastApi } from './support.js';

const CLASSIC = '<script src="/dist/validated-form.min.js"></script>';
const CONVERTER = '<script src="/dist/schema.min.js"></script>';
const ON_DEMAND = '<script type="module" src="/dist/auto/validated-form.js"></script>';
const BY_SCHEMA = 'schema="/openapi.json#/components/schemas/Address"';
const REFUSED = { city: ['City must have at least 2 characters.'] };

describe('the schema attribute', () => {
  const open = useChromium();

  async function visit(test, scripts, settings = BY_SCHEMA, isLost = (url) => !url) {
    const fetched = [];
    const origin = await serve(test, ({ url }) => {
      fetched.push(url);
      if (isLost(url)) return [404, 'text/plain', ''];
      if (url === '/openapi.json') return [200, 'application/json', JSON.stringify(fastApi)];
      if (url !== '/') return [200, 'text/javascript', readFileSync(new URL(`../..${url}`, import.meta.url))];
      const form = `<validated-form ${settings}><form><input name="city" value="x"></form></validated-form>`;
      return [200, 'text/html', `<!doctype html><html lang="en"><link rel="icon" href="data:,">${form}${scripts}`];
    });
    const { page, problems } = await open(origin);
    test.after(() => page.close());
    const errors = () => page.$eval('validated-form', async (form) => (await form.ready, await form.validate()).errors);
    return { page, problems, fetched, errors };
  }

  for (const [name, scripts] of Object.entries({
    'the on-demand build': ON_DEMAND,
    'schema.min.js after the classic script': CLASSIC + CONVERTER,
    'schema.min.js before it': CONVERTER + CLASSIC,
  })) {
    it(`works with ${name}`, async (test) => {
      const { errors, problems } = await visit(test, scripts);
      assert.deepEqual([await errors(), problems], [REFUSED, []]);
    });
  }

  it('says what the classic script lacks, and starts when that comes', async (test) => {
    const { page, errors, problems } = await visit(test, CLASSIC);
    assert.deepEqual(await errors(), {});
    assert.match(problems.join(), /dist\/schema\.min\.js/);
    await page.addScriptTag({ url: '/dist/schema.min.js' });
    assert.deepEqual(await errors(), REFUSED);
    assert.equal(await page.evaluate('typeof ValidatedForm.fromStandardSchema'), 'function');
  });

  it('refuses nothing if the converter does not come', async (test) => {
    const { errors, problems } = await visit(test, ON_DEMAND, BY_SCHEMA, (url) => url.includes('page-converter'));
    assert.deepEqual(await errors(), {});
    assert.match(problems.join(), /the converter for "schema" could not be loaded/);
  });

  it('costs another form no file', async (test) => {
    const { errors, fetched } = await visit(test, ON_DEMAND, `rules='[["city", "string", {"min": 2}]]'`);
    assert.deepEqual(await errors(), REFUSED);
    assert.doesNotMatch(fetched.join(), /converter|json-/);
  });
});
