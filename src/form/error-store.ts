import type { Task } from '../engine/task.js';
import type { Issue } from '../engine/types.js';
import { addToGroup } from '../values/records.js';
import type { Field } from './field.js';
import { issueOf } from './messages.js';

/** An error that the rules of `source` have raised, and that `target` shows. Usually they are one field. */
export interface FieldError {
  source: Field;
  target: Field;
  issue: Issue;
  /** Missing for a native constraint and for a rule that did not answer. */
  task?: Task;
  /** Whether it rests on a value that a function, which has not run, may yet change. */
  isProvisional?: boolean;
  /** A warning is kept and followed like an error, but makes no field wrong. */
  isWarning?: boolean;
}

const NONE: readonly never[] = [];

export const targetsOf = (errors: readonly FieldError[]): Set<Field> => new Set(errors.map(({ target }) => target));

/** Keeps the errors of a form: those that its validations have found, and those that a server has given. */
export class ErrorStore {
  readonly #bySource = new Map<Field, FieldError[]>();
  readonly #byTarget = new Map<Field, FieldError[]>();
  readonly #fromServer = new Map<Field, readonly Issue[]>();
  /** The warnings that a server has rendered. Each stays until its field is validated. */
  readonly #serverWarnings = new Map<Field, Issue>();

  get isEmpty(): boolean {
    return !this.#byTarget.size && !this.#fromServer.size;
  }

  /** The fields that show a server's error. */
  get refused(): Field[] {
    return [...this.#fromServer.keys()];
  }

  /** Whether the field's last validation has found an error, on any field. */
  hasRaised(source: Field): boolean {
    return this.#bySource.has(source);
  }

  raisedBy(source: Field): readonly FieldError[] {
    return this.#bySource.get(source) ?? NONE;
  }

  foundOn(target: Field): readonly FieldError[] {
    return this.#byTarget.get(target) ?? NONE;
  }

  /** The errors that the page itself has found on a field. */
  foundIssuesOf(field: Field): Issue[] {
    return this.foundOn(field).flatMap(({ issue, isWarning }) => (isWarning ? [] : issue));
  }

  warningsOf(field: Field): Issue[] {
    const found = this.foundOn(field).flatMap(({ issue, isWarning }) => (isWarning ? issue : []));
    return found.concat(this.#serverWarnings.get(field) ?? []);
  }

  setServerWarning(field: Field, message: string): void {
    this.#serverWarnings.set(field, issueOf(field.attribute, 'server', 'message', message));
  }

  /** The list keeps its identity until `setFromServer` or `claimServerIssues` replaces it. */
  serverIssuesOf(field: Field): readonly Issue[] {
    return this.#fromServer.get(field) ?? NONE;
  }

  /** Gives the list a new identity, by which a request can later tell that no edit or newer request has come between. */
  claimServerIssues(field: Field): readonly Issue[] {
    const issues = [...this.serverIssuesOf(field)];
    this.#fromServer.set(field, issues);
    return issues;
  }

  isWrong(field: Field): boolean {
    return this.foundOn(field).some(({ isWarning }) => !isWarning) || this.#fromServer.has(field);
  }

  issuesOf(field: Field): readonly Issue[] {
    const fromServer = this.serverIssuesOf(field);
    const found = this.foundIssuesOf(field);
    return found.length ? found.concat(fromServer) : fromServer;
  }

  /** Replaces the errors that some fields have raised. Returns the fields whose errors may have changed. */
  replace(sources: readonly Field[], errors: readonly FieldError[]): Set<Field> {
    const replaced = new Set(sources);
    const changed = new Set(sources);
    for (const source of sources) {
      for (const { target } of this.raisedBy(source)) changed.add(target);
      this.#bySource.delete(source);
      this.#serverWarnings.delete(source);
    }
    for (const target of changed) keepOnly(this.#byTarget, target, ({ source }) => !replaced.has(source));
    for (const error of errors) {
      addToGroup(this.#bySource, error.source, error);
      addToGroup(this.#byTarget, error.target, error);
      changed.add(error.target);
    }
    return changed;
  }

  /** Replaces what the server has said of a field. Returns whether it had or has an error. */
  setFromServer(field: Field, messages: readonly string[] = NONE): boolean {
    if (!messages.length) return this.#fromServer.delete(field);
    const issues = messages.map((message) => issueOf(field.attribute, 'server', 'message', message));
    this.#fromServer.set(field, issues);
    return true;
  }

  /** Removes every error on some fields and from them. Returns the fields whose errors may have changed. */
  clear(fields: readonly Field[]): Set<Field> {
    for (const field of fields) {
      for (const { source } of this.foundOn(field)) keepOnly(this.#bySource, source, ({ target }) => target !== field);
      this.#byTarget.delete(field);
      this.#fromServer.delete(field);
    }
    return this.replace(fields, NONE);
  }
}

function keepOnly(index: Map<Field, FieldError[]>, field: Field, isKept: (error: FieldError) => boolean): void {
  const kept = index.get(field)?.filter(isKept);
  if (kept?.length) index.set(field, kept);
  else index.delete(field);
}
