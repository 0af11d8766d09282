import assert from 'node:assert/strict';
import { it } from 'node:test';
import { register } from '../../src/auto.js';

it("keeps an application's validator when the built-in ones come later, and completes those that were bare", async () => {
  register({ validators: { email: () => 'Ours.' } });
  const { validateValue } = await import('../../src/core.js');
  assert.deepEqual((await validateValue('a@example.com', 'email')).errors, { value: ['Ours.'] });
  assert.ok((await validateValue('1,5', 'number', { locale: 'de', step: 0.5 })).valid);
});
