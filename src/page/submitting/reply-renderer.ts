import type { Field } from '../../form/field.js';
import type { FormMessageCode } from '../../form/messages.js';
import { isString, toList } from '../../values/records.js';
import { formatMessage } from '../messages.js';
import type { Page } from '../page.js';
import { formMember } from '../reading/controls.js';
import type { PageField } from '../reading/page-field.js';
import { standInOf } from '../reading/stand-ins.js';
import { moveTo } from '../showing/focus.js';
import { changedSince } from './changes.js';
import type { SubmitReply } from './read-reply.js';
import type { SendingHooks, Snapshot } from './sending.js';

const SUCCESS = '[data-success]';

const isFile = (value: unknown): value is File =>
  isString((value as File | undefined)?.name) && (value as File).size > 0;

/** Not so a hidden token, which a script may renew at any time. An editor such as Trix writes to a hidden input too. */
const isFilledByHand = (field: PageField): boolean =>
  field.elements.inputs.length > 0 || !!field.elements.container || !!standInOf(field);

/** Shows a reply to a submit: the thank-you message, or errors. What was typed while it was awaited stays. */
export class ReplyRenderer {
  readonly #page: Page;
  readonly #hooks: SendingHooks;
  /** The `[data-success]` that was unhidden here. */
  #shownSuccess?: HTMLElement;

  constructor(page: Page, hooks: SendingHooks) {
    this.#page = page;
    this.#hooks = hooks;
  }

  /** The thanks for one submit must not stand above the errors of the next. */
  hideSuccess(): void {
    if (this.#shownSuccess) this.#shownSuccess.hidden = true;
    this.#shownSuccess = undefined;
  }

  render({ kind, body, address, advice }: SubmitReply, sent: Snapshot): void {
    if (advice) this.#hooks.warn(advice);
    const changed = changedSince(sent, this.#page);
    if (kind === 'refused') this.#showRefusal(body, changed);
    else if (kind === 'tooLarge') this.#showTooLarge(changed);
    else if (kind === 'unknown') this.#showFormError('unconfirmed');
    else {
      this.#hooks.setErrors(null);
      if (!address) this.#showSuccess(changed);
    }
  }

  #showSuccess(changed: Field[]): void {
    const { fields, press } = this.#page;
    const element = this.#findSuccess();
    if (!element) return;
    // A reset would lose what was typed since the submit.
    const hasNewInput = (changed as PageField[]).some(isFilledByHand);
    if (fields.form && !hasNewInput) formMember(fields.form, 'reset').call(fields.form);
    if (element.hidden) this.#shownSuccess = element;
    element.hidden = false;
    if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
    press.after(() => moveTo(element));
  }

  /** It is in the tag or the form. Where the page has only this form, a hidden one may be anywhere. */
  #findSuccess(): HTMLElement | null {
    const { host, fields } = this.#page;
    const inForm = fields.form && Element.prototype.querySelector.call(fields.form, SUCCESS);
    const own = host.querySelector(SUCCESS) ?? inForm;
    if (own) return own as HTMLElement;
    const root = host.getRootNode() as ParentNode;
    return root.querySelectorAll('validated-form').length === 1 ? root.querySelector(`${SUCCESS}[hidden]`) : null;
  }

  /** An error belongs to the value that was sent, so a field that has been edited since gets none. */
  #showRefusal(body: unknown, changed: Field[]): void {
    const { state, fields } = this.#page;
    // With no body to read, the errors that the page has set itself stay.
    if (body !== undefined) this.#hooks.setErrors(body);
    state.setServerErrors([], changed);
    const isFromServer = (field: Field): boolean =>
      state.issuesOf(field).some(({ validator }) => validator === 'server');
    if ([state.root, ...fields.all].some(isFromServer)) this.#hooks.focusErrors();
    else this.#showFormError('refused');
  }

  #showTooLarge(changed: Field[]): void {
    const read = this.#page.state.reader();
    const files = this.#page.fields.all
      .filter((field) => !field.isGroup)
      .flatMap((field) =>
        toList(read(field).value)
          .filter(isFile)
          .map((file) => ({ field, file })),
      );
    const [largest] = files.sort((a, b) => b.file.size - a.file.size);
    // If a file has been replaced meanwhile, there is no telling which was the largest.
    if (!largest || files.some(({ field }) => changed.includes(field))) return this.#showFormError('tooLarge');
    const message = formatMessage(this.#page, 'fileTooLarge', { file: largest.file.name }, largest.field);
    this.#showError(largest.field.attribute, message);
  }

  #showFormError(code: FormMessageCode): void {
    this.#showError('*', formatMessage(this.#page, code));
  }

  #showError(attribute: string, message: string): void {
    this.#hooks.setErrors({ errors: { [attribute]: [message] } });
    this.#hooks.focusErrors();
  }
}
