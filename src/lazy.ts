/**
 * `validated-form/lazy`: fetches the on-demand build when a form is about to be used, and passes on what the person has
 * done meanwhile. It imports nothing else, since every visitor pays for this file.
 */
import type * as auto from './auto.js';

const TAG = 'validated-form';

/** What has to be shown or hidden before anyone comes near. Rows have to be restored after the browser's Back. */
const URGENT = '[server-errors],validated-section,validated-steps,validated-rows,validated-counter,:focus';
const SERVER_ERRORS = '[data-error],[data-error-for],validated-summary';

/** The default styles that take up room, so that nothing moves when the library adds them. */
const LAYOUT = `@layer ${TAG}{:is(${TAG},validated-field,validated-summary):not([hidden]){display:block}validated-summary:empty{display:none!important}}`;

const EVENTS = ['pointerover', 'focusin', 'focusout', 'input', 'change', 'reset', 'submit'];

/** The controls that have been left or edited, each with whether it was edited. */
const missed = new Map<EventTarget, boolean>();
let heldSubmit: [form: EventTarget, submitter: HTMLElement | null] | undefined;
let library: Promise<typeof auto> | undefined;
/** Set once the library has come or is given up on. */
let isOver = false;

/** The tag may be around its form or inside it, and a `form=` control may be outside both. */
function tagOf(target: EventTarget): Element | null | undefined {
  const form = target instanceof HTMLFormElement ? target : (target as HTMLInputElement).form;
  return (target as Element).closest?.(TAG) ?? form?.closest?.(TAG) ?? form?.querySelector?.(TAG);
}

function handOver(): void {
  // An error that appears between press and release would move the button away from the pointer.
  if (!heldSubmit && document.querySelector(':active')) return void setTimeout(handOver, 50);
  isOver = true;
  // A submit checks every field anyway.
  if (heldSubmit) missed.clear();
  for (const [control, detail] of missed) {
    control.dispatchEvent(new CustomEvent(`${TAG}:missed`, { composed: true, detail }));
  }
  missed.clear();
  if (!heldSubmit) return;
  const [form, submitter] = heldSubmit as [HTMLFormElement, HTMLButtonElement | null];
  heldSubmit = undefined;
  // A control named "requestSubmit" hides the form's method, and a component's button may have gone.
  HTMLFormElement.prototype.requestSubmit.call(form, submitter?.form === form ? submitter : null);
}

/** Fetches the library now. Resolves with the module `validated-form/auto`, and rejects if that does not come. */
export function start(): Promise<typeof auto> {
  if (!library) {
    library = import('./auto.js');
    if (globalThis.document) library.then(handOver, handOver);
  }
  return library;
}

function hear(event: Event): void {
  const path = event.composedPath();
  const [target] = path;
  const { type } = event;
  const tag = !isOver && path.map(tagOf).find(Boolean);
  if (!tag) return;
  if (customElements.get(TAG)) {
    // The library has this submit, which an edit that is passed on later would call off.
    if (type === 'submit') missed.clear();
    return;
  }
  void start();
  // These do not leave a shadow root.
  listenOn(tag.getRootNode());
  if (type === 'focusout') missed.set(target, !!missed.get(target));
  if (type === 'input' || type === 'change') missed.set(target, true);
  if (type === 'reset') missed.clear();
  // As in the library, these call a waiting submit off.
  if (type === 'input' || type === 'reset' || type === 'submit') heldSubmit = undefined;
  const { submitter } = event as SubmitEvent;
  if (type !== 'submit' || submitter?.hasAttribute('formnovalidate')) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  heldSubmit = [target, submitter];
  // If the library never comes, the form goes to the server unvalidated.
  setTimeout(handOver, Number(tag.getAttribute('timeout')) || 10000);
}

function listenOn(target: EventTarget): void {
  for (const type of EVENTS) target.addEventListener(type, hear, true);
}

function watchForms(): void {
  const inView = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    // Safari has no `requestIdleCallback`, and a busy page is never idle.
    if (typeof requestIdleCallback === 'function') requestIdleCallback(start, { timeout: 2000 });
    else setTimeout(start, 200);
  });
  const changes = new MutationObserver(findForms);

  function findForms(): void {
    if (library) return changes.disconnect();
    for (const tag of document.querySelectorAll(TAG)) {
      const whole = tag.closest('form') ?? tag;
      const hasErrors = [...whole.querySelectorAll(SERVER_ERRORS)].some((element) => element.textContent.trim());
      if (hasErrors || whole.matches(URGENT) || whole.querySelector(URGENT)) void start();
      else if (tag.getAttribute('loading') !== 'interaction') inView.observe(whole);
    }
  }

  changes.observe(document, { childList: true, subtree: true });
  findForms();
}

// A framework may import this file on the server too.
if (globalThis.document?.adoptedStyleSheets) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(LAYOUT);
  document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
  listenOn(window);
  watchForms();
}
