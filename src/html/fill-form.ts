import type { CompiledSpec } from '../engine/compiled-spec.js';
import { mergeConstraints } from '../engine/constraints.js';
import type { Plan } from '../engine/plan.js';
import { formMessage, type FormMessageCode } from '../form/messages.js';
import { canonicalLocale, ENGLISH } from '../messages/catalogues.js';
import { attributeOf, fullPathOf, isNoFile, parseFormName, type FormName } from '../protocol/input-names.js';
import { sourceOf } from '../server/request-result.js';
import { secretFinder } from '../server/secrets.js';
import { ancestorsOf, joinPath, WILDCARD } from '../values/paths.js';
import { addToGroup, isString, type Values } from '../values/records.js';
import { showKeptRows } from './filling/deleted-rows.js';
import { showMessages } from './filling/field-states.js';
import {
  actionOf,
  messagesByPath,
  pathOfName,
  ROWS_BUTTON,
  valuesOfInput,
  valuesOfRecord,
} from './filling/form-content.js';
import type { FormContent, Messages } from './filling/form-content.js';
import { fillingMessage } from './filling/messages.js';
import { MessageWriter } from './filling/message-elements.js';
import { listsOf, withRows } from './filling/rows.js';
import { SourceEditor } from './filling/source-editor.js';
import { giveFocus, showOverview, type FormErrors } from './filling/summary.js';
import { fillValues } from './filling/values.js';
import { isDisabled, isHidden, nameOf, typeOf } from './reading/controls.js';
import { FIELD_TAG, scanFields, segmentsOf, type Field } from './reading/fields.js';
import { FormPage } from './reading/form-page.js';
import { inspectSpec, writtenSpec } from './reading/page-spec.js';
import type { RowList } from './reading/row-lists.js';
import { attribute, closest, startOf, type Element } from './reading/tree.js';

/** The result of `validateRequest`, or as much of one as there is. */
export interface FillData {
  /** What was sent, by input name. It wins over `values`. */
  input?: Iterable<[string, unknown]>;
  /** A record for an edit form, by attribute. */
  values?: object;
  errors?: Messages;
  warnings?: Messages;
  issues?: readonly { validator: string }[];
  valid?: boolean;
  /** The language of the summary's heading. By default, the page's. */
  locale?: string;
}

export interface FillOptions {
  /** The id of the form, or of its `<validated-form>`, in a page that has several. */
  form?: string;
  /** For a tag that has only `src`, if the data is not a result of `validateRequest` itself. */
  spec?: unknown;
}

interface FormRules {
  compiled: CompiledSpec;
  plan: Plan;
  formName: FormName;
}

function rulesOf(page: FormPage, data: FillData, spec: unknown): FormRules {
  const source = sourceOf(data);
  if (source) return source;
  const compiled = inspectSpec(spec ?? writtenSpec(page));
  const formName = parseFormName(page.setting('form-name') ?? compiled.spec.formName);
  return { compiled, formName, plan: compiled.plan(undefined, formName.scope) };
}

function contentOf(data: FillData, formName: FormName): FormContent {
  // Nothing is known of a request that could not be read, so the page keeps its own values.
  const isUnread = !!data.issues?.some(({ validator }) => validator === 'request');
  const isSubmission = !!data.input && !isUnread;
  const values = isSubmission ? valuesOfInput(data.input!) : valuesOfRecord((!isUnread && data.values) || {}, formName);
  const [errors, warnings] = [data.errors, data.warnings].map((messages) => messagesByPath(messages, formName));
  return { values, errors, warnings, isSubmission, action: isSubmission ? actionOf(values) : undefined };
}

function countOf(list: RowList, { plan, formName }: FormRules): { min?: number; max?: number } {
  const segments = attributeOf(list.name, formName) ?? [];
  const tasks = segments.length ? plan.tasksAt(segments) : [];
  const own = tasks.filter(
    (task) => task.segments.length === segments.length && !task.rule.when && !task.rule.isWarning,
  );
  return mergeConstraints(own.map(({ rule }) => rule)).items ?? {};
}

/** The fields in page order. A group comes before its first member. */
function fieldsOf(page: FormPage, lists: RowList[], { compiled, formName }: FormRules): Field[] {
  const namedTags = page.findAll(`${FIELD_TAG}[name]`).filter(nameOf);
  const found = scanFields({ page, formName, rules: compiled.rules, controls: page.controls(), namedTags });
  // A list with no rows shows its error in its own tag.
  for (const { tag, name } of lists.filter(({ rows }) => !rows.length)) {
    const segments = segmentsOf(name, formName);
    const empty = { segments, isOutside: false, controls: [], inputs: [], members: [], container: tag };
    if (!found.has(joinPath(segments))) found.set(joinPath(segments), empty);
  }
  const fields = [...found.values()];
  const startOfField = (field: Field): number =>
    startOf(field.controls[0] ?? field.members[0]?.controls[0] ?? field.container);
  return fields.sort((a, b) => startOfField(a) - startOfField(b) || b.members.length - a.members.length);
}

/** Gives each message to its field, else to the nearest one that holds it, else to the whole form. */
function assignMessages(
  messages: Map<string, string[]>,
  fields: Field[],
  data: FillData,
  formName: FormName,
): FormErrors {
  const byPath = new Map<string, Field>();
  const jointGroups = new Map<string, Field>();
  for (const field of fields) {
    const path = joinPath(field.segments);
    (field.jointRule ? jointGroups : byPath).set(field.isOutside ? path : fullPathOf(path, formName), field);
  }
  const jointIssues = (data.issues ?? []) as readonly { validator: string; message?: string }[];
  const validators = new Map(jointIssues.map(({ message, validator }) => [message, validator]));

  const assigned = new Map<Field, string[]>();
  const general = new Set<string>();
  for (const [path, texts] of messages) {
    const own =
      path === WILDCARD ? undefined : [path, ...ancestorsOf(path)].map((key) => byPath.get(key)).find(Boolean);
    const group = jointGroups.get(path);
    for (const text of texts) {
      // `someOf` reports on its first attribute what is about all of them.
      const field = group && validators.get(text) === group.jointRule!.name ? group : own;
      if (field) addToGroup(assigned, field, text);
      else general.add(text);
    }
  }
  const inOrder = fields.filter((field) => assigned.has(field));
  return { byField: new Map(inOrder.map((field) => [field, assigned.get(field)!])), general: [...general] };
}

/** No page can put a file back into its input. */
function askForFilesAgain(page: FormPage, content: FormContent, format: (params: Values) => string): void {
  for (const input of page.controls().filter((control) => typeOf(control) === 'file')) {
    const path = pathOfName(nameOf(input));
    const names = (content.values.get(path) ?? [])
      .filter((file) => file && !isNoFile(file))
      .map((file) => (isString(file) ? file : (file as File).name));
    if (names.length && !content.errors.has(path)) content.errors.set(path, [format({ file: names.join('", "') })]);
  }
}

/** After Add, the first input of the new row. After Remove, or at a limit, the list's Add button. */
function focusAfterAction(page: FormPage, { action, newRow }: FormContent): Element | undefined {
  if (!action) return;
  const isInNewRow = (control: Element): boolean => !!newRow && `${pathOfName(nameOf(control))}.`.startsWith(newRow);
  const input = page.controls().find((control) => isInNewRow(control) && !isHidden(control) && !isDisabled(control));
  const isAddButton = (button: Element): boolean => pathOfName(attribute(button, 'value')!.slice(4)) === action.path;
  return input ?? page.findAll(`[name=${ROWS_BUTTON}][value^="add "]`).find(isAddButton);
}

/** The same page, with what was typed and its errors. All else stays as it is, byte for byte. */
export function fillForm(html: string, data: FillData, options: FillOptions = {}): string {
  if (!data || typeof data !== 'object' || data instanceof Promise) {
    throw new TypeError('fillForm takes the result of await validateRequest(…), or { values }.');
  }
  const original = new FormPage(html, options.form);
  const rules = rulesOf(original, data, options.spec);
  const { formName } = rules;
  const locale = canonicalLocale(data.locale || attribute(closest(original.form, '[lang]'), 'lang') || ENGLISH);
  const about = { label: '', locale, messages: rules.compiled.spec.messages };
  const formatMessage = (code: FormMessageCode, params?: Values): string => formMessage(code, about, params);

  const content = contentOf(data, formName);
  const page = withRows(original, content, {
    formId: options.form,
    countOf: (list) => countOf(list, rules),
    onTooMany: () => addToGroup(content.errors, WILDCARD, fillingMessage('tooManyRows', about)),
  });
  if (content.isSubmission && (!data.valid || content.errors.size)) {
    askForFilesAgain(page, content, (params) => fillingMessage('fileNotKept', about, params));
  }
  const lists = listsOf(page);
  const fields = fieldsOf(page, lists, rules);
  const errors = assignMessages(content.errors, fields, data, formName);
  const warnings = assignMessages(content.warnings, fields, data, formName).byField;
  for (const field of errors.byField.keys()) warnings.delete(field);

  const editor = new SourceEditor(page.html);
  const valueSetup = { content, editor, isSecretName: secretFinder(rules) };
  for (const field of fields) if (field.controls.length) fillValues(field, errors.byField.has(field), valueSetup);
  for (const list of lists) showKeptRows(list, content, editor);

  const showing = { page, fields, formName, editor, writer: new MessageWriter(page, editor) };
  const shown = showMessages(errors.byField, 'error', showing);
  if (warnings.size) showMessages(warnings, 'warning', showing);
  const focused = focusAfterAction(page, content);
  if (focused) giveFocus(focused, page, editor);
  showOverview(errors, { ...showing, shown, takesFocus: !focused, formatMessage });
  return editor.render();
}
