/** Takes a person to a field: opens what hides it, moves the focus, and brings it into view. */
import { failedItems } from '../../engine/failed-items.js';
import type { Issue } from '../../engine/types.js';
import { fire } from '../events.js';
import { listen } from '../listening/listen.js';
import { NATIVE } from '../reading/constraints.js';
import { holds, isCheckable, isVisible } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { standInOf } from '../reading/stand-ins.js';
import { announceError } from './error-text.js';

/** A wrong field, as the focus is to be moved to it. */
export interface Destination {
  field: PageField;
  issue: Issue | undefined;
  errorElement: HTMLElement | undefined;
}

/** A page may take a moment to open a step, and a tab to fade in. */
const RETRY_DELAY = 50;
const RETRIES = 20;

/** Opens what the platform or ARIA says how to open, from the outside in. */
function open(element: Element): void {
  const { parentElement: parent, id } = element;
  if (parent && parent.localName !== 'body') open(parent);
  if (parent?.localName === 'details' && element.localName !== 'summary') (parent as HTMLDetailsElement).open = true;
  if (element.getAttribute('hidden') === 'until-found') {
    element.dispatchEvent(new Event('beforematch', { bubbles: true }));
    element.removeAttribute('hidden');
  }
  if (element.hasAttribute('popover') && !isVisible(element)) (element as HTMLElement).showPopover?.();
  if (!id || isVisible(element)) return;
  const openers = (element.getRootNode() as Document).querySelectorAll<HTMLButtonElement>(
    `[aria-controls~="${CSS.escape(id)}"],[commandfor="${CSS.escape(id)}"][command^=show]`,
  );
  // A click on a box would change an answer, and one on a submit button would send the form.
  const opener = [...openers].find(
    (button) =>
      button.matches('a,button,[role=tab],[role=button]') &&
      !button.matches('[aria-expanded=true],[aria-selected=true]'),
  );
  if (!opener) return;
  const keepFromSubmitting = (event: Event): void => event.preventDefault();
  if (opener.form && opener.type !== 'button') opener.addEventListener('click', keepFromSubmitting, { once: true });
  opener.click();
}

/** Whether the top and the bottom of an element are on the screen, with nothing such as a fixed header over them. */
function isInView(element: Element): boolean {
  const { left, width, top, bottom } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document;
  return [top + 1, bottom - 1].every((y) => holds(element, root.elementFromPoint?.(left + width / 2, y)));
}

const hasFocus = (element: Element): boolean => holds(element, (element.getRootNode() as Document).activeElement);

const fits = (element: Element): boolean => element.getBoundingClientRect().height < innerHeight / 2;

/** Focuses an element, and shows it with its surroundings if they fit. Returns whether it took the focus. */
export function moveTo(element: HTMLElement, surroundings: Element = element, error?: Element): boolean {
  element.focus({ preventScroll: true });
  if (!hasFocus(element)) return false;
  // An editor in a frame takes keys only once its body has the focus.
  (element as HTMLIFrameElement).contentDocument?.body?.focus({ preventScroll: true });

  function bringIntoView(): void {
    const shown = fits(surroundings) ? surroundings : element;
    const parts = error && !holds(shown, error) ? [shown, error] : [shown];
    if (!hasFocus(element) || parts.every(isInView)) return;
    if (fits(shown)) return shown.scrollIntoView?.({ block: 'center' });
    // What is too tall to be centred stops short of a fixed header.
    const { scrollMarginTop } = element.style;
    element.style.scrollMarginTop = '25vh';
    element.scrollIntoView?.();
    element.style.scrollMarginTop = scrollMarginTop;
  }
  bringIntoView();
  // A panel that is sliding open has yet to push the field to its place.
  for (const animation of (element.getRootNode() as Document).getAnimations?.() ?? []) {
    const { target } = animation.effect as KeyframeEffect;
    if (holds(target, element.parentNode)) animation.addEventListener('finish', bringIntoView);
  }
  return true;
}

/** Of several inputs with one name, such as `code[]`, the one that an error is about. */
export function wrongInputOf(
  { attribute, elements: { inputs, enabled } }: PageField,
  issue?: Issue,
): Element | undefined {
  if (inputs.length < 2 || !issue || inputs.some(isCheckable)) return;
  if (issue.validator === NATIVE) return inputs.find((input) => input.matches(':invalid'));
  const item = failedItems.get(issue) ?? issue.attribute.slice(attribute.length + 1);
  const control = item ? enabled[+item] : enabled.find(({ value }) => value === issue.params.value);
  return inputs.find((input) => input === control);
}

/** Focuses the control or stand-in: of radios, the chosen one. */
function focusField({ field, issue, errorElement }: Destination): boolean {
  const targets = field.leaves.flatMap((leaf) => {
    const { inputs } = leaf.elements;
    const preferred = wrongInputOf(leaf, issue) ?? inputs.find(({ type, checked }) => type === 'radio' && checked);
    return standInOf(leaf) ?? ((preferred ? [preferred, ...inputs] : inputs) as HTMLElement[]);
  });
  // A list with no rows, or only hidden inputs, may have a button that adds one. If not, its error takes the focus.
  if (field.isGroup && !targets.length) {
    targets.push(...(field.elements.container?.querySelectorAll('button') ?? []));
    if (errorElement) targets.push(Object.assign(errorElement, { tabIndex: -1 }));
  }
  // After Enter in a wrong field the focus has nowhere to go, so it would tell a screen reader nothing.
  const focused = targets.find(hasFocus);
  const target = targets.find((element) => moveTo(element, field.elements.container, errorElement));
  if (target && target === focused && errorElement) announceError(errorElement);
  return !!target;
}

/** Moves to a field, and with `mayReveal` asks the page to show it first. Returns whether the focus is there by now. */
export function moveToField(destination: Destination, mayReveal: boolean, onArrival: () => void): boolean {
  const { field } = destination;
  const arrive = (): boolean => {
    if (!focusField(destination)) return false;
    onArrival();
    return true;
  };
  if (focusField(destination)) return true;
  const [{ element, elements } = field] = field.leaves;
  const hidden = elements.inputs[0] ?? element;
  if (!mayReveal) return !!hidden.closest('details:not([open])') && moveToField(destination, true, onArrival);

  fire(field.element, 'reveal-field', { attribute: field.attribute });
  if (arrive()) return true;
  open(hidden);
  if (arrive()) return true;

  keepTrying(arrive);
  return false;
}

/** Repeats an attempt for a while, until it succeeds or the person does something else. */
function keepTrying(attempt: () => boolean): void {
  let tries = RETRIES;
  const timer = setInterval(() => {
    tries--;
    if (attempt() || !tries) stop();
  }, RETRY_DELAY);
  const stopListening = listen(window, { keydown: stop, pointerdown: stop });
  function stop(): void {
    clearInterval(timer);
    stopListening();
  }
}
