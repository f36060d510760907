import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { applyBaselines } from '../../src/lint/baselines.js';
import { runLint } from '../../src/lint/run.js';
import { printBaseline } from '../../src/project/baseline-file.js';
import { Baseline } from '../../src/project/baseline.js';
import { folderWith, placesIn, ROOT, run } from './helpers.js';

const TYPO = 'gtk-cursor-blnk = 0\n';
const style = (name: string, items: string) => `style "${name}" {\n${items}\n}\nclass "GtkMenu" style "${name}"\n`;
const ARROWS = 'GtkMenu::double-arrows = FALSE';
const OLD = TYPO + style('menu', ARROWS);

/** A folder whose config names a baseline that holds the findings of these files. */
function projectWith(files: Record<string, string>) {
  const folder = folderWith({ '.gtkrc-tools.json': '{ "baseline": "known.json" }', ...files });
  const file = path.join(folder, 'known.json');
  const reportsOn = (input: string) => runLint([path.join(folder, input)], {}).reports;
  const project = {
    folder,
    write: (name: string, text: string) => fs.writeFileSync(path.join(folder, name), text),
    update(input = '.') {
      fs.writeFileSync(file, printBaseline(Baseline.readOrStart(file).updated(reportsOn(input))));
      return fs.readFileSync(file, 'utf8');
    },
    fresh: (input = '.') => placesIn(folder, [input]),
    stale: (input = '.') => applyBaselines(reportsOn(input)).uses[0].stale.map(({ file, rule }) => `${file} ${rule}`),
  };
  project.update();
  return project;
}

test.each([
  ['lines move', `# New\n\n${style('menu', `xthickness = 1\n${ARROWS}`)}${TYPO}`],
  [
    'the layout changes',
    'gtk-cursor-blnk=0 style "menu"{GtkMenu :: double-arrows /* no */ =FALSE} class "GtkMenu" style "menu"',
  ],
  ['lines end in CRLF', OLD.replaceAll('\n', '\r\n')],
])('known findings stay known when %s', (_, text) => {
  const project = projectWith({ gtkrc: OLD });
  project.write('gtkrc', text);
  expect([project.fresh(), project.stale()]).toEqual([[], []]);
});

test('a finding stays known when the line that its message names moves', () => {
  const project = projectWith({ gtkrc: style('menu', 'xthickness = 1\nxthickness = 2') });
  project.write('gtkrc', style('menu', 'xthickness = 1\n\n\nxthickness = 2'));
  expect(project.fresh()).toEqual([]);
});

test.each([
  ['another name', TYPO + style('menu', 'GtkWidget::wide-separators = FALSE')],
  ['another style', TYPO + style('other', ARROWS)],
])('a finding of the same rule with %s is new, although an old one was mended', (_, text) => {
  const project = projectWith({ gtkrc: OLD });
  project.write('gtkrc', text);
  expect(project.fresh()).toEqual(['gtkrc:3 invalid-property-value']);
  expect(project.stale()).toEqual(['gtkrc invalid-property-value']);
});

test('one more of the very same finding is new, and so is the same in another file', () => {
  const unmatchable = 'widget_class "GtkMenu" style "menu"\n';
  const project = projectWith({ gtkrc: OLD + unmatchable });
  project.write('gtkrc', OLD + unmatchable + unmatchable);
  project.write('other.gtkrc', TYPO);
  expect(project.fresh()).toEqual(['gtkrc:7 unmatchable-pattern', 'other.gtkrc:1 misspelled-setting']);
});

test('a fatal error is neither written nor hidden, even by an entry written by hand', () => {
  const project = projectWith({ gtkrc: `${TYPO}7` });
  expect(project.update()).not.toContain('syntax-error');
  project.write('known.json', JSON.stringify({ version: 1, files: { gtkrc: [{ rule: 'syntax-error', code: '7' }] } }));
  expect(project.fresh()).toContain('gtkrc:2 syntax-error');
});

test('what a fatal error keeps from being checked is not mended, and an update keeps it', () => {
  const project = projectWith({ gtkrc: 'style "spare" {}\ninclude "part.rc"', 'part.rc': '' });
  project.write('part.rc', '7');
  expect(project.stale()).toEqual([]);
  expect(project.update()).toContain('unused-style');
});

describe('a run on some of the files', () => {
  const FILES = { 'a/gtkrc': `${TYPO}include "part.rc"`, 'a/part.rc': style('menu', ARROWS), 'b/gtkrc': TYPO };

  test('knows their findings, and neither calls the others mended nor drops them', () => {
    const project = projectWith(FILES);
    const whole = project.update();
    expect([project.fresh('a/part.rc'), project.stale('a/part.rc')]).toEqual([[], []]);
    expect(project.update('a/part.rc')).toBe(whole);
  });

  test('does notice a file that is gone', () => {
    const project = projectWith(FILES);
    fs.rmSync(path.join(project.folder, 'b/gtkrc'));
    expect(project.stale('a')).toEqual(['b/gtkrc misspelled-setting']);
    expect(project.update('a')).not.toContain('b/gtkrc');
  });
});

describe('a file of version 1', () => {
  const folder = path.join(ROOT, 'test/lint/baseline-v1');
  const file = path.join(folder, 'baseline.json');
  const { reports } = runLint([folder], { config: false });

  test('opens, and each of its entries still finds its finding', () => {
    expect(applyBaselines(reports, file).uses).toEqual([{ file, known: 12, stale: [] }]);
  });

  test('is sorted, and has no absolute path although the theme has', () => {
    const text = fs.readFileSync(file, 'utf8');
    const entries = Baseline.read(file).updated([]);
    const reversed = new Map([...entries].reverse().map(([name, list]) => [name, list.toReversed()]));
    expect(printBaseline(reversed)).toBe(text);
    expect(printBaseline(Baseline.read(file).updated(reports))).not.toContain('/home');
  });
});

test.each([
  ['{ "version": 2, "files": {} }', 'needs a later release'],
  ['{ "name": "my-theme", "version": "1.0.0" }', 'not a baseline'],
  ['{\n<<<<<<< HEAD\n}', 'known.json:2: This is not JSON: a merge'],
  ['{ "version": 1, "files": { "gtkrc": {} } }', 'must be a list'],
  ['{ "version": 1, "files": { "gtkrc": [null] } }', 'Entry 1 of `gtkrc` needs a `rule`'],
  ['{ "version": 1, "files": { "gtkrc": [{ "rule": "a", "code": "b", "count": 0 }] } }', 'has a `count`'],
])('%j is refused, and not written over', (text, says) => {
  const project = projectWith({ gtkrc: TYPO });
  project.write('known.json', text);
  expect(() => lint(project.folder)).toThrow(says);
  expect(() => project.update()).toThrow(says);
});

describe('the command', () => {
  test('writes a baseline, passes with it from any folder, and tells new findings from stale entries', () => {
    const folder = folderWith({ 'T/gtkrc': `${TYPO}include "gone.rc"` });
    expect(run(folder, ['lint', '--baseline', 'ci/known.json', '--update-baseline'])).toEqual({
      status: 0,
      stdout: '',
      stderr: 'gtkrc-tools: Wrote 2 findings to ci/known.json.\n',
    });
    expect(run(path.join(folder, 'T'), ['lint', '--baseline', '../ci/known.json', '--max-warnings', '0'])).toEqual({
      status: 0,
      stdout: 'No problems in 1 file.\n',
      stderr: 'gtkrc-tools: ../ci/known.json hides 2 known findings.\n',
    });
    fs.writeFileSync(path.join(folder, 'T/gtkrc'), `${TYPO}include "lost.rc"`);
    expect(run(folder, ['lint', '--baseline', 'ci/known.json', '-f', 'compact'])).toEqual({
      status: 1,
      stdout: expect.stringMatching(/^T\/gtkrc:2:9: error: .*lost.rc.*\n$/),
      stderr: expect.stringMatching(
        /No longer found, but still in ci\/known.json: 1 finding.*\n.*T\/gtkrc: "gone.rc" \[missing-include\]/,
      ),
    });
  });

  test("updates the config's baseline, and exits 0 although it shows a fatal error", () => {
    const folder = folderWith({ '.gtkrc-tools.json': '{ "baseline": "known.json" }', gtkrc: `${TYPO}7` });
    expect(run(folder, ['lint', '--update-baseline'])).toEqual({
      status: 0,
      stdout: expect.stringContaining('1 error in 1 file.'),
      stderr: expect.stringContaining('never hides a fatal error'),
    });
    expect(placesIn(folder, ['.'])).toEqual(['gtkrc:2 syntax-error']);
  });

  test('prunes what is no longer found, accepts nothing new, and keeps what it did not look for', () => {
    const unmatchable = 'widget_class "GtkMenu" style "menu"\n';
    const project = projectWith({ gtkrc: OLD + unmatchable + unmatchable, 'gone.gtkrc': TYPO });
    const file = path.join(project.folder, 'known.json');
    const stored = JSON.parse(fs.readFileSync(file, 'utf8'));
    stored.files.gtkrc.push({ rule: 'convert/steppers', code: '1' });
    project.write('known.json', JSON.stringify(stored));
    project.write('gtkrc', `include "new.rc"\n${style('menu', ARROWS)}${unmatchable}`);
    fs.rmSync(path.join(project.folder, 'gone.gtkrc'));
    expect(run(project.folder, ['lint', '--prune-baseline', '-f', 'compact'])).toEqual({
      status: 1,
      stdout: expect.stringMatching(/^gtkrc:1:9: error: .*\n$/),
      stderr: 'gtkrc-tools: Removed 3 findings from known.json.\ngtkrc-tools: known.json hides 2 known findings.\n',
    });
    const { files } = JSON.parse(fs.readFileSync(file, 'utf8'));
    expect(
      Object.values(files)
        .flat()
        .map(({ rule, count = 1 }) => `${count} ${rule}`),
    ).toEqual(['1 convert/steppers', '1 invalid-property-value', '1 unmatchable-pattern']);
  });

  test('shows the known findings with --no-baseline, and updates one rule with --rule', () => {
    const project = projectWith({ gtkrc: TYPO });
    expect(run(project.folder, ['lint', '--no-baseline'])).toMatchObject({
      stdout: expect.stringContaining('1 warning'),
      stderr: '',
    });
    project.write('gtkrc', `${OLD}style "spare" {}`);
    run(project.folder, ['lint', '--update-baseline', '--rule', 'unused-style']);
    expect(project.fresh()).toEqual(['gtkrc:3 invalid-property-value']);
  });

  test.each([
    [['--baseline', 'known.json'], 'there is no such baseline'],
    [['--update-baseline'], 'needs a file'],
    [['--prune-baseline'], 'needs a file'],
    [['--no-baseline', '--update-baseline'], 'no baseline to write'],
    [['--baseline', 'known.json', '--update-baseline', 'gtkrc', 'gone.rc'], 'left as it was'],
  ])('exits 2 with %j, and writes nothing', (args, says) => {
    const folder = folderWith({ gtkrc: TYPO });
    expect(run(folder, ['lint', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(says) });
    expect(fs.readdirSync(folder).sort()).toEqual(['.git', 'gtkrc']);
  });
});
