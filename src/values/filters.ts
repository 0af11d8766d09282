/** The filters that a spec can name, after the PHP functions. */
import { isContainer, isList } from './records.js';
import { hasText, isTruthy, leadingNumber, onText, textOf } from './scalars.js';
import { trimEnd, trimStart, trimWhiteSpace } from './white-space.js';

type Filter = (value: unknown) => unknown;

const toUpper = (text: string): string => text.toUpperCase();

/** How many UTF-16 units go to one `String.fromCharCode`. Far more arguments overflow the stack. */
const CHUNK = 4096;

/**
 * Gives the other case to the ASCII letters that `picks` chooses. A pattern would keep every match in memory, and a
 * text may have millions.
 */
function swappingCase(picks: (unit: number, previous: number) => boolean): Filter {
  return onText((text) => {
    let changed = '';
    let previous = 32;
    for (let start = 0; start < text.length; start += CHUNK) {
      const units: number[] = [];
      for (let index = start; index < start + CHUNK && index < text.length; index++) {
        const unit = text.charCodeAt(index);
        units.push(picks(unit, previous) ? unit ^ 32 : unit);
        previous = unit;
      }
      changed += String.fromCharCode(...units);
    }
    return changed;
  });
}

const isCapital = (unit: number): boolean => unit >= 65 && unit <= 90;
const isSmall = (unit: number): boolean => isCapital(unit - 32);
const isSpace = (unit: number): boolean => unit === 32 || (unit >= 9 && unit <= 13);

/** A list closes its gaps, and a map keeps its keys. */
function keepItems(value: unknown, isKept: (item: unknown) => boolean): unknown {
  if (isList(value)) return value.filter(isKept);
  return isContainer(value) ? Object.fromEntries(Object.entries(value).filter(([, item]) => isKept(item))) : value;
}

function withoutRepeats(value: unknown): unknown {
  const seen = new Set<unknown>();
  return keepItems(value, (item) => {
    const key = hasText(item) ? textOf(item) : item;
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}

export const NAMED_FILTERS: Record<string, Filter> = {
  trim: trimWhiteSpace,
  ltrim: onText(trimStart),
  rtrim: onText(trimEnd),
  strtolower: swappingCase(isCapital),
  strtoupper: swappingCase(isSmall),
  // PHP 8.2 has no special form for a sigma at the end of a word.
  mb_strtolower: onText((text) => text.split('\u03a3').join('\u03c3').toLowerCase()),
  mb_strtoupper: onText(toUpper),
  ucfirst: onText((text) => text.replace(/^[a-z]/, toUpper)),
  ucwords: swappingCase((unit, previous) => isSmall(unit) && isSpace(previous)),
  strval: onText(String),
  floatval: leadingNumber,
  intval: (value) => Math.trunc(leadingNumber(value)) || 0,
  boolval: isTruthy,
  array_filter: (value) => keepItems(value, isTruthy),
  array_unique: withoutRepeats,
  array_values: (value) => (isContainer(value) ? Object.values(value) : value),
};
