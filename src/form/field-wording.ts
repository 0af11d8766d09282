/** Words an error as a field's markup asks: by its `message` attributes, or for its kind of input. */
import type { Rule } from '../engine/rule.js';
import type { Issue } from '../engine/types.js';
import { compileMessage, type Subject } from '../messages/icu.js';
import { isString } from '../values/records.js';

/** What the markup says of a field. */
export interface FieldMarkup extends Subject {
  /** The language of the messages. */
  locale: string;
  /** How the visitor writes dates. In a page it is left out, and is the browser's, as in a date input. */
  dateLocale?: string;
  /** The `type` of its first control that a person uses. */
  inputType?: string;
  /** The text of an HTML attribute of its `<validated-field>`, by a name in lower case. */
  attribute(name: string): string | null | undefined;
}

/** The validator that does the job of a native constraint, by its `ValidityState` flag. */
function validatorOfFlag(flag: string, inputType = ''): string {
  if (flag === 'valueMissing') return 'required';
  if (flag === 'patternMismatch') return 'match';
  if (flag === 'tooShort' || flag === 'tooLong') return 'string';
  return flag === 'customError' ? '' : inputType.replace('-local', '');
}

/** The template of `message-<validator>`. `postalCode` is `message-postal-code` or `message-postalCode`. */
export function validatorTemplate(name: string, attribute: FieldMarkup['attribute']): string | null | undefined {
  const own = (suffix: string): string | null | undefined => attribute(`message-${suffix.toLowerCase()}`);
  return own(name.replace(/\B[A-Z]/g, '-$&')) || own(name);
}

function templateFor({ validator, code }: Issue, { attribute, inputType }: FieldMarkup): string | null | undefined {
  const name = validator === 'native' ? validatorOfFlag(code, inputType) : validator;
  return validatorTemplate(name, attribute) || attribute('message');
}

const DAY = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const CLOCK = { hour: '2-digit', minute: '2-digit' } as const;

/** For each type of input, what makes a full date and time of its value, and the parts that it shows. */
const DATE_INPUTS: Record<string, [before: string, after: string, parts: Intl.DateTimeFormatOptions]> = {
  date: ['', 'T00:00', DAY],
  month: ['', '-01T00:00', { year: 'numeric', month: 'long' }],
  time: ['2000-01-01T', '', CLOCK],
  'datetime-local': ['', '', { ...DAY, ...CLOCK }],
};

/** A value of a date or time input, as that input shows it. There is none for any other text. */
function asShown(text: string, { inputType = '', dateLocale }: FieldMarkup): string | undefined {
  if (!Object.hasOwn(DATE_INPUTS, inputType)) return;
  const [before, after, parts] = DATE_INPUTS[inputType];
  const [, minute, seconds = ''] = /^(\d{4}-\d\d-\d\dT\d\d:\d\d)(:[\d.]+)?$/.exec(before + text + after) ?? [];
  const date = new Date(`${minute}${seconds}Z`);
  if (!minute || isNaN(+date)) return;
  const second = date.getUTCSeconds() ? '2-digit' : undefined;
  return date.toLocaleString(dateLocale, { ...parts, second, timeZone: 'UTC', calendar: 'gregory' });
}

/** The message for an error of a rule or a native constraint. The issue's `params` stay as the rule gave them. */
export function wordFor(issue: Issue, markup: FieldMarkup, rule?: Rule): string {
  const template = templateFor(issue, markup);
  let message = template ? compileMessage(template, markup.locale)(issue.params, markup) : issue.message;
  for (const [name, value] of Object.entries(issue.params)) {
    // `minString` is the author's own wording of the limit.
    const shown = isString(value) && rule?.options[`${name}String`] === undefined && asShown(value, markup);
    if (shown) message = message.replaceAll(value, shown);
  }
  return message;
}
