import { defineBuiltIn } from '../engine/define-built-in.js';
import { applyExclusions } from '../engine/exclusion.js';

/** Treats attributes as not sent, `when` or `unless` a condition holds. These rules run before all others. */
export const exclude = defineBuiltIn({
  name: 'exclude',
  yields: true,
  options: { unless: 'function|string|map' },
  prepare({ unless }, rule) {
    if (!unless && !rule.options.when) rule.unsupported('"exclude" without "when" or "unless"');
    // Set before the condition is compiled: a page that cannot decide it must still know what the rule is.
    rule.exclusion = {
      holds: (context) => (!rule.when || rule.when(context)) && !keeps?.(context),
      applyAll: applyExclusions,
    };
    const keeps = rule.compileCondition('unless');
    return () => {};
  },
});
