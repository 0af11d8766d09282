import { isThenable } from '../engine/call.js';
import { defineBuiltIn, type BuiltInContext } from '../engine/define-built-in.js';
import type { Validator } from '../engine/define-validator.js';
import { PathTree } from '../engine/path-tree.js';
import type { Run } from '../engine/run.js';
import type { StandardOutcome, StandardValidator } from '../spec/standard-validator.js';
import { getPath, joinPath, splitPath, WILDCARD, type Segments } from '../values/paths.js';
import { isPlainMap, setOwn, type Values } from '../values/records.js';
import { Coercion } from './coerce.js';
import type { Shape } from './shapes.js';

/** An issue of the schema, by the keys that were sent. */
interface Problem {
  segments: Segments;
  message: string;
}

type NowOrLater<T> = T | PromiseLike<T>;

const andThen = <T, Next>(value: NowOrLater<T>, next: (value: T) => Next): NowOrLater<Next> =>
  isThenable(value) ? (value as PromiseLike<T>).then(next) : next(value);

/** The keys of the row that a task is in, under a form name such as `Item[*]`. Otherwise none. */
const rowOf = ({ task }: BuiltInContext): Segments => task.segments.slice(0, task.scope.length);

function problemsOf(issues: NonNullable<StandardOutcome['issues']>, input: unknown, { sentKeys }: Coercion): Problem[] {
  const problems = Array.from(issues, ({ message, path = [] }) => {
    const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
    const segments = keys.map((key, index) => sentKeys.get(getPath(input, keys.slice(0, index)))?.[+key] ?? key);
    return { segments, message };
  });
  // A failure without issues is still a failure.
  return problems.length ? problems : [{ segments: [], message: '' }];
}

/** Puts the output in place of what the schema was given. The values of other rules, and `initial`, stay. */
function keepOutput(call: BuiltInContext, values: Values, given: string[], output: unknown): void {
  if (isPlainMap(output)) {
    const initial = call.runOptions.initial ?? {};
    for (const key of given) if (!Object.hasOwn(initial, key)) delete values[key];
    for (const [key, value] of Object.entries(output)) setOwn(values, key, value);
  } else if (call.task.scope.length) call.store(output, rowOf(call));
  else (call.run as Run).values = output as Values;
}

function report(call: BuiltInContext, problems: Problem[]): void {
  for (const { segments, message } of problems) {
    const attribute = joinPath([...rowOf(call), ...segments]) || WILDCARD;
    const text = message || call.rule.formatter('message', 'message', call.locale)({}, call);
    call.report({ attribute, validator: 'schema', code: 'message', message: text, params: {} });
  }
}

/** A page asks for each field by itself: what is wrong at it or below it, or with the whole form. */
function aboutField({ task }: BuiltInContext, problems: Problem[]): Problem[] {
  const own = task.segments.slice(task.scope.length);
  return problems.filter(({ segments }) => !segments.length || own.every((key, index) => key === segments[index]));
}

/** Follows the `attributes` option of `validate`. */
function amongSelected(call: BuiltInContext, problems: Problem[]): Problem[] {
  const { attributes } = call.runOptions;
  if (!attributes) return problems;
  const selected = new PathTree([attributes].flat().map((name) => ({ segments: splitPath(name) })));
  return problems.filter(({ segments }) => selected.covers([...rowOf(call), ...segments]));
}

/**
 * Makes the validator for a whole-form schema. It stands on every top-level attribute, so that the rules after it keep
 * their order. The first call of a run asks the schema, and the others share the answer.
 */
export function formCheck(schema: StandardValidator, shape: Shape | undefined, names: readonly string[]): Validator {
  function ask(call: BuiltInContext, values: Values): NowOrLater<Problem[]> {
    const coercion = new Coercion();
    const input = coercion.coerce({ ...values }, shape);
    const given = names.includes(WILDCARD) ? Object.keys(values) : names.map((name) => splitPath(name)[0]);
    return andThen(schema['~standard'].validate(input), ({ value, issues }) => {
      if (issues) return problemsOf(issues, input, coercion);
      keepOutput(call, values, given, value);
      return [];
    });
  }

  return defineBuiltIn({
    name: 'schema',
    defaults: { skipOnEmpty: false, skipOnError: false },
    prepare(_, rule) {
      rule.isFormWide = true;
      const answersByRun = new WeakMap<object, Map<string, NowOrLater<Problem[]>>>();
      return (_value, call) => {
        // Reading `values` is what makes a page check this field again when any other changes.
        const { values } = call;
        const answers = answersByRun.get(call.run) ?? new Map<string, NowOrLater<Problem[]>>();
        answersByRun.set(call.run, answers);
        const row = joinPath(rowOf(call));
        const isFirst = !answers.has(row);
        if (isFirst) answers.set(row, ask(call, values));
        return andThen(answers.get(row)!, (problems) => {
          if (rule.inBrowser) report(call, aboutField(call, problems));
          else if (isFirst) report(call, amongSelected(call, problems));
        });
      };
    },
  });
}
