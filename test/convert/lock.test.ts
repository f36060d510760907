import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, styled } from './helpers.js';
import { project, snapshot } from './project.js';

const themeWith = (name: string, color: string) => ({
  [`${name}/gtk-2.0/gtkrc`]: styled(`bg[NORMAL] = "${color}" text[NORMAL] = "#111111"`),
  [`${name}/xfwm4/${name}`]: name,
});

/** At its third move, says so and waits for the file `go`. */
const PAUSE = `const fs = require('node:fs'), { renameSync } = fs;
  let moves = 0;
  fs.renameSync = (...paths) => {
    if (++moves === 3) fs.writeSync(1, 'paused');
    while (moves === 3 && !fs.existsSync('go')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    renameSync(...paths);
  };`;

const FILES = { ...themeWith('Red', '#ffdddd'), ...themeWith('Blue', '#ddddff'), 'pause.cjs': PAUSE };
const into = (theme: string, folder = 'out/New') => `${theme} --quiet --target gtk4 --out-dir ${folder}`;
const FINE = { status: 0, stdout: '', stderr: '' };

/** Another process is halfway through putting `Red` in place. `fresh` is what `Blue` alone gives. */
async function duringAWrite() {
  const repository = project(FILES);
  await repository.convert(into('Blue', 'fresh/New'));
  const args = ['-r', './pause.cjs', BIN, 'convert', ...into('Red').split(' ')];
  const other = spawn(process.execPath, args, { cwd: repository.top });
  onTestFinished(() => void other.kill('SIGKILL'));
  const ended = once(other, 'close');
  await once(other.stdout, 'data');
  return { ...repository, other, ended, fresh: snapshot(repository.at('fresh')) };
}

function spyOn(object, name: string) {
  const spy = vi.spyOn(object, name);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('a second conversion waits for the first, and then replaces all of it', async () => {
  const { convert, write, at, ended, fresh } = await duringAWrite();
  const { writeFileSync } = fs;
  let tries = 0;
  spyOn(Date, 'now').mockReturnValue(Date.now());
  spyOn(fs, 'writeFileSync').mockImplementation((file, ...rest) => {
    if (String(file).endsWith('.lock') && ++tries === 3) write('go', '');
    writeFileSync(file, ...rest);
  });
  expect([await convert(into('Blue')), await ended]).toEqual([FINE, [0, null]]);
  expect(snapshot(at('out'))).toEqual(fresh);
});

test('it gives up on one that hangs, and leaves its work alone', async () => {
  const { convert, write, other, ended } = await duringAWrite();
  let now = Date.now();
  spyOn(Date, 'now').mockImplementation(() => (now += 4000));
  expect(await convert(into('Blue'))).toMatchObject({
    status: 2,
    stderr: `gtkrc-tools: Another conversion (process ${other.pid}) is writing to out/New, so nothing was written.\n`,
  });
  write('go', '');
  expect([await ended, await convert(`${into('Red')} --check`)]).toEqual([[0, null], FINE]);
});

test('one that was killed does not block the next', async () => {
  const { convert, at, other, ended, fresh } = await duringAWrite();
  other.kill('SIGKILL');
  await ended;
  expect([await convert(into('Blue')), snapshot(at('out'))]).toEqual([FINE, fresh]);
});

test.runIf(process.platform === 'linux')('nor does it when another process has its number by now', async () => {
  const { convert, at, other, ended, fresh } = await duringAWrite();
  other.kill('SIGKILL');
  await ended;
  const left = fs.readdirSync(at('out/New')).filter((name) => name.includes(`-${other.pid}-`));
  expect(left).toHaveLength(2);
  for (const name of left)
    fs.renameSync(at(`out/New/${name}`), at(`out/New/${name.replace(`${other.pid}`, `${process.ppid}`)}`));
  expect([await convert(into('Blue')), snapshot(at('out'))]).toEqual([FINE, fresh]);
});

/** Fails as the system does. Like Node's own, a recursive `mkdir` then says that there is no such file. */
function failing(name: string, code: string, applies: (file: string) => boolean = () => true) {
  const real = fs[name];
  spyOn(fs, name).mockImplementation((file, ...rest) => {
    if (!applies(String(file))) return real(file, ...rest);
    const errno = -os.constants.errno[rest[0]?.recursive ? 'ENOENT' : code];
    throw Object.assign(new Error(code), { errno, syscall: name });
  });
}

test('a file that the other moves away while the second takes its first look is no error', async () => {
  const { convert } = project(FILES);
  await convert(into('Red'));
  let looks = 0;
  failing('readFileSync', 'ENOENT', (file) => file.endsWith('New/xfwm4/Red') && ++looks === 1);
  expect([await convert(into('Blue')), looks]).toEqual([FINE, 2]);
});

test('a read-only file system is called that, unless the folder there is current', async () => {
  const { convert } = project(FILES);
  await convert(into('Red'));
  for (const name of ['mkdirSync', 'writeFileSync']) failing(name, 'EROFS');
  expect(await convert(into('Red'))).toEqual(FINE);
  const others = ['-o new/gtk.css', '--baseline new/known.json --update-baseline'].map(
    (each) => `Blue --quiet ${each}`,
  );
  for (const line of [into('Blue'), into('Blue', 'new/New'), ...others])
    expect(await convert(line)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/: cannot be written: read-only file system.\n$/),
    });
});

test.each([into('Red', 'empty/a/New'), 'Red --quiet -o empty/a/b/gtk.css'])(
  'a full disk leaves no folder that %s made',
  async (line) => {
    const { convert, at } = project(FILES);
    fs.mkdirSync(at('empty'));
    failing('writeFileSync', 'ENOSPC', (file) => !file.endsWith('.lock'));
    expect(await convert(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('no space left') });
    expect(snapshot(at('empty'))).toEqual({});
  },
);
