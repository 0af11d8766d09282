import type { ReactiveController } from '@lit/reactive-element';
import { registry } from '../engine/registry.js';
import type { ValidationResult } from '../engine/types.js';
import type { Field } from '../form/field.js';
import type { Reply, Update } from '../form/form-host.js';
import { SpecCompiler, type FormSpec } from '../form/form-spec.js';
import { FormState } from '../form/form-state.js';
import { FieldViews } from '../page/field-views.js';
import { createFormHost } from '../page/form-host.js';
import { FieldEvents } from '../page/listening/field-events.js';
import { afterListeners, listen, type Stop } from '../page/listening/listen.js';
import { PageWatcher } from '../page/listening/page-watcher.js';
import { Poller } from '../page/listening/poller.js';
import { PressGuard } from '../page/listening/press-guard.js';
import type { Page } from '../page/page.js';
import { conditionReadersOf } from '../page/reading/conditions.js';
import { hasConstraints } from '../page/reading/constraints.js';
import { isElement, isVisible, windowOf } from '../page/reading/controls.js';
import { Labels } from '../page/reading/labels.js';
import { usesServer, type PageField } from '../page/reading/page-field.js';
import { PageFields } from '../page/reading/page-fields.js';
import { scanMarkup, type Markup } from '../page/reading/scan-markup.js';
import { fieldsToValidate, unknownNames, type Selection } from '../page/reading/selection.js';
import { isParsing, SpecSource } from '../page/reading/spec-source.js';
import { writeBack } from '../page/reading/write-back.js';
import type { RemoteValidator } from '../page/remote/remote-validator.js';
import { ServerErrors } from '../page/remote/server-errors.js';
import { Reporter } from '../page/reporter.js';
import { hasSubmitMode, type FormTag } from '../page/settings.js';
import { FormRenderer } from '../page/showing/form-renderer.js';
import { adoptStyles } from '../page/showing/styles.js';
import { Sending } from '../page/submitting/sending.js';
import { SubmitInterceptor, type PageSubmitRequest } from '../page/submitting/submit-interceptor.js';
import { isString, type Values } from '../values/records.js';

export interface ValidateOptions {
  /** Only gives the result: it shows nothing, fires nothing and asks no server. */
  quiet?: boolean;
  /** Moves the focus if there is an error, as a failed submit does. */
  focus?: boolean;
}

/** Joins the parts of one `<validated-form>`. `#update` takes up the markup, and `#emit` shows what the state says. */
export class FormController implements ReactiveController, Page {
  readonly host: FormTag;
  readonly state: FormState;
  readonly fields = new PageFields();
  readonly labels = new Labels();
  readonly press = new PressGuard();
  readonly watcher = new PageWatcher(this);
  readonly views = new FieldViews(this);
  readonly #serverErrors = new ServerErrors(this);
  readonly #compiler = new SpecCompiler();
  readonly #source = new SpecSource(() => this.#updateAfterLoading());
  readonly #renderer = new FormRenderer(this);
  readonly #reporter = new Reporter(this);
  readonly #poller = new Poller(this, () => this.#poll());
  readonly #events = new FieldEvents(this, {
    onEnter: (field) => this.#renderer.prepare(field),
    onValue: (field) => {
      this.views.noteEdit(field);
      this.#valuesChanged([field, ...field.elements.groups, ...conditionReadersOf(this, field)]);
    },
  });
  readonly #sending = new Sending(this, {
    setErrors: (body) => this.#serverErrors.set(body),
    focusErrors: () => this.press.after(() => this.#renderer.focus()),
    warn: this.#reporter.warn,
  });
  readonly #interceptor = new SubmitInterceptor(this, {
    sending: this.#sending,
    confirm: (values, submitter) => this.#confirmSubmit(values, submitter),
    warn: this.#reporter.warn,
  });
  readonly #specWaiters: (() => void)[] = [];
  #spec = this.#compiler.compile({});
  #remote?: RemoteValidator;
  #stops: Stop[] = [];
  /** What the state emits during `#update`, which renders it all at once. It is set only then. */
  #heldUpdates?: Update[];

  constructor(host: FormTag) {
    this.host = host;
    this.state = new FormState(
      createFormHost(this, {
        specArrival: () => this.#specArrival(),
        emit: (update) => this.#emit(update),
        ask: (asked: PageField[], request: PageSubmitRequest | undefined, signal) => this.#ask(asked, request, signal),
        writeBack: (field: PageField, text) => (this.#events.isComposing(field) ? 'refused' : writeBack(field, text)),
      }),
    );
  }

  get spec(): FormSpec {
    return this.#spec;
  }

  hostConnected(): void {
    const root = this.host.getRootNode() as Document;
    adoptStyles(root);
    this.#stops = [
      this.watcher.connect(root),
      this.press.connect(windowOf(root)),
      this.#interceptor.connect(root),
      this.#events.connect(root),
      listen(root, { reset: (event: Event) => this.#onReset(event) }),
      // A page that comes back from the browser's cache must not resume a submit.
      listen(windowOf(root), {
        pagehide: () => this.state.cancelSubmit(),
        pageshow: (event: PageTransitionEvent) => this.#onPageShow(event),
      }),
    ];
  }

  hostDisconnected(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#poller.sync();
  }

  flush(countsControls?: boolean): void {
    if (this.#heldUpdates) return;
    const isStale = this.watcher.takeChanges() || (countsControls && this.fields.hasUnseenControls);
    if (isStale || registry.modules.loader?.isBehind(this.host)) this.#update();
  }

  /** Resolves when the spec and the code that it needs have come, or are known not to. */
  async ready(): Promise<void> {
    this.flush();
    while (this.#spec.isAwaited || isParsing()) {
      if (!isParsing()) await this.#specArrival();
      else await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
      // Out of the page, the watcher does not hear that the parser has finished.
      if (!this.host.isConnected) this.watcher.invalidate();
      this.flush();
    }
  }

  async validate(given: Selection | null | undefined, { quiet, focus }: ValidateOptions): Promise<ValidationResult> {
    // An iterator can be read only once.
    const only = given == null || isString(given) || isElement(given) ? given : [...given];
    this.flush(true);
    // The fields are selected when the validation starts, which may be after the spec has come.
    let selected: Set<Field> | undefined;
    const isSelected = (field: Field): boolean => {
      selected ??= fieldsToValidate(this, only!);
      return selected.has(field);
    };
    const isShownStep = (): boolean => !quiet && isElement(only) && isVisible(only);
    const wasShownStep = isShownStep();
    const result = await this.state.validate(only == null ? undefined : isSelected, quiet);
    for (const name of selected ? unknownNames(this, only!) : []) {
      this.#reporter.warn(`validate() was given "${name}", which is no field of the form and has no rule.`);
    }
    if (wasShownStep && !isShownStep()) this.#renderer.keepInStep(selected ?? []);
    else if (focus && !quiet && result.issues.length) this.#renderer.focus(selected);
    return result;
  }

  setErrors(body: unknown, movesFocus?: boolean): void {
    this.#serverErrors.set(body);
    if (movesFocus) this.press.after(() => this.#renderer.focus());
  }

  reset(): void {
    this.flush();
    this.state.reset();
    this.#serverErrors.refusals.forget();
    this.#remote?.forget();
  }

  /** The one way in which a change of the markup, a setting or the registry takes effect. */
  #update(): void {
    const held: Update[] = [];
    this.#heldUpdates = held;
    try {
      const markup = scanMarkup(this.host);
      this.#spec = this.#compile(markup);
      this.watcher.ignore(() => {
        this.#updateState(markup);
        this.#load();
        this.#interceptor.updateNoValidate();
        this.#renderer.renderAll(held);
      });
    } finally {
      this.#heldUpdates = undefined;
    }

    // From here on the page's listeners run, and may start another update.
    if (!this.#spec.isAwaited) for (const resolve of this.#specWaiters.splice(0)) resolve();
    this.views.touch();
    this.#poller.sync();
    this.#reporter.updated();
    this.#serverErrors.updated();
    // Errors are worded anew only when the new language's catalogue has come.
    this.state.revalidateOutdated(!this.#spec.isAwaited && this.watcher.takeNewWording());
  }

  #compile({ host, tags, error }: Markup): FormSpec {
    const { formName, scenario } = host;
    const fieldRules = [...tags].map((tag) => tag.rules);
    return this.#compiler.compile({ source: this.#source.find(host), formName, scenario, fieldRules, error });
  }

  #updateState(markup: Markup): void {
    const isAnotherForm = markup.form !== this.fields.form;
    this.labels.forget();
    this.state.structureChanged(this.fields.update(markup, this.#spec), isAnotherForm);
    if (isAnotherForm) this.state.cancelSubmit();
    this.#serverErrors.setRendered(this.#renderer.adopt());
  }

  /** Fetches the code that the form lacks, and settles whether the spec `isAwaited` and `isActive`. */
  #load(): void {
    const { host, spec, fields, state } = this;
    const asksServer = fields.all.some((field) => usesServer(field, host));
    const needs = { host, spec, asksServer, element: fields.form, form: state, fields: fields.all };
    const loading = registry.modules.loader?.load(needs);
    void loading?.arrival.then(() => this.#updateAfterLoading());
    const awaitsOnlyWording = !spec.isAwaited && loading?.isOnlyWording;
    // A form with no rules is still ours if it asks the server, or has a `submit-mode` or native constraints.
    const isActive =
      spec.isActive || (!spec.error && (asksServer || hasSubmitMode(host) || fields.all.some(hasConstraints)));
    this.#spec = { ...spec, isActive, isAwaited: spec.isAwaited || !!loading, awaitsOnlyWording };
  }

  #updateAfterLoading(): void {
    this.watcher.invalidate();
    // Out of the page no update is scheduled, but `ready` may be waiting.
    if (!this.host.isConnected) this.flush();
  }

  #specArrival(): Promise<void> {
    return new Promise((resolve) => this.#specWaiters.push(resolve));
  }

  /** Shows a change of the state, and fires its events. Unlike `#update`, it does not scan the markup. */
  #emit(update: Update): void {
    if (update.changed) this.#serverErrors.refusals.note(update.changed);
    if (this.#heldUpdates) return void this.#heldUpdates.push(update);
    if (update.changed) {
      this.watcher.ignore(() => this.#renderer.render(update));
      this.views.touch(update.changed as Iterable<PageField>);
    }
    this.#poller.sync();
    for (const event of update.events ?? []) {
      if (event.type === 'refused') this.#renderer.focus();
      else this.#reporter.emit(event);
    }
  }

  #valuesChanged(fields: readonly PageField[]): void {
    this.watcher.ignore(() => this.#renderer.markRequired(fields));
    this.views.touch(fields);
  }

  #poll(): void {
    this.#events.pollWidgets();
    if (!this.#events.hasUnreadEvents) this.state.pollValues();
    this.watcher.ignore(() => this.#renderer.renderRevealed());
  }

  #onPageShow({ persisted }: PageTransitionEvent): void {
    const { refusals } = this.#serverErrors;
    this.flush();
    refusals.updated();
    if (!persisted) return;
    this.#remote?.forget();
    refusals.restore();
    this.#valuesChanged(this.fields.all);
  }

  #onReset(event: Event): void {
    if (event.target !== this.fields.form) return;
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      // The browser resets the values after the event: for `reset()` before a microtask, and for a click only after it.
      const showValues = (): void => this.#valuesChanged(this.fields.all);
      queueMicrotask(showValues);
      setTimeout(showValues);
      this.reset();
      this.#serverErrors.restoreDeclared();
    });
  }

  #confirmSubmit(values: Values, submitter: HTMLElement | null): boolean {
    // A submit changes what the server knows: the name that was free is now taken.
    this.#remote?.forget();
    const isSent = this.#sending.confirm(values, submitter);
    if (isSent) this.#serverErrors.submitted(this.fields.form!);
    return isSent;
  }

  async #ask(asked: PageField[], request: PageSubmitRequest | undefined, signal: AbortSignal): Promise<Reply> {
    const { remote } = registry.modules;
    // The file did not come, so the real submit is the server's first chance to answer.
    if (!remote) return { messages: [] };
    this.#remote ??= new remote.RemoteValidator(this, this.#reporter.warn);
    return this.#remote.ask(asked, request?.submitter, signal);
  }
}
