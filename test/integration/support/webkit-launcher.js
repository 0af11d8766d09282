import { WebdriverLauncher } from '@web/test-runner-webdriver';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from '../../support/find-program.js';
import { freePort } from '../../support/free-port.js';

const HOST = '127.0.0.1';

/** Starts a program in a process group of its own, which ends with this process. */
function start(program, args, options) {
  const child = spawn(program, args, { detached: true, stdio: 'ignore', ...options });
  process.once('exit', () => child.exitCode === null && !child.signalCode && process.kill(-child.pid));
  return child;
}

/** Starts an X server without a network port, and gives the display that it chose. */
async function startDisplay(program) {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
  const server = start(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await Promise.race([once(server.stdout, 'data'), once(server.stdout, 'end')]);
  if (!number) throw new Error(`${program} ended without opening a display.`);
  return `:${String(number).trim()}`;
}

/** A folder of GTK settings under which two quick clicks stay single clicks, as they do in the other browsers' drivers. */
function createSettings() {
  const folder = mkdtempSync(join(tmpdir(), 'webkit-settings-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const version of ['gtk-3.0', 'gtk-4.0']) {
    mkdirSync(join(folder, version));
    writeFileSync(join(folder, version, 'settings.ini'), '[Settings]\ngtk-double-click-time=0\n');
  }
  return folder;
}

async function startDriver(program, port, display) {
  const env = {
    ...process.env,
    DISPLAY: display,
    GDK_BACKEND: 'x11',
    NO_AT_BRIDGE: '1',
    XDG_CONFIG_HOME: createSettings(),
  };
  const driver = start(program, [`--host=${HOST}`, `--port=${port}`], { env });
  for (let tries = 0; tries < 300 && driver.exitCode === null; tries++) {
    if (await fetch(`http://${HOST}:${port}/status`).catch(() => false)) return;
    await sleep(100);
  }
  throw new Error(`${program} did not answer on port ${port}.`);
}

class WebKitLauncher extends WebdriverLauncher {
  /** One key at a time. Given several, the driver holds them all down, and a doubled letter is typed once. */
  async sendKeys(sessionId, keys) {
    for (const key of keys) await super.sendKeys(sessionId, [key]);
  }
}

/** A launcher for WebKitGTK, on a virtual display. */
export async function webkitLauncher() {
  const xvfb = findProgram({ variable: 'XVFB_PATH', names: ['Xvfb'], debianPackage: 'xvfb' });
  const driver = findProgram({
    variable: 'WEBKIT_DRIVER_PATH',
    names: ['WebKitWebDriver'],
    debianPackage: 'webkit2gtk-driver',
  });
  // By default these signals end Node without an `exit` event.
  for (const signal of ['SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
  const port = await freePort();
  await startDriver(driver, port, await startDisplay(xvfb));
  const capabilities = { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true };
  return new WebKitLauncher({ hostname: HOST, port, path: '/', capabilities });
}
