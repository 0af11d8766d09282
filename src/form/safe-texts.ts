/**
 * The server runs the rules on the text that is sent, so a text may be written back only if that changes no verdict.
 * `url` and then `default` with "none" pass an empty field, and would refuse the "none".
 */
import { addToGroup } from '../values/records.js';
import type { FieldError } from './error-store.js';
import type { Field } from './field.js';
import { fingerprintOf } from './fields.js';
import type { FormContext } from './form-context.js';
import { RuleRun } from './rule-run.js';

const hasMatch = ({ task, issue }: FieldError, errors: readonly FieldError[] = []): boolean =>
  errors.some((other) => other.task?.rule === task?.rule && other.issue.code === issue.code);

/** Of the texts that a run has made for some fields, those that differ from the controls' and can be written. */
export function safeTexts(context: FormContext, run: RuleRun, fields: readonly Field[]): Map<Field, unknown> {
  const { read, isJudged } = run.options;
  const texts = new Map<Field, unknown>();
  for (const field of fields) {
    const value = run.texts.get(field)?.text;
    if (value === undefined || !isJudged(field)) continue;
    if (fingerprintOf({ value }) !== fingerprintOf(read(field))) texts.set(field, value);
  }
  if (!texts.size) return texts;
  const upset = upsetBy(context, run, fields, texts);
  if (!upset.length) return texts;
  for (const field of upset) texts.delete(field);
  // What is still upset reads another field before its filter, as an early `compare` does. It may be any of them.
  if (texts.size && upsetBy(context, run, fields, texts).length) texts.clear();
  return texts;
}

/** Runs the rules again with the texts in place, and returns the fields for which that may make a difference. */
function upsetBy(context: FormContext, run: RuleRun, fields: readonly Field[], texts: Map<Field, unknown>): Field[] {
  const read: RuleRun['options']['read'] = (field) =>
    texts.has(field) ? { value: texts.get(field) } : run.options.read(field);
  const triesBefore = [...texts.keys()].reduce((last, field) => Math.max(last, run.texts.get(field)!.order), 0);
  const trial = new RuleRun(
    context,
    { ...run.options, read, defers: true, triesBefore, limit: (promise) => promise },
    fields,
  );
  void Promise.resolve(trial.start()).catch(() => {});
  const waiting = trial.waiting;
  trial.abort();

  const [before, after] = [run, trial].map((each) => bySource(each.errorsFrom(new Set(fields))));
  return fields.filter((field) => {
    const firstSkipped = waiting.has(field) ? -1 : (trial.firstSkipped.get(field) ?? Infinity);
    const raised = after.get(field)?.filter(({ task }) => task!.order < firstSkipped) ?? [];
    const lost = before.get(field)?.filter(({ task }) => task!.order < firstSkipped) ?? [];
    if (raised.some((error) => !hasMatch(error, before.get(field)))) return true;
    if (lost.some((error) => !hasMatch(error, after.get(field)))) return true;
    if (!texts.has(field)) return false;
    // A slow rule before the filter has not seen the text. It is trusted not to insist on spaces at the ends.
    const isTrimmed = texts.get(field) === String(run.options.read(field).value).trim();
    if (firstSkipped < run.texts.get(field)!.order) return !isTrimmed;
    const again = trial.texts.get(field)?.text ?? texts.get(field);
    return firstSkipped === Infinity && fingerprintOf({ value: again }) !== fingerprintOf(read(field));
  });
}

function bySource(errors: readonly FieldError[]): Map<Field, FieldError[]> {
  const groups = new Map<Field, FieldError[]>();
  for (const error of errors) addToGroup(groups, error.source, error);
  return groups;
}
