/** What a server action gives back to its form. */
import { isString, setOwn } from '../values/records.js';
import { sourceOf, type RequestResult } from './request-result.js';
import { secretFinder } from './secrets.js';

/** Plain JSON, which a framework can send to the page. */
export interface FormState {
  /** The messages, by attribute. */
  errors: Record<string, string[]>;
  /**
   * The texts as they were sent, by input name, without files and secrets. A name that ends in `[]`, or was sent more
   * than once, has a list.
   */
  typed: Record<string, string | string[]>;
}

/** The errors of a result of `validateRequest`, and what was typed, for a server action to return. */
export function formState(result: Pick<RequestResult, 'errors' | 'input'>): FormState {
  if (!result?.input) throw new TypeError('formState takes the result of validateRequest.');
  const isSecret = secretFinder(sourceOf(result));
  const texts = new Map<string, string[]>();
  result.input.forEach((value, name) => {
    if (!isString(value)) return;
    if (texts.has(name)) texts.get(name)!.push(value);
    else texts.set(name, [value]);
  });
  const typed: FormState['typed'] = {};
  for (const [name, values] of texts) {
    // React adds fields of its own to an action's form.
    if (name.startsWith('$ACTION') || isSecret(name)) continue;
    setOwn(typed, name, values.length > 1 || name.endsWith('[]') ? values : values[0]);
  }
  return { errors: result.errors, typed };
}
