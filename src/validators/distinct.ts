import { Call } from '../engine/call.js';
import type { CallHost } from '../engine/call.js';
import { defineBuiltIn, type BuiltInContext } from '../engine/define-built-in.js';
import { Task } from '../engine/task.js';
import { getPath, WILDCARD, type Segments } from '../values/paths.js';
import { isContainer, type Values } from '../values/records.js';
import { textOf } from '../values/scalars.js';

/** The rows of one list that repeat an earlier row, as one run found them for one attribute. */
interface Repeats {
  run: CallHost;
  pattern: string;
  rows: Set<string>;
}

/** Whether the rule's `when` holds for another row than the call's own. `depth` is the place of the row in the path. */
function appliesToRow({ run, task, rule, index }: BuiltInContext, depth: number, row: string): unknown {
  if (!rule.when) return true;
  const segments = task.segments.map((key, place) => (place === depth ? row : key));
  return rule.when(
    new Call(run, new Task(task.rule, task.order, task.pattern, task.scope, segments, false), rule, index),
  );
}

/** Fails a row that repeats an earlier one, or a list that holds an item twice. */
export const distinct = defineBuiltIn({
  name: 'distinct',
  yields: true,
  options: { ignoreCase: 'boolean' },
  messages: { message: '{attribute} must differ from the earlier ones.' },
  variants: { list: '{attribute} has "{value}" more than once. Remove the repeats.' },
  prepare({ ignoreCase }, rule) {
    // Also without a `*`: under the form name `form-*-`, a plain attribute is in rows too.
    rule.readsOtherRows = true;
    rule.expectsList = !rule.attributes.some((pattern) => pattern.includes(WILDCARD));
    /** By list. Searching the earlier rows anew for each row would take quadratic time. */
    const known = new WeakMap<Values, Repeats>();

    /** Of the items at `keys`, the keys of those whose text, at `path` within them, is that of an earlier one. */
    function findRepeats(items: Values, keys: string[], path: Segments): string[] {
      const seen = new Set<string>();
      return keys.filter((key) => {
        const value = getPath(items[key], path);
        const text = ignoreCase ? textOf(value).toLowerCase() : textOf(value);
        if (!text || rule.isEmpty(value)) return false;
        if (seen.has(text)) return true;
        seen.add(text);
        return false;
      });
    }

    function isRepeatedRow(call: BuiltInContext): boolean {
      const { run } = call;
      const { pattern, declared, segments } = call.task;
      const depth = declared.lastIndexOf(WILDCARD);
      const list = run.read(segments.slice(0, depth));
      if (depth < 0 || !isContainer(list)) return false;
      let repeats = known.get(list);
      if (repeats?.run !== run || repeats.pattern !== pattern) {
        const rows = Object.keys(list).filter((row) => appliesToRow(call, depth, row));
        repeats = { run, pattern, rows: new Set(findRepeats(list, rows, segments.slice(depth + 1))) };
        known.set(list, repeats);
      }
      return repeats.rows.has(segments[depth]);
    }

    return (value, context) => {
      if (isContainer(value)) {
        const [key] = findRepeats(value, Object.keys(value), []);
        if (key !== undefined) context.fail('message', { value: value[key] }, 'list');
      } else if (isRepeatedRow(context)) context.fail('message');
    };
  },
});
