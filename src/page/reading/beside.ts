/** Tells from the markup alone what goes with a control that has no container. */

/** What belongs to another field or to the whole form. A disabled control does not: editors have some in their toolbars. */
const FOREIGN = '[name]:not(:disabled),[type=submit],button:not([type]),validated-summary';

/** A rich editor has named controls in its dialogs. It counts as another field only if it holds a control for its text. */
function isForeign(element: Element): boolean {
  if (element.matches(FOREIGN)) return true;
  if (!element.querySelector(FOREIGN)) return false;
  return (
    !element.querySelector('[contenteditable=true]') || !!element.querySelector(':is(textarea,[type=hidden])[name]')
  );
}

/** The siblings on one side, nearest first, up to one that is foreign. */
function siblingsOf(element: Element, side: 'nextElementSibling' | 'previousElementSibling'): Element[] {
  const siblings: Element[] = [];
  for (let next = element[side]; next && !isForeign(next); next = next[side]) {
    siblings.push(next);
  }
  return siblings;
}

const sidesOf = (element: Element): Element[][] => [
  siblingsOf(element, 'nextElementSibling'),
  siblingsOf(element, 'previousElementSibling'),
];

/** The parent of an element, if nothing else in it is foreign. */
export function wrapperOf(element: Element | undefined): Element | undefined {
  const parent = element?.parentElement;
  if (!parent || parent.localName === 'form') return;
  return sidesOf(element).flat().length + 1 === parent.childElementCount ? parent : undefined;
}

/** The siblings that may be a control's widget, those after it first. They end at a label, which starts another field. */
export const besideOf = (control: Element): Element[] =>
  sidesOf(control).flatMap((siblings) => {
    const end = siblings.findIndex((sibling) => sibling.localName === 'label');
    return end < 0 ? siblings : siblings.slice(0, end);
  });
