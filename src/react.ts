'use client';
/** `validated-form/react`: the form's tag as a component for React 19, with server rendering and actions. */
import type { ReactElement } from 'react';
import { useValidatedForm, type ValidatedFormProps } from './react/validated-form.js';

const defineTags = (): Promise<unknown> => import('./index.js');

/** Takes the props of `<validated-form>`, and in `state` what an action has returned. */
export function ValidatedForm(props: ValidatedFormProps): ReactElement {
  return useValidatedForm(props, defineTags);
}

export type { ActionState, ValidatedFormProps } from './react/validated-form.js';
