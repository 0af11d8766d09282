import { useActionState, useRef } from 'react';
import type { ValidatedForm as Tag } from 'validated-form';
import { ValidatedForm } from 'validated-form/react';
import { fromStandardSchema } from 'validated-form/schema';
import type { FormState } from 'validated-form/server';

declare const schema: Parameters<typeof fromStandardSchema>[0];
declare function signUp(previous: unknown, data: FormData): Promise<FormState | { message: string } | null>;

export function SignUp() {
  const [state, action] = useActionState(signUp, null);
  const tag = useRef<Tag>(null);
  return (
    <ValidatedForm
      ref={tag}
      rules={fromStandardSchema(schema)}
      state={state}
      validate-on="blur"
      onafter-validate={({ detail }) => detail.errors}
    >
      <form action={action} />
    </ValidatedForm>
  );
}

// @ts-expect-error The errors are by field.
export const wrong = <ValidatedForm state={{ errors: 'Taken.' }} />;
