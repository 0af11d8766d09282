/** The page's answers to what a form asks about its fields and settings. */
import type { Field } from '../form/field.js';
import type { FormSpec } from '../form/form-spec.js';
import { formMessage, type FormMessageCode } from '../form/messages.js';
import type { FormHost } from '../form/form-host.js';
import type { Values } from '../values/records.js';
import { fire } from './events.js';
import { nativeIssue } from './reading/constraints.js';
import { isVisible } from './reading/controls.js';
import { localeOf, type Labels } from './reading/labels.js';
import { PageField, settingsOf } from './reading/page-field.js';
import type { PageFields } from './reading/page-fields.js';
import { standInOf } from './reading/stand-ins.js';
import { readerOf } from './reading/values.js';
import { timeoutOf, type FormTag } from './settings.js';

type Questions = Omit<FormHost, 'spec' | 'specArrival' | 'afterPress' | 'flush' | 'emit' | 'ask' | 'writeBack'>;

export interface PageAnswers extends Questions {
  /** One of our own texts, about a field or else the whole form. */
  formatMessage(code: FormMessageCode, params?: Values, field?: PageField): string;
}

function isHidden(field: PageField): boolean {
  const shown = field.leaves.flatMap((leaf) => standInOf(leaf) ?? leaf.elements.inputs);
  return shown.length > 0 && !shown.some(isVisible) && !isVisible(field.element);
}

export function answersFrom(host: FormTag, spec: FormSpec, fields: PageFields, labels: Labels): PageAnswers {
  const localeOfField = (field?: Field): string => localeOf(field instanceof PageField ? field.element : fields.form);

  function formatMessage(code: FormMessageCode, params?: Values, field?: PageField): string {
    const label = field ? labels.of(field, spec.plan) : '';
    return formMessage(code, { label, locale: localeOfField(field), messages: spec.compiled.spec.messages }, params);
  }

  return {
    formatMessage,
    isHidden,
    clock(delay, work) {
      const timer = setTimeout(work, delay);
      return () => clearTimeout(timer);
    },
    settingsOf: (field: PageField) => settingsOf(field, host),
    timeout: () => timeoutOf(host),
    blocksUnchecked: () => host.unchecked === 'block',
    labelOf: (field: PageField, plan) => labels.of(field, plan),
    localeOf: localeOfField,
    reader: () => readerOf(fields.form) as ReturnType<FormHost['reader']>,
    nativeIssue: (field: PageField, text) =>
      nativeIssue(field, text, (code, params) => formatMessage(code, params, field)),
    mayValidate: (values, scenario, waitUntil) =>
      !!fields.form && fire(host, 'before-validate', { values, scenario, waitUntil }),
    mayCheck: ({ element, attribute }: PageField, value) =>
      fire(element, 'before-validate-field', { attribute, value }),
  };
}
