import type { Loose, ValidationResult } from '../engine/types.js';

type FormValues = Record<string, Loose>;

/** How a submit by `fetch` or `respondWith` has ended. */
export interface SubmitOutcome {
  /** Whether the server has taken the form. */
  ok: boolean;
  /** The reply, if one came. Its body can still be read. */
  response: Response | undefined;
  /** The cause, if no reply came or it was not understood. */
  error: unknown;
}

/** The events of the elements. Each bubbles and crosses shadow roots; those named `before-…` can be cancelled. */
export interface ValidationEventMap {
  /** A submit or `validate()` begins. Cancelling means no validation, not valid, no submit. */
  'before-validate': CustomEvent<{
    values: FormValues;
    scenario: string;
    /** Holds the validation until the promise settles. A rejection is a failed check. */
    waitUntil(promise: PromiseLike<unknown>): void;
  }>;
  /** A submit or `validate()` has its result, and the errors are shown. */
  'after-validate': CustomEvent<ValidationResult>;
  /** From a field that is about to be checked. Cancelling skips the field, and it passes. */
  'before-validate-field': CustomEvent<{ attribute: string; value: Loose }>;
  /** From a field that has been checked. */
  'after-validate-field': CustomEvent<{ attribute: string; value: Loose; errors: string[]; warnings: string[] }>;
  /** The form is valid and about to be submitted. Cancelling means no submit. */
  'before-submit': CustomEvent<{
    values: FormValues;
    warnings: ValidationResult['warnings'];
    submitter: HTMLElement | null;
    /** Says that the page sends the form itself. The promise gives the `Response`, or nothing for success. */
    respondWith(reply: PromiseLike<Response | void> | Response): void;
  }>;
  /** The reply to a submit by `fetch` or `respondWith` has been shown, or none has come. */
  'after-submit': CustomEvent<SubmitOutcome>;
  /** A validation request is about to be sent, and may be changed. Cancelling means no request; the fields pass. */
  'before-request': CustomEvent<{ url: string; headers: Headers; body: URLSearchParams }>;
  /** From a hidden field that is about to get the focus, so that the page can show it. */
  'reveal-field': CustomEvent<{ attribute: string }>;
  /** What `field()` gives has changed for these fields, or they have come or gone. Once for each batch of changes. */
  'state-change': CustomEvent<{ attributes: string[] }>;
  /** A server's errors have been put in, by `setErrors`, `server-errors` or the markup. No focus has moved yet. */
  'server-errors': CustomEvent<{ attributes: string[] }>;
  /** From `<validated-rows>`, once its rows are numbered. `count` leaves out those that are marked as deleted. */
  'rows-change': CustomEvent<{
    name: string;
    action: 'add' | 'remove' | 'move' | 'reset' | 'restore';
    row: HTMLElement | null;
    count: number;
  }>;
  /** From `<validated-steps>`, when it shows another step. */
  'step-change': CustomEvent<{ step: string; previous: string }>;
  /** A check threw, failed or timed out. */
  'check-failed': CustomEvent<{ attributes: string[]; error: unknown }>;
  /** The spec cannot be used, and the form has gone back to native validation. */
  'spec-error': CustomEvent<{ error: Error }>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the events into the DOM's own map
  interface GlobalEventHandlersEventMap extends ValidationEventMap {}
}

/** Fires one of the events. Returns false if a listener cancelled it. */
export function fire<Type extends keyof ValidationEventMap>(
  target: EventTarget,
  type: Type,
  detail: ValidationEventMap[Type]['detail'],
): boolean {
  const cancelable = type.startsWith('before');
  return target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
}
