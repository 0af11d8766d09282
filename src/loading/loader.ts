/** Works out what a form needs, fetches it side by side, and says whether the form is to wait. */
import type { Loader, Needs } from '../page/modules.js';
import { holds } from '../page/reading/controls.js';
import { localeOf } from '../page/reading/labels.js';
import { catalogueChunksFor } from './catalogues.js';
import type { Chunk } from './chunk.js';
import { FORM_MODULES, HELP, SENDER, WARNINGS, WIDGETS } from './modules.js';
import { mayWarn, mayHaveWidgets, mayHaveWrongFields } from './signs.js';
import { tagChunksIn, watchForTags } from './tags.js';
import { chunksFor } from './validators.js';

function chunksOfRules(needs: Needs): Chunk[] {
  const { host, spec } = needs;
  const chunks: Chunk[] = [];
  let hasMistake = !!spec.error;
  for (const rule of spec.rules) {
    const lacking = chunksFor(rule);
    chunks.push(...lacking);
    // Code that is to be fetched is no mistake of the author's, and its chunk warns if it does not come.
    if (lacking.length) rule.unknown!.expected = true;
    hasMistake ||= rule.unknown?.expected === false && !rule.isServerOnly;
  }
  // `mayHaveWrongFields` reads what the rules refer to, which is known only once their code has come.
  const areRulesReady = !chunks.some((chunk) => chunk.waitFor(host));
  // Once a form has asked for the help, it stays on the list, or the form's wait for it would end early.
  const needsHelp = HELP.isNewTo(host) ? hasMistake || (areRulesReady && mayHaveWrongFields(needs)) : true;
  return needsHelp ? [...chunks, HELP] : chunks;
}

function load(needs: Needs): ReturnType<Loader['load']> {
  const { host, fields, element } = needs;
  if (host.isConnected) watchForTags(host.getRootNode() as ParentNode);
  // Most rules that could warn never do, so the form does not wait for the file.
  if (needs.spec.rules.some(mayWarn)) void WARNINGS.fetch();
  const locales = new Set([element, ...fields.map((field) => field.element)].map(localeOf));
  const chunks = [
    ...chunksOfRules(needs),
    ...FORM_MODULES.flatMap(({ isNeeded, chunk }) => (isNeeded(needs) ? chunk : [])),
    // The tag is around its form, or inside it.
    ...tagChunksIn(element && holds(element, host) ? element : host),
  ];
  const waitFor = (chunk: Chunk): Promise<void> | [] => chunk.waitFor(host) ?? [];
  const forCode = chunks.flatMap(waitFor);
  const waits = [...forCode, ...[...locales].flatMap(catalogueChunksFor).flatMap(waitFor)];
  return waits.length ? { arrival: Promise.race(waits), isOnlyWording: !forCode.length } : undefined;
}

export const loader: Loader = {
  load,
  loadSender: (host) => SENDER.waitFor(host),
  // A widget's library may be loaded at any time, which no observer reports.
  isBehind: (host) => WIDGETS.isNewTo(host) && mayHaveWidgets(),
};
