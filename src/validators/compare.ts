import { defineBuiltIn, type BuiltInContext } from '../engine/define-built-in.js';
import { isFunction, isString } from '../values/records.js';
import { compareNumbers, compareTexts, hasText, isScalar, ORDERINGS, textOf } from '../values/scalars.js';
import { shorten } from '../values/text-length.js';

/** The wording of the message for each operator. Equality has the plain one. */
const VARIANTS = {
  '==': undefined,
  '===': undefined,
  '!=': 'notEqual',
  '!==': 'notEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
  '<': 'less',
  '<=': 'lessOrEqual',
} as const;

type Operator = keyof typeof VARIANTS;

const repeatOf = (attribute: string): string => `${attribute}_repeat`;

function comparison(operator: Operator, isNumeric: boolean, isFixed: boolean): (a: string, b: string) => boolean {
  const ordering = ORDERINGS[operator as keyof typeof ORDERINGS] as ((order: number) => boolean) | undefined;
  const wantsEqual = operator[0] === '=';
  const holds = ordering ?? ((order: number): boolean => !order === wantsEqual);
  if (isNumeric) {
    return (a, b) => {
      const order = compareNumbers(a || '0', b || '0');
      return !isNaN(order) && holds(order);
    };
  }
  // Between two attributes `==` is exact too: the password "0123" is not confirmed by "123".
  const isExact = !ordering && (!isFixed || operator.length === 3);
  return isExact ? (a, b) => (a === b) === wantsEqual : (a, b) => holds(compareTexts(a, b));
}

/** How the date and time inputs write their values. */
const DATE_OR_TIME = /^(?:\d{4}-[\dW]\d|\d\d:\d\d)/;

/** Whether to say "before" and "after". The value may be a timestamp by now, so a date rule on it counts too. */
const isAboutDates = ({ value, run, task }: BuiltInContext, isNumeric: boolean): boolean =>
  (!isNumeric && DATE_OR_TIME.test(textOf(value))) ||
  run.plan.tasksAt(task.segments).some(({ rule }) => ['date', 'datetime', 'time'].includes(rule.name));

/** Compares the value with another attribute's, or with a fixed one. */
export const compare = defineBuiltIn({
  name: 'compare',
  options: {
    compareValue: 'scalar|function',
    compareAttribute: 'string',
    operator: ['==', '===', '!=', '!==', '>', '>=', '<', '<='],
    // As in Yii, any type but `number` is `string`.
    type: 'string',
  },
  defaults: { operator: '==' },
  // The other attribute may be a password, so these show its label and never its value.
  messages: { message: '{attribute} must match "{compareValueOrAttribute}".' },
  variants: {
    notEqual: '{attribute} must differ from "{compareValueOrAttribute}".',
    greater: '{attribute} must be more than "{compareValueOrAttribute}".',
    greaterOrEqual: '{attribute} must be at least "{compareValueOrAttribute}".',
    less: '{attribute} must be less than "{compareValueOrAttribute}".',
    lessOrEqual: '{attribute} must be at most "{compareValueOrAttribute}".',
    'greater.date': '{attribute} must be after "{compareValueOrAttribute}".',
    'greaterOrEqual.date': '{attribute} cannot be before "{compareValueOrAttribute}".',
    'less.date': '{attribute} must be before "{compareValueOrAttribute}".',
    'lessOrEqual.date': '{attribute} cannot be after "{compareValueOrAttribute}".',
    otherInvalid: 'Correct "{compareAttribute}" first, so that {attribute} can be checked.',
  },
  prepare({ compareValue, compareAttribute, operator, type }, rule) {
    const isFixed = compareValue !== undefined;
    const isNumeric = type === 'number';
    const holds = comparison(operator, isNumeric, isFixed);
    if (!isFixed) rule.references.push(compareAttribute || repeatOf);

    return (value, context) => {
      const attribute = isFixed ? undefined : compareAttribute || repeatOf(context.pattern);
      let other = attribute ? context.get(attribute) : compareValue;
      if (isFixed && isFunction(other)) other = other(context.values, context.attribute);
      const isOtherInvalid = attribute && !rule.skipOnError && context.hasError(attribute);
      if (!isOtherInvalid && hasText(value) && hasText(other) && holds(textOf(value), textOf(other))) return;

      // Shortened, or a thousand rows would each put one 300 kB value into their error.
      other = isString(other) ? shorten(other) : isScalar(other) ? other : '';
      const shown = attribute ? context.labelOf(attribute) : other;
      const params = { compareValue: other, compareAttribute: shown, compareValueOrAttribute: shown };
      const variant = isOtherInvalid ? 'otherInvalid' : VARIANTS[operator];
      const isDateOrder = !isOtherInvalid && operator in ORDERINGS && isAboutDates(context, isNumeric);
      const wording = isDateOrder ? (`${variant}.date` as 'greater.date') : variant;
      if (attribute && rule.isEmpty(context.get(attribute))) context.failMissing('message', params, wording);
      else context.fail('message', params, wording);
    };
  },
});
