import type { Field } from '../../form/field.js';
import { fingerprintOf } from '../../form/fields.js';
import type { ServerMessage } from '../../form/form-host.js';
import type { Page } from '../page.js';
import { isCheckable, type Control } from '../reading/controls.js';
import { PageField } from '../reading/page-field.js';

/** Whether a control no longer holds what the markup gave it. */
function differsFromMarkup(control: Control): boolean {
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  if (control.localName !== 'select') return 'defaultValue' in control && control.value !== control.defaultValue;
  const { options, multiple } = control as unknown as HTMLSelectElement;
  const given = [...options].filter((option) => option.defaultSelected);
  // A select with no `selected` option shows its first.
  if (!given.length && !multiple) return options.selectedIndex > 0;
  return [...options].some((option) => option.selected !== given.includes(option));
}

const isLoadedByHistory = (): boolean =>
  (performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'back_forward';

/** Remembers which value each of a server's errors refused, so that after Back it shows on that value and no other. */
export class Refusals {
  readonly #page: Page;
  #byField = new WeakMap<Field, { issue: unknown; fingerprint: string; messages: string[] }>();
  /** Whether the page was loaded anew by Back, and the values that the browser restores are yet to be looked at. */
  #awaitsValues = isLoadedByHistory();

  constructor(page: Page) {
    this.#page = page;
  }

  /** Takes note of fields that may have a new error from the server. */
  note(changed: Iterable<Field>): void {
    const { state } = this.#page;
    for (const field of changed) {
      const issues = state.serverIssuesOf(field);
      if (!issues.length || issues[0] === this.#byField.get(field)?.issue || !(field instanceof PageField)) continue;
      const fingerprint = fingerprintOf(state.reader()(field));
      this.#byField.set(field, { issue: issues[0], fingerprint, messages: issues.map(({ message }) => message) });
    }
  }

  forget(): void {
    this.#byField = new WeakMap();
  }

  /** Called after each update, and at `pageshow`. Browsers have restored the values a task after that event. */
  updated(): void {
    if (!this.#awaitsValues || this.#page.spec.isAwaited || document.readyState !== 'complete') return;
    this.#awaitsValues = false;
    setTimeout(() => this.#dropOutdated());
  }

  /** From the back-forward cache: the form starts afresh, but for the errors whose values are still there. */
  restore(): void {
    const { state, fields } = this.#page;
    const read = state.reader();
    const messages = state.serverIssuesOf(state.root).map(({ message }): ServerMessage => [state.root, message]);
    for (const field of fields.all) {
      const refusal = this.#byField.get(field);
      if (refusal?.fingerprint !== fingerprintOf(read(field))) continue;
      messages.push(...refusal.messages.map((message): ServerMessage => [field, message]));
    }
    state.reset();
    state.setServerErrors(messages);
  }

  /** After Back without that cache, the browser puts later values into the server's markup. Its errors are not about those. */
  #dropOutdated(): void {
    const { state, fields } = this.#page;
    const isRestored = (field: PageField): boolean =>
      field.leaves.some(({ elements }) => elements.inputs.some(differsFromMarkup));
    const outdated = fields.all.filter((field) => state.serverIssuesOf(field).length && isRestored(field));
    for (const field of outdated) this.#byField.delete(field);
    state.setServerErrors([], outdated);
  }
}
