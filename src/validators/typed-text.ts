/** How `phone`, `postalCode`, `creditCard` and `iban` read what a person has typed or pasted. */
import { textOf } from '../values/scalars.js';
import { trimEnd, trimStart } from '../values/white-space.js';
import { withAsciiDigits, withoutFullWidth } from './digits.js';

/** Room for the longest account number, with several separators after each character. */
const MAX_LENGTH = 250;

/** Direction marks, joiners, soft hyphens and variation selectors, which come along when a number is copied. */
const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;

/** Besides Unicode's dashes: the minus signs, and the long vowel mark that the hyphen key gives in Japanese input. */
const DASH = /[\p{Dash}\u02d7\u2043\u30fc\uff70]/gu;

/**
 * The value's text with ASCII digits, spaces and hyphens, and without full-width forms, invisible marks or white space
 * at its ends. A value that has no text, or far too much, gives `""`.
 */
export function plainText(value: unknown): string {
  const typed = textOf(value);
  if (typed.length > MAX_LENGTH) return '';
  const visible = withAsciiDigits(withoutFullWidth(typed.replace(INVISIBLE, '')));
  return trimEnd(trimStart(visible.replace(DASH, '-').replace(/\p{White_Space}+/gu, ' ')));
}

/** The plain text of a number that is typed in groups, without the spaces and hyphens between them. */
export const withoutSeparators = (value: unknown): string => plainText(value).replace(/[ -]/g, '');
