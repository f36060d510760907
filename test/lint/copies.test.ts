import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BACKUP_FOLDER, MANIFEST, manifestOf, printManifest } from '../../src/project/manifest.js';
import { stamped } from '../../src/project/stamp.js';
import { folderWith, placesIn, run } from './helpers.js';

const THEME = {
  'gtk-2.0/gtkrc': 'style "a" {};\ninclude "part.rc"\ninclude "gone.rc"\n',
  'gtk-2.0/part.rc': 'class "GtkMenu" style "a"\ngtk-cursor-blnk = 0\n',
};
const CLEAN = { ...THEME, 'gtk-2.0/gtkrc': THEME['gtk-2.0/gtkrc'].replace(';', '') };

/** A converted theme in `out`, after `edits`. */
function converted(copies: Record<string, string>, edits = {}) {
  const manifest = manifestOf(new Map(Object.entries(copies).map(([name, text]) => [name, Buffer.from(text)])));
  const files = Object.entries({ ...copies, [MANIFEST]: printManifest(manifest), ...edits });
  return folderWith(Object.fromEntries(files.map(([name, text]) => [`out/${name}`, text])));
}

test('copies are passed over, whether they are found or named, and are never fixed', () => {
  const folder = converted(THEME, { 'gtk-2.0/part.rc': THEME['gtk-2.0/part.rc'].replaceAll('\n', '\r\n') });
  for (const input of ['.', 'out', 'out/gtk-2.0/gtkrc', 'out/gtk-2.0/part.rc'])
    expect(placesIn(folder, [input], { fix: true }), input).toEqual([]);
});

test('an edited copy is linted, although the gtkrc that includes it is not', () => {
  const folder = converted(CLEAN, { 'gtk-2.0/part.rc': `\n${THEME['gtk-2.0/part.rc']}` });
  expect(placesIn(folder, ['.'])).toEqual(['out/gtk-2.0/part.rc:3 misspelled-setting']);
});

test('a fatal error that an edit causes in a copy is reported', () => {
  const folder = converted(CLEAN, { 'gtk-2.0/gtkrc': 'include "part.rc"' });
  expect(placesIn(folder, ['.'])).toEqual(['out/gtk-2.0/part.rc:1 undefined-style']);
});

test('a generated gtkrc is passed over until it is edited', () => {
  const text = stamped('style "a" {}\n', 'ini');
  expect(placesIn(folderWith({ 'a/gtkrc': text, 'b/gtkrc': `${text}\n` }), ['.'])).toEqual(['b/gtkrc:2 unused-style']);
});

test('the hook accepts all that `convert` writes and backs up, and says what it passed over', () => {
  const folder = folderWith(Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [`src/${name}`, text])));
  expect(run(folder, ['convert', 'src', '--out-dir', 'out']).status).toBe(0);
  const backup = `out/${BACKUP_FOLDER}/gtk-2.0/gtkrc`;
  fs.mkdirSync(path.join(folder, path.dirname(backup)), { recursive: true });
  fs.writeFileSync(path.join(folder, backup), '7');
  const named = ['out/gtk-2.0/gtkrc', 'out/gtk-2.0/part.rc', backup];
  expect(run(folder, ['lint', '--skip-unrelated', '--max-warnings', '0', ...named])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Passed over 2 files that `convert` wrote'),
  });
  expect(placesIn(folder, ['out'])).toEqual([]);
});
