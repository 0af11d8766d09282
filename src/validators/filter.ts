import { defineBuiltIn } from '../engine/define-built-in.js';
import type { Filter } from '../engine/types.js';
import { NAMED_FILTERS } from '../values/filters.js';
import { isContainer, isList, isString } from '../values/records.js';
import { setResult } from './value-change.js';

/** Replaces the value with what a function, or a filter of that name, makes of it. */
export const filter = defineBuiltIn({
  name: 'filter',
  options: { filter: 'string|function|list', skipOnArray: 'boolean' },
  defaults: { skipOnEmpty: false },
  prepare({ filter: written, skipOnArray }, rule) {
    rule.changesValue = rule.writesBack = true;
    if (!written) rule.invalid('filter', 'is missing');
    // PHP names a method as [class, method].
    if (isList(written)) rule.unsupported('a PHP closure or method as "filter"');
    const apply = (isString(written) ? rule.find('filters', written, NAMED_FILTERS) : written) as Filter;
    return (value, context) => {
      if (!skipOnArray || !isContainer(value)) return setResult(context, apply(value));
    };
  },
});
