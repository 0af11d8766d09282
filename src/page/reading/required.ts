import type { Task } from '../../engine/task.js';
import type { Page } from '../page.js';
import type { Conditions } from './conditions.js';
import { usesRules, type PageField } from './page-field.js';

/** Whether a field must be filled in, by the attribute `required`, or by a rule given the other values. */
export function isRequired({ host, spec }: Page, field: PageField, conditions: Conditions): boolean {
  const { plan } = spec;
  const presence = conditions.exclusions.presenceOf(field);
  if (!field.descriptor.isEnabled || plan.isPartial || presence === 'excluded') return false;
  const requires = (task: Task): unknown =>
    plan.requiresValue(task.rule) && task.path === field.attribute && conditions.applies(task);
  const byRule = presence === 'included' && !spec.error && field.tasks(plan).some(requires);
  return (byRule && usesRules(field, host)) || field.elements.inputs.some((input) => input.hasAttribute('required'));
}
