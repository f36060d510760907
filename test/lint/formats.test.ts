import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { diagnosticsOf, folderWith, run } from './helpers.js';

const TEXT = '# a theme\n\tgtk-cursor-blnk = 0\n';
const MESSAGE = 'There is no setting `gtk-cursor-blnk`, so GTK ignores it. Did you mean `gtk-cursor-blink`?';

const output = (format: string, text = TEXT, name = 'gtkrc') =>
  run(folderWith({ [name]: text }), ['lint', '--format', format, name]).stdout;

test('pretty shows a code frame and a total', () => {
  expect(output('pretty')).toBe(
    [
      'gtkrc:2:2 warning misspelled-setting',
      `  ${MESSAGE}`,
      '  1 | # a theme',
      '  2 |     gtk-cursor-blnk = 0',
      '    |     ^^^^^^^^^^^^^^^',
      '',
      '1 warning in 1 file.\n',
    ].join('\n'),
  );
});

test('compact is a line for each finding', () => {
  expect(output('compact')).toBe(`gtkrc:2:2: warning: ${MESSAGE} [misspelled-setting]\n`);
});

test('github is an annotation for each finding', () => {
  expect(output('github')).toBe(
    `::warning file=gtkrc,line=2,endLine=2,col=2,endColumn=17,title=misspelled-setting::${MESSAGE}\n`,
  );
});

test.each([
  ['github', ' file=T/gtkrc,'],
  ['sarif', '"uri": "T/gtkrc"'],
])('%s names a file from the top of the repository', (format, name) => {
  expect(run(path.join(folderWith({ 'T/gtkrc': TEXT }), 'T'), ['lint', '-f', format]).stdout).toContain(name);
});

test('the total tells the files with findings from those that were read', () => {
  expect(run(folderWith({ gtkrc: 'include "a.rc"', 'a.rc': TEXT }), ['lint']).stdout).toContain(
    '1 warning in 1 of 2 files.',
  );
});

test('json has an entry for each file read', () => {
  const { stdout } = run(folderWith({ gtkrc: 'include "a.rc"', 'a.rc': TEXT }), ['lint', '-f', 'json']);
  const place = { line: 2, column: 2, endLine: 2, endColumn: 17 };
  const diagnostic = {
    rule: 'misspelled-setting',
    severity: 'warning',
    fatal: false,
    fixable: false,
    message: MESSAGE,
  };
  expect(JSON.parse(stdout)).toEqual([
    { file: 'gtkrc', diagnostics: [] },
    { file: 'a.rc', diagnostics: [{ ...diagnostic, ...place }] },
  ]);
});

test('sarif has the rule, a URI and a region', () => {
  const region = { startLine: 2, startColumn: 2, endLine: 2, endColumn: 17 };
  expect(JSON.parse(output('sarif', TEXT, 'my thème/gtkrc'))).toMatchObject({
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'gtkrc-tools', rules: [{ id: 'misspelled-setting' }] } },
        columnKind: 'unicodeCodePoints',
        results: [
          {
            ruleId: 'misspelled-setting',
            ruleIndex: 0,
            level: 'warning',
            message: { text: MESSAGE },
            locations: [{ physicalLocation: { artifactLocation: { uri: 'my%20th%C3%A8me/gtkrc' }, region } }],
          },
        ],
      },
    ],
  });
});

describe('positions', () => {
  test.each([
    ['a tab', '\t\t', 1, 3],
    ['accents', '/*éü*/', 1, 7],
    ['a character outside the basic plane', '/*😀*/', 1, 6],
    ['a byte-order mark', '\uFEFF ', 1, 2],
    ['CRLF', '\r\n\r\n ', 3, 2],
  ])('count right after %s', (_, before, line, column) => {
    expect(diagnosticsOf(`${before}gtk-cursor-blnk = 0`).at(-1)).toMatchObject({
      line,
      column,
      endColumn: column + 15,
    });
  });

  test('count a Latin-1 byte as one column', () => {
    expect(diagnosticsOf(Buffer.from('/*é*/gtk-cursor-blnk = 0', 'latin1')).at(-1)).toMatchObject({ column: 6 });
  });

  test('are underlined by the width that a terminal gives to the text', () => {
    expect(output('pretty', '/*日本e\u0301*/gtk-cursor-blnk = 0')).toContain(`\n    | ${' '.repeat(9)}^`);
  });

  test('in a very long line show only what is near', () => {
    expect(output('pretty', `${' '.repeat(9000)}gtk-cursor-blnk = 0 #${'x'.repeat(9000)}`).length).toBeLessThan(600);
  });
});

describe('text from a theme stays text', () => {
  const hostile = 'style "\x1b[2J\x9b\u202e\n::error::x%0A\r" {}';

  test.each(['pretty', 'compact', 'json', 'github', 'sarif'])('in %s', (format) => {
    const text = output(format, hostile, 'a\x1b\n::b.gtkrc');
    expect(text).toContain('[2J');
    expect(text).not.toMatch(/(?!\n)[\p{Cc}\u202e]|^\s*::(error::x|b)/mu);
  });

  test("in an annotation's properties and message", () => {
    expect(output('github', 'style "50%0A" {}', 'a,line=9:.gtkrc')).toMatch(
      /^::notice file=a%2Cline=9%3A\.gtkrc,line=1,.*50%250A.*\n$/,
    );
  });
});
