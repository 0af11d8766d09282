/** Finds the field that a server means by the key of an error. */
import { ancestorsOf, joinPath, splitPath } from '../values/paths.js';
import { inputIdOf } from './input-names.js';

/** A field: its path without the form name, and its controls' names and ids. */
export interface KeyTarget {
  attribute: string;
  names: readonly string[];
  ids: readonly string[];
}

/** What Rails and Django add to the name of a relation, or of one part of a value. */
const SUFFIX = /(_ids?|_0|_day|_month|_year|\(\di\))$/;

/** What ASP.NET Core, Symfony and Valibot put around a path: `$.a`, `data.a`, `children[a].data`, `nested.a`. */
const WRAPPING = /^(\$|data|nested)(?=[.[])|^children(?=\[\D)|\]\.(children|data)\b|'/g;

const pathOf = (name: string): string => joinPath(splitPath(name));

/** One spelling for a name or key, with or without the ending of Rails' nested attributes. */
const looseIdOf = (name: string): string => inputIdOf(name).replace(/_attributes\b/g, '');

/** The id without its suffix. Rails reports `tag_ids` as `tags`, and `category_ids` as `categories`. */
const stemsOf = (id: string): string[] => [
  id.replace(SUFFIX, ''),
  ...['s', 'es'].map((plural) => id.replace(/_ids$/, plural)),
  id.replace(/y_ids$/, 'ies'),
];

/** The targets by each ending of their ids, such as `city` for `user-address-city`. A shared ending has no target. */
function byEnding<T>(byId: Map<string, T>): Map<string, T | undefined> {
  const endings = new Map<string, T | undefined>();
  for (const [id, target] of byId) {
    for (const { index } of id.matchAll(/-/g)) {
      const ending = id.slice(index + 1);
      endings.set(ending, endings.has(ending) && endings.get(ending) !== target ? undefined : target);
    }
  }
  return endings;
}

type Find<T> = (key: string) => T | undefined;

const indexBy = <T>(targets: readonly T[], keysOf: (target: T) => string[]): Map<string, T> =>
  new Map(targets.flatMap((target) => keysOf(target).map((key) => [key, target] as const)).reverse());

/** The first index that has the id decides. If the id is ambiguous there, no later index is tried. */
const lookUp = <T>(indexes: Map<string, T | undefined>[], id: string): T | undefined =>
  id ? indexes.find((index) => index.has(id))?.get(id) : undefined;

/** Finds the target that is below a path, differs from it by a suffix, or ends in it. */
function nearMatcher<T extends KeyTarget>(targets: readonly T[]): Find<T> {
  const indexByName = (keysOf: (name: string) => string[]): Map<string, T> =>
    indexBy(targets, ({ attribute, names }) => [attribute, ...names].flatMap(keysOf));
  const byName = indexByName((name) => [looseIdOf(name)]);
  const byHolder = indexByName((name) => ancestorsOf(pathOf(name)).map(looseIdOf));
  const byStem = indexByName((name) => stemsOf(looseIdOf(name)));
  const byEndings = [byEnding(byName), byEnding(byStem)];
  const forKeys = [byName, byHolder, byStem, ...byEndings, byEnding(byHolder)];
  // An error on a row that is not in the page does not belong to the first row.
  const forLists = [byName, byStem, ...byEndings];

  return (path) => {
    const id = looseIdOf(path);
    const listId = looseIdOf(path.replace(/\.\d+$/, ''));
    return lookUp(forKeys, id) ?? lookUp(forLists, listId) ?? byName.get(id.replace(SUFFIX, ''));
  };
}

/** Returns a function that finds the target for a key. Targets are given in page order, and the first that fits wins. */
export function keyMatcher<T extends KeyTarget>(targets: readonly T[]): Find<T> {
  const byAttribute = indexBy(targets, ({ attribute }) => [attribute]);
  const bySpelling = [
    indexBy(targets, ({ attribute }) => [inputIdOf(attribute)]),
    indexBy(targets, ({ names }) => names.map(inputIdOf)),
    indexBy(targets, ({ ids }) => ids.map(inputIdOf)),
  ];
  let findNear: Find<T> | undefined;

  function find(key: string): T | undefined {
    const path = pathOf(key);
    // An error on `tags.0` belongs to the field `tags`.
    for (const own of [path, ...ancestorsOf(path)]) {
      const target = byAttribute.get(own) ?? lookUp(bySpelling, inputIdOf(own));
      if (target) return target;
    }
    // Rails' key for the whole record is not about `base_id` or `price-base`.
    if (/(^|\.)base$/i.test(path)) return;
    findNear ??= nearMatcher(targets);
    return findNear(path);
  }

  return (key) => find(key) ?? find(key.replace(WRAPPING, ''));
}
