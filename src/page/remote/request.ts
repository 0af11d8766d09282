/** What a validation request says, and where it goes. */
import { isString } from '../../values/records.js';
import { formDataOf, formMember, nameOf, withCrlf, type Control } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { widgetTextOf } from '../reading/values.js';
import type { FormTag } from '../settings.js';

export interface ValidationRequest {
  method: 'GET' | 'POST';
  url: URL;
  body: URLSearchParams;
  /** The fields whose value had to be left out, although a real submit has it. */
  lacking: Set<PageField>;
  /** Whether anything was left out. A script may add a file that has no field. */
  isPartial: boolean;
}

const methodOf = (written: string): ValidationRequest['method'] => (/^(post|dialog)$/i.test(written) ? 'POST' : 'GET');

/**
 * Where a real submit would go. Between submits, the only button that validates is likely to be pressed. But if it has
 * an address of its own, it may be there to delete something.
 */
function targetOf(
  host: FormTag,
  form: HTMLFormElement,
  submitter?: HTMLButtonElement | null,
): Pick<ValidationRequest, 'method' | 'url'> {
  const buttons = ([...formMember(form, 'elements')] as HTMLButtonElement[]).filter(
    (button) => button.type === 'submit' && !button.hasAttribute('formnovalidate'),
  );
  const likely = buttons.length === 1 && !buttons[0].hasAttribute('formaction') ? buttons[0] : null;
  const button = submitter === undefined ? likely : submitter;
  const method = methodOf(button?.getAttribute('formmethod') ?? formMember(form, 'method'));
  // `/publish` may not know validation requests, and would publish. But the form's action may not take another method.
  const changesMethod = method !== methodOf(formMember(form, 'method'));
  const action = (changesMethod ? button?.getAttribute('formaction') : undefined) ?? formMember(form, 'action');
  const url = new URL(host.validationUrl || action || form.ownerDocument.URL, form.baseURI);
  // As in a real submit, the form's values replace the query of its action.
  if (method === 'GET' && !host.validationUrl) url.search = '';
  return { method, url };
}

/** A masked control shows other text than it sends. */
function useWidgetTexts(entries: [string, FormDataEntryValue][], controls: readonly Control[]): void {
  for (const control of controls) {
    const text = widgetTextOf(control);
    if (text === undefined) continue;
    // A mask may override `value`, so that it differs from the entry.
    const named = entries.filter(([name]) => name === control.name);
    const entry = named.find(([, value]) => value === control.value) ?? (named.length === 1 && named[0]);
    if (entry) entry[1] = text;
  }
}

/** `submitter` is given for a submit, as null if no button was pressed. */
export function requestOf(
  host: FormTag,
  form: HTMLFormElement,
  fields: readonly PageField[],
  submitter?: HTMLButtonElement | null,
): ValidationRequest {
  const { method, url } = targetOf(host, form, submitter);
  const entries = [...formDataOf(form)];
  const parameters = new Set(host.validationUrl ? url.searchParams.keys() : []);
  const omitted = new Set(parameters);
  const files = new Set(
    entries.filter(([, value]) => !isString(value) && (value.name || value.size)).map(([name]) => name),
  );
  const lacking = new Set<PageField>();
  for (const field of fields) {
    const { tag, enabled, isSecret } = field.elements;
    const names = enabled.map(nameOf);
    const isKeptOutOfUrl = method === 'GET' && isSecret;
    if (isKeptOutOfUrl || names.some((name) => files.has(name) || parameters.has(name))) lacking.add(field);
    if (isKeptOutOfUrl || tag?.ajaxOmit) for (const name of names) omitted.add(name);
    useWidgetTexts(entries, enabled);
  }
  if (host.ajaxProtocol !== 'precognition') entries.push(['ajax', form.getAttribute('id') ?? '']);
  if (submitter?.name) entries.push([submitter.name, submitter.value]);
  const sent = entries.filter(([name, value]) => isString(value) && !omitted.has(name));
  const body = new URLSearchParams(sent.map((entry) => entry.map(withCrlf) as string[]));
  // A hidden input that a parameter of the URL replaces, such as Yii's `r`, is a route: the verdict does not need it.
  const isPartial =
    files.size > 0 ||
    [...lacking].some(({ descriptor, elements }) => descriptor.kind !== 'hidden' || elements.isSecret);
  return { method, url, body, lacking, isPartial };
}
