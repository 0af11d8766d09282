import { joinPath, WILDCARD, type Segments } from '../values/paths.js';
import { isFunction, isMap, isString, type Values } from '../values/records.js';
import { compileMessage } from '../messages/icu.js';
import type { Rule } from './rule.js';
import type { Task } from './task.js';
import type { CheckContext, Deferred, Issue, RunOptions } from './types.js';

const NO_PARAMS = Object.freeze({});

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then);

/** What a call needs of the run that it is part of. */
export interface CallHost {
  readonly plan: { readonly scenario: string; tasksAt(segments: Segments): Task[]; readonly isPartial: boolean };
  readonly options: RunOptions;
  read(segments: Segments): unknown;
  write(call: Call, value: unknown, segments?: Segments): void;
  valuesFor(call: Call): Values;
  label(segments: Segments): string;
  localeFor(call: Call): string;
  hasError(path: string, call: Call): boolean;
  isExcluded(segments: Segments): boolean;
  isAbsent(segments: Segments): boolean;
  addIssue(call: Call, issue: Issue): void;
  addWarning(call: Call, issue: Issue): void;
  newSignal(): AbortSignal;
}

/**
 * One call of one validator, and the context that it is given. Most validators use little of the context, so each
 * part is made when it is asked for.
 */
export class Call implements CheckContext {
  declare readonly run: CallHost;
  declare readonly task: Task;
  declare readonly rule: Rule;
  /** The place among the calls of the run. */
  declare readonly index: number;
  /** The value as it was when the call started. */
  declare value: unknown;
  /** What a validator does after it has begun to wait is held here, to take effect in rule order. */
  declare heldEffects: (() => void)[] | undefined;
  declare private pushed: string[] | undefined;
  declare private ownSignal: AbortSignal | undefined;
  declare private awaited: PromiseLike<unknown>[] | undefined;

  constructor(run: CallHost, task: Task, rule: Rule, index: number) {
    this.run = run;
    this.task = task;
    this.rule = rule;
    this.index = index;
    this.value = this.heldEffects = this.pushed = this.awaited = this.ownSignal = undefined;
  }

  /** Calls the validator unless the rule says to skip. Returns a promise only if the validator waits. */
  invoke(value: unknown): Promise<void> | undefined {
    const { rule } = this;
    this.value = value;
    if ((rule.skipOnEmpty && rule.isEmpty(value)) || (rule.when && !rule.when(this))) return;
    const outcome = rule.check!(value, this);
    if (outcome !== undefined || this.awaited || this.pushed) return this.settle(outcome);
  }

  private settle(outcome: unknown): Promise<void> | undefined {
    if (this.awaited || (typeof outcome === 'object' && isThenable(outcome))) return this.wait(outcome);
    this.conclude(outcome);
  }

  private async wait(outcome: unknown): Promise<void> {
    this.heldEffects = [];
    this.awaited ??= [];
    const { awaited } = this;
    do [outcome] = await Promise.all([outcome, ...awaited.splice(0)]);
    while (awaited.length);
    this.conclude(outcome);
  }

  private conclude(outcome: unknown): void {
    for (const text of [...(this.pushed ?? []), outcome]) {
      if (text && isString(text) && !this.mayLack(this.value)) this.report(this.issueAt(this.task.path, text));
    }
    if (outcome === false) this.fail('message', isMap(this.rule.options.params) ? this.params : NO_PARAMS);
  }

  /** In a draft an empty value is no error. A joint rule is about more than that one value, and says what is missing. */
  private mayLack(value: unknown): boolean {
    const { rule } = this;
    return this.run.plan.isPartial && !rule.isWarning && !rule.isJoint && !!rule.isEmpty(value);
  }

  private issueAt(attribute: string, message: string, params: Values = NO_PARAMS, code = 'message'): Issue {
    return { attribute, validator: this.rule.name, code, message, params };
  }

  report(issue: Issue, isWarning = this.rule.isWarning): void {
    const add = (): void => (isWarning ? this.run.addWarning(this, issue) : this.run.addIssue(this, issue));
    if (this.heldEffects) this.heldEffects.push(add);
    else add();
  }

  /** Formats a function's own message, and reports it on any attribute or on `*`. */
  private reportTemplate(attribute: string, template: string, params: Values = NO_PARAMS, isWarning?: true): void {
    const isOfForm = attribute === WILDCARD;
    const isOwn = isOfForm || attribute === this.attribute;
    const segments = isOwn ? this.task.segments : this.task.resolve(attribute);
    const subject = isOwn ? this : { label: this.run.label(segments), value: this.run.read(segments) };
    // Nobody could correct an excluded attribute.
    if (this.run.isExcluded(segments) || (!isOfForm && !isWarning && this.mayLack(subject.value))) return;
    const message = compileMessage(template, this.locale)(params, subject);
    this.report(this.issueAt(isOfForm ? attribute : joinPath(segments), message, params), isWarning);
  }

  /** Without `segments`, sets the task's own attribute. */
  store(value: unknown, segments?: Segments): void {
    if (this.heldEffects) this.heldEffects.push(() => this.run.write(this, value, segments));
    else this.run.write(this, value, segments);
  }

  fail(code: string, params: Values = NO_PARAMS, variant = code): void {
    if (this.mayLack(this.value)) return;
    const format = this.rule.formatter(code, variant, this.locale);
    this.report(this.issueAt(this.task.path, format(params, this), params, code));
  }

  failMissing(code: string, params?: Values, variant?: string): void {
    if (!this.run.plan.isPartial || this.rule.isWarning) this.fail(code, params, variant);
  }

  get(attribute: string): unknown {
    return this.run.read(this.task.resolve(attribute));
  }

  set(attribute: string, value: unknown): void {
    const segments = this.task.resolve(attribute);
    this.store(value, joinPath(segments) === this.task.path ? undefined : segments);
  }

  labelOf(attribute: string): string {
    return this.run.label(this.task.resolve(attribute));
  }

  hasError(attribute: string): boolean {
    return this.hasErrorAt(this.task.resolve(attribute));
  }

  hasErrorAt(segments: Segments): boolean {
    return this.run.hasError(joinPath(segments), this);
  }

  isExcluded(attribute: string): boolean {
    return this.run.isAbsent(this.task.resolve(attribute));
  }

  get attribute(): string {
    const { scope, segments, path } = this.task;
    return scope.length ? joinPath(segments.slice(scope.length)) : path;
  }

  get pattern(): string {
    return this.task.pattern;
  }

  get label(): string {
    return this.run.label(this.task.segments);
  }

  get values(): Values {
    return this.run.valuesFor(this);
  }

  get options(): Values {
    return this.rule.options;
  }

  get params(): Values {
    return (this.rule.options.params ?? NO_PARAMS) as Values;
  }

  get runOptions(): RunOptions {
    return this.run.options;
  }

  get scenario(): string {
    return this.run.plan.scenario;
  }

  get locale(): string {
    return this.run.localeFor(this);
  }

  get signal(): AbortSignal {
    this.ownSignal ??= this.run.newSignal();
    return this.ownSignal;
  }

  get messages(): string[] {
    this.pushed ??= [];
    return this.pushed;
  }

  get deferred(): Deferred {
    const push = (...promises: PromiseLike<unknown>[]): void => {
      // A rejection counts when the run gets to it, and is not to be reported as unhandled before.
      for (const promise of promises) Promise.resolve(promise).catch(() => {});
      this.awaited ??= [];
      this.awaited.push(...promises);
    };
    const add: Deferred['add'] = (callback) => {
      const settled = new Promise((resolve, reject) => {
        Promise.resolve(callback({ resolve, reject })).catch(reject);
      });
      push(settled);
    };
    return { push, add };
  }

  get addError(): CheckContext['addError'] {
    return (attribute, template, params) => this.reportTemplate(attribute, template, params);
  }

  get warn(): CheckContext['warn'] {
    return (first: string, second?: string | Values, params?: Values) =>
      isString(second)
        ? this.reportTemplate(first, second, params, true)
        : this.reportTemplate(this.attribute, first, second, true);
  }

  get setValue(): CheckContext['setValue'] {
    return (value) => this.store(value);
  }
}
