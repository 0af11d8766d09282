/** Conditions written as data: `{"country": ["US", "CA"], "age": {"<": 18}}`. */
import { getOwn, isContainer, isList, isMap, isString, toList } from '../values/records.js';
import { compareTexts, isEmpty, isNumericText, isScalar, looselyEqual, ORDERINGS, textOf } from '../values/scalars.js';
import { suggest } from '../spec/modules.js';
import type { RuleSetup } from './define-validator.js';
import type { CheckContext } from './types.js';

/** `run` is the same object for all the calls of one run. */
type ConditionContext = CheckContext & { readonly run: object };

export type Condition = (context: ConditionContext) => unknown;

type Operator = (value: unknown, operand: unknown) => boolean;

/** A list of operands means any of them, and null means empty. */
const equals: Operator = (value, operand) =>
  toList(operand).some((item) => (item === null ? isEmpty(value) : looselyEqual(value, item)));

const OPERATORS: Record<string, Operator> = {
  '==': equals,
  '!=': (value, operand) => !equals(value, operand),
  '===': (value, operand) => toList(operand).includes(value),
  type: (value, operand) => (isList(value) ? 'array' : value === null ? 'null' : typeof value) === operand,
  empty: (value, operand) => isEmpty(value) === operand,
  contains: (value, operand) => isContainer(value) && Object.values(value).some((item) => equals(item, operand)),
};

for (const [sign, holds] of Object.entries(ORDERINGS)) {
  OPERATORS[sign] = (value, operand) => {
    const [text, bound] = [textOf(value), textOf(operand)];
    return text !== '' && (isNumericText(text) || !isNumericText(bound)) && holds(compareTexts(text, bound));
  };
}

const COMBINERS = ['$any', '$all', '$not'];

/** Up to this length, a text is tested more quickly than its verdict is looked up. */
const SHORT_TEXT = 100;

/** Tests one attribute. The verdict on a long text or list is kept for the run, since each of many rows may ask for it. */
function testOf(attribute: string, test: (value: unknown) => boolean): Condition {
  const latest = new WeakMap<object, { value: unknown; pattern: string; holds: boolean }>();
  return (context) => {
    const value = context.get(attribute);
    const isLong = isString(value) ? value.length > SHORT_TEXT : isContainer(value);
    if (!isLong) return test(value);
    const { run, pattern } = context;
    const last = latest.get(run);
    const holds = last && last.value === value && last.pattern === pattern ? last.holds : test(value);
    latest.set(run, { value, pattern, holds });
    return holds;
  };
}

/** Compiles the data of `option` (`when` or `whenClient`), and adds the attributes it names to the rule's references. */
export function compileCondition(data: unknown, option: string, rule: RuleSetup): Condition {
  const compile = (part: unknown): Condition => compileCondition(part, option, rule);
  const unknownOperator = (name: string, known: string[]): never =>
    rule.invalid(option, `has the unknown operator "${name}".${suggest(name, known)} Use one of ${known.join(' ')}`);

  function compileTest(attribute: string, name: string, operand: unknown): Condition {
    const operator = getOwn(OPERATORS, name) ?? unknownOperator(name, Object.keys(OPERATORS));
    const fits =
      name === 'empty'
        ? typeof operand === 'boolean'
        : name in ORDERINGS
          ? isScalar(operand)
          : toList(operand).every((item) => item === null || isScalar(item));
    if (!fits) rule.invalid(option, `has a value of the wrong type for "${name}" on "${attribute}"`);
    return testOf(attribute, (value) => operator(value, operand));
  }

  function compileEntry([key, operand]: [string, unknown]): Condition | Condition[] {
    if (key[0] !== '$') {
      rule.references.push(key);
      if (!isMap(operand)) return compileTest(key, '==', operand);
      return Object.entries(operand).map(([name, value]) => compileTest(key, name, value));
    }
    if (!COMBINERS.includes(key)) unknownOperator(key, COMBINERS);
    if (key === '$not') {
      const negated = compile(operand);
      return (context) => !negated(context);
    }
    const parts = isList(operand) ? operand.map(compile) : rule.invalid(option, `needs a list after "${key}"`);
    return key === '$all' ? parts : (context) => parts.some((part) => part(context));
  }

  if (!isMap(data)) rule.invalid(option, 'must be an object such as {"country": "US"}');
  const tests = Object.entries(data).flatMap(compileEntry);
  return (context) => tests.every((test) => test(context));
}
