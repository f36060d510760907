// Runs the command under test, and real GTK on a private X server.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../../..');
export const CACHE = process.env.GTKRC_TEST_CACHE;
if (!CACHE) throw new Error('Start these with `npm run test:gtk`, which builds what they need.');

export function run(file, args, options = {}) {
  return new Promise((resolve) => {
    execFile(file, args, { timeout: 120_000, maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export const tool = (args, options) => run(process.execPath, [path.join(ROOT, 'bin/gtkrc-tools.js'), ...args], options);

/** Builds one of the C files in test/gtk against a library that pkg-config knows. */
export async function compileProbe(source, library, program) {
  const flags = (await run('pkg-config', ['--cflags', '--libs', library])).stdout.trim().split(/\s+/);
  const { status, stderr } = await run('cc', ['-w', path.join(ROOT, 'test/gtk', source), '-o', program, ...flags]);
  if (status !== 0) throw new Error(`${source} does not compile: ${stderr}`);
}

/** An X server and a scratch folder. Programs on it see none of this machine's settings but GTK_PATH. */
export async function openDesktop() {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'gtkrc-test-'));
  const screen = ['-screen', '0', '1600x1200x24', '-dpi', '96'];
  const server = spawn('Xvfb', ['-displayfd', '1', ...screen, '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const env = {
    DISPLAY: `:${String(await once(server.stdout, 'data')).trim()}`,
    HOME: home,
    LC_ALL: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
    GTK_A11Y: 'none',
    GSK_RENDERER: 'cairo',
    GSETTINGS_BACKEND: 'memory',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    // Where GTK 2 finds engines that are not installed.
    ...(process.env.GTK_PATH && { GTK_PATH: process.env.GTK_PATH }),
  };
  return {
    env,
    /** `files` are contents by their paths within it. */
    newFolder(files = {}) {
      const folder = fs.mkdtempSync(path.join(home, 'case-'));
      for (const [name, contents] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
        fs.writeFileSync(path.join(folder, name), contents);
      }
      return folder;
    },
    /** With no arguments, the gallery loads the theme that `themeEnv` names and stops. */
    gallery: (version, themeEnv, args = []) =>
      run(path.join(CACHE, `gallery${version}`), args, {
        cwd: home,
        env: { ...env, ...(version === 4 && { GDK_DEBUG: 'gl-disable' }), ...themeEnv },
      }),
    close() {
      server.kill();
      fs.rmSync(home, { recursive: true, force: true });
    },
  };
}
