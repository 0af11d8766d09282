import { isThenable } from '../engine/call.js';
import { CompiledSpec } from '../engine/compiled-spec.js';
import { DEFAULT_SCENARIO, type Plan } from '../engine/plan.js';
import { Run } from '../engine/run.js';
import type { CompileOptions } from '../engine/extensions.js';
import type { Loose, ValidateOptions } from '../engine/types.js';
import { copyValue, getPath, setPath, WILDCARD } from '../values/paths.js';
import { getOwn, isContainer, isFunction, isString, setOwn, toList, type Values } from '../values/records.js';
import type { Catalogue } from '../messages/catalogues.js';
import { parseFormName } from '../protocol/input-names.js';
import { SpecError } from '../spec/spec-error.js';
import type { Spec } from '../validators/spec-types.js';

export interface ModelOptions extends CompileOptions, Pick<ValidateOptions, 'scenario' | 'locale' | 'record'> {
  /** Templates by key, as in a spec's `messages`. */
  messages?: Catalogue;
  /** The scenarios that are drafts, as in a spec's `partial`. */
  partial?: string | readonly string[];
}

/** Members whose names a subclass is free to use for an attribute or a validator of its own. */
export const FREE_NAMES = ['getAttributes', 'setAttributes', 'warnings'];

const warningsOf = new WeakMap<object, Record<string, string[]>>();

/** Whether a name is taken by `Model` itself or by `Object`, so that it cannot be an attribute. */
const isReserved = (name: string): boolean =>
  (name in Model.prototype && !FREE_NAMES.includes(name)) || name === 'scenario' || name === 'errors';

/** An attribute or a method of the subclass. It may be an accessor, which is no own property. */
function memberOf(model: Model, name: string): unknown {
  const member: unknown = Reflect.get(model, name);
  return FREE_NAMES.includes(name) && member === Reflect.get(Model.prototype, name, model) ? undefined : member;
}

/** A run on the model itself, so that its methods see what earlier rules did, and rules see the errors they add. */
function runOn(model: Model, plan: Plan, options: ValidateOptions): Run {
  const attributes = model as unknown as Values;
  const run: Run = new Run(plan, attributes, options, {
    read: (segments) => (segments.length ? getPath(memberOf(model, segments[0]), segments.slice(1)) : model),
    write(segments, value) {
      const [name] = segments;
      const holder = { [name]: memberOf(model, name) };
      setPath(holder, segments, value, true);
      if (holder[name] !== memberOf(model, name)) attributes[name] = holder[name];
    },
    // Methods also add and clear errors on the model directly.
    hasError: (path, call) => model.hasErrors(path) && (run.failures?.has(path, call) || !run.failures?.has(path)),
    issueAdded: ({ attribute, message }) => model.addError(attribute, message),
  });
  return run;
}

/** The part of the data that is under a form name: `Signup`, `user[profile]`, or a prefix such as `acct-`. */
function partOf(data: Values, formName: string): unknown {
  const { prefix, flat } = parseFormName(formName);
  if (!flat) return getPath(data, prefix);
  const inside = Object.entries(data).filter(([name]) => name.startsWith(formName));
  return Object.fromEntries(inside.map(([name, value]) => [name.slice(formName.length), value]));
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- so that a subclass may declare its own
export interface Model {
  /** The last validation's warnings, shaped like `errors`. An attribute of this name takes their place. */
  warnings: Loose;
}

/** A base class for a form object, as in Yii: its properties are the attributes, and it keeps its errors. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Model extends EventTarget {
  static {
    Object.defineProperty(this.prototype, 'warnings', {
      get(this: Model) {
        return warningsOf.get(this);
      },
      set(this: Model, value: unknown) {
        Object.defineProperty(this, 'warnings', { value, enumerable: true, writable: true, configurable: true });
      },
    });
  }

  scenario: string;
  /** Messages by attribute; `'*'` holds those about the whole model. */
  errors: Record<string, string[]> = {};
  readonly #options: ModelOptions;
  #run?: Run;
  /** Counts the calls of `validate`, so that each can tell whether it is still the latest. */
  #turn = 0;

  constructor(options: ModelOptions = {}) {
    super();
    this.#options = options;
    warningsOf.set(this, {});
    this.scenario = options.scenario ?? DEFAULT_SCENARIO;
  }

  /** A list of rules, or an object of named rules. A validator may be the name of one of the model's methods. */
  rules(): Spec {
    return [];
  }

  /** The attributes of each scenario. For one that is not listed, they are those of its active rules. */
  scenarios(): Record<string, string | readonly string[]> {
    return {};
  }

  attributeLabels(): Record<string, string> {
    return {};
  }

  /** Assigns the safe attributes of the current scenario, from under `formName` if given. Returns whether there were any. */
  load(data: unknown, formName?: string): boolean {
    return this.#assign(isString(formName) && isContainer(data) ? partOf(data, formName) : data);
  }

  // `setAttributes` and `getAttributes` are typed loosely, so that a subclass may have any method of either name.

  /** Assigns the safe attributes of the current scenario. */
  setAttributes(data: Loose, ...none: never[]): void;
  setAttributes(data: unknown): void {
    this.#assign(data);
  }

  /** A copy of all attributes, safe or not: the model's own properties, and the accessors that its rules name. */
  getAttributes(...none: never[]): Loose;
  getAttributes(): Values {
    const named = this.#plan().tasks.map(({ segments }) => segments[0]);
    const entries = [...Object.keys(this), ...named]
      .filter((name) => name in this && !isReserved(name) && !isFunction(Reflect.get(this, name)))
      .map((name) => [name, copyValue(memberOf(this, name))]);
    return Object.fromEntries(entries);
  }

  #assign(data: unknown): boolean {
    const plan = this.#plan();
    // Rules read all of a model's properties, safe or not, so there is nothing to warn of.
    plan.unruled.clear();
    const names = Object.keys(plan.load(data)).filter((name) => !isReserved(name));
    const loaded = plan.load(data, Object.fromEntries(names.map((name) => [name, memberOf(this, name)])));
    for (const name of names) (this as unknown as Values)[name] = loaded[name];
    return names.length > 0;
  }

  /** Clears the errors and validates all attributes, or those given. A newer call ends an older one, as not valid. */
  async validate(attributes?: string | readonly string[]): Promise<boolean> {
    const turn = ++this.#turn;
    this.#run?.abort();
    this.clearErrors();
    warningsOf.set(this, {});
    const proceeds = this.beforeValidate();
    if ((isThenable(proceeds) ? await proceeds : proceeds) === false || turn !== this.#turn) return false;

    const plan = this.#plan();
    const { locale, record } = this.#options;
    const options = { locale, record, attributes: attributes === undefined ? undefined : toList(attributes) };
    this.#run = runOn(this, plan, options);
    let result = this.#run.execute(plan.tasks);
    if (result instanceof Promise) {
      result = await result;
      if (turn !== this.#turn) return false;
      this.#putInRuleOrder(result.errors);
    }
    warningsOf.set(this, result.warnings);
    this.#run = undefined;
    await this.afterValidate();
    return !this.hasErrors();
  }

  /** Returning false stops the run. By default a listener does so with `preventDefault()`. */
  beforeValidate(): boolean | void | Promise<boolean | void> {
    return this.dispatchEvent(new Event('before-validate', { cancelable: true }));
  }

  afterValidate(): void | Promise<void> {
    this.dispatchEvent(new Event('after-validate'));
  }

  hasErrors(attribute?: string): boolean {
    return attribute === undefined ? Object.keys(this.errors).length > 0 : Object.hasOwn(this.errors, attribute);
  }

  getFirstError(attribute: string): string | undefined {
    return getOwn(this.errors, attribute)?.[0];
  }

  /** Adds a message, word for word. */
  addError(attribute: string, message: string): void {
    const messages = getOwn(this.errors, attribute);
    if (messages) messages.push(message);
    else setOwn(this.errors, attribute, [message]);
  }

  clearErrors(attribute?: string): void {
    if (attribute === undefined) this.errors = {};
    else delete this.errors[attribute];
  }

  /** Rules that waited report late. Errors that a method added to the model directly stay. */
  #putInRuleOrder(fromRules: Record<string, string[]>): void {
    const ordered: Record<string, string[]> = {};
    for (const attribute of new Set([...Object.keys(fromRules), ...Object.keys(this.errors)])) {
      const messages = getOwn(this.errors, attribute);
      const sorted = getOwn(fromRules, attribute);
      if (messages) setOwn(ordered, attribute, sorted?.length === messages.length ? sorted : messages);
    }
    this.errors = ordered;
  }

  /** Compiled for each use, since `rules()` may depend on the model's state. */
  #plan(): Plan {
    const findMethod = (name: string): unknown => {
      const method = memberOf(this, name);
      return !isReserved(name) && isFunction(method) && method.bind(this);
    };
    const { messages, partial } = this.#options;
    const spec = {
      rules: this.rules(),
      scenarios: this.scenarios(),
      labels: this.attributeLabels(),
      messages,
      partial,
    };
    const plan = new CompiledSpec(spec, { ...this.#options, findMethod }).plan(this.scenario);
    for (const { rule, segments } of [...plan.exclusions, ...plan.tasks]) {
      if (isReserved(segments[0]) || segments[0] === WILDCARD) {
        throw new SpecError(`${rule.place}: a model cannot have an attribute named "${segments[0]}". Use compile().`);
      }
    }
    return plan;
  }
}
