/** `dist/validated-form.min.js`: the classic script. Loaded twice, the first copy and its registry stay. */
import type * as core from './core.js';
import { registerForPage } from './elements/define.js';
import { defineElements } from './elements/whole.js';
import { defineValidator } from './engine/define-validator.js';
import { registerBuiltIns } from './engine/registry.js';
import { compile, validateValue } from './engine/schema.js';
import * as builtIns from './validators/index.js';

declare global {
  var ValidatedForm: Pick<typeof core, 'register' | 'compile' | 'validateValue' | 'defineValidator'>;
}

const page = globalThis as { ValidatedForm?: Record<string, unknown> };

// An element with the id "ValidatedForm" is a global too.
if (!page.ValidatedForm?.register) {
  registerBuiltIns({ validators: builtIns });
  page.ValidatedForm = { register: registerForPage, compile, validateValue, defineValidator };
  defineElements();
}
