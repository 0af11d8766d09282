import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { pathOf } from '../files.js';
import { contentsPage, hitSummary, livePage, manualPage, searchPage } from '../views/manual.js';
import { liveExamplesIn } from './live.js';
import { fileAt, readPage } from './pages.js';
import { searchManual } from './search.js';

/** The manual is read at each request, so an edit shows without a restart. */
export function manualRoutes(): Hono {
  const routes = new Hono();

  routes.get('/docs', (c) => c.html(contentsPage()));
  routes.get('/search', (c) => {
    const query = c.req.query('q') ?? '';
    return c.html(searchPage(query, searchManual(query)));
  });
  routes.get('/search.json', (c) => {
    const query = c.req.query('q') ?? '';
    const hits = searchManual(query);
    return c.json({ hits, summary: hitSummary(query, hits) });
  });
  routes.get('/docs/:image{.+\\.(?:png|svg)}', serveStatic({ root: pathOf('..') }));
  routes.get('/docs/*', (c) => {
    const file = fileAt(c.req.path);
    return file ? c.html(manualPage(file)) : c.notFound();
  });

  routes.get('/live/:index{\\d+}/:page{.+}', (c) => {
    const file = fileAt(`/${c.req.param('page')}`);
    const example = file && liveExamplesIn(readPage(file))[Number(c.req.param('index'))];
    if (!example) return c.notFound();
    const part = c.req.query('part');
    if (part === 'script') return c.body(example.script, 200, { 'Content-Type': 'text/javascript; charset=utf-8' });
    if (part === 'style') return c.body(example.style, 200, { 'Content-Type': 'text/css; charset=utf-8' });
    return c.html(livePage(example));
  });

  return routes;
}
