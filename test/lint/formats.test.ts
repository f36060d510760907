import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runLint } from '../../src/lint/run.js';
import { formatReports } from '../../src/report/format.js';
import { diagnosticsOf, folderWith, png, run, styled } from './helpers.js';

const TEXT = '# a theme\n\tgtk-cursor-blnk = 0\n';
const MESSAGE = 'There is no setting `gtk-cursor-blnk`, so GTK ignores it. Did you mean `gtk-cursor-blink`?';

const output = (format: string, text = TEXT, name = 'gtkrc') =>
  run(folderWith({ [name]: text }), ['lint', '--format', format, name]).stdout;

test('pretty shows a code frame and a total', () => {
  expect(output('pretty')).toBe(
    [
      'gtkrc:2:2 warning misspelled-setting [?]',
      `  ${MESSAGE}`,
      '  1 | # a theme',
      '  2 |     gtk-cursor-blnk = 0',
      '    |     ^^^^^^^^^^^^^^^',
      '',
      '1 warning in 1 file.',
      '[?] `gtkrc-tools lint --fix --unsafe-fixes` applies 1 suggestion.\n',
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
    suggestions: [{ title: 'Write `gtk-cursor-blink`', edits: [{ ...place, text: 'gtk-cursor-blink' }] }],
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

/** Without a process of its own. */
async function formatted(format, files) {
  const folder = folderWith(files);
  const { reports } = runLint([folder], {});
  const named = reports.map((report) => ({
    ...report,
    file: { ...report.file, path: path.relative(folder, report.file.path) },
  }));
  return (await formatReports(named, format, false)).replaceAll(`${folder}/`, '').replaceAll(folder, '.');
}

const linesOf = (amount: number, line: (index: number) => string) =>
  Array.from({ length: amount }, (_, index) => line(index)).join('\n');
const typos = (amount: number) =>
  linesOf(amount, (index) => `style "s${index}" = "gone" {} class "GtkButton" style "s${index}"`);
const imagesNamed = (amount: number, name: (index: number) => string) =>
  styled(linesOf(amount, (index) => `stock["icon-${index}"] = { { "${name(index)}" } }`));

describe('many findings', () => {
  const ASSETS = {
    gtkrc: `include "more.rc"\n${imagesNamed(30, (index) => `assets/${index % 3}/${index}.png`)}`,
    'more.rc': imagesNamed(2, (index) => `assets/more-${index}.png`),
  };

  test('with one cause are told once, with a count, and a count for each rule ends the report', async () => {
    const text = await formatted('pretty', { ...ASSETS, 'more.rc': `${ASSETS['more.rc']}gtk-cursor-blnk = 0` });
    expect(text.match(/ error missing-image/g)).toHaveLength(1);
    expect(text).toContain('There is no folder `assets`. That is the cause of 32 findings in 2 files');
    expect(text).toMatch(
      /\n\nmissing-image {7}32 errors\nmisspelled-setting {2}1 warning\n\n32 errors, 1 warning in 2 files.\n.*\n$/,
    );
  });

  test.each([
    ['a folder that has yet to be rendered', 'art/a.svg', (index) => `art/${index}.png`, 1],
    ['one image that is named often', 'art/a.png', () => 'art/gone.png', 1],
    ['different images', 'art/a.png', (index) => `art/gone-${index}.png`, 3],
  ])('for %s are told once for each cause', async (_, present, name, times) => {
    const text = await formatted('pretty', { gtkrc: imagesNamed(3, name), [present]: png(1, 1) });
    expect(text.match(/ error missing-image/g)).toHaveLength(times);
  });

  test.each(['compact', 'json', 'github', 'sarif', 'gitlab'])('are all in %s', async (format) => {
    expect((await formatted(format, ASSETS)).match(/The image `assets/g)).toHaveLength(32);
  });

  test('of one rule lose their code frames after twenty', async () => {
    const text = await formatted('pretty', { gtkrc: typos(25) });
    expect([text.match(/ warning undefined-parent/g)?.length, text.match(/\^+$/gm)?.length]).toEqual([25, 20]);
  });

  test("are located in GitHub's log, which shows only the message of an annotation", async () => {
    const text = await formatted('github', { gtkrc: typos(11) });
    expect(text).toMatch(/title=undefined-parent::gtkrc:11:15: There is no style `gone`.* \[undefined-parent\]\n$/);
  });
});

test('sarif doubles each brace in a message, where a single one marks a placeholder', async () => {
  const [{ tool, results }] = JSON.parse(await formatted('sarif', { gtkrc: '}' })).runs;
  expect(results[0].message.text).toMatch(/^Stray `}}`: /);
  expect(tool.driver.rules[0].help.markdown).toContain('style "calm" {{');
});

test('gitlab is a code quality report', async () => {
  expect(JSON.parse(await formatted('gitlab', { 'T/gtkrc': `${TEXT}7` }))).toEqual([
    {
      description: MESSAGE,
      check_name: 'misspelled-setting',
      fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
      severity: 'minor',
      location: { path: 'T/gtkrc', lines: { begin: 2, end: 2 } },
    },
    expect.objectContaining({ check_name: 'syntax-error', severity: 'critical' }),
  ]);
});

test.each([
  ['gitlab', (report) => report.map(({ fingerprint }) => fingerprint)],
  [
    'sarif',
    (report) => report.runs[0].results.map(({ partialFingerprints }) => partialFingerprints['gtkrcSignature/v1']),
  ],
])("%s's fingerprints all differ, and stay when lines move", async (format, fingerprintsIn) => {
  const of = async (text) => fingerprintsIn(JSON.parse(await formatted(format, { gtkrc: text, 'b.gtkrc': text })));
  const before = await of(typos(2));
  expect(new Set(before).size).toBe(4);
  expect(await of(`# A new first line\n\n  ${typos(2)}`)).toEqual(before);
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

  test.each(['pretty', 'compact', 'json', 'github', 'sarif', 'gitlab'])('in %s', (format) => {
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
