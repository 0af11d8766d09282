/** Answers what `FormState` asks of the page. */
import type { FormHost } from '../form/form-host.js';
import { fire } from './events.js';
import { formatMessage } from './messages.js';
import type { Page } from './page.js';
import { fileIssue, nativeIssue } from './reading/constraints.js';
import { isVisible } from './reading/controls.js';
import { localeOf } from './reading/labels.js';
import { isInUndecidedSection, PageField, settingsOf } from './reading/page-field.js';
import { standInOf } from './reading/stand-ins.js';
import { readerOf } from './reading/values.js';
import { timeoutOf } from './settings.js';
import { rewordErrors } from './wording.js';

/** The members of a `FormHost` that need the controller's other parts. */
type Actions = Pick<FormHost, 'specArrival' | 'emit' | 'ask' | 'writeBack'>;

function isHidden(field: PageField): boolean {
  const shown = field.leaves.flatMap((leaf) => standInOf(leaf) ?? leaf.elements.inputs);
  return shown.length > 0 && !shown.some(isVisible) && !isVisible(field.element);
}

export function createFormHost(page: Page, actions: Actions): FormHost {
  const { host, fields, labels, press } = page;
  return {
    ...actions,
    get spec() {
      return page.spec;
    },
    flush: () => page.flush(),
    afterPress: (work) => press.after(work),
    clock(delay, work) {
      const timer = setTimeout(work, delay);
      return () => clearTimeout(timer);
    },

    isHidden,
    reword: (errors) => rewordErrors(page, errors),
    settingsOf: (field: PageField) => settingsOf(field, host),
    timeout: () => timeoutOf(host),
    blocksUnchecked: () => host.unchecked === 'block',
    labelOf: (field: PageField, plan) => labels.of(field, plan),
    localeOf: (field) => localeOf(field instanceof PageField ? field.element : fields.form),

    reader: (mode) => readerOf(fields, page.spec.formName, mode),
    fileIssue: (field: PageField) => fileIssue(field, (code) => formatMessage(page, code, undefined, field)),
    nativeIssue: (field: PageField, check) =>
      isInUndecidedSection(field)
        ? undefined
        : nativeIssue(field, check, (code, params) => formatMessage(page, code, params, field)),

    mayValidate: (values, scenario, waitUntil) =>
      !!fields.form && fire(host, 'before-validate', { values, scenario, waitUntil }),
    mayCheck: ({ element, attribute }: PageField, value) =>
      fire(element, 'before-validate-field', { attribute, value }),
  };
}
