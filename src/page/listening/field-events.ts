import type { Finish } from '../../form/validation-triggers.js';
import type { Page } from '../page.js';
import { isCheckable, isComponent, isCustom, isElement, nameOf, windowOf, type Control } from '../reading/controls.js';
import { noteVisit } from '../reading/editors.js';
import type { PageField } from '../reading/page-field.js';
import { mayBePopup, needsStandIn } from '../reading/stand-ins.js';
import { ownEvents } from '../reading/write-back.js';
import { afterListeners, listen, type Stop } from './listen.js';
import { isPartOf } from './parts.js';

export interface FieldHooks {
  /** The focus has come into a field. */
  onEnter(field: PageField): void;
  /** A field's value may have changed, and the page's own listeners have run. */
  onValue(field: PageField): void;
}

/** Whether `change` comes from a control while its text is being typed, or as the focus leaves it. */
const isTypedInto = (control: Control): boolean =>
  /^(input|textarea)$/.test(control.localName) && !isCheckable(control) && !/file|range|color/.test(control.type);

/** Whether a press is on a link, or on a button that does not submit. */
function isDismissing(pressed: Element[]): boolean {
  const button = pressed.findLast((element) => element.matches('a[href],button,input,[role=button]')) as
    Control | undefined;
  if (button?.localName === 'input') return /button|reset/.test(button.type);
  return !!button && !(button.form && button.type === 'submit' && !button.matches('[formnovalidate]'));
}

/** Going to another tab or window fires `focusout`, but the control stays the active element. */
function isLeavingWindow({ target, isTrusted }: FocusEvent): boolean {
  const element = target as Element;
  const isActive = (element.getRootNode() as Document).activeElement === element;
  return isActive && (isTrusted || !element.ownerDocument.hasFocus());
}

/** Tells `FormState` what a person does with its fields: edits, and finishing with one. */
export class FieldEvents {
  readonly #page: Page;
  readonly #hooks: FieldHooks;
  /** The fields that the focus is in, or has been in without leaving their container. */
  readonly #visited = new Set<PageField>();
  /** The field in which an input method is in the middle of a word. */
  #composing?: PageField;
  /** The last key, unless a pointer has been used since. */
  #lastKey?: string;
  /** The fields with a `change` that is yet to be committed, unless a `focusout` comes first. */
  readonly #uncommitted = new Set<PageField>();
  /** How many events of custom elements wait for the next task. */
  #unreadCount = 0;

  constructor(page: Page, hooks: FieldHooks) {
    this.#page = page;
    this.#hooks = hooks;
  }

  /** Whether an event has come that the form has not yet been told of. */
  get hasUnreadEvents(): boolean {
    return this.#unreadCount > 0;
  }

  isComposing(field: PageField): boolean {
    return this.#composing === field;
  }

  /** A change with no event, in the widget that the person is in, counts as their edit. */
  pollWidgets(): void {
    const { state } = this.#page;
    for (const field of this.#visited) {
      if (!this.#hasSilentEdit(field)) continue;
      state.edited(field);
      this.#typed(field);
    }
  }

  connect(root: Node): Stop {
    const stopOnRoot = listen(root, {
      keydown: ({ key }: KeyboardEvent) => {
        this.#lastKey = key;
      },
      pointerdown: () => {
        this.#lastKey = undefined;
      },
      click: (event: Event) => this.#onComponentUsed(event),
      keyup: (event: Event) => this.#onComponentUsed(event),
      focusin: ({ target }: Event) => this.#onFocus(target as Element),
      focusout: (event: FocusEvent) => this.#onBlur(event),
      input: (event: Event) => {
        if (!ownEvents.has(event)) this.#withField(event, (field) => this.#onInput(field, event));
      },
      change: (event: Event) => this.#withField(event, (field) => this.#onChange(field, event)),
      'validated-form:missed': (event: Event) => this.#withField(event, (field) => this.#onMissed(field, event)),
      compositionend: (event: Event) => this.#withField(event, (field) => this.#onCompositionEnd(field, event)),
    });
    const stopOnWindow = listen(windowOf(root), {
      blur: this.#onWindowBlur,
    });
    return () => {
      stopOnRoot();
      stopOnWindow();
    };
  }

  /** When the focus goes into or out of an editor's frame, the only event is a window's `blur`. */
  readonly #onWindowBlur = ({ target, currentTarget }: Event): void => {
    const root = this.#page.fields.form?.getRootNode() as Document | undefined;
    if (target === currentTarget) setTimeout(() => this.#onFocus(root?.activeElement));
  };

  #withField(event: Event, handle: (field: PageField) => void): void {
    const { fields } = this.#page;
    const { target } = event;
    this.#whenReadable(target, () => {
      this.#page.flush(isElement(target) && isCustom(target) && !fields.ofControl(target));
      const field = fields.ofControl(target);
      if (field) handle(field);
    });
  }

  /** A custom element's value may lag behind its event, so it is read a task later. */
  #whenReadable(target: unknown, work: () => void): void {
    if (!(isElement(target) && isCustom(target))) return work();
    this.#unreadCount++;
    setTimeout(() => {
      this.#unreadCount--;
      work();
    });
  }

  /**
   * The page's listeners go first, since they may format the value or set a custom validity. So does the click that
   * ends a press, since an error that appears could move the button from under the pointer.
   */
  #afterListenersAndPress(event: Event | undefined, work: () => void): void {
    const page = this.#page;
    afterListeners(event, () =>
      page.press.after(() => {
        page.flush();
        work();
      }),
    );
  }

  #onInput(field: PageField, event: Event): void {
    const { state } = this.#page;
    this.#composing = (event as InputEvent).isComposing ? field : undefined;
    // A custom element's event is read a task late, when `eventPhase` is 0. A submit may have seen the edit by then.
    if (!event.eventPhase && !state.hasChanged(field)) return;
    state.edited(field);
    this.#typed(field, event);
  }

  #typed(field: PageField, event?: Event): void {
    const isComposing = this.isComposing(field);
    afterListeners(event, () => {
      this.#hooks.onValue(field);
      if (!isComposing) this.#afterListenersAndPress(undefined, () => this.#page.state.typed(field));
    });
  }

  #onCompositionEnd(field: PageField, event: Event): void {
    this.#composing = undefined;
    // A phone's keyboard also composes a word that was only touched, or that a submit has seen.
    if (!field.isEdited) return;
    this.#page.state.edited(field);
    this.#typed(field, event);
  }

  #onChange(field: PageField, event: Event): void {
    const { state } = this.#page;
    const control = event.target as Control;
    const isTyped = event.isTrusted && !!event.eventPhase && isTypedInto(control);
    // Scripts and widgets send `change` alone. The browser also sends it late, for an edit that a submit or reset has seen.
    if (state.hasChanged(field) && !(isTyped && field.seen === undefined)) state.edited(field);
    afterListeners(event, () => this.#hooks.onValue(field));
    if (!isTyped) {
      const isTick =
        control.type === 'select-multiple' || (control.type === 'checkbox' && field.elements.inputs.length > 1);
      return this.#commit(field, isTick ? 'ticked' : 'changed', event);
    }
    // A date or time changes at each digit. A text's `change` waits a task, since a `focusout` may commit it first.
    if (/date|time|month|week/.test(control.type) && this.#lastKey && this.#lastKey !== 'Enter') return;
    this.#uncommitted.add(field);
    setTimeout(() => {
      if (this.#uncommitted.delete(field)) this.#commit(field, 'changed');
    });
  }

  /** A choice in Shoelace's select fires only `sl-change`, so a component is read after each click and key in it. */
  #onComponentUsed(event: Event): void {
    const { fields, state } = this.#page;
    const component = event
      .composedPath()
      .find((node) => fields.ofControl(node) && isElement(node) && isComponent(node));
    const field = fields.ofControl(component);
    if (!field) return;
    state.entered(field);
    this.#whenReadable(component, () => {
      if (!this.#hasSilentEdit(field)) return;
      state.edited(field);
      this.#hooks.onValue(field);
      this.#commit(field, Array.isArray((component as Control).value) ? 'ticked' : 'changed');
    });
  }

  /** lazy.js sends this for a control that was used before the library came. `detail` says whether it was edited. */
  #onMissed(field: PageField, event: Event): void {
    const { state } = this.#page;
    if ((event as CustomEvent<boolean>).detail) state.edited(field);
    const { activeElement } = field.element.getRootNode() as Document;
    if (activeElement && isPartOf(field, activeElement)) return;
    state.left(field);
    this.#commit(field, 'left');
  }

  #onFocus(target: Element | null | undefined): void {
    const { state, fields } = this.#page;
    if (!target) return;
    (target as HTMLIFrameElement).contentDocument?.defaultView!.addEventListener('blur', this.#onWindowBlur);
    this.#page.flush();
    this.#leaveAllBut([target]);
    const own = fields.ofControl(target);
    // A control with no name may be the widget of another field.
    const near = own && nameOf(target) ? [] : fields.near(target);
    const entered = near.filter(
      (field) => !field.isGroup && field.elements.controls.some(nameOf) && isPartOf(field, target),
    );
    if (own && isComponent(target)) state.entered(own);
    for (const field of entered) {
      noteVisit(field, target);
      state.entered(field);
    }
    // Tabbing to a button beside a control does not count as visiting its field.
    const reached = entered.filter((field) => field.elements.inputs.includes(target as Control) || needsStandIn(field));
    for (const field of own ? [own, ...reached] : reached) {
      for (const visited of [field, ...field.elements.groups]) this.#visited.add(visited);
      this.#hooks.onEnter(field);
    }
  }

  #onBlur(event: FocusEvent): void {
    const { fields, press } = this.#page;
    const { target, relatedTarget } = event;
    const pressed = press.pressed;
    this.#composing = undefined;
    this.#page.flush();
    // An autofocused control may have had the focus before the script loaded.
    const own = fields.ofControl(target);
    this.#uncommitted.delete(own!);
    if (own) for (const field of [own, ...own.elements.groups]) this.#visited.add(field);
    if (isLeavingWindow(event)) return;
    // A press on a label, or in Safari on a button or box, moves the focus to no element at first.
    this.#leaveAllBut(relatedTarget && !pressed.length ? [relatedTarget as Element] : pressed, event);
  }

  /** Finishes with each visited field that the focus is not going to stay in. */
  #leaveAllBut(next: Element[], event?: Event): void {
    const { state, fields, press } = this.#page;
    const target = next.find((element) => element.getRootNode() === fields.form?.getRootNode());
    const nextField = fields.ofControl(target?.closest('label')?.control ?? target);
    const staysIn = (field: PageField): boolean => {
      const isInAnother = !field.isGroup && nextField !== field && nextField?.elements.controls.some(nameOf);
      if (!target || isInAnother || !field.descriptor.isEnabled) return false;
      return isPartOf(field, target) || mayBePopup(field, target);
    };
    const left = [...this.#visited].filter((field) => !staysIn(field));
    const finish = isDismissing(press.pressed) ? 'dismissed' : 'left';
    for (const field of left) this.#visited.delete(field);
    this.#whenReadable(event?.target, () => {
      // A member goes before its group.
      for (const field of left.sort((a, b) => +a.isGroup - +b.isGroup)) {
        if (!field.descriptor.isEnabled) continue;
        if (this.#hasSilentEdit(field)) {
          state.edited(field);
          this.#hooks.onValue(field);
        }
        state.left(field);
        this.#commit(field, finish, event);
      }
    });
  }

  /** Whether a widget has changed its value with no event. */
  #hasSilentEdit(field: PageField): boolean {
    const mayBeSilent = field.elements.inputs.some(isComponent) || needsStandIn(field);
    return field.seen !== undefined && mayBeSilent && this.#page.state.hasChanged(field, 'idle');
  }

  #commit(field: PageField, finish: Finish, event?: Event): void {
    this.#afterListenersAndPress(event, () => {
      if (this.#composing !== field) this.#page.state.committed(field, finish);
    });
  }
}
