import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { loopbackEndpoints } from './test/support/loopback-endpoints.js';
import { chromiumOptions, firefoxOptions } from './test/support/browsers.js';
import { builtLibrary } from './test/support/built-library.js';
import { freePort } from './test/support/free-port.js';

// Given "localhost" or "127.0.0.1" the runner listens on every interface; "127.1" binds the loopback alone.
// Pages get the usual spelling back, without which coverage stays empty.
async function createPage({ config, context }) {
  config.hostname = '127.0.0.1';
  const page = await context.newPage();
  // Or only the first test file that needs a chunk would have to wait for it.
  if (process.env.TEST_BUILD === 'auto') await page.setCacheEnabled(false);
  return page;
}

const LAUNCHERS = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions(), createPage }),
  firefox: () => Object.assign(chromeLauncher({ launchOptions: firefoxOptions(), createPage }), { name: 'Firefox' }),
  webkit: async () => (await import('./test/integration/support/webkit-launcher.js')).webkitLauncher(),
};

const browser = process.env.TEST_BROWSER || 'chromium';
if (!Object.hasOwn(LAUNCHERS, browser)) {
  throw new Error(`TEST_BROWSER is "${browser}", but must be one of: ${Object.keys(LAUNCHERS).join(', ')}.`);
}

/** `npm test` runs `own`, which needs none of the packages in test/integration/. */
const SUITES = { own: 'test/!(integration)/*.browser.test.ts', integration: 'test/integration/*/*.browser.test.ts' };

const build = process.env.TEST_BUILD && builtLibrary(process.env.TEST_BUILD);

export default {
  files: build ? build.files : [SUITES[process.env.TEST_SUITE] ?? Object.values(SUITES)].flat(),
  nodeResolve: { exportConditions: ['production'] },
  // Focus, which the tests depend on, belongs to one page at a time.
  concurrency: 1,
  hostname: '127.1',
  port: await freePort(),
  testFramework: { config: { timeout: 15000 } },
  // WebKit's driver is slow to type and click, and a file of widgets has hundreds of steps.
  testsFinishTimeout: 600_000,
  middleware: [loopbackEndpoints(), ...(build ? [build.middleware] : [])],
  plugins: [
    ...(build ? [build.plugin] : []),
    sendKeysPlugin(),
    sendMousePlugin(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
  ],
  browsers: [await LAUNCHERS[browser]()],
};
