import { toResult } from '../engine/run.js';
import type { ValidationResult } from '../engine/types.js';
import type { FormContext } from './form-context.js';
import type { Validation } from './validation.js';
import type { ValidationScheduler } from './validation-scheduler.js';
import type { Field } from './field.js';
import { andThen, pressReleased, type NowOrLater } from './waiting.js';

/** Picks the fields to validate, at the moment when their values are read. */
export type Choice = (field: Field) => boolean;

/** Takes a submit or `validate()` from `mayValidate` to its `validated` event. The spec must have arrived. */
export function validateForm(
  { fields, host }: FormContext,
  scheduler: ValidationScheduler,
  validation: Validation,
  isChosen?: Choice,
): NowOrLater<ValidationResult> {
  const scenario = validation.options.submission?.scenario;
  const notValid = (): ValidationResult => toResult(fields.values(host.spec.plan), [], false);

  function run(): NowOrLater<ValidationResult> {
    host.flush();
    if (validation.isAborted) return notValid();
    const chosen = isChosen ? fields.all.filter(isChosen) : fields.all;
    return andThen(scheduler.start(validation, chosen, host.spec.planOrOwn(scenario)), (result) => {
      if (!validation.isAborted) host.emit({ events: [{ type: 'validated', result }] });
      return result;
    });
  }

  const waits: PromiseLike<unknown>[] = [];
  const plan = host.spec.planOrOwn(scenario);
  const waitUntil = (wait: PromiseLike<unknown>): void => {
    waits.push(wait);
  };
  if (!host.mayValidate(fields.values(plan, 'sent'), plan.scenario, waitUntil)) return notValid();
  if (!waits.length) return run();
  return validation.deadline
    .limit(Promise.all(waits))
    .catch((error) => validation.failures.set(fields.root, error))
    .then(() => pressReleased(host))
    .then(run);
}
