import type { StandardOutcome, StandardValidator } from '../spec/standard-validator.js';
import type { Check } from './define-validator.js';

/** Makes a check of a Standard Schema. Its messages are the errors, unless the rule has its own, and its output the value. */
export function checkBySchema(schema: StandardValidator): Check {
  return (value, context) => {
    // Under `each` the value is an item, whose errors are the list's, as with any inner rule.
    const isItem = context.get(context.pattern) !== value;

    function conclude({ value: output, issues }: StandardOutcome): boolean | void {
      if (!issues) return context.setValue(output);
      // An issue with an empty message would not count as an error, so the rule's own message stands in.
      if (context.options.message || !issues.length || issues.some(({ message }) => !message)) return false;
      // One more than the limit is enough to end the run.
      const { maxErrors = Infinity } = context.runOptions;
      for (const { message, path = [] } of issues.slice(0, maxErrors + 1)) {
        const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
        if (isItem || !keys.length) context.messages.push(message);
        else context.addError([context.attribute, ...keys].join('.'), '{message}', { message });
      }
    }

    const outcome = schema['~standard'].validate(value);
    return 'then' in outcome ? outcome.then(conclude) : conclude(outcome);
  };
}
