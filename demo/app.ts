import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { trimTrailingSlash } from 'hono/trailing-slash';
import { exampleRoutes } from './example-routes.js';
import { pathOf } from './files.js';
import { manualRoutes } from './manual/routes.js';
import { playgroundRoutes } from './playground/routes.js';
import { signupRoutes, type SignupOptions } from './signup/routes.js';
import { homePage } from './views/home.js';
import { noticePage } from './views/outcome.js';

const SELF = ["'self'"];
const NONE = ["'none'"];

const contentSecurityPolicy = {
  defaultSrc: NONE,
  scriptSrc: SELF,
  styleSrc: SELF,
  fontSrc: SELF,
  connectSrc: SELF,
  // Bootstrap draws its ticks and arrows with data URLs.
  imgSrc: [...SELF, 'data:'],
  formAction: SELF,
  baseUri: NONE,
  // The manual's working examples are frames.
  frameSrc: SELF,
  frameAncestors: SELF,
  requireTrustedTypesFor: ["'script'"],
  trustedTypes: NONE,
};

/** URL prefixes, and the folders that they serve. */
const FOLDERS = {
  '/public': 'public',
  '/examples': 'examples',
  '/dist': '../dist',
  '/vendor/bootstrap': '../node_modules/bootstrap/dist/css',
  '/vendor/inter': '../node_modules/@fontsource-variable/inter/files',
};

/** The whole demo, not yet listening. */
export function createApp(options: SignupOptions): Hono {
  const app = new Hono();
  app.use(secureHeaders({ contentSecurityPolicy, strictTransportSecurity: false }));
  app.use(trimTrailingSlash());

  for (const [prefix, folder] of Object.entries(FOLDERS)) {
    const rewriteRequestPath = (path: string): string => path.slice(prefix.length);
    app.get(`${prefix}/*`, serveStatic({ root: pathOf(folder), rewriteRequestPath }));
  }

  app.get('/', (c) => c.html(homePage()));
  app.route('/', manualRoutes());
  app.route('/', exampleRoutes());
  app.route('/playground', playgroundRoutes());
  app.route('/signup', signupRoutes(options));

  app.notFound((c) => c.html(noticePage('Page not found', 'There is nothing at this address.'), 404));
  app.onError((error, c) => {
    console.error(error);
    return c.html(noticePage('Something went wrong', 'The terminal that runs the demo shows the cause.'), 500);
  });
  return app;
}
