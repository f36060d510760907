import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { WatchedFiles } from '../../src/project/watched-files.js';
import { Analysis } from '../../src/server/analysis.js';
import { dependenciesOf } from '../../src/server/dependencies.js';
import { OpenFile } from '../../src/server/open-file.js';
import { folderWith, png, styled } from '../lint/helpers.js';

const CONFIG = '.gtkrc-tools.json';
const image = (name: string) => styled(`bg_pixmap[NORMAL] = "${name}"`);

/** Whether the server, with the first file open, would notice that `name` is written, or removed for `null`. */
function notices(files: Record<string, string | Uint8Array>, name: string, contents: string | null = '# changed') {
  const folder = folderWith(files);
  const [[opened, text]] = Object.entries(files);
  const document = TextDocument.create(pathToFileURL(path.join(folder, opened)).href, 'gtkrc', 1, String(text));
  // File times move in steps, which a test can fit between.
  for (const each of ['.', ...fs.readdirSync(folder, { recursive: true })])
    fs.utimesSync(path.join(folder, each), 0, 0);
  const watched = new WatchedFiles();
  watched.follow(dependenciesOf(new Analysis([new OpenFile(document)])));
  expect([watched.haveChanged(), watched.haveChanged()]).toEqual([true, false]);

  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (contents === null) fs.rmSync(file);
  else fs.writeFileSync(file, contents);
  return watched.haveChanged();
}

const WITH_BASELINE = { gtkrc: '', [CONFIG]: '{ "baseline": "ci/known.json" }' };
const EMPTY_BASELINE = '{ "version": 1, "files": {} }';

// Where the file exists already, no folder's time changes, so the file itself must be watched.
test.each([
  ['the open file', { gtkrc: '' }, 'gtkrc'],
  ['an included file', { gtkrc: 'include "a/b.rc"', 'a/b.rc': '' }, 'a/b.rc'],
  ['an include that turns up', { gtkrc: 'include "a/b.rc"', 'a/other': '' }, 'a/b.rc'],
  ['an image', { gtkrc: image('art/a.png'), 'art/a.png': png(2, 2) }, 'art/a.png'],
  ['an image that turns up', { gtkrc: image('art/a.png'), 'art/other': '' }, 'art/a.png'],
  ['a locale variant', { gtkrc: '', 'gtkrc.ja': '' }, 'gtkrc.ja'],
  ["an included file's locale variant", { gtkrc: 'include "a/b.rc"', 'a/b.rc': '', 'a/b.rc.ja': '' }, 'a/b.rc.ja'],
  ["a fragment's theme", { 'apps/a.rc': '', gtkrc: 'include "apps/a.rc"' }, 'gtkrc'],
  ['a theme that may come to include a fragment', { 'apps/a.rc': '', 'dark.gtkrc': '' }, 'dark.gtkrc'],
  ['a new theme above a fragment', { 'theme/apps/a.rc': '' }, 'theme/gtkrc'],
  ["a companion's theme", { 'xfce-notify-4.0/gtkrc': '', 'gtk-2.0/gtkrc': '' }, 'gtk-2.0/gtkrc'],
  ['a config above', { 'a/b/gtkrc': '', [CONFIG]: '{}' }, CONFIG],
  ['a broken config', { gtkrc: '', [CONFIG]: '{' }, CONFIG],
  ["an included file's config", { gtkrc: 'include "a/b.rc"', 'a/b.rc': '', [`a/${CONFIG}`]: '{}' }, `a/${CONFIG}`],
  ['the baseline', { ...WITH_BASELINE, 'ci/known.json': EMPTY_BASELINE }, 'ci/known.json'],
  ['a baseline that turns up', { ...WITH_BASELINE, 'ci/other': '' }, 'ci/known.json'],
  ['the manifest of a conversion', { 'a/gtkrc': '', '.gtkrc-tools-manifest.json': '' }, '.gtkrc-tools-manifest.json'],
])('a change to %s is noticed', (_, files, name) => expect(notices(files, name)).toBe(true));

test('so is a file that goes', () => {
  expect(notices({ gtkrc: image('art/a.png'), 'art/a.png': png(2, 2) }, 'art/a.png', null)).toBe(true);
});

test('a change to a file that no theme reads is not', () => {
  expect(notices({ gtkrc: '', 'notes.txt': '' }, 'notes.txt')).toBe(false);
});
