/** Finds the rules that are about several fields: those on a list or map, on a joined value, and on a set. */
import { PathTree } from '../engine/path-tree.js';
import type { Rule } from '../engine/rule.js';
import { joinPath, splitPath, startsLike, WILDCARD, type Segments } from '../values/paths.js';

export interface Group<Member> {
  segments: Segments;
  members: Member[];
  jointRule?: Rule;
}

/** The path that a rule or scenario means by a name. */
export const pathOf = (name: string, scope: Segments): Segments => [...scope, ...splitPath(name.replace(/^!/, ''))];

/** Where a rule reports: on its attributes, or on the lists that hold them. */
const checkedPaths = ({ attributes, checksList }: Rule, scope: Segments): Segments[] =>
  attributes
    .map((name) => pathOf(name, scope))
    .map((path) => (checksList ? path.slice(0, path.lastIndexOf(WILDCARD)) : path));

/** `path`, with each wildcard replaced by the row that `segments` has for the same wildcard of `pattern`. */
function inSameRow(path: Segments, pattern: Segments, segments: Segments): Segments {
  const rows = segments.filter((_, index) => pattern[index] === WILDCARD);
  return path.map((key) => (key === WILDCARD ? (rows.shift() ?? key) : key));
}

/** The groups under the rules of any scenario. The key is the path, with the rule's place if the rule is joint. */
export function findGroups<Member extends { segments: Segments }>(
  fields: readonly Member[],
  rules: readonly Rule[],
  scope: Segments,
): Map<string, Group<Member>> {
  const groups = new Map<string, Group<Member>>();

  function add(segments: Segments, member: Member, jointRule?: Rule): void {
    const key = joinPath(segments) + (jointRule ? `\n${jointRule.place}` : '');
    const group = groups.get(key) ?? { segments, members: [], jointRule };
    if (group.members.at(-1) !== member) group.members.push(member);
    groups.set(key, group);
  }

  const nested = fields.filter(({ segments }) => segments.length > scope.length + 1);
  const checked = nested.length ? rules.filter((rule) => !rule.checksNothing) : [];
  const holders = new PathTree(checked.flatMap((rule) => checkedPaths(rule, scope)).map((segments) => ({ segments })));
  for (const field of nested) {
    for (let length = scope.length + 1; length < field.segments.length; length++) {
      const path = field.segments.slice(0, length);
      if (holders.find(path)?.here.length) add(path, field);
    }
  }

  const joins = rules.filter(({ members, isJoint }) => members.length && !isJoint);
  const partsOf = (name: string): string[] =>
    joins.flatMap((join) => (join.attributes.includes(name) ? join.members : []));
  for (const rule of rules.filter(({ members }) => members.length)) {
    const patterns = rule.members.concat(rule.members.flatMap(partsOf)).map((name) => pathOf(name, scope));
    const paths = rule.attributes.slice(0, rule.isJoint ? 1 : undefined).map((name) => pathOf(name, scope));
    for (const field of fields) {
      const pattern = patterns.find((member) => startsLike(field.segments, member));
      if (!pattern) continue;
      for (const path of paths) add(inSameRow(path, pattern, field.segments), field, rule.isJoint ? rule : undefined);
    }
  }
  return groups;
}
