/** Shows the errors and warnings of fields: their text, and the states, classes and ARIA that go with it. */
import type { FormName } from '../../protocol/input-names.js';
import { isRowNumber, startsLike } from '../../values/paths.js';
import { isGroup, type Field } from '../reading/fields.js';
import type { FormPage } from '../reading/form-page.js';
import { attribute, type Element } from '../reading/tree.js';
import { findMessageElements, type Kind, type MessageWriter } from './message-elements.js';
import type { SourceEditor } from './source-editor.js';

export interface ShowingSetup {
  page: FormPage;
  /** In page order. */
  fields: Field[];
  formName: FormName;
  editor: SourceEditor;
  writer: MessageWriter;
}

export interface Shown {
  /** The id of the element that shows each field's messages. A field with no place for them has none. */
  ids: Map<Field, string>;
  /** All of the authors' elements that belong to a field. */
  elements: Set<Element>;
}

/** The error of a list is not the fault of any one row. */
function marksMembers({ segments, jointRule, members: [first] }: Field): boolean {
  const isHolder = !jointRule && first && startsLike(first.segments, segments);
  return !isHolder || !isRowNumber(first.segments[segments.length] ?? '');
}

/** Component libraries keep states of their own in `data-state`, such as `open`. An error wins over a warning. */
function markState(element: Element, kind: Kind, editor: SourceEditor): boolean {
  const state = editor.attribute(element, 'data-state');
  if (kind === 'warning' && state === 'invalid') return false;
  const isOurs = !state || /^(valid|invalid|validating|warning)$/.test(state);
  if (isOurs) editor.setAttribute(element, 'data-state', kind === 'error' ? 'invalid' : 'warning');
  return true;
}

function markField({ container, inputs }: Field, kind: Kind, id: string | undefined, setup: ShowingSetup): void {
  const { page, editor } = setup;
  const stateElement = container ?? inputs[0];
  const takesState = stateElement && markState(stateElement, kind, editor);
  const classesGoOn = page.setting('state-on') === 'input' || !container ? inputs : [container];
  for (const element of takesState ? classesGoOn : [])
    editor.addTokens(element, 'class', page.setting(`${kind}-class`));
  for (const input of inputs) {
    if (kind === 'error') editor.setAttribute(input, 'aria-invalid', 'true');
    if (kind === 'error') editor.addTokens(input, 'class', page.setting('input-error-class'));
    editor.addTokens(input, 'aria-describedby', id);
  }
}

export function showMessages(messages: Map<Field, string[]>, kind: Kind, setup: ShowingSetup): Shown {
  const { page, fields, formName, writer } = setup;
  const elements = findMessageElements(page, fields, formName, kind);
  const ids = new Map<Field, string>();
  // Of the fields that share an element, the first with a message has it.
  const written = new Map<object, string | undefined>();
  for (const field of fields.filter((own) => messages.has(own))) {
    const element = elements.get(field);
    const owner = element ?? field.container ?? field;
    if (!written.has(owner)) {
      const showsAll =
        kind === 'error' && (attribute(field.tag, 'show-errors') ?? page.setting('show-errors')) === 'all';
      const own = messages.get(field)!;
      written.set(owner, writer.show(field, kind, showsAll ? own : own.slice(0, 1), element, showsAll));
    }
    const id = written.get(owner);
    if (id) ids.set(field, id);
    markField(field, kind, id, setup);
    if (isGroup(field) && marksMembers(field)) for (const member of field.members) markField(member, kind, id, setup);
  }
  return { ids, elements: new Set(elements.values()) };
}
