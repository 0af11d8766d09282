import { AWAITED } from '../../form/form-spec.js';
import { SpecError } from '../../spec/spec-error.js';
import { timeoutOf, type FormTag } from '../settings.js';

/** `document` may be gone: a test in jsdom can remove it before an element's last update. */
export const isParsing = (): boolean => globalThis.document?.readyState === 'loading';

/** Finds a form's spec: in the `rules` property or attribute, in a child script, or at `src`. */
export class SpecSource {
  readonly #onArrival: () => void;
  #download?: { url: string; content: unknown };

  constructor(onArrival: () => void) {
    this.#onArrival = onArrival;
  }

  /** The spec, `AWAITED`, the error of fetching it, or nothing. */
  find(host: FormTag): unknown {
    const given = host.rules ?? host.getAttribute('rules');
    if (given != null) return given;
    const script = [...host.children].find(
      (child) => child.localName === 'script' && child.matches('[type="application/json"]'),
    );
    if (script) return isParsing() && !script.nextSibling ? AWAITED : script.textContent;
    if (!host.src) return;
    if (host.src !== this.#download?.url) this.#startDownload(host.src, timeoutOf(host));
    return this.#download!.content;
  }

  #startDownload(url: string, timeout: number): void {
    const download = { url, content: AWAITED as unknown };
    this.#download = download;
    void fetch(url, { signal: AbortSignal.timeout(timeout) })
      .then((response) => (response.ok ? response.arrayBuffer() : Promise.reject(`status ${response.status}`)))
      .catch((cause) => new SpecError(`The spec at ${url} could not be loaded: ${cause}`, { cause }))
      .then((content) => {
        download.content = content;
        this.#onArrival();
      });
  }
}
