import type { CompiledSpec } from '../engine/compiled-spec.js';
import type { Plan } from '../engine/plan.js';
import type { ValidationResult } from '../engine/types.js';
import type { FormName } from '../protocol/input-names.js';
import type { FormEntry } from './body/body-parser.js';

export interface RequestResult extends ValidationResult {
  /** The reply to a validation request, or to one that cannot be read. If there is one, send it and save nothing. */
  response?: Response;
  /** All that was sent, unchecked and under its input names: for a CSRF token, the button, or showing the form again. */
  readonly input: FormData;
  /** The language of the messages. */
  locale: string;
}

/** What a result was made from. */
export interface ResultSource {
  entries: readonly FormEntry[];
  compiled: CompiledSpec;
  plan: Plan;
  formName: FormName;
  /** The entries as `FormData`, which is slow to make, and so is made on first use. */
  input?: FormData;
}

const SOURCE = Symbol('source');

/** A copy of a result has no source. */
export const sourceOf = (result: object): ResultSource | undefined => (result as { [SOURCE]?: ResultSource })[SOURCE];

export function toFormData(entries: readonly FormEntry[]): FormData {
  const input = new FormData();
  for (const [name, value] of entries) input.append(name, value);
  return input;
}

/** All results share one getter. With a getter of its own, each would have a new hidden class in V8, which is slow. */
const INPUT = {
  enumerable: true,
  configurable: true,
  get(this: { [SOURCE]: ResultSource }): FormData {
    const source = this[SOURCE];
    source.input ??= toFormData(source.entries);
    return source.input;
  },
};

/** Adds the members of a request's result to that of its run. */
export function toRequestResult(
  outcome: ValidationResult,
  source: ResultSource,
  locale: string,
  response?: Response,
): RequestResult {
  const result = outcome as RequestResult;
  result.locale = locale;
  Object.defineProperty(result, SOURCE, { value: source });
  Object.defineProperty(result, 'input', INPUT);
  if (response) result.response = response;
  return result;
}
