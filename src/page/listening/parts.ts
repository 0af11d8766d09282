/** Where the focus may go without leaving a field. */
import { wrapperOf } from '../reading/beside.js';
import { holds, isControl, nameOf } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { isInWidget } from '../reading/stand-ins.js';

/** Whether an element is part of a field: a control, a label of one, or anything in its container or widget. */
export function isPartOf(field: PageField, element: Element): boolean {
  const { container, inputs, members } = field.elements;
  if (field.isGroup) {
    const isOwn = !field.descriptor.jointRule && holds(container, element) && !(nameOf(element) && isControl(element));
    return isOwn || members.some((member) => isPartOf(member, element));
  }
  const control = element.closest('label')?.control ?? element;
  if (inputs.some((input) => holds(input, control)) || holds(container, element)) return true;
  if (container) return false;
  // What a password is wrapped with is there to reveal it.
  return (field.elements.isSecret && holds(wrapperOf(inputs[0]), element)) || isInWidget(field, element);
}
