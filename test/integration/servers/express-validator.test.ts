import { test } from 'node:test';
import { body as check, oneOf, validationResult } from 'express-validator';
import { assertRead } from '../../protocol/assert-read.js';

test('reads express-validator’s results, without the values in them', async () => {
  const request = { body: { users: [{ password: 'Two words' }] } };
  await check('users.*.password', 'too_short').isLength({ min: 12 }).run(request);
  const result = validationResult(request);
  const errors = [['users[0].password', 'too_short']];
  assertRead([result, result.array(), result.mapped(), { errors: result.mapped() }], errors);
  await oneOf([check('email').exists()], { message: 'A' }).run(request);
  assertRead([validationResult(request)], [['', 'A'], ...errors]);
});
