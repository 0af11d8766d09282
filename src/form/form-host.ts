/** All that a form needs from outside, as plain functions. A page gives the real ones, and a test its own. */
import type { Plan } from '../engine/plan.js';
import type { Issue, ValidationResult } from '../engine/types.js';
import type { Segments } from '../values/paths.js';
import type { Values } from '../values/records.js';
import type { FieldError } from './error-store.js';
import type { Field } from './field.js';
import type { FormSpec } from './form-spec.js';

/** Does some work after a delay in ms, and returns a function that cancels it. */
export type Clock = (delay: number, work: () => void) => () => void;

export interface Reading {
  /** As a server would read it. */
  value: unknown;
  /**
   * Why rules cannot judge the value. `withheld`: the control keeps back what was typed, as a number input does with
   * letters. `stale`: an editor has not yet written its text into the control.
   */
  doubt?: 'withheld' | 'stale';
  /** What the controls hold, if something else is sent: a `formdata` listener or a mask may change it. */
  held?: { value: unknown };
}

export type Entry = [Segments, unknown];

/**
 * Building the form's entry list fires `formdata`, and takes longer the more controls there are.
 * - `sent` always builds it.
 * - `live` builds it for a custom element, and in a form that has been seen to send other values than it holds.
 * - `idle` builds it only for a custom element that shows a change.
 */
export type ReadMode = 'sent' | 'live' | 'idle';

/** Reads a form as it is now. */
export interface ControlReader {
  read(field: Field, expectsList: boolean): Reading;
  /** What is sent for attributes that have no control, such as the rows that a `formdata` listener adds. */
  extras(): Entry[];
}

export interface FieldSettings {
  /** The `validate-on` text: when the field is validated besides at a submit. */
  triggers: string;
  delay: number;
  usesRules: boolean;
  usesServer: boolean;
}

/** One press of a submit button, or a `requestSubmit()`. It also sends the form: `form/` only decides whether it may go. */
export interface SubmitRequest {
  scenario?: string;
  /** What the button adds to the values. */
  entry?: Entry;
  /** Whether it is the second click of a double click. Only a deliberate second submit overrides a partial reply. */
  isRepeat?: boolean;
  /** Whether it is by the same button, so that it can join a submit that is waiting. */
  isSameAs(earlier: SubmitRequest): boolean;
  /** The browser's own verdict, for when there is no spec to use. */
  passesNatively(): boolean;
  /** Called once the form is valid. False means that the page has cancelled the submit, or sends the form itself. */
  confirm(values: Values): boolean;
  /** Told when the submit begins to wait for a check or for the spec, and when that ends. */
  setWaiting?(isWaiting: boolean): void;
  /** Sends a form that had to wait. */
  send(): void;
}

export interface NativeCheck {
  plan: Plan;
  /** A filtered text to judge in place of the controls' own. */
  text?: unknown;
  /** Whether no `invalid` event is to be fired. */
  isQuiet: boolean;
}

export type ServerMessage = [field: Field, message: string];

export interface Reply {
  messages: ServerMessage[];
  /** Whether the request lacked something that a real submit has, so that a refusal may be wrong. */
  isPartial?: boolean;
}

/** Something that has happened, for the page to pass on. */
export type FormEvent =
  | { type: 'failed'; attributes: string[]; error: unknown }
  | { type: 'checked'; field: Field; value: unknown; errors: string[]; warnings: string[] }
  | { type: 'validated'; result: ValidationResult }
  | { type: 'refused' }
  | { type: 'unusable'; error: Error };

export interface Update {
  /** The fields whose status or errors may have changed. */
  changed?: Iterable<Field>;
  /** Whether the summary lists all errors anew, as after a submit. */
  listsAll?: boolean;
  /** With `listsAll`: whether only some fields were validated, as for a step. */
  isPartial?: boolean;
  /** Whether the focus is about to tell of the errors, so that they need not be announced. */
  isSilent?: boolean;
  events?: FormEvent[];
}

export interface FormHost {
  /** The current one. It may be another after any wait, listener or `flush`. */
  readonly spec: FormSpec;
  /** Resolves after the next update that leaves nothing awaited. */
  specArrival(): Promise<void>;
  clock: Clock;
  /** Does the work now, or when a press is over: nothing may move from under the pointer. */
  afterPress(work: () => void): void;
  /** Applies any pending change of the markup or the spec now. */
  flush(): void;
  emit(update: Update): void;

  settingsOf(field: Field): FieldSettings;
  timeout(): number;
  blocksUnchecked(): boolean;
  labelOf(field: Field, plan: Plan): string;
  localeOf(field: Field): string;
  isHidden(field: Field): boolean;
  /** Words errors as their fields' markup asks, as by `message`. Doing so twice changes nothing more. */
  reword?(errors: readonly FieldError[]): FieldError[];

  reader(mode: ReadMode): ControlReader;
  /** Puts filtered text into the controls. It is `lagging` if the page may take it up only a moment later. */
  writeBack(field: Field, text: unknown): 'refused' | 'written' | 'lagging';
  /** The first native constraint that is broken. */
  nativeIssue(field: Field, check: NativeCheck): Issue | undefined;
  /** For a field with chosen files, resolves with an issue if one of them can no longer be read. */
  fileIssue(field: Field): Promise<Issue | undefined> | undefined;
  /** Asks the server. It rejects if there is no verdict. */
  ask(fields: readonly Field[], submission: SubmitRequest | undefined, signal: AbortSignal): Promise<Reply>;

  /** Whether a submit or `validate()` may begin. */
  mayValidate(values: Values, scenario: string, waitUntil: (wait: PromiseLike<unknown>) => void): boolean;
  /** Whether a field may be validated. If not, it passes. */
  mayCheck(field: Field, value: unknown): boolean;
}
