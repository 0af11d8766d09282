import { defineBuiltIn, type BuiltInContext } from '../../engine/define-built-in.js';
import type { Rule } from '../../engine/rule.js';
import { quoteQuestion } from '../../messages/icu.js';
import { memoize } from '../../values/memoize.js';
import { findPaths, splitPath, WILDCARD, type Segments } from '../../values/paths.js';
import { textOf } from '../../values/scalars.js';
import { sharedReader } from '../shared-values.js';
import { add, compareDecimals, readDecimal, toNumeric, type Decimal } from './decimal.js';

const listFormat = /* @__PURE__ */ memoize((locale) => new Intl.ListFormat([locale, 'en']));

function limitOption(rule: Rule, name: string, written?: number | string): Decimal | undefined {
  if (written === undefined) return;
  return readDecimal(textOf(written)) ?? rule.invalid(name, 'has too many digits');
}

type Term = Decimal | 'empty' | 'no number';

/** Adds up the rows of one path with `*`, and reports on their list; or several attributes, and reports on the first. */
export const sum = defineBuiltIn({
  name: 'sum',
  yields: true,
  options: { equals: 'numeric', min: 'numeric', max: 'numeric' },
  defaults: { skipOnEmpty: false },
  messages: {
    message: '{attributes} can be added up only if each value is a number.',
    notEqual: 'The total of {attributes} must be {equals, number}. It is {sum, number}.',
    tooSmall: 'The total of {attributes} must be at least {min, number}. It is {sum, number}.',
    tooBig: 'The total of {attributes} must be at most {max, number}. It is {sum, number}.',
  },
  prepare(options, rule) {
    const [equals, min, max] = (['equals', 'min', 'max'] as const).map((name) =>
      limitOption(rule, name, options[name]),
    );
    // Without any, the name may be that of a method on the server.
    if (!equals && !min && !max) rule.unsupported('"sum" without "equals", "min" or "max"');
    const names = [...new Set(rule.attributes)];
    if (!names.length) rule.unsupported('"sum" without attributes');
    const path = splitPath(names[0].replace(/^!/, ''));
    const rowDepth = path.lastIndexOf(WILDCARD);
    rule.checksList = names.length === 1 && rowDepth > 0;
    rule.isJoint = !rule.checksList;
    if (rule.isJoint) rule.members.push(...rule.attributes);

    // `true` has the text "1", but is no number.
    const readTerm = (value: unknown): Term =>
      rule.isEmpty(value) ? 'empty' : (value !== true && readDecimal(textOf(value))) || 'no number';
    const memberReaders = names.map((name) => sharedReader(name, readTerm));

    function pathsOf({ run, task }: BuiltInContext): Segments[] {
      if (rule.isJoint) return names.map((name) => task.resolve(name));
      const list = task.segments;
      return findPaths(path.slice(rowDepth), () => run.read(list)).map((inList) => [...list, ...inList]);
    }

    function labelsOf(call: BuiltInContext): string {
      const labels = rule.isJoint
        ? names.filter((name) => !call.isExcluded(name)).map((name) => call.labelOf(name))
        : [call.label];
      return listFormat(call.locale).format(labels.map(quoteQuestion));
    }

    return (_, context) => {
      const paths = pathsOf(context);
      if (rule.skipOnError && paths.some((term) => context.hasErrorAt(term))) return;
      const terms = rule.isJoint
        ? memberReaders.map((read) => read(context))
        : paths.map((term) => readTerm(context.run.read(term)));
      if (terms.includes('no number')) return context.fail('message', { attributes: labelsOf(context) });
      const numbers = terms.filter((term) => typeof term === 'object');
      if (!numbers.length) return;
      const total = numbers.reduce(add);

      const paramsWith = (limit: 'equals' | 'min' | 'max'): Record<string, unknown> => ({
        [limit]: options[limit],
        sum: toNumeric(total),
        attributes: labelsOf(context),
      });
      const isAbove = (limit?: Decimal): boolean => !!limit && compareDecimals(total, limit) > 0;
      const isBelow = (limit?: Decimal): boolean => !!limit && compareDecimals(total, limit) < 0;
      // In a draft, a total that falls short may yet be made up. One that is too high is wrong already.
      if (isAbove(equals)) context.fail('notEqual', paramsWith('equals'));
      else if (isAbove(max)) context.fail('tooBig', paramsWith('max'));
      else if (isBelow(equals)) context.failMissing('notEqual', paramsWith('equals'));
      else if (isBelow(min)) context.failMissing('tooSmall', paramsWith('min'));
    };
  },
});
