import { canonicalJson } from '../values/json-types.js';
import { splitPath } from '../values/paths.js';
import { addToGroup, type Values } from '../values/records.js';
import { allConditions, type Condition } from './conditions.js';
import type { BareRule } from './formats.js';
import { placeOfPath, type Budget } from './limits.js';

export type JsonRule = [attributes: string | string[], validator: string, options?: Values];

/** Where a rule applies. */
export interface Target {
  path: string;
  /** The tests of the branches that the rule is in. */
  branches: Condition[];
  /** What else must hold, such as the type of the value. */
  guards: Condition[];
}

/**
 * The rules of a spec in the making. They come out in four stages: blanks are removed, values are checked, branches
 * look at the checked values, and last the lists close their gaps, so that errors name the rows as they were sent.
 */
export class RuleList {
  readonly #budget: Budget;
  /** For each property, the empty values that are not a blank. */
  readonly #keptByPath = new Map<string, unknown[]>();
  readonly #onValues: JsonRule[] = [];
  readonly #inBranches: JsonRule[] = [];
  readonly #onLists: JsonRule[] = [];
  /** The rules outside all branches, which a branch need not repeat. */
  readonly #unconditional = new Set<string>();

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** Takes the property from the data, unless it is blank. The first call for a path counts. */
  omitBlank(path: string, kept: unknown[]): void {
    if (!this.#keptByPath.has(path)) this.#keptByPath.set(path, kept);
  }

  add(target: Target, rule: BareRule): void {
    this.#addTo(target.branches.length ? this.#inBranches : this.#onValues, target, rule);
  }

  addOnList(target: Target, rule: BareRule): void {
    this.#addTo(this.#onLists, target, rule);
  }

  toRules(): JsonRule[] {
    // The inner ones come first: an object is blank if all in it is, and an outer list renumbers the rows.
    const depthOf = (path: string | string[]): number => splitPath(path as string).length;
    const blanks = new Map<string, string[]>();
    for (const [path, kept] of [...this.#keptByPath].sort(([a], [b]) => depthOf(b) - depthOf(a))) {
      addToGroup(blanks, `${depthOf(path)} ${JSON.stringify(kept)}`, path);
    }
    const omissions = [...blanks.values()].map((paths): JsonRule => {
      const keep = this.#keptByPath.get(paths[0])!;
      return [paths, 'jsonValue', { omitEmpty: true, ...(keep.length && { keep }) }];
    });
    const onLists = this.#onLists.sort(([a], [b]) => depthOf(b) - depthOf(a));
    return [...omissions, ...this.#onValues, ...this.#inBranches, ...onLists];
  }

  #addTo(stage: JsonRule[], { path, branches, guards }: Target, [validator, given]: BareRule): void {
    this.#budget.spendOnValue([path, given], placeOfPath(path));
    const identity = canonicalJson([path, validator, given, guards]);
    if (this.#unconditional.has(identity)) return;
    if (!branches.length) this.#unconditional.add(identity);
    const conditions = [...branches, ...guards];
    this.#budget.spendOnValue(conditions, placeOfPath(path));
    const options = { ...given, when: conditions.length ? allConditions(conditions) : undefined };
    const hasOptions = Object.values(options).some((option) => option !== undefined);
    stage.push(hasOptions ? [path, validator, options] : [path, validator]);
  }
}
