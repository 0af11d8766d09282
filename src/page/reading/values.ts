/** Reads what a form would send. */
import { registry } from '../../engine/registry.js';
import { fingerprintOf } from '../../form/fields.js';
import type { ControlReader, Reading, ReadMode } from '../../form/form-host.js';
import { valueOf, type Entry, type FormName } from '../../protocol/input-names.js';
import { addEntries, isComponent, isCustom, nameOf, validityOf, withCrlf, type Control } from './controls.js';
import { isBehindEditor } from './editors.js';
import { entryListOf, type EntryList } from './entry-list.js';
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

/** The forms that have been seen to send other values than their controls hold. */
const transforming = new WeakSet<HTMLFormElement>();

/** For a field with custom elements, its last reading, and what their properties said then. */
const lastReadings = new WeakMap<PageField, { properties: string; reading: Reading }>();

const propertiesOf = (controls: Control[]): string =>
  controls.map(({ value, checked }) => `${checked} ${value}`).join('\n');

/** A number or date input keeps back text that it cannot read. */
const withholdsText = (input: Control): boolean => input.type !== 'text' && !!validityOf(input)?.badInput;

/** An element with a name and a value, of which the entry list has nothing, may add a hidden input at the submit. */
const mayJoinLater = (control: Control): boolean =>
  isComponent(control) && !control.checkValidity && !!(control.checked ?? control.value?.length);

/** A unit test chooses a file by defining `files` on the input, as Testing Library does. `FormData` does not see that. */
const hasStubbedFiles = (control: Control): boolean => !isCustom(control) && Object.hasOwn(control, 'files');

/** ASP.NET puts a box's hidden twin after it, and reads the first value. */
function withoutLateTwin(entries: Entry[], controls: Control[]): Entry[] {
  const last = controls.at(-1)!;
  if (entries.length < 2 || last.type !== 'hidden' || entries.at(-1)![1] !== last.value) return entries;
  return controls.some(({ checked, type }) => checked && type !== 'radio') ? entries.slice(0, -1) : entries;
}

function valueFrom(entries: Entry[], controls: Control[], expectsList: boolean): unknown {
  const isList = expectsList || entries.some(([name]) => name.endsWith('[]'));
  return valueOf(isList || !controls.length ? entries : withoutLateTwin(entries, controls), expectsList);
}

/** Reads fields as a server would. It builds the form's entry list at most once. */
export function readerOf(
  { form, all }: { form: HTMLFormElement | undefined; all: readonly PageField[] },
  formName: FormName,
  mode: ReadMode,
): ControlReader {
  const readsAll = !!form && (mode === 'sent' || (mode === 'live' && transforming.has(form)));
  let built: { list?: EntryList } | undefined;
  const entryList = (): EntryList | undefined => {
    built ??= { list: form && entryListOf(form, all, formName) };
    if (built.list?.extras.length) transforming.add(form!);
    return built.list;
  };

  function readControls(field: PageField, expectsList: boolean): Reading {
    const { enabled, inputs } = field.elements;
    // Only the form knows what a custom element sends.
    const hasCustom = enabled.some(isCustom);
    // First, since a `formdata` listener may also write into the controls.
    const list = readsAll || hasCustom ? entryList() : undefined;
    const own: Entry[] = [];
    let hasWidget = false;
    let isStale = false;
    for (const control of enabled) {
      const text = widgetTextOf(control);
      if (text !== undefined) own.push([nameOf(control), text]);
      else if (!isCustom(control)) addEntries(own, control);
      hasWidget ||= text !== undefined;
      isStale ||= text === undefined && isBehindEditor(control);
    }
    const held = valueFrom(own, enabled, expectsList);
    // A widget writes its text only in its `submit` listener, so the entry list lacks it yet.
    const sent = hasWidget || enabled.some(hasStubbedFiles) ? undefined : list?.of(field);
    const value = sent ? (valueFrom(sent.entries, enabled, expectsList) ?? sent.below) : held;
    const isChanged = !hasCustom && value !== held && fingerprintOf({ value }) !== fingerprintOf({ value: held });
    if (isChanged) {
      transforming.add(form!);
      return { value, held: { value: held } };
    }
    if (isStale || (value === undefined && enabled.some(mayJoinLater))) return { value, doubt: 'stale' };
    return !value && inputs.some(withholdsText) ? { value, doubt: 'withheld' } : { value };
  }

  function read(field: PageField, expectsList: boolean): Reading {
    const { enabled } = field.elements;
    if (!enabled.some(isCustom)) return readControls(field, expectsList);
    const properties = propertiesOf(enabled);
    const last = lastReadings.get(field);
    if (mode === 'idle' && last?.properties === properties) return last.reading;
    const reading = readControls(field, expectsList);
    lastReadings.set(field, { properties, reading });
    return reading;
  }

  return { read, extras: () => (readsAll && entryList()?.extras) || [] };
}
