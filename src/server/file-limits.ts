/** What a spec's `maxSize` options say about files that are still arriving. */
import type { CompiledSpec } from '../engine/compiled-spec.js';
import { Rule } from '../engine/rule.js';
import { attributeOf, type FormName } from '../protocol/input-names.js';
import { normalizeBareRule } from '../spec/normalize.js';
import { warnOnce } from '../spec/warn.js';
import * as builtIns from '../validators/index.js';
import { splitPath, startsLike, type Segments } from '../values/paths.js';
import { isContainer } from '../values/records.js';
import type { FileLimits } from './body/dropped-files.js';

interface SizeRule {
  rule: Rule;
  segments: Segments;
  maxSize: number;
  /** Whether it runs whatever else was sent, and gives an error. */
  isUnconditional: boolean;
}

/** The `file` or `image` rule that this is, or that it applies to each item. */
function fileRuleOf(rule: Rule): Rule | undefined {
  if (rule.name !== 'file' && rule.name !== 'image' && rule.name !== 'each') return;
  // An application may have its own validator under the name.
  if (rule.find('validators', rule.name, builtIns) !== builtIns[rule.name]) return;
  if (rule.name !== 'each') return rule;
  return fileRuleOf(new Rule(normalizeBareRule(rule.options.rule, rule.place), rule.services));
}

const isUnconditional = (rule: Rule): boolean => !rule.when && !rule.isWarning;

function findSizeRules(rules: readonly Rule[]): SizeRule[] {
  return rules.flatMap((rule, index) => {
    const fileRule = fileRuleOf(rule);
    const maxSize = fileRule?.options.maxSize;
    if (!fileRule || typeof maxSize !== 'number') return [];
    // An earlier function may need the content, as one that shrinks a photo does.
    const readFirst = rules
      .slice(0, index)
      .filter(({ isCustom, name }) => isCustom || name === 'filter')
      .flatMap(({ attributes }) => attributes.map(splitPath));
    return rule.attributes
      .map(splitPath)
      .filter((segments) => !readFirst.some((other) => startsLike(segments, other) || startsLike(other, segments)))
      .map((segments) => ({ rule, segments, maxSize, isUnconditional: [rule, fileRule].every(isUnconditional) }));
  });
}

const sizeRulesBySpec = new WeakMap<CompiledSpec, SizeRule[]>();

export interface FileLimitSetup {
  formName: FormName;
  bodySize: number;
  /** Missing if it depends on what is sent. */
  scenario: string | undefined;
  /** Whether the run is of some attributes only. */
  isNarrowed: boolean;
}

/** The limits for one request, unless no rule has a `maxSize`. Warns of one that no request can reach. */
export function fileLimitsOf(compiled: CompiledSpec, setup: FileLimitSetup): FileLimits | undefined {
  let all = sizeRulesBySpec.get(compiled);
  if (!all) {
    all = findSizeRules(compiled.rules);
    sizeRulesBySpec.set(compiled, all);
  }
  const { formName, bodySize, scenario, isNarrowed } = setup;
  const sizeRules = all.filter(({ rule }) => !scenario || rule.isActive(scenario));
  if (!sizeRules.length) return;

  for (const { rule, maxSize } of sizeRules) {
    if (maxSize < bodySize) continue;
    warnOnce(
      `${rule.place} has a "maxSize" of ${maxSize} bytes, but a file of that size does not fit in the ${bodySize} ` +
        'bytes of limits.bodySize. Give validateRequest a higher limit, or lower "maxSize".',
    );
  }
  const runsInScenario = ({ options }: Rule): boolean => !!scenario || !(options.on || options.except);
  const isCertain = ({ rule, isUnconditional }: SizeRule): boolean =>
    isUnconditional && !isNarrowed && runsInScenario(rule);
  const least = (rules: SizeRule[]): number => Math.min(...rules.map(({ maxSize }) => maxSize));

  return (name) => {
    const path = attributeOf(name, formName)?.slice(formName.scope.length);
    if (!path) return;
    // A rule on `photos.*` is also on each file that is sent as `photos` or `photos[]`.
    const own = sizeRules.filter(({ segments }) => startsLike([...path, ''], segments));
    return own.length ? { certain: least(own.filter(isCertain)), possible: least(own) } : undefined;
  };
}

/** Whether any of the files is in a value, at any depth. */
export function holdsAny(value: unknown, files: readonly File[]): boolean {
  const wanted = new Set<unknown>(files);
  // A set visits what is added to it meanwhile, and each thing once: `initial` may hold circular references.
  const found = new Set([value]);
  for (const item of found) {
    if (wanted.has(item)) return true;
    if (isContainer(item)) for (const inner of Object.values(item)) if (typeof inner === 'object') found.add(inner);
  }
  return false;
}
