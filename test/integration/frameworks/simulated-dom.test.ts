/** People test their forms under jsdom and happy-dom. Each way to set that up runs in a process of its own. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const UNIT_TEST = fileURLToPath(new URL('unit-test.js', import.meta.url));

describe('a unit test of a form passes, and its process ends', { concurrency: 2 }, () => {
  for (const dom of ['jsdom', 'happy-dom']) {
    for (const setup of ['globals', 'script']) {
      it(`under ${dom}, with ${setup === 'script' ? 'the classic script' : "the window's globals on Node's"}`, async () => {
        const output = await promisify(execFile)(process.execPath, [UNIT_TEST, dom, setup], { timeout: 50_000 });
        assert.deepEqual(output, { stdout: 'passed\n', stderr: '' });
      });
    }
  }
});
