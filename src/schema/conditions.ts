/** An `if`, as a condition of a spec. */
import { isString, type Values } from '../values/records.js';
import { isNumericText } from '../values/scalars.js';
import { anyValue, possibleTypes, type Constraints } from './constraints.js';
import { pathTo } from './paths.js';

export type Condition = Values;

export const isFilled = (path: string): Condition => ({ [path]: { empty: false } });

export const allConditions = (conditions: Condition[]): Condition =>
  conditions.length === 1 ? conditions[0] : { $all: conditions };

function isOneOf(path: string, values: unknown[]): Condition {
  // Loosely, the code "01" equals "1".
  if (values.every(isString) && values.some(isNumericText)) return { [path]: { '===': values } };
  return { [path]: values.map((value) => (value === '' ? null : value)) };
}

function isGiven(path: string, property: Constraints): Condition {
  const type = possibleTypes(property)
    ?.filter((name) => name !== 'null')
    .join();
  // An unticked box is false, yet nobody would call it given.
  if (type === 'boolean') return { [path]: true };
  // One that is required is there even if it is empty.
  return type === 'array' || type === 'object' ? { $any: [isFilled(path), { [path]: { type } }] } : isFilled(path);
}

export const testedNames = ({ properties, required }: Constraints): Set<string> =>
  new Set([...properties.keys(), ...required]);

/** Whether the test needs a value that is never taken from the form. */
export function testsReadOnly(test: Constraints, subject: Constraints): boolean {
  return [...testedNames(test)].some((name) => {
    const property = subject.properties.get(name);
    return property && (property.readOnly || testsReadOnly(test.properties.get(name) ?? anyValue(), property));
  });
}

/** `subject` is what the schema asks of the value anyway. `onRead` is told each property that is looked at. */
export function conditionOf(
  test: Constraints,
  subject: Constraints,
  path: string,
  onRead: (path: string) => void,
): Condition {
  if (test.values) return path ? isOneOf(path, test.values) : { $any: [] };
  const parts = [...testedNames(test)].flatMap((name): Condition[] => {
    const at = pathTo(path, name);
    const property = subject.properties.get(name) ?? anyValue();
    const inner = test.properties.get(name);
    const holds = inner && conditionOf(inner, property, at, onRead);
    onRead(at);
    if (!test.required.has(name)) return [{ $any: [{ [at]: null }, holds] }];
    if (inner?.values) return [holds!];
    return [isGiven(at, property), ...(holds ? [holds] : [])];
  });
  return allConditions(parts);
}
