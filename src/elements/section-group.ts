import { announcerOf } from './announcer.js';
import type { ValidatedForm } from './validated-form.js';

/** One `<validated-section>`, as its group drives it. */
export interface Section {
  /** Whether it is to be shown. This only reads. */
  decide(): boolean;
  /** Returns whether that is a change. */
  show(isShown: boolean): boolean;
  /** What a screen reader is to say now that it has come or gone, if anything. */
  describe(): string;
  /** Enables its controls, until the next `show`. */
  release(): void;
  /** Called if its condition never settles. From then on it is to be shown. */
  giveUp(): void;
}

const groups = new WeakMap<Element, SectionGroup>();

/** Updates the sections of one form together. The form scans its controls after each change, so all decide before any changes. */
export class SectionGroup {
  readonly #form: ValidatedForm;
  /** Each with whether it was shown after the last update. */
  readonly #sections = new Map<Section, boolean | undefined>();
  #connection?: AbortController;
  #isScheduled = false;
  #isPageHidden = false;

  constructor(form: ValidatedForm) {
    this.#form = form;
  }

  /** The section leaves the group when `signal` aborts. */
  static join(form: ValidatedForm, section: Section, signal: AbortSignal): SectionGroup {
    const group = groups.get(form) ?? new SectionGroup(form);
    groups.set(form, group);
    if (!group.#sections.size) group.#listen();
    group.#sections.set(section, undefined);
    signal.addEventListener('abort', () => {
      group.#sections.delete(section);
      if (!group.#sections.size) group.#connection!.abort();
    });
    return group;
  }

  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.#update();
    });
  }

  #listen(): void {
    announcerOf(this.#form);
    this.#connection = new AbortController();
    const options = { signal: this.#connection.signal };
    // A script may set a value with no event, or submit straight after a click.
    this.#form.addEventListener('before-validate', () => this.#update(), options);
    // Firefox restores `disabled` on a reload, after which it would look like the author's.
    const onPageChange = ({ type }: Event): void => {
      this.#isPageHidden = type === 'pagehide';
      if (this.#isPageHidden) for (const section of this.#sections.keys()) section.release();
      else this.#update();
    };
    for (const type of ['pagehide', 'pageshow']) window.addEventListener(type, onPageChange, options);
  }

  /** A section may depend on a field in another, so this takes rounds. More of them than sections means a circle. */
  #update(): void {
    const sections = this.#isPageHidden ? [] : [...this.#sections.keys()];
    for (let round = 0; ; round++) {
      const verdicts = sections.map((section) => section.decide());
      const changed = sections.filter((section, index) => section.show(verdicts[index]));
      if (!changed.length) return this.#announce(sections, verdicts);
      if (round > sections.length) for (const section of changed) section.giveUp();
    }
  }

  /** Only to someone who is using the form, and not of a section that has just been put in the page. */
  #announce(sections: Section[], verdicts: boolean[]): void {
    const changed = sections.filter((section, index) => this.#sections.get(section) === !verdicts[index]);
    sections.forEach((section, index) => this.#sections.has(section) && this.#sections.set(section, verdicts[index]));
    if (!changed.length || !this.#form.form?.matches(':focus-within')) return;
    const texts = new Set(changed.map((section) => section.describe()).filter(Boolean));
    if (texts.size) announcerOf(this.#form).say([...texts].join('. '));
  }
}
