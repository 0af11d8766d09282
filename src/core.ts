/** `validated-form/core`: the engine with every built-in validator. It needs no DOM and no Node API. */
import { registerBuiltIns } from './engine/registry.js';
import * as engine from './engine/schema.js';
import type { CompileOptions } from './engine/extensions.js';
import type { LooseValues, Schema, TypedSpec, ValidationResult } from './engine/typed-schema.js';
import type { ValidateOptions } from './engine/types.js';
import { registerHelp } from './validators/help.js';
import * as builtIns from './validators/index.js';
import type { BareRule, OptionsFor, RuleValidator, SpecSource } from './validators/spec-types.js';

registerHelp();
registerBuiltIns({ validators: builtIns });

/**
 * Compiles a spec, given as a value, text or bytes. Throws a `SpecError` if any rule is wrong or unknown. `Values` is
 * the type of a valid result's `values`, such as `ValuesOf<typeof spec>`.
 */
export const compile = engine.compile as <Values = LooseValues>(
  spec: SpecSource | TypedSpec<Values>,
  options?: CompileOptions,
) => Schema<NoInfer<Values>>;

/** Validates one value, as the attribute `value`. `options` are the rule's, with those of `compile` and `validate`. */
export const validateValue: <Given extends RuleValidator>(
  value: unknown,
  validator: Given | BareRule,
  options?: OptionsFor<Given> & CompileOptions & Pick<ValidateOptions, 'locale' | 'signal' | 'record'>,
) => Promise<ValidationResult> = engine.validateValue;

export { defineValidator } from './engine/define-validator.js';
export { register } from './engine/registry.js';
export { parseSpec } from './engine/schema.js';
export { DynamicModel } from './model/dynamic-model.js';
export { Model } from './model/model.js';
export { SpecError } from './spec/spec-error.js';

export type { Constraints } from './engine/constraints.js';
export type { RuleSetup, Validator } from './engine/define-validator.js';
export type { CaptchaVerifier, Lookup, LookupQuery, MailResolver } from './engine/services.js';
export type { CompileOptions } from './engine/extensions.js';
export type { Schema, ValidationResult } from './engine/typed-schema.js';
export type { CheckContext, Issue, ValidateOptions, ValidatorContext, ValidatorFunction } from './engine/types.js';
export type { Catalogue } from './messages/catalogues.js';
export type { ModelOptions } from './model/model.js';
export type { Spec } from './validators/spec-types.js';
export type { ValuesOf } from './validators/value-types/values-of.js';
