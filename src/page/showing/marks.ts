/** Attributes and classes on the author's elements. What the author put there stays. */
import { isErrorElementId, isManaged } from './error-text.js';

export function setAttribute(element: Element, name: string, value: string | false | undefined): void {
  if (value === false || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Component libraries keep states of their own in `data-state`, such as `open` and `checked`. */
export function setState(element: Element, state: string | undefined): void {
  const shown = element.getAttribute('data-state');
  if (!shown || /^(valid|invalid|warning|validating)$/.test(shown)) setAttribute(element, 'data-state', state);
}

/** The author's ids that were added to each control's `aria-describedby`. Ids of our own are known by their prefix. */
const addedIds = new WeakMap<Element, string[]>();

/** Makes a control described by the error elements of its errors, and by no others. */
export function describe(input: Element, errorIds: readonly string[]): void {
  const written = input.getAttribute('aria-describedby');
  if (!written && !errorIds.length) return;
  const earlier = addedIds.get(input);
  const own = written ? written.split(/\s+/).filter((id) => !isErrorElementId(id) && !earlier?.includes(id)) : [];
  const added = errorIds.filter((id, index) => !own.includes(id) && errorIds.indexOf(id) === index);
  if (earlier || !added.every(isErrorElementId)) addedIds.set(input, added);
  setAttribute(input, 'aria-describedby', own.concat(added).join(' ') || undefined);
}

/** A cloned control is still described by the error of the control that it was copied from. */
export function dropCopiedDescriptions(input: Element, ownErrorElement: Element): void {
  const root = input.getRootNode() as Document;
  const ids = input
    .getAttribute('aria-describedby')
    ?.split(/\s+/)
    .filter((id) => {
      const described = root.getElementById(id);
      return !described || described === ownErrorElement || !isManaged(described);
    });
  setAttribute(input, 'aria-describedby', ids?.join(' ') || undefined);
}

const split = (names: (string | undefined)[]): string[] => names.join(' ').match(/\S+/g) ?? [];

const givenClasses = new WeakMap<Node, Set<string>>();
let classKeeper: MutationObserver | undefined;

/** A framework sets the whole `class` attribute at each render, which would drop ours. */
function keepClasses(records: MutationRecord[]): void {
  for (const { target } of records) {
    const { classList } = target as Element;
    for (const name of givenClasses.get(target)!) if (!classList.contains(name)) classList.add(name);
  }
}

/** Class names by a field's status. */
export type StatusClasses = Record<string, string | undefined>;

/**
 * Gives an element the classes of a status. It loses those of the other statuses, which a server may have rendered, and
 * any that we gave it under other settings.
 */
export function setClasses(element: Element, classes: readonly StatusClasses[], status: string | undefined): void {
  if (!classes.length && !givenClasses.has(element)) return;
  const all = classes.flatMap(Object.values);
  const names = status ? split(classes.map((byStatus) => byStatus[status])) : [];
  const given = givenClasses.get(element) ?? new Set();
  for (const name of [...given, ...split(all)]) {
    if (element.classList.toggle(name, names.includes(name))) given.add(name);
    else given.delete(name);
  }
  if (!given.size || givenClasses.has(element)) return;
  givenClasses.set(element, given);
  classKeeper ??= new MutationObserver(keepClasses);
  classKeeper.observe(element, { attributes: true, attributeFilter: ['class'] });
}
