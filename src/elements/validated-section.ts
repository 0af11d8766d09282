import type { PropertyValues } from '@lit/reactive-element';
import type { ConditionFunction } from '../engine/types.js';
import type { FieldView } from '../page/field-views.js';
import { readSpecText } from '../spec/text.js';
import { splitPath, startsLike } from '../values/paths.js';
import { isContainer, isList, isString } from '../values/records.js';
import { holdDisabled } from './disabling.js';
import { FormPart } from './form-part.js';
import { SectionGroup, type Section } from './section-group.js';
import type { ValidatedForm } from './validated-form.js';

const NATIVE_CONTROLS = 'input,select,textarea,button';

/** The attributes that a condition names. */
function namesIn(condition: unknown): string[] {
  if (isList(condition)) return condition.flatMap(namesIn);
  const entries = isContainer(condition) ? Object.entries(condition) : [];
  return entries.flatMap(([key, operand]) => (key[0] === '$' ? namesIn(operand) : key));
}

/** A widget's own search box has no name, so no rule can exclude it. */
const isSent = ({ controls }: FieldView): boolean =>
  !controls.length || controls.some((control) => control.hasAttribute('name'));

/**
 * A part of a form that is hidden, with its controls disabled, while it does not apply.
 *
 * @tag validated-section
 */
export class ValidatedSection extends FormPart {
  static override properties = { when: {} };

  /** A condition as in a spec, or as JSON. Without one, the section is hidden while the spec excludes all of its fields. */
  declare when?: object | string | ConditionFunction | null;

  readonly #member: Section = {
    decide: () => this.#isBroken || this.#applies(),
    show: (isShown) => this.#show(isShown),
    describe: () => this.#describe(),
    release: () => this.#hold([]),
    giveUp: () =>
      this.#giveUp(
        'is shown for good: hiding it changes whether it applies. Its condition must not depend on its own fields.',
      ),
  };
  #group?: SectionGroup;
  /** Not set until it has been decided. */
  #isShown?: boolean;
  #isBroken = false;
  #isReady = false;
  #held: Element[] = [];

  protected override start(form: ValidatedForm, signal: AbortSignal): void {
    this.#group = SectionGroup.join(form, this.#member, signal);
    signal.addEventListener('abort', () => this.#hold([]));
    void form.ready.then(() => {
      this.#isReady = true;
      this.requestUpdate();
    });
  }

  override requestUpdate(...change: Parameters<FormPart['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit's constructor calls this before the fields exist.
    if (change[0] === 'when' && #isBroken in this) this.#isBroken = false;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#group!.schedule();
  }

  /** What the page cannot decide is shown, so that it can be filled in. */
  #applies(): boolean {
    const form = this.validatedForm!;
    const { when } = this;
    if (when == null) {
      const fields = form.fields(this).filter(isSent);
      return !fields.length || !fields.every(({ excluded }) => excluded);
    }
    try {
      // Any text but the name of a registered condition is JSON.
      const condition = isString(when) && !/^[\w.:-]+$/.test(when) ? (readSpecText(when) as object) : when;
      const names = namesIn(condition);
      const own = names.find((name) => this.#holdsField(name));
      if (own)
        return this.#giveUp(`depends on "${own}", which is inside it and could not be changed once it is hidden.`);
      const holds = form.test(condition, this);
      if (holds === undefined && this.#isReady) this.#warnOfUnknown(names);
      return holds ?? true;
    } catch (error) {
      return this.#giveUp(`has a "when" that cannot be used. ${(error as Error).message}`);
    }
  }

  /** Whether all the controls of a field are inside. A row's `*` stands for any number. */
  #holdsField(name: string): boolean {
    const path = splitPath(name);
    const isNamed = (field: FieldView): boolean => {
      const own = splitPath(field.name);
      return own.length === path.length && startsLike(own, path);
    };
    const fields = this.validatedForm!.fields(this).filter(isNamed);
    return fields.some(({ controls }) => controls.every((control) => this.contains(control)));
  }

  #warnOfUnknown(names: string[]): void {
    const missing = names.find((name) => !this.validatedForm!.fields(name).length);
    if (missing) this.warn(`depends on "${missing}", but the form has no such field.`);
    else if (!names.length) this.warn(`depends on "${this.when}", which is no registered condition.`);
  }

  #giveUp(mistake: string): true {
    this.warn(mistake);
    this.#isBroken = true;
    return true;
  }

  /** Returns whether this is a change. The rest is done each time, since a morph may undo it, or add controls. */
  #show(isShown: boolean): boolean {
    const wasShown = this.#isShown;
    if (!isShown && this.matches(':focus-within')) this.#moveFocusOut();
    this.#isShown = isShown;
    this.toggleAttribute('hidden', !isShown);
    this.toggleAttribute('data-absent', !isShown);
    // A copy of a hidden section's markup has disabled controls that nothing holds.
    if (wasShown === undefined) this.#held = this.#controls();
    this.#hold(isShown ? [] : this.#controls());
    return isShown !== (wasShown ?? true);
  }

  /** A component that is not defined yet is known only by its `name`. */
  #controls(): Element[] {
    const isComponent = (element: Element): boolean =>
      /^(?!validated-).*-/.test(element.localName) && (element.hasAttribute('name') || 'disabled' in element);
    return [...this.querySelectorAll('*')].filter(
      (element) => element.matches(NATIVE_CONTROLS) || isComponent(element),
    );
  }

  #hold(controls: Element[]): void {
    const wanted = new Set(controls);
    for (const control of new Set([...this.#held, ...controls])) holdDisabled(control, this, wanted.has(control));
    this.#held = controls;
  }

  /** To the nearest control that takes it: one before the section, else one after. */
  #moveFocusOut(): void {
    const others = [...(this.validatedForm!.form?.querySelectorAll<HTMLElement>(NATIVE_CONTROLS) ?? [])].filter(
      (other) => !this.contains(other),
    );
    const before = others.filter((other) => this.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING);
    for (const other of [...before.reverse(), ...others]) {
      other.focus();
      if (!this.matches(':focus-within')) return;
    }
  }

  #describe(): string {
    const form = this.validatedForm!;
    if (this.parentElement?.closest('[hidden]')) return '';
    const heading = this.querySelector(':scope > :is(h2,h3,h4,h5,h6), :scope > fieldset:only-child > legend');
    const labels = new Set(
      form
        .fields(this)
        .filter(isSent)
        .map(({ label }) => label),
    );
    const name = heading?.textContent.trim() || [...labels].slice(0, 3).join(', ');
    return name && this.formatMessage(this.#isShown ? 'section.shown' : 'section.hidden', { name });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'validated-section': ValidatedSection;
  }
}
