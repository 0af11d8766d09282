import { toResult } from '../engine/run.js';
import type { ValidationResult } from '../engine/types.js';
import type { Validation, FormContext } from './validation.js';
import type { ValidationScheduler } from './validation-scheduler.js';
import type { Field } from './field.js';
import { andThen, pressReleased, type NowOrLater } from './waiting.js';

/** Picks the fields to validate, at the moment when their values are read. */
export type Choice = (field: Field) => boolean;

/** Takes a submit or `validate()` from `mayValidate` to its `validated` notice. The spec must have arrived. */
export function validateForm(
  { spec, fields, host }: FormContext,
  scheduler: ValidationScheduler,
  check: Validation,
  isChosen?: Choice,
): NowOrLater<ValidationResult> {
  const scenario = check.options.submission?.scenario;
  const notValid = (): ValidationResult => toResult(fields.values(spec.plan), [], false);

  function run(): NowOrLater<ValidationResult> {
    host.flush();
    if (check.isAborted) return notValid();
    const chosen = isChosen ? fields.all.filter(isChosen) : fields.all;
    return andThen(scheduler.start(check, chosen, spec.planOrOwn(scenario)), (result) => {
      if (!check.isAborted) host.emit({ events: [{ type: 'validated', result }] });
      return result;
    });
  }

  const waits: PromiseLike<unknown>[] = [];
  const plan = spec.planOrOwn(scenario);
  const waitUntil = (wait: PromiseLike<unknown>): void => {
    waits.push(wait);
  };
  if (!host.mayValidate(fields.values(plan), plan.scenario, waitUntil)) return notValid();
  if (!waits.length) return run();
  return check.deadline
    .limit(Promise.all(waits))
    .catch((error) => check.noteFailure(fields.root, error))
    .then(() => pressReleased(host.afterPress))
    .then(run);
}
