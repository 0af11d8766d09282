/** A visit to a fresh page of 20 fields: what it costs before the form is touched, and until the first errors show. */
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { withChromium } from './chromium.js';
import { listFields, messages } from './page/fields.js';
import { libraries } from './page/libraries.js';
import { profiled } from './profiles.js';
import { inTurns, OURS, printHeading, printTable, printTarget, withVersion } from './report.js';

const FIELDS = listFields(20);
const [CLASSIC, ON_DEMAND, LAZY, PEER, NONE] = ['classic', 'on demand', 'lazy.js', 'pristine', 'no script'];
const [BYTES, UNTOUCHED, SHIFT] = ['untouched: bytes of script, gzipped', 'untouched: CPU (ms)', 'layout shift'];
const TO_ERRORS = 'to the first errors: CPU (ms)';

/** As docs/loading.md advises. */
const BLOCKS = '<style>validated-form, validated-field { display: block }</style>';
const ourForm = BLOCKS + libraries[OURS].markup(FIELDS);
const START_PRISTINE = `const form = document.forms[0], validator = new Pristine(form);
  form.addEventListener('submit', (event) => validator.validate() || event.preventDefault());`;

/** Every script comes by `src`, since a browser cannot compile an inline one off the main thread. */
const PAGES = {
  [CLASSIC]: `${ourForm}<script src="/library/${OURS}.js"></script>`,
  [ON_DEMAND]: `<script type="module" src="/auto/validated-form.js"></script>${ourForm}`,
  [LAZY]: `<script type="module" src="/auto/lazy.js"></script>${ourForm.replace('<validated-form', '$& loading="interaction"')}`,
  [PEER]: `${libraries[PEER].markup(FIELDS)}<script src="/library/${PEER}.js"></script><script>${START_PRISTINE}</script>`,
  [NONE]: libraries.floor.markup(FIELDS).replace('action="/sent"', 'onsubmit="return false"'),
};

/** These run in the page. */
const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const shownErrors = (selector) =>
  new Promise((resolve) => {
    const look = () => {
      const texts = [...document.querySelectorAll(selector)].map((element) => element.textContent).filter(Boolean);
      if (texts.length) resolve(texts);
    };
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
    look();
  });
function shiftsWithoutInput() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value, hadRecentInput }) => sum + (hadRecentInput ? 0 : value), 0);
}

async function visit({ page, url, send, scripts }, name, profiles) {
  await send('Performance.enable', { timeDomain: 'threadTicks' });
  async function cpuTime() {
    const { metrics } = await send('Performance.getMetrics');
    return 1000 * metrics.find((metric) => metric.name === 'TaskDuration').value;
  }
  async function loadAndSubmit() {
    await page.goto(url);
    await page.evaluate(drawn);
    const bytes = scripts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0);
    const untouched = { [BYTES]: bytes, [UNTOUCHED]: await cpuTime() };
    // Keys, because finding a button's place for a click would run much script in the page.
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    if (name !== NONE) {
      const shown = await page.evaluate(shownErrors, libraries[name === PEER ? PEER : OURS].errorSelector);
      // Pristine puts all of a field's messages in one element.
      assert.ok(
        FIELDS.every(({ label }, index) => shown[index]?.includes(messages.blank(label))),
        String(shown),
      );
    }
    await page.evaluate(drawn);
    return { ...untouched, [TO_ERRORS]: await cpuTime() };
  }
  const figures = await profiled(profiles, 'a visit', loadAndSubmit, send);
  return { ...figures, [SHIFT]: await page.evaluate(shiftsWithoutInput) };
}

function printTargets(figures) {
  const added = (row, name) => figures[row][name] - figures[row][NONE];
  printTarget(`${LAZY}, ${BYTES}`, figures[BYTES][LAZY], { atMost: 1200 });
  printTarget(`${LAZY}, ${SHIFT}`, figures[SHIFT][LAZY], { atMost: 0 });
  printTarget(`${LAZY}, ${UNTOUCHED}, ÷ ${PEER}`, figures[UNTOUCHED][LAZY] / figures[UNTOUCHED][PEER], { atMost: 1 });
  for (const name of [CLASSIC, ON_DEMAND]) {
    const whole = figures[TO_ERRORS][name] / figures[TO_ERRORS][PEER];
    printTarget(`${name}, ${TO_ERRORS}, ÷ ${PEER}`, whole, { atMost: 3 });
    printTarget(`${name}, the same less the page with ${NONE}`, added(TO_ERRORS, name) / added(TO_ERRORS, PEER), {
      atMost: 3,
    });
  }
}

export const run = ({ rounds = 7, profiles }) =>
  withChromium(profiles, async ({ version, onPage }) => {
    printHeading(
      `A visit to a form of ${FIELDS.length} fields`,
      `${version}, ${withVersion('pristinejs')}. Medians of ${rounds} fresh pages with an empty cache.`,
      "CPU is all of the main thread's, from the navigation on: parsing, script, style, layout and paint.",
    );
    const names = profiles ? [CLASSIC] : Object.keys(PAGES);
    const sample = (name) => onPage(PAGES[name], (opened) => visit(opened, name, profiles));
    const figures = await inTurns(names, rounds, sample);
    printTable('', figures);
    if (!profiles) printTargets(figures);
  });
