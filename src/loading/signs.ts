/** Quick tests of whether a form needs code that is not here. A false yes costs a fetch; a false no is a fault. */
import type { Rule } from '../engine/rule.js';
import type { Needs } from '../page/modules.js';
import { lacksName, losesChoices, unknownTriggersOf, type PageField } from '../page/reading/page-field.js';
import { innerRuleOf, manifestOf } from '../validators/manifest.js';

/** What the libraries of `knownWidgets` leave on the window, also when they are bundled. */
const WIDGET_GLOBALS = ['tinymce', 'CKEDITOR', 'CKEDITOR_VERSION', 'Inputmask', 'autoNumericGlobalList'];

export const mayHaveWidgets = (): boolean => WIDGET_GLOBALS.some((name) => name in globalThis);

export const hasWarnings = ({ spec, element }: Needs): boolean =>
  spec.rules.some((rule) => rule.isWarning) || !!element?.querySelector('[data-state=warning]');

/** An application's own validator may call `context.warn`, and the rule in an `each` may have a `severity`. */
export const mayWarn = ({ check, name, isCustom, options }: Rule): boolean =>
  !!check && (isCustom || !manifestOf(name) || !!innerRuleOf(name, options)?.options.severity);

/** Equal for a rule's path and a field's that differ only by case, spaces or rows. */
const outlineOf = (path: string): string => path.toLowerCase().replace(/[\s\d*]/g, '');

/** Whether `warnOfMistakes` may have something to say of the fields. */
export function mayHaveWrongFields({ host, element, spec: { plan }, fields, form }: Needs): boolean {
  if (!plan.exclusions.length && element?.querySelector('validated-section:not([when])')) return true;
  const outlines = new Set(plan.tasks.map(({ path }) => outlineOf(path)));
  const isMatched = (field: PageField): boolean => field.tasks(plan).length > field.descriptor.ownRules.length;

  function isSuspect(field: PageField): boolean {
    const tasks = field.tasks(plan);
    if (lacksName(field, plan) || unknownTriggersOf(field, host).length) return true;
    if (!tasks.length) return outlines.has(outlineOf(field.attribute));
    if (losesChoices(field, plan)) return true;
    return tasks.some(({ references }) => references.some((path) => form.find(path)?.isSafe(plan) === false));
  }

  return fields.some(isSuspect) || (outlines.size > 0 && fields.length > 0 && !fields.some(isMatched));
}
