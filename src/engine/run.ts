import { getPath, setPath, WILDCARD, type Segments } from '../values/paths.js';
import { getOwn, setOwn, toList, type Values } from '../values/records.js';
import { canonicalLocale, ENGLISH, findMessage } from '../messages/catalogues.js';
import { Call, type CallHost } from './call.js';
import type { ExcludedPaths } from './excluded-paths.js';
import { Failures } from './failures.js';
import type { Plan } from './plan.js';
import { selectionOf } from './selection.js';
import type { Task } from './task.js';
import type { Issue, RunOptions, ValidationResult } from './types.js';
import { WaitingCalls } from './waiting-calls.js';

/** An issue, and the call that raised it. */
export interface Finding {
  call: Call;
  issue: Issue;
}

/** What a caller may put in place of a run's own steps. */
export interface RunHooks {
  /** Wraps each call, and skips it by not calling `start`. `start` gives a promise only if the validator waits. */
  aroundCall?(call: Call, start: () => Promise<void> | undefined): Promise<void> | undefined;
  /** Told when a call has replaced the value of its own attribute with another. */
  valueChanged?(call: Call): void;
  /** Told before a function is given `values`. It may add to them, or replace `run.values`. */
  beforeValuesRead?(call: Call): void;
  /** The label of an attribute, if it is not the plan's. */
  label?(segments: Segments): string | undefined;
  /** Whether a page has taken an attribute out by itself, as a hidden section does. */
  isAbsent?(segments: Segments): boolean;
  /** The language of one call's messages. */
  locale?(call: Call): string;
  /** Reads and writes values that are not plain properties of `run.values`. */
  read?(segments: Segments): unknown;
  write?(segments: Segments, value: unknown): void;
  /** Whether an attribute has an error, for a `Model`, whose methods also add and clear errors directly. */
  hasError?(path: string, call: Call): boolean;
  issueAdded?(issue: Issue): void;
}

export const TOO_MANY_ERRORS = 'There are too many errors to list. Correct these, then try again.';

/** Under `maxErrors`, an error at a longer path ends the run too: each of many rows could repeat one huge key. */
const MAX_PATH_LENGTH = 2000;

export function messagesByAttribute(issues: readonly Issue[]): Record<string, string[]> {
  const byAttribute: Record<string, string[]> = {};
  for (const { attribute, message } of issues) {
    const messages = getOwn(byAttribute, attribute);
    if (messages) messages.push(message);
    else setOwn(byAttribute, attribute, [message]);
  }
  return byAttribute;
}

export function toResult(
  values: Values,
  issues: Issue[],
  isComplete = true,
  warnings: readonly Issue[] = [],
): ValidationResult {
  const valid = isComplete && !issues.length;
  return { valid, values, errors: messagesByAttribute(issues), issues, warnings: messagesByAttribute(warnings) };
}

/** One validation of one set of values, which it changes in place. It makes no promise unless a rule waits. */
export class Run implements CallHost {
  declare readonly plan: Plan;
  declare readonly options: RunOptions;
  declare readonly locale: string;
  declare values: Values;
  readonly findings: Finding[] = [];
  readonly warnings: Finding[] = [];
  excluded: (Pick<ExcludedPaths, 'covers'> & Partial<Pick<ExcludedPaths, 'follow'>>) | undefined = undefined;
  failures: Failures | undefined = undefined;
  waiting: WaitingCalls | undefined = undefined;
  readonly #hooks?: RunHooks;
  readonly #isSelected?: (task: Task) => boolean;
  #state: 'running' | 'aborted' | 'tooManyErrors' = 'running';
  #callCount = 0;
  #controller?: AbortController;
  #callControllers?: AbortController[];

  constructor(plan: Plan, values: Values, options: RunOptions, hooks?: RunHooks) {
    const { locale, attributes } = options;
    this.plan = plan;
    this.values = values;
    this.options = options;
    this.locale = locale ? canonicalLocale(locale) : ENGLISH;
    this.#hooks = hooks;
    this.#isSelected = attributes && selectionOf(toList(attributes));
  }

  /** A signal for one call. Thousands of listeners on a shared one take quadratic time, and make Node warn. */
  newSignal(): AbortSignal {
    if (this.#controller?.signal.aborted) return this.#controller.signal;
    const controller = new AbortController();
    this.#callControllers ??= [];
    this.#callControllers.push(controller);
    return controller.signal;
  }

  /** Ends the run at once, and tells the validators that still wait. */
  abort(reason?: unknown): void {
    if (this.#state === 'running') this.#state = 'aborted';
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
    // Without a reason, each controller would make a DOMException of its own, which is slow.
    for (const controller of this.#callControllers ?? []) controller.abort(this.#controller.signal.reason);
  }

  /** `sent` is the data that the values were loaded from, which the conditions of `exclude` may read. */
  execute(tasks: readonly Task[], sent?: unknown): ValidationResult | Promise<ValidationResult> {
    if (this.options.signal?.aborted) return this.#result();
    try {
      const first = this.plan.exclusions[0]?.rule;
      // A page decides for itself, since it reads only some of its fields for a run.
      if (first && !first.inBrowser) this.excluded = first.exclusion!.applyAll!(this, sent);
      const next = this.#advance(tasks, 0);
      return this.waiting ? this.#finish(tasks, next) : this.#result();
    } catch (error) {
      this.abort();
      throw error;
    }
  }

  /** Starts tasks until one is held up by the calls that wait, and returns that one's index. */
  #advance(tasks: readonly Task[], index: number): number {
    for (; index < tasks.length && this.#state === 'running'; index++) {
      const task = tasks[index];
      if (this.waiting?.holdsUp(task)) break;
      if (!task.isWild) this.#add(task);
      else this.#addRows(task);
    }
    return index;
  }

  #addRows(task: Task): void {
    for (const row of task.expand((segments) => this.read(segments))) this.#add(row);
  }

  #add(task: Task): void {
    if (this.#state !== 'running' || this.#isSelected?.(task) === false) return;
    const included = this.excluded ? this.#withoutExcluded(task) : task;
    if (!included) return;
    const call = new Call(this, included, task.rule, this.#callCount++);
    if (this.waiting) return this.waiting.add(call);
    const promise = this.#start(call);
    if (promise) this.#beginToWait(call, promise);
  }

  /** A joint rule, such as `someOf`, moves to the first of its attributes that is not excluded. */
  #withoutExcluded(task: Task): Task | undefined {
    if (!this.isExcluded(task.segments)) return task;
    const others = task.rule.isJoint ? task.rule.attributes.map((name) => task.on(name)) : [];
    return others.find(({ segments }) => !this.isExcluded(segments));
  }

  #beginToWait(call: Call, promise: Promise<void>): void {
    this.waiting = new WaitingCalls((next) => this.#start(next));
    this.waiting.add(call, promise);
  }

  async #finish(tasks: readonly Task[], next: number): Promise<ValidationResult> {
    const { signal } = this.options;
    const abort = (): void => this.abort(signal!.reason);
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    this.#controller ??= new AbortController();
    try {
      while (this.waiting) {
        await this.waiting.finish(this.#controller.signal);
        this.waiting = undefined;
        next = this.#advance(tasks, next);
      }
    } catch (error) {
      this.abort();
      throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
    for (const found of [this.findings, this.warnings]) found.sort((a, b) => a.call.index - b.call.index);
    return this.#result();
  }

  #result(): ValidationResult {
    const issues = this.findings.map(({ issue }) => issue);
    if (this.#state === 'tooManyErrors') issues.push(this.#tooManyErrors());
    const isComplete = this.#state === 'running' && !this.options.signal?.aborted;
    const warnings = this.warnings.map(({ issue }) => issue);
    return toResult(this.values, issues, isComplete, warnings);
  }

  #tooManyErrors(): Issue {
    const params = { limit: this.options.maxErrors };
    const format = findMessage(['form.tooManyErrors'], this.locale, this.plan.messages, TOO_MANY_ERRORS);
    const message = format(params, { label: '', value: '' });
    return { attribute: WILDCARD, validator: 'form', code: 'tooManyErrors', message, params };
  }

  /** Makes one call. Returns a promise only if the validator waits. */
  #start(call: Call): Promise<void> | undefined {
    const hooks = this.#hooks;
    return hooks?.aroundCall ? hooks.aroundCall(call, this.#invoke.bind(this, call)) : this.#invoke(call);
  }

  #invoke(call: Call): Promise<void> | undefined {
    const { task } = call;
    if (task.rule.skipOnError && this.hasError(task.path, call)) return;
    return call.invoke(this.read(task.segments));
  }

  read(segments: Segments): unknown {
    if (this.#hooks?.read) return this.#hooks.read(segments);
    return segments.length === 1 ? getOwn(this.values, segments[0]) : getPath(this.values, segments);
  }

  /** Without `segments`, sets the call's own attribute. */
  write(call: Call, value: unknown, segments?: Segments): void {
    const hooks = this.#hooks;
    const path = segments ?? call.task.segments;
    if (this.isExcluded(path)) return;
    this.excluded?.follow?.(path, this.read(path), value);
    const isWatched = hooks?.valueChanged && !segments && value !== this.read(call.task.segments);
    if (hooks?.write) hooks.write(path, value);
    else setPath(this.values, path, value, true);
    if (isWatched) hooks.valueChanged!(call);
  }

  /** Sets an attribute before any task has run. `undefined` removes one that is not nested. */
  replace(segments: Segments, value: unknown): void {
    if (this.#hooks?.write) this.#hooks.write(segments, value);
    else if (value === undefined) delete this.values[segments[0]];
    else setPath(this.values, segments, value, true);
  }

  isExcluded(segments: Segments): boolean {
    return !!this.excluded?.covers(segments);
  }

  isAbsent(segments: Segments): boolean {
    return this.isExcluded(segments) || !!this.#hooks?.isAbsent?.(segments);
  }

  /** What a function sees as `values`: all of them, or its own row when the spec is applied to each row. */
  valuesFor(call: Call): Values {
    const { task } = call;
    this.#hooks?.beforeValuesRead?.(call);
    return (this.read(task.segments.slice(0, task.scope.length)) ?? {}) as Values;
  }

  label(segments: Segments): string {
    return this.#hooks?.label?.(segments) ?? this.plan.label(segments);
  }

  /** The language of a call's messages. In a page, each field may have its own. */
  localeFor(call: Call): string {
    return this.#hooks?.locale?.(call) ?? this.locale;
  }

  /** For a `call`, the errors of later rules do not count. They may be there already if the call had to wait. */
  hasError(path: string, call?: Call): boolean {
    if (call && this.#hooks?.hasError) return this.#hooks.hasError(path, call);
    return !!this.failures?.has(path, call);
  }

  /** Past `maxErrors`, further warnings are left out, and the run goes on. */
  addWarning(call: Call, issue: Issue): void {
    if (!this.#isPastLimit(this.warnings, issue)) this.warnings.push({ call, issue });
  }

  #isPastLimit(found: readonly Finding[], { attribute }: Issue): boolean {
    const { maxErrors = Infinity } = this.options;
    return maxErrors < Infinity && (found.length >= maxErrors || attribute.length > MAX_PATH_LENGTH);
  }

  addIssue(call: Call, issue: Issue): void {
    if (this.#state === 'tooManyErrors') return;
    if (this.#isPastLimit(this.findings, issue)) {
      this.#state = 'tooManyErrors';
      return this.abort();
    }
    this.findings.push({ call, issue });
    this.failures ??= new Failures();
    this.failures.add(issue.attribute, call);
    this.#hooks?.issueAdded?.(issue);
  }
}
