import { formMessage, type FormMessageCode } from '../form/messages.js';
import type { Values } from '../values/records.js';
import type { Page } from './page.js';
import { localeOf } from './reading/labels.js';
import type { PageField } from './reading/page-field.js';

/** One of the form's own texts, about a field or else the whole form, in the language of that part of the page. */
export function formatMessage(page: Page, code: FormMessageCode, params?: Values, field?: PageField): string {
  const { spec, fields, labels } = page;
  const label = field ? labels.of(field, spec.plan) : '';
  const locale = localeOf(field?.element ?? fields.form);
  return formMessage(code, { label, locale, messages: spec.compiled.spec.messages }, params);
}
