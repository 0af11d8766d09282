/**
 * Each of many rows may read one long value outside its row, such as `dial` for `phones.*.full`. A request within the
 * limits would then cost the number of rows times that length. These two helpers keep the cost in step with its size.
 */
import type { BuiltInContext } from '../engine/define-built-in.js';
import { joinPath } from '../values/paths.js';
import { isContainer, isString } from '../values/records.js';

/** A text up to this length is cheap enough to handle anew for each row. */
const SHORT_TEXT = 256;

/** How many characters of longer texts a rule may repeat in one run. */
const MAX_REPEATED = 2_000_000;

const isLongText = (value: unknown): value is string => isString(value) && value.length > SHORT_TEXT;

/** Makes a function that gives `read` of an attribute's value. Rows that share a long value share the answer. */
export function sharedReader<T>(attribute: string, read: (value: unknown) => T): (context: BuiltInContext) => T {
  const latestByRun = new WeakMap<object, { value: unknown; answer: T }>();
  return (context) => {
    const value = context.get(attribute);
    if (!isLongText(value) && !isContainer(value)) return read(value);
    const { run } = context;
    let latest = latestByRun.get(run);
    if (latest?.value !== value) latest = { value, answer: read(value) };
    latestByRun.set(run, latest);
    return latest.answer;
  };
}

/**
 * For a rule that copies other attributes' values for each row. Makes a function that counts one such copy, and
 * returns false once the rule has repeated too much text in this run.
 */
export function repeatLimiter(): (context: BuiltInContext, attribute: string, copied: unknown) => boolean {
  const usageByRun = new WeakMap<object, { paths: Set<string>; repeated: number }>();
  return (context, attribute, copied) => {
    if (!isLongText(copied)) return true;
    const { run, task } = context;
    const usage = usageByRun.get(run) ?? { paths: new Set(), repeated: 0 };
    usageByRun.set(run, usage);
    const path = joinPath(task.resolve(attribute));
    const isRepeat = usage.paths.has(path);
    usage.paths.add(path);
    if (isRepeat) usage.repeated += copied.length;
    return !isRepeat || usage.repeated <= MAX_REPEATED;
  };
}
