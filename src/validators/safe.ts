import { defineValidator } from '../engine/define-validator.js';

/** Checks nothing. Being named by a rule is what lets an attribute be assigned. */
export const safe = defineValidator({
  name: 'safe',
  // Not for the check: `validateRequest` heeds it while it reads a form.
  options: { uncheckedValue: 'string' },
  prepare(_, rule) {
    rule.checksNothing = true;
    return () => {};
  },
});
