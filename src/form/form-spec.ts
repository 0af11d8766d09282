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

/** Stands for a spec that is still being fetched or parsed. */
export const AWAITED = Symbol();

/** What a form's rules are made from. */
export interface SpecInputs {
  /** The spec as a value or text, `AWAITED`, or the error of fetching it. */
  source?: unknown;
  formName?: string;
  scenario?: string;
  /** The `rules` of the form's `<validated-field>`s, as written. */
  fieldRules?: Iterable<unknown>;
  /** A mistake in the markup that leaves the form to the browser, such as a malformed selector. */
  error?: Error;
}

/** A form's compiled rules. It never changes: each update makes another, so do not keep one across a wait. */
export interface FormSpec {
  /** Empty if the spec is missing, awaited or broken. */
  readonly compiled: CompiledSpec;
  /** The plan of the form's own scenario. It is the same object for as long as the rules are the same. */
  readonly plan: Plan;
  readonly formName: FormName;
  /** The rules of the spec and of the fields. */
  readonly rules: readonly Rule[];
  /** Why the spec, the scenario or a field's rules cannot be used. */
  readonly error?: Error;
  /** Whether the spec itself has yet to arrive. */
  readonly isMissing: boolean;
  /** Whether the spec, or code that it needs, has yet to arrive. */
  readonly isAwaited: boolean;
  /** Whether all that is awaited is a catalogue, which a valid submit can do without. */
  readonly awaitsOnlyWording?: boolean;
  /** Whether we validate the form. If not, the browser does. */
  readonly isActive: boolean;
  /** The compiled form of one of the `fieldRules`. Fields with the same text share it. */
  rulesOf(written: unknown): readonly Rule[];
  /** Throws for a scenario that neither the spec nor a field's rules name. */
  planFor(scenario?: string): Plan;
  /** The plan of a scenario that was chosen earlier, or the form's own if the spec no longer has that scenario. */
  planOrOwn(scenario?: string): Plan;
  /** Whether any rule or scenario names an attribute, even as `!role`. */
  mentions(segments: Segments, plan?: Plan): boolean;
}

const compileInBrowser = (source: unknown): CompiledSpec => new CompiledSpec(source, { inBrowser: true });

const EMPTY_PLAN = compileInBrowser([]).plan();

function refuseCode(_: string, item: unknown): unknown {
  if (Object(item) === item && !isList(item) && !isPlainMap(item)) throw new TypeError();
  return item;
}

/** A framework makes the same rules anew at each render, so data is compared as JSON. Functions go by identity. */
function identityOf(rules: unknown): unknown {
  try {
    return isList(rules) || isPlainMap(rules) ? JSON.stringify(rules, refuseCode) : rules;
  } catch {
    return rules;
  }
}

function compileSource(source: unknown): { compiled: CompiledSpec; error?: Error } {
  try {
    if (source instanceof Error) throw source;
    return { compiled: compileInBrowser(source === undefined || source === AWAITED ? [] : source) };
  } catch (error) {
    return { compiled: compileInBrowser([]), error: error as Error };
  }
}

function compileFieldRules(written: unknown, { environment }: CompiledSpec): Rule[] {
  let rules = written;
  if (isString(written)) rules = /[[{"']/.test(written) ? readSpecText(written) : (written.match(/[^\s,]+/g) ?? []);
  return toList(rules).map(
    (rule, index) => new Rule(normalizeBareRule(rule, `Rule ${index + 1} of a field`), environment),
  );
}

function mentionTest({ rules, spec }: CompiledSpec, scope: Segments): (segments: Segments, plan: Plan) => boolean {
  let paths: Segments[] | undefined;
  return (segments, plan) => {
    paths ??= rules
      .flatMap(({ attributes, members }) => [...attributes, ...members])
      .concat(...Object.values(spec.scenarios ?? {}))
      .map((name) => pathOf(name, scope));
    // `["items", "safe"]` says nothing of `items.0.qty`.
    return paths.some(
      (path) =>
        startsLike(path, segments) || (startsLike(segments, path) && !plan.isSafe(segments.slice(0, path.length))),
    );
  };
}

/** Makes one form's `FormSpec`s. What has not changed is not compiled again, so that its results stay in force. */
export class SpecCompiler {
  #last?: { source: unknown; identity: unknown; version: number; compiled: CompiledSpec; error?: Error };
  /** The fields' rules that are in use, by `identityOf`. */
  #fieldRules = new Map<unknown, readonly Rule[]>();

  compile(inputs: SpecInputs): FormSpec {
    const { compiled, error: sourceError } = this.#compileIfNew(inputs.source);
    let error = sourceError ?? inputs.error;

    const earlier = this.#fieldRules;
    const byWritten = new Map<unknown, readonly Rule[]>();
    this.#fieldRules = new Map();
    for (const written of inputs.fieldRules ?? []) {
      if (!written || byWritten.has(written)) continue;
      try {
        const key = identityOf(written);
        const own = this.#fieldRules.get(key) ?? earlier.get(key) ?? compileFieldRules(written, compiled);
        this.#fieldRules.set(key, own);
        byWritten.set(written, own);
      } catch (thrown) {
        error ??= thrown as Error;
      }
    }

    const rules = compiled.rules.concat(...this.#fieldRules.values());
    const formName = parseFormName(inputs.formName ?? compiled.spec.formName);
    const isMissing = inputs.source === AWAITED;
    const planFor = (scenario?: string): Plan =>
      compiled.plan(scenario || DEFAULT_SCENARIO, formName.scope, () => rules);
    let plan = EMPTY_PLAN;
    try {
      if (!error && !isMissing) plan = planFor(inputs.scenario);
    } catch (thrown) {
      error = thrown as Error;
    }

    const isMentioned = mentionTest(compiled, formName.scope);
    return {
      compiled,
      plan,
      formName,
      rules,
      error,
      isMissing,
      isAwaited: isMissing,
      isActive: !error && (inputs.source !== undefined || rules.length > 0),
      rulesOf: (written) => byWritten.get(written) ?? NO_RULES,
      mentions: (segments, inPlan = plan) => isMentioned(segments, inPlan),
      planFor,
      planOrOwn(scenario) {
        try {
          return scenario && !error ? planFor(scenario) : plan;
        } catch {
          return plan;
        }
      },
    };
  }

  #compileIfNew(source: unknown): { compiled: CompiledSpec; error?: Error } {
    // A spec that could not be compiled has not said what it needs, so any registration may mend it.
    const isStale = this.#last?.error ? this.#last.version !== registry.version : this.#last?.compiled.reads.isStale;
    const last = isStale ? undefined : this.#last;
    if (last && last.source === source) return last;
    const identity = identityOf(source);
    if (last && last.identity === identity) this.#last = { ...last, source };
    else {
      this.#last = { source, identity, version: registry.version, ...compileSource(source) };
      this.#fieldRules = new Map();
    }
    return this.#last;
  }
}
