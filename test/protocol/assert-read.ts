import assert from 'node:assert/strict';
import { readErrorBody } from '../../src/protocol/error-body.js';

const sent = (body) => JSON.parse(JSON.stringify(body));

export function assertRead(bodies, errors) {
  for (const body of bodies) {
    for (const isGiven of [true, false]) {
      assert.deepEqual(readErrorBody(sent(body), isGiven)?.sort(), errors, JSON.stringify(body));
    }
  }
}
