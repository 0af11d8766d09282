import { DEFAULT_SCENARIO } from '../../engine/plan.js';
import type { PlainSpec } from '../../spec/normalize.js';
import { toList, type Values } from '../../values/records.js';

/** A list of scenarios in which `default` stands, or does not, just as `scenario` does. */
function alsoAsDefault(written: unknown, scenario: string): string[] {
  const names = toList(written as string[]).filter((name) => name !== DEFAULT_SCENARIO);
  return names.includes(scenario) ? [...names, DEFAULT_SCENARIO] : names;
}

/** Makes the tag's `scenario` the default one, so that a server which names none checks what the page does. */
export function withDefaultScenario(spec: PlainSpec, scenario: string): PlainSpec {
  const rules = spec.rules.flatMap((rule) => {
    const { on, except } = rule.options;
    const options: Values = { ...rule.options };
    if (except) options.except = alsoAsDefault(except, scenario);
    if (!on || !toList(on).length) return { ...rule, options };
    const active = alsoAsDefault(on, scenario);
    // An empty `on` would mean every scenario.
    return active.length ? { ...rule, options: { ...options, on: active } } : [];
  });
  const { [DEFAULT_SCENARIO]: replaced, ...scenarios } = spec.scenarios ?? {};
  if (Object.hasOwn(scenarios, scenario)) scenarios[DEFAULT_SCENARIO] = scenarios[scenario];
  return { ...spec, rules, scenarios, partial: spec.partial && alsoAsDefault(spec.partial, scenario) };
}
