// Following a finding's advice removes that finding, and brings no other.
import path from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { RULES } from '../../src/lint/rules/index.js';
import { diagnosticsOf, fixed, folderWith, NEIGHBOURS, placesIn, rulesOf, styled } from './helpers.js';

/** The text after a suggestion, for texts in which a code point is one unit. */
function following(text, { edits }) {
  const lines = text.split(/(?<=\n)/);
  const offset = (line, column) => lines.slice(0, line - 1).join('').length + column - 1;
  return edits.reduceRight(
    (result, edit) =>
      result.slice(0, offset(edit.line, edit.column)) + edit.text + result.slice(offset(edit.endLine, edit.endColumn)),
    text,
  );
}

/** Follows each suggestion of a text with one finding, and gives how many there were. */
function expectAdviceWorks(text, dialect, folder = folderWith(NEIGHBOURS)) {
  const check = (contents) =>
    lint({ path: path.join(folder, 'gtkrc'), contents }, { dialect }).flatMap(({ diagnostics }) => diagnostics);
  const suggestions = check(text).flatMap((found) => found.suggestions ?? []);
  for (const suggestion of suggestions) expect(check(following(text, suggestion)), text).toEqual([]);
  return suggestions.length;
}

test("in the rules' own examples", () => {
  const examples = [...RULES.values()].flatMap(({ example }) => example ?? []);
  const followed = examples.filter(({ bad, dialect = 'gtk2' }) => expectAdviceWorks(bad, dialect));
  expect(followed.length).toBeGreaterThan(20);
});

test.each(['gtk1', 'gtk2'])('for every shape of pattern in %s', { timeout: 60_000 }, (dialect) => {
  const folder = folderWith({});
  const names = ['GtkRange', 'GtkScale', 'GtkButton', 'GtkEditable', 'GtkTooltips'];
  const shapes = ['N', 'N*', '*N', '*N*', '*.N.*', '<N>', '*<N>*', 'GtkVBox.N', '*N *'];
  let followed = 0;
  for (const kind of ['class', 'widget', 'widget_class'])
    for (const pattern of shapes.flatMap((shape) => names.map((name) => shape.replace('N', name))))
      followed += expectAdviceWorks(`style "s" { }\n${kind} "${pattern}" style "s"\n`, dialect, folder);
  expect(followed).toBeGreaterThan(50);
});

test.each([
  ['white = 1.3', 'shine = 1.3 white = 1.3'],
  ['shine = 1.8\n  white = 1.3', 'shine = 1.3\n  white = 1.3'],
  [
    '\n  shine = 1.8\n  white[INSENSITIVE] = 1.2',
    '\n  shine = 1.8\n  white[INSENSITIVE] = 1.2\n  shine[INSENSITIVE] = 1.2',
  ],
  ['black[ACTIVE] = 0.8 shade = 0.5', 'black[ACTIVE] = 0.8 shade = 0.5 shade[ACTIVE] = 0.8'],
  ['white = 1.6 shine[ACTIVE] = 1.9', 'white = 1.6 shine[ACTIVE] = 1.6'],
  ['gradient[ACTIVE] = vertical 0.8', 'gradient = vertical 0.8'],
])("for Xenophilia's %j", (before, after) => {
  const xeno = (options) => styled(`engine "xeno" { ${options} }`);
  expect(fixed(xeno(before), { unsafeFixes: true })).toBe(xeno(after));
  expect(rulesOf(xeno(after))).toEqual([]);
});

test.each([
  ['font = "Sans 6"', 'font_name = "Sans 6"'],
  ['xthickness = 1\nxthickness = 2', 'xthickness = 2'],
  ['GtkButtonClass::inner-border = { 1, 1, 1, 1 }', 'GtkButton::inner-border = { 1, 1, 1, 1 }'],
])('for %j', (before, after) => {
  expect(fixed(styled(before), { unsafeFixes: true })).toBe(styled(after));
  expect(rulesOf(styled(after))).toEqual([]);
});

test.each(['shine[prelight] = 1.4', 'Shine = 1.4', 'gradient[ACTIVE] = none', 'shine = [ACTIVE] 1.4'])(
  'the advice on %j is whole, and does not ask',
  (line) => expect(diagnosticsOf(styled(`engine "xeno" { ${line} }`))[0].message).toMatch(/[Ww]rite `[^`]*[^=]`\./),
);

test('the case of an engine is a safe fix', () => {
  expect(fixed(styled('engine "Xeno" { }'))).toBe(styled('engine "xeno" { }'));
});

test.each([
  ['clear', [1, 2, 3, 0, 4, 5, 6, 0], []],
  ['of one colour', [1, 2, 3, 128, 1, 2, 3, 128], []],
  ['of two colours', [1, 2, 3, 255, 1, 2, 4, 255], ['gtkrc:2 engine/border-too-big']],
  ['half clear', [1, 2, 3, 255, 1, 2, 3, 0], ['gtkrc:2 engine/border-too-big']],
])('borders that are too big for an image that is %s', (_, pixels, expected) => {
  const image = Object.assign(new PNG({ width: 2, height: 1 }), { data: Buffer.from(pixels) });
  const gtkrc = styled('engine "pixmap" { image { function = BOX file = "a.png" border = { 4, 4, 0, 0 } } }');
  expect(placesIn(folderWith({ gtkrc, 'a.png': PNG.sync.write(image) }), ['.'])).toEqual(expected);
});

test('a folder search takes variants of the gtkrc, but no backup', () => {
  const names = ['gtkrc.hidpi', 'gtkrc_dark', 'gtkrc.bak', 'gtkrc.orig', 'gtkrc.dpkg-old', 'gtkrc.patch'];
  const folder = folderWith({ gtkrc: '', ...Object.fromEntries(names.map((name) => [name, 'style "a" { };'])) });
  expect(placesIn(folder, ['.'])).toEqual(['gtkrc.hidpi:1 syntax-error', 'gtkrc_dark:1 syntax-error']);
});
