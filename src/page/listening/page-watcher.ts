import { registry } from '../../engine/registry.js';
import { isControl } from '../reading/controls.js';
import { settingListeners } from '../settings.js';
import { isManaged } from '../showing/error-text.js';
import { listen, type Stop } from './listen.js';

const WATCHED_ELEMENTS =
  'form,input,select,textarea,label,script,[name],[data-error],[data-error-for],validated-summary';
const WATCHED_ATTRIBUTES = ['name', 'form', 'type', 'disabled', 'novalidate', 'rules', 'lang', 'data-error-for'];

const matters = (node: Node): boolean =>
  node instanceof Element &&
  // An error element is ours to look after, until a framework clears it away with its own nodes.
  !(isManaged(node) && node.isConnected) &&
  (node instanceof HTMLFormElement || node.matches(WATCHED_ELEMENTS) || !!node.querySelector(WATCHED_ELEMENTS));

function isRelevant({ attributeName, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const element = target as Element;
  // Pages toggle their submit button on every key, which is no reason to look at every field.
  if (attributeName === 'disabled') return isControl(element) || element.localName === 'fieldset';
  // Libraries that morph the page into the server's markup take it away.
  if (attributeName === 'novalidate') return !element.hasAttribute(attributeName);
  return !!attributeName || element.localName === 'script' || [...addedNodes, ...removedNodes].some(matters);
}

/** At each render of an input, React sets its type again, and takes its name away and gives it back. */
function lasting(records: MutationRecord[]): MutationRecord[] {
  const renamed = new Set<Node>();
  return records.filter(({ attributeName, target, oldValue }) => {
    if (attributeName === 'name') {
      if (renamed.has(target)) return false;
      renamed.add(target);
    } else if (attributeName !== 'type') return true;
    return oldValue !== (target as Element).getAttribute(attributeName);
  });
}

/** Tells when anything that a form depends on changes. A `form=` control may be anywhere in the root. */
export class PageWatcher {
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#review(records));
  #root?: Node;
  #hasNewLanguage = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  connect(root: Node): Stop {
    const onChange = this.#onChange;
    this.#root = root;
    this.#hasNewLanguage = true;
    this.#observe();
    registry.listeners.add(onChange);
    settingListeners.add(onChange);
    // htmx 2 and 4 put the server's attributes back on swapped elements a moment after the swap.
    const stop = listen(document, {
      readystatechange: onChange,
      'htmx:afterSettle': onChange,
      'htmx:after:settle': onChange,
    });
    return () => {
      stop();
      this.#root = undefined;
      this.#observer.disconnect();
      registry.listeners.delete(onChange);
      settingListeners.delete(onChange);
    };
  }

  /** Whether a `lang` attribute has changed since this was last asked. */
  takeNewLanguage(): boolean {
    const hasNewLanguage = this.#hasNewLanguage;
    this.#hasNewLanguage = false;
    return hasNewLanguage;
  }

  /** Looks now at the changes that have not been delivered yet. */
  flush(): void {
    this.#review(this.#observer.takeRecords());
  }

  /** Makes changes of our own, which for a whole form would be thousands of records to look through. */
  ignore(change: () => void): void {
    this.flush();
    this.#observer.disconnect();
    try {
      change();
    } finally {
      this.#observe();
    }
  }

  #observe(): void {
    if (!this.#root) return;
    // The document is watched for `lang` even from a shadow root.
    if (this.#root !== document)
      this.#observer.observe(document, { subtree: true, attributes: true, attributeFilter: ['lang'] });
    this.#observer.observe(this.#root, {
      subtree: true,
      childList: true,
      attributes: true,
      attributeOldValue: true,
      attributeFilter: WATCHED_ATTRIBUTES,
    });
  }

  #review(records: MutationRecord[]): void {
    this.#hasNewLanguage ||= records.some(({ attributeName }) => attributeName === 'lang');
    if (lasting(records).some(isRelevant)) this.#onChange();
  }
}
