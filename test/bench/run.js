/** `npm run bench -- [part…] [--rounds n] [--profile]`. It fails on a wrong result, never on a missed target. */
import { cpus, loadavg, totalmem, type, release } from 'node:os';
import { parseArgs } from 'node:util';
import { Profiles } from './profiles.js';

const PARTS = ['visit', 'browser', 'node', 'request', 'scale', 'worst', 'load'];
const USAGE = `Usage: npm run bench -- [${PARTS.join('|')}]… [--rounds <n>] [--profile]`;

function readArguments() {
  const options = { rounds: { type: 'string' }, profile: { type: 'boolean' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const unknown = positionals.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part "${unknown}".`);
  if (!/^[1-9]\d*$/.test(values.rounds ?? '1')) throw new Error('--rounds must be a whole number, 1 or more.');
  const rounds = values.rounds && Number(values.rounds);
  return { parts: positionals.length ? positionals : PARTS, rounds, profile: values.profile };
}

let settings;
try {
  settings = readArguments();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory}, ${type()} ${release()}, Node ${process.version}`);
console.log(`Load average at the start: ${loadavg()[0].toFixed(1)}`);
if (settings.profile) console.log('Profiling our side alone. The profiler slows it, so no target is judged.');

for (const part of settings.parts) {
  const profiles = settings.profile ? new Profiles(part) : undefined;
  try {
    const { run } = await import(`./${part}.js`);
    await run({ rounds: settings.rounds, profiles });
    profiles?.print();
  } catch (error) {
    console.error(`\nThe part "${part}" failed:`, error);
    process.exitCode = 1;
  }
}
