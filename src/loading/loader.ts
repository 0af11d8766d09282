/** Works out what a form needs, fetches it side by side, and says how long the form is to wait. */
import { addWidgets } from '../engine/registry.js';
import { features, type Needs } from '../page/features.js';
import { localeOf } from '../page/reading/labels.js';
import { timeoutOf, type FormTag } from '../page/settings.js';
import { warnOnce } from '../spec/warn.js';
import { cataloguesFor } from './catalogues.js';
import { LEFT_TO_SERVER, type Piece } from './piece.js';
import { mayHaveWidgets, mayHaveWrongFields } from './signs.js';
import { leaveToServer, piecesFor, validatorPieces } from './validators.js';

const ASKER: Piece = {
  name: 'AJAX validation',
  fallback: LEFT_TO_SERVER,
  install: () =>
    import('../page/remote/remote-validator.js').then(({ RemoteValidator }) => {
      features.RemoteValidator = RemoteValidator;
    }),
};

const WIDGETS: Piece = {
  name: 'the support for editors and masks',
  fallback: 'Their controls are read as they are.',
  install: () => import('../page/reading/known-widgets.js').then(({ knownWidgets }) => addWidgets(knownWidgets)),
};

const HELP: Piece = {
  name: 'the help for mistakes in a form',
  fallback: 'This form may have one.',
  install: () => import('./help.js').then(({ installHelp }) => installHelp(validatorPieces.keys())),
};

/** Each piece is asked for once. */
const fetches = new Map<Piece, Promise<unknown>>();

/** The pieces that have come, or have failed to. */
const ended = new Set<Piece>();

/** What each form has waited for. A wait that is over has no promise. */
const waits = new WeakMap<FormTag, Map<Piece, Promise<void> | undefined>>();

const warnOf = ({ name, fallback }: Piece): void => warnOnce(`${name} could not be loaded. ${fallback}`);

function fetchOnce(piece: Piece): Promise<unknown> {
  if (!fetches.has(piece)) {
    const installed = piece.install().catch(() => warnOf(piece));
    fetches.set(
      piece,
      installed.then(() => ended.add(piece)),
    );
  }
  return fetches.get(piece)!;
}

/** A form waits for a piece no longer than its `timeout`. One that comes later is still put in. */
function waitFor(piece: Piece, host: FormTag): Promise<void> | undefined {
  if (ended.has(piece)) return;
  const own = waits.get(host) ?? new Map<Piece, Promise<void> | undefined>();
  if (own.has(piece)) return own.get(piece);
  const wait = new Promise<void>((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      if (!ended.has(piece)) warnOf(piece);
      own.set(piece, undefined);
      resolve();
    };
    const timer = setTimeout(end, timeoutOf(host));
    void fetchOnce(piece).then(end);
  });
  own.set(piece, wait);
  waits.set(host, own);
  return wait;
}

export function load(needs: Needs): Promise<unknown> | undefined {
  const { host, spec, fields, element, asksServer } = needs;
  const pieces = new Set<Piece>();
  let hasMistake = !!spec.error;
  for (const rule of spec.rules) {
    const lacking = piecesFor(rule);
    for (const piece of lacking) pieces.add(piece);
    if (lacking.length) leaveToServer(rule);
    hasMistake ||= rule.unknown?.expected === false && !rule.isServerOnly;
  }
  // A rule that has not been prepared says nothing of what it expects of its fields.
  const areRulesReady = ![...pieces].some((piece) => waitFor(piece, host));
  if (hasMistake || (areRulesReady && !ended.has(HELP) && mayHaveWrongFields(needs))) pieces.add(HELP);
  if (asksServer) pieces.add(ASKER);
  if (mayHaveWidgets()) pieces.add(WIDGETS);
  const locales = new Set([element, ...fields.map((field) => field.element)].map(localeOf));
  for (const piece of [...locales].flatMap(cataloguesFor)) pieces.add(piece);

  const pending = [...pieces].flatMap((piece) => waitFor(piece, host) ?? []);
  return pending.length ? Promise.race(pending) : undefined;
}

/** A widget's library may be loaded at any time, which no observer reports. */
export const isBehind = (host: FormTag): boolean =>
  !ended.has(WIDGETS) && !waits.get(host)?.has(WIDGETS) && mayHaveWidgets();
