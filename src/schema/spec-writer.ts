import type { JsonType } from '../values/json-types.js';
import { splitPath, WILDCARD } from '../values/paths.js';
import { conditionOf, isFilled, testedNames, testsReadOnly, type Condition } from './conditions.js';
import { allOf, anyValue, namesProperties, possibleTypes, type Branch, type Constraints } from './constraints.js';
import type { BareRule } from './formats.js';
import { fail, placeOfPath, type Budget } from './limits.js';
import { pathTo } from './paths.js';
import { RuleList, type Target } from './rule-list.js';
import { limitsNumber, limitsText, numberRules, stringRules } from './scalar-rules.js';

/** A little under a spec's own limit, which a form name and a condition also use up. */
const MAX_PATH_DEPTH = 24;

/** Where a value stands in the form. */
interface Position extends Target {
  role: 'required' | 'optional' | 'item';
  /** Holds if the nearest optional object around the value has been filled in. Until then nothing is missing. */
  holderIsFilled?: Condition;
  /** Whether a branch depends on its being there, so that an empty list in its place would mean something. */
  isTrigger?: boolean;
}

/** The types of one value. */
interface Typing {
  /** Without null. Missing if any type is allowed. */
  types?: JsonType[];
  /** The type, if there is just one besides null. */
  only?: JsonType;
  isNullable: boolean;
}

function typingOf(constraints: Constraints): Typing {
  const possible = possibleTypes(constraints);
  const types = possible?.filter((type) => type !== 'null');
  return { types, only: types?.length === 1 ? types[0] : undefined, isNullable: !!possible?.includes('null') };
}

/** The empty values that mean something of their own. An object whose fields are all blank is a missing one. */
function keptEmpties({ types, only, isNullable }: Typing, { role, holderIsFilled, isTrigger }: Position): unknown[] {
  const kept: unknown[] = isNullable || !types ? [null] : [];
  const isItem = role === 'item';
  if ((types?.includes('array') ?? true) && (isItem || !(holderIsFilled || isTrigger))) kept.push([]);
  if ((types?.includes('object') ?? true) && (isItem || !only)) kept.push({});
  return kept;
}

const guarded = <T extends Target>(target: T, guard?: Condition): T =>
  guard ? { ...target, guards: [...target.guards, guard] } : target;

/** A rule about one type says nothing of a value that may have another. */
const ofType = <T extends Target>(target: T, type: JsonType, only?: JsonType): T =>
  only ? target : guarded(target, { [target.path]: { type } });

const ifMissing = (value: unknown): BareRule => ['jsonValue', { ifMissing: [value] }];

/** Writes the rules and labels that say the same as some constraints. */
export class SpecWriter {
  readonly rules: RuleList;
  readonly labels = new Map<string, string>();
  readonly #budget: Budget;

  constructor(form: Constraints, budget: Budget) {
    this.#budget = budget;
    this.rules = new RuleList(budget);
    this.#write(form, { path: '', role: 'required', branches: [], guards: [] });
  }

  #write(constraints: Constraints, at: Position): void {
    const { path } = at;
    this.#budget.spendOnValue(path, placeOfPath(path));
    if (constraints.readOnly) return;
    if (splitPath(path).length > MAX_PATH_DEPTH)
      fail(placeOfPath(path), `values may nest up to ${MAX_PATH_DEPTH} levels`);
    if (path) this.#writeValue(constraints, at);
    else this.#writeProperties(constraints, at);
    for (const branch of constraints.branches) this.#writeBranch(branch, constraints, at);
  }

  #writeValue(constraints: Constraints, at: Position): void {
    const typing = typingOf(constraints);
    const { types, only } = typing;
    if (constraints.title && !this.labels.has(at.path)) this.labels.set(at.path, constraints.title);
    if (at.role !== 'item') this.rules.omitBlank(at.path, keptEmpties(typing, at));
    for (const rule of this.#typeRules(constraints, typing)) this.rules.add(at, rule);
    if (!only) this.#writeGuardedScalars(constraints, at, types);
    if (types?.includes('object') ?? namesProperties(constraints)) {
      this.#writeProperties(constraints, this.#inside(ofType(at, 'object', only), typing));
    }
    const limitsList = constraints.items ?? constraints.minItems ?? constraints.maxItems ?? constraints.uniqueItems;
    if (only === 'array' || ((types?.includes('array') ?? true) && limitsList)) {
      this.#writeList(constraints, ofType(at, 'array', only), typing);
    }
    if (at.role !== 'item') this.#writeMissing(constraints, guarded(at, at.holderIsFilled), typing);
  }

  /** Reads the value as its type, and checks all that is asked of a value with one type. */
  #typeRules(constraints: Constraints, { types, only }: Typing): BareRule[] {
    const { values } = constraints;
    const inRange: BareRule[] = values
      ? [['in', { range: values.filter((value) => value !== null), strict: true }]]
      : [];
    if (only === 'string') return [...stringRules(constraints), ...inRange];
    if (only === 'number' || only === 'integer') return [...numberRules(constraints, only === 'integer'), ...inRange];
    if (values)
      return only === 'boolean' && values.includes(true)
        ? [['jsonValue', { type: only }]]
        : [['jsonValue', { enum: values }]];
    if (only === 'array' || (only === 'object' && namesProperties(constraints))) return [];
    // Where text is allowed, "12" stays text.
    if (types) return [['jsonValue', { type: types.toSorted((a, b) => +(b === 'string') - +(a === 'string')) }]];
    const prefersNumber = limitsNumber(constraints) && !limitsText(constraints);
    return prefersNumber ? [['jsonValue', { type: ['number', 'string', 'boolean', 'array', 'object'] }]] : [];
  }

  #writeGuardedScalars(constraints: Constraints, at: Position, types?: JsonType[]): void {
    if (limitsText(constraints) && (types?.includes('string') ?? true)) {
      for (const rule of stringRules(constraints)) this.rules.add(ofType(at, 'string'), rule);
    }
    if (limitsNumber(constraints)) {
      for (const rule of numberRules(constraints, false)) this.rules.add(ofType(at, 'number'), rule);
    }
  }

  /** The position of an object, as its properties see it. */
  #inside(at: Position, { isNullable }: Typing): Position {
    return at.role === 'optional' || isNullable ? { ...at, holderIsFilled: isFilled(at.path) } : at;
  }

  #writeProperties(constraints: Constraints, at: Position): void {
    const { properties, required, unchecked, branches } = constraints;
    const triggers = new Set(branches.flatMap(({ test }) => [...test.required]));
    // An object with no rules below it is taken whole.
    const others = !at.path || namesProperties(constraints) ? unchecked : [];
    for (const name of new Set([...testedNames(constraints), ...others])) {
      const role = required.has(name) ? 'required' : 'optional';
      this.#write(properties.get(name) ?? anyValue(), {
        ...at,
        path: pathTo(at.path, name),
        role,
        isTrigger: triggers.has(name),
      });
    }
  }

  #writeList(constraints: Constraints, at: Position, { only, isNullable }: Typing): void {
    const { items = anyValue(), minItems, maxItems, uniqueItems } = constraints;
    const item: Position = { ...at, path: `${at.path}.${WILDCARD}`, role: 'item' };
    this.#write(items, item);
    const itemTyping = typingOf(items);
    const keep = keptEmpties(itemTyping, item);
    this.rules.addOnList(at, ['jsonValue', { omitEmptyItems: true, keep: keep.length ? keep : undefined }]);
    const isAlwaysThere = at.role === 'required' && !isNullable && !at.holderIsFilled;
    if (isAlwaysThere && (minItems || maxItems !== undefined)) {
      this.rules.addOnList(at, ['count', { min: minItems, max: maxItems }]);
    } else {
      if (minItems) this.rules.addOnList(only ? ofType(at, 'array') : at, ['count', { min: minItems }]);
      if (maxItems !== undefined) this.rules.addOnList(at, ['count', { max: maxItems }]);
    }
    // The message of `distinct` quotes the item, but to it "1" is also 1.
    const isPlain = itemTyping.only === 'string' && !itemTyping.isNullable;
    if (uniqueItems)
      this.rules.addOnList(at, isPlain ? ['distinct', { ignoreCase: false }] : ['jsonValue', { uniqueItems }]);
  }

  /** What becomes of a property of which nothing was sent. */
  #writeMissing(constraints: Constraints, at: Position, { only, isNullable }: Typing): void {
    const { default: fallback, values, minItems } = constraints;
    const isRequired = at.role === 'required';
    const add = (rule: BareRule): void => this.rules.add(at, rule);
    // A box, or a group of them, could never be unticked if a default took its place.
    if (only === 'boolean') {
      if (values && !values.includes(false)) add(['required', { requiredValue: true }]);
      else add(ifMissing(false));
    } else if (only === 'array' && !minItems && !at.isTrigger) add(ifMissing([]));
    else if (fallback !== undefined) add(ifMissing(fallback));
    else if (!isRequired) return;
    else if (isNullable) add(ifMissing(null));
    else if (only === 'array') add(ifMissing([]));
    else if (only === 'object') add(ifMissing({}));
    else if (values?.includes('')) add(ifMissing(''));
    else add(['required']);
  }

  /** A branch narrows what is asked anyway, so its rules are written for both together. */
  #writeBranch({ test, isElse, constraints }: Branch, base: Constraints, at: Position): void {
    if (testsReadOnly(test, base)) return;
    const holds = conditionOf(test, base, at.path, (path) => this.rules.omitBlank(path, [null]));
    const named = [...testedNames(constraints), ...constraints.branches.flatMap(namesIn)];
    const touched: Constraints = {
      ...base,
      properties: new Map(
        named.flatMap((name) => (base.properties.has(name) ? [[name, base.properties.get(name)!]] : [])),
      ),
      required: new Set(named.filter((name) => base.required.has(name))),
      unchecked: new Set(),
      branches: [],
    };
    this.#write(allOf(touched, constraints), { ...at, branches: [...at.branches, isElse ? { $not: holds } : holds] });
  }
}

function namesIn({ test, constraints }: Branch): string[] {
  return [...testedNames(test), ...testedNames(constraints), ...constraints.branches.flatMap(namesIn)];
}
