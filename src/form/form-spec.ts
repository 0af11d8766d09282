import { CompiledSpec } from '../engine/compiled-spec.js';
import { DEFAULT_SCENARIO, type Plan } from '../engine/plan.js';
import { registry } from '../engine/registry.js';
import { Rule } from '../engine/rule.js';
import { parseFormName, type FormName } from '../protocol/input-names.js';
import { normalizeBareRule } from '../spec/normalize.js';
import { readSpecText } from '../spec/text.js';
import { startsLike, type Segments } from '../values/paths.js';
import { isList, isPlainMap, isString, toList } from '../values/records.js';
import { NO_RULES } from './field.js';
import { pathOf } from './groups.js';

const IN_BROWSER = { inBrowser: true };

/** Stands for a spec that is on its way. */
export const AWAITED = Symbol();

function refuseCode(_: string, item: unknown): unknown {
  if (Object(item) === item && !isList(item) && !isPlainMap(item)) throw new TypeError();
  return item;
}

/** Equal for rules that are the same data, as a framework makes them anew at each render. Any others equal only themselves. */
function identityOf(rules: unknown): unknown {
  try {
    return isList(rules) || isPlainMap(rules) ? JSON.stringify(rules, refuseCode) : rules;
  } catch {
    return rules;
  }
}

/** A form's rules, from its spec and its fields, compiled. Update it by `use`, `rulesOf`, `settle`, `waitFor`. */
export class FormSpec {
  #compiled = new CompiledSpec([], IN_BROWSER);
  readonly #emptyPlan = this.#compiled.plan();
  #plan = this.#emptyPlan;
  #formName = parseFormName('');
  #source: unknown;
  #identity: unknown;
  #sourceError?: Error;
  #error?: Error;
  #version?: number;
  #isLoading = false;
  #hasWork = false;
  /** The fields' own rules by how they are written: those in use, and those of the update before. */
  #ownRules = new Map<unknown, readonly Rule[]>();
  #earlierOwnRules = this.#ownRules;
  #namedPaths?: Segments[];
  readonly #waiters: (() => void)[] = [];

  /** An empty spec stands in for one that is missing, awaited or broken. */
  get compiled(): CompiledSpec {
    return this.#compiled;
  }

  /** The plan of the form's own scenario. */
  get plan(): Plan {
    return this.#plan;
  }

  get formName(): FormName {
    return this.#formName;
  }

  /** Why the spec, the scenario or a field's rules cannot be used. */
  get error(): Error | undefined {
    return this.#error;
  }

  /** Whether the spec itself is on its way. */
  get isMissing(): boolean {
    return this.#source === AWAITED;
  }

  /** Whether the spec, or code that it needs, is on its way. */
  get isAwaited(): boolean {
    return this.isMissing || this.#isLoading;
  }

  /** Whether the form is ours to validate. If not, the browser does so. */
  get isActive(): boolean {
    return this.#hasWork && !this.#error;
  }

  /** The rules of the spec and of the fields. */
  get rules(): Rule[] {
    return this.#compiled.rules.concat(...this.#ownRules.values());
  }

  /** Takes the spec, as a value, as text, or as the error of fetching it. */
  use(source: unknown, formName?: string): void {
    this.#earlierOwnRules = this.#ownRules;
    this.#ownRules = new Map();
    // A spec that could not be compiled has not said what it needs, so any registration may mend it.
    const isCurrent = this.#sourceError ? this.#version === registry.version : !this.#compiled.reads.isStale;
    if (source !== this.#source || !isCurrent) {
      const identity = identityOf(source);
      if (identity !== this.#identity || !isCurrent) this.#compile(source);
      this.#source = source;
      this.#identity = identity;
    }
    this.#error = this.#sourceError;
    this.#formName = parseFormName(formName ?? this.#compiled.spec.formName);
    this.#namedPaths = undefined;
  }

  /** Compiles the `rules` of a `<validated-field>`. Fields with the same text share the result. */
  rulesOf(written: unknown): readonly Rule[] {
    if (!written) return NO_RULES;
    try {
      const key = identityOf(written);
      const rules = this.#ownRules.get(key) ?? this.#earlierOwnRules.get(key) ?? this.#compileOwnRules(written);
      this.#ownRules.set(key, rules);
      return rules;
    } catch (error) {
      this.fail(error as Error);
      return NO_RULES;
    }
  }

  /** Leaves the form to the browser, until the next `use`. */
  fail(error: Error): void {
    this.#error ??= error;
  }

  /** Settles the plan. A form that asks the server has work to do even without rules. */
  settle(scenario: string | undefined, asksServer: boolean): void {
    this.#hasWork = this.#source !== undefined || asksServer || this.rules.length > 0;
    this.#plan = this.#emptyPlan;
    try {
      if (!this.#error && this.#source !== AWAITED) this.#plan = this.planFor(scenario);
    } catch (error) {
      this.fail(error as Error);
    }
  }

  /** Ends an update, and says whether code that the form needs is on its way. */
  waitFor(isLoading: boolean): void {
    this.#isLoading = isLoading;
    if (!this.isAwaited) for (const resolve of this.#waiters.splice(0)) resolve();
  }

  /** Resolves after the next update that leaves nothing awaited. */
  arrival(): Promise<void> {
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  /** Throws for a scenario that neither the spec nor a field's rules name. */
  planFor(scenario?: string): Plan {
    return this.#compiled.plan(scenario || DEFAULT_SCENARIO, this.#formName.scope, () => this.rules);
  }

  /** The plan of a scenario that was chosen earlier, or the form's own if the spec has changed and no longer has it. */
  planOrOwn(scenario?: string): Plan {
    try {
      return scenario && !this.#error ? this.planFor(scenario) : this.#plan;
    } catch {
      return this.#plan;
    }
  }

  /** Whether any rule or scenario speaks of an attribute, be it only to say that it is not safe. */
  mentions(segments: Segments, plan = this.#plan): boolean {
    const { rules, spec } = this.#compiled;
    this.#namedPaths ??= rules
      .flatMap(({ attributes, members }) => [...attributes, ...members])
      .concat(...Object.values(spec.scenarios ?? {}))
      .map((name) => pathOf(name, this.#formName.scope));
    // A rule on a safe list says nothing of the keys in its rows.
    return this.#namedPaths.some(
      (path) =>
        startsLike(path, segments) || (startsLike(segments, path) && !plan.isSafe(segments.slice(0, path.length))),
    );
  }

  #compile(source: unknown): void {
    this.#version = registry.version;
    this.#earlierOwnRules = new Map();
    this.#sourceError = undefined;
    this.#compiled = new CompiledSpec([], IN_BROWSER);
    try {
      if (source instanceof Error) throw source;
      if (source !== undefined && source !== AWAITED) this.#compiled = new CompiledSpec(source, IN_BROWSER);
    } catch (error) {
      this.#sourceError = error as Error;
    }
  }

  #compileOwnRules(written: unknown): Rule[] {
    let rules = written;
    if (isString(written)) rules = /[[{"']/.test(written) ? readSpecText(written) : (written.match(/[^\s,]+/g) ?? []);
    return toList(rules).map(
      (rule, index) => new Rule(normalizeBareRule(rule, `Rule ${index + 1} of a field`), this.#compiled.environment),
    );
  }
}
