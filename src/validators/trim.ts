import { defineBuiltIn } from '../engine/define-built-in.js';
import { isContainer, mapItems } from '../values/records.js';
import { onText } from '../values/scalars.js';
import { trimWhiteSpace } from '../values/white-space.js';
import { characterTrimmer } from './trim-characters.js';

/** Strips white space, or `chars`, from both ends of the value's text. */
export const trim = defineBuiltIn({
  name: 'trim',
  options: { chars: 'string', skipOnArray: 'boolean' },
  defaults: { skipOnEmpty: false, skipOnArray: true },
  prepare({ chars, skipOnArray }, rule) {
    rule.changesValue = rule.writesBack = true;
    rule.trimsText = true;
    const strip = chars ? onText(characterTrimmer(chars)) : trimWhiteSpace;
    return (value, context) => {
      const trimmed = !skipOnArray && isContainer(value) ? mapItems(value, strip) : strip(value);
      if (trimmed !== value) context.setValue(trimmed);
    };
  },
});
