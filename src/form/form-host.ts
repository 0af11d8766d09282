/** All that a form needs from outside, as plain functions. A page gives the real ones, and a test its own. */
import type { Plan } from '../engine/plan.js';
import type { Issue, ValidationResult } from '../engine/types.js';
import type { Segments } from '../values/paths.js';
import type { Values } from '../values/records.js';
import type { Field } from './field.js';

/** Does some work after a delay in ms, and returns a function that calls it off. */
export type Clock = (delay: number, work: () => void) => () => void;

export interface Reading {
  /** As a server would read it. */
  value: unknown;
  /**
   * Why rules cannot judge the value. `withheld`: the control keeps back what was typed, as a number input does with
   * letters. `stale`: an editor has not yet written its text into the control.
   */
  doubt?: 'withheld' | 'stale';
}

export interface FieldSettings {
  /** The moments besides submit at which the field is checked, as text to search. */
  triggers: string;
  delay: number;
  usesRules: boolean;
  usesServer: boolean;
}

/** One press of a submit button, or its like. */
export interface SubmitRequest {
  scenario?: string;
  /** What the button adds to the values. */
  entry?: [Segments, unknown];
  /** Whether it is the second click of a double click, which does not insist on anything. */
  isRepeat?: boolean;
  isSameAs(earlier: SubmitRequest): boolean;
  /** The browser's own verdict, for when there is no spec to use. */
  passesNatively(): boolean;
  /** The last word on a valid form. */
  confirm(values: Values): boolean;
  /** Sends a form that had to wait. */
  send(): void;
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
  | { type: 'checked'; field: Field; value: unknown; errors: string[] }
  | { type: 'validated'; result: ValidationResult }
  | { type: 'refused' }
  | { type: 'unusable'; error: Error };

export interface Update {
  /** The fields whose status or errors may be other ones. */
  changed?: Iterable<Field>;
  /** Whether all errors are to be listed, as after a submit. */
  listsAll?: boolean;
  /** Whether the focus is about to tell of the errors, so that they need not be announced. */
  isSilent?: boolean;
  events?: FormEvent[];
}

export interface FormHost {
  clock: Clock;
  /** Does the work now, or when a press is over: nothing may move from under the pointer. */
  afterPress(work: () => void): void;
  /** Reports any change of structure now. */
  flush(): void;
  emit(update: Update): void;

  settingsOf(field: Field): FieldSettings;
  timeout(): number;
  blocksUnchecked(): boolean;
  labelOf(field: Field, plan: Plan): string;
  localeOf(field: Field): string;
  isHidden(field: Field): boolean;

  /** Returns a function that reads fields as they are now. */
  reader(): (field: Field, expectsList: boolean) => Reading;
  /** Puts filtered text into the controls. It is `lagging` if the page may take it up only a moment later. */
  writeBack(field: Field, text: unknown): 'refused' | 'written' | 'lagging';
  /** The first native constraint that is broken, by the controls' own text or else by `text`. */
  nativeIssue(field: Field, text?: unknown): Issue | undefined;
  /** Asks the server. It rejects if there is no verdict. */
  ask(fields: readonly Field[], submission: SubmitRequest | undefined, signal: AbortSignal): Promise<Reply>;

  /** Whether a submit or `validate()` may begin. */
  mayValidate(values: Values, scenario: string, waitUntil: (wait: PromiseLike<unknown>) => void): boolean;
  /** If not, the field passes unchecked. */
  mayCheck(field: Field, value: unknown): boolean;
}
