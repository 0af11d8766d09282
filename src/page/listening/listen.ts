type EventMap = WindowEventMap & { 'validated-form:missed': Event };
type Listeners = { [Type in keyof EventMap]?: (event: EventMap[Type]) => void };

/** Ends something that was begun when the element was connected. */
export type Stop = () => void;

/** Listens in the capture phase, which sees an event before the page can stop it. */
export function listen(target: EventTarget, listeners: Listeners | Record<string, () => void>): Stop {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, true);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, true);
  };
}

/** Does the work once the page's own listeners have had an event, or in a new task if one of them stops it. With no event under way, at once. */
export function afterListeners(event: Event | undefined, work: () => void): void {
  if (!event?.eventPhase) return work();
  const last = (event.bubbles ? event.currentTarget : event.target)!;
  const finish = (arrived?: Event): void => {
    if (arrived && arrived !== event) return;
    clearTimeout(timer);
    last.removeEventListener(event.type, finish);
    work();
  };
  const timer = setTimeout(() => finish());
  last.addEventListener(event.type, finish);
}
