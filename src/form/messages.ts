import type { Rule } from '../engine/rule.js';
import type { Issue } from '../engine/types.js';
import { findMessage, type Catalogue } from '../messages/catalogues.js';
import type { Subject } from '../messages/icu.js';
import type { Values } from '../values/records.js';

/** The texts that belong to no validator. Their catalogue keys start with `form.`. */
export const FORM_MESSAGES = {
  summary: 'Check these answers',
  row: 'Row {row}: {message}',
  refused: 'The form could not be sent. Please try again.',
  unconfirmed: 'We could not confirm that the form was received. Your answers are still here. Please try again.',
  tooLarge: 'The form is too large to send. Shorten it, then try again.',
  fileTooLarge: '"{file}" is too large to send. Choose a smaller file.',
  unchecked: '{attribute} could not be checked. Please try again.',
  uncheckedForm: 'The form could not be checked. Please try again.',
  fileChanged: '{attribute}: the file has changed or moved since you chose it. Choose it again.',
  invalid: '{attribute} is not valid.',
  tooShort: '{attribute} needs at least {min, plural, one {# character} other {# characters}}.',
  tooLong: '{attribute} can have at most {max, plural, one {# character} other {# characters}}.',
};

export type FormMessageCode = keyof typeof FORM_MESSAGES;

export function formMessage(
  code: FormMessageCode,
  about: { label: string; locale: string; messages?: Catalogue },
  params?: Values,
): string {
  const format = findMessage([`form.${code}`], about.locale, about.messages, FORM_MESSAGES[code]);
  return format(params, { label: about.label, value: '' });
}

/** A lone checkbox "must be accepted", where any other control "cannot be blank". For another error there is none. */
export function loneCheckboxMessage(
  { validator, code, params }: Issue,
  rule: Rule | undefined,
  about: Subject & { locale: string },
): string | undefined {
  if (validator === 'required' && rule?.requiresValue)
    return rule.formatter(code, 'accepted', about.locale)(params, about);
}

/** An error that comes from no rule. */
export function issueOf(attribute: string, validator: string, code: string, message: string, params = {}): Issue {
  return { attribute, validator, code, message, params };
}
