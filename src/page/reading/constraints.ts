/** The browser's own constraints: `required`, `pattern`, a custom validity and their like. */
import type { Issue } from '../../engine/types.js';
import { issueOf, type FormMessageCode } from '../../form/messages.js';
import type { Values } from '../../values/records.js';
import { isCustom, type Control } from './controls.js';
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

/** The first constraint that a field breaks. Its code is the name of the `ValidityState` flag. */
export function nativeIssue(
  field: PageField,
  text: unknown,
  formatMessage: (code: FormMessageCode, params?: Values) => string,
): Issue | undefined {
  const own = (code: FormMessageCode, params?: Values): Issue =>
    issueOf(field.attribute, NATIVE, code, formatMessage(code, params), params);

  for (const input of controlsWith(field, text)) {
    // A custom element need not expose its validity.
    if (isCustom(input) ? input.matches(':invalid') : input.willValidate && !input.validity.valid) {
      if (!input.validationMessage) return own('invalid');
      let code = 'invalid';
      for (const flag in input.validity) if (input.validity[flag as 'valid']) code = flag;
      return issueOf(field.attribute, NATIVE, input.validity?.badInput ? 'badInput' : code, input.validationMessage);
    }
    const written = writtenText.get(input);
    if (written && written === input.value && input.willValidate) {
      const { minLength: min, maxLength: max } = input;
      if (written.length < min) return own('tooShort', { min });
      if (written.length > max && max >= 0) return own('tooLong', { max });
    }
  }
}
