import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFileAtomically } from '../../src/cli/write-file.js';
import { fixed, folderWith, run, styled } from './helpers.js';

const [BAD, GOOD] = ['gtk-button-images = false\n', 'gtk-button-images = 0\n'];
const read = (folder: string, name: string) => fs.readFileSync(path.join(folder, name), 'latin1');

test.each([
  ['alone on its line', '\n  gradients = TRUE\n  roundness = 1\n', '\n  roundness = 1\n'],
  ['before a comment', '\n  gradients = TRUE # old\n', '\n  # old\n'],
  ['after another', ' roundness = 1 gradients = TRUE\n', ' roundness = 1\n'],
  ['with CRLF', '\r\n\tgradients = TRUE\r\n', '\r\n'],
  ['around a comment', ' gradients = /* why */ TRUE ', ' gradients = /* why */ TRUE '],
])('a retired option %s leaves all else as it was', (_, before, after) => {
  expect(fixed(styled(`engine "murrine" {${before}}`))).toBe(styled(`engine "murrine" {${after}}`));
});

test('a renamed option keeps its meaning and its decimal point', () => {
  expect(fixed(styled('engine "murrine" { hilight_ratio = 0.90909 }'))).toContain('{ highlight_shade = 1.0 }');
});

test('a fix that uncovers another is followed by it', () => {
  expect(fixed('\uFEFFgtk-toolbar-style = “icons”\n')).toBe('gtk-toolbar-style = icons\n');
});

describe('--fix', () => {
  test('keeps every other byte, in any encoding', () => {
    const around = (text: string) => `# caf\xe9 \r\n\t${text.trim()}  \r\n# no last newline`;
    const folder = folderWith({ gtkrc: Buffer.from(around(BAD), 'latin1') });
    expect(run(folder, ['lint', '--fix'])).toMatchObject({ status: 0, stderr: expect.stringContaining('Fixed 1') });
    expect(read(folder, 'gtkrc')).toBe(around(GOOD));
  });

  test('mends included files, but none outside the folder', () => {
    const other = 'gtk-menu-images = false';
    const folder = folderWith({ 'T/gtkrc': 'include "a.rc"\ninclude "../b.rc"', 'T/a.rc': BAD, 'b.rc': other });
    run(folder, ['lint', '--fix', 'T/gtkrc']);
    expect([read(folder, 'T/a.rc'), read(folder, 'b.rc')]).toEqual([GOOD, other]);
  });

  test('does not touch a file that needs nothing', () => {
    const file = path.join(folderWith({ gtkrc: GOOD }), 'gtkrc');
    const { ino, mtimeMs } = fs.statSync(file);
    run('.', ['lint', '--fix', file]);
    expect(fs.statSync(file)).toMatchObject({ ino, mtimeMs });
  });

  test('on standard input prints the text, and writes no file', () => {
    const folder = folderWith({ gtkrc: BAD });
    expect(run(folder, ['lint', '--fix', '--stdin-filename', 'gtkrc'], { input: BAD }).stdout).toBe(GOOD);
    expect(read(folder, 'gtkrc')).toBe(BAD);
  });
});

test('--diff writes nothing, and git applies its patch', () => {
  const folder = folderWith({ 'my thème/gtkrc': `\uFEFF# é\r\n${BAD.trim()}` });
  const { status, stdout } = run(folder, ['lint', '--diff']);
  expect(status).toBe(1);
  expect(read(folder, 'my thème/gtkrc')).toContain('false');
  execFileSync('git', ['apply'], { cwd: folder, input: stdout });
  expect(fs.readFileSync(path.join(folder, 'my thème/gtkrc'), 'utf8')).toBe(`# é\r\n${GOOD.trim()}`);
  expect(run(folder, ['lint', '--diff'])).toMatchObject({ status: 0, stdout: '' });
});

test('--diff patches the file that a symbolic link leads to', () => {
  const folder = folderWith({ 'common/theme': BAD });
  fs.symlinkSync('common/theme', path.join(folder, 'gtkrc'));
  execFileSync('git', ['apply'], { cwd: folder, input: run(folder, ['lint', '--diff']).stdout });
  expect(read(folder, 'gtkrc')).toBe(GOOD);
});

describe('a write', () => {
  test('keeps the mode, and leaves no draft', () => {
    const folder = folderWith({ a: 'old' });
    fs.chmodSync(path.join(folder, 'a'), 0o660);
    writeFileAtomically(path.join(folder, 'a'), 'new');
    expect(fs.statSync(path.join(folder, 'a')).mode & 0o777).toBe(0o660);
    expect(fs.readdirSync(folder)).toEqual(['.git', 'a']);
  });

  test.each([
    ['symbolic', fs.symlinkSync],
    ['hard', fs.linkSync],
  ])('goes through a %s link', (_, link) => {
    const folder = folderWith({ a: 'much older' });
    link(path.join(folder, 'a'), path.join(folder, 'b'));
    writeFileAtomically(path.join(folder, 'b'), 'new');
    expect([read(folder, 'a'), read(folder, 'b')]).toEqual(['new', 'new']);
  });

  test('that fails names the file and the cause', () => {
    expect(() => writeFileAtomically(path.join(folderWith({}), 'gone/a'), '')).toThrow(
      /gone\/a: cannot be written: no such/,
    );
  });
});
