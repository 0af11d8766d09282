/** Disables controls on behalf of tags. A control comes back when no tag holds it, unless its author had disabled it. */

const holders = new WeakMap<Element, Set<object>>();

/** Marks a control that a tag has disabled, so that this is still known in a copy or snapshot of the markup. */
const MARK = 'data-disabled-by-form';

let observer: MutationObserver | undefined;

/** A script that disables a control while a tag holds it means it to stay so. A component may only be echoing us. */
function leaveToAuthor(records: MutationRecord[]): void {
  for (const { target, oldValue } of records) {
    const control = target as Element;
    if (oldValue !== null && control.hasAttribute('disabled') && !control.localName.includes('-'))
      control.removeAttribute(MARK);
  }
}

export function holdDisabled(control: Element, holder: object, isHeld: boolean): void {
  const held = holders.get(control) ?? new Set();
  holders.set(control, held);
  if (isHeld) held.add(holder);
  else held.delete(holder);

  observer ??= new MutationObserver(leaveToAuthor);
  leaveToAuthor(observer.takeRecords());
  const isOurs = control.hasAttribute(MARK) || !control.hasAttribute('disabled');
  if (!isOurs) return;
  control.toggleAttribute(MARK, held.size > 0);
  control.toggleAttribute('disabled', held.size > 0);
  if (held.size) observer.observe(control, { attributeFilter: ['disabled'], attributeOldValue: true });
  // Drops the record of our own change.
  observer.takeRecords();
}
