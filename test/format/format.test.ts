import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { layOut } from '../../src/format/layout.js';
import { folderWith, run } from '../lint/helpers.js';

describe('the style', () => {
  test.each([
    ['indents by depth', '\tstyle "a"\n {\nengine "mist"{\n\t\t}\n   }', 'style "a"\n{\n  engine "mist" {\n  }\n}\n'],
    ['spaces a colour', 'bg [ NORMAL ]=mix(0.5,@ aa,{1,2 ,3})', 'bg[NORMAL] = mix (0.5, @aa, { 1, 2, 3 })\n'],
    ['spaces a property', 'GtkRange\t::trough-border=- 2', 'GtkRange::trough-border = -2\n'],
    ['spaces a priority', 'class"A"style:highest"a"', 'class "A" style : highest "a"\n'],
    ['spaces a signal', 'bind"a"{"move"( words,-1 )"cut"( )}', 'bind "a" { "move" (words, -1) "cut" () }\n'],
    ['spaces an empty block', 'style "a"="b"{}', 'style "a" = "b" { }\n'],
    ['keeps together what touches', 'engine "x" { aa/bb.png   <c> }', 'engine "x" { aa/bb.png <c> }\n'],
    ['tidies empty lines', '\n\naa {\n\nbb\n \n\n\ncc\n\n}\n\n\n', 'aa {\n  bb\n\n  cc\n}\n'],
    ['aligns a run', 'aa=1\n#bb=2\ncccc=3\n\nddd  =4', 'aa   = 1\n#bb=2\ncccc = 3\n\nddd = 4\n'],
    ['aligns no parent', 'style "a" = "b" { }\nstyle "cc" = "b" { }\n', 'style "a" = "b" { }\nstyle "cc" = "b" { }\n'],
    ['aligns attachments', 'class "A" style "a"\nwidget "*" style "b"', 'class "A"  style "a"\nwidget "*" style "b"\n'],
    ['aligns comments', 'aa=1#x\nbb=12345\ncc=123\t# y', 'aa = 1   #x\nbb = 12345\ncc = 123 # y\n'],
    ['indents a value on its own line', 'aa =\n"x"\nbb =\n{\n1 }', 'aa =\n  "x"\nbb =\n{\n  1 }\n'],
    ['indents once for two brackets', 'stock["a"] = { {\n"b"\n} }', 'stock["a"] = { {\n  "b"\n} }\n'],
    [
      'leaves strings and comments',
      'aa="x \n\n\n\ty" /* a\n\t b */ # c\t \n',
      'aa = "x \n\n\n\ty" /* a\n\t b */ # c\t \n',
    ],
    ['keeps each line end', '\ufeffaa=1 \r\n\r\n\r\nbb=2\n# c', '\ufeffaa = 1\r\n\r\nbb = 2\n# c\r\n'],
    ['keeps what follows a zero byte', 'aa=1\n\0 x=  1', 'aa = 1\n\0 x=  1'],
    [
      'keeps the line of a disable comment',
      'aa { # gtkrc-disable-next-line\n\n\nbb }',
      'aa { # gtkrc-disable-next-line\n\n  bb }\n',
    ],
    ['leaves an empty file empty', ' \n', ''],
  ])('%s', (_, before, after) => {
    expect(layOut(before)).toBe(after);
    expect(layOut(after)).toBe(after);
  });
});

describe('the command', () => {
  const [RAGGED, TIDY] = ['gtk-button-images=0', 'gtk-button-images = 0\n'];
  const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');

  test('rewrites a theme and what it includes, but nothing outside it or ignored', () => {
    const includes = ['a.rc', 'ignored.rc', '../b.rc'].map((name) => `include "${name}"\n`).join('');
    const files = { 'T/a.rc': RAGGED, 'T/ignored.rc': RAGGED, 'b.rc': RAGGED };
    const folder = folderWith({ 'T/gtkrc': includes, '.gtkrc-tools.json': '{ "ignore": ["ignored.rc"] }', ...files });
    const stderr = expect.stringMatching(
      /^.*b\.rc leads outside.*\n.*: 1 file formatted, 1 file already formatted\.\n$/,
    );
    expect(run(folder, ['format', 'T'])).toEqual({ status: 0, stdout: '', stderr });
    expect(Object.keys(files).map((name) => read(folder, name))).toEqual([TIDY, RAGGED, RAGGED]);
  });

  test('says that it leaves a link to another folder, and follows it once it is named', () => {
    const folder = folderWith({ 'Real/gtkrc': RAGGED, 'T/README': '' });
    fs.symlinkSync('../Real/gtkrc', path.join(folder, 'T/gtkrc'));
    expect(run(folder, ['format', 'T']).stderr).toContain('T/gtkrc leads outside');
    expect(read(folder, 'Real/gtkrc')).toBe(RAGGED);
    run(folder, ['format', 'T/gtkrc']);
    expect([read(folder, 'Real/gtkrc'), fs.readlinkSync(path.join(folder, 'T/gtkrc'))]).toEqual([
      TIDY,
      '../Real/gtkrc',
    ]);
  });

  test('writes nothing with --check or --diff, and exits 1 until the file is tidy', () => {
    const folder = folderWith({ gtkrc: RAGGED });
    expect(run(folder, ['format', '--check'])).toMatchObject({ status: 1, stdout: 'Would format gtkrc\n' });
    const { status, stdout } = run(folder, ['format', '--diff']);
    expect([status, read(folder, 'gtkrc')]).toEqual([1, RAGGED]);
    execFileSync('git', ['apply'], { cwd: folder, input: stdout });
    expect(run(folder, ['format', '--check'])).toMatchObject({ status: 0, stdout: '' });
  });

  test('reports a syntax error, and formats the other files', () => {
    const folder = folderWith({ 'A/gtkrc': `${RAGGED};`, 'B/gtkrc': `class "A" style "nowhere"\n${RAGGED}` });
    expect(run(folder, ['format'])).toMatchObject({ status: 1, stderr: expect.stringContaining('A/gtkrc:1:20 fatal') });
    expect([read(folder, 'A/gtkrc'), read(folder, 'B/gtkrc')]).toEqual([`${RAGGED};`, expect.stringContaining(TIDY)]);
  });

  test.each(['latin1', 'utf8', 'utf16le'] as const)('keeps %s', (encoding) => {
    const folder = folderWith({ gtkrc: Buffer.from(`# café\r\n${RAGGED}`, encoding) });
    run(folder, ['format']);
    expect(fs.readFileSync(path.join(folder, 'gtkrc'), encoding)).toBe(`# café\r\n${TIDY.trim()}\r\n`);
  });

  test.each([
    [RAGGED, 0, TIDY],
    [TIDY, 0, TIDY],
    [`${RAGGED};`, 1, `${RAGGED};`],
  ])('prints what becomes of %j from standard input', (input, status, stdout) => {
    const folder = folderWith({ gtkrc: RAGGED });
    expect(run(folder, ['format', '--stdin-filename', 'gtkrc'], { input })).toMatchObject({ status, stdout });
    expect(read(folder, 'gtkrc')).toBe(RAGGED);
  });

  test("passes over a template, a conversion's copies and unrelated files", () => {
    const template = 'style "a" {bg[NORMAL]={{bg}} fg[NORMAL]={{fg}}}';
    const folder = folderWith({ 'T/gtk-2.0/gtkrc': RAGGED, 'U/gtkrc': template, '.npmrc': 'aa=1' });
    run(folder, ['convert', 'T', '--out-dir', 'Out']);
    const args = ['format', '--check', '--skip-unrelated', 'Out', 'U', '.npmrc'];
    const stderr = expect.stringMatching(/U.gtkrc is a template[^]*Passed over 1 file/);
    expect(run(folder, args)).toEqual({ status: 0, stdout: '', stderr });
  });

  test('exits 2 for a file that is not there', () => expect(run(folderWith({}), ['format', 'gone']).status).toBe(2));
});
