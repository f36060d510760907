import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { BIN, ROOT, folderWith, listing, run, styled } from './helpers.js';
import { project } from './project.js';

const PLAIN = styled('bg[NORMAL] = "#123456"');
const FILES = {
  'plain.gtkrc': PLAIN,
  'error.gtkrc': `include "gone.rc"\n${PLAIN}`,
  'fatal.gtkrc': `${PLAIN}7\nstyle "late" { bg[NORMAL] = "#abcdef" } class "GtkButton" style "late"`,
  'loss.gtkrc': `${PLAIN}class "GimpRuler" style "s"\nstyle "unused" {}`,
  'empty/notes.txt': '',
};

async function command(args: string) {
  const { convert: runHere, top, read } = project(FILES);
  return { ...(await runHere(args)), made: () => listing(top).filter((name) => !(name in FILES)), read };
}

test('a file, standard input, -o and the library give the same GTK 3 stylesheet', async () => {
  const { css } = convert({ path: 'gtkrc', contents: PLAIN });
  expect(css).toMatch(/^.*for GTK 3[^]*#123456/);
  expect(await command('plain.gtkrc --strict')).toMatchObject({ status: 0, stdout: css, stderr: '' });
  expect(run(ROOT, ['convert', '-', '-o', '-'], { input: PLAIN })).toMatchObject({ status: 0, stdout: css });
  const { stdout, read } = await command('plain.gtkrc -o new/folder/gtk.css');
  expect([stdout, read('new/folder/gtk.css')]).toEqual(['', css]);
});

test('--out-dir writes a theme for both, named after the folder', async () => {
  const { status, stdout, made, read } = await command('plain.gtkrc --out-dir themes/Calm/');
  expect([status, stdout]).toEqual([0, '']);
  expect(made().filter((name) => !name.includes('/assets/'))).toEqual(
    `gtk-2.0/gtkrc gtk-3.0/custom.css gtk-3.0/gtk-dark.css gtk-3.0/gtk.css gtk-3.0/settings.ini gtk-4.0/custom.css
    gtk-4.0/gtk-dark.css gtk-4.0/gtk.css gtk-4.0/settings.ini gtk-4.16/gtk-dark.css gtk-4.16/gtk.css gtk-4.16/settings.ini
    gtk-4.2/gtk-dark.css gtk-4.2/gtk.css gtk-4.2/settings.ini index.theme`
      .split(/\s+/)
      .map((name) => `themes/Calm/${name}`),
  );
  expect(read('themes/Calm/index.theme')).toContain('\nGtkTheme=Calm\n');
});

test('--target and --overrides-only narrow what is written', async () => {
  expect((await command('plain.gtkrc --target gtk4 --overrides-only --out-dir out')).made()).toEqual([
    'out/gtk-4.0/gtk.css',
  ]);
});

test('a fatal error writes nothing', async () => {
  const { status, stdout, stderr, made } = await command('fatal.gtkrc --out-dir out');
  expect([status, stdout, made()]).toEqual([1, '', []]);
  expect(stderr).toMatch(/fatal.gtkrc:5:1[^]*use --partial/);
});

test.each(['--partial', '--force'])('%s converts what comes before a fatal error', async (flag) => {
  const { status, stdout, stderr } = await command(`fatal.gtkrc ${flag}`);
  expect([status, stdout]).toEqual([0, convert({ path: 'gtkrc', contents: PLAIN }).css]);
  expect(stderr).toMatch(/^fatal.gtkrc:5:1: fatal error: /);
});

test.each([
  ['error.gtkrc', 0, /^error.gtkrc:1:9: error: .*\[missing-include\]\n$/],
  ['error.gtkrc --strict --quiet', 1, /missing-include[^]*there is one/],
  ['loss.gtkrc', 0, /^loss.gtkrc:5:1: info: .*\[convert\/application-class\]\n$/],
  ['loss.gtkrc --quiet', 0, /^$/],
  ['loss.gtkrc --strict', 1, /--strict/],
])('%s converts, and exits %i', async (args, status, stderr) => {
  expect(await command(args)).toMatchObject({
    status,
    stdout: expect.stringContaining('#123456'),
    stderr: expect.stringMatching(stderr),
  });
});

test.each([
  ['gone.gtkrc', 'gone.gtkrc: no such file'],
  ['empty', 'this folder has no gtk-2.0/gtkrc'],
  ['plain.gtkrc loss.gtkrc', 'too many arguments'],
  ['plain.gtkrc --target gtk2', 'gtk3, gtk4'],
  ['plain.gtkrc -o a.css --out-dir b', 'cannot be used with'],
  ['plain.gtkrc --out-dir ', '--out-dir needs a path'],
  ['plain.gtkrc -o empty', 'empty: cannot be written'],
  ['plain.gtkrc -o plain.gtkrc', 'is part of the input'],
  ['fatal.gtkrc --partial -o plain.gtkrc', 'was not generated'],
  ['plain.gtkrc --check', '--check needs the --out-dir or -o'],
])('%s exits 2', async (args, message) => {
  const { status, stdout, stderr, made } = await command(args);
  expect([status, stdout, made()]).toEqual([2, '', []]);
  expect(stderr).toContain(message);
});

test("--xeno-env follows Xenophilia's variables, and nothing else does", () => {
  const xeno = (flags: string[], env: object) => run(ROOT, ['convert', 'samples/xenophilia', ...flags], { env });
  const { css } = convert(path.join(ROOT, 'samples/xenophilia'));
  const env = { XENO_THEME_PATCH: 'NOT SCROLLBAR' };
  expect(xeno([], env).stdout).toBe(css);
  const { status, stdout } = xeno(['--xeno-env'], env);
  expect([status, stdout === css]).toEqual([0, false]);
  expect(xeno(['--xeno-env'], { XENO_THEME_CMAP: 'MAYBE' })).toMatchObject({ status: 2, stdout: '' });
});

test('control characters of a theme do not reach the terminal', () => {
  const { stderr } = run(ROOT, ['convert', '-'], { input: `${PLAIN}class "Gimp\\033[2J\\r\\n" style "s"` });
  expect(stderr).toMatch(/^\P{Cc}*\\u001b\P{Cc}*\n$/u);
});

test('a closed standard output ends quietly', async () => {
  const child = spawn(process.execPath, [BIN, 'convert', 'plain.gtkrc'], { cwd: folderWith(FILES) });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([status, stderr]).toEqual([0, []]);
});

test('Ctrl-C in the middle of a write takes effect once the theme is whole', async () => {
  const interrupt = `const fs = require('node:fs'), { renameSync } = fs;
    fs.renameSync = (...paths) => (process.kill(process.pid, 'SIGINT'), renameSync(...paths));`;
  const { top, convert: runHere } = project({ ...FILES, 'interrupt.cjs': interrupt });
  const line = 'plain.gtkrc --target gtk4 --out-dir out';
  const { signal } = spawnSync(process.execPath, ['-r', './interrupt.cjs', BIN, 'convert', ...line.split(' ')], {
    cwd: top,
  });
  expect([signal, await runHere(`${line} --check`)]).toMatchObject(['SIGINT', { status: 0 }]);
});
