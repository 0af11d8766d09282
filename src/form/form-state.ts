import type { Plan } from '../engine/plan.js';
import { toResult } from '../engine/run.js';
import type { Issue, ValidationResult } from '../engine/types.js';
import { addToGroup, type Values } from '../values/records.js';
import type { Validation, FormContext } from './validation.js';
import { ValidationScheduler } from './validation-scheduler.js';
import { ValidationTriggers, type Finish } from './validation-triggers.js';
import { ErrorStore } from './error-store.js';
import type { Field, FieldDescriptor } from './field.js';
import { Fields } from './fields.js';
import type { FormSpec } from './form-spec.js';
import { SubmitController } from './submit-controller.js';
import type { ServerMessage, SubmitRequest, FormHost } from './form-host.js';
import { validateForm, type Choice } from './validate-form.js';
import { pressReleased } from './waiting.js';

export type Status = 'validating' | 'invalid' | 'valid' | undefined;

/** The life of one form. The page tells it what has happened, and is told through `emit` what has changed. */
export class FormState {
  readonly #setup: FormContext;
  readonly #scheduler: ValidationScheduler;
  readonly #triggers: ValidationTriggers;
  readonly #submits: SubmitController;
  /** The calls of `validate` that have no result yet. */
  readonly #validations = new Set<Validation>();
  /** The fields whose answer may no longer hold, and what the answers were given under. */
  #outdated: Field[] = [];
  #plan?: Plan;
  #wasBroken = false;

  constructor(spec: FormSpec, host: FormHost) {
    this.#setup = { spec, host, fields: new Fields(host.reader), errors: new ErrorStore() };
    this.#scheduler = new ValidationScheduler(this.#setup);
    this.#triggers = new ValidationTriggers(this.#setup, this.#scheduler);
    this.#submits = new SubmitController(this.#setup, this.#scheduler);
  }

  /** Stands for the form where an error belongs to no field. */
  get root(): Field {
    return this.#setup.fields.root;
  }

  get values(): Values {
    return this.#setup.fields.values(this.#setup.spec.plan);
  }

  get hasErrors(): boolean {
    return !this.#setup.errors.isEmpty;
  }

  /** The messages by attribute, the server's included. */
  get errors(): Record<string, string[]> {
    const issues = [...this.#setup.fields.all, this.root].flatMap((field) =>
      this.issuesOf(field).map((issue) => (field === this.root ? issue : { ...issue, attribute: field.attribute })),
    );
    return toResult({}, issues).errors;
  }

  find(path: string): Field | undefined {
    return this.#setup.fields.find(path);
  }

  /** What checks have found comes before what the server has said. */
  issuesOf(field: Field): readonly Issue[] {
    return this.#setup.errors.issuesOf(field);
  }

  isWrong(field: Field): boolean {
    return this.#setup.errors.isWrong(field);
  }

  statusOf(field: Field): Status {
    if (this.#scheduler.of(field)?.isWaitingFor(field)) return 'validating';
    if (this.isWrong(field)) return 'invalid';
    return field.answer === 'given' ? 'valid' : undefined;
  }

  /** Whether the value is not the one that was last seen. */
  hasChanged(field: Field): boolean {
    return this.#triggers.fingerprintOf(field) !== field.seen;
  }

  /** The person has gone into a field whose edits may come with no event. */
  entered(field: Field): void {
    if (field.seen === undefined) field.noteValue(this.#triggers.fingerprintOf(field));
  }

  edited(field: Field): void {
    this.#triggers.edited(field);
    this.#submits.cancel();
  }

  /** The page has had its say on an edit, and the person may go on typing. */
  typed(field: Field): void {
    this.#triggers.typed(field);
  }

  left(field: Field): void {
    this.#triggers.left(field);
  }

  committed(field: Field, finish: Finish): void {
    this.#triggers.committed(field, finish);
  }

  /** Looks for errors that a script has cured with no event. */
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

  /** Validates all fields or some. A quiet validation shows nothing, and disturbs no other check. */
  async validate(isChosen?: Choice, isQuiet?: boolean): Promise<ValidationResult> {
    const { spec, fields, host } = this.#setup;
    const check = this.#scheduler.create({ purpose: isQuiet ? 'quiet' : 'validate', isAll: !isChosen });
    if (!isQuiet) this.#validations.add(check);
    try {
      while (spec.isAwaited) await spec.arrival();
      if (isQuiet) return await this.#scheduler.start(check, fields.all.filter(isChosen ?? Boolean), spec.plan);
      const pressOver = pressReleased(host.afterPress);
      if (pressOver) await pressOver;
      return await validateForm(this.#setup, this.#scheduler, check, isChosen);
    } finally {
      if (this.#validations.delete(check) && !this.#validations.size) this.#submits.resume();
    }
  }

  /** Clears the errors and ends all that is under way. */
  reset(): void {
    const { all, root } = this.#setup.fields;
    this.#submits.cancel();
    for (const check of new Set([...this.#validations, ...all.map((field) => this.#scheduler.of(field))])) {
      this.#scheduler.abort(check);
    }
    this.#clear([root, ...all]);
  }

  /** Replaces the server's errors: all of them, or those of some fields. */
  setServerErrors(messages: readonly ServerMessage[], about?: readonly Field[]): void {
    const { errors, host } = this.#setup;
    const byField = new Map<Field, string[]>((about ?? errors.refused).map((field) => [field, []]));
    for (const [field, message] of messages) addToGroup(byField, field, message);
    const changed = [...byField.keys()].filter((field) => errors.setFromServer(field, byField.get(field)));
    // A script that sets errors has set the values that they are about.
    if (!about)
      for (const field of changed) if (!this.#scheduler.of(field)) field.noteValue(this.#triggers.fingerprintOf(field));
    if (changed.length) host.afterPress(() => host.emit({ changed, listsAll: messages.length > 0 }));
  }

  /** Takes up the fields as they are now, in page order. Call `revalidateOutdated` when the page is ready for events. */
  structureChanged(descriptors: ReadonlyMap<Field, FieldDescriptor>, isAnotherForm = false): void {
    const { spec, fields, errors } = this.#setup;
    const { ended, outdated } = fields.replace(descriptors);
    this.#clear(isAnotherForm ? [...ended, fields.root] : ended);
    this.#outdated = this.#outdated.concat(outdated);
    for (const field of fields.all) {
      if (field.answer === 'none' && !this.#scheduler.of(field)) continue;
      for (const task of field.tasks(spec.plan)) {
        // A control that a checked field refers to may be new, and the row that it repeated may have gone.
        fields.link(field, task);
        if (task.rule.readsOtherRows && outdated.length + ended.length) this.#outdated.push(field);
      }
    }
    if (spec.error && !this.#wasBroken) this.#clear(fields.all.filter((field) => !errors.serverIssuesOf(field).length));
    this.#wasBroken = !!spec.error;
  }

  /** Checks again what is shown or awaited, and may no longer hold. In a new language, that is everything. */
  revalidateOutdated(hasNewLanguage: boolean): void {
    const { spec, fields, errors, host } = this.#setup;
    const isAllOutdated = hasNewLanguage || spec.plan !== this.#plan;
    const outdated = isAllOutdated ? fields.all : [...new Set(this.#outdated)];
    this.#plan = spec.plan;
    this.#outdated = [];
    // A submit is not disturbed, so the errors that it holds are worded anew once it is over.
    if (isAllOutdated && outdated.some((field) => this.#scheduler.isHeld(field))) {
      this.#scheduler.afterFormCheck(() => this.revalidateOutdated(true));
    }
    host.afterPress(() => {
      const affected = outdated.filter((field) => errors.hasRaised(field) || this.#scheduler.of(field));
      this.#scheduler.checkNow(affected, 'recheck');
    });
  }

  #clear(fields: readonly Field[]): void {
    if (!fields.length) return;
    for (const field of fields) {
      this.#scheduler.drop(field);
      field.clear();
    }
    this.#setup.host.emit({ changed: this.#setup.errors.clear(fields) });
  }
}
