/** Runs the `exclude` rules. Only that validator imports this file, so a page without one does not fetch it. */
import { copyValue, findPaths, getPath, listIfNumbered, WILDCARD, type Segments } from '../values/paths.js';
import { addToGroup, isList, setOwn, type Values } from '../values/records.js';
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

/** Takes a task's attributes out of the values. What `initial` has for one comes back, but a row goes whole. */
function remove(run: Run, task: Task, paths: readonly Segments[]): void {
  const initialAt = (path: Segments): unknown => copyValue(getPath(run.options.initial, path));
  const byHolder = new Map<unknown, Segments[]>();
  for (const path of paths) {
    if (run.read(path) === undefined) continue;
    if (path.length > 1) addToGroup(byHolder, run.read(path.slice(0, -1)), path);
    else run.replace(path, initialAt(path));
  }

  for (const [holder, inside] of byHolder) {
    const areRows = isList(holder) || task.segments.at(-1) === WILDCARD;
    // The other rows keep their numbers, by which their errors find their inputs.
    const rest = { ...(holder as Values) };
    for (const path of inside) {
      const initial = areRows ? undefined : initialAt(path);
      if (initial === undefined) delete rest[path.at(-1)!];
      else setOwn(rest, path.at(-1)!, initial);
    }
    const isEmptyList = areRows && !Object.keys(rest).length;
    run.replace(inside[0].slice(0, -1), isEmptyList ? [] : listIfNumbered(rest));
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

  function pathsToExclude(task: Task): Segments[] {
    const holds = task.rule.exclusion!.holds!;
    const paths = findPaths(task.segments, (segments) => run.read(segments));
    return paths.filter((path) => !excluded.covers(path) && holds(new ConditionCall(run, task.at(path), read)));
  }

  for (const rule of new Set(plan.exclusions.map((task) => task.rule))) {
    const tasks = plan.exclusions.filter((task) => task.rule === rule);
    // All of a rule's attributes are decided first, since its condition may name one of them.
    tasks.map(pathsToExclude).forEach((paths, index) => {
      remove(run, tasks[index], paths);
      for (const path of paths) excluded.add(path);
    });
  }
  return excluded;
}
