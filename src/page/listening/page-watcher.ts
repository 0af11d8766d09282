import { registry } from '../../engine/registry.js';
import type { Page } from '../page.js';
import { holds, isComponent, isControl, isCustom, isElement } from '../reading/controls.js';
import { isParsing } from '../reading/spec-source.js';
import { settingListeners } from '../settings.js';
import { isManaged, wasOverwritten } from '../showing/error-text.js';
import { listen, type Stop } from './listen.js';

const WATCHED_ELEMENTS =
  'form,input,select,textarea,label,script,[name],[data-error],[data-error-for],[data-rows-for],validated-summary,[role=combobox]';

const WATCHED_ATTRIBUTES = 'name form type disabled required rules lang data-error-for data-rows-for data-absent'.split(
  ' ',
);

/** What we put on the author's elements. A morph into the server's markup removes them. */
const OWN_MARKS = 'novalidate data-state data-required aria-invalid aria-required aria-live'.split(' ');

const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeOldValue: true,
  attributeFilter: [...WATCHED_ATTRIBUTES, ...OWN_MARKS],
};

/** How often a form is scanned while the parser is still adding to it, in ms. */
const PARSING_INTERVAL = 250;

const isFormPart = (node: Node): boolean =>
  isElement(node) &&
  // An error element that we manage matters only when a framework has removed it.
  !(isManaged(node) && node.isConnected) &&
  (node.localName === 'form' ||
    node.matches(WATCHED_ELEMENTS) ||
    !!node.querySelector(WATCHED_ELEMENTS) ||
    // A framework may give a component its name as a property alone.
    [node, ...node.querySelectorAll('*')].some(isComponent));

/** Whether a change inside a form calls for an update. */
function needsUpdate({ attributeName, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const element = target as Element;
  // Pages toggle their submit button on every key.
  if (attributeName === 'disabled') return isControl(element) || element.localName === 'fieldset';
  if (OWN_MARKS.includes(attributeName!)) {
    // A component may remove its ARIA attributes whenever they are set, so putting them back would never end.
    return !element.hasAttribute(attributeName!) && !(isCustom(element) && attributeName!.startsWith('aria'));
  }
  if (attributeName || element.localName === 'script' || wasOverwritten(element)) return true;
  if (element.matches('validated-summary:empty,[data-error-list]:empty')) return true;
  return [...addedNodes, ...removedNodes].some(isFormPart);
}

/** Drops what React does at each render of an input: it sets the same type, and removes and restores the name. */
function withoutNoOps(records: MutationRecord[]): MutationRecord[] {
  const renamed = new Set<Node>();
  return records.filter(({ attributeName, target, oldValue }) => {
    if (attributeName === 'name') {
      if (renamed.has(target)) return false;
      renamed.add(target);
    } else if (attributeName !== 'type') return true;
    return oldValue !== (target as Element).getAttribute(attributeName);
  });
}

/** Knows whether a form needs an update, and schedules it. Changes elsewhere in the page call for none. */
export class PageWatcher {
  readonly #page: Page;
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  #root?: Node;
  #isStale = true;
  #isScheduled = false;
  #parsingTimer?: number;
  #hasNewWording = false;

  constructor(page: Page) {
    this.#page = page;
  }

  connect(root: Node): Stop {
    const { host } = this.#page;
    const onSetting = (tag: Element, isWording = false): void => {
      if (!this.#isInForm(tag)) return;
      // A new row sets its tags' labels too, which must not run the other fields' failed rules again.
      const { fields, state } = this.#page;
      this.#hasNewWording ||= isWording && fields.within(tag).some((field) => state.isWrong(field));
      // WebKit's parser sets each field's attributes after it has inserted the field.
      this.#isStale = true;
      if (isParsing()) this.#flushLater();
      else this.invalidate();
    };
    this.#root = root;
    this.#hasNewWording = true;
    this.#observe();
    this.invalidate();
    registry.listeners.add(this.invalidate);
    settingListeners.add(onSetting);
    const stop = listen(host.ownerDocument, {
      readystatechange: () =>
        host.ownerDocument.readyState === 'complete' ? this.#page.flush(true) : this.invalidate(),
    });
    return () => {
      stop();
      this.invalidate();
      this.#root = undefined;
      this.#observer.disconnect();
      registry.listeners.delete(this.invalidate);
      settingListeners.delete(onSetting);
    };
  }

  /** Asks for an update. It runs in a microtask, or at a `flush` before that. Out of the page, only at a `flush`. */
  readonly invalidate = (): void => {
    this.#isStale = true;
    if (this.#isScheduled || !this.#root) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.#page.flush();
    });
  };

  /** Whether an update is due. If so, the caller runs it. */
  takeChanges(): boolean {
    this.#review(this.#observer.takeRecords());
    const isStale = this.#isStale;
    this.#isStale = false;
    return isStale;
  }

  /** Whether a `lang`, or a field's label or message, has changed since this was last asked. */
  takeNewWording(): boolean {
    const hasNewWording = this.#hasNewWording;
    this.#hasNewWording = false;
    return hasNewWording;
  }

  /** Makes changes of our own, which call for no update. */
  ignore(change: () => void): void {
    this.#review(this.#observer.takeRecords());
    if (this.#isStale) this.invalidate();
    this.#observer.disconnect();
    try {
      change();
    } finally {
      this.#observe();
    }
  }

  /** A `form=` control may be anywhere in the root. From a shadow root, the document's `lang` counts too. */
  #observe(): void {
    if (!this.#root) return;
    const { ownerDocument } = this.#page.host;
    if (this.#root !== ownerDocument)
      this.#observer.observe(ownerDocument, { subtree: true, attributeFilter: ['lang'] });
    this.#observer.observe(this.#root, WATCHED);
  }

  #onMutations(records: MutationRecord[]): void {
    this.#review(records);
    // The parser delivers mutations before each custom element, so an update now would mean one for each field.
    if (isParsing() && this.#isInForm(records.at(-1)!.target)) this.#flushLater();
    else this.#page.flush(true);
  }

  #flushLater(): void {
    if (this.#parsingTimer) return;
    this.#parsingTimer = window.setTimeout(() => {
      this.#parsingTimer = undefined;
      this.#page.flush();
    }, PARSING_INTERVAL);
  }

  #review(records: MutationRecord[]): void {
    if (!records.length) return;
    if (records.some(({ attributeName, target }) => attributeName === 'lang' && this.#sharesLanguage(target))) {
      this.#hasNewWording = this.#isStale = true;
    }
    this.#isStale ||= withoutNoOps(records).some((record) => this.#isAboutForm(record) && needsUpdate(record));
  }

  #isInForm(node: Node): boolean {
    const { host, fields } = this.#page;
    return holds(host, node) || holds(fields.form, node) || fields.outliers.some((outlier) => holds(outlier, node));
  }

  /** Whether an element is in the form, or around a part of it. */
  #overlapsForm(element: Node): boolean {
    const { host, fields } = this.#page;
    return this.#isInForm(element) || [host, ...fields.outliers].some((part) => holds(element, part));
  }

  #sharesLanguage(element: Node): boolean {
    return element.getRootNode() !== this.#root || this.#overlapsForm(element);
  }

  #isAboutForm({ attributeName, target, addedNodes, removedNodes }: MutationRecord): boolean {
    const id = this.#page.fields.form?.getAttribute('id');
    const joins = (node: Node): boolean =>
      isElement(node) && [node, ...node.querySelectorAll('[form]')].some((part) => part.getAttribute('form') === id);
    if (id && (attributeName === 'form' ? joins(target) : [...addedNodes].some(joins))) return true;
    if (attributeName) return OWN_MARKS.includes(attributeName) ? this.#isInForm(target) : this.#overlapsForm(target);
    const isAffected = (outlier: Element): boolean =>
      outlier.parentNode === target || [...removedNodes].some((removed) => holds(removed, outlier));
    return this.#isInForm(target) || this.#page.fields.outliers.some(isAffected);
  }
}
