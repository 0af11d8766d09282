import { AWAITED } from '../../form/form-spec.js';
import { registry } from '../../engine/registry.js';
import { SpecError } from '../../spec/spec-error.js';
import { timeoutOf, type FormTag } from '../settings.js';
import { SCHEMA_CONVERTER, type ConverterHolder } from './schema-converter.js';

/** `document` may be gone: a test in jsdom can remove it before an element's last update. */
export const isParsing = (): boolean => globalThis.document?.readyState === 'loading';

const NO_CONVERTER = new SpecError('"schema" needs "validated-form/schema" to be imported, or dist/schema.min.js.');

/** Finds a form's spec: in the `rules` property or attribute, in a child script, at `src`, or from `schema`. */
export class SpecSource {
  readonly #onArrival: () => void;
  #download?: { url: string; content: unknown; converted?: object };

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
    const url = host.src || host.schema;
    // A Zod schema in place of the URL is told how to become a spec.
    if (typeof url !== 'string' && !host.src) return url ?? undefined;
    if (!url) return;
    if (url !== this.#download?.url) this.#startDownload(url, timeoutOf(host));
    const { content } = this.#download!;
    return host.src || content === AWAITED || content instanceof Error ? content : this.#convert();
  }

  #convert(): unknown {
    const download = this.#download!;
    download.converted ??= (globalThis as ConverterHolder)[SCHEMA_CONVERTER]?.(
      download.content as ArrayBuffer,
      download.url,
    );
    if (download.converted) return download.converted;
    for (const type of [SCHEMA_CONVERTER, 'load']) addEventListener(type, this.#onArrival, { once: true });
    // The on-demand build makes the form wait for the converter. If that never comes, all is left to the server.
    if (registry.modules.loader) return [];
    return document.readyState === 'complete' ? NO_CONVERTER : AWAITED;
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
