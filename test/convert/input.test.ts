import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readInput } from '../../src/convert/input.js';
import { convert, Refusal } from '../../src/index.js';
import { RULES } from '../../src/lint/rules/index.js';
import { Configuration } from '../../src/project/config.js';
import { ROOT, XPM, asTheme, converted, folderWith, png, styled } from './helpers.js';

const MAIN = `include "more.rc"\n# Größe\n${styled('font_name = "Süß 12"\nbg_pixmap[NORMAL] = "tile.xpm"')}`;
const MORE = 'style "b" {\n  bg[NORMAL] = "#123456" # comment\n}\nclass "GtkButton" style "b"\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const SAVED_AS = {
  'a byte-order mark': (text: string) => `\ufeff${text}`,
  'UTF-16 LE': (text: string) => utf16(`\ufeff${text}`),
  'UTF-16 BE': (text: string) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Latin-1': (text: string) => Buffer.from(text, 'latin1'),
  CRLF: (text: string) => text.replaceAll('\n', '\r\n'),
  CR: (text: string) => text.replaceAll('\n', '\r'),
  'no last newline': (text: string) => text.trimEnd(),
};

describe.each([
  ['gtk2', MAIN],
  ['gtk1', `# Größe\n${MORE}`],
] as const)('a %s theme', (dialect, main) => {
  /** All that the conversion goes by, without the places in the files. */
  function readingOf(save, tail = '') {
    const folder = folderWith({ gtkrc: save(main + tail), 'more.rc': save(MORE), 'tile.xpm': XPM });
    const options = { dialect, scheme: new Map(), withCompanions: false };
    const { theme, isBroken } = readInput({ path: folder }, new Configuration(RULES, false), options);
    const placeless = (key, value) => (key === 'origin' ? undefined : value instanceof Map ? [...value] : value);
    return { isBroken, styles: JSON.stringify(theme.styleAttachments, placeless).replaceAll(folder, '') };
  }

  test.each(Object.entries(SAVED_AS))('is the same when saved with %s', (_, save) => {
    expect(readingOf(String)).toEqual({ isBroken: false, styles: expect.stringContaining('bg[NORMAL]') });
    expect(readingOf(save)).toEqual(readingOf(String));
  });

  test.each(['a byte-order mark', 'UTF-16 BE', 'CR'])('is the same up to a fatal error, with %s', (name) => {
    expect(readingOf(SAVED_AS[name], '7\n')).toEqual({ ...readingOf(String), isBroken: true });
  });
});

test('a theme is the same wherever it lies, and refers only to its own files', () => {
  const [plain, odd] = ['a', 'Мой "стиль" #1 (100%)*/名'].map((name) => {
    const files = { gtkrc: MAIN, 'more.rc': MORE, 'tile.xpm': XPM };
    const top = folderWith(Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text])));
    return convert(path.join(top, name), { themeName: 'Test' }).files;
  });
  expect(odd).toEqual(plain);
  const urls = ['gtk-3.0', 'gtk-4.0'].flatMap((folder) =>
    [...plain.get(`${folder}/gtk.css`).matchAll(/url\("(.*?)"\)/g)].map(([, url]) => path.join(folder, url)),
  );
  expect(new Set(urls)).toEqual(new Set([...plain.keys()].filter((name) => /assets\/|^gtk-3.0\/custom/.test(name))));
});

test('one conversion leaves no trace in the next', () => {
  const sample = (name: string) => convert(path.join(ROOT, 'samples', name), { themeName: name, target: 'gtk4' }).files;
  const first = sample('harbour');
  sample('xenophilia');
  expect(sample('harbour')).toEqual(first);
});

test.each([
  [['gtk-2.0/gtkrc', 'gtk/gtkrc', 'gtkrc'], undefined],
  [['gtk/gtkrc', 'gtk-2.0/gtkrc'], 'gtk1'],
  [['gtk/gtkrc', 'gtkrc'], undefined],
  [['gtk-2.0-key/gtkrc'], undefined],
])("of %j, a theme's folder stands for the first", (names, dialect) => {
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, '7'])));
  expect(convert(folder, { dialect }).results.map(({ file }) => path.relative(folder, file))).toEqual([names[0]]);
});

test('a fatal error gives diagnostics and no files', () => {
  expect(convert({ path: 'gtkrc', contents: '7' })).toMatchObject({
    css: undefined,
    files: new Map(),
    results: [{ file: 'gtkrc', diagnostics: [{ fatal: true, line: 1 }] }],
  });
});

test('after a fatal error in an included file, force goes on with the including one', () => {
  const broken = '7\nstyle "x" { bg[NORMAL] = "#abcdef" } class "GtkWidget" style "x"';
  const { css } = converted(`include "broken.rc"\n${MORE}`, { force: true }, { 'broken.rc': broken });
  expect(css).toBe(converted(MORE).css);
});

test('what cannot be read, and a wrong target, are refusals', () => {
  expect(() => convert(path.join(ROOT, 'gone'))).toThrow(Refusal);
  expect(() => converted('', { target: 'gtk5' })).toThrow('gtk3 or gtk4');
});

describe('an image', () => {
  const tiled = (name: string) => styled(`bg_pixmap[NORMAL] = "${name}"`);
  const copies = (files) => [...files.keys()].filter((name) => /assets\/(?!mark-|custom)/.test(name));

  test('is copied as PNG under a harmless name', () => {
    const { files } = asTheme(tiled('a b);.xpm'), { target: 'gtk4' }, { 'a b);.xpm': XPM });
    // Today's widgets have it in other colours too.
    for (const name of copies(files)) expect(name).toMatch(/^gtk-4.0\/assets\/a_b_[\w-]*-\w{8}\.png$/);
    expect(Buffer.from(files.get(copies(files)[0])).toString('latin1', 1, 4)).toBe('PNG');
  });

  test('is held by a lone stylesheet in GTK 4, and linked in GTK 3', () => {
    const [gtk3, gtk4] = ['gtk3', 'gtk4'].map((target) => converted(tiled('a.xpm'), { target }, { 'a.xpm': XPM }));
    expect([gtk4.css, gtk4.places]).toEqual([expect.stringContaining('url("data:image/png;base64,'), []]);
    expect([gtk3.css, gtk3.places]).toEqual([
      expect.stringMatching(/url\("file:.*\/a.xpm"/),
      ['2 convert/lone-stylesheet'],
    ]);
  });

  test.each([
    ['text', 'private notes'],
    ['a cut PNG', png(9, 9).subarray(0, 50)],
    ['a page with an SVG in it', '<html>notes<svg width="1" height="1"></svg></html>'],
  ])('that is %s is one warning, and is not copied', (_, contents) => {
    const { files, diagnostics } = asTheme(tiled('a.png'), { target: 'gtk4' }, { 'a.png': contents });
    expect(copies(files)).toEqual([]);
    expect(diagnostics).toMatchObject([{ rule: 'convert/image', severity: 'warning', line: 2 }]);
  });

  const claiming = (width: number, height: number) => `/* XPM */ "${width} ${height} 1 1"`;

  test('past the limit is refused', () => {
    expect(() => asTheme(tiled('a.xpm'), {}, { 'a.xpm': claiming(5000, 5000) })).toThrow(/a.xpm: .* the limit/);
  });

  test('among too many large ones is refused', () => {
    const names = [...'abcde'].map((letter) => `${letter}.xpm`);
    const gtkrc = names.map((name) => `style "${name}" { bg_pixmap[NORMAL] = "${name}" }`).join('\n');
    const images = Object.fromEntries(names.map((name) => [name, claiming(4096, 4096)]));
    expect(() => asTheme(gtkrc, {}, images)).toThrow(/gtkrc: its images together .* the limit/);
  });
});

test.each(['gtk-1.0', 'gtk-1.2'])('a folder with %s/gtkrc is a GTK 1.2 theme', (name) => {
  expect(convert(folderWith({ [`${name}/gtkrc`]: '' })).css).toContain('@define-color theme_bg_color #d6d6d6;');
});
