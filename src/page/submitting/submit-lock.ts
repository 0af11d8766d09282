import { listen, type Stop } from '../listening/listen.js';
import type { Page } from '../page.js';
import { windowOf } from '../reading/controls.js';
import { submitTimeoutOf } from '../settings.js';
import { changedSince } from './changes.js';
import { snapshotOf, type Snapshot } from './sending.js';

/**
 * Blocks submits while the browser loads the next page. That page may never come, as for a download. So the lock also
 * ends when a value changes, a server's errors come, the page is shown again, or `submit-timeout` has passed.
 */
export class SubmitLock {
  readonly #page: Page;
  readonly #onChange: () => void;
  /** The values that were sent, while the lock is held. */
  #sent?: Snapshot;
  #stops: Stop[] = [];

  constructor(page: Page, onChange: () => void) {
    this.#page = page;
    this.#onChange = onChange;
  }

  get isHeld(): boolean {
    return !!this.#sent;
  }

  hold(): void {
    const { host } = this.#page;
    const release = (): void => this.#release();
    const releaseIfChanged = (): void => this.releaseIfChanged();
    release();
    const timer = setTimeout(release, submitTimeoutOf(host));
    this.#stops = [
      () => clearTimeout(timer),
      listen(windowOf(host), {
        // `pageshow` also follows `load`, which may come after a quick person's submit.
        pageshow: ({ persisted }: PageTransitionEvent) => persisted && release(),
      }),
      listen(host, { 'server-errors': release, 'state-change': releaseIfChanged }),
    ];
    this.#sent = snapshotOf(this.#page);
    this.#onChange();
  }

  /** Also finds a value that a script has changed with no event, and a row that has gone. */
  releaseIfChanged(): void {
    const sent = this.#sent;
    if (sent && (changedSince(sent, this.#page).length || this.#page.fields.all.length !== sent.size)) this.#release();
  }

  #release(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#sent = undefined;
    this.#onChange();
  }
}
