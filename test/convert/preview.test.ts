import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, folderWith, listing, png, styled } from './helpers.js';

const colored = (color: string) => styled(`bg[NORMAL] = "${color}"`);

/** Stands in for an application: it copies the theme that GTK would find, and logs the pid of a child that stays. */
const STAND_IN = `#!/bin/sh
PATH='${process.env.PATH}'
theme="\${XDG_DATA_DIRS%%:*}/themes/\${GTK_THEME%:dark}"
ls "$theme" > folders; cat "$theme"/*/gtk.css > seen.css; echo "$0 $* $XDG_DATA_DIRS" > called
echo "$GTK_THEME" > selected; cat "$theme"/gtk-3.0/gtk-dark.css > dark.css 2> /dev/null
[ -z "$STATUS" ] || exit "$STATUS"
sleep 60 &
echo $! >> started
wait`;

function start(args: string, { files = {}, env = {}, programs = ['app'] } = {}) {
  const standIns = Object.fromEntries(programs.map((name) => [`bin/${name}`, STAND_IN]));
  const cwd = folderWith({ 'Calm/gtk-2.0/gtkrc': colored('#123456'), ...standIns, ...files });
  const at = (name: string) => path.join(cwd, name);
  for (const name of Object.keys(standIns)) fs.chmodSync(at(name), 0o755);
  fs.mkdirSync(at('tmp'));
  const child = spawn(process.execPath, [BIN, 'preview', ...args.split(' ')], {
    cwd,
    env: { PATH: at('bin'), TMPDIR: at('tmp'), HOME: at('home'), ...env },
  });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  // This waits for all processes that hold its stderr, so for the stand-in's child too.
  const closed = once(child, 'close');
  onTestFinished(() => (child.kill(), closed.then(() => {})));
  const read = (name: string) => fs.readFileSync(at(name), 'utf8');
  const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
  return {
    at,
    read,
    child,
    stderr: () => stderr,
    hears: (text: string) => until(() => expect(stderr).toContain(text)),
    starts: (times: number) => until(() => expect(read('started').trim().split('\n')).toHaveLength(times)),
    /** As an editor saves: under another name first. */
    save(name: string, contents: string | Uint8Array) {
      fs.writeFileSync(at('draft'), contents);
      fs.renameSync(at('draft'), at(`Calm/gtk-2.0/${name}`));
    },
    /** The exit code, once nothing is left behind. */
    async end() {
      const [status] = await closed;
      expect([fs.readdirSync(at('tmp')), fs.existsSync(at('home'))]).toEqual([[], false]);
      return status;
    },
  };
}

test('the command gets the theme for both GTKs and its arguments, and gives the exit code', async () => {
  const { end, read, at, stderr } = start('Calm -- app --watch a', { env: { STATUS: '7' } });
  expect([await end(), stderr(), read('folders')]).toEqual([7, '', 'assets\ngtk-3.0\ngtk-4.0\ngtk-4.16\ngtk-4.2\n']);
  expect(read('seen.css')).toContain('#123456');
  expect(read('called')).toMatch(/app --watch a \S+:\/usr\/local\/share:\/usr\/share\n/);
  expect(listing(at('Calm'))).toEqual(['gtk-2.0/gtkrc']);
});

test('a dark variant is selected, with the colours of --scheme', async () => {
  const schemed = `gtk-color-scheme = "tint:#123456"\n${styled('bg[NORMAL] = @tint')}`;
  const options = { files: { 'Night/gtkrc': schemed }, env: { STATUS: '0' } };
  const { end, read } = start('Calm --target gtk3 --dark Night --scheme tint=#654321 --partial -- app', options);
  expect([await end(), read('selected')]).toEqual([0, expect.stringMatching(/:dark\n$/)]);
  expect(read('dark.css')).toContain('#654321');
});

test.each([
  ['Calm', ['gtk3-demo', 'gtk3-widget-factory', 'gtk4-widget-factory'], 'gtk3-widget-factory', 'assets\ngtk-3.0'],
  ['Calm --target gtk4', ['gtk3-widget-factory', 'gtk4-demo'], 'gtk4-demo', 'gtk-4.0\ngtk-4.16\ngtk-4.2'],
])('%s, with %j installed, starts %s', async (args, programs, program, folder) => {
  const { end, read } = start(args, { programs, env: { STATUS: '0', XDG_DATA_DIRS: '/opt/share' } });
  expect([await end(), read('folders')]).toEqual([0, `${folder}\n`]);
  expect(read('called')).toMatch(new RegExp(`${program} +\\S+:/opt/share\n`));
});

test.each([
  ['Calm', 2, 'install the package gtk-3-examples'],
  ['Calm --target gtk4', 2, 'install the package gtk-4-examples'],
  ['Calm --target gtk4 -- absent', 2, 'absent: no such program'],
  ['gone --watch -- app', 2, 'gone: no such file'],
  ['fatal.rc -- app', 1, 'fatal.rc:1:1 fatal error'],
])('%s starts nothing, and exits %i', async (args, status, message) => {
  const { end, stderr, at } = start(args, { files: { 'fatal.rc': '7' } });
  expect([await end(), stderr(), fs.existsSync(at('called'))]).toEqual([
    status,
    expect.stringContaining(message),
    false,
  ]);
});

test.each([
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])('%s ends the command and its children', async (signal, status) => {
  const { child, starts, end } = start('Calm --target gtk4 -- app');
  await starts(1);
  child.kill(signal);
  expect(await end()).toBe(status);
});

test('a command that ignores being asked to end is killed', async () => {
  const stubborn = { 'stubborn.sh': `trap '' TERM\n${STAND_IN}` };
  const { child, starts, end } = start('Calm --target gtk4 -- /bin/sh stubborn.sh', { files: stubborn });
  await starts(1);
  child.kill('SIGINT');
  expect(await end()).toBe(130);
});

test('--watch follows the gtkrc, its includes and its images, through mistakes', async () => {
  const files = { 'Calm/gtk-2.0/gtkrc': '7' };
  const { child, save, starts, hears, read, at, end } = start('Calm --watch --target gtk4 -- app', { files });
  await hears('Nothing to show');
  const gtkrc = `${styled('bg_pixmap[NORMAL] = "tile.png"')}include "later.rc"`;
  save('gtkrc', gtkrc);
  await starts(1);

  save('later.rc', colored('#abcdef'));
  await starts(2);
  expect(read('seen.css')).toContain('#abcdef');

  const tile = () => /tile-\w+/.exec(read('seen.css'))[0];
  save('tile.png', png(1, 1));
  await starts(3);
  const first = tile();
  fs.writeFileSync(at('Calm/gtk-2.0/tile.png'), png(2, 2));
  await starts(4);
  expect(tile()).not.toBe(first);

  save('later.rc', '\n\n7');
  await hears('later.rc:3:1 fatal error');
  await hears('The last good look stays');
  fs.rmSync(at('Calm/gtk-2.0/gtkrc'));
  await hears('this folder has no');
  save('later.rc', colored('#fedcba'));
  save('gtkrc', gtkrc);
  await starts(5);
  expect(read('seen.css')).toContain('#fedcba');

  child.kill('SIGINT');
  expect(await end()).toBe(130);
});

test('--watch ends with the application', async () => {
  expect(await start('Calm --watch --target gtk4 -- app', { env: { STATUS: '0' } }).end()).toBe(0);
});
