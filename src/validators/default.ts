import { defineValidator } from '../engine/define-validator.js';
import { copyValue } from '../values/paths.js';
import { isFunction } from '../values/records.js';
import { setResult } from './value-change.js';

/** Replaces an empty value. */
export const defaultValue = defineValidator({
  name: 'default',
  options: { value: 'function|any' },
  defaults: { skipOnEmpty: false },
  prepare({ value: fallback = null }, rule) {
    rule.changesValue = rule.writesBack = true;
    return (value, context) => {
      if (!rule.isEmpty(value)) return;
      // A copy: a later rule that changed a default list would otherwise change it for every run.
      return setResult(
        context,
        isFunction(fallback) ? fallback(context.values, context.attribute) : copyValue(fallback),
      );
    };
  },
});
