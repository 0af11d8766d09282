/** Which inputs hold what must never be sent back to a page: passwords, card numbers and one-time codes. */
import type { Plan } from '../engine/plan.js';
import type { Task } from '../engine/task.js';
import type { FormName } from '../protocol/input-names.js';
import { placeFinder } from './places.js';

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
export function secretFinder(source?: { plan: Plan; formName: FormName }): (name: string) => boolean {
  if (!source) return hasSecretName;
  const { plan, formName } = source;
  const findPlace = placeFinder(plan, formName);
  const confirmations = confirmationsIn(plan);
  return (name) => {
    const path = findPlace(name)?.path;
    if (!path) return hasSecretName(name);
    const rules = plan.tasksAt(path).map(({ rule }) => rule.name);
    if (confirmations.has(path.at(-1)!) || rules.some((rule) => SECRET_RULES.includes(rule))) return true;
    // India's postal code is a "PIN code".
    return hasSecretName(name) && !rules.includes('postalCode');
  };
}
