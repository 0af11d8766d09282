/** What `unique` and `exist` share: their options, and how a value becomes a question to the lookup. */
import { isThenable } from '../../engine/call.js';
import type { BuiltInCheck } from '../../engine/define-built-in.js';
import type { OptionsOf } from '../../engine/define-validator.js';
import type { Rule } from '../../engine/rule.js';
import type { FilterCondition, LookupQuery } from '../../engine/services.js';
import { splitPath, WILDCARD } from '../../values/paths.js';
import { isList, isPlainMap, isString } from '../../values/records.js';
import { isScalar, textOf } from '../../values/scalars.js';
import { shorten } from '../../values/text-length.js';
import { repeatLimiter } from '../shared-values.js';
import { createAsker, type Asker } from './asker.js';
import { isRunnable, operatorFilter } from './operator-filter.js';

const OPTIONS = {
  targetClass: 'string',
  targetAttribute: 'strings|map',
  targetAttributeJunction: ['and', 'or'],
  filter: 'function|map|list|string',
  forceMasterDb: 'any',
} as const;

/** The shared options and a validator's own. A spread at the top of a module would keep it in every bundle. */
/* @__NO_SIDE_EFFECTS__ */
export function lookupOptions<const Own extends object>(own: Own): typeof OPTIONS & Own {
  return { ...OPTIONS, ...own };
}

/** An attribute's last name, so that `items.*.sku` is looked for in `sku`. */
const columnOf = (attribute: string): string => splitPath(attribute).findLast((key) => key !== WILDCARD)!;

const hasItems = (value: unknown): value is object => isList(value) || isPlainMap(value);

/** Flattens nested data into a list, so that two equal filters give the same `identity`. */
const partsOf = (data: unknown): unknown[] =>
  hasItems(data) ? ['(', ...Object.entries(data).flat().flatMap(partsOf), ')'] : [typeof data, data];

const askersByRun = new WeakMap<object, Asker>();

/** A check that fails unless a matching row is there (`mustExist`), or is not. */
export function prepareLookup(
  options: OptionsOf<typeof OPTIONS>,
  rule: Rule,
  mustExist: boolean,
): BuiltInCheck<'message', 'combination'> {
  const { targetClass: table, targetAttribute: target, targetAttributeJunction: junction = 'and', filter } = options;
  rule.isServerOnly = true;
  // A numbered entry is both attribute and column: PHP writes a mixed list and map as {"0": "a2", "a1": "a3"}.
  const pairs = Object.entries(isString(target) ? {} : (target ?? {})).map(([key, column]) => {
    if (!isString(column)) rule.invalid('targetAttribute', 'must hold names of columns');
    return isNaN(+key) ? [key, column] : [column, columnOf(column)];
  });
  rule.references.push(...pairs.map(([attribute]) => attribute));
  if (isString(filter) || !isRunnable(filter)) rule.unsupported('SQL or an unknown operator in "filter"');
  const operators = isList(filter) && filter.length ? operatorFilter(filter as unknown as FilterCondition) : undefined;
  const queryFilter = isList(filter) ? operators?.filter : (filter as LookupQuery['filter']);
  const filterParts = partsOf(filter);
  const mayCopy = repeatLimiter();

  return (value, context) => {
    const { lookup } = rule.services;
    if (!lookup) throw new Error('"unique" and "exist" need a lookup: compile(spec, { lookup }).');
    const { run } = context;
    const ask = askersByRun.get(run) ?? createAsker(lookup);
    askersByRun.set(run, ask);
    const exclude = mustExist ? undefined : context.runOptions.record;
    const own = context.pattern;
    const targets = pairs.length ? pairs : [[own, isString(target) ? target : columnOf(own)]];
    if (rule.skipOnError && pairs.some(([attribute]) => context.hasError(attribute))) return;

    const whereFor = (item: unknown): LookupQuery['where'] =>
      targets.map(([attribute, column]) => [column, (attribute === own ? item : context.get(attribute)) ?? null]);
    const items = rule.expectsList && hasItems(value) ? Object.values(value) : [value];

    function fail(item: unknown): void {
      if (pairs.length < 2) return context.fail('message');
      const attributes = pairs.map(([attribute]) => context.labelOf(attribute)).join(', ');
      const values = whereFor(item).map(([, part]) => shorten(textOf(part)));
      context.fail('message', { attributes, values }, junction === 'and' && !mustExist ? 'combination' : undefined);
    }

    function passes(isFound: boolean | undefined): boolean {
      // A filter only removes rows, so "no such row" is right even if the lookup ignored the filter.
      if (isFound) operators?.assertRead();
      return !!isFound === mustExist;
    }

    /** Asks about one item after another, and makes a promise only if the lookup does. */
    function checkFrom(index: number): PromiseLike<void> | void {
      for (; index < items.length && !context.signal.aborted; index++) {
        const item = items[index];
        const where = whereFor(item);
        if (where.some(([, part]) => part !== null && !isScalar(part))) return fail(item);
        const isSendable = ([attribute]: string[], index: number): boolean =>
          attribute === own || mayCopy(context, attribute, where[index][1]);
        if (!targets.every(isSendable)) return fail(item);
        const query = { table, where, junction, filter: queryFilter, exclude, signal: context.signal };
        const found = ask(query, [table, junction, exclude, ...filterParts, ...where.flat()]);
        if (isThenable(found)) return found.then((answer) => (passes(answer) ? checkFrom(index + 1) : fail(item)));
        if (!passes(found)) return fail(item);
      }
    }

    return checkFrom(0);
  };
}
