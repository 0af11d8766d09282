import assert from 'node:assert/strict';
import { it } from 'node:test';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { compile } from '../../../src/core.js';
import { fromStandardSchema } from '../../../src/schema.js';
import { send } from '../../schema/support.js';

it("reads a form's text by Valibot's Standard JSON Schema, beside what that cannot describe", async () => {
  const person = v.object({
    name: v.pipe(
      v.string(),
      v.trim(),
      v.check((name) => name !== '', 'Enter your name.'),
    ),
    age: v.pipe(v.number(), v.integer()),
    news: v.boolean(),
    tags: v.array(v.picklist(['a', 'b'])),
    born: v.optional(v.date()),
    photo: v.optional(v.file()),
  });
  const schema = compile(fromStandardSchema(toStandardJsonSchema(person)));
  assert.deepEqual((await send(schema, 'age=36')).errors, { name: ['Enter your name.'] });
  const { values } = await send(schema, 'name=+Ada&age=36&tags=a&born=&admin=1');
  assert.deepEqual(values, { name: 'Ada', age: 36, news: false, tags: ['a'] });
});
