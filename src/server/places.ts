/** Where in the values an input name belongs, under one plan and form name. */
import type { Plan } from '../engine/plan.js';
import { expectsList } from '../engine/task.js';
import { MAX_DEPTH, startsLike, type Segments } from '../values/paths.js';
import { attributeOf, type FormName } from '../protocol/input-names.js';

export interface Place {
  /** The attribute, with an empty key for each `[]` inside the name. */
  segments: Segments;
  /** The attribute as far as its first undeclared key. The plan drops that one, so nothing is built below it. */
  path: Segments;
  /** Whether the name has a `[]` before its end, as `items[][qty]` has. */
  opensRows: boolean;
  /** Whether it is a list even without `[]`. */
  isList: boolean;
  /** What a hidden input after a checkbox sends. It never replaces the value of the ticked box. */
  uncheckedValue: unknown;
}

/** `User[address.city]` is the key `address.city`, unless the spec has a rule only on `city` in `address`. */
function asDeclared(segments: Segments, plan: Plan): Segments {
  if (!segments.some((key) => key.includes('.')) || plan.isSafe(segments)) return segments;
  const split = segments.join('.').split('.', MAX_DEPTH);
  return plan.tasksAt(split).length ? split : segments;
}

/** Whether a rule reads something below this key that is not safe. It is kept, so that the plan can warn of it. */
function holdsUnruled(path: Segments, plan: Plan): boolean {
  for (const { segments } of plan.unruled.values())
    if (segments.length > path.length && startsLike(segments, path)) return true;
  return false;
}

const exclusionReads = new WeakMap<Plan, Segments[]>();

/** Whether the condition of an `exclude` rule reads this key or something below it, which needs no rule. */
function decidesExclusion(path: Segments, plan: Plan): boolean {
  if (!exclusionReads.has(plan))
    exclusionReads.set(
      plan,
      plan.exclusions.flatMap((task) => task.reads),
    );
  return exclusionReads.get(plan)!.some((segments) => startsLike(segments, path));
}

export function placeOf(segments: Segments, plan: Plan): Place {
  const path: string[] = [];
  for (const key of segments) {
    path.push(key);
    if (!plan.isSafe(path) && !holdsUnruled(path, plan) && !decidesExclusion(path, plan)) break;
  }
  const tasks = plan.tasksAt(path);
  const uncheckedValue = tasks
    .filter((task) => task.rule.name === 'safe' && task.segments.length === path.length)
    .map((task) => task.rule.options.uncheckedValue)
    .find((value) => value !== undefined);
  return { segments, path, opensRows: segments.includes(''), isList: expectsList(tasks, path), uncheckedValue };
}

/** The sender chooses the names, so the cache is bounded. */
const MOST_NAMES = 1000;
const LONGEST_NAME = 200;

/** Request after request has the same names, so each plan remembers their places under its latest form name. */
const memories = new WeakMap<Plan, { formName: FormName; places: Map<string, Place | null> }>();

/** Makes a function that finds the place of a name, or `null` for one outside the form name. */
export function placeFinder(plan: Plan, formName: FormName): (name: string) => Place | null {
  if (memories.get(plan)?.formName !== formName) memories.set(plan, { formName, places: new Map() });
  const { places } = memories.get(plan)!;

  function find(name: string): Place | null {
    const segments = attributeOf(name, formName);
    return segments ? placeOf(asDeclared(segments, plan), plan) : null;
  }

  return (name) => {
    const known = places.get(name);
    if (known !== undefined) return known;
    if (name.length > LONGEST_NAME) return find(name);
    if (places.size >= MOST_NAMES) places.clear();
    // The name is a slice of the body's text, and would keep all of that in memory, passwords included.
    const copy = JSON.parse(JSON.stringify(name)) as string;
    const place = find(copy);
    places.set(copy, place);
    return place;
  };
}
