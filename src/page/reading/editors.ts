/** Tells when an editor that we do not know has text that it has not yet written into its control. */
import { holds, isVisible, type Control } from './controls.js';
import type { PageField } from './page-field.js';
import { EDITORS, needsStandIn } from './stand-ins.js';

interface Visit {
  editor: Element;
  /** What the control and the editor held when they were last known to agree. There is no content if they never did. */
  value: string;
  content: string | undefined;
}

/** Text in an editor that nobody typed, such as its placeholder. */
const NOT_TYPED = '[aria-hidden=true],[contenteditable=false],[class*=placeholder i],style';

/** The element that holds an editor's text. There is none for a frame of another origin. */
const rootOf = (editor: Element): Element | undefined =>
  editor.localName === 'iframe' ? (editor as HTMLIFrameElement).contentDocument?.body : editor;

/** A text that differs whenever the editor's words, or its number of images, differ. */
function contentOf(editor: Element): string | undefined {
  const root = rootOf(editor);
  return root && `${root.querySelectorAll('img,video,iframe').length} ${root.textContent!.trim()}`;
}

function hasWords(node: Node): boolean {
  if (node.nodeType === Node.TEXT_NODE) return /[\p{L}\p{N}]/u.test(node.nodeValue!) && isVisible(node.parentElement!);
  return [...node.childNodes].some((child) => !(child as Element).matches?.(NOT_TYPED) && hasWords(child));
}

const visits = new WeakMap<Control, Visit>();

/** The focus has gone to a part of a field, which may be its editor. */
export function noteVisit(field: PageField, focused: Element): void {
  const [control] = field.elements.controls;
  let editor = focused;
  while (editor.shadowRoot?.activeElement) editor = editor.shadowRoot.activeElement;
  if (!/hidden|textarea/.test(control.type) || !editor.matches(`${EDITORS},textarea`) || !needsStandIn(field)) return;
  let sheet = rootOf(editor);
  // A code editor takes keys in a text area of its own, and shows the text around it, within its toolbars.
  if (editor.localName === 'textarea') {
    while (editor.parentElement && !holds(editor.parentElement, control)) editor = editor.parentElement;
    do sheet = sheet!.parentElement ?? undefined;
    while (sheet?.clientHeight === 0);
  }
  if (visits.get(control)?.editor === editor && isBehindEditor(control)) return;
  // An editor that starts with a draft or a template is ahead of an empty control before any key is pressed.
  const isAhead = !control.value && holds(rootOf(editor), sheet) && hasWords(sheet!);
  visits.set(control, { editor, value: control.value, content: isAhead ? undefined : contentOf(editor) });
}

/**
 * A widget for phone numbers sends the whole number in a hidden input beside its own. Any other text box may be there to
 * search, and its text then says nothing of the hidden input.
 */
function awaitsPhoneNumber(control: Control): boolean {
  if (control.type !== 'hidden' || control.value) return false;
  const wrapper = control.parentElement!;
  return wrapper !== control.form && !!wrapper.querySelector<Control>(':scope > [type=tel]')?.value;
}

/** Whether an editor has text that its control lacks. It will write that when the form is sent, which is too late for us. */
export function isBehindEditor(control: Control): boolean {
  const visit = visits.get(control);
  if (!visit?.editor.isConnected) return awaitsPhoneNumber(control);
  const content = contentOf(visit.editor);
  if (control.value === visit.value) return content === undefined || content !== visit.content;
  visits.set(control, { ...visit, value: control.value, content });
  return false;
}
