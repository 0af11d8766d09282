import { failedItems } from '../engine/failed-items.js';
import { registry } from '../engine/registry.js';
import type { FieldError } from '../form/error-store.js';
import { loneCheckboxMessage } from '../form/messages.js';
import type { Page } from './page.js';
import { nameOf } from './reading/controls.js';
import { componentOf, localeOf } from './reading/labels.js';
import { PageField } from './reading/page-field.js';

/** Whether `wordFor` may have anything to say of a field. */
export const hasOwnWording = ({ elements: { tag, inputs } }: PageField): boolean =>
  /^(date|time|month)/.test(inputs[0]?.type) ||
  !!tag?.message ||
  (!!tag?.hasAttributes() && tag.getAttributeNames().some((name) => name.startsWith('message-')));

/** One box or switch, native or a component, that is not the only choice of a list. */
function isLoneCheckbox({ elements: { inputs, controls } }: PageField): boolean {
  const [control] = inputs.length ? inputs : controls;
  if (!control || inputs.length > 1) return false;
  const component = componentOf(control);
  const isBox = component ? 'checked' in component && !/radio/.test(component.localName) : control.type === 'checkbox';
  return isBox && !nameOf(control).endsWith('[]');
}

function messageFor({ labels, spec, state }: Page, field: PageField, { issue, task }: FieldError): string {
  const rule = task?.rule;
  const { tag, inputs } = field.elements;
  const isBox = isLoneCheckbox(field);
  if (!isBox && !hasOwnWording(field)) return issue.message;
  const markup = {
    label: labels.of(field, spec.plan),
    value: state.reader()(field).value,
    locale: localeOf(field.element),
    inputType: inputs[0]?.type,
    attribute: (name: string) => (name === 'message' ? tag?.message : tag?.getAttribute(name)),
  };
  const message = (isBox && loneCheckboxMessage(issue, rule, markup)) || issue.message;
  return registry.modules.wording?.wordFor({ ...issue, message }, markup, rule) ?? message;
}

/** Words errors as their fields' markup asks. Where `message` gives several of them one text, the first stays. */
export function rewordErrors(page: Page, errors: readonly FieldError[]): FieldError[] {
  const reworded: FieldError[] = [];
  const texts = new Set<string>();
  for (const error of errors) {
    const { target, issue } = error;
    // "Could not be checked" and "choose the file again" are not about the value.
    const isAboutValue = target instanceof PageField && issue.validator !== 'form';
    const message = isAboutValue ? messageFor(page, target, error) : issue.message;
    if (message === issue.message) {
      reworded.push(error);
      continue;
    }
    const copy = { ...issue, message };
    if (failedItems.has(issue)) failedItems.set(copy, failedItems.get(issue)!);
    if (!texts.has(`${target.attribute} ${message}`)) reworded.push({ ...error, issue: copy });
    texts.add(`${target.attribute} ${message}`);
  }
  return reworded;
}
