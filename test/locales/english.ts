import { TAG_MESSAGES } from '../../src/elements/tag-messages.js';
import { TOO_MANY_ERRORS } from '../../src/engine/run.js';
import { FORM_MESSAGES } from '../../src/form/messages.js';
import { FILLING_MESSAGES } from '../../src/html/filling/messages.js';
import * as validators from '../../src/validators/index.js';
import { phone } from '../../src/validators/phone.js';
import { postalCode } from '../../src/validators/postal-code.js';

const keyed = (prefix, messages) => Object.entries(messages).map(([code, text]) => [`${prefix}.${code}`, text]);

/** Every English template, by its catalogue key. */
export const ENGLISH = Object.fromEntries([
  ...[...Object.values(validators), phone, postalCode].flatMap(({ definition: { name, messages, variants } }) =>
    keyed(name, { ...messages, ...variants }),
  ),
  ...Object.entries(TAG_MESSAGES),
  ...keyed('form', { ...FORM_MESSAGES, ...FILLING_MESSAGES, tooManyErrors: TOO_MANY_ERRORS }),
]);
