// On the samples, the engines' themes and generated files, formatting changes nothing that anyone reads from them.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { layOut } from '../../src/format/layout.js';
import { runFormat } from '../../src/format/run.js';
import { convert, lint } from '../../src/index.js';
import { RULES } from '../../src/lint/rules/index.js';
import { scan } from '../../src/syntax/scanner.js';
import { FUZZ_SCALE } from '../convert/helpers.js';
import { folderWith, NEIGHBOURS, ROOT, run } from '../lint/helpers.js';
import { VALID } from '../syntax/cases.js';
import { editor } from '../syntax/editor.js';

const { below, pick, edited } = editor(2);
const RUNS = 300 * FUZZ_SCALE;

const THEMES = ['samples', 'test/engines/themes'].flatMap((folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => path.basename(name) === 'gtkrc')
    .map((name) => path.join(folder, name)),
);

/** The same lines, with other blanks between their tokens and more empty lines. */
function ragged(text) {
  const { tokens, comments } = scan(text, 'as-gtk');
  let [result, copied] = ['', 0];
  for (const { start, end } of [...tokens, ...comments].sort((a, b) => a.start - b.start)) {
    const gap = text.slice(copied, start).replace('\n\n', () => pick(['\n\n', '\n \n\n']));
    const isBreak = /[\r\n]/.test(gap);
    result += (gap && !isBreak ? ' ' : gap) + (gap ? pick(['', '\t', '   ']) : '') + text.slice(start, end);
    copied = end;
  }
  return result;
}

const piecesOf = (text) => {
  const { tokens, comments } = scan(text, 'as-gtk');
  return [tokens, comments].map((spans) => spans.map(({ start, end }) => text.slice(start, end)));
};

const findingsOf = (file, contents, dialect?) =>
  lint({ path: file, contents }, { dialect })[0]
    .diagnostics.map(({ rule, severity }) => `${severity} ${rule}`)
    .sort();

function expectNothingLost(file, text, formatted, dialect?) {
  expect(layOut(formatted), text).toBe(formatted);
  expect(piecesOf(formatted), text).toEqual(piecesOf(text));
  expect(findingsOf(file, formatted, dialect), text).toEqual(findingsOf(file, text, dialect));
}

test.each(THEMES)('%s has one layout, and the same findings', (name) => {
  const file = path.join(ROOT, name);
  const text = fs.readFileSync(file, 'utf8');
  expectNothingLost(file, text, layOut(text));
  expect(layOut(ragged(text))).toBe(layOut(text));
});

test.each(THEMES.filter((_, index) => FUZZ_SCALE > 1 || index % 6 === 0))('%s converts as before', (name) => {
  const file = path.join(ROOT, name);
  const text = ragged(fs.readFileSync(file, 'utf8'));
  const cssOf = (contents) => convert({ path: file, contents }).css;
  expect(cssOf(layOut(text)) === (cssOf(text) ?? 'some stylesheet')).toBe(true);
});

const EXAMPLES = [...RULES.values()].flatMap(({ example }) => (example && !example.bad.includes('\0') ? example : []));
const COMMENTS = ['# gtkrc-disable-next-line', '# gtkrc-disable-line', '/* gtkrc-disable */', '# gtkrc-enable', ''];

test('generated files keep their tokens, findings and disable comments', { timeout: RUNS * 200 }, () => {
  const file = path.join(folderWith(NEIGHBOURS), 'gtkrc');
  let formatted = 0;
  for (let count = 0; count < RUNS; count++) {
    const { bad, dialect = 'gtk2' } = pick(EXAMPLES);
    const lines = `${bad}\n${below(3) ? pick(VALID) : edited(pick(VALID))}`.split('\n');
    const commented = lines.map((line) => (below(4) ? line : `${line} ${pick(COMMENTS)}${pick(['', '\n', '\n\n'])}`));
    const text = ragged(commented.join(pick(['\n', '\n', '\r\n'])));
    const result = runFormat([{ path: file, contents: text }], { dialect }).formatted.find(
      (each) => each.file.path === file,
    );
    if (!result) continue;
    formatted++;
    expectNothingLost(file, text, result.text, dialect);
  }
  expect(formatted).toBeGreaterThan(RUNS / 3);
});

test('a baseline still holds, also for a finding of many lines', () => {
  const layers = ['', 'overlay_', 'gap_', 'gap_start_', 'gap_end_'];
  const image = layers.map((layer) => `${layer}file="knob.png" ${layer}border={1,1,1,1}`).join('\n');
  const long = `style "a" {engine "pixmap"{image{\n${image}}}}\nclass "GtkWidget" style "a"`;
  const texts = [
    long,
    ...EXAMPLES.filter(({ dialect }) => !dialect).map(({ bad }) => ragged(bad.replaceAll(' = ', '='))),
  ];
  const folder = folderWith({ ...NEIGHBOURS, ...Object.fromEntries(texts.map((text, at) => [`${at}.gtkrc`, text])) });
  const lintWith = (...args) => run(folder, ['lint', '-f', 'compact', '--baseline', 'known.json', ...args]);
  lintWith('--update-baseline');
  expect(run(folder, ['format']).stderr).toMatch(/\d\d files formatted/);
  const { stdout, stderr } = lintWith();
  expect(stdout.split('\n').filter((line) => line && !line.includes('fatal error'))).toEqual([]);
  expect(stderr).not.toContain('No longer found');
});
