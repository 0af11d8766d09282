import type { Page } from '../page.js';
import type { Conditions } from './conditions.js';
import { settingsOf, type PageField } from './page-field.js';

/** Whether a rule says that a field must be filled in, given the other values. */
export function isRequiredByRule({ host, spec }: Page, field: PageField, conditions: Conditions): boolean {
  const { plan } = spec;
  if (conditions.exclusions.presenceOf(field) !== 'included') return false;
  const tasks = field.tasks(plan).filter(({ rule, path }) => plan.requiresValue(rule) && path === field.attribute);
  return !spec.error && tasks.some((task) => conditions.applies(task)) && settingsOf(field, host).usesRules;
}

/** The same, or by the attribute `required`. A disabled or excluded field need not be filled in. */
export const isRequired = (page: Page, field: PageField, conditions: Conditions): boolean =>
  field.descriptor.isEnabled &&
  !page.spec.plan.isPartial &&
  !conditions.exclusions.has(field) &&
  (field.elements.inputs.some((input) => input.hasAttribute('required')) || isRequiredByRule(page, field, conditions));
