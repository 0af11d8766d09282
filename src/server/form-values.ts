/** Turns what a request sent into the data that the browser validated. */
import type { Plan } from '../engine/plan.js';
import type { Task } from '../engine/task.js';
import { getPath, listIfNumbered, type Segments } from '../values/paths.js';
import { isString, setOwn, type Values } from '../values/records.js';
import { isDirectionOf, isItem, isNoFile, rowAfter, type FormName } from '../protocol/input-names.js';
import type { FormEntry, Submission } from './body/body-parser.js';
import { UnreadableRequest } from './body/limits.js';
import { placeFinder, placeOf, type Place } from './places.js';

const DIGIT_NINE = 57;

/** A list or map that is being filled. Which of the two it is shows only at the end, from its keys. */
class Rows {
  readonly #items: Values = {};
  #holdsRows = false;
  #next = 0;
  /** Whether it has had an item without a key. */
  hasItems = false;

  /** The key that `[]` stands for. */
  get nextKey(): string {
    while (Object.hasOwn(this.#items, this.#next)) this.#next++;
    return String(this.#next);
  }

  has(key: string): boolean {
    return Object.hasOwn(this.#items, key);
  }

  set(key: string, value: unknown): void {
    setOwn(this.#items, key, value);
    if (key.charCodeAt(0) <= DIGIT_NINE) this.#next = rowAfter(this.#next, key);
  }

  add(item: unknown): void {
    this.set(this.nextKey, item);
    this.hasItems = true;
  }

  find(key: string): Rows | undefined {
    const item = this.#holdsRows && this.#items[key];
    return item instanceof Rows ? item : undefined;
  }

  /** The rows under a key, which take the place of a single value. */
  open(key: string): Rows {
    let rows = this.find(key);
    if (rows) return rows;
    rows = new Rows();
    this.set(key, rows);
    this.#holdsRows = true;
    return rows;
  }

  toValues(): Values {
    for (const key of this.#holdsRows ? Object.keys(this.#items) : []) {
      const rows = this.find(key);
      if (rows) setOwn(this.#items, key, rows.toValues());
    }
    return listIfNumbered(this.#items);
  }
}

/** Gives each `[]` inside a name the number of the row that it opens. */
function numberRows(segments: Segments, root: Rows): Segments {
  let rows: Rows | undefined = root;
  return segments.map((segment) => {
    const key = segment || (rows?.nextKey ?? '0');
    rows = rows?.find(key);
    return key;
  });
}

/** Leaves out what `dirname` adds, where it would take the place of its input's text. `input` still has it. */
function withoutDirections(entries: FormEntry[], findPlace: (name: string) => Place | null, plan: Plan): FormEntry[] {
  function ownTask([name]: FormEntry): Task | undefined {
    const segments = findPlace(name)?.segments;
    return segments && plan.tasksAt(segments).find((task) => task.segments.length === segments.length);
  }
  return entries.filter((entry, index) => {
    const text = index > 0 && entries[index - 1];
    if (!text || !isDirectionOf(text, entry)) return true;
    const task = !text[0].endsWith('[]') && ownTask(entry);
    if (!task) return false;
    // With a rule of its own, `style[dir]` is a field, and an empty `style` before it is only its group's hidden input.
    if (!text[1] || !ownTask(text)) return true;
    throw new UnreadableRequest(
      400,
      `The form cannot keep both "${task.pattern}" and the text that holds it. Give dirname a name with no dot or bracket.`,
    );
  });
}

/** Nests what was sent by its names, and leaves out what is outside the form name. */
export function dataOf({ entries, json }: Submission, formName: FormName, plan: Plan): unknown {
  if (json && !formName.flat) return getPath(json, formName.prefix);
  const findPlace = placeFinder(plan, formName);
  const root = new Rows();
  // Under a flat form name, the keys of a JSON object are input names, and each has its whole value.
  for (const entry of json ? Object.entries(json) : withoutDirections(entries, findPlace, plan)) {
    const [name, value] = entry;
    const place = findPlace(name);
    if (!place || (!json && !isString(value) && isNoFile(value))) continue;
    const { path, isList, uncheckedValue } = place.opensRows ? placeOf(numberRows(place.segments, root), plan) : place;
    let holder = root;
    for (let index = 0; index < path.length - 1; index++) holder = holder.open(path[index]);
    const key = path[path.length - 1];
    if (!json && isItem(entry, isList, !!holder.find(key)?.hasItems)) holder.open(key).add(value);
    else if (value !== uncheckedValue || !holder.has(key)) holder.set(key, value);
  }
  return root.toValues();
}
