import { isElement } from '../reading/controls.js';
import { listen, type Stop } from './listen.js';

/** How long after a pointer is lifted its click may still come. After a tap, focus moves and `change` fires in between. */
const CLICK_WAIT = 400;

/** How long after Enter goes down its implicit submit may still come. */
const ENTER_WAIT = 50;

/** Whether an event is on or in a control of such a type. */
const isOn = (event: Event, type: RegExp): boolean =>
  event.composedPath().some((node) => type.test((node as HTMLButtonElement).type));

/**
 * Holds work back from a press until its click. Pressing a button leaves the field above it, and an error that
 * appeared at that moment would push the button from under the pointer.
 */
export class PressGuard {
  /** The press that is under way, with the elements under the pointer. For Enter the path is empty. */
  #press?: { path: EventTarget[] };
  #timer?: number;
  readonly #held: (() => void)[] = [];

  /** What the pointer is down on, and the elements around that. */
  get pressed(): Element[] {
    return this.#press?.path.filter(isElement) ?? [];
  }

  connect(view: Window): Stop {
    const release = (): void => this.#release();
    const stop = listen(view, {
      pointerdown: (event: PointerEvent) => {
        clearTimeout(this.#timer);
        if (event.button) return this.#releaseIn(0);
        this.#press = { path: event.composedPath() };
        // A drop-down opens its list on the press, and may report no release.
        if (isOn(event, /select-one/)) this.#releaseIn(CLICK_WAIT);
      },
      pointerup: () => this.#releaseIn(CLICK_WAIT),
      pointercancel: release,
      contextmenu: release,
      click: (event: Event) => {
        this.#press = undefined;
        // A submit or a wizard's `validate()` may follow in this task. It replaces the held checks, which saves a request.
        if (isOn(event, /submit|button/)) this.#releaseIn(0);
        else release();
      },
      keydown: ({ key }: KeyboardEvent) => {
        if (key !== 'Enter') return release();
        this.#press = { path: [] };
        this.#releaseIn(ENTER_WAIT);
      },
    });
    return () => {
      stop();
      this.#releaseIn(0);
    };
  }

  /** Does the work now, or as soon as the press is over. */
  after(work: () => void): void {
    if (this.#press) this.#held.push(work);
    else work();
  }

  #releaseIn(delay: number): void {
    clearTimeout(this.#timer);
    if (this.#press || this.#held.length) this.#timer = window.setTimeout(() => this.#release(), delay);
  }

  #release(): void {
    clearTimeout(this.#timer);
    this.#press = undefined;
    for (const work of this.#held.splice(0)) work();
  }
}
