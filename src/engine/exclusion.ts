/** Runs the `exclude` rules. Only that validator imports this file, so a page without one does not fetch it. */
import { copyValue, getPath, listIfNumbered, WILDCARD, type Segments } from '../values/paths.js';
import { addToGroup, isContainer, isList, setOwn, type Values } from '../values/records.js';
import { Call } from './call.js';
import { ExcludedPaths } from './excluded-paths.js';
import type { Run } from './run.js';
import type { Task } from './task.js';

/** A call whose condition also sees what was sent for an attribute that has no rule, such as a row's `_destroy`. */
class ConditionCall extends Call {
  readonly #read: (segments: Segments) => unknown;

  constructor(run: Run, task: Task, read: (segments: Segments) => unknown) {
    super(run, task, task.rule, -1);
    this.#read = read;
  }

  override get(attribute: string): unknown {
    return this.#read(this.task.resolve(attribute));
  }
}

/** Takes the attributes of one task's rows out of the values. What `initial` has for one comes back; a row goes whole. */
function remove(run: Run, rows: readonly Task[]): void {
  const byHolder = new Map<unknown, Task[]>();
  for (const row of rows) addToGroup(byHolder, run.read(row.segments.slice(0, -1)), row);

  for (const [holder, tasks] of byHolder) {
    if (!isContainer(holder) && tasks[0].segments.length > 1) continue;
    const holderPath = tasks[0].segments.slice(0, -1);
    const isRow = isList(holder) || tasks[0].declared.at(-1) === WILDCARD;
    const initialOf = ({ segments }: Task): unknown =>
      isRow ? undefined : copyValue(getPath(run.options.initial, segments));
    if (!holderPath.length) {
      for (const task of tasks) run.replace(task.segments, initialOf(task));
      continue;
    }
    // The other rows keep their numbers, by which their errors find their inputs.
    const rest = { ...(holder as Values) };
    for (const task of tasks) {
      const [key, initial] = [task.segments.at(-1)!, initialOf(task)];
      if (initial === undefined) delete rest[key];
      else setOwn(rest, key, initial);
    }
    if (!isRow) run.replace(holderPath, rest);
    else run.replace(holderPath, Object.keys(rest).length ? listIfNumbered(rest) : []);
  }
}

/** Takes out of a run's values what its plan excludes. `sent` is the data that the values were loaded from. */
export function applyExclusions(run: Run, sent: unknown): ExcludedPaths {
  const { plan } = run;
  const excluded = new ExcludedPaths();

  function read(segments: Segments): unknown {
    if (excluded.covers(segments)) return undefined;
    const value = run.read(segments);
    return value === undefined && plan.isUnclaimed(segments) ? getPath(sent, segments) : value;
  }

  function holdingRows(task: Task): Task[] {
    const rows = task.isWild ? task.expand((segments) => run.read(segments)) : [task];
    return rows.filter(
      (row) => !excluded.covers(row.segments) && row.rule.exclusion!.holds(new ConditionCall(run, row, read)),
    );
  }

  for (const rule of new Set(plan.exclusions.map((task) => task.rule))) {
    // All of a rule's attributes are decided first, since its condition may name one of them.
    const decided = plan.exclusions.filter((task) => task.rule === rule).map(holdingRows);
    for (const rows of decided) {
      remove(run, rows);
      for (const { segments } of rows) excluded.add(segments);
    }
  }
  return excluded;
}
