/** Puts what filters made of a text back into its controls. */
import { isList, isString, toList } from '../../values/records.js';
import { isCheckable, isCustom, withCrlf, type Control } from './controls.js';
import type { PageField } from './page-field.js';
import { widgetTextOf } from './values.js';

/** The text that was last written into each control. The browser does not hold that to `minlength` or `maxlength`. */
export const writtenText = new WeakMap<Control, string>();

/** The `input` events that tell of a write-back, and of no edit. */
export const ownEvents = new WeakSet<Event>();

const takesText = (control: Control): boolean =>
  'setSelectionRange' in control && !isCheckable(control) && control.type !== 'file';

/** React replaces a control's own setter, and takes what goes through that for its own doing. */
function setValue(control: Control, text: string): void {
  if ('_valueTracker' in control) Reflect.set(Object.getPrototypeOf(control), 'value', text, control);
  else control.value = text;
}

/** Returns whether the control now holds the text. */
function writeText(control: Control, text: string): boolean {
  const { value: typed, selectionStart, selectionEnd } = control;
  setValue(control, text);
  // A number or date input drops text that it cannot hold.
  const isHeld = withCrlf(control.value) === text;
  if (isHeld) writtenText.set(control, control.value);
  else setValue(control, typed);
  if (selectionStart != null && control.matches(':focus')) {
    // The caret stays by the same letter when text before it was trimmed away.
    const shift = Math.max(0, typed.toLowerCase().indexOf(control.value.toLowerCase()));
    control.setSelectionRange(Math.max(0, selectionStart - shift), Math.max(0, selectionEnd! - shift));
  }
  return isHeld;
}

/** Puts a text, or a list of texts, into as many controls. Returns those that changed, or nothing if they cannot hold it. */
export function writeTexts(controls: readonly Control[], value: unknown): Control[] | undefined {
  const texts = toList(value).map(withCrlf);
  // Of several controls with one plain name, the last gave the value.
  const targets = isList(value) ? controls : controls.slice(-1);
  if (!controls.every(takesText) || targets.length !== texts.length || !texts.every(isString)) return;
  const changed = targets.filter((control, index) => withCrlf(control.value) !== texts[index]);
  return changed.every((control) => writeText(control, texts[targets.indexOf(control)])) ? changed : undefined;
}

/** Writes back, and fires `input`, by which a framework's state follows. */
export function writeBack({ elements: { enabled } }: PageField, value: unknown): 'refused' | 'written' | 'lagging' {
  const changed = enabled.every((control) => widgetTextOf(control) === undefined) && writeTexts(enabled, value);
  if (!changed) return 'refused';
  for (const control of changed) {
    const event = new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertReplacementText' });
    ownEvents.add(event);
    control.dispatchEvent(event);
  }
  // A component, or a framework that has left its marks on the control, may render a moment later.
  return changed.some((control) => isCustom(control) || Object.keys(control).length) ? 'lagging' : 'written';
}
