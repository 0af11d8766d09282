/** `npm run test:watch -- <file>`: runs one test file, and again whenever it or what it imports changes. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const [file] = process.argv.slice(2);
if (!file || !existsSync(file)) {
  console.error(
    file ? `There is no file "${file}".` : 'Name a test file: npm run test:watch -- test/engine/run.test.ts',
  );
  process.exit(1);
}

const [runner, ...options] = file.endsWith('.browser.test.ts')
  ? ['web-test-runner', '--watch', '--files']
  : ['tsx', '--test', '--test-reporter=spec', '--watch'];
process.exitCode = spawnSync(runner, [...options, file], { stdio: 'inherit' }).status ?? 1;
