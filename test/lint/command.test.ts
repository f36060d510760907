import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/lint/rules/index.js';
import { BIN, folderWith, run, styled } from './helpers.js';

const FILES = {
  'clean.gtkrc': 'gtk-cursor-blink = 0\n',
  'note.gtkrc': 'style "s" {}\n',
  'warning.gtkrc': 'gtk-cursor-blnk = 0\n',
  'error.gtkrc': 'include "gone.rc"\n',
};
const lint = (args: string, options = {}) => run(folderWith(FILES), ['lint', ...args.split(' ')], options);

describe('lint', () => {
  test.each([
    ['clean.gtkrc', 0],
    ['warning.gtkrc', 0],
    ['note.gtkrc --max-warnings 0', 0],
    ['warning.gtkrc --max-warnings 1', 0],
    ['warning.gtkrc --max-warnings 0', 1],
    ['warning.gtkrc --max-warnings 0 --quiet', 1],
    ['error.gtkrc', 1],
    ['--help', 0],
  ])('%s exits %i', (args, status) => expect(lint(args).status).toBe(status));

  test.each([
    ['gone.gtkrc', 'gone.gtkrc'],
    ['--format xml', 'xml'],
    ['--max-warnings -1', 'whole number'],
    ['--rule unused-stile', 'Did you mean `unused-style`?'],
    ['--min-severity fatal', 'info, warning, error'],
    ['--frobnicate', 'unknown option'],
    ['--config gone.json', 'gone.json'],
    ['- clean.gtkrc', 'not both'],
  ])('%s exits 2 with a plain message', (args, says) => {
    const { status, stdout, stderr } = lint(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(says);
    expect(stderr).not.toMatch(/^\s+at |bug/m);
  });

  test('goes on after a file that cannot be read', () => {
    expect(lint('gone.gtkrc warning.gtkrc')).toMatchObject({ status: 2, stdout: expect.stringContaining('1 warning') });
  });

  test('names a broken config once, however many files it governs', () => {
    const { status, stderr } = run(folderWith({ ...FILES, '.gtkrc-tools.json': '[]' }), [
      'lint',
      'clean.gtkrc',
      'note.gtkrc',
    ]);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/^.*must be an object\.\n$/) });
  });

  test('takes the current folder by default', () => {
    expect(run(folderWith(FILES), ['lint']).stdout).toContain('1 error, 1 warning, 1 info in 3 of 4 files.');
  });

  test('--quiet reports errors only', () => {
    expect(lint('--quiet -f compact').stdout).toMatch(/^error\.gtkrc:.*\n$/);
    expect(lint('--quiet warning.gtkrc').stdout).toBe('');
  });

  test.each([
    ['--rule unused-style --rule misspelled-setting', 0, ['note', 'warning']],
    ['--rule engine/*', 0, []],
    ['--min-severity warning', 1, ['error', 'warning']],
  ])('%s exits %i, and reports on %j', (args, status, files) => {
    const result = lint(`${args} -f compact`);
    expect([result.status, result.stdout.match(/^\w+/gm) ?? []]).toEqual([status, files]);
  });

  test('--rule switches on a rule that is off by default, and --fix leaves the other rules alone', () => {
    const input = styled('GtkMenuBar::window-dragging = 1\nGtkMenu::double-arrows = FALSE');
    expect(lint('- --fix --rule unknown-property', { input })).toMatchObject({
      stdout: input,
      stderr: expect.stringMatching(/unknown-property[^]*1 info in 1 file\.\n.*Fixed 0 problems/),
    });
  });

  test("a config's `maxWarnings` counts for its own files, unless the flag is given", () => {
    const config = (limit: number) => `{ "maxWarnings": ${limit} }`;
    const typo = FILES['warning.gtkrc'];
    const folder = folderWith({
      'a/gtkrc': typo,
      'a/.gtkrc-tools.json': config(0),
      gtkrc: typo,
      '.gtkrc-tools.json': config(1),
    });
    expect(run(folder, ['lint'])).toMatchObject({
      status: 1,
      stderr: 'gtkrc-tools: 1 warning, and `maxWarnings` in a/.gtkrc-tools.json allows 0.\n',
    });
    expect(run(folder, ['lint', '--max-warnings', '2']).status).toBe(0);
  });

  test('names a theme that has only a template, beside other themes and on its own', () => {
    const folder = folderWith({ 'built/gtkrc': '', 'built/gtkrc.in': '', 'source/gtk-2.0/gtkrc.in': '' });
    const stderr = expect.stringMatching(/^gtkrc-tools: source\/gtk-2.0\/gtkrc.in is a template.*\n$/);
    expect(run(folder, ['lint'])).toMatchObject({ status: 0, stderr });
    expect(run(folder, ['lint', 'source'])).toMatchObject({ status: 2, stderr });
  });

  test('finds, reports and fixes a theme in a folder whose name is in Latin-1', () => {
    const folder = folderWith({});
    const below = (name: string) => Buffer.from(`${folder}/café${name}`, 'latin1');
    fs.mkdirSync(below(''));
    fs.writeFileSync(below('/gtkrc'), 'include "a.rc"\n');
    fs.writeFileSync(below('/a.rc'), 'gtk-cursor-blink = 0;;\n');
    expect(run(folder, ['lint']).stdout).toContain('café/a.rc:1:');
    expect(run(folder, ['lint', '-f', 'sarif']).stdout).toContain('"uri": "caf%E9/a.rc"');
    expect(run(folder, ['lint', '--diff']).stdout).toContain('--- "a/caf\\351/a.rc"');
    expect(run(folder, ['lint', '--fix'])).toMatchObject({ status: 0, stdout: 'No problems in 2 files.\n' });
  });

  test('--fix still reports what it could not write', () => {
    const broken = styled('GtkMenu::double-arrows = FALSE');
    const folder = folderWith({ 'locked.gtkrc': broken, 'open.gtkrc': broken });
    // Root may write to any file, so the refusal comes from `access`, as it does for everyone else.
    const preload = `import fs from 'node:fs'; const access = fs.accessSync; fs.accessSync = (file, mode) => access(/locked/.test(file) ? '/no/such/file' : file, mode)`;
    expect(
      run(folder, ['lint', '--fix'], {
        env: { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}` },
      }),
    ).toEqual({
      status: 2,
      stdout: expect.stringMatching(/^locked.gtkrc:2:[^]*1 warning in 1 of 2 files/),
      stderr: expect.stringMatching(/locked.gtkrc: cannot be written.*\n.*Fixed 1 problem in 1 file/),
    });
  });

  test('reads standard input, under the name that it is given', () => {
    const input = 'include "clean.gtkrc"\ngtk-error-bel = 0';
    expect(lint('- -f compact', { input }).stdout).toMatch(/^<stdin>:2:1: warning.*\n$/);
    expect(lint('- -f compact --stdin-filename new.gtkrc', { input }).stdout).toMatch(/^new\.gtkrc:2:1: warning.*\n$/);
  });

  test.each([
    ['', {}, false],
    ['', { FORCE_COLOR: '1' }, true],
    ['', { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
    [' --color', { NO_COLOR: '1' }, true],
    [' --no-color', { FORCE_COLOR: '1' }, false],
  ])('with "%s" and %j, colour is %s', (flag, env, colored) => {
    expect(lint(`warning.gtkrc${flag}`, { env }).stdout.includes('\x1b[')).toBe(colored);
  });

  test("checks Xenophilia's variables only with --xeno-env", () => {
    const env = { XENO_THEME_PATCH: 'NOT SCROLBAR' };
    expect(lint('clean.gtkrc', { env }).status).toBe(0);
    expect(lint('clean.gtkrc --xeno-env', { env })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('SCROLBAR'),
    });
  });

  test('ends quietly when its output is closed', async () => {
    const cwd = folderWith({ gtkrc: Array.from({ length: 2000 }, (_, index) => `style "s${index}" {}\n`).join('') });
    const child = spawn(process.execPath, [BIN, 'lint'], { cwd });
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect({ errors, status }).toEqual({ errors: [], status: 0 });
  });
});

describe('explain', () => {
  test('lists every rule', () => {
    const lines = run('.', ['explain']).stdout.trim().split('\n');
    expect(lines.map((line) => line.split(' ')[0])).toEqual([...RULES.keys()]);
  });

  test('describes one, with its example', () => {
    expect(run('.', ['explain', 'undefined-style']).stdout).toMatch(/Default: error[^]*style "docks"[^]*Instead/);
  });

  test('suggests the near name', () => {
    expect(run('.', ['explain', 'undefined-stile'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean `undefined-style`?'),
    });
  });
});
