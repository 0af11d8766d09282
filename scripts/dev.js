/** `npm run dev`: serves the demo. A change in src/ rebuilds the library, and one there or in demo/ restarts the server. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';

/** An editor saves in several steps. */
const SETTLE_MS = 150;

let server;
let needsBuild = true;
let timer;
let queue = Promise.resolve();

async function build() {
  console.log('Building…');
  const [code] = await once(
    spawn('npm run build --silent', { shell: true, stdio: ['ignore', 'ignore', 'inherit'] }),
    'exit',
  );
  return code === 0;
}

async function stopServer() {
  if (server?.kill()) await once(server, 'exit');
}

async function refresh() {
  if (needsBuild) {
    needsBuild = false;
    if (!(await build())) {
      needsBuild = true;
      return console.error('The build failed. It runs again at the next change.');
    }
  }
  await stopServer();
  server = spawn(process.execPath, ['--import', 'tsx', 'demo/server.ts'], { stdio: 'inherit' });
}

function refreshSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => (queue = queue.then(refresh)), SETTLE_MS);
}

watch('src', { recursive: true }, () => {
  needsBuild = true;
  refreshSoon();
});
watch('demo', { recursive: true }, refreshSoon);
process.on('SIGTERM', () => stopServer().then(() => process.exit()));
refreshSoon();
