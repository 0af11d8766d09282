import type { PropertyValues } from '@lit/reactive-element';
import type { FieldView } from '../page/field-views.js';
import { announcerOf } from './announcer.js';
import { FormPart } from './form-part.js';
import type { ValidatedForm } from './validated-form.js';

/** The ms without a key after which the count is spoken. */
const PAUSE = 1000;

const ID_PREFIX = 'vf-counter-';
let idCount = 0;

/** What is left of a field's limit. Of several limits, one that is passed comes first. */
function countOf({
  constraints,
  value,
}: FieldView): { unit: 'words' | 'characters' | 'bytes'; left: number } | undefined {
  const counts = (['words', 'characters', 'bytes'] as const).flatMap((unit) => {
    const bounds = constraints[unit];
    return bounds?.max === undefined ? [] : { unit, left: bounds.max - bounds.measure(value) };
  });
  return counts.find(({ left }) => left < 0) ?? counts[0];
}

/** Makes a counter's id, or none, the only one of ours in a control's description. */
function setDescription(control: Element, id: string, isWanted: boolean): void {
  const written = control.getAttribute('aria-describedby') ?? '';
  const ids = written.split(/\s+/).filter(Boolean);
  // A copy of a row still names the counter of the original.
  const kept = ids.filter((other) => (other === id ? isWanted : !other.startsWith(ID_PREFIX)));
  const wanted = (isWanted && !kept.includes(id) ? [...kept, id] : kept).join(' ');
  if (!wanted) control.removeAttribute('aria-describedby');
  else if (wanted !== written) control.setAttribute('aria-describedby', wanted);
}

/**
 * Says how many characters or words are left in a field, or how many are too many. Past the limit it has `data-over`.
 *
 * @tag validated-counter
 */
export class ValidatedCounter extends FormPart {
  static override properties = { for: {} };

  /** The name of the field. By default, it is the field whose container the counter is in. */
  declare for?: string | null;

  readonly #ownId = ID_PREFIX + ++idCount;
  #described: readonly HTMLElement[] = [];
  #text = '';
  #isReady = false;
  #pause?: number;

  protected override start(form: ValidatedForm, signal: AbortSignal): void {
    announcerOf(form);
    void form.ready.then(() => {
      this.#isReady = true;
      this.requestUpdate();
    });
    signal.addEventListener('abort', () => {
      clearTimeout(this.#pause);
      this.#describe([]);
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const field = this.validatedForm!.field(this.for || this);
    const count = field && countOf(field);
    if (!count && this.#isReady && !this.#text) this.#warnOfMistake(field);
    const isOver = !!count && count.left < 0;
    const text = count
      ? this.formatMessage(`counter.${count.unit}${isOver ? 'Over' : 'Left'}`, { count: Math.abs(count.left) })
      : '';

    this.toggleAttribute('data-over', isOver);
    this.#describe(count ? field.controls.filter((control) => !control.matches('[type=hidden]')) : []);
    const holder = this.#textHolder();
    if (holder.textContent !== text) holder.textContent = text;
    if (this.#text && text !== this.#text) this.#speakAfterPause();
    this.#text = text;
  }

  #warnOfMistake(field?: FieldView): void {
    if (field) this.warn(`has nothing to count: "${field.name}" needs a "string" or "words" rule with a "max".`);
    else if (this.for) this.warn(`is for "${this.for}", but the form has no such field.`);
    else this.warn('is in no field. Put it in a <validated-field>, or name the field by "for".');
  }

  /** The author's own content stays, such as a hint for a page without scripts. */
  #textHolder(): Element {
    const found = this.querySelector('[data-counter-text]');
    if (found) return found;
    const holder = document.createElement('span');
    holder.setAttribute('data-counter-text', '');
    if (this.textContent.trim()) this.append(' ');
    return this.appendChild(holder);
  }

  #describe(controls: readonly HTMLElement[]): void {
    if (this.id !== this.#ownId && (!this.id || this.id.startsWith(ID_PREFIX))) this.id = this.#ownId;
    for (const control of new Set([...this.#described, ...controls])) {
      setDescription(control, this.id, controls.includes(control));
    }
    this.#described = controls;
  }

  /** A count for each key would drown the echo of the typing. Someone who has left the field hears none. */
  #speakAfterPause(): void {
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => {
      const form = this.validatedForm!;
      const hasFocus = (element?: Element | null): boolean => !!element?.matches(':focus-within');
      if (this.#described.some(hasFocus) || hasFocus(this.closest('validated-field')))
        announcerOf(form).say(this.#text);
    }, PAUSE);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'validated-counter': ValidatedCounter;
  }
}
