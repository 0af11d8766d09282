import { memoize } from '../values/memoize.js';
import { isRowNumber, type Segments } from '../values/paths.js';
import { shorten } from '../values/text-length.js';

const toWords = memoize((name) =>
  name
    .replace(/(\p{Ll}|\d)(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, '$& ')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .replace(/(?:^| )\p{Ll}/gu, (initial) => initial.toUpperCase()),
);

/** A label made from the last part of a path that is no row number: `items.0.unitPrice` gives `Unit Price`. */
export function labelFromName(segments: Segments): string {
  // The name may be a row's key, which the sender chose.
  return toWords(shorten(segments.findLast((segment) => !isRowNumber(segment)) ?? segments.join(' ')));
}

/** The elements inside a `<label>` or `<legend>` whose text is no part of the label. */
export const NOT_LABEL_TEXT =
  'select,textarea,button,output,script,style,[name],[data-error],[data-warning][aria-live],validated-counter,[hidden],[aria-hidden=true]';

/** In the text of a label, stands for a `<br>`. Two stand for the edge of a block. */
export const LINE_BREAK = '\0';

const tidyLine = (line: string): string => line.replace(/\s+/g, ' ').replace(/^[ *\uff0a]+|[ *\uff0a:\uff1a]+$/g, '');

/** A label's first line, without a leading `*`, or a final `*` or `:`. Any other line is a hint. */
export function tidyLabel(text: string): string {
  // In "I agree to the<br>privacy policy" the sentence goes on. A block's edge is two breaks, and always ends the line.
  const lines = text.includes(LINE_BREAK) ? text.replace(/([^\0])\0(?=\s*\p{Ll})/gu, '$1 ').split(LINE_BREAK) : [text];
  return lines.map(tidyLine).find(Boolean) ?? '';
}
