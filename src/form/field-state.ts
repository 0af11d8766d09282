/** A field's state, and the one function that changes it. Its errors are in the `ErrorStore`. */

export interface FieldState {
  /**
   * What the person has done since the last commit. An edit is `previewed` once a validation has seen it and left the
   * commit nothing to do. `left` means passed through, under `validate-on="blur"`.
   */
  readonly editing: 'idle' | 'edited' | 'previewed' | 'left';
  /** Whether, since a reset, the person has only moved through the field (`passed`) or has edited it. */
  readonly visit: 'none' | 'passed' | 'edited';
  /** How the last validation ended. It is `open` if a rule was deferred or did not answer, or its error is kept back. */
  readonly answer: 'none' | 'open' | 'given';
  /** Whether a validation was postponed, and none has finished since. An edit stops its timer, but it stays due. */
  readonly isDue: boolean;
  /** Whether the field was edited since its dependants were last validated. */
  readonly hasStaleDependants: boolean;
  /** The fingerprint of the value when it was last edited, validated or polled. */
  readonly seen?: string;
  /** The scenario of the last validation, and whether a submit button chose it. */
  readonly validatedIn?: string;
  readonly isButtonScenario?: boolean;
}

export type FieldAction =
  | { type: 'edit' | 'commit' | 'reset' }
  | { type: 'leave'; validates: boolean }
  | { type: 'see'; fingerprint: string | undefined }
  | { type: 'postpone' | 'dismiss' | 'abort' | 'dependantsValidated' }
  | { type: 'serverErrorCleared'; asksAgain: boolean }
  | {
      type: 'start';
      fingerprint: string;
      scenario: string;
      isButtonScenario: boolean;
      commits: boolean;
      isAll: boolean;
    }
  | { type: 'wait'; needsCommit: boolean }
  | { type: 'finish'; isAnswered: boolean; isDeferred: boolean; needsCommit: boolean };

export const UNTOUCHED: FieldState = {
  editing: 'idle',
  visit: 'none',
  answer: 'none',
  isDue: false,
  hasStaleDependants: false,
};

export const isEdited = ({ editing }: FieldState): boolean => editing === 'edited' || editing === 'previewed';

function preview(state: FieldState, needsCommit: boolean): FieldState {
  return isEdited(state) ? { ...state, editing: needsCommit ? 'edited' : 'previewed' } : state;
}

export function transition(state: FieldState, action: FieldAction): FieldState {
  switch (action.type) {
    case 'edit':
      return { ...state, editing: 'edited', visit: 'edited', hasStaleDependants: true };
    case 'leave':
      return {
        ...state,
        editing: action.validates && state.editing === 'idle' ? 'left' : state.editing,
        visit: state.visit === 'none' ? 'passed' : state.visit,
      };
    case 'commit':
      return { ...state, editing: 'idle' };
    case 'reset':
      return { ...UNTOUCHED, hasStaleDependants: state.hasStaleDependants };
    case 'see':
      return { ...state, seen: action.fingerprint };
    case 'postpone':
      return { ...state, isDue: true };
    case 'dismiss':
      return { ...state, isDue: false };
    case 'dependantsValidated':
      return { ...state, hasStaleDependants: false };
    case 'serverErrorCleared':
      // The field is not shown as valid until the new value has been validated.
      return { ...state, answer: state.answer === 'none' ? 'none' : 'open', isDue: state.isDue || action.asksAgain };
    case 'start':
      return {
        ...state,
        editing: action.commits ? 'idle' : state.editing,
        hasStaleDependants: state.hasStaleDependants && !action.isAll,
        seen: action.fingerprint,
        validatedIn: action.scenario,
        isButtonScenario: action.isButtonScenario,
      };
    case 'wait':
      return preview(state, action.needsCommit);
    case 'abort':
      return preview(state, true);
    case 'finish':
      return {
        ...preview(state, action.needsCommit || !action.isAnswered),
        answer: action.isAnswered ? 'given' : 'open',
        isDue: action.isDeferred,
      };
  }
}
