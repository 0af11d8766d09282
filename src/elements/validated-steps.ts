import type { PropertyValues } from '@lit/reactive-element';
import { fire } from '../page/events.js';
import { setAttribute } from '../page/showing/marks.js';
import { Announcer } from './announcer.js';
import { ignoreSecondClick } from './double-click.js';
import { FormPart } from './form-part.js';
import { clickedButton, focusElement, ownElements } from './markup.js';
import type { ValidatedForm } from './validated-form.js';

const BUTTONS = '[data-next],[data-back],[data-goto]';

const SUBMIT_BUTTON =
  ':is(button:not([type=button],[type=reset]),[type=submit]):not([data-next],[data-back],[data-goto])';

/** Enter presses these inputs, and would send the form from any other. */
const PRESSED_BY_ENTER = /^(button|submit|reset|image|file|color)$/;

const isSkipped = (step: Element): boolean => !!step.closest('validated-section[hidden]');

/**
 * Shows a form one `data-step` at a time, and validates a step before it is passed.
 *
 * @tag validated-steps
 * @fires step-change - Another step is shown.
 */
export class ValidatedSteps extends FormPart {
  static override properties = { step: {} };

  /** The id of the step that is shown, or its number from 1 if it has none. Setting it validates nothing. */
  declare step?: string;

  readonly #announcer = new Announcer();
  /** The steps that have passed their validation. */
  readonly #passed = new WeakSet<Element>();
  #steps: HTMLElement[] = [];
  #shown?: HTMLElement;
  /** Counts the moves, so that one that waits for a validation gives way to a later one. */
  #moves = 0;
  /** The move for which a step is being validated. */
  #validatingMove?: number;

  protected override start(validatedForm: ValidatedForm, signal: AbortSignal): void {
    const options = { signal };
    this.addEventListener('click', (event) => this.#onClick(event), options);
    this.addEventListener('keydown', (event) => this.#onKey(event), options);
    this.addEventListener('reveal-field', ({ target }) => this.#open(this.#stepOf(target as Node)), options);
    this.addEventListener('invalid', () => this.#openForBrowser(), { signal, capture: true });
    validatedForm.addEventListener('after-validate', ({ detail }) => this.#onValidated(detail.errors), options);
    validatedForm.addEventListener('server-errors', ({ detail }) => this.#openAt(detail.attributes), options);
    this.getRootNode().addEventListener('reset', (event) => this.#onReset(event), options);

    const observer = new MutationObserver(() => this.requestUpdate());
    observer.observe(this, { subtree: true, childList: true, attributeFilter: ['hidden', 'data-step'] });
    signal.addEventListener('abort', () => observer.disconnect());

    this.#render();
    this.#openAt(Object.keys(validatedForm.errors));
  }

  protected override update(changed: PropertyValues): void {
    this.#render();
    super.update(changed);
  }

  /** The steps that a person goes through. */
  get #route(): HTMLElement[] {
    return this.#steps.filter((step) => !isSkipped(step));
  }

  #nameOf(step: HTMLElement): string {
    return step.id || String(this.#steps.indexOf(step) + 1);
  }

  #stepNamed(name?: string): HTMLElement | undefined {
    return this.#steps.find((step) => this.#nameOf(step) === String(name));
  }

  #stepOf(node?: Node): HTMLElement | undefined {
    return this.#steps.find((step) => step.contains(node ?? null));
  }

  #neighbour(direction: 1 | -1): HTMLElement | undefined {
    const route = this.#route;
    return route[route.indexOf(this.#shown!) + direction];
  }

  /** What would keep a person from getting to the end. */
  #findMistake(buttons: HTMLElement[]): string | undefined {
    const steps = this.#steps;
    if (!steps.length) return 'has no element with data-step.';
    if (steps.some((step) => step.localName === 'validated-section')) {
      return 'has data-step on a <validated-section>. Put the step inside the section.';
    }
    if (steps.some((step) => this.#stepOf(step.parentNode!))) return 'has a step inside another step.';
    const ways = buttons.filter((button) => button.matches('[data-next],[data-goto]')).map((way) => this.#stepOf(way));
    const deadEnd = !ways.includes(undefined) && steps.slice(0, -1).find((step) => !ways.includes(step));
    if (deadEnd) return `has no data-next button in the step "${this.#nameOf(deadEnd)}".`;
  }

  /** The step that `step` names. In place of one that is skipped or gone, the next that there is, else the last. */
  #chooseStep(): HTMLElement | undefined {
    const named = this.#stepNamed(this.step);
    const isGone = !!this.#shown && !this.#steps.includes(this.#shown);
    if (this.step && !named && !isGone) this.warn(`has no step "${this.step}".`);
    const place = this.#steps.indexOf(named ?? this.#shown!);
    return this.#route.find((step) => this.#steps.indexOf(step) >= place) ?? this.#route.at(-1);
  }

  #render(): void {
    const previous = this.#shown && this.#nameOf(this.#shown);
    const before = this.#shown;
    this.#steps = ownElements(this, '[data-step]');
    const buttons = ownElements(this, BUTTONS);
    const mistake = this.#findMistake(buttons);
    if (mistake) this.warn(`${mistake} Every step is shown.`);
    const shown = mistake ? undefined : this.#chooseStep();
    const hadFocus = before?.matches(':focus-within');
    this.#shown = shown;
    for (const step of this.#steps) setAttribute(step, 'hidden', !!shown && step !== shown && '');
    if (!shown) return;

    this.step = this.#nameOf(shown);
    this.#announcer.attachTo(this);
    this.#renderButtons(buttons);
    if (!before || before === shown) return;
    this.#moves++;
    // The summary lists only the errors that are in sight.
    this.validatedForm!.requestUpdate();
    if (hadFocus) this.#focusStep();
    const route = this.#route;
    this.#announcer.say(this.formatMessage('steps.shown', { step: route.indexOf(shown) + 1, total: route.length }));
    fire(this, 'step-change', { step: this.step, previous: previous! });
  }

  #renderButtons(buttons: HTMLElement[]): void {
    for (const button of buttons.filter((button) => button.matches('[data-goto]'))) {
      const step = this.#stepNamed(button.dataset.goto);
      if (!step) this.warn(`has data-goto="${button.dataset.goto}", but no step with that id.`);
      const item = button.parentElement!.matches('li') ? button.parentElement! : button;
      setAttribute(item, 'hidden', !!step && isSkipped(step) && '');
      setAttribute(button, 'aria-current', step === this.#shown && 'step');
      setAttribute(button, 'data-done', !!step && this.#isDone(step) && '');
    }
    // Buttons that all steps share have nowhere to go at either end.
    for (const button of buttons.filter((button) => button.matches('[data-back],[data-next]'))) {
      const leadsOn = button.hasAttribute('data-back') ? this.#neighbour(-1) : this.#shown !== this.#steps.at(-1);
      if (!this.#stepOf(button)) setAttribute(button, 'aria-disabled', !leadsOn && 'true');
    }
  }

  #isDone(step: HTMLElement): boolean {
    return this.#passed.has(step) && this.validatedForm!.fields(step).every(({ errors }) => !errors.length);
  }

  #focusStep(): void {
    const step = this.#shown!;
    const heading = step.querySelector<HTMLElement>(':is(h1,h2,h3,h4,h5,h6):not(validated-summary *,[hidden] *)');
    focusElement(heading ?? step);
  }

  /** Shows a step at once, since the form is about to move the focus into it. */
  #open(step?: HTMLElement): void {
    if (!step || !this.#shown || isSkipped(step)) return;
    this.step = this.#nameOf(step);
    this.#render();
  }

  /** Opens the first step that has one of these fields. */
  #openAt(names: string[]): void {
    const wanted = new Set(names);
    if (!wanted.size) return;
    this.#open(this.#route.find((step) => this.validatedForm!.fields(step).some(({ name }) => wanted.has(name))));
  }

  /** A slow rule may refuse a step after the person has gone Back from it. */
  #onValidated(errors: object): void {
    if ((this.#validatingMove ?? this.#moves) === this.#moves) this.#openAt(Object.keys(errors));
  }

  /** Whether the browser validates the form, as it does when the spec is broken. */
  get #isNative(): boolean {
    return this.validatedForm!.form?.hasAttribute('novalidate') === false;
  }

  /** The browser cannot point at a hidden control. */
  #openForBrowser(): void {
    if (this.#isNative) this.#open(this.#route.find((step) => step.querySelector(':invalid')));
  }

  async #validate(step: HTMLElement): Promise<boolean> {
    const move = this.#moves;
    this.#validatingMove = move;
    const { valid } = await this.validatedForm!.validate(step, { focus: true });
    if (this.#validatingMove === move) this.#validatingMove = undefined;
    if (!this.validatedForm) return false;
    const refused = this.#isNative && step.querySelector<HTMLInputElement>(':invalid:not(fieldset)');
    if (refused) refused.reportValidity();
    return valid && !refused;
  }

  /** Validates the steps on the way to a later one, and stops at the first that is wrong. Says whether it got there. */
  async #pass(steps: HTMLElement[]): Promise<boolean> {
    const move = ++this.#moves;
    for (const step of steps) {
      const isValid = await this.#validate(step);
      if (isValid) this.#passed.add(step);
      if (!isValid || move !== this.#moves || !this.validatedForm) return false;
    }
    return true;
  }

  #show(step?: HTMLElement): void {
    this.#open(step);
    if (step && step === this.#shown) this.#focusStep();
  }

  async #next(): Promise<void> {
    if (!this.#neighbour(1)) return this.#send();
    if (await this.#pass([this.#shown!])) this.#show(this.#neighbour(1));
  }

  async #goTo(target?: HTMLElement): Promise<void> {
    const route = this.#route;
    const here = route.indexOf(this.#shown!);
    const there = route.indexOf(target!);
    const unchecked = route.slice(0, there).filter((step, index) => index >= here || !this.#isDone(step));
    if (there <= here || (await this.#pass(unchecked))) this.#show(target);
  }

  /** Sends the form by the button of the last step, or else one outside the steps. A skipped step has none to press. */
  #send(): void {
    const form = this.validatedForm!.form!;
    const buttons = [...form.querySelectorAll<HTMLElement>(SUBMIT_BUTTON)];
    const buttonIn = (step?: HTMLElement): HTMLElement | undefined =>
      buttons.find((button) => this.#stepOf(button) === step);
    const last = this.#steps.at(-1)!;
    const button = isSkipped(last) ? undefined : (buttonIn(last) ?? buttonIn());
    if (button) button.click();
    else form.requestSubmit();
  }

  #onClick(event: MouseEvent): void {
    if (!this.#shown || event.defaultPrevented) return;
    const target = event.target as Element;
    // Enter in a field makes the browser click the form's first submit button, which may be in another step.
    const isImplicit = event.isTrusted && !event.detail && !!this.#stepOf(target)?.hidden;
    const button = clickedButton(this, event, BUTTONS);
    if (!isImplicit && !button) return;
    event.preventDefault();
    if (isImplicit) return void this.#next();
    if (button!.getAttribute('aria-disabled') === 'true') return;
    ignoreSecondClick(event);
    if (button!.hasAttribute('data-next')) void this.#next();
    else if (button!.hasAttribute('data-back')) this.#show(this.#neighbour(-1));
    else void this.#goTo(this.#stepNamed(button!.dataset.goto));
  }

  #onKey(event: KeyboardEvent): void {
    const [source] = event.composedPath();
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented || !this.#shown) return;
    if (!(source instanceof HTMLInputElement) || PRESSED_BY_ENTER.test(source.type)) return;
    if (!this.#shown.contains(event.target as Node)) return;
    event.preventDefault();
    if (!event.repeat) void this.#next();
  }

  #onReset(event: Event): void {
    if (event.target !== this.validatedForm!.form || event.defaultPrevented) return;
    for (const step of this.#steps) this.#passed.delete(step);
    this.#open(this.#route[0]);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'validated-steps': ValidatedSteps;
  }
}
