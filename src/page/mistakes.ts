/**
 * Finds an author's mistakes that would otherwise go unseen, since the form goes on working. On demand, this file is
 * fetched only for a form in which loading/signs.ts sees a sign of one.
 */
import type { Rule } from '../engine/rule.js';
import type { FormSpec } from '../form/form-spec.js';
import type { FormState } from '../form/form-state.js';
import { joinPath, splitPath, WILDCARD, type Segments } from '../values/paths.js';
import { nameOf } from './reading/controls.js';
import { lacksName, losesChoices, unknownTriggersOf, type PageField } from './reading/page-field.js';
import type { FormTag } from './settings.js';

export interface Inspection {
  host: FormTag;
  spec: FormSpec;
  fields: readonly PageField[];
  form: Pick<FormState, 'find'>;
  /** Warns once for each key. */
  warn(message: string, key?: string): void;
}

/** A path as a rule would name it, with a wildcard for each row number. */
const patternOf = (segments: Segments): string => joinPath(segments.map((key) => (/^\d+$/.test(key) ? WILDCARD : key)));

const loosely = (path: string): string => path.toLowerCase().replace(/\s/g, '');

export function warnOfMistakes(inspection: Inspection): void {
  for (const rule of inspection.spec.rules) warnIfUnknown(rule, inspection);
  for (const field of inspection.fields) warnOfField(field, inspection);
  warnOfNearMisses(inspection);
  warnOfFormName(inspection);
  warnOfIdleSection(inspection);
}

function warnOfIdleSection({ host, spec, warn }: Inspection): void {
  const sections = [...(host.closest('form') ?? host).querySelectorAll('validated-section:not([when])')];
  if (sections.some((section) => !Reflect.get(section, 'when')) && !spec.rules.some((rule) => rule.exclusion)) {
    warn('<validated-section> is never hidden: it has no "when", and the spec has no "exclude" rule.');
  }
}

function warnIfUnknown({ unknown, place, isServerOnly }: Rule, { warn }: Inspection): void {
  if (!unknown || unknown.expected || isServerOnly) return;
  warn(`${unknown.message} It is left to the server.`, unknown.message.slice(place.length));
}

function warnOfField(field: PageField, { host, spec, form, warn }: Inspection): void {
  const { plan } = spec;
  const { inputs } = field.elements;
  const tasks = field.tasks(plan);
  if (lacksName(field, plan)) {
    const { id, localName } = field.elements.controls[0];
    warn(`<${localName}${id && ` id="${id}"`}> has rules but no name, so its value is not sent. Give it a name.`);
  }
  for (const word of unknownTriggersOf(field, host)) {
    warn(`validate-on has the unknown word "${word}". Use change, blur, input or submit.`);
  }
  if (tasks.length && losesChoices(field, plan)) {
    warn(`only the last choice of "${inputs[0].name}" is kept. Name it "${inputs[0].name}[]".`);
  }
  for (const task of tasks) {
    if (!task.rule.references.length || field.descriptor.ownRules.includes(task.rule)) continue;
    for (const other of task.references.flatMap((path) => form.find(path) ?? [])) {
      if (other.isSafe(plan)) continue;
      const { segments } = other.descriptor;
      const problem = spec.mentions(segments)
        ? 'is not safe here, so the rule is left to the server'
        : 'has no rule, so a server will not read it';
      warn(`a rule for "${task.pattern}" needs "${patternOf(segments)}", which ${problem}. Give it "safe".`);
    }
  }
}

/** A control that misses its rule only by case or spaces. */
function warnOfNearMisses({ spec: { plan }, fields, form, warn }: Inspection): void {
  const unmatched = fields.filter((field) => !field.tasks(plan).length);
  const patterns = new Map(unmatched.length ? plan.tasks.map(({ path }) => [loosely(path), path]) : []);
  for (const { descriptor, attribute } of unmatched) {
    const meant = patterns.get(loosely(patternOf(descriptor.segments)));
    if (meant && meant !== patternOf(descriptor.segments) && !form.find(meant)) {
      warn(`the rules name "${meant}", but the control is "${attribute}".`, meant);
    }
  }
}

function warnOfFormName({ spec: { plan }, fields, warn }: Inspection): void {
  const isMatched = (field: PageField): boolean => field.tasks(plan).length > field.descriptor.ownRules.length;
  if (!plan.tasks.length || !fields.length || fields.some(isMatched)) return;
  const declared = new Set(plan.tasks.map(({ pattern }) => pattern));
  const prefixes = fields
    .flatMap(({ elements }) => elements.controls.slice(0, 1))
    .flatMap((control) => {
      const path = patternOf(splitPath(nameOf(control)));
      const segments = splitPath(path);
      const end = segments.findIndex((_, index) => declared.has(joinPath(segments.slice(index))));
      if (end >= 0) return segments.slice(0, end).reduce((name, key) => (name ? `${name}[${key}]` : key), '');
      const flat = [...declared].find((pattern) => path.endsWith(`-${pattern}`));
      return flat ? path.slice(0, -flat.length).replace(/-\d+-/g, '-*-') : [];
    });
  const hint = prefixes.length ? `Try form-name="${prefixes[0]}".` : 'Check the names and form-name.';
  warn(`no control matches any rule. ${hint}`);
}
