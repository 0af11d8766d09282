import { splitPath, WILDCARD } from '../values/paths.js';
import { getOwn, isContainer, isMap, isString } from '../values/records.js';
import { normalizeBareRule } from '../spec/normalize.js';
import { SpecError } from '../spec/spec-error.js';
import { readSpecText, type SpecText } from '../spec/text.js';
import { CompiledSpec } from './compiled-spec.js';
import { compileCondition } from './conditions.js';
import type { Validator } from './define-validator.js';
import { registry } from './registry.js';
import { Run } from './run.js';
import type { BareRuleSpec, Spec, SpecSource } from './spec-types.js';
import type { StandardProps, StandardResult } from './standard-schema.js';
import type { CompileOptions } from './extensions.js';
import type { Loose, ValidateOptions, ValidationResult } from './types.js';

/** A compiled spec. It keeps no state between runs, so one schema serves any number at once. */
export interface Schema {
  /** Takes the safe attributes of `data`, which is not changed, and validates them. */
  validate(data: unknown, options?: ValidateOptions): Promise<ValidationResult>;
  /** The same result as `validate`. Throws if a rule has to wait. */
  validateSync(data: unknown, options?: ValidateOptions): ValidationResult;
  readonly '~standard': StandardProps;
}

const compiledSpecs = new WeakMap<Schema, CompiledSpec>();

/** What is behind a schema, for the parts of this package that start runs of their own. */
export function compiledSpecOf(schema: Schema): CompiledSpec {
  const compiled = compiledSpecs.get(schema);
  if (!compiled) throw new TypeError('Expected a schema made by compile(spec).');
  return compiled;
}

function toStandard({ valid, values }: ValidationResult, { findings }: Run): StandardResult {
  if (valid) return { value: values };
  const toKey = (segment: string): string | number => (/^(0|[1-9]\d{0,8})$/.test(segment) ? +segment : segment);
  return {
    issues: findings.map(({ call: { task }, issue: { attribute, message } }) => {
      if (attribute === WILDCARD) return { message };
      // The text `stock.v1.2.qty` does not show that `v1.2` is one key. The task's segments do.
      const segments = attribute === task.path ? task.segments : splitPath(attribute);
      return { message, path: segments.map(toKey) };
    }),
  };
}

/** Compiles a spec, given as a value, text or bytes. Throws a `SpecError` if any rule is wrong or unknown. */
export function compile(spec: SpecSource, options?: CompileOptions): Schema {
  const compiled = new CompiledSpec(spec, options);
  const defaultPlan = compiled.plan();

  function prepare(data: unknown, options: ValidateOptions = {}): Run {
    const plan = options.scenario ? compiled.plan(options.scenario) : defaultPlan;
    return new Run(plan, plan.load(data, options.initial), options);
  }

  const execute = (run: Run, data: unknown): ValidationResult | Promise<ValidationResult> =>
    run.execute(run.plan.tasks, data);

  const schema: Schema = {
    validate: async (data, options) => execute(prepare(data, options), data),
    validateSync(data, options) {
      const run = prepare(data, options);
      const result = execute(run, data);
      if (!(result instanceof Promise)) return result;
      result.catch(() => {});
      run.abort();
      throw new Error(`${run.waiting!.calls[0].rule.place} has to wait. Use validate(), not validateSync().`);
    },
    '~standard': {
      version: 1,
      vendor: 'validated-form',
      validate(data) {
        const run = prepare(data);
        const result = execute(run, data);
        return result instanceof Promise ? result.then((late) => toStandard(late, run)) : toStandard(result, run);
      },
    },
  };
  compiledSpecs.set(schema, compiled);
  return schema;
}

/**
 * Reads a spec from text or bytes, and checks all that can be checked without running it. Unknown names pass, since
 * they may be registered later or be meant for the server.
 */
export function parseSpec(source: SpecText): Spec {
  const spec = readSpecText(source);
  if (!isContainer(spec)) throw new SpecError('A spec is a list of rules, or an object with "rules".');
  for (const rule of new CompiledSpec(spec, { inBrowser: true }).rules) {
    // The browser has no use for this condition if the rule is unknown or has a `whenClient`, but the server has.
    if (isMap(rule.options.when)) compileCondition(rule.options.when, 'when', rule);
  }
  return spec as Spec;
}

/** Validates one value, as the attribute `value`. `options` are the rule's, with those of `compile` and `validate`. */
export async function validateValue(
  value: unknown,
  validator: BareRuleSpec,
  options: Record<string, Loose> = {},
): Promise<ValidationResult> {
  const { locale, signal, record, validators, conditions, filters, lookup, captcha, resolver, ...ruleOptions } =
    options;
  const bare = normalizeBareRule(validator, 'Rule');
  const found = isString(bare.validator)
    ? getOwn({ ...registry.validators, ...validators }, bare.validator)
    : bare.validator;
  // `locale` is also an option of the validators that read numbers and dates.
  const shared = (found as Partial<Validator> | undefined)?.definition?.options?.locale && { locale };
  const rule = ['value', bare.validator, { ...shared, ...bare.options, ...ruleOptions }];
  const schema = compile([rule] as Spec, { validators, conditions, filters, lookup, captcha, resolver });
  return schema.validate({ value }, { locale, signal, record });
}
