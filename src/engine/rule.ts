import { getOwn, isFunction, isString, toList, type Values } from '../values/records.js';
import { isEmpty } from '../values/scalars.js';
import { findMessage, type Catalogue } from '../messages/catalogues.js';
import { compileMessage, type Formatter } from '../messages/icu.js';
import { suggest } from '../spec/modules.js';
import type { BareRule, PlainRule } from '../spec/normalize.js';
import { isClosure, type OptionTypes } from '../spec/options.js';
import { readOptions } from '../spec/php-options.js';
import { SpecError, UnknownRuleError } from '../spec/spec-error.js';
import { isStandardSchema } from '../spec/standard-validator.js';
import { compileCondition, type Condition } from './conditions.js';
import type { Constraints } from './constraints.js';
import type { Check, Reference, RuleSetup, Validator } from './define-validator.js';
import type { OptionalModules } from './modules.js';
import { registry, RegistryReads, yields } from './registry.js';
import type { CompileOptions, Extensions } from './extensions.js';
import { checkBySchema } from './schema-check.js';
import type { ExcludedPaths } from './excluded-paths.js';
import type { ConditionFunction, Loose } from './types.js';

/** What all the rules of a spec are compiled with. */
export interface Environment extends CompileOptions {
  /** Marks the rules that cannot run, where `compile` would throw, and lets `whenClient` replace `when`. */
  inBrowser?: boolean;
  messages?: Catalogue;
  /** Keeps track of what the rules take from the registry. */
  reads?: RegistryReads;
  /** A last place to look for a validator's name: the methods of a model. */
  findMethod?: (name: string) => unknown;
}

/** The options that every rule takes. */
export const COMMON_OPTIONS = {
  on: 'strings',
  except: 'strings',
  skipOnEmpty: 'boolean',
  skipOnError: 'boolean',
  isEmpty: 'function',
  when: 'function|string|map',
  whenClient: 'function|string|map',
  enableClientValidation: 'boolean',
  message: 'string',
  params: 'any',
} as const;

/** A function may have a `severity` of its own, so only defined validators take this one. */
export const DEFINED_OPTIONS = { severity: ['error', 'warning'] } as const;

/** The code that an `exclude` rule brings, so that other pages fetch none of it. It is missing if its file did not come. */
export interface Exclusion {
  /** Whether the attribute of a call is excluded. */
  holds?: Condition;
  /** Runs all the `exclude` rules of a `Run`, whose type would make a circle of imports. */
  applyAll?(run: Loose, sent: unknown): ExcludedPaths;
}

const FALLBACK_MESSAGE = '{attribute} is not valid.';

/** PHP class names and `validate…` methods: names that were never meant to be found here. */
const PHP_NAME = /\\|::|^validate[A-Z_]|^[A-Z]\w*Validator$/;

/** A character that no registered name has, by which Yii's JavaScript in a `whenClient` is recognised. */
const SOURCE_CODE = /[^\p{L}\d_.:-]/u;

/** One rule, compiled once into a check, a condition and its messages. */
export class Rule implements RuleSetup {
  readonly references: Reference[] = [];
  readonly outputs: string[] = [];
  readonly members: string[] = [];
  readonly constraints: Constraints = {};
  isJoint = false;
  checksList = false;
  readsOtherRows = false;
  changesValue = false;
  writesBack = false;
  expectsList = false;
  requiresValue = false;
  checksNothing = false;
  /** Whether the check only trims, so that it can be run on any text to measure that. */
  trimsText = false;
  isServerOnly = false;
  /** A schema for the whole form. A page runs it for each field, nested ones too, and takes only that field's errors. */
  isFormWide?: boolean;
  /** Whether the rule's failures are warnings. */
  isWarning = false;
  skipOnEmpty = true;
  skipOnError = true;
  isEmpty: (value: unknown) => unknown = isEmpty;
  options: Values = {};
  name = 'inline';
  when: Condition | undefined = undefined;
  /** Set by an `exclude` rule, also one that cannot run here. */
  exclusion?: Exclusion;
  /** Missing if the rule cannot run here, which only the browser allows. */
  check: Check | undefined = undefined;
  /** Why the rule cannot run here. */
  unknown?: UnknownRuleError;
  /** Whether the validator is a plain function, of which nothing is known in advance. */
  isCustom?: boolean;
  declare readonly services: Environment;
  declare readonly inBrowser: boolean;
  declare readonly place: string;
  declare readonly attributes: readonly string[];

  readonly #reads: RegistryReads;
  #validator?: Validator;
  #formatters = new Map<string, Formatter>();
  #formattersLocale?: string;
  #formattersVersion?: number;

  constructor(written: BareRule & Partial<PlainRule>, environment: Environment) {
    const { place, validator, options, attributes = [] } = written;
    this.attributes = attributes;
    this.services = environment;
    this.#reads = environment.reads ?? new RegistryReads();
    this.inBrowser = !!environment.inBrowser;
    this.place = place;
    try {
      this.#compile(validator, options);
    } catch (error) {
      if (!this.inBrowser || !(error instanceof UnknownRuleError)) throw error;
      this.unknown = error;
      this.check = undefined;
      const isMissing = error.lacks?.kind === 'validators' && error.lacks.name === validator;
      if (isMissing) getOwn(registry.manifest, this.name)?.describe?.(this, this.options);
    }
  }

  #compile(validator: unknown, given: Values): void {
    this.options = readOptions(given, COMMON_OPTIONS, this.place, true);
    this.isServerOnly = this.options.enableClientValidation === false;
    if (isString(validator)) {
      this.name = validator;
      validator = this.find('validators', validator);
    }

    // Before the search for closures: a page that skips `filter` for its closure must still know that it changes the value.
    let types: OptionTypes;
    try {
      types = this.#prepare(validator, given);
    } catch (error) {
      const isForAnother = yields(validator) && error instanceof SpecError && !(error instanceof UnknownRuleError);
      throw isForAnother ? new UnknownRuleError(error.message, false) : error;
    }
    this.references.push(...this.members);

    const { options } = this;
    const condition = this.inBrowser && options.whenClient ? 'whenClient' : 'when';
    for (const [name, type] of Object.entries(types)) {
      const isUsed = name === condition || (name !== 'when' && name !== 'whenClient');
      if (isUsed && type.includes('function') && isClosure(options[name]))
        this.unsupported(`a PHP method or a PHP closure as "${name}"`);
    }
    this.when = this.compileCondition(condition);
  }

  /** Settles the options and the check. Returns the types of all the options that the validator takes. */
  #prepare(validator: unknown, given: Values): OptionTypes {
    let types: OptionTypes = COMMON_OPTIONS;
    const definition = isStandardSchema(validator) ? undefined : (validator as Partial<Validator>).definition;
    if (definition) {
      this.#validator = validator as Validator;
      if (this.name === 'inline') this.name = definition.name ?? this.name;
      const codes = Object.fromEntries(Object.keys(definition.messages ?? {}).map((code) => [code, 'string']));
      types = { ...types, ...DEFINED_OPTIONS, ...codes, ...definition.options };
      // By `custom`, clientSpec marks a rule for the application's validator, which the built-in one must not take.
      if (given.custom === true && !definition.yields) types = { custom: 'boolean', ...types };
      this.options = { ...definition.defaults, ...readOptions(given, types, this.place) };
      this.isWarning = types.severity === DEFINED_OPTIONS.severity && this.options.severity === 'warning';
    } else if (isStandardSchema(validator)) {
      this.changesValue = true;
      this.isWarning = given.severity === 'warning';
      validator = checkBySchema(validator);
    } else if (!isFunction(validator)) this.unsupported('a PHP object or a PHP closure as the validator');

    const { options } = this;
    this.isCustom = !definition;
    this.skipOnEmpty = options.skipOnEmpty !== false;
    this.skipOnError = options.skipOnError !== false;
    if (isFunction(options.isEmpty)) this.isEmpty = options.isEmpty;
    this.check = definition ? definition.prepare(options, this) : (validator as Check);
    return types;
  }

  /** Compiles the condition in an option, if it has one. */
  compileCondition(option: string): Condition | undefined {
    let when = this.options[option];
    if (isString(when)) when = this.find('conditions', when);
    if (isFunction(when)) return (context) => (when as ConditionFunction)(context.values, context.attribute);
    if (!when) return;
    return compileCondition(when, option, this);
  }

  /** Looks a name up in `compile`'s options, the registry, `builtIn` and a model's methods, in that order. */
  find(kind: keyof Extensions, name: string, builtIn?: Values): unknown {
    const own: Values | undefined = this.services[kind];
    const named = (key: string): unknown => getOwn(own, key) || this.#reads.get(kind, key) || getOwn(builtIn, key);
    // The built-in filters are named after PHP's functions, whose names are not case-sensitive.
    let found = named(name) ?? (builtIn && named(name.toLowerCase()));
    if (kind === 'validators' && (!found || yields(found))) found = this.services.findMethod?.(name) || found;
    if (found) return found;
    const help = this.#reads.get('modules', 'help') as OptionalModules['help'] | undefined;
    const known = Object.keys({ ...own, ...registry[kind], ...builtIn });
    const hint = (kind === 'validators' && help?.locate(name)) || suggest(name, known);
    throw new UnknownRuleError(
      `${this.place}: unknown ${kind.slice(0, -1)} "${name}".${hint}`,
      PHP_NAME.test(name) || (kind === 'conditions' && SOURCE_CODE.test(name.trim())),
      { kind, name },
    );
  }

  /** An optional module that the validator needs for this rule. Without it the rule is unknown. */
  module<Name extends keyof OptionalModules>(name: Name): OptionalModules[Name] {
    const module = this.#validator?.modules?.[name] ?? this.#reads.get('modules', name);
    if (module) return module as OptionalModules[Name];
    throw new UnknownRuleError(`${this.place}: the module "${name}" is not loaded.`, false, { kind: 'modules', name });
  }

  invalid(option: string, problem: string): never {
    throw new SpecError(`${this.place}: "${option}" ${problem}.`);
  }

  unsupported(what: string): never {
    throw new UnknownRuleError(`${this.place}: ${what} is not supported here.`, what.includes('PHP closure'));
  }

  /** Whether the validator is known to judge one text, and never a list or map. */
  get takesText(): boolean {
    return (
      !this.isCustom &&
      !this.expectsList &&
      !!getOwn(registry.manifest, this.#validator?.definition.name ?? this.name)?.takesText
    );
  }

  /** The scenarios that `on` or `except` names. */
  scenarios(option: 'on' | 'except'): readonly string[] {
    return toList((this.options[option] ?? []) as string[]);
  }

  isActive(scenario: string): boolean {
    const on = this.scenarios('on');
    return !this.scenarios('except').includes(scenario) && (!on.length || on.includes(scenario));
  }

  /** The message for a code: the rule's own, else the spec's, the locale's, or the validator's English one. */
  formatter(code: string, variant: string, locale: string): Formatter {
    if (this.#formattersLocale !== locale || this.#formattersVersion !== registry.version) {
      this.#formatters.clear();
      this.#formattersLocale = locale;
      this.#formattersVersion = registry.version;
    }
    let formatter = this.#formatters.get(variant);
    if (!formatter) {
      formatter = this.#findFormatter(code, variant, locale);
      this.#formatters.set(variant, formatter);
    }
    return formatter;
  }

  #findFormatter(code: string, variant: string, locale: string): Formatter {
    const own = this.options[code];
    if (own) return compileMessage(own as string, locale);
    const { name = this.name, messages, variants } = this.#validator?.definition ?? {};
    const english = getOwn(variants, variant) ?? getOwn(messages, code);
    // A wording such as `greater.date` falls back on `greater`, which older catalogues have.
    const endings = [variant, variant.split('.')[0], code];
    const keys = [this.name, name].flatMap((prefix) => endings.map((ending) => `${prefix}.${ending}`));
    return findMessage(
      english ? keys : [...keys, 'form.invalid'],
      locale,
      this.services.messages,
      english ?? FALLBACK_MESSAGE,
    );
  }
}
