/** Database servers of the tests' own: each in a temporary folder, with a socket there and no network port. */
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { findProgram } from '../../support/find-program.js';

const run = promisify(execFile);

// Debian keeps the servers off a user's PATH.
const POSTGRES_HOME = '/usr/lib/postgresql';
const versions = existsSync(POSTGRES_HOME) ? readdirSync(POSTGRES_HOME).sort((a, b) => b - a) : [];
const folders = versions.map((version) => join(POSTGRES_HOME, version, 'bin'));
process.env.PATH = [process.env.PATH, ...folders, '/usr/sbin'].join(delimiter);

/** A new folder, and the options of a process that works in it. Neither server runs as root, so `nobody` stands in. */
function workplace() {
  const folder = mkdtempSync(join(tmpdir(), 'validated-form-'));
  const options = { cwd: folder, env: { PATH: process.env.PATH, TMPDIR: folder } };
  if (process.getuid() !== 0) return { folder, options };
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  chownSync(folder, uid, gid);
  return { folder, options: { ...options, uid, gid } };
}

/** Sets a server up, starts it, and waits until `connect` succeeds. Gives the function that stops and removes it. */
async function start({ folder, options }, { setUp, command, connect }) {
  let server, closed;
  let log = '';
  const isRunning = () => server?.exitCode === null && server.signalCode === null;
  const quit = () => server?.kill('SIGQUIT');
  process.once('exit', quit);

  async function stop() {
    // On this signal PostgreSQL waits for its clients, which are still hanging up when a pool says that it has ended.
    server?.kill('SIGTERM');
    void setTimeout(30_000, undefined, { ref: false }).then(quit);
    await closed;
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    await run(setUp[0], setUp.slice(1), options);
    server = spawn(command[0], command.slice(1), { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
    closed = once(server, 'close');
    server.stderr.on('data', (text) => (log += text));
    for (const deadline = Date.now() + 120_000; isRunning() && Date.now() < deadline; await setTimeout(200)) {
      const connection = await connect().catch(() => {});
      if (!connection) continue;
      await connection.end();
      return stop;
    }
    throw new Error(`${command[0]} did not start:\n${log}`);
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function startPostgres() {
  const postgres = findProgram({ variable: 'POSTGRES_PATH', names: ['postgres'], debianPackage: 'postgresql' });
  const place = workplace();
  const data = join(place.folder, 'data');
  const settings = { host: place.folder, port: 5432, user: 'test', database: 'postgres', ssl: false };
  const stop = await start(place, {
    setUp: [
      join(dirname(postgres), 'initdb'),
      '-D',
      data,
      '-U',
      'test',
      '-A',
      'trust',
      '-E',
      'UTF8',
      '--no-locale',
      '--no-sync',
    ],
    command: [postgres, '-D', data, '-k', place.folder, '-p', '5432', '-c', 'listen_addresses=', '-c', 'fsync=off'],
    async connect() {
      const client = new pg.Client(settings);
      await client.connect();
      return client;
    },
  });
  return { settings, stop };
}

export async function startMariaDb() {
  const debianPackage = 'mariadb-server';
  const mariadbd = findProgram({ variable: 'MARIADBD_PATH', names: ['mariadbd'], debianPackage });
  const install = findProgram({ variable: 'MARIADB_INSTALL_DB_PATH', names: ['mariadb-install-db'], debianPackage });
  const place = workplace();
  const socketPath = join(place.folder, 'socket');
  const shared = ['--no-defaults', `--datadir=${join(place.folder, 'data')}`, '--innodb-log-file-size=8M'];
  const settings = { socketPath, user: 'root' };
  const stop = await start(place, {
    setUp: [install, ...shared, '--auth-root-authentication-method=normal', '--skip-test-db', '--skip-name-resolve'],
    command: [mariadbd, ...shared, `--socket=${socketPath}`, '--skip-networking', '--innodb-flush-log-at-trx-commit=0'],
    connect: () => mysql.createConnection(settings),
  });
  return { settings, stop };
}
