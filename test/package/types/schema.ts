import { compile, type Spec } from 'validated-form/core';
import { fromJsonSchema, fromStandardSchema } from 'validated-form/schema';
import { validateRequest } from 'validated-form/server';
import { typeOf } from './expect.js';

/** As Zod, Valibot and ArkType declare theirs. test/schema/types.test.ts has the real ones. */
declare const person: {
  readonly '~standard': {
    readonly validate: (value: unknown) => { value: { age: number } };
    readonly types?: { readonly input: { age: string }; readonly output: { age: number } } | undefined;
  };
};

const spec = fromStandardSchema(person);
typeOf((await validateRequest(compile(spec), new FormData())).values).is<{ age: number }>(true);
typeOf(compile({ ...spec, rules: [...spec.rules, ['age', 'required']] }).validateSync({}).values).is<{ age: number }>(
  true,
);

export const specs: Spec[] = [spec, fromJsonSchema({}, { pointer: '#/a', ignoreUnsupported: true })];

// @ts-expect-error It is no Standard Schema.
fromStandardSchema({ type: 'object' });
