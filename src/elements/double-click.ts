/** The first click of a double click may move the page, so that the second lands on another button or on a box. */

/** iOS counts no clicks, so two taps are told by time and place. */
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PX = 24;

/** After a click that has changed the page, ignores the rest of its double click, except on `repeatable`. */
export function ignoreSecondClick(first: MouseEvent, repeatable?: Element): void {
  // A key makes a click with no count.
  if (!first.detail) return;
  const listening = new AbortController();
  const wasTap = (first as PointerEvent).pointerType === 'touch';

  function isRepeat(event: MouseEvent): boolean {
    const distance = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY);
    const isQuickTap = wasTap && event.timeStamp - first.timeStamp < DOUBLE_TAP_MS && distance < DOUBLE_TAP_PX;
    return event.detail > 1 || isQuickTap;
  }

  function onMouse(event: MouseEvent): void {
    // A script's click says nothing of what the person does.
    if (!event.isTrusted && !event.detail) return;
    if (!isRepeat(event)) return listening.abort();
    if (repeatable && event.composedPath().includes(repeatable)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  for (const type of ['mousedown', 'click'] as const) {
    (first.view ?? window).addEventListener(type, onMouse, { capture: true, signal: listening.signal });
  }
}
