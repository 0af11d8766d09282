/** Works out a form for a spec: a fitting control for each attribute that its rules name. */

export interface ControlPlan {
  kind: 'control';
  attribute: string;
  label: string;
  /** An input's type, `select`, or `boxes` for a checkbox for each choice. */
  type: string;
  inputMode?: string;
  choices?: string[];
  value?: string;
  multiple?: boolean;
}

/** The boxes of a `join`, or the fields of a `someOf`. */
export interface GroupPlan {
  kind: 'join' | 'someOf';
  attribute: string;
  label: string;
  members: Plan[];
}

/** A list. The attributes of its members have a `*` for the row. */
export interface RowsPlan {
  kind: 'rows';
  attribute: string;
  label: string;
  members: Plan[];
}

export type Plan = ControlPlan | GroupPlan | RowsPlan;

type Options = Record<string, unknown>;
type Control = Omit<ControlPlan, 'kind' | 'attribute' | 'label'>;

interface Rule {
  attributes: string[];
  validator: string;
  options: Options;
}

const CONTROLS: Record<string, Control> = {
  boolean: { type: 'checkbox', value: '1' },
  file: { type: 'file' },
  image: { type: 'file' },
  password: { type: 'password' },
  phone: { type: 'tel' },
  email: { type: 'text', inputMode: 'email' },
  url: { type: 'text', inputMode: 'url' },
  integer: { type: 'text', inputMode: 'numeric' },
  creditCard: { type: 'text', inputMode: 'numeric' },
  number: { type: 'text', inputMode: 'decimal' },
  double: { type: 'text', inputMode: 'decimal' },
  date: { type: 'date' },
  datetime: { type: 'datetime-local' },
  time: { type: 'time' },
};

const LIST_VALIDATORS = ['count', 'each', 'distinct'];

const isRecord = (value: unknown): value is Options => typeof value === 'object' && value !== null;

const namesIn = (value: unknown): string[] =>
  (isRecord(value) ? Object.values(value) : [value])
    .filter((name) => typeof name === 'string')
    .map((name) => name.replace(/^!/, '').replace(/\[([^\]]+)\]/g, '.$1'));

/** Reads any of the three notations. */
function ruleOf(written: Options): Rule {
  return {
    attributes: namesIn(written.attributes ?? written[0]),
    validator: String(written.validator ?? written[1]),
    options: { ...written, ...(isRecord(written[2]) && written[2]) },
  };
}

/** The attributes that a rule reads besides its own. */
function referencesOf({ attributes, validator, options }: Rule): string[] {
  const keysIn = (condition: unknown): string[] =>
    Object.entries(isRecord(condition) ? condition : {}).flatMap(([key, test]) =>
      /^(\$|\d+$)/.test(key) ? keysIn(test) : key,
    );
  const isRepeat = validator === 'compare' && options.compareAttribute == null && options.compareValue == null;
  return namesIn([
    ...keysIn(options.when),
    ...keysIn(options.unless),
    ...(isRepeat ? attributes.map((attribute) => `${attribute}_repeat`) : []),
    options.compareAttribute,
    options.countryAttribute,
  ]);
}

function controlOf({ validator, options }: Rule): Control | undefined {
  const { range, rule, format, maxFiles, requiredValue } = options;
  if (validator === 'in' && isRecord(range) && !options.not) {
    return { type: options.allowArray ? 'boxes' : 'select', choices: Object.values(range).map(String) };
  }
  if (validator === 'each' && isRecord(rule)) {
    const item = controlOf(
      ruleOf({ ...rule, ...(isRecord(rule[1]) && rule[1]), validator: rule.validator ?? rule[0] }),
    );
    return item?.choices && { ...item, type: 'boxes' };
  }
  if (validator === 'required' && requiredValue != null && ['1', 'true'].includes(String(requiredValue))) {
    return CONTROLS.boolean;
  }
  // A date input sends only its own format.
  if (format || !Object.hasOwn(CONTROLS, validator)) return;
  return { ...CONTROLS[validator], ...(maxFiles != null && Number(maxFiles) !== 1 && { multiple: true }) };
}

function wordsOf(attribute: string): string {
  const name = attribute.split('.').findLast((key) => key !== '*') ?? attribute;
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' ');
  return words.replace(/(^| )./g, (start) => start.toUpperCase());
}

/** Puts the members of a group where the first of them stood. */
function gather(plans: Plan[], group: GroupPlan | RowsPlan): Plan[] {
  const [first] = plans.filter((plan) => group.members.includes(plan));
  return plans.flatMap((plan) => (plan === first ? group : group.members.includes(plan) ? [] : plan));
}

function rulesOf(spec: object): Rule[] {
  const { rules = spec } = spec as Options;
  return Object.values(rules as Options)
    .filter(isRecord)
    .map(ruleOf);
}

/** Every scenario that a spec names, after the default one. */
export function scenariosOf(spec: object): string[] {
  const { scenarios, partial } = spec as Options;
  const inRules = rulesOf(spec).flatMap(({ options }) => [options.on, options.except]);
  const named = [Object.keys(scenarios ?? {}), partial, ...inRules].flat();
  return [...new Set(['default', ...named.filter((name) => typeof name === 'string')])];
}

/** `spec` is what `parseSpec` returned. */
export function planForm(spec: object): Plan[] {
  const { labels } = spec as Options;
  const rules = rulesOf(spec);
  const rulesNamed = (validator: string): Rule[] => rules.filter((rule) => rule.validator === validator);

  function about(attribute: string): { attribute: string; label: string } {
    const isLabelled = isRecord(labels) && Object.hasOwn(labels, attribute);
    return { attribute, label: isLabelled ? String(labels[attribute]) : wordsOf(attribute) };
  }

  function planControl(attribute: string): ControlPlan {
    const own = rules.filter(({ attributes }) => attributes.includes(attribute));
    const control = own.map(controlOf).findLast(Boolean) ?? { type: 'text' };
    const isList = own.some(({ validator }) => LIST_VALIDATORS.includes(validator)) && !attribute.includes('*');
    const plan: ControlPlan = { kind: 'control', ...about(attribute), ...control };
    if (!isList) return plan;
    if (control.choices) return { ...plan, type: 'boxes' };
    return control.type === 'file' ? { ...plan, multiple: true } : { ...plan, attribute: `${attribute}.*` };
  }

  const joined = rulesNamed('join').flatMap(({ attributes }) => attributes);
  const named = new Set(
    rules.flatMap((rule) => [
      ...(rule.validator === 'join' ? namesIn(rule.options.from) : rule.attributes),
      ...referencesOf(rule),
    ]),
  );
  const holdsOthers = (attribute: string): boolean => [...named].some((other) => other.startsWith(`${attribute}.`));
  let plans: Plan[] = [...named]
    .filter((attribute) => attribute !== '*' && !joined.includes(attribute) && !holdsOthers(attribute))
    .map(planControl);

  const among = (names: string[]): Plan[] => plans.filter(({ attribute }) => names.includes(attribute));
  for (const { attributes, options } of rulesNamed('join')) {
    plans = gather(plans, { kind: 'join', ...about(attributes[0]), members: among(namesIn(options.from)) });
  }
  for (const { attributes } of rulesNamed('someOf')) {
    const label = attributes.map((attribute) => about(attribute).label).join(' or ');
    plans = gather(plans, { kind: 'someOf', attribute: attributes[0], label, members: among(attributes) });
  }

  // The innermost lists first, so that each becomes a member of the one around it.
  const lists = plans.flatMap(({ attribute }) =>
    [...attribute.matchAll(/\.\*/g)].map(({ index }) => attribute.slice(0, index)),
  );
  for (const list of [...new Set(lists)].sort((first, second) => second.length - first.length)) {
    const members = plans.filter(({ attribute }) => attribute.startsWith(`${list}.*`));
    plans = gather(plans, { kind: 'rows', ...about(list), members });
  }
  return plans;
}
