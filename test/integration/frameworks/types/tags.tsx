// Compiled for React and for Preact.
import type { ValidatedForm } from 'validated-form';
import type {} from 'validated-form/jsx';

declare const ref: { current: ValidatedForm | null };

export const right = (
  <validated-form
    key="a"
    ref={ref}
    id="sign-up"
    className="card"
    rules={[['age', (value, { label }) => value || label]]}
    serverErrors={{ age: ['Too young.'] }}
    server-errors="{}"
    validation-delay="200"
    timeout={5000}
    ajax-validation
    ajax-protocol="precognition"
    submit-mode="fetch"
    submit-timeout={30000}
    onbefore-submit={({ detail }) => detail.respondWith(fetch('/'))}
    onafter-submit={({ detail }) => detail.ok && detail.response?.status}
    onbefore-validate={({ detail }) => detail.waitUntil(Promise.resolve())}
  >
    <validated-summary heading="Oh dear" />
    <validated-field
      message="Wrong."
      message-required="Empty."
      rules="required"
      ajax-omit={false}
      ref={(field) => void field?.label}
    />
    <validated-field
      rules={['required', ['string', { max: 9 }]]}
      onafter-validate-field={({ detail }) => detail.errors[0]}
    />
  </validated-form>
);

export const wrong = [
  // @ts-expect-error a misspelt option
  <validated-form rules={[['age', 'integer', { mni: 18 }]]} />,
  // @ts-expect-error not a protocol
  <validated-form ajax-protocol="soap" />,
  // @ts-expect-error not a mode
  <validated-form submit-mode="ajax" />,
  // @ts-expect-error not a number
  <validated-form validation-delay="soon" />,
  // @ts-expect-error the attribute would be left out, and the rules run
  <validated-form client-validation={false} />,
  // @ts-expect-error an attribute holds text
  <validated-form server-errors={{ age: ['Too young.'] }} />,
  // @ts-expect-error not in this event
  <validated-form onbefore-submit={({ detail }) => detail.errors} />,
  // @ts-expect-error only the form has it
  <validated-field scenario="edit" />,
  // @ts-expect-error not a text
  <validated-summary heading={1} />,
  // @ts-expect-error not a tag
  <validated-from />,
];
