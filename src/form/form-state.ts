import type { Plan } from '../engine/plan.js';
import { messagesByAttribute } from '../engine/run.js';
import type { Issue, ValidationResult } from '../engine/types.js';
import { addToGroup, type Values } from '../values/records.js';
import type { FormContext } from './form-context.js';
import { Validation } from './validation.js';
import { ValidationScheduler } from './validation-scheduler.js';
import { ValidationTriggers, type Finish } from './validation-triggers.js';
import { countsAsValidated } from './early-errors.js';
import { ErrorStore } from './error-store.js';
import type { Exclusions } from './exclusions.js';
import type { Field, FieldDescriptor } from './field.js';
import { Fields } from './fields.js';
import { SubmitController } from './submit-controller.js';
import type { Reading, ReadMode, ServerMessage, SubmitRequest, FormHost } from './form-host.js';
import { validateForm, type Choice } from './validate-form.js';
import { pressReleased } from './waiting.js';

export type Status = 'validating' | 'invalid' | 'warning' | 'valid' | undefined;

/** The life of one form. The page tells it what has happened, and is told through `emit` what has changed. */
export class FormState {
  readonly #context: FormContext;
  readonly #scheduler: ValidationScheduler;
  readonly #triggers: ValidationTriggers;
  readonly #submits: SubmitController;
  /** The calls of `validate` that have no result yet. */
  readonly #validations = new Set<Validation>();
  /** The fields whose answer may no longer hold since the structure changed. */
  #outdated: Field[] = [];
  /** The plan at the last `revalidateOutdated`. */
  #plan?: Plan;
  #wasBroken = false;

  constructor(host: FormHost) {
    this.#context = { host, fields: new Fields(host.reader), errors: new ErrorStore() };
    this.#scheduler = new ValidationScheduler(this.#context);
    this.#triggers = new ValidationTriggers(this.#context, this.#scheduler);
    this.#submits = new SubmitController(this.#context, this.#scheduler);
  }

  /** Stands for the form where an error belongs to no field. */
  get root(): Field {
    return this.#context.fields.root;
  }

  get values(): Values {
    return this.#context.fields.values(this.#context.host.spec.plan, 'sent');
  }

  get hasErrors(): boolean {
    return !this.#context.errors.isEmpty;
  }

  /** The messages by attribute, the server's included. */
  get errors(): Record<string, string[]> {
    const issues = [...this.#context.fields.all, this.root].flatMap((field) =>
      this.issuesOf(field).map((issue) => (field === this.root ? issue : { ...issue, attribute: field.attribute })),
    );
    return messagesByAttribute(issues);
  }

  get warnings(): Record<string, string[]> {
    const issues = [...this.#context.fields.all, this.root].flatMap((field) =>
      this.warningsOf(field).map((issue) => ({ ...issue, attribute: field.attribute })),
    );
    return messagesByAttribute(issues);
  }

  find(path: string): Field | undefined {
    return this.#context.fields.find(path);
  }

  /** The page's own errors come before the server's. */
  issuesOf(field: Field): readonly Issue[] {
    return this.#context.errors.issuesOf(field);
  }

  warningsOf(field: Field): readonly Issue[] {
    return this.#context.errors.warningsOf(field);
  }

  /** Takes over a warning that a server has rendered. */
  setServerWarning(field: Field, message: string): void {
    this.#context.errors.setServerWarning(field, message);
  }

  /** What the `exclude` rules make of the fields as they are now. */
  exclusions(): Exclusions {
    return this.#context.fields.exclusions(this.#context.host.spec.plan);
  }

  /** The fields that an `exclude` rule may take out because of this one's value. */
  decidedBy(field: Field): Field[] {
    return this.#context.fields.decidedBy(field);
  }

  /** Gives the same array until the field's server errors are replaced, so callers may compare by identity. */
  serverIssuesOf(field: Field): readonly Issue[] {
    return this.#context.errors.serverIssuesOf(field);
  }

  isWrong(field: Field): boolean {
    return this.#context.errors.isWrong(field);
  }

  statusOf(field: Field): Status {
    if (this.#scheduler.isWaitingFor(field)) return 'validating';
    if (this.isWrong(field)) return 'invalid';
    if (this.warningsOf(field).length) return 'warning';
    const isValid = field.state.answer === 'given' && countsAsValidated(field, this.#context.host.spec.plan);
    return isValid ? 'valid' : undefined;
  }

  /** Returns a function that gives a field's value as it is now. */
  reader(): (field: Field) => Reading {
    return this.#context.fields.reader(this.#context.host.spec.plan).read;
  }

  /** Whether the value is not the one that was last seen. */
  hasChanged(field: Field, mode?: ReadMode): boolean {
    return this.#context.fields.fingerprint(field, this.#context.host.spec.plan, mode) !== field.seen;
  }

  /** Remembers the value as the focus enters a widget, whose edits may come with no event. */
  entered(field: Field): void {
    if (field.seen === undefined) this.#see(field);
  }

  /** Aborts the field's validation and a waiting submit, and clears the field's server errors. */
  edited(field: Field): void {
    this.#triggers.edited(field);
    this.#submits.cancel();
  }

  /** Follows `edited`, once the page's own listeners have run and no pointer is pressed. */
  typed(field: Field): void {
    this.#triggers.typed(field);
  }

  left(field: Field): void {
    this.#triggers.left(field);
  }

  committed(field: Field, finish: Finish): void {
    this.#triggers.committed(field, finish);
  }

  /** Validates the wrong fields whose values a script has changed with no event. */
  pollValues(): void {
    this.#triggers.pollValues();
  }

  /** Returns whether the form may be sent now. If that is not known yet, `send` is called later if it may. */
  submitted(submission: SubmitRequest): boolean {
    return this.#submits.submitted(submission);
  }

  cancelSubmit(): void {
    this.#submits.cancel();
  }

  /** Validates all fields or some. A quiet validation shows nothing, and disturbs no other validation. */
  async validate(isChosen?: Choice, isQuiet?: boolean): Promise<ValidationResult> {
    const { fields, host } = this.#context;
    const validation = new Validation(this.#context, { purpose: isQuiet ? 'quiet' : 'validate', isAll: !isChosen });
    if (!isQuiet) this.#validations.add(validation);
    try {
      while (host.spec.isAwaited) await host.specArrival();
      if (isQuiet)
        return await this.#scheduler.start(validation, fields.all.filter(isChosen ?? Boolean), host.spec.plan);
      const submitOver = this.#submits.queueBehindSubmit();
      if (submitOver) await submitOver;
      const pressOver = pressReleased(host);
      if (pressOver) await pressOver;
      return await validateForm(this.#context, this.#scheduler, validation, isChosen);
    } finally {
      if (this.#validations.delete(validation) && !this.#validations.size) this.#submits.resume();
    }
  }

  /** Clears the errors and ends all that is under way. */
  reset(): void {
    const { all, root } = this.#context.fields;
    this.#submits.cancel();
    for (const validation of new Set([
      ...this.#validations,
      ...all.map((field) => this.#scheduler.runningFor(field)),
    ])) {
      this.#scheduler.abort(validation);
    }
    this.#scheduler.clear([root, ...all]);
  }

  /** Replaces the server's errors: all of them, or those of some fields. */
  setServerErrors(messages: readonly ServerMessage[], about?: readonly Field[]): void {
    const { errors, host } = this.#context;
    const byField = new Map<Field, string[]>((about ?? errors.refused).map((field) => [field, []]));
    for (const [field, message] of messages) addToGroup(byField, field, message);
    const changed = [...byField.keys()].filter((field) => errors.setFromServer(field, byField.get(field)));
    // A script may set values and then errors. The next poll must not see an edit there and clear the errors.
    for (const field of changed) if (!about && !this.#scheduler.runningFor(field)) this.#see(field);
    if (changed.length) host.afterPress(() => host.emit({ changed, listsAll: messages.length > 0 }));
  }

  /** Takes up the fields as they are now, in page order. Call `revalidateOutdated` when the page is ready for events. */
  structureChanged(descriptors: ReadonlyMap<Field, FieldDescriptor>, isAnotherForm = false): void {
    const { fields, errors, host } = this.#context;
    const { ended, outdated } = fields.replace(descriptors);
    this.#scheduler.clear(isAnotherForm ? [...ended, fields.root] : ended);
    this.#outdated = this.#outdated.concat(outdated);
    for (const field of fields.all) {
      if (field.state.answer === 'none' && !this.#scheduler.runningFor(field)) continue;
      for (const task of field.tasks(host.spec.plan)) {
        // A control that a checked field refers to may be new, and the row that it repeated may have gone.
        fields.link(field, task);
        if (task.rule.readsOtherRows && outdated.length + ended.length) this.#outdated.push(field);
      }
    }
    if (host.spec.error && !this.#wasBroken)
      this.#scheduler.clear(fields.all.filter((field) => !errors.serverIssuesOf(field).length));
    this.#wasBroken = !!host.spec.error;
  }

  /** Validates again the outdated fields that show an error or are waiting. In a new language, all are outdated. */
  revalidateOutdated(hasNewLanguage: boolean): void {
    const { fields, errors, host } = this.#context;
    const isAllOutdated = hasNewLanguage || host.spec.plan !== this.#plan;
    const outdated = isAllOutdated ? fields.all : [...new Set(this.#outdated)];
    this.#plan = host.spec.plan;
    this.#outdated = [];
    // A submit is not disturbed, so the errors that it holds are worded anew once it is over.
    if (isAllOutdated && outdated.some((field) => this.#scheduler.runningFor(field)?.isSubmitOrValidate)) {
      this.#scheduler.afterFormValidation = () => this.revalidateOutdated(true);
    }
    host.afterPress(() => {
      // A list that has lost a row must not stay marked as valid.
      const isValidGroup = (field: Field): boolean =>
        !isAllOutdated && field.descriptor.kind === 'group' && this.statusOf(field) === 'valid';
      const affected = outdated.filter(
        (field) => errors.hasRaised(field) || this.#scheduler.runningFor(field) || isValidGroup(field),
      );
      this.#scheduler.validateNow(affected, 'recheck');
    });
  }

  #see(field: Field): void {
    const { fields, host } = this.#context;
    field.dispatch({ type: 'see', fingerprint: fields.fingerprint(field, host.spec.plan) });
  }
}
