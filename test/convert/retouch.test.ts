import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { retouchCopies } from '../../src/convert/output/retouch.js';
import { fontsOf, parseScheme } from '../../src/convert/tuning.js';
import { ENGINES } from '../../src/engines/registry.js';
import { toHex } from '../../src/gtk/color.js';
import { readTheme } from '../../src/theme/read.js';
import { editor } from '../syntax/editor.js';
import { FUZZ_SCALE, ROOT } from './helpers.js';
import { project } from './project.js';
import { TUNINGS, retouched, tunableFiles } from './tunable.js';

const BOTH = { scheme: { a: 'red', grün: 'blue' }, noFonts: true };

test.each([
  [
    'gtk_color_scheme = "a:#111\r\nab:#222;a: white" # "a:#111"',
    'gtk_color_scheme = "a:red\r\nab:#222;a: red" # "a:#111"',
  ],
  ["gtk-color-scheme='ba:#111;a:#111' # Gr\xf6\xdfe", "gtk-color-scheme='ba:#111;a:red' # Gr\xf6\xdfe"],
  ['gtk-color-scheme = "b:#111\\012a:#111\\n"', 'gtk-color-scheme = "b:#111\\012a:red\\n"'],
  ['gtk-color-scheme = "a:\\043111\\073\\141\\072#11\\61"', 'gtk-color-scheme = "a:red\\073\\141\\072red"'],
  ['gtk-color-scheme = "gr\xfcn:#111;gr\\303\\274n:#111"', 'gtk-color-scheme = "gr\xfcn:blue;gr\\303\\274n:blue"'],
  ["gtk-color-scheme = 'b:#111\\na:#111'", "gtk-color-scheme = 'b:#111\\na:#111'"],
  ['gtk-color-scheme = "a:#111 b:#222"', 'gtk-color-scheme = "a:#111 b:#222"'],
  ['style "s" { font_name = "Sans" xthickness = 1 }\ngtk-font-name = "Sans"\n', 'style "s" { xthickness = 1 }\n\n'],
  ['style "s" { ythickness=1 font_name="x"xthickness=1 }', 'style "s" { ythickness=1 xthickness=1 }'],
  ['style "s" { MyView::font-name = "Serif 9" }', 'style "s" { MyView::font-name = "Serif 9" }'],
  ['gtk-font-name = { "a" } gtk-font-name = -1\n', '\n'],
])('in a copied gtkrc, only colours and fonts change: %j', (before, after) => {
  expect(retouched(before, BOTH)).toBe(after);
});

test('the files that change are the gtkrc files, and all that they include', () => {
  const font = 'gtk-font-name = "Sans"';
  const files = { colors: font, README: font, 'gtkrc.hidpi': 'include "a"', a: 'include "../gtk-2.0/b"', b: font };
  const copies = new Map(Object.entries(files).map(([name, text]) => [`gtk-2.0/${name}`, Buffer.from(text)]));
  retouchCopies(copies, ['Old/gtk-2.0/colors'], BOTH);
  expect([...copies.keys()].filter((name) => String(copies.get(name)) === font)).toEqual(['gtk-2.0/README']);
});

test('an edit that would make a file say something else is refused', async () => {
  // GTK stops at the bracket. Without the font, it would read `call (1)` and go on.
  const broken = 'my-setting = call gtk-font-name = "Sans" (1)';
  const { convert, has } = project({ 'Old/gtk-2.0/gtkrc': '', 'Old/gtk-2.0/spare.rc': broken });
  expect([await convert('Old --target gtk4 --out-dir New --no-fonts'), has('New')]).toMatchObject([
    { status: 2, stderr: expect.stringMatching(/gtk-2.0\/spare.rc: .* nothing was written/) },
    false,
  ]);
});

// test/gtk/tuning.test.ts shows such files to real GTK 2.
describe.each(TUNINGS)('with %j, a file that GTK reads is still read, and says what was asked', (tuning) => {
  function read(gtkrc: string, scheme = {}) {
    const options = { dialect: 'gtk2', engines: ENGINES, recover: false, scheme: parseScheme(scheme) } as const;
    const theme = readTheme({ path: 'gtkrc', bytes: Buffer.from(gtkrc, 'latin1') }, options);
    const hexes = (colors) => [...colors].map(([name, { value }]) => `${name} ${toHex(value)}`);
    return {
      stops: theme.findings.some(({ fatal }) => fatal),
      hasFonts: fontsOf(theme).length > 0,
      scheme: hexes(theme.colorScheme),
      settings: [...theme.settings.keys()].filter((name) => name !== 'gtk-font-name'),
      styles: [...theme.styles.values()].map(({ colors, properties, xthickness, ythickness }) => [
        hexes(colors),
        [...properties.keys(), xthickness?.value, ythickness?.value],
      ]),
    };
  }

  function expectTuned(gtkrc: string, asked = tuning) {
    const meant = { ...read(gtkrc, asked.scheme), stops: false, ...(asked.noFonts && { hasFonts: false }) };
    expect(read(retouched(gtkrc, asked)), gtkrc).toEqual(meant);
  }

  test('in any spelling', () => {
    for (const gtkrc of tunableFiles(300 * FUZZ_SCALE)) expectTuned(gtkrc);
  });

  test('after random edits', () => {
    const { edited } = editor(2);
    const sample = fs.readFileSync(path.join(ROOT, 'samples/harbour/gtk-2.0/gtkrc'), 'latin1');
    const named = `gtk-font-name = "Sans"\n${sample.replaceAll('selected_bg_color', 'aa')}`;
    const files = [...tunableFiles(400 * FUZZ_SCALE), ...Array(40 * FUZZ_SCALE).fill(named)];
    const readable = files.map(edited).filter((gtkrc) => !read(gtkrc).stops);
    expect(readable.length).toBeGreaterThan(40);
    for (const gtkrc of readable) expectTuned(gtkrc);
  });
});
