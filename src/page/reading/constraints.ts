/** The browser's own constraints: `required`, `pattern`, a custom validity and their like. */
import type { Plan } from '../../engine/plan.js';
import type { Issue } from '../../engine/types.js';
import type { NativeCheck } from '../../form/form-host.js';
import { issueOf, type FormMessageCode } from '../../form/messages.js';
import type { Values } from '../../values/records.js';
import { isComponent, isCustom, isEnabled, validityOf, type Control } from './controls.js';
import type { PageField } from './page-field.js';
import { writeTexts, writtenText } from './write-back.js';

export const NATIVE = 'native';

/** The controls to judge. A text that is not in them is tried on copies, so as not to disturb the person who types. */
function controlsWith({ elements: { inputs, enabled } }: PageField, text: unknown): Control[] {
  if (text === undefined) return inputs;
  if (enabled.some(isCustom)) return [];
  const copies = enabled.map((control) => {
    const copy = control.cloneNode() as Control;
    if (control.validity.customError) copy.setCustomValidity(control.validationMessage);
    return copy;
  });
  return writeTexts(copies, text) ? copies : inputs;
}

const CONSTRAINED =
  '[required],[pattern],[minlength],[maxlength],[min],[max],[step],[type=email],[type=url],[type=number],:invalid';

export const hasConstraints = ({ elements }: PageField): boolean =>
  elements.inputs.some((input) => input.matches(CONSTRAINED));

/** The name of the `ValidityState` flag by which a control is invalid, if it is. */
function brokenFlag(control: Control, givesWay: (flag: string) => boolean): string | undefined {
  const validity = validityOf(control);
  if (isComponent(control)) {
    const isValid = 'validity' in control ? validity?.valid : (control as Control).checkValidity?.();
    if (!isEnabled(control) || isValid !== false) return;
  } else if (isCustom(control) ? !control.matches(':invalid') : !control.willValidate || validity!.valid) return;

  const flags: string[] = [];
  for (const flag in validity) if (validity[flag as 'valid'] === true) flags.push(flag);
  if (!flags.length) return 'invalid';
  if (validity!.badInput) return 'badInput';
  return flags.findLast((flag) => !givesWay(flag));
}

/** A draft may lack anything. Without `step` a number input takes only whole numbers, and a rule on numbers knows better. */
function givesWayToRules(flag: string, control: Control, field: PageField, plan: Plan): boolean {
  if (flag === 'valueMissing') return plan.isPartial;
  const hasDefaultStep = control.type === 'number' && !control.hasAttribute('step');
  return flag === 'stepMismatch' && hasDefaultStep && field.tasks(plan).some(({ rule }) => rule.constraints.number);
}

/** A component passes the event on under its own name, such as `sl-invalid`. */
function fireInvalid(control: Control): void {
  if (isComponent(control) && control.checkValidity) control.checkValidity();
  else control.dispatchEvent(new Event('invalid', { cancelable: true }));
}

type FormatMessage = (code: FormMessageCode, params?: Values) => string;

/** The first constraint that a field breaks. Its code is the name of the `ValidityState` flag. */
export function nativeIssue(
  field: PageField,
  { plan, text, isQuiet }: NativeCheck,
  formatMessage: FormatMessage,
): Issue | undefined {
  const own = (code: FormMessageCode, params?: Values): Issue =>
    issueOf(field.attribute, NATIVE, code, formatMessage(code, params), params);
  const flagOf = (control: Control): string | undefined =>
    brokenFlag(control, (flag) => givesWayToRules(flag, control, field, plan));

  let controls = controlsWith(field, text);
  const originals = controls === field.elements.inputs ? controls : field.elements.enabled;
  const broken = isQuiet ? [] : originals.filter((_, index) => controls[index] && flagOf(controls[index]));
  broken.forEach(fireInvalid);
  // `oninvalid` may have set a text of its own.
  if (broken.length) controls = controlsWith(field, text);

  for (const input of controls) {
    const flag = flagOf(input);
    if (flag)
      return input.validationMessage ? issueOf(field.attribute, NATIVE, flag, input.validationMessage) : own('invalid');
    const written = writtenText.get(input);
    if (written && written === input.value && input.willValidate) {
      const { minLength: min, maxLength: max } = input;
      if (written.length < min) return own('tooShort', { min });
      if (written.length > max && max >= 0) return own('tooLong', { max });
    }
  }
}

/** A browser refuses to read a file that has changed on disk since it was chosen. */
export function fileIssue(field: PageField, formatMessage: FormatMessage): Promise<Issue | undefined> | undefined {
  const files = field.elements.enabled.flatMap((control) =>
    control.type === 'file' ? [...(control.files ?? [])] : [],
  );
  if (!files.length) return;
  return Promise.all(files.map((file) => file.slice(0, 1).arrayBuffer?.())).then(
    () => undefined,
    () => issueOf(field.attribute, 'form', 'fileChanged', formatMessage('fileChanged')),
  );
}
