import { defineBuiltIn } from '../../engine/define-built-in.js';
import { lookupOptions, prepareLookup } from './lookup-rule.js';

/** Fails unless a row has the value or, with `allowArray`, each of its items. */
export const exist = defineBuiltIn({
  name: 'exist',
  options: lookupOptions({ allowArray: 'boolean', targetRelation: 'any' }),
  messages: { message: '{attribute} was not found. Choose one that exists.' },
  prepare(options, rule) {
    rule.expectsList = !!options.allowArray;
    const check = prepareLookup(options, rule, true);
    return options.targetRelation ? rule.unsupported('"targetRelation"') : check;
  },
});
