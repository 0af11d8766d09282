import { SpecError } from '../spec/spec-error.js';
import { isContainer, isString } from '../values/records.js';

/** A few `$ref`s that each use the next twice stand for millions of schemas, so the work is counted, not the bytes. */
const MAX_STEPS = 100_000;

/** What one schema or one rule counts for. A value of an `enum` counts for one. */
const STEPS_OF_SCHEMA = 10;
const CHARACTERS_OF_STEP = 20;

/** Of schemas in schemas, where each `$ref` and `allOf` is a level. */
export const MAX_NESTING = 100;

/** Of a `const`, `enum` or `default`, which has to fit in a spec. */
const MAX_VALUE_DEPTH = 20;

/** A place for `fail`, once the schemas have been merged and only the field is known. */
export const placeOfPath = (path: string): string => (path ? `the field "${path.slice(0, 200)}"` : 'the form');

export function fail(place: string, problem: string): never {
  throw new SpecError(`JSON Schema, at ${place}: ${problem}.`);
}

/** Ends a conversion that would take long, or give a huge spec. */
export class Budget {
  #steps = 0;

  spend(place: string, steps = STEPS_OF_SCHEMA): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) fail(place, 'the schema is too large for one form. Give a "pointer" to a part of it');
  }

  /** For a value that goes into the spec. */
  spendOnValue(value: unknown, place: string, depth = 0): void {
    if (depth > MAX_VALUE_DEPTH) fail(place, `a value may nest up to ${MAX_VALUE_DEPTH} levels`);
    this.spend(place, 1 + (isString(value) ? value.length / CHARACTERS_OF_STEP : 0));
    if (isContainer(value)) for (const item of Object.values(value)) this.spendOnValue(item, place, depth + 1);
  }
}
