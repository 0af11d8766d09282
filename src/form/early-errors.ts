/** Between submits, some errors would come too early: the person has not yet had the chance to avoid them. */
import type { Plan } from '../engine/plan.js';
import type { FieldError } from './error-store.js';
import type { Field } from './field.js';
import type { FormContext } from './form-context.js';
import type { InputSource } from './rule-inputs.js';

/** An untouched field that only "Save a draft" has validated does not count as validated for "Publish". */
export function countsAsValidated({ state }: Field, plan: Plan): boolean {
  return state.answer !== 'none' && (state.visit === 'edited' || state.validatedIn === plan.scenario);
}

/** Those of the errors `found` on the `validated` fields that are to wait. One that is shown already stays. */
export function earlyErrors(
  { fields, errors }: FormContext,
  { plan, read }: InputSource,
  found: readonly FieldError[],
  validated: ReadonlyMap<Field, unknown>,
): FieldError[] {
  const isError = ({ isWarning }: FieldError): boolean => !isWarning;
  const sources = new Set(found.filter(isError).map(({ source }) => source));
  const hasError = (field: Field): boolean =>
    validated.has(field) ? sources.has(field) : errors.raisedBy(field).some(isError);
  const isYetToBeFilled = (field: Field): boolean =>
    field.descriptor.kind === 'typed' &&
    field.state.visit === 'none' &&
    !countsAsValidated(field, plan) &&
    read(field).value === '';

  return found.filter(({ source, task, isProvisional }) => {
    if (!task || errors.raisedBy(source).some((shown) => shown.task?.rule === task.rule)) return false;
    const { members } = source.descriptor;
    const others = task.references.flatMap((path) => fields.find(path) ?? []);
    return (
      isProvisional ||
      (task.rule.skipOnError && members.some(hasError)) ||
      others.some((other) => other !== source && !members.includes(other) && isYetToBeFilled(other))
    );
  });
}
