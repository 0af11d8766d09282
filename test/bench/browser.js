/** Set-up, submit and edit in Chromium, beside Pristine and just-validate. */
import { withChromium } from './chromium.js';
import { FLOOR, format, inTurns, OURS, printHeading, printTable, printTarget, withVersion } from './report.js';

const PEERS = ['pristine', 'just-validate'];
const [SMALL, LARGE] = [10, 1000];

const editRow = (moment, size) => `edit ${moment} a submit, ${format(size)} fields`;
const bothTimes = (row, { script, total }) => ({ [`${row}: script`]: script, [`${row}: with layout`]: total });

async function sample(onFreshPage, name) {
  const figures = {};
  for (const size of [LARGE, SMALL]) {
    const { setUp, submit, after } = await onFreshPage({ name, size }, async (steps) => {
      const setUp = await steps.setUp();
      const submit = await steps.submit();
      const after = await steps.edit('edits after a submit');
      await steps.verifyEmailRule();
      return { setUp, submit, after };
    });
    // A page of its own, or the edits would warm the library up for the submit.
    const before = await onFreshPage({ name, size }, async (steps) => {
      await steps.setUpForEdits();
      return steps.edit('edits before a submit');
    });
    // A submit has no script time of its own: moving the focus forces the layout early.
    if (size === LARGE) Object.assign(figures, { 'submit: with layout': submit.total }, bothTimes('set-up', setUp));
    Object.assign(figures, bothTimes(editRow('before', size), before), bothTimes(editRow('after', size), after));
  }
  return figures;
}

function printTargets(figures) {
  function besideFasterPeer(row, atMost) {
    const times = figures[row];
    const [peer] = PEERS.toSorted((a, b) => times[a] - times[b]);
    printTarget(`${row}, ÷ ${peer}`, times[OURS] / times[peer], { atMost });
  }
  besideFasterPeer('submit: with layout', 1.7);
  besideFasterPeer('set-up: with layout', 3.5);
}

export const run = ({ rounds = 5, profiles }) =>
  withChromium(profiles, async ({ version, onFreshPage }) => {
    printHeading(
      `A form of ${format(LARGE)} fields in the browser`,
      `${version}, ${withVersion('pristinejs')}, ${withVersion('just-validate')}. Medians of ${rounds} fresh pages.`,
      'Set-up starts with the markup laid out and the script evaluated, and includes defining and upgrading our tags.',
    );
    const names = profiles ? [OURS] : [OURS, ...PEERS, FLOOR];
    const figures = await inTurns(names, rounds, (name) => sample(onFreshPage, name));
    printTable('ms', figures);
    if (!profiles) printTargets(figures);
  });
