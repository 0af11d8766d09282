import { compile, type ValidatedField, type ValidatedForm, type ValidatedSummary } from 'validated-form';
import type { FieldView, ValidationResult } from 'validated-form';
import 'validated-form/dist/validated-form.min.js';
import { defineElements } from 'validated-form/elements';
import { typeOf } from './expect.js';
import spec from './spec.json' with { type: 'json' };

defineElements();
const form = document.querySelector('validated-form')!;
const field = document.createElement('validated-field');
typeOf(form).is<ValidatedForm>(true);
typeOf(field).is<ValidatedField>(true);
typeOf(document.querySelector('validated-summary')).is<ValidatedSummary | null>(true);
typeOf(await form.validate(['email'])).is<ValidationResult>(true);
typeOf(window.ValidatedForm.compile).is<typeof compile>(true);

typeOf(form.form).is<HTMLFormElement | null>(true);
typeOf(form.field(field)).is<FieldView | undefined>(true);
typeOf(form.fields('items')[0].constraints.characters?.max).is<number | undefined>(true);
typeOf(form.test({ business: '1' }, field)).is<boolean | undefined>(true);
await form.validate(field, { focus: true });
form.addEventListener('state-change', ({ detail }) => typeOf(detail.attributes).is<string[]>(true));
// @ts-expect-error a view is read-only
form.fields()[0].value = '';

form.rules = spec;
form.rules = '[]';
form.rules = [['age', (value, { label }) => value || label]];
field.rules = ['required', ['string', { max: 60 }], (value) => !!value];
// @ts-expect-error misspelt
form.rules = [['age', 'integer', { mni: 18 }]];
// @ts-expect-error misspelt
field.rules = ['required', ['string', { mxa: 60 }]];
// @ts-expect-error not a protocol
form.ajaxProtocol = 'soap';

form.addEventListener('before-validate', ({ detail }) => detail.waitUntil(Promise.resolve()));
form.addEventListener('after-validate', ({ detail }) => typeOf(detail).is<ValidationResult>(true));
form.addEventListener('before-submit', ({ detail }) => typeOf(detail.submitter).is<HTMLElement | null>(true));
form.addEventListener('before-request', ({ detail }) => typeOf(detail.headers).is<Headers>(true));
field.addEventListener('before-validate-field', ({ detail }) => typeOf(detail.attribute).is<string>(true));
field.addEventListener('after-validate-field', ({ detail }) => typeOf(detail.errors).is<string[]>(true));
document.addEventListener('check-failed', ({ detail }) => typeOf(detail.attributes).is<string[]>(true));
window.addEventListener('spec-error', ({ detail }) => typeOf(detail.error).is<Error>(true));
