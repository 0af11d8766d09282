import { defineBuiltIn } from '../../engine/define-built-in.js';
import { lookupOptions, prepareLookup } from './lookup-rule.js';

/** Fails if a row other than the `record` being edited has the value. */
export const unique = defineBuiltIn({
  name: 'unique',
  options: lookupOptions({ comboNotUnique: 'any' }),
  messages: { message: '{attribute} "{value}" is already in use. Choose another.' },
  variants: { combination: 'This combination is already in use: {attributes}. Change one of them.' },
  prepare(options, rule) {
    const check = prepareLookup(options, rule, false);
    return options.comboNotUnique ? rule.unsupported('"comboNotUnique"') : check;
  },
});
