/** What a server action gives back to its form. */
import type { Plan } from '../engine/plan.js';
import type { Task } from '../engine/task.js';
import { isString, setOwn } from '../values/records.js';
import { placeFinder } from './places.js';
import { sourceOf, type RequestResult } from './request-result.js';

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

/** Matched against a name's words, joined by spaces. `passport`, `shipping` and `secretary` are no secrets. */
const SECRET_WORD = /\b(pass|pw|pwd|pin|secret|otp|totp|mfa|cvv|cvc|csc|ssn)\b|\b(card|cc)$|\b(card|cc) (no|nr|num)\b/;

/** Matched against a name's letters, so that `newpassword` counts as `new_password` does. */
const SECRET_TEXT =
  /pass(word|wd|wort|phrase|code)|token|[cx]srf|captcha|(api|private|secret)key|(card|cc)number|(onetime|security|verification|recovery|backup|auth)code|twofactor/;

const SECRET_RULES = ['password', 'creditCard', 'captcha'];

function hasSecretName(name: string): boolean {
  const words = (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());
  return SECRET_WORD.test(words.join(' ')) || SECRET_TEXT.test(words.join('')) || /2fa/i.test(name);
}

const isSecretTask = ({ rule, pattern }: Task): boolean => SECRET_RULES.includes(rule.name) || hasSecretName(pattern);

/** The attributes that a `compare` rule ties to a secret, as it does a password's confirmation. */
function confirmationsIn(plan: Plan): Set<string> {
  const confirmations = new Set<string>();
  for (const task of plan.tasks.filter(({ rule }) => rule.name === 'compare')) {
    const compared = [task.segments, ...task.reads];
    if (!compared.some((segments) => plan.tasksAt(segments).some(isSecretTask))) continue;
    for (const segments of compared) confirmations.add(segments.at(-1)!);
  }
  return confirmations;
}

/** Makes a test of whether an input holds a secret, going by its name and by its rules. */
function secretFinder(result: object): (name: string) => boolean {
  const source = sourceOf(result);
  if (!source) return hasSecretName;
  const { plan, formName } = source;
  const findPlace = placeFinder(plan, formName);
  const confirmations = confirmationsIn(plan);
  return (name) => {
    if (hasSecretName(name)) return true;
    const path = findPlace(name)?.path;
    if (!path) return false;
    return confirmations.has(path.at(-1)!) || plan.tasksAt(path).some(({ rule }) => SECRET_RULES.includes(rule.name));
  };
}

/** The errors of a result of `validateRequest`, and what was typed, for a server action to return. */
export function formState(result: Pick<RequestResult, 'errors' | 'input'>): FormState {
  if (!result?.input) throw new TypeError('formState takes the result of validateRequest.');
  const isSecret = secretFinder(result);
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
