import { defineBuiltIn, type BuiltInContext } from '../engine/define-built-in.js';
import { canonicalJson, hasJsonType, isJsonType, textAs, type JsonType } from '../values/json-types.js';
import { copyValue } from '../values/paths.js';
import { isContainer, isList, isString, toList, type Values } from '../values/records.js';
import { isEmpty, isScalar } from '../values/scalars.js';

/** A file has no JSON of its own, so it repeats no other. */
function hasRepeats(items: unknown[]): boolean {
  const texts = items.filter((item) => item === null || isScalar(item) || isContainer(item)).map(canonicalJson);
  return new Set(texts).size < texts.length;
}

/** The value as the first of the types that it can be, or `undefined`. */
function readAs(value: unknown, types: readonly JsonType[]): unknown {
  if (isString(value)) return types.map((type) => textAs(value, type)).find((read) => read !== undefined);
  return types.some((type) => hasJsonType(value, type)) ? value : undefined;
}

function remove(call: BuiltInContext): void {
  const { segments } = call.task;
  call.setValue(undefined);
  delete (call.run.read(segments.slice(0, -1)) as Values | undefined)?.[segments.at(-1)!];
}

/** What `fromJsonSchema` needs and no other validator has: JSON's types and equality, and a blank as a missing value. */
export const jsonValue = defineBuiltIn({
  name: 'jsonValue',
  yields: true,
  options: {
    omitEmpty: 'boolean',
    omitEmptyItems: 'boolean',
    keep: 'list',
    ifMissing: 'list',
    type: 'strings',
    enum: 'list',
    uniqueItems: 'boolean',
  },
  defaults: { skipOnEmpty: false },
  messages: { repeated: '{attribute} has the same entry more than once. Remove the repeats.' },
  prepare({ omitEmpty, omitEmptyItems, keep = [], ifMissing, type, enum: allowed, uniqueItems }, rule) {
    // Without any, the name may be that of a method on the server.
    if ((omitEmpty ?? omitEmptyItems ?? ifMissing ?? type ?? allowed ?? uniqueItems) === undefined)
      rule.unsupported('"jsonValue" without any of its options');
    const types = type && toList(type).map((name) => (isJsonType(name) ? name : rule.invalid('type', `has "${name}"`)));
    const kept = new Set(keep.map(canonicalJson));
    const members = allowed && new Set(allowed.map(canonicalJson));
    const isOmitted = (value: unknown): boolean => isEmpty(value) && !kept.has(canonicalJson(value));
    // Other rules take all empty values alike, so putting one for another is no change to them.
    rule.changesValue = !!types || !!members || !isEmpty(ifMissing?.[0]);
    rule.expectsList = !!omitEmptyItems;

    /** The text "6" is also the number 6, if that is the one that is allowed. */
    function findMember(value: unknown): unknown {
      const readings = isString(value) ? [value, textAs(value, 'number'), textAs(value, 'boolean')] : [value];
      return readings.find((reading) => members!.has(canonicalJson(reading)));
    }

    return (given, context) => {
      if (omitEmpty && given !== undefined && isOmitted(given)) return remove(context);
      if (ifMissing && given === undefined) return context.setValue(copyValue(ifMissing[0]));
      if (given == null || given === '') return;
      let value: unknown = given;
      if (omitEmptyItems)
        value = isContainer(value) ? Object.values(value).filter((item) => !isOmitted(item)) : undefined;
      if (types) value = readAs(value, types);
      if (members) value = findMember(value);
      if (value === undefined) return context.fail('message');
      if (uniqueItems && isList(value) && hasRepeats(value)) context.fail('repeated');
      if (value !== given) context.setValue(value);
    };
  },
});
