import type { Loose } from '../engine/types.js';
import { copyValue } from '../values/paths.js';
import { isList } from '../values/records.js';
import { normalizeSpec, type PlainSpec } from '../spec/normalize.js';
import type { OptionsFor, RuleValidator, Spec } from '../validators/spec-types.js';
import { FREE_NAMES, Model, type ModelOptions } from './model.js';

/** A model whose attributes and rules are given when it is used, with no subclass. */
export class DynamicModel extends Model {
  [attribute: string]: Loose;
  readonly #rules: unknown[][] = [];
  #spec?: PlainSpec;

  /** Each key of `data` becomes an attribute, except one that would hide a member of the model. A list gives names only. */
  constructor(data: object = {}, options?: ModelOptions) {
    super(options);
    const entries = isList(data) ? data.map((name) => [String(name), null] as const) : Object.entries(data);
    for (const [name, value] of entries) {
      if (!(name in this) || FREE_NAMES.includes(name)) this[name] = copyValue(value);
    }
  }

  /** Makes a model of `data`, validates it, and gives it back. */
  static async validateData(data: object, rules: Spec, options?: ModelOptions): Promise<DynamicModel> {
    const spec = normalizeSpec(rules);
    const model = new this(data, {
      partial: spec.partial,
      ...options,
      messages: { ...spec.messages, ...options?.messages },
    });
    for (const rule of spec.rules) model.#rules.push([rule.attributes, rule.validator, rule.options]);
    model.#spec = spec;
    await model.validate();
    return model;
  }

  addRule<Given extends RuleValidator>(
    attributes: string | readonly string[],
    validator: Given,
    options?: OptionsFor<Given>,
  ): this {
    this.#rules.push([attributes, validator, options]);
    return this;
  }

  override rules(): Spec {
    return this.#rules;
  }

  override attributeLabels(): Record<string, string> {
    return this.#spec?.labels ?? {};
  }

  override scenarios(): Record<string, string | readonly string[]> {
    return this.#spec?.scenarios ?? {};
  }
}
