/** Keeps changed rows for the browser's Back. A page that is loaded anew has only the rows in its markup. */

/** The rows of one list. */
export interface Arrangement {
  /** Tells whether the page has come with the same rows again. */
  signature: string;
  /** For each row, its index among those that the page came with, or -1 for one that was added. */
  order: number[];
  /** The lists inside its rows, in page order. */
  nested: Arrangement[];
}

type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

interface SavedRows {
  arrangement: Arrangement;
  /** By name, the state of each control that has it. */
  values: [string, (string | boolean | string[] | null)[]][];
}

/** What a browser does not restore either. */
function isPrivate(control: Control): boolean {
  const autocomplete = control.getAttribute('autocomplete') ?? control.form?.getAttribute('autocomplete') ?? '';
  return /^(password|file)$/.test(control.type) || /\b(cc-|one-time-code|password)/.test(autocomplete);
}

function controlsByName(tag: Element): Map<string, Control[]> {
  const byName = new Map<string, Control[]>();
  for (const control of tag.querySelectorAll<Control>('[data-row] [name]:not(button)')) {
    const name = control.getAttribute('name')!;
    if ('value' in control) byName.set(name, [...(byName.get(name) ?? []), control]);
  }
  return byName;
}

function stateOf(control: Control): string | boolean | string[] | null {
  if (isPrivate(control)) return null;
  if (control.matches('select')) return [...control.options].flatMap(({ selected, value }) => (selected ? value : []));
  return /^(checkbox|radio)$/.test(control.type) ? control.checked : control.value;
}

function setState(control: Control, state: ReturnType<typeof stateOf> | undefined): void {
  if (state == null) return;
  if (typeof state === 'boolean') control.checked = state;
  else if (Array.isArray(state) && control.matches('select')) {
    for (const option of control.options) option.selected = state.includes(option.value);
  } else control.value = state as string;
}

function storageKeyOf(tag: Element): string {
  const place = [...(tag.getRootNode() as Document).querySelectorAll(tag.localName)]
    .filter((other) => !other.parentElement?.closest(tag.localName))
    .indexOf(tag);
  // One address may be in the history twice.
  const entry = (window as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry?.key;
  return `validated-rows ${place} ${entry ?? location.pathname + location.search}`;
}

export function saveRows(tag: Element, arrangement: Arrangement): void {
  const values = [...controlsByName(tag)].map(([name, controls]) => [name, controls.map(stateOf)]);
  try {
    sessionStorage.setItem(storageKeyOf(tag), JSON.stringify({ arrangement, values }));
  } catch {
    // Storage may be full or switched off. Back then gives the rows of the markup.
  }
}

function takeSaved(tag: Element): SavedRows | null {
  try {
    const text = sessionStorage.getItem(storageKeyOf(tag));
    sessionStorage.removeItem(storageKeyOf(tag));
    return JSON.parse(text ?? 'null') as SavedRows | null;
  } catch {
    return null;
  }
}

/** After Back, has `arrange` lay out the saved rows, and fills them in if it could. Says whether it did. */
export function restoreRows(tag: Element, arrange: (arrangement: Arrangement) => boolean): boolean {
  const saved = takeSaved(tag);
  const [visit] = performance.getEntriesByType?.('navigation') ?? [];
  if (!saved || (visit as PerformanceNavigationTiming)?.type !== 'back_forward' || !arrange(saved.arrangement)) {
    return false;
  }
  const controls = controlsByName(tag);
  for (const [name, states] of saved.values) controls.get(name)?.forEach((one, index) => setState(one, states[index]));
  return true;
}
