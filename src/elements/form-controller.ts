import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { registry } from '../engine/registry.js';
import type { ValidationResult } from '../engine/types.js';
import { FormSpec } from '../form/form-spec.js';
import { FormState } from '../form/form-state.js';
import type { FormEvent, Reply, Update } from '../form/form-host.js';
import type { RemoteValidator } from '../page/remote/remote-validator.js';
import { DeclaredErrors } from '../page/remote/declared-errors.js';
import { givenErrors } from '../page/remote/given-errors.js';
import { fieldFinder } from '../page/remote/keys.js';
import { fire } from '../page/events.js';
import type { Needs } from '../page/modules.js';
import { FieldEvents } from '../page/listening/field-events.js';
import { afterListeners, listen, type Stop } from '../page/listening/listen.js';
import { PageWatcher } from '../page/listening/page-watcher.js';
import { PressGuard } from '../page/listening/press-guard.js';
import { Labels } from '../page/reading/labels.js';
import { usesServer, type PageField } from '../page/reading/page-field.js';
import { PageFields } from '../page/reading/page-fields.js';
import { choiceOf, type Selection } from '../page/reading/selection.js';
import { isParsing, SpecSource } from '../page/reading/spec-source.js';
import { writeBack } from '../page/reading/write-back.js';
import { Reporter } from '../page/reporter.js';
import type { FormTag } from '../page/settings.js';
import { adoptStyles } from '../page/showing/styles.js';
import { View } from '../page/showing/view.js';
import { SubmitInterceptor, type PageSubmitRequest } from '../page/submitting/submit-interceptor.js';
import { answersFrom, type PageAnswers } from '../page/form-host.js';

/** How often a form that shows errors looks for cures that came with no event, in ms. */
const POLL_INTERVAL = 600;

/** Wires a `<validated-form>`'s parts together: the page tells the form what happens, and shows what it emits. */
export class FormController implements ReactiveController {
  readonly form: FormState;
  readonly #host: FormTag & ReactiveElement;
  readonly #performUpdate: () => void;
  readonly #spec = new FormSpec();
  readonly #labels = new Labels();
  readonly #press = new PressGuard();
  readonly #declared = new DeclaredErrors((body) => this.setErrors(body));
  readonly #source: SpecSource;
  readonly #watcher: PageWatcher;
  readonly #fields: PageFields;
  readonly #answers: PageAnswers;
  readonly #reporter: Reporter;
  readonly #view: View;
  readonly #events: FieldEvents;
  readonly #interceptor: SubmitInterceptor;
  #remote?: RemoteValidator;
  #stops: Stop[] = [];
  #pollTimer?: number;
  /** While the structure is being taken up, what the form emits is kept for afterwards. */
  #heldUpdates?: Update[];

  constructor(host: FormTag & ReactiveElement, performUpdate: () => void) {
    const requestUpdate = (): void => host.requestUpdate();
    const flush = (thoroughly?: boolean): void => this.flush(thoroughly);
    const spec = this.#spec;
    const press = this.#press;
    const fields = new PageFields(host, spec);
    const answers = answersFrom(host, spec, fields, this.#labels);
    const form = new FormState({
      spec,
      specArrival: () => spec.arrival(),
      ...answers,
      flush,
      afterPress: (work) => press.after(work),
      emit: (update) => this.#emit(update),
      ask: (asked: PageField[], submission: PageSubmitRequest | undefined, signal) =>
        this.#ask(asked, submission, signal),
      writeBack: (field: PageField, text) => (this.#events.isComposing(field) ? 'refused' : writeBack(field, text)),
    });
    this.form = form;
    this.#host = host;
    this.#performUpdate = performUpdate;
    this.#fields = fields;
    this.#answers = answers;
    this.#source = new SpecSource(host, requestUpdate);
    this.#watcher = new PageWatcher(requestUpdate);
    this.#reporter = new Reporter(host, spec, fields, form);
    this.#view = new View({
      host,
      form,
      spec,
      fields,
      formatMessage: answers.formatMessage,
      labelOf: (field) => answers.labelOf(field, spec.plan),
    });
    this.#events = new FieldEvents({
      form,
      fields,
      press,
      flush,
      onEnter: (field) => {
        if (spec.isActive) this.#view.prepare(field);
      },
    });
    this.#interceptor = new SubmitInterceptor({
      form,
      spec,
      fields,
      flush: () => this.flush(true),
      confirm: (values, submitter) => {
        // What the server knows changes with a submit: the name that was free is now taken.
        this.#remote?.forget();
        const isSent = fire(host, 'before-submit', { values, submitter });
        if (isSent) this.#declared.noteSubmit(fields.form!);
        return isSent;
      },
      onUnvalidated: () =>
        this.#reporter.warn('the form was sent unvalidated: it has no rules, src or ajax-validation.'),
    });
    host.addController(this);
  }

  hostConnected(): void {
    const root = this.#host.getRootNode() as Document;
    const onReset = (event: Event): void => {
      if (event.target !== this.#fields.form) return;
      afterListeners(event, () => {
        if (!event.defaultPrevented) this.#onFormReset();
      });
    };
    adoptStyles(root);
    this.#stops = [
      this.#watcher.connect(root),
      this.#press.connect(),
      this.#interceptor.connect(root),
      this.#events.connect(root),
      listen(root, { reset: onReset }),
      // A page that comes back from the browser's cache must not resume a submit, or show errors for old values.
      listen(window, {
        pagehide: () => this.form.cancelSubmit(),
        pageshow: (event: PageTransitionEvent) => {
          if (event.persisted) this.reset();
        },
      }),
    ];
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#stopPolling();
    this.#host.requestUpdate();
  }

  /** Takes up the spec and the markup. Not `hostUpdate`: a change that a listener makes here must start another update. */
  hostUpdated(): void {
    const { form } = this;
    const updates: Update[] = [];
    this.#heldUpdates = updates;
    try {
      this.#readPage();
      const { messages, about } = this.#view.adopt();
      form.setServerErrors(messages, about);
    } finally {
      this.#heldUpdates = undefined;
    }
    this.#watcher.ignore(() => {
      for (const update of updates) this.#view.show({ ...update, isSilent: true });
      this.#view.refresh();
    });
    this.#keepPolling();
    this.#reporter.review();
    this.#declared.review(this.#host.serverErrors, this.#spec.isAwaited || isParsing());
    // Errors are worded anew when the new language's catalogue has come.
    form.revalidateOutdated(!this.#spec.isAwaited && this.#watcher.takeNewLanguage());
  }

  /** Takes up now any change to the page or to a setting. `thoroughly` also counts the controls. */
  flush(thoroughly?: boolean): void {
    if (this.#heldUpdates) return;
    this.#watcher.flush();
    const isBehind = (thoroughly && this.#fields.hasUnseenControls) || registry.modules.loader?.isBehind(this.#host);
    if (isBehind) this.#host.requestUpdate();
    this.#performUpdate();
  }

  /** Resolves when the spec and what it needs have come, or are known not to. */
  async ready(): Promise<void> {
    this.flush();
    while (this.#spec.isAwaited || isParsing()) {
      if (!isParsing()) await this.#spec.arrival();
      else await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
      // Out of the page, nothing else tells the element.
      if (!this.#host.isConnected) this.#host.requestUpdate();
      this.flush();
    }
  }

  validate(only: Selection | null | undefined, isQuiet?: boolean): Promise<ValidationResult> {
    this.flush(true);
    return this.form.validate(only == null ? undefined : choiceOf(only, () => this.#spec.formName), isQuiet);
  }

  reset(): void {
    this.flush();
    this.form.reset();
    this.#remote?.forget();
  }

  setErrors(body: unknown): void {
    this.flush();
    const find = fieldFinder(this.#fields.all, this.#spec);
    this.form.setServerErrors(givenErrors(body, find, this.form.root, () => this.#answers.formatMessage('refused')));
  }

  #onFormReset(): void {
    this.reset();
    this.#declared.restore();
  }

  #readPage(): void {
    const host = this.#host;
    const spec = this.#spec;
    const fields = this.#fields;
    const earlierForm = fields.form;
    spec.use(this.#source.find(), host.formName);
    this.#labels.forget();
    const descriptors = fields.scan();
    const asksServer = fields.all.some((field) => usesServer(field, host));
    spec.settle(host.scenario, asksServer);
    this.form.structureChanged(descriptors, earlierForm !== fields.form);
    const needs: Needs = { host, spec, asksServer, element: fields.form, form: this.form, fields: fields.all };
    const loading = registry.modules.loader?.load(needs);
    spec.waitFor(!!loading);
    void loading?.then(() => {
      host.requestUpdate();
      // Lit does not update an element that has never been in the page.
      if (!host.isConnected) this.flush();
    });
    this.#interceptor.adopt();
  }

  #emit(update: Update): void {
    if (this.#heldUpdates) {
      this.#heldUpdates.push(update);
      return;
    }
    if (update.changed) this.#watcher.ignore(() => this.#view.show(update));
    this.#keepPolling();
    for (const event of update.events ?? []) this.#passOn(event);
  }

  #passOn(event: FormEvent): void {
    if (event.type === 'refused') this.#view.focus();
    else this.#reporter.tell(event);
  }

  async #ask(asked: PageField[], submission: PageSubmitRequest | undefined, signal: AbortSignal): Promise<Reply> {
    const { remote } = registry.modules;
    // The file did not come, so the real submit is the server's first chance to answer.
    if (!remote) return { messages: [] };
    const warn = (message: string): void => this.#reporter.warn(message);
    this.#remote ??= new remote.RemoteValidator({
      host: this.#host,
      spec: this.#spec,
      fields: this.#fields,
      root: this.form.root,
      warn,
    });
    return this.#remote.ask(asked, submission?.submitter, signal);
  }

  /** Scripts and widgets change values, and show hidden fields, with no event that we could hear. */
  #keepPolling(): void {
    if (!this.form.hasErrors) return this.#stopPolling();
    if (this.#pollTimer || !this.#host.isConnected) return;
    const look = (): void => {
      this.#stopPolling();
      this.flush();
      this.#events.pollValues();
      if (!this.#events.isBehind) this.form.pollValues();
      this.#view.pollValues();
      this.#keepPolling();
    };
    this.#pollTimer = window.setTimeout(() => this.#press.after(look), POLL_INTERVAL);
  }

  #stopPolling(): void {
    clearTimeout(this.#pollTimer);
    this.#pollTimer = undefined;
  }
}
