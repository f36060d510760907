import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { convert, lint } from '../../src/index.js';

// Situations from public bug reports and repositories, written anew.
const FOLDER = path.join(import.meta.dirname, 'field');

/** Each finding as `file:line severity message`. */
const FINDINGS: Record<string, RegExp[]> = {
  'switcher-dotfile': [/ info /, / info /],
  companion: [],
  template: [/ warning This is a template.*generated file/],
  'short-trough': [/ info .*trough-under-steppers = 1/],
  'locale-sibling': [/^gtkrc.ja:\d fatal /],
  'detail-typo': [/ warning .*Did you mean `trough`/],
  'mix-factor': [/ warning .*cannot be read/, / warning .*0 to 1/],
  'gtk1-folder': [/^gtkrc:1 fatal GTK 1.2 has no/],
  'gtk1-direction': [/^gtkrc:3 fatal /],
  'gtk1-redmond': [/^gtkrc:1 fatal /],
  'xeno-newer-line': [/^gtkrc:3 fatal GTK 1.2 has no `xthickness`.*GTK 2 has no Xenophilia \(line 4\)/],
  'xeno-for-gtk2': [/^gtkrc:3 warning Only GTK 2 looks for a theme here, and it has no Xenophilia/],
  'xeno-no-factor': [/^gtkrc:3 fatal The factor is missing/],
  'xeno-one-cause': [/^gtkrc:3 warning `shine` runs from 1 to 2, so 3 becomes 2\.$/],
  'not-a-template': [/^gtkrc:2 fatal .*needs quotes/],
  'one-latin1-byte': [],
  'late-scheme': [/^gtkrc:2 warning This `accent` comes too late.*base\.rc:1/],
  'module-name': [],
  'hidpi-unread': [/^gtkrc.hidpi:1 fatal Stray `;`/],
  'unmatched-names': [
    /^gtkrc:1 warning .*Did you mean `GtkCheckButton`/,
    /^gtkrc:3 warning .*Write `"gtk-tooltip\*"`/,
    /^gtkrc:4 warning .*interface.*Write `class "GtkEntry"`/,
  ],
  'advice-dead-end': [
    /^gtkrc:2 warning .*Write `"\*<GtkRange>\*"`/,
    /^gtkrc:3 warning .*Write `"\*<GtkRange>\*"`/,
    /^gtkrc:4 warning .*Write `"\*<GtkRange>"`/,
    /^gtkrc:5 warning .*Write `"\*.<GtkRange>.\*"`/,
  ],
  'insensitive-advice': [/^gtkrc:4 warning .*Write `shine\[INSENSITIVE\] = 1.2`/],
  'xeno-wrong-widget': [/^gtkrc:1 warning `scrollbar_knob` has no effect.*never to a `GtkScrollbar`/],
};

test('the table covers every folder', () => {
  expect([...Object.keys(FINDINGS), '.gitattributes'].sort()).toEqual(fs.readdirSync(FOLDER).sort());
});

test.each(Object.entries(FINDINGS))('%s', (name, expected) => {
  const found = lint(path.join(FOLDER, name), { config: false }).flatMap(({ file, diagnostics }) =>
    diagnostics.map(
      ({ line, fatal, severity, message }) => `${path.basename(file)}:${line} ${fatal ? 'fatal' : severity} ${message}`,
    ),
  );
  expect(found).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('one Latin-1 byte leaves the UTF-8 in the stylesheet alone', () => {
  expect(convert(path.join(FOLDER, 'one-latin1-byte'), { config: false }).css).toContain('Noto Sans 明朝');
});
