import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ENGINES } from '../../src/engines/registry.js';
import { defaultColor } from '../../src/gtk/defaults.js';
import { lint } from '../../src/index.js';
import { Cascade } from '../../src/theme/cascade.js';
import { readTheme } from '../../src/theme/read.js';
import { folderWith, ROOT, styled } from './helpers.js';

const FOLDER = path.join(ROOT, 'test/syntax/gtk1');

/** What real GTK 1.2.10 did with each file: the line at which it stopped, and a button's background. */
const OBSERVED = fs
  .readFileSync(path.join(FOLDER, 'OBSERVED.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'));

test.each(OBSERVED)('%s stops at line %s, and leaves a button %s', (name, stop, background) => {
  const file = path.join(FOLDER, name);
  const [{ diagnostics }] = lint(file, { dialect: 'gtk1', config: false });
  expect(String(diagnostics.find(({ fatal }) => fatal)?.line ?? '-')).toBe(stop);

  // Line ends never block our own reading.
  if (diagnostics.some(({ rule }) => rule === 'line-ending')) return;
  const cascade = new Cascade(readTheme({ path: file }, { dialect: 'gtk1', engines: ENGINES, recover: false }));
  const { colors } = cascade.at([{ type: 'GtkWindow' }, { type: 'GtkButton' }]).style;
  const { red, green, blue } = colors.get('bg[NORMAL]')?.value ?? defaultColor('bg', 'NORMAL', 'gtk1');
  const observed = background.split(',').map((channel) => expect.closeTo(parseInt(channel, 16) / 0xffff, 3));
  expect([red, green, blue]).toEqual(observed);
});

test.each([
  ['gtk/gtkrc', '', 'gtk1'],
  ['.gtkrc', '', 'gtk1'],
  ['.gtkrc-1.2-gnome2', '', 'gtk1'],
  ['gtk/gtkrc', 'xthickness = 1', 'gtk2'],
  ['gtk-2.0/gtkrc', '', 'gtk2'],
  ['gtk/gtkrc', 'engine "xeno" {} xthickness = 1', 'gtk1'],
  ['gtk-2.0/gtkrc', 'engine "xeno" {}', 'gtk2'],
  ['own.rc', 'engine "xeno" {}', 'gtk1'],
  ['own.rc', 'engine "xeno" {} font_name = "Sans"', 'gtk2'],
])('%s with %j is taken for %s', (name, items, dialect) => {
  const file = path.join(folderWith({ [name]: styled(items) }), name);
  expect(readTheme({ path: file }, { dialect: 'auto', engines: ENGINES, recover: true }).dialect).toBe(dialect);
});

// From the parsers of gtk-engines 0.12.
test.each([
  ['pixmap', 'image { function = BOX  direction = LTR }', ['fatal engine/unknown-option']],
  ['pixmap', 'image { function = BOX  expander_style = EXPANDED }', ['fatal engine/unknown-option']],
  ['pixmap', 'image { function = STEPPER }', ['warning engine/invalid-value']],
  ['pixmap', 'image { function = BOX  stretch = TRUE  border = { 1, 1, 1, 1 } }', []],
  ['redmond95', 'depth = 1', ['fatal engine/unknown-option']],
  ['notif', 'thickness = 1', ['fatal engine/unknown-option']],
  ['raleigh', 'thickness = 1', ['fatal engine/unknown-option']],
  ['raleigh', '', []],
  ['metal', 'thickness = 1', []],
  ['metal', 'thickness = 1.0', ['fatal engine/invalid-value']],
])("GTK 1.2's %s engine, given %j, is reported as %j", (engine, block, expected) => {
  const contents = styled(`engine "${engine}" { ${block} }`);
  const [{ diagnostics }] = lint({ path: 'gtk/gtkrc', contents }, { config: false });
  expect(diagnostics.map(({ fatal, severity, rule }) => `${fatal ? 'fatal' : severity} ${rule}`)).toEqual(expected);
});
