import { defineBuiltIn, type BuiltInCheck } from '../engine/define-built-in.js';
import { shareParams } from '../engine/define-validator.js';
import { looselyEqual } from '../values/scalars.js';
import { castingEmpty } from './cast-option.js';

/** Accepts two values. With `cast` it turns them into `true` and `false`. */
export const boolean = defineBuiltIn({
  name: 'boolean',
  options: { trueValue: 'scalar', falseValue: 'scalar', strict: 'boolean', cast: 'boolean' },
  defaults: { trueValue: '1', falseValue: '0' },
  messages: { message: '{attribute} must be "{true}" or "{false}".' },
  prepare({ trueValue, falseValue, strict, cast = false }, rule) {
    rule.changesValue = cast;
    const params = shareParams({ true: trueValue, false: falseValue });

    /** Which of the two a value is, if either. */
    function read(value: unknown): boolean | undefined {
      if (value === trueValue || value === falseValue) return value === trueValue;
      // A box without a `value` sends "on", and values that were cast may be validated again.
      if (cast && (value === 'on' || typeof value === 'boolean')) return !!value;
      if (strict) return;
      return looselyEqual(value, trueValue) || (looselyEqual(value, falseValue) ? false : undefined);
    }

    const check: BuiltInCheck<'message', never> = (value, context) => {
      const meaning = read(value);
      if (meaning === undefined) context.fail('message', params);
      else if (cast) context.setValue(meaning);
    };
    return cast ? castingEmpty(rule, check, () => false) : check;
  },
});
