/** The rules that a page states: those of `<validated-form>`, and those of each `<validated-field>`. */
import { CompiledSpec } from '../../engine/compiled-spec.js';
import type { Validator } from '../../engine/define-validator.js';
import { registry } from '../../engine/registry.js';
import { Rule, type Environment } from '../../engine/rule.js';
import { normalizeBareRule, type BareRule, type PlainRule } from '../../spec/normalize.js';
import { SpecError } from '../../spec/spec-error.js';
import { readSpecText } from '../../spec/text.js';
import { getOwn, isString, toList } from '../../values/records.js';
import { registerHelp } from '../../validators/help.js';
import * as builtIns from '../../validators/index.js';
import type { FormPage } from './form-page.js';
import { attribute, describeElement, isElement, matches, textContent, type Element } from './tree.js';

/** The spec in the page itself, as text. */
export function writtenSpec({ host }: FormPage): string | undefined {
  const script = host?.childNodes.filter(isElement).find((child) => matches(child, 'script[type="application/json"]'));
  return attribute(host, 'rules') ?? (script && textContent(script));
}

function inspectionEnvironment(): Environment {
  registerHelp();
  return { inBrowser: true, validators: { ...builtIns, ...registry.validators } };
}

/** Compiles a spec only to learn what its rules do. Names that are not registered yet pass. */
export const inspectSpec = (source: unknown): CompiledSpec => new CompiledSpec(source ?? [], inspectionEnvironment());

export const inspectRule = (rule: BareRule | PlainRule): Rule => new Rule(rule, inspectionEnvironment());

/** Says which element a `SpecError` is about. */
export function about<Result>(element: Element, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    if (!(cause instanceof SpecError)) throw cause;
    throw new SpecError(`${describeElement(element)}: ${cause.message}`, { cause });
  }
}

/** The `rules` of a `<validated-field>`: names, or a JSON list. */
export function ownRulesOf(tag: Element | undefined): BareRule[] {
  const written = attribute(tag, 'rules');
  if (!written) return [];
  return about(tag!, () => {
    const rules = /[[{"']/.test(written) ? readSpecText(written) : (written.match(/[^\s,]+/g) ?? []);
    return toList(rules).map((rule, index) => normalizeBareRule(rule, `Rule ${index + 1} of a field`));
  });
}

/** The options by which a rule can word its errors. There are none for a validator that finds no errors. */
export function messageCodesOf(validator: unknown): string[] | undefined {
  const found = isString(validator) ? getOwn(inspectionEnvironment().validators, validator) : validator;
  const definition = (found as Partial<Validator> | undefined)?.definition;
  if (!definition) return ['message'];
  return definition.messages && Object.keys(definition.messages);
}
