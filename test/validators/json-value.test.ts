import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Rule } from '../../src/engine/rule.js';
import { jsonValue } from '../../src/validators/json-value.js';

const runsInPage = (options) =>
  !!new Rule({ place: 'Rule', validator: 'jsonValue', options }, { inBrowser: true, validators: { jsonValue } }).check;

it('jsonValue with none of its own options is left to the server, whose method it may be', () => {
  assert.equal(runsInPage({}), false);
  assert.equal(runsInPage({ message: 'No.', skipOnEmpty: false }), false);
  assert.equal(runsInPage({ type: 'number' }), true);
});
