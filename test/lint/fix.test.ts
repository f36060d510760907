import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFileAtomically } from '../../src/cli/write-file.js';
import { applyFixes } from '../../src/lint/fix.js';
import { diagnosticsOf, fixed, folderWith, run, styled } from './helpers.js';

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

describe('a right fix or none', () => {
  const ATTACH = 'class "GtkWidget" style "a"\n';
  test.each([
    ['style "a" "a" { }', 'style "a" { }'],
    ['style "a" { font_name = ‘Bob’s Font 10’ }', 'style "a" { font_name = "Bob’s Font 10" }'],
    ['style "a" { font_name = “Boys’ Font” } # Bob’s', 'style "a" { font_name = "Boys’ Font" } # Bob’s'],
    ['style ’b’ { } style ’a’ = ’b’ { }', 'style "b" { } style "a" = "b" { }'],
    ['style "a" { xthickness = 2 // thin }', 'style "a" { xthickness = 2 // thin }'],
    ['style "a" { xthickness = 2 // not { 3 }\n}', 'style "a" { xthickness = 2 # not { 3 }\n}'],
  ])('%j', (before, after) => expect(fixed(`${before}\n${ATTACH}`)).toBe(`${after}\n${ATTACH}`));

  test('a disable comment moves with its line', () => {
    const [lines, style] = [
      '# gtkrc-disable-next-line misspelled-class\nclass "Gtkwidget" style "a"\n',
      'style "a" { }\n',
    ];
    expect(fixed(lines + style)).toBe(style + lines);
  });

  test.each([
    '# gtkrc-disable misspelled-class\nclass "Gtkwidget" style "a"\n# gtkrc-enable\nstyle "a" { }\n',
    styled('engine "murrine" {\n# gtkrc-disable-next-line engine/out-of-range\ngradients = TRUE\nroundness = 1\n}'),
  ])('no line leaves its disable comment in %j', (text) => expect(fixed(text)).toBe(text));
});

test.each([
  ['two insertions at one place', { start: 1, end: 1 }, { start: 1, end: 1 }, 'a1bc'],
  ['an insertion within a replacement', { start: 0, end: 2 }, { start: 1, end: 1 }, '1c'],
  ['a replacement around an insertion', { start: 1, end: 1 }, { start: 0, end: 3 }, 'a1bc'],
  ['two insertions at the end', { start: 3, end: 3 }, { start: 3, end: 3 }, 'abc1'],
])('of %s, only the first is made', (_, first, second, expected) => {
  const fixes = [first, second].map((span, index) => ({ finding: {}, edits: [{ ...span, text: `${index + 1}` }] }));
  expect(applyFixes('abc', fixes)).toMatchObject({
    text: expected,
    mended: new Map([[fixes[0].finding, first.start]]),
  });
});

describe('a fix that brings a new error', () => {
  // With the engine's name put right, GTK would read the block, and stop in it.
  const risky = styled('engine "Murrine" { no_such_option = 1 }');

  test('is not applied, while the others are', () => {
    const folder = folderWith({ gtkrc: `${BAD}${risky}gtk-menu-images = false\n` });
    const { status, stdout, stderr } = run(folder, ['lint', '--fix']);
    expect(read(folder, 'gtkrc')).toBe(`${GOOD}${risky}gtk-menu-images = 0\n`);
    expect(stderr).toMatch(/Fixed 2 problems[^]*Left 1 problem unfixed, as the fix would bring a new error/);
    expect(stdout).toContain('warning misspelled-engine\n');
    expect(status).toBe(0);
  });

  test('costs the other themes of a large collection none of their fixes', () => {
    const names = Array.from({ length: 150 }, (_, index) => `${index}.gtkrc`);
    const folder = folderWith(Object.fromEntries(names.map((name) => [name, risky + BAD])));
    expect(run(folder, ['lint', '--fix']).stderr).toMatch(/Fixed 150 problems[^]*Left 150 problems unfixed/);
    expect(new Set(names.map((name) => read(folder, name)))).toEqual(new Set([risky + GOOD]));
  });

  test('is not applied where the error is in another file', () => {
    const files = { gtkrc: `include "Part.rc"\n${BAD}`, 'part.rc': 'class "GtkWidget" style "a"\n' };
    const folder = folderWith({ ...files, 'other.gtkrc': 'style "a" { }\ninclude "part.rc"\n' });
    run(folder, ['lint', '--fix']);
    expect(read(folder, 'gtkrc')).toBe(`include "Part.rc"\n${GOOD}`);
  });

  test('is not applied where only its own rule is asked for', () => {
    const folder = folderWith({ gtkrc: risky });
    run(folder, ['lint', '--fix', '--rule', 'misspelled-engine']);
    expect(read(folder, 'gtkrc')).toBe(risky);
  });

  test('is not hidden by a fix that removes another', () =>
    expect(fixed(`${risky};`.replace('\n;', ';'))).toBe(risky.trim()));

  test('is not one that only uncovers an error', () => expect(fixed('include gone.rc\n')).toBe('include "gone.rc"\n'));
});

test('--fix gets through 20,000 semicolons', { timeout: 120_000 }, () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `My::size-${index} = 1`);
  expect(fixed(styled(lines.map((line) => `${line};`).join('\n'))) === styled(lines.join('\n'))).toBe(true);
});

describe('--unsafe-fixes', () => {
  const [slip, meant] = ['gtk-cursor-blnk = 0\n', 'gtk-cursor-blink = 0\n'];

  test('applies a suggestion only when asked to', () => {
    const folder = folderWith({ gtkrc: BAD + slip });
    expect(run(folder, ['lint', '--diff', '--unsafe-fixes']).stdout).toContain(`+${GOOD}+${meant}`);
    run(folder, ['lint', '--unsafe-fixes']);
    run(folder, ['lint', '--fix']);
    expect(read(folder, 'gtkrc')).toBe(GOOD + slip);
    expect(run(folder, ['lint', '--fix', '--unsafe-fixes']).stdout).toBe('No problems in 1 file.\n');
    expect(read(folder, 'gtkrc')).toBe(GOOD + meant);
  });

  test('does not choose between two', () => {
    const text = styled('engine "xeno" { out = etched }');
    expect(diagnosticsOf(text)[0].suggestions).toHaveLength(2);
    expect(fixed(text, { unsafeFixes: true })).toBe(text);
  });

  test('has its own mark in the report', () => {
    const { stdout } = run(folderWith({ gtkrc: `${BAD}${slip}style "idle" { }\n` }), ['lint']);
    expect(stdout.split('\n').filter((line) => /^\S/.test(line))).toEqual([
      'gtkrc:1:21 warning invalid-setting-value [*]',
      'gtkrc:2:1 warning misspelled-setting [?]',
      'gtkrc:3:7 info unused-style',
      '2 warnings, 1 info in 1 file.',
      '[*] `gtkrc-tools lint --fix` mends 1.',
      '[?] `gtkrc-tools lint --fix --unsafe-fixes` applies 1 suggestion.',
    ]);
  });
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
