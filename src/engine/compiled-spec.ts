import { joinPath, type Segments } from '../values/paths.js';
import { normalizeSpec, type PlainSpec } from '../spec/normalize.js';
import { DEFAULT_SCENARIO, Plan } from './plan.js';
import { RegistryReads } from './registry.js';
import { Rule, type Environment } from './rule.js';

/** A spec whose rules are compiled, with a plan for each scenario that has been asked for. */
export class CompiledSpec {
  declare readonly spec: PlainSpec;
  declare readonly environment: Environment;
  declare readonly rules: Rule[];
  /** What its rules, and any others of the same environment, have taken from the registry. */
  readonly reads = new RegistryReads();
  readonly #plans = new Map<string, Plan>();

  constructor(source: unknown, environment?: Environment) {
    this.spec = normalizeSpec(source);
    this.environment = { ...environment, messages: this.spec.messages, reads: this.reads };
    this.rules = this.spec.rules.map((rule) => new Rule(rule, this.environment));
  }

  /** Throws a `SpecError` for a scenario that neither the spec nor `otherRules`, such as those of fields, name. */
  plan(scenario = DEFAULT_SCENARIO, scope?: Segments, otherRules?: () => Rule[]): Plan {
    const key = scope?.length ? `${scenario}\n${joinPath(scope)}` : scenario;
    let plan = this.#plans.get(key);
    if (plan?.scenario !== scenario) {
      plan = new Plan(this.spec, this.rules, scenario, scope, otherRules);
      this.#plans.set(key, plan);
    }
    return plan;
  }
}
