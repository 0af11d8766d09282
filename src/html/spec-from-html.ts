import { DEFAULT_SCENARIO } from '../engine/plan.js';
import type { CompiledSpec } from '../engine/compiled-spec.js';
import { labelFromName } from '../messages/labels.js';
import { parseFormName } from '../protocol/input-names.js';
import type { PlainSpec } from '../spec/normalize.js';
import { splitPath, type Segments } from '../values/paths.js';
import { addToGroup, setOwn, toList, type Values } from '../values/records.js';
import { firstControlOf } from './reading/fields.js';
import { FormPage } from './reading/form-page.js';
import { markupLabelOf, tagLabelOf } from './reading/labels.js';
import { about, inspectSpec, writtenSpec } from './reading/page-spec.js';
import { attribute, hasAttribute, type Element } from './reading/tree.js';
import { enabledControlsOf, readAttributes, readListAttribute, RowPaths, untranslatable } from './rules/attributes.js';
import type { Attribute, Check, ListAttribute } from './rules/attributes.js';
import { isUnconditional } from './rules/control-checks.js';
import { controlChecks, refuseOutsideChecks, refuseRenaming, tagChecks, type PageContext } from './rules/page-rules.js';
import { countRules, destroyRules } from './rules/rows.js';
import { convertsValue, RuleIndex, toJsonRule, toListedRule, type ListedRule } from './rules/rule-list.js';
import { withDefaultScenario } from './rules/scenarios.js';
import { exclusionRules, whenAnyIsShown } from './rules/sections.js';
import { withWording } from './rules/wording.js';

export interface SpecFromHtmlOptions {
  /** The id of the form, or of its `<validated-form>`, in a page that has several. */
  form?: string;
  /** The spec, for a tag that has only `src` or `schema`. It wins over one in the page. */
  spec?: unknown;
}

function readSpec(page: FormPage, given: unknown): CompiledSpec {
  if (given != null) return inspectSpec(given);
  const { host } = page;
  const written = writtenSpec(page);
  const address = ['src', 'schema'].find((name) => hasAttribute(host, name));
  if (written === undefined && address) {
    untranslatable(host!, `its rules are at "${attribute(host, address)}". Give them as specFromHtml(html, { spec }).`);
  }
  return host ? about(host, () => inspectSpec(written)) : inspectSpec(undefined);
}

const sendsFiles = (page: FormPage): boolean =>
  attribute(page.form, 'enctype')?.toLowerCase() === 'multipart/form-data' ||
  page.findAll('[formenctype="multipart/form-data"]').length > 0;

/** A mistake in a rule is reported with the field that it came from. */
function rulesFor({ path, fields }: Attribute, checks: Check[]): ListedRule[] {
  const element = firstControlOf(fields[0]) ?? fields[0].tag!;
  return checks.map((check) => about(element, () => toListedRule([path], check)));
}

/** The rules of the controls, put among the others so that each sees the value that it is about. */
function withControlRules(attributes: Attribute[], context: PageContext): ListedRule[] {
  const converters = context.rules.filter(convertsValue);
  const first: ListedRule[] = [];
  const before = new Map<ListedRule | undefined, ListedRule[]>();
  for (const attribute of attributes) {
    refuseRenaming(attribute, context);
    const { choices, constraints } = controlChecks(attribute, context);
    first.push(...rulesFor(attribute, choices));
    const own = new Set(context.index.at(attribute.segments).map(({ rule }) => rule));
    const converter = converters.find((rule) => own.has(rule));
    for (const rule of rulesFor(attribute, constraints)) addToGroup(before, converter, rule);
  }
  const merged = context.rules.flatMap((rule) => [...(before.get(rule) ?? []), rule]);
  return [...first, ...merged, ...(before.get(undefined) ?? [])];
}

/** The elements of which one must be shown for the attribute to be sent. */
const elementsOf = ({ fields }: Attribute): Element[] =>
  fields.flatMap((field) => {
    if (field.controls.length) return enabledControlsOf(field);
    return field.members.length ? field.members.flatMap(({ controls }) => controls) : field.tag!;
  });

function sectionRules(attributes: Attribute[], lists: ListAttribute[]): ListedRule[] {
  const elements = new Map(attributes.map((attribute) => [attribute.path, elementsOf(attribute)]));
  for (const { list, path } of lists) if (path) elements.set(path, [list.tag]);
  const shownWhen = new Map<string, Values>();
  for (const [path, own] of elements) {
    const condition = whenAnyIsShown(own);
    if (condition) shownWhen.set(path, condition);
  }
  return exclusionRules(shownWhen).map(([paths, ...check]) => toListedRule(paths, check));
}

/** Admits the named controls that no rule admits in every scenario. */
function safeRules(attributes: Attribute[], rules: ListedRule[]): ListedRule[] {
  const always = rules.filter(({ compiled }) => compiled.name !== 'exclude' && isUnconditional(compiled));
  const plan = inspectSpec(always.map(({ attributes }) => [attributes, 'safe'])).plan();
  const unruled = attributes.filter(
    ({ segments, fields }) => fields.some((field) => enabledControlsOf(field).length) && !plan.isSafe(segments),
  );
  const paths = unruled.map(({ path }) => path);
  return paths.length ? [toListedRule(paths, ['safe'])] : [];
}

function labelsOf(attributes: Attribute[], page: FormPage, compiled: CompiledSpec): Record<string, string> {
  const plan = compiled.plan();
  const labels: Record<string, string> = {};
  for (const { path, segments, fields } of attributes) {
    const field = fields.find(({ inputs }) => inputs.length) ?? fields[0];
    const label = tagLabelOf(field) || (plan.ownLabel(segments) ? '' : markupLabelOf(field, page));
    if (label && (label !== labelFromName(segments) || plan.ownLabel(segments))) setOwn(labels, path, label);
  }
  // Of two labels for one attribute, the first counts.
  return { ...labels, ...compiled.spec.labels, ...labels };
}

/** A scenario that lists its attributes also takes the controls and lists of which the spec says nothing. */
function scenariosOf({ scenarios = {} }: PlainSpec, paths: string[], index: RuleIndex): PlainSpec['scenarios'] {
  const listed = new RuleIndex([toListedRule(Object.values(scenarios).flatMap(toList), ['safe'])]);
  const isNew = (segments: Segments): boolean => !index.mentions(segments) && !listed.mentions(segments);
  const added = [...new Set(paths)].filter((path) => path && isNew(splitPath(path)));
  return Object.fromEntries(Object.entries(scenarios).map(([name, own]) => [name, [...toList(own), ...added]]));
}

function toJson({ rules, ...settings }: PlainSpec): Values {
  const given = Object.entries(settings).filter(([, setting]) => Object.keys(setting ?? {}).length);
  return { rules: rules.map(toJsonRule), ...Object.fromEntries(given) };
}

/** What a page checks, as a spec. Throws a `SpecError` that names the control if a server cannot check the same. */
export function specFromHtml(html: string, options: SpecFromHtmlOptions = {}): Values {
  const page = new FormPage(html, options.form);
  const compiled = readSpec(page, options.spec);
  const writtenFormName = page.setting('form-name') ?? compiled.spec.formName;
  const formName = parseFormName(writtenFormName);
  const specRules = compiled.spec.rules.map((rule, place) => ({ ...rule, compiled: compiled.rules[place] }));
  const specIndex = new RuleIndex(specRules);

  const rowPaths = new RowPaths(page);
  const lists = rowPaths.lists.map((list) => readListAttribute(list, rowPaths, formName));
  const distinctLists = [...new Map(lists.map((list) => [list.path, list])).values()];
  const { attributes: all, outside, jointGroups } = readAttributes(page, rowPaths, formName, compiled.rules);
  for (const field of outside) refuseOutsideChecks(field, writtenFormName);
  // What the spec marks with `!` is never taken from a request.
  const attributes = all.filter(({ segments }) => !specIndex.isUnsafe(segments));

  const written = [
    ...specRules,
    ...attributes.flatMap((attribute) => rulesFor(attribute, tagChecks(attribute, rowPaths))),
    ...distinctLists.flatMap(countRules),
  ];
  const context = { rowPaths, rules: written, index: new RuleIndex(written), sendsFiles: sendsFiles(page) };
  const checks = withWording(withControlRules(attributes, context), attributes, jointGroups);
  const exclusions = [
    ...sectionRules(attributes, distinctLists),
    ...distinctLists.flatMap((list) => destroyRules(list, attributes)),
  ];
  const sentPaths = [...attributes.filter((own) => elementsOf(own).length), ...distinctLists].map(({ path }) => path);
  const spec: PlainSpec = {
    ...compiled.spec,
    rules: [...exclusions, ...checks, ...safeRules(attributes, checks)],
    labels: labelsOf(all, page, compiled),
    scenarios: scenariosOf(compiled.spec, sentPaths, specIndex),
    formName: writtenFormName,
  };
  const scenario = page.setting('scenario') || DEFAULT_SCENARIO;
  if (scenario === DEFAULT_SCENARIO) return toJson(spec);
  about(page.host!, () => inspectSpec(toJson(spec)).plan(scenario));
  return toJson(withDefaultScenario(spec, scenario));
}
