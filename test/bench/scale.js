/** How time and memory grow with the fields of a page and the rows of a request. */
import { withChromium } from './chromium.js';
import { listFields } from './page/fields.js';
import { libraries } from './page/libraries.js';
import { FLOOR, format, inTurns, OURS, printHeading, printTable, printTarget } from './report.js';
import { measureRows } from './rows.js';

const SIZES = [100, 1000, 10_000];
/** Tenfold work counts as in step up to this cost, which allows for caches. Quadratic growth would be 100. */
const IN_STEP = 15;

const samplePage = (onFreshPage, name, size) =>
  onFreshPage({ name, size, hasSummary: true }, async (steps) => {
    const heapBefore = await steps.heapBytes();
    const setUp = await steps.setUp();
    const submit = await steps.submit();
    const heapAfter = await steps.heapBytes();
    const edit = await steps.edit('edits after a submit');
    return {
      'set-up: script (ms)': setUp.script,
      'submit: with layout (ms)': submit.total,
      'edit: script (ms)': edit.script,
      'edit: with layout (ms)': edit.total,
      'script heap added (kB)': (heapAfter - heapBefore) / 1000,
    };
  });

/** With the script in `<head>`, the parser makes each tag in turn. The floor is the same page without the script. */
function sampleLoad(onPage, name, size) {
  const script = name === OURS ? `<script src="/library/${OURS}.js"></script>` : '';
  const timeToReady = `<script>window.loadTime = (async () => {
    await document.querySelector('validated-form').ready;
    if (document.forms[0].noValidate !== ${!!script}) throw new Error('The form was not set up.');
    document.body.getBoundingClientRect();
    return performance.now() - performance.getEntriesByType('navigation')[0].responseStart;
  })();</script>`;
  return onPage(script + libraries[OURS].markup(listFields(size), true) + timeToReady, async ({ page, url }) => {
    await page.goto(url);
    return { 'load, classic script in <head> (ms)': await page.evaluate('loadTime') };
  });
}

async function sampleRequest(name, size, profiles) {
  const { time, bytes } = await measureRows(name, size, profiles);
  return { 'request (ms)': time, 'heap of the result (kB)': bytes / 1000 };
}

async function showGrowth(unit, { names, rounds, profiles }, sample) {
  const bySize = {};
  for (const size of SIZES) bySize[size] = await inTurns(names, rounds, (name) => sample(name, size));
  const figures = Object.keys(bySize[SIZES[0]]);
  const rows = figures.flatMap((figure) => SIZES.map((size) => [`${figure}, ${format(size)}`, bySize[size][figure]]));
  printTable(unit, Object.fromEntries(rows));
  if (profiles) return;
  const [smaller, larger] = SIZES.slice(-2);
  for (const figure of figures) {
    const growth = bySize[larger][figure][OURS] / bySize[smaller][figure][OURS];
    printTarget(`${figure}, ${format(larger)} ÷ ${format(smaller)} ${unit}`, growth, { atMost: IN_STEP });
  }
}

export async function run({ rounds = 3, profiles }) {
  const settings = { names: profiles ? [OURS] : [OURS, FLOOR], rounds, profiles };
  await withChromium(profiles, ({ version, onPage, onFreshPage }) => {
    printHeading('Growth in the browser, with a summary', `${version}. Medians of ${rounds} fresh pages.`);
    return showGrowth('fields', settings, async (name, size) => ({
      ...(await sampleLoad(onPage, name, size)),
      ...(await samplePage(onFreshPage, name, size)),
    }));
  });

  printHeading('Growth in validateRequest', `URL-encoded rows of two fields, a tenth wrong. Medians of ${rounds}.`);
  // Warms both up.
  for (const name of settings.names) await measureRows(name, SIZES[0]);
  await showGrowth('rows', settings, (name, size) => sampleRequest(name, size, profiles));
}
