import { defineBuiltIn, type BuiltInCheck, type BuiltInContext } from '../../engine/define-built-in.js';
import { shareParams, type Validator } from '../../engine/define-validator.js';
import { isContainer, isString, mapItems } from '../../values/records.js';
import { compareNumbers, isIntegerText, isNumericText, isScalar, leadingNumber, textOf } from '../../values/scalars.js';
import { castingEmpty } from '../cast-option.js';
import { findExample } from './example.js';
import { matches, patternOption } from '../pattern-option.js';

type Code = 'message' | 'tooSmall' | 'tooBig' | 'wrongStep';
type Variant = 'integer' | 'stepFromMin' | 'decimals';
type Context = BuiltInContext<Code, Variant>;

const OPTIONS = {
  min: 'numeric',
  max: 'numeric',
  step: 'numeric',
  integerOnly: 'boolean',
  allowArray: 'boolean',
  integerPattern: 'string|regexp',
  numberPattern: 'string|regexp',
  locale: 'string',
  cast: 'boolean',
} as const;

/** Fails a number that the cast would change: an integer past 2^53 would be rounded, and `1e999` would be Infinity. */
function castNumber(numeric: string, context: Context): number | undefined {
  const number = +numeric;
  // Adding 0 turns -0 into 0.
  if (isIntegerText(numeric) ? Number.isSafeInteger(number) : Number.isFinite(number)) return number + 0;
  if (number > 0) context.fail('tooBig', { max: Number.MAX_SAFE_INTEGER });
  else context.fail('tooSmall', { min: Number.MIN_SAFE_INTEGER });
}

/* @__NO_SIDE_EFFECTS__ */
function defineNumber(integerOnly: boolean): Validator<typeof OPTIONS, Code> {
  return defineBuiltIn({
    name: 'number',
    options: OPTIONS,
    defaults: { integerOnly },
    messages: {
      message: '{attribute} must be a number, written like {example}.',
      tooSmall: '{attribute} must be at least {min, number}.',
      tooBig: '{attribute} must be at most {max, number}.',
      wrongStep: '{attribute} must be a multiple of {step, number}.',
    },
    variants: {
      integer: '{attribute} must be a whole number, written like {example}.',
      stepFromMin: '{attribute} must go up from {min, number} in steps of {step, number}.',
      decimals: '{attribute} must have at most {places, plural, one {# decimal place} other {# decimal places}}.',
    },
    prepare(options, rule) {
      const { min, max, step, integerOnly, cast, allowArray = false } = options;
      rule.expectsList = allowArray;
      rule.constraints.number = { min: min === undefined ? min : +min, max: max === undefined ? max : +max };
      rule.changesValue = !!(options.locale || cast);
      const locale = options.locale && rule.module('localNumbers').localeOption(rule, options.locale);
      const readLocal = locale && rule.module('localNumbers').readingOnce(rule, locale);
      const patternName = integerOnly ? 'integerPattern' : 'numberPattern';
      const pattern = patternOption(rule, patternName, options[patternName]);
      const isWellFormed = integerOnly ? isIntegerText : isNumericText;
      const [minParams, maxParams] = [{ min }, { max }].map(shareParams);
      const [minText, maxText] = [textOf(min), textOf(max)];
      const [lowest, highest] = [+(min ?? NaN), +(max ?? NaN)];
      const steps = step === undefined ? undefined : rule.module('steps').stepOption(rule, step, min);
      const example = findExample({
        min: lowest,
        max: highest,
        step: +(step ?? NaN),
        integerOnly,
        isOnStep: steps?.isOnStep,
      });
      const params = shareParams({
        example: locale ? example.toLocaleString(locale, { maximumFractionDigits: 20 }) : String(example),
      });

      /** Returns the item as later rules are to see it. */
      function checkItem(item: unknown, context: Context): unknown {
        const isLocal = readLocal && isString(item);
        const isReadable = isScalar(item) && typeof item !== 'boolean';
        const text = isLocal ? readLocal(item, context) : isReadable ? textOf(item) : undefined;
        if (!text || !(pattern ? matches(pattern, text) : isWellFormed(text))) {
          context.fail('message', params, integerOnly ? 'integer' : undefined);
          return item;
        }
        // A pattern may let through more than a number, such as "12 kg".
        const numeric = pattern && !isNumericText(text) ? String(leadingNumber(text)) : text;
        // Floats settle most values. Integers past 2^53 may be equal as floats, so the texts are compared too.
        if (+numeric <= lowest && compareNumbers(numeric, minText) < 0) context.fail('tooSmall', minParams);
        else if (+numeric >= highest && compareNumbers(numeric, maxText) > 0) context.fail('tooBig', maxParams);
        else if (steps && !steps.isOnStep(numeric)) steps.fail(context);
        else if (cast) return castNumber(numeric, context) ?? item;
        return isLocal ? text : item;
      }

      const check: BuiltInCheck<Code, Variant> = (value, context) => {
        const checked =
          allowArray && isContainer(value)
            ? mapItems(value, (item) => checkItem(item, context))
            : checkItem(value, context);
        if (readLocal || cast) context.setValue(checked);
      };
      return cast ? castingEmpty(rule, check, (value) => (allowArray && isContainer(value) ? value : null)) : check;
    },
  });
}

/** Accepts numeric text and numbers, within `min` and `max`, and on a `step`. */
export const number = defineNumber(false);
export const double = number;
export const integer = defineNumber(true);
