/** In a file of its own, since it registers a validator under a built-in name. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { compile, defineValidator, register } from '../../src/core.js';
import { Rule } from '../../src/engine/rule.js';
import { clientSpec } from '../../src/server.js';
import { words } from '../../src/validators/words.js';

it("clientSpec gives a page the rule for an application's own words validator, and not for the built-in one", async () => {
  const own = defineValidator({
    options: { max: 'number' },
    prepare:
      ({ max }) =>
      () =>
        `Ours allows ${max}.`,
  });
  register({ validators: { words: own } });
  const spec = clientSpec([['story', 'words', { max: 2 }]]);
  assert.deepEqual((await compile(spec).validate({ story: 'a' })).errors, { story: ['Ours allows 2.'] });

  const [[, validator, options]] = spec.rules;
  const inPlainPage = new Rule({ place: 'Rule', validator, options }, { inBrowser: true, validators: { words } });
  assert.equal(inPlainPage.check, undefined);
});
