/** The widgets that write their value only when the form is sent, and how each is asked for it before. */
import type { Widget } from '../../engine/extensions.js';

interface Editor {
  getData(): string;
  sourceElement?: Element;
  element?: { $: Element };
}

/** What these libraries leave on the window and on elements. */
interface Traces {
  tinymce?: { get?(): { targetElm: Element; id: string; initialized: boolean; getContent(options: object): string }[] };
  CKEDITOR?: { instances?: Record<string, Editor & { status: string }> };
  ckeditorInstance?: Editor;
  inputmask?: {
    opts: { removeMaskOnSubmit?: boolean; clearIncomplete?: boolean };
    unmaskedvalue(): unknown;
    isComplete(): boolean | undefined;
  };
  autoNumericGlobalList?: WeakMap<
    Element,
    { settings: { unformatOnSubmit?: boolean }; getNumericString(): string | null }
  >;
}

const page = globalThis as Traces;

/** An editor's control is out of sight, so it can take the text at any time. */
function save(control: HTMLInputElement, text: string | undefined): string | undefined {
  if (text !== undefined) control.value = text;
  return text;
}

export const knownWidgets: Record<string, Widget<HTMLInputElement>> = {
  tinymce(control) {
    // An inline editor sends its text in a hidden input that is named after its id.
    const editor = page.tinymce
      ?.get?.()
      ?.find(({ targetElm, id }) => targetElm === control || (control.type === 'hidden' && id === control.name));
    return save(control, editor?.initialized ? editor.getContent({ save: true }) : undefined);
  },
  ckeditor4(control) {
    const editors = page.CKEDITOR?.instances;
    const editor = editors && Object.values(editors).find(({ element }) => element?.$ === control);
    return save(control, editor?.status === 'ready' ? editor.getData() : undefined);
  },
  ckeditor5(control) {
    if (control.localName !== 'textarea') return;
    const editable = control.nextElementSibling?.querySelector('.ck-editor__editable') as Traces | null | undefined;
    const editor = editable?.ckeditorInstance;
    return save(control, editor?.sourceElement === control ? editor.getData() : undefined);
  },
  inputmask(control) {
    const { inputmask } = control as Traces;
    if (!inputmask) return;
    const unmasked = String(inputmask.unmaskedvalue() ?? '');
    // At the submit it empties a control that shows only its template, `(___) ___`.
    const isCleared =
      (!unmasked && !control.value) || (inputmask.opts.clearIncomplete && inputmask.isComplete() === false);
    return isCleared ? '' : inputmask.opts.removeMaskOnSubmit ? unmasked : undefined;
  },
  autoNumeric(control) {
    const widget = page.autoNumericGlobalList?.get(control);
    return widget?.settings.unformatOnSubmit ? (widget.getNumericString() ?? '') : undefined;
  },
};
