import { Call } from '../engine/call.js';
import { defineBuiltIn, type BuiltInContext } from '../engine/define-built-in.js';
import { Rule } from '../engine/rule.js';
import type { Issue } from '../engine/types.js';
import { failedItems } from '../engine/failed-items.js';
import type { Segments } from '../values/paths.js';
import { isContainer, isList, setOwn, type Values } from '../values/records.js';
import { normalizeBareRule } from '../spec/normalize.js';

/** A call of the inner rule on one item. It keeps its errors and its new value apart from the attribute's. */
class ItemCall extends Call {
  readonly issues: Issue[] = [];
  readonly #outer: BuiltInContext;

  constructor(outer: BuiltInContext, rule: Rule) {
    super(outer.run, outer.task, rule, outer.index);
    this.#outer = outer;
  }

  override report(issue: Issue, isWarning = this.rule.isWarning): void {
    if (isWarning) this.#outer.report(issue, true);
    else if (issue.attribute === this.task.path) this.issues.push(issue);
    else this.#outer.report(issue);
  }

  override store(value: unknown, segments?: Segments): void {
    if (segments) this.#outer.store(value, segments);
    else this.value = value;
  }

  /** An earlier item's error is on the same attribute, and must not make this item count as wrong. */
  override hasError(attribute: string): boolean {
    return attribute !== this.pattern && super.hasError(attribute);
  }
}

/** Applies another rule to each item of a list or map. */
export const each = defineBuiltIn({
  name: 'each',
  options: { rule: 'list|map|string|function', stopOnFirstError: 'boolean', allowMessageFromRule: 'boolean' },
  defaults: { stopOnFirstError: true, allowMessageFromRule: true },
  messages: { message: '{attribute} must be a list.' },
  variants: { item: '{attribute} has an entry that is not valid: "{value}".' },
  prepare({ rule: written, stopOnFirstError, allowMessageFromRule }, outer) {
    outer.expectsList = true;
    if (!written) outer.invalid('rule', 'is missing');
    const inner = new Rule(normalizeBareRule(written, `${outer.place}, "rule"`), outer.services);
    outer.references.push(...inner.references);
    outer.outputs.push(...inner.outputs);
    // The other constraints of the inner rule are about one item, and not about the list.
    if (inner.constraints.fileSize) outer.constraints.fileSize = inner.constraints.fileSize;
    outer.changesValue = inner.changesValue;
    outer.writesBack = inner.writesBack;
    outer.isCustom = inner.isCustom;
    outer.isServerOnly ||= inner.isServerOnly;
    if (inner.unknown) throw inner.unknown;
    if (inner.exclusion) outer.unsupported('"exclude" in "each" (put it on a path with "*")');

    return (value, context) => {
      if (!isContainer(value)) return context.fail('message');
      const items = (isList(value) ? [...value] : { ...value }) as Values;
      const keys = Object.keys(items);
      const { maxErrors = Infinity } = context.runOptions;
      let index = 0;
      let failures = 0;
      let isChanged = false;

      function keep(item: ItemCall): void {
        const key = keys[index++];
        isChanged ||= item.value !== items[key];
        setOwn(items, key, item.value);
        if (!item.issues.length) return;
        failures++;
        if (stopOnFirstError || failures > maxErrors) index = keys.length;
        for (const issue of item.issues) failedItems.set(issue, key);
        if (allowMessageFromRule) item.issues.forEach((issue) => context.report(issue));
        else context.fail('message', { value: item.value ?? '' }, 'item');
      }

      function checkRest(): Promise<void> | undefined {
        while (index < keys.length) {
          const item = new ItemCall(context, inner);
          const waiting = item.invoke(items[keys[index]]);
          if (waiting) {
            return waiting.then(() => {
              keep(item);
              if (!context.signal.aborted) return checkRest();
            });
          }
          keep(item);
        }
        if (isChanged) context.setValue(items);
      }

      return checkRest();
    };
  },
});
