/** Decides conditions on what the controls hold now, outside any validation. */
import { isThenable } from '../../engine/call.js';
import type { Condition } from '../../engine/conditions.js';
import { PathTree } from '../../engine/path-tree.js';
import { Rule } from '../../engine/rule.js';
import type { Task } from '../../engine/task.js';
import type { Exclusions } from '../../form/exclusions.js';
import type { Field } from '../../form/field.js';
import type { Reading } from '../../form/form-host.js';
import { getPath, joinPath, splitPath, startsLike, WILDCARD, type Segments } from '../../values/paths.js';
import { isString, type Values } from '../../values/records.js';
import type { Page } from '../page.js';
import type { PageField } from './page-field.js';

/** What a condition is asked about. A path is missing where its row is not known. */
interface Subject {
  /** The path of each name in the condition. */
  paths: Map<string, Segments | undefined>;
  /** The row of a form name such as `Item[*]`, whose values a function gets. */
  row?: Segments;
  attribute: string;
}

/** The fields whose conditions may have another answer after an edit of one field. A function may read any. */
export function conditionReadersOf({ fields, spec, state }: Page, edited: PageField): PageField[] {
  // To be excluded, or no longer so, is like a change of value.
  const decided = state.decidedBy(edited) as PageField[];
  const changed = new PathTree([edited, ...decided].map(({ descriptor }) => descriptor));
  const readsEdited = ({ rule, reads }: Task): boolean =>
    !rule.references.length ||
    reads.some((path) => changed.covers(path) || changed.find(path) || path.includes(WILDCARD));
  const readers = fields.all.filter((field) =>
    field.tasks(spec.plan).some((task) => task.rule.when && readsEdited(task)),
  );
  return [...readers, ...decided.flatMap((field) => [field, ...field.elements.groups])];
}

/** One look at a form's values: make another after any change. An answer is `undefined` if the page cannot tell. */
export class Conditions {
  readonly read: (field: Field) => Reading;
  readonly exclusions: Exclusions;
  readonly #page: Page;
  #values?: Values;

  constructor(page: Page) {
    this.#page = page;
    this.read = page.state.reader();
    this.exclusions = page.state.exclusions();
  }

  /** Whether a rule applies to a field: it can run here, and its `when` holds. */
  applies(task: Task): boolean | undefined {
    const { rule, segments, scope, pattern } = task;
    if (!rule.check || !rule.when) return rule.check && true;
    const names = rule.references.map((name) => (isString(name) ? name : name(pattern)));
    try {
      return this.#decide(rule.when, {
        paths: new Map(names.map((name) => [name, task.resolve(name)])),
        row: segments.slice(0, scope.length),
        attribute: joinPath(segments.slice(scope.length)),
      });
    } catch {
      // A function that throws is reported when the field is validated.
      return undefined;
    }
  }

  /** A condition as in a spec. Each `*` is the row that `within` is in. Throws a `SpecError` for a malformed one. */
  test(when: unknown, within?: Element): boolean | undefined {
    const { compiled, formName } = this.#page.spec;
    const rule = new Rule({ place: 'test()', validator: () => true, options: { when } }, compiled.environment);
    if (!rule.check || !rule.when) return rule.check && true;
    const locate = (path: Segments): Segments | undefined => this.#inRow([...formName.scope, ...path], within);
    return this.#decide(rule.when, {
      paths: new Map(rule.references.filter(isString).map((name) => [name, locate(splitPath(name))])),
      row: locate([]),
      attribute: '',
    });
  }

  #decide(condition: Condition, { paths, row, attribute }: Subject): boolean | undefined {
    const readings = new Map([...paths].map(([name, path]) => [name, path && this.#readPath(path)]));
    if (!row || [...readings.values()].includes(undefined)) return;
    const readRow = (): unknown => getPath(this.#allValues(), row) ?? {};
    const context = {
      attribute,
      pattern: attribute,
      run: {},
      get: (name: string) => readings.get(name)!.value,
      get values() {
        return readRow();
      },
    };
    const verdict = condition(context as Parameters<Condition>[0]);
    return isThenable(verdict) ? undefined : !!verdict;
  }

  #allValues(): Values {
    this.#values ??= this.#page.state.values;
    return this.#values;
  }

  /** There is no reading for a name with no enabled control, since the server may have a stored value for it. */
  #readPath(path: Segments): Reading | undefined {
    const { state, fields } = this.#page;
    const field = state.find(joinPath(path));
    if (!field) {
      const below = fields.all.filter(({ descriptor }) => startsLike(descriptor.segments, path));
      const isKnown = below.length > 0 && below.every((member) => this.#readField(member));
      return isKnown ? { value: getPath(this.#allValues(), path) } : undefined;
    }
    const reading = this.#readField(field);
    return reading && { value: getPath(reading.value, path.slice(field.descriptor.segments.length)) };
  }

  #readField(field: Field): Reading | undefined {
    const { isEnabled, isAbsent } = field.descriptor;
    const presence = this.exclusions.presenceOf(field);
    if (isAbsent || presence === 'excluded') return { value: undefined };
    if (presence === 'unknown') return;
    const reading = this.read(field);
    return isEnabled && reading.doubt !== 'stale' ? reading : undefined;
  }

  #inRow(pattern: Segments, within?: Element): Segments | undefined {
    const path: string[] = [];
    for (const key of pattern) {
      const row = key === WILDCARD ? this.#rowOf(path, within) : key;
      if (row === undefined) return;
      path.push(row);
    }
    return path;
  }

  /** The row of a list that an element is in: that of the nearest of the list's controls, if they are all in one. */
  #rowOf(list: Segments, element?: Element): string | undefined {
    for (let area = element; area; area = area.parentElement ?? undefined) {
      const rows = new Set<string>();
      for (const { descriptor } of this.#page.fields.within(area)) {
        const row = descriptor.segments[list.length];
        if (row !== undefined && !descriptor.isOutside && startsLike(descriptor.segments, list)) rows.add(row);
      }
      if (rows.size) return rows.size === 1 ? [...rows][0] : undefined;
    }
  }
}
