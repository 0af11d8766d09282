import { registry } from '../../engine/registry.js';
import type { Reading } from '../../form/form-host.js';
import { valueOf, type Entry } from '../../protocol/input-names.js';
import { addEntries, entriesIn, isCustom, nameOf, withCrlf, type Control } from './controls.js';
import { isBehindEditor } from './editors.js';
import type { PageField } from './page-field.js';

/** The text that a widget will send in place of its control's. */
export function widgetTextOf(control: Control): string | undefined {
  for (const [name, widget] of registry.widgets) {
    try {
      const text = widget(control);
      if (text != null) return withCrlf(String(text));
    } catch (error) {
      console.warn(`validated-form: the widget "${name}" failed.`, error);
    }
  }
}

/** A number or date input keeps back text that it cannot read. */
const withholdsText = (input: Control): boolean => input.type !== 'text' && !!input.validity?.badInput;

/** Returns a function that reads fields as a server would, and asks the form for its data at most once. */
export function readerOf(form: HTMLFormElement | undefined): (field: PageField, expectsList: boolean) => Reading {
  let data: FormData | undefined;
  const formData = (): FormData => {
    data ??= new FormData(form);
    return data;
  };
  return ({ elements: { enabled, inputs } }, expectsList) => {
    // Only the form knows what a custom element sends.
    const hasCustom = enabled.some(isCustom);
    const entries: Entry[] = hasCustom ? entriesIn(formData(), enabled) : [];
    let isStale = false;
    for (const control of enabled) {
      const text = widgetTextOf(control);
      if (text !== undefined) entries.push([nameOf(control), text]);
      else if (!hasCustom) addEntries(entries, control);
      isStale ||= text === undefined && isBehindEditor(control);
    }
    const value = valueOf(entries, expectsList);
    if (isStale) return { value, doubt: 'stale' };
    return !value && inputs.some(withholdsText) ? { value, doubt: 'withheld' } : { value };
  };
}
